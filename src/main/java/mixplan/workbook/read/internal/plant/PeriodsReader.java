package mixplan.workbook.read.internal.plant;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.plant.internal.ColumnFigures;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Source;
import mixplan.problem.internal.Period;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.figures.PeriodFigures;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.LongForm;
import mixplan.workbook.read.internal.layout.PeriodCalendar;
import mixplan.workbook.read.internal.layout.PeriodLength;
import mixplan.workbook.read.internal.layout.PeriodList;
import mixplan.workbook.read.internal.plant.FigureOwners.Given;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads the figures by period: from the Periods sheet, wide or long, and from the sheets named after a figure. */
final class PeriodsReader {
    private final PeriodList list;
    private final PeriodFigures figures;
    private final CellReader values;
    private final FigureOwners owners;

    /** Null unless the periods are implied, and dates beyond them are left out. */
    private final @Nullable PeriodCalendar window;

    private final @Nullable PeriodLength length;
    private int leftOut;

    private PeriodsReader(InputTables tables, PeriodList list, CellReader values) {
        this.list = list;
        this.values = values;
        figures = new PeriodFigures(list.periods());
        window = tables.impliesPeriods() ? tables.calendar() : null;
        length = tables.length().orElse(null);
        owners = new FigureOwners(tables, figures, values);
    }

    /** Adds to Products and Resources the columns that only these sheets have. */
    static PeriodFigures read(InputTables tables, CellReader values) {
        PeriodList list = tables.periods().orElse(null);
        if (list == null) {
            return new PeriodFigures(List.of());
        }
        PeriodsReader reader = new PeriodsReader(tables, list, values);
        InputTable main = tables.find(InputSheet.PERIODS).orElseThrow();
        reader.checkSize(tables, main);
        if (tables.find(InputSheet.PRODUCTS).isPresent() && !tables.isUnread(InputSheet.RESOURCES)) {
            reader.read(main, false);
            tables.figureSheets().forEach(table -> reader.read(table, true));
        }
        return reader.figures;
    }

    private void checkSize(InputTables tables, InputTable main) {
        for (InputSheet kind : List.of(InputSheet.PRODUCTS, InputSheet.RESOURCES, InputSheet.USAGE)) {
            long rows = tables.find(kind).map(table -> table.rows().size()).orElse(0);
            long most = kind == InputSheet.USAGE ? ReadLimits.FIGURES : ReadLimits.ITEM_PERIODS;
            if (rows * list.size() > most) {
                throw new Unreadable(
                        main.headerNote(main.nameColumn(), "plant.tooLarge", kind.title(), rows, list.size(), most));
            }
        }
    }

    /** @param named whether the sheet is named after its figure */
    private void read(InputTable table, boolean named) {
        leftOut = 0;
        boolean isLong = table.column(Field.PERIOD) >= 0;
        Map<Integer, Integer> across = isLong ? Map.of() : periodsAcross(table);
        if (isLong) {
            noteCoarser(table);
        }
        Map<Integer, String> byColumn = LongForm.figures(table, named);
        int unit = IntStream.range(0, table.columns().size())
                .filter(c -> Vocabulary.fit(Field.UNIT, table.title(c)) != Vocabulary.Fit.NONE)
                .findFirst()
                .orElse(-1);
        for (InputRow row : table.rows()) {
            String name = values.text(table, row, table.nameColumn());
            int period = isLong ? periodDown(table, row) : -1;
            if (name == null || (isLong && period < 0)) {
                continue;
            }
            if (isLong && table.column(Field.FIGURE) < 0) {
                byColumn.forEach((column, figure) -> {
                    if (row.get(column) != null) {
                        read(
                                name,
                                new Given(table, row, figure, Set.of(column)),
                                cell -> period,
                                byColumn.size() > 1 ? -1 : unit);
                    }
                });
                continue;
            }
            String figure =
                    table.column(Field.FIGURE) < 0 ? table.name() : values.text(table, row, table.column(Field.FIGURE));
            if (figure != null) {
                read(
                        name,
                        new Given(table, row, figure, isLong ? Set.of(table.column(Field.VALUE)) : across.keySet()),
                        cell -> across.getOrDefault(cell, period),
                        unit);
            }
        }
        if (leftOut > 0) {
            values.notes().warn(table.headerNote(table.nameColumn(), "cycle.outsidePlan", leftOut));
        }
    }

    /** A month's figure would fall into the week that holds its date. */
    private void noteCoarser(InputTable table) {
        PeriodLength own = PeriodLength.ofRows(table);
        Span span = own == null ? null : own.span();
        if (length != null && span != null && span.months() > 0 && span.days() > 2 * length.daysApart()) {
            values.notes()
                    .warn(table.headerNote(table.column(Field.PERIOD), "cycle.coarser", span.title(), length.title()));
        }
    }

    private boolean leavesOut(@Nullable Object cell) {
        boolean outside = cell != null && window != null && window.isOutside(cell);
        leftOut += outside ? 1 : 0;
        return outside;
    }

    /** @param unit the column of the row's unit, or -1 */
    private void read(String name, Given given, IntUnaryOperator periodOf, int unit) {
        InputTable table = given.table();
        InputTable owner = owners.owner(table, given.row(), name, given.figure());
        int column = owner == null ? -1 : owners.column(owner, given);
        if (owner == null || column < 0) {
            return;
        }
        int item = owners.item(owner, name);
        ColumnFigures.ByPeriod series = figures.series(owner, item, column);
        ColumnSpec spec = Features.column(owner.columns().get(column).field()).orElse(null);
        boolean isLong = table.column(Field.PERIOD) >= 0;
        for (int cell : given.cells()) {
            String written = Stream.of(
                            given.row().text(unit),
                            Vocabulary.unit(given.figure()),
                            isLong ? Unit.ofField(table.title(cell)).shown() : "")
                    .filter(text -> !text.isEmpty() && !NumberText.isDash(text))
                    .findFirst()
                    .orElse("");
            String first = figures.noteUnit(owner, item, column, written);
            if (!Names.outline(first).equals(Names.outline(written))) {
                values.notes()
                        .fault(table.note(
                                given.row(),
                                cell,
                                "plant.twoUnits",
                                Names.brief(name),
                                UnitText.bare(written),
                                UnitText.bare(first)));
            }
            take(given, cell, spec, series, periodOf.applyAsInt(cell));
        }
    }

    private Map<Integer, Integer> periodsAcross(InputTable table) {
        boolean main = table.column(Field.FIGURE) >= 0;
        Map<Integer, Integer> found = new LinkedHashMap<>();
        List<Integer> across = PeriodList.columns(table);
        for (int column : across) {
            int period = main ? across.indexOf(column) : list.find(PeriodList.header(table, column));
            if (period < 0 && !leavesOut(PeriodList.header(table, column)) && holdsFigures(table, column)) {
                values.notes()
                        .fault(table.headerNote(
                                column, "plant.unknownPeriod", Names.brief(table.title(column)), listed()));
            } else if (found.containsValue(period)) {
                values.notes()
                        .fault(table.headerNote(column, "plant.repeatedPeriod", Names.brief(table.title(column))));
            } else if (period >= 0) {
                found.put(column, period);
            }
        }
        List<String> missing = figures.periods().stream()
                .filter(period -> !found.containsValue(period.index()))
                .map(Period::name)
                .toList();
        if (!missing.isEmpty()) {
            values.notes().fault(table.headerNote(table.nameColumn(), "plant.missingPeriod", Notes.listed(missing)));
        }
        noteOtherColumns(table, across);
        return found;
    }

    private void noteOtherColumns(InputTable table, List<Integer> across) {
        for (int column = 0; column < table.columns().size(); column++) {
            if (table.columns().get(column).field() == null
                    && !across.contains(column)
                    && holdsFigures(table, column)) {
                values.notes().warn(table.headerNote(column, "plant.notAPeriod", Names.brief(table.title(column))));
            }
        }
        List<String> headers = table.header().texts();
        BitSet noted = new BitSet();
        for (InputRow row : table.rows()) {
            @Nullable Object[] cells = table.grid().row(row.index());
            for (int place = table.place(table.nameColumn()) + 1; place < cells.length; place++) {
                if ((place >= headers.size() || headers.get(place).isEmpty())
                        && Cells.number(cells[place]) != null
                        && !noted.get(place)) {
                    noted.set(place);
                    values.notes()
                            .fault(table.grid().note(table.header().row(), place, Text.of("plant.namelessPeriod")));
                }
            }
        }
    }

    private static boolean holdsFigures(InputTable table, int column) {
        return table.rows().stream().anyMatch(row -> NumberText.parse(row.text(column)) != null);
    }

    /** -1 where a fault was noted. */
    private int periodDown(InputTable table, InputRow row) {
        int column = table.column(Field.PERIOD);
        Object cell = row.get(column) instanceof Cells.Merged merged ? merged.value() : row.get(column);
        int period = cell == null ? -1 : list.find(cell);
        if (period < 0 && !leavesOut(cell)) {
            values.notes()
                    .fault(
                            cell == null
                                    ? table.note(row, column, "read.noName", table.title(column))
                                    : table.note(
                                            row,
                                            column,
                                            PeriodLength.date(cell) == null || list.gathers()
                                                    ? "plant.unknownPeriod"
                                                    : "plant.unknownDate",
                                            Names.brief(Cells.text(cell)),
                                            listed()));
        }
        return period;
    }

    private Object listed() {
        return Notes.listed(figures.periods().stream().map(Period::name).toList());
    }

    /**
     * NaN for a blank, and where a fault was noted.
     *
     * @param spec null for a figure of the user's own
     */
    private double value(InputTable table, InputRow row, int column, @Nullable ColumnSpec spec, String figure) {
        // A dash among figures by period is a period with none, not one that falls back on the usual figure.
        if (row.get(column) instanceof String text && NumberText.isDash(text)) {
            return spec != null && spec.kind() == ColumnSpec.Kind.SHARE ? spec.blank() : 0;
        }
        return spec == null
                ? values.number(table, row, column, Double.NaN)
                : new FigureCells(values, spec, figure).read(table, row, column);
    }

    /** Quantities of several dates or customers in one period add up, and other figures must agree. */
    private void take(Given given, int column, @Nullable ColumnSpec spec, ColumnFigures.ByPeriod series, int period) {
        InputTable table = given.table();
        double value = value(table, given.row(), column, spec, given.figure());
        if (Double.isNaN(value)) {
            return;
        }
        Source earlier = series.sources()[period];
        Double before = series.values()[period];

        if (earlier == null || before == null) {
            series.values()[period] = value;
            series.sources()[period] = table.cell(given.row(), column);
            return;
        }
        Note place = earlier.note(Field.VALUE, Text.of("plant.noLimit"));
        Object when = given.row().get(table.column(Field.PERIOD));
        boolean gathered =
                when != null && ((list.gathers() && PeriodLength.date(when) != null) || LongForm.tellsRowsApart(table));
        if (gathered && table.name().equals(place.sheet()) && spec != null && spec.is(ColumnSpec.Trait.FLOW)) {
            series.values()[period] = before + value;
        } else if (!gathered || before != value) {
            values.refuse(table, given.row(), column, "plant.figureTwice", place.sheet() + "!" + place.cell());
        }
    }
}
