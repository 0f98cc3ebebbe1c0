package mixplan.workbook.read.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.Vocabulary.Word;
import org.jspecify.annotations.Nullable;

/** Takes out of a table the rows that are no data: totals, remarks, headings, repeated headers. It says which. */
public final class RowClassifier {
    private static final int WORDS_OF_A_SENTENCE = 6;

    private enum Verdict {
        DATA,
        TOTAL,
        REMARK,
        IDLE
    }

    private final InputTable sheet;
    private final Mentions mentions;
    private final Notes notes;
    private final int name;
    private final int[] figureColumns;
    private final List<InputRow> kept = new ArrayList<>();
    private final Totals totals;
    private final int lastWithFigures;

    private RowClassifier(InputTable sheet, Mentions mentions, Notes notes) {
        this.sheet = sheet;
        this.mentions = mentions;
        this.notes = notes;
        name = sheet.nameColumn();
        figureColumns = figureColumns(sheet, mentions);
        totals = new Totals(sheet, figureColumns);
        int last = sheet.rows().size() - 1;
        while (last >= 0 && !hasFigures(sheet.rows().get(last), true)) {
            last--;
        }
        lastWithFigures = last < 0 ? -1 : sheet.rows().get(last).index();
    }

    public static void sift(InputTable sheet, Mentions mentions, Notes notes) {
        new RowClassifier(sheet, mentions, notes).sift();
    }

    /** The columns whose figures the problem will use. */
    public static int[] figureColumns(InputTable sheet, Mentions mentions) {
        return IntStream.range(0, sheet.columns().size())
                .filter(column -> {
                    Field field = sheet.columns().get(column).field();
                    return field == null
                            ? sheet.kind() == InputSheet.PERIODS
                                    || sheet.kind() == InputSheet.PREVIOUS_PLAN
                                    || (sheet.kind() == InputSheet.PRODUCTS
                                            ? mentions.usesColumn(sheet.title(column))
                                            : sheet.kind() == InputSheet.RESOURCES
                                                    && mentions.sumsColumn(sheet.title(column), sheet.kind()))
                            : TableFields.holdsFigures(field);
                })
                .toArray();
    }

    public static boolean compares(String text) {
        return text.chars().anyMatch(c -> "<>=≤≥⩽⩾".indexOf(c) >= 0);
    }

    private void sift() {
        BitSet declaredTotals = sheet.grid().totalsRows(sheet.place(Math.max(0, name)));
        int lastData = sheet.header().end() - 1;
        for (InputRow row : sheet.rows()) {
            Verdict verdict = declaredTotals.get(row.index())
                    ? Verdict.TOTAL
                    : isHeader(row)
                            ? Verdict.IDLE
                            : numbersTheColumns(row) ? Verdict.REMARK : judge(row, row.index() > lastData + 1);
            if (verdict == Verdict.DATA) {
                kept.add(row);
                totals.add(row);
                lastData = row.index();
            } else if (verdict == Verdict.TOTAL) {
                // What Excel itself calls a totals row is no guess of ours.
                if (!declaredTotals.get(row.index())) {
                    notes.warn(sheet.note(row, name, "read.totalRow"));
                    sheet.totalRows().add(row);
                }
                totals.closeGroup();
            } else if (verdict == Verdict.REMARK) {
                int first = IntStream.range(0, row.cells().length)
                        .filter(column -> row.get(column) != null)
                        .findFirst()
                        .orElse(0);
                notes.warn(sheet.note(row, first, "read.remarkRow", Names.brief(row.text(first))));
            }
        }
        sheet.rows().clear();
        sheet.rows().addAll(kept);
        noteRowsAboveHeader();
        noteHiddenRows();
        HeaderlessColumns.note(sheet, notes);
    }

    /** @param apart whether blank rows or remarks stand between the row and the data above it */
    private Verdict judge(InputRow row, boolean apart) {
        return switch (sheet.kind()) {
            case PRODUCTS, RESOURCES -> row.get(name) == null ? nameless(row) : named(row, apart);
            case USAGE -> usage(row);
            case CRITERIA -> criterion(row, apart);
            case RULES -> rule(row, apart);
            case PERIODS, PREVIOUS_PLAN -> byPeriod(row);
            case ORDERS, RECEIPTS, STOCK -> line(row);
            case SETTINGS ->
                row.get(name) == null && row.get(sheet.column(Field.VALUE)) == null ? Verdict.IDLE : Verdict.DATA;
        };
    }

    private Verdict nameless(InputRow row) {
        if (!hasFigures(row, false)) {
            boolean text = IntStream.range(0, row.cells().length)
                    .anyMatch(column -> row.get(column) instanceof String typed
                            && NumberText.parse(typed) == null
                            && !NumberText.isDash(typed)
                            && column != sheet.column(Field.UNIT)
                            && column != sheet.column(Field.WHOLE));
            return text ? Verdict.REMARK : Verdict.IDLE;
        }
        boolean labelled = Stream.of(sheet.grid().row(row.index()))
                .anyMatch(cell -> cell instanceof String text && Totals.isLabel(text));
        return labelled || (row.index() == lastWithFigures && totals.addsUp(row)) ? Verdict.TOTAL : Verdict.DATA;
    }

    private Verdict named(InputRow row, boolean apart) {
        String label = row.text(name);
        if (Totals.isLabel(label) && !mentions.inFormula(label)) {
            if (isTotal(row, label)) {
                return Verdict.TOTAL;
            }
            if (Totals.isPlainLabel(label)) {
                notes.warn(sheet.note(row, name, "read.notTotalRow", Names.brief(label)));
            }
        }
        if (mayBeTotal(row, label)) {
            notes.warn(sheet.note(row, name, "read.mayBeTotal", Names.brief(label)));
        }
        boolean bare =
                !hasFigures(row, true) && (row.filled() == 1 || (apart && row.get(sheet.column(Field.WHOLE)) == null));
        boolean aside = bare && (lastWithFigures >= 0 || sheet.isBanner(row) || isProse(label));
        return aside && !isReferredTo(label) ? Verdict.REMARK : Verdict.DATA;
    }

    private boolean isTotal(InputRow row, String label) {
        boolean plain = Totals.isPlainLabel(label);
        boolean described = row.get(sheet.column(Field.WHOLE)) instanceof String whole && !NumberText.isDash(whole);
        boolean closing = plain && row.index() >= lastWithFigures && !described;
        boolean sums = totals.addsUp(row);
        // Other sheets have rows and columns called Total too, so being named there counts for less than the sums.
        return (sums && plain) || ((sums || closing || !hasFigures(row, true)) && !isReferredTo(label));
    }

    /** A last row such as "Whole plant" is a total, but one such as "Kit" is a product made of the others. */
    private boolean mayBeTotal(InputRow row, String label) {
        return row.index() == lastWithFigures
                && sheet.kind() == InputSheet.PRODUCTS
                && kept.size() > 1
                && figureColumns.length > 1
                && row.get(sheet.column(Field.WHOLE)) == null
                && totals.addsUp(row)
                && !isReferredTo(label);
    }

    private boolean isReferredTo(String label) {
        return mentions.refersTo(label, sheet.kind() == InputSheet.PRODUCTS);
    }

    /** Totals that carry a label are told from products and resources once those are known. */
    private Verdict usage(InputRow row) {
        if (row.get(sheet.column(Field.RESOURCE)) != null) {
            return Verdict.DATA;
        }
        if (row.get(name) == null) {
            return nameless(row);
        }
        if (Totals.isLabel(row.text(name))) {
            return Verdict.TOTAL;
        }
        return hasFigures(row, true) ? Verdict.DATA : Verdict.REMARK;
    }

    private Verdict line(InputRow row) {
        if (row.get(name) == null) {
            return row.get(sheet.column(Field.DUE)) == null ? nameless(row) : Verdict.DATA;
        }
        boolean item = mentions.isItem(row.text(name));
        return !item && Totals.isLabel(row.text(name))
                ? Verdict.TOTAL
                : !item && row.filled() == 1 ? Verdict.REMARK : Verdict.DATA;
    }

    private Verdict byPeriod(InputRow row) {
        String label = row.text(name);
        if (Totals.isPlainLabel(label) && !mentions.inFormula(label) && !mentions.isItem(label)) {
            return Verdict.TOTAL;
        }
        return row.filled() > 1 || row.get(name) == null ? Verdict.DATA : Verdict.IDLE;
    }

    private Verdict criterion(InputRow row, boolean apart) {
        if (row.get(sheet.column(Field.FORMULA)) != null) {
            return row.filled() == 1 && apart && isProse(row.text(sheet.column(Field.FORMULA)))
                    ? Verdict.REMARK
                    : Verdict.DATA;
        }
        String label = row.text(name);
        if (label.isEmpty()) {
            return Verdict.IDLE;
        }
        boolean aimed =
                Word.MAX.is(row.text(sheet.column(Field.GOAL))) || Word.MIN.is(row.text(sheet.column(Field.GOAL)));
        if (!aimed && Totals.isPlainLabel(label)) {
            return Verdict.TOTAL;
        }
        return !aimed && (apart || sheet.isBanner(row) || isProse(label)) ? Verdict.REMARK : Verdict.DATA;
    }

    /** Whatever holds a comparison may be a limit, and is never passed over. */
    private Verdict rule(InputRow row, boolean apart) {
        String condition = row.text(sheet.column(Field.CONDITION));
        String text = condition.isEmpty() ? row.text(name) : condition;
        if (text.isEmpty()) {
            return Stream.of(row.cells()).anyMatch(cell -> compares(Cells.text(cell))) ? Verdict.DATA : Verdict.IDLE;
        }
        if (condition.isEmpty() && Totals.isPlainLabel(text)) {
            return Verdict.TOTAL;
        }
        boolean aside = sheet.isBanner(row)
                || (condition.isEmpty() ? apart || isProse(text) : apart && row.filled() == 1 && isProse(text));
        return aside && (!compares(text) || Word.NOTE.opens(text)) ? Verdict.REMARK : Verdict.DATA;
    }

    private boolean hasFigures(InputRow row, boolean zerosCount) {
        for (int column : figureColumns) {
            if (isFigure(row.get(column), zerosCount)) {
                return true;
            }
        }
        return false;
    }

    /** Zeros and errors are what formulas filled down past the data leave, so in a row with no name they do not count. */
    private static boolean isFigure(@Nullable Object cell, boolean zerosCount) {
        if (cell instanceof String text) {
            return text.chars().anyMatch(c -> Character.isDigit(c) && (zerosCount || c != '0'));
        }
        Double number = Cells.number(cell);
        if (number != null) {
            return zerosCount || number != 0;
        }
        return zerosCount && cell != null && !(cell instanceof Cells.Dated);
    }

    /** A header among the data is passed over where it is the same, and a fault where the rows under it mean other things. */
    private boolean isHeader(InputRow row) {
        if (name < 0
                || !(row.get(name) instanceof String label)
                || label.length() < sheet.title(name).length()
                || hasNumber(row)
                || !isTitle(row, name)) {
            return false;
        }
        int[] filled = IntStream.range(0, row.cells().length)
                .filter(column -> row.get(column) != null)
                .toArray();
        if (filled.length < Math.min(2, row.cells().length)
                || IntStream.of(filled)
                        .anyMatch(column ->
                                !(row.get(column) instanceof String text) || NumberText.parse(text) != null)) {
            return false;
        }
        OptionalInt other =
                IntStream.of(filled).filter(column -> !isTitle(row, column)).findFirst();
        boolean differs = other.isPresent()
                && (IntStream.of(figureColumns).anyMatch(column -> row.get(column) != null)
                        || IntStream.of(filled).anyMatch(column -> column != name && isTitle(row, column)));
        if (differs) {
            notes.fault(sheet.note(
                    row,
                    other.getAsInt(),
                    "read.secondHeader",
                    Names.brief(row.text(other.getAsInt())),
                    Names.brief(sheet.title(other.getAsInt()))));
        }
        return other.isEmpty() || differs;
    }

    private static boolean hasNumber(InputRow row) {
        for (Object cell : row.cells()) {
            if (cell instanceof Double) {
                return true;
            }
        }
        return false;
    }

    private boolean isTitle(InputRow row, int column) {
        return Names.key(row.text(column)).equals(Names.key(sheet.title(column)));
    }

    /** A name with a figure under one of the table's columns looks like a row that has strayed above the header. */
    private void noteRowsAboveHeader() {
        for (int index = 0; index < sheet.header().row() && name >= 0; index++) {
            int above = index;
            if (sheet.grid().get(above, sheet.place(name)) instanceof String label
                    && !label.strip().endsWith(":")
                    && IntStream.of(figureColumns)
                            .anyMatch(column -> Cells.number(sheet.grid().get(above, sheet.place(column))) != null)) {
                notes.warn(
                        sheet.grid().note(above, sheet.place(name), Text.of("read.aboveHeader", Names.brief(label))));
            }
        }
    }

    /** Printed forms number their columns 1, 2, 3 under the header. */
    private boolean numbersTheColumns(InputRow row) {
        List<InputRow> rows = sheet.rows();
        return kept.isEmpty()
                && rows.size() > 1
                && row.cells().length >= 3
                && row.index() == sheet.header().end()
                && IntStream.range(0, row.cells().length)
                        .allMatch(column -> row.text(column).equals(String.valueOf(column + 1)))
                && NumberText.parse(rows.get(1).text(name)) == null;
    }

    private static boolean isProse(String text) {
        return text.startsWith("*")
                || Word.NOTE.opens(text)
                || text.chars().filter(c -> c == ' ').count() >= WORDS_OF_A_SENTENCE - 1;
    }

    private void noteHiddenRows() {
        BitSet hidden = sheet.grid().hiddenRows();
        List<InputRow> rows = hidden.isEmpty()
                ? List.of()
                : kept.stream().filter(row -> hidden.get(row.index())).toList();
        if (!rows.isEmpty()) {
            List<String> numbers =
                    rows.stream().map(row -> String.valueOf(row.index() + 1)).toList();
            notes.warn(sheet.note(rows.get(0), name, "read.hiddenRows", Notes.listed(numbers)));
        }
    }
}
