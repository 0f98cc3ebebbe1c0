package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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
import mixplan.workbook.read.internal.layout.PeriodList;
import mixplan.workbook.read.internal.layout.UsageMatrix;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.RecentColumns;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads the figures by period: from the Periods sheet, wide or long, and from the sheets named after a figure. */
final class PeriodsReader {
    /** The figures that a name which is a slip away is taken to mean. */
    private static final List<Field> FAMILIAR = Stream.of(Field.values())
            .filter(field ->
                    Features.is(field, ColumnSpec.Trait.BY_PERIOD) && !Features.is(field, ColumnSpec.Trait.RECENT))
            .toList();

    private final PeriodList list;
    private final PeriodFigures figures;
    private final CellReader values;
    private final Mentions mentions;
    private final Map<InputTable, Names> owners = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> columns = new HashMap<>();

    private PeriodsReader(InputTables tables, PeriodList list, CellReader values) {
        this.list = list;
        this.values = values;
        mentions = tables.mentions();
        figures = new PeriodFigures(list.periods());
        for (InputSheet kind : List.of(InputSheet.PRODUCTS, InputSheet.RESOURCES)) {
            tables.find(kind).ifPresent(table -> owners.put(table, UsageMatrix.names(table)));
        }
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
            reader.read(main);
            tables.figureSheets().forEach(reader::read);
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

    private void read(InputTable table) {
        boolean isLong = table.column(Field.PERIOD) >= 0;
        Map<Integer, Integer> periodOfColumn = isLong ? Map.of() : periodsAcross(table);
        for (InputRow row : table.rows()) {
            String name = values.text(table, row, table.nameColumn());
            String figure =
                    table.column(Field.FIGURE) < 0 ? table.name() : values.text(table, row, table.column(Field.FIGURE));
            Map<Integer, Integer> cells = isLong ? periodDown(table, row) : periodOfColumn;
            InputTable owner = name == null || figure == null ? null : owner(table, row, name, figure);
            int column = owner == null || figure == null ? -1 : column(owner, table, row, figure);
            if (owner != null && name != null && figure != null && column >= 0) {
                ColumnFigures.ByPeriod series =
                        figures.series(owner, requireNonNull(owners.get(owner)).indexOf(name), column);
                ColumnSpec spec =
                        Features.column(owner.columns().get(column).field()).orElse(null);
                cells.forEach((cell, period) ->
                        take(table, row, cell, value(table, row, cell, spec, figure), series, period));
            }
        }
    }

    private Map<Integer, Integer> periodsAcross(InputTable table) {
        boolean main = table.column(Field.FIGURE) >= 0;
        Map<Integer, Integer> found = new LinkedHashMap<>();
        List<Integer> across = PeriodList.columns(table);
        for (int column : across) {
            int period = main ? across.indexOf(column) : list.find(PeriodList.header(table, column));
            if (period < 0 && holdsFigures(table, column)) {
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

    private Map<Integer, Integer> periodDown(InputTable table, InputRow row) {
        int column = table.column(Field.PERIOD);
        Object cell = row.get(column);
        int period = cell == null ? -1 : list.find(cell);
        if (period < 0) {
            values.notes().fault(table.note(row, column, "read.noName", table.title(column)));
        }
        return period < 0 ? Map.of() : Map.of(table.column(Field.VALUE), period);
    }

    private Object listed() {
        return Notes.listed(figures.periods().stream().map(Period::name).toList());
    }

    /** The table that has the name; of two, the one that has the figure. Null where a fault was noted. */
    private @Nullable InputTable owner(InputTable table, InputRow row, String name, String figure) {
        int blank = name.isEmpty() ? table.nameColumn() : figure.isEmpty() ? table.column(Field.FIGURE) : -1;
        if (blank >= 0) {
            values.notes().fault(table.note(row, blank, "read.noName", table.title(blank)));
            return null;
        }
        List<InputTable> having = owners.keySet().stream()
                .filter(owner -> requireNonNull(owners.get(owner)).indexOf(name) >= 0)
                .toList();
        if (having.isEmpty()) {
            List<String> near = values.notes().isFlooded(table.name(), "plant.unknownName")
                    ? List.of()
                    : owners.values().stream()
                            .flatMap(names -> names.nearest(name).stream())
                            .toList();
            values.notes()
                    .fault(table.note(
                            row,
                            table.nameColumn(),
                            "plant.unknownName",
                            Names.brief(name),
                            Names.of(near).suggestion(name, Text.of("plant.addIt"))));
            return null;
        }
        return having.size() == 1
                ? having.get(0)
                : having.stream()
                        .filter(owner -> own(owner, figure) >= 0 || field(owner, figure) != null)
                        .findFirst()
                        .orElse(having.get(0));
    }

    /** The owner's column for the figure, added if need be; -1 where a fault was noted. */
    private int column(InputTable owner, InputTable table, InputRow row, String figure) {
        Integer known = columns.get(List.of(owner, figure));
        if (known != null) {
            return known;
        }
        Field named =
                own(owner, figure) >= 0 || mentions.sumsColumn(figure, owner.kind()) ? null : field(owner, figure);
        Field field = named != null && isInDoubt(named, owner, table, row, figure) ? null : named;
        if (named != null && field == null && owner.column(named) >= 0) {
            owner.release(named);
        }
        int own = own(owner, figure);
        int at = Math.max(table.nameColumn(), table.column(Field.FIGURE));
        if (field != null && !Features.is(field, ColumnSpec.Trait.BY_PERIOD)) {
            values.notes()
                    .fault(table.note(
                            row,
                            at,
                            "plant.notByPeriod",
                            field.title(),
                            owner.kind().title()));
            return -1;
        }
        Field meant = own >= 0 || field != null || mentions.sumsColumn(figure, owner.kind())
                ? null
                : FAMILIAR.stream()
                        .filter(each -> Vocabulary.misspells(each.title(), figure))
                        .findFirst()
                        .orElse(null);
        if (meant != null) {
            boolean fits = TableFields.of(owner.kind()).all().contains(meant);
            values.notes()
                    .fault(table.note(
                            row,
                            at,
                            fits ? "plant.misspeltFigure" : "plant.figureOfOther",
                            Names.brief(figure),
                            meant.title(),
                            owner.kind().title()));
            return -1;
        }
        int column = own >= 0
                ? own
                : field != null && owner.column(field) >= 0
                        ? owner.column(field)
                        : owner.addColumn(FigureCells.header(field, figure), field);
        columns.put(List.of(owner, figure), column);
        return column;
    }

    /** A recent figure stays the user's own, unless the row can be read as it or the owner's column has been. */
    private boolean isInDoubt(Field field, InputTable owner, InputTable table, InputRow row, String figure) {
        if (!Features.is(field, ColumnSpec.Trait.RECENT)
                || owner.rows().stream().anyMatch(item -> item.get(owner.column(field)) != null)
                || figures.isGivenByPeriod(owner, owner.column(field))) {
            return false;
        }
        List<Integer> cells =
                table.column(Field.PERIOD) >= 0 ? List.of(table.column(Field.VALUE)) : PeriodList.columns(table);
        return !Features.is(field, ColumnSpec.Trait.BY_PERIOD)
                || !RecentColumns.isBeyondDoubt(
                        field,
                        figure,
                        cells.stream()
                                .map(row::text)
                                .filter(text -> !text.isEmpty())
                                .toList());
    }

    private static int own(InputTable owner, String figure) {
        List<UnaryOperator<String>> forms = List.of(UnaryOperator.identity(), Vocabulary::stem);
        return forms.stream()
                .flatMapToInt(form -> IntStream.range(0, owner.columns().size())
                        .filter(c -> owner.columns().get(c).field() == null
                                && Names.key(form.apply(owner.title(c))).equals(Names.key(form.apply(figure)))))
                .findFirst()
                .orElse(-1);
    }

    /** The field that the owner's own header gives this name, or else the one that it fits best. */
    private static @Nullable Field field(InputTable owner, String figure) {
        TableFields fields = TableFields.of(owner.kind());
        return Stream.concat(
                        owner.columns().stream()
                                .filter(column -> Names.key(column.header()).equals(Names.key(figure)))
                                .flatMap(column -> Stream.ofNullable(column.field())),
                        Stream.concat(fields.optional().stream(), fields.fields().stream())
                                .filter(field ->
                                        field != fields.name() && Vocabulary.fit(field, figure) != Vocabulary.Fit.NONE)
                                .sorted(Comparator.comparing(field -> Vocabulary.fit(field, figure))))
                .findFirst()
                .orElse(null);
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

    private void take(
            InputTable table, InputRow row, int column, double value, ColumnFigures.ByPeriod series, int period) {
        if (Double.isNaN(value)) {
            return;
        }
        Source earlier = series.sources()[period];
        if (earlier != null) {
            Note place = earlier.note(Field.VALUE, Text.of("plant.noLimit"));
            values.refuse(table, row, column, "plant.figureTwice", place.sheet() + "!" + place.cell());
        }
        series.values()[period] = value;
        series.sources()[period] = Source.ofCell(table.name(), row.index(), table.place(column));
    }
}
