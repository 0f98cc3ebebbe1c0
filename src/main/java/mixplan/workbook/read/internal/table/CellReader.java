package mixplan.workbook.read.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.text.Percent;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.Vocabulary.Word;
import org.jspecify.annotations.Nullable;

/** Reads single cells as figures, names and words, notes what is wrong with them, and stores them back as understood. */
public final class CellReader {
    /** A figure, and whether it was typed or formatted as a percentage. The value is NaN where a fault was noted. */
    public record Figure(double value, boolean percent) {}

    private static final Figure FAULTY = new Figure(Double.NaN, false);

    private final Notation notation;
    private final Notes notes;

    public CellReader(Notation notation, Notes notes) {
        this.notation = notation;
        this.notes = notes;
    }

    public Notes notes() {
        return notes;
    }

    public Notation notation() {
        return notation;
    }

    /** Null for a blank, a dash or a column that is not there. */
    @Nullable
    public Figure figure(InputTable sheet, InputRow row, int column) {
        Object cell = row.get(column);
        if (cell == null) {
            return null;
        }
        Double number = Cells.number(cell);
        Figure figure = number != null ? new Figure(number, cell instanceof Percent) : typed(sheet, row, column, cell);
        if (figure == null) {
            row.set(column, null);
            return null;
        }
        double size = Math.abs(figure.value());
        if (size > ReadLimits.LARGEST || (size < ReadLimits.SMALLEST && size > 0)) {
            String key = size < 1
                    ? "read.tooSmall"
                    : isUpperLimit(sheet, column) ? hugeLimit(sheet, column) : "read.tooLarge";
            return refuse(sheet, row, column, key);
        }
        if (!(cell instanceof Double) && !Double.isNaN(size)) {
            row.set(column, figure.value());
        }
        return figure;
    }

    /** A figure of 0 or more; infinite where a cap says "no limit", which then stays in the cell. Null for a blank. */
    public @Nullable Figure amount(InputTable sheet, InputRow row, int column, boolean cap) {
        if (cap && row.get(column) instanceof String text && Word.NO_LIMIT.is(text)) {
            return new Figure(Double.POSITIVE_INFINITY, false);
        }
        Figure figure = figure(sheet, row, column);
        return figure != null && figure.value() < 0 ? refuse(sheet, row, column, "read.negative") : figure;
    }

    /** The figure's value, NaN where a fault was noted. */
    public double number(InputTable sheet, InputRow row, int column, double blank) {
        Figure figure = figure(sheet, row, column);
        return figure == null ? blank : figure.value();
    }

    /** The cell's number; NaN, with no fault noted, where it holds a percentage or anything else. */
    public double plainNumber(InputTable sheet, InputRow row, int column) {
        Object cell = row.get(column);
        NumberText typed = cell instanceof String text ? NumberText.parse(text) : null;
        if (typed != null && !typed.percent() && !Double.isNaN(notation.settle(typed))) {
            return requireNonNull(typed(sheet, row, column, requireNonNull(cell)))
                    .value();
        }
        return cell instanceof Percent ? Double.NaN : Objects.requireNonNullElse(Cells.number(cell), Double.NaN);
    }

    /** Empty for a blank; null where a fault was noted. A number is a code. */
    @Nullable
    public String text(InputTable sheet, InputRow row, int column) {
        Object cell = row.get(column) instanceof Cells.Merged merged ? merged.value() : row.get(column);
        if (cell instanceof Cells.Failed || cell instanceof Cells.Uncomputed) {
            refuse(sheet, row, column, cell instanceof Cells.Failed ? "read.errorValue" : "read.uncomputed");
            return null;
        }
        String text = Cells.text(cell);
        row.set(column, cell == null ? null : text);
        return text;
    }

    /** The row's name, entered in the list; a missing or repeated one is a fault. */
    public String name(InputTable sheet, InputRow row, Names names) {
        int column = sheet.nameColumn();
        if (row.get(column) instanceof Cells.Dated) {
            notes.warn(sheet.note(row, column, "read.dateAsName", row.text(column)));
        }
        String name = text(sheet, row, column);
        int earlier = names.add(name == null ? "" : name);
        if (name == null) {
            return "";
        }
        if (name.isEmpty()) {
            notes.fault(sheet.note(row, column, "read.noName", sheet.title(column)));
        } else if (earlier >= 0) {
            String cell = sheet.address(sheet.rows().get(earlier).index(), column);
            notes.fault(sheet.note(row, column, "read.duplicate", Names.brief(name), cell));
        }
        return name;
    }

    /** Shown and never reckoned with, so nothing in it is a fault. */
    public static String unit(InputTable sheet, InputRow row) {
        int column = sheet.column(Field.UNIT);
        Object cell = row.get(column);
        String unit =
                cell instanceof Cells.Failed || cell instanceof Cells.Uncomputed || NumberText.isDash(row.text(column))
                        ? ""
                        : row.text(column);
        row.set(column, unit.isEmpty() ? null : unit);
        return unit;
    }

    /** Notes a fault whose message takes what the cell is, what it holds and then the other arguments. */
    public Figure refuse(InputTable sheet, InputRow row, int column, String key, Object... more) {
        notes.fault(about(sheet, row, column, key, more));
        return FAULTY;
    }

    public void warn(InputTable sheet, InputRow row, int column, String key, Object... more) {
        notes.warn(about(sheet, row, column, key, more));
    }

    /** Quotes the cell as typed, whatever has been stored back since. */
    private static Note about(InputTable sheet, InputRow row, int column, String key, Object... more) {
        Object typed = row.get(column) instanceof Cells.Merged
                ? row.get(column)
                : sheet.grid().get(row.index(), sheet.place(column));
        List<Object> arguments = new ArrayList<>(List.of(sheet.subject(row, column), Names.brief(Cells.text(typed))));
        arguments.addAll(List.of(more));
        return sheet.note(row, column, new Text(key, List.copyOf(arguments)));
    }

    private @Nullable Figure typed(InputTable sheet, InputRow row, int column, Object cell) {
        if (!(cell instanceof String text)) {
            if (cell instanceof Cells.Merged merged) {
                return NumberText.isDash(Cells.text(merged)) ? null : refuse(sheet, row, column, "read.merged");
            }
            String key = cell instanceof Cells.Dated
                    ? "read.date"
                    : cell instanceof Cells.Failed ? "read.errorValue" : "read.uncomputed";
            return cell instanceof Boolean
                    ? refuse(sheet, row, column, "read.notNumber", "1")
                    : refuse(sheet, row, column, key);
        }
        NumberText number = NumberText.parse(text);
        if (number == null) {
            return meansNone(sheet, column, text)
                    ? null
                    : refuse(sheet, row, column, "read.notNumber", example(text, sheet.title(column)));
        }
        double value = notation.settle(number);
        if (Double.isNaN(value)) {
            return refuse(
                    sheet,
                    row,
                    column,
                    "read.doubtfulNumber",
                    Cells.plain(number.grouped()),
                    Cells.plain(number.value()));
        }
        if (notation.isInferred(number)) {
            warn(
                    sheet,
                    row,
                    column,
                    value == number.value() ? "read.takenAsDecimal" : "read.takenAsThousands",
                    Cells.plain(number.grouped()));
        }
        return new Figure(value, number.percent());
    }

    /** "None" under Available could be no limit or no stock, so it is taken only where both readings agree. */
    private static boolean meansNone(InputTable sheet, int column, String text) {
        return NumberText.isDash(text)
                || (isUpperLimit(sheet, column) && Word.NO_LIMIT.is(text))
                || (column != sheet.column(Field.AVAILABLE)
                        && column != sheet.column(Field.DEMAND)
                        && sheet.kind() != InputSheet.PERIODS
                        && Word.NONE.is(text));
    }

    /** A blank under Overtime means none, and so can one under Demand. */
    private static String hugeLimit(InputTable sheet, int column) {
        return column == sheet.column(Field.OVERTIME) || column == sheet.column(Field.DEMAND)
                ? "check.hugeCap"
                : "read.hugeLimit";
    }

    private static boolean isUpperLimit(InputTable sheet, int column) {
        return TableFields.isCap(sheet.columns().get(column).field());
    }

    /** The number that the text starts with, as the user should type it: 17000 for "17 k", unless the header has the k too. */
    private static String example(String text, String header) {
        int end = 0;
        while (end < text.length() && !Character.isLetter(text.charAt(end))) {
            end++;
        }
        NumberText number = NumberText.parse(text.substring(0, end));
        boolean scaled = UnitText.count(UnitText.of(Vocabulary.unit(header)).own()) > 1;
        long scale =
                scaled ? 1 : UnitText.count(UnitText.of(text.substring(end)).own());
        return number == null || number.value() != number.grouped() ? "1500" : Cells.plain(number.value() * scale);
    }
}
