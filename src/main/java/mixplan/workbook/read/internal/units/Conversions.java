package mixplan.workbook.read.internal.units;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import mixplan.arithmetic.internal.Noise;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.internal.AsRead;
import mixplan.text.Text;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.PeriodLength;
import mixplan.workbook.read.internal.layout.PeriodList;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.table.Vocabulary.Word;

/**
 * Converts figures where they stand, and keeps the lines for As read. A result carries the converted figures, under headers that no longer name the old unit.
 */
public final class Conversions {
    /** A lead time's remainder of less than this share of a period is dropped. */
    private static final double NEGLIGIBLE = 0.25;

    private static final double HOURS_A_DAY = 24;

    private final InputTables tables;
    private final CellReader values;
    private final Map<List<Unit>, Meeting> met = new HashMap<>();
    private final Set<List<Object>> told = new HashSet<>();

    /** What becomes of figures in one unit that meet another. */
    record Meeting(BigDecimal factor, boolean doubtful) {
        boolean converts() {
            return factor.compareTo(BigDecimal.ONE) != 0;
        }
    }

    public Conversions(InputTables tables, CellReader values) {
        this.tables = tables;
        this.values = values;
    }

    Meeting meet(Unit from, Unit to) {
        return met.computeIfAbsent(
                List.of(from, to),
                pair -> from.in(to)
                        .map(factor -> new Meeting(factor, false))
                        .orElseGet(() -> new Meeting(BigDecimal.ONE, from.differsFrom(to))));
    }

    static double times(double figure, BigDecimal factor) {
        return Double.isFinite(figure)
                ? BigDecimal.valueOf(figure).multiply(factor).doubleValue()
                : figure;
    }

    /** Leaves a cell that holds no number to its reader, and tells whether it held one. */
    boolean convert(InputTable table, InputRow row, int column, DoubleUnaryOperator conversion) {
        double figure = values.plainNumber(table, row, column);
        if (!Double.isNaN(figure)) {
            row.set(column, conversion.applyAsDouble(figure));
        }
        return !Double.isNaN(figure);
    }

    /** Once for each column and conversion. */
    void tell(InputTable table, int column, Text conversion) {
        if (told.add(List.of(table, column, conversion))) {
            Note header = table.headerNote(column, conversion);
            values.notes()
                    .converted(new AsRead.Line(
                            table.isTyped(column) ? header.sheet() + "!" + header.cell() : "",
                            Names.brief(table.title(column)),
                            conversion));
        }
    }

    void tell(InputTable table, int column, Unit from, Unit to, BigDecimal factor) {
        tell(
                table,
                column,
                Text.of(
                        "asread.converted",
                        from.shown(),
                        to.shown(),
                        factor.round(new MathContext(6)).stripTrailingZeros()));
    }

    /** Once for each thing that the note is about. */
    void warn(Object about, Note note) {
        if (told.add(List.of(about, note.text()))) {
            values.notes().warn(note);
        }
    }

    boolean hasSpokenOf(InputTable table, int column) {
        return table.isTyped(column) && values.notes().speaksOf(table.headerNote(column, Field.UNIT.title()));
    }

    static Text differ(Unit one, Unit other) {
        return Text.of("read.unitsDiffer", one.shown(), other.shown());
    }

    /**
     * The periods' length, for a figure that counts time in a unit. Where it is unknown, a unit that may well be the periods' own is taken for that, and any other is a fault.
     */
    Optional<PeriodLength> lengthFor(Span unit, Function<Text, Note> place) {
        PeriodList periods = tables.periods().orElse(null);
        if (tables.length().isEmpty()
                && periods != null
                && !periods.isUneven()
                && periods.suggestedLength() != unit
                && told.add(List.of(unit))) {
            if (periods.suggestedLength() == null && unit != Span.DAY && unit != Span.YEAR && told.add(List.of())) {
                values.notes().warn(place.apply(Text.of("plant.lengthAssumed", unit.title())));
            } else {
                values.notes().fault(place.apply(Text.of("plant.lengthUnknown", unit.title())));
            }
        }
        return tables.length();
    }

    /** A Lead time or a Shelf life in days and the like, to whole periods. */
    public void toPeriods(InputTable table, Field field) {
        int column = table.column(field);
        if (column < 0
                || table.rows().stream()
                        .allMatch(row ->
                                row.get(column) == null || row.text(column).equals("0"))) {
            return;
        }
        String header = table.title(column);
        boolean hours = UnitText.isHours(Vocabulary.unit(header));
        Span unit = hours ? Span.DAY : Span.in(header);
        if (unit == null) {
            warnOfOtherUnit(table, column);
            return;
        }
        PeriodLength length =
                lengthFor(unit, text -> table.headerNote(column, text)).orElse(null);
        double each = length == null
                ? 1
                : unit != Span.DAY
                        ? length.in(unit, -1)
                        : Word.WORKING.isIn(header)
                                ? length.inWorkingDays(-1)
                                : length.daysApart() * (hours ? HOURS_A_DAY : 1);
        if (field == Field.SHELF_LIFE && length != null && length.daysAWeek() < PeriodLength.WEEK) {
            values.notes().warn(table.headerNote(column, "plant.lifeOverWeekends"));
        }
        double leeway = Noise.WHOLE_COUNT + (field == Field.LEAD_TIME ? 1 - NEGLIGIBLE : 0);
        table.rows()
                .forEach(row ->
                        convert(table, row, column, time -> time < 0 ? time : Math.floor(time / each + leeway)));
        if (length != null) {
            tell(table, column, Text.of("asread.converted." + field, each));
            table.retitle(column, Vocabulary.titleLike(field, header));
        }
    }

    private void warnOfOtherUnit(InputTable table, int column) {
        String header = table.title(column);
        if (Vocabulary.unit(header).chars().anyMatch(Character::isLetter) && !Word.PERIODS.isIn(header)) {
            values.notes().warn(table.headerNote(column, "plant.takenAsPeriods", Names.brief(header)));
        }
    }

    /** Whether the periods are five days from a Monday, which may or may not be the whole of a week's work. */
    boolean isOneWorkingWeek() {
        return tables.periods().filter(PeriodList::isMondayToFriday).isPresent();
    }

    boolean knowsLength() {
        return tables.length().isPresent();
    }

    boolean hasPeriods() {
        return tables.periods().isPresent();
    }

    /** The header of one of our columns without its unit, or the field's title where that would not do. */
    static String stem(InputTable table, int column) {
        Field field = requireNonNull(table.columns().get(column).field());
        String stem = Vocabulary.stem(table.title(column));
        return Vocabulary.fit(field, stem) == Vocabulary.Fit.NONE || Word.NAMED_UNIT.isIn(stem)
                ? Vocabulary.titleLike(field, stem)
                : stem;
    }

    /** A header with a unit, either part of which may be empty. */
    static String retitled(String stem, String own, String per) {
        String unit = per.isEmpty() ? own : own + "/" + per;
        return stem + (unit.isEmpty() ? "" : ", " + unit);
    }
}
