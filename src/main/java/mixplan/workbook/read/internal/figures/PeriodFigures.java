package mixplan.workbook.read.internal.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.plant.internal.ColumnFigures;
import mixplan.plant.internal.ColumnSpec;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Source;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Period;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.RecentColumns;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.UsualMeanings;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The figures of products and resources in each period: those given by period, and else those of their own tables. */
public final class PeriodFigures {
    private final List<Period> periods;
    private final Map<Column, Map<Integer, ColumnFigures.ByPeriod>> columns = new LinkedHashMap<>();

    private final Map<Cell, String> units = new HashMap<>();

    private record Column(InputTable table, int index) {}

    private record Cell(InputTable table, int item, int column) {}

    /** @param periods none for a plan without periods */
    public PeriodFigures(List<Period> periods) {
        this.periods = periods.isEmpty() ? List.of(Period.WHOLE) : periods;
    }

    /** Just {@link Period#WHOLE} for a plan without periods. */
    public List<Period> periods() {
        return periods;
    }

    public boolean hasPeriods() {
        return !periods.get(0).isWhole();
    }

    public ColumnFigures.ByPeriod series(InputTable table, int item, int column) {
        return columns.computeIfAbsent(new Column(table, column), key -> new TreeMap<>())
                .computeIfAbsent(
                        item,
                        key -> new ColumnFigures.ByPeriod(new Double[periods.size()], new Source[periods.size()]));
    }

    /** Keeps the unit that was written beside an item's figures by period, and gives the first that was. */
    public String noteUnit(InputTable table, int item, int column, String unit) {
        return unit.isEmpty() ? unit : units.computeIfAbsent(new Cell(table, item, column), cell -> unit);
    }

    /** Empty where none was written. */
    public String unit(InputTable table, int item, int column) {
        return units.isEmpty() ? "" : units.getOrDefault(new Cell(table, item, column), "");
    }

    /** Null where the item has no figures by period in the column. */
    public ColumnFigures.@Nullable ByPeriod find(InputTable table, int item, int column) {
        return columns.isEmpty() || column < 0
                ? null
                : columns.getOrDefault(new Column(table, column), Map.of()).get(item);
    }

    /** NaN where both cells are blank or at fault; infinite for "no limit". */
    public double value(InputTable table, int item, Field field, int period) {
        int column = table.column(field);
        ColumnFigures.ByPeriod series = find(table, item, column);
        Double own = series == null ? null : series.values()[period];
        return own != null ? own : usual(table.rows().get(item).get(column), field);
    }

    private static double usual(@Nullable Object cell, Field field) {
        if (cell instanceof Double figure) {
            return figure;
        }
        return cell instanceof String text && TableFields.isCap(field) && Vocabulary.Word.NO_LIMIT.is(text)
                ? Double.POSITIVE_INFINITY
                : Double.NaN;
    }

    public double value(InputTable table, int item, Field field, int period, double blank) {
        double value = value(table, item, field, period);
        return Double.isNaN(value) ? blank : value;
    }

    /** Whether the item has the figure in any period. */
    public boolean has(InputTable table, int item, Field field) {
        return table.column(field) >= 0
                && IntStream.range(0, periods.size()).anyMatch(t -> !Double.isNaN(value(table, item, field, t)));
    }

    /** Whether any item has a row for the column. */
    public boolean isGivenByPeriod(InputTable table, int column) {
        return columns.containsKey(new Column(table, column));
    }

    /** Whether every period has a figure of its own. */
    public boolean fills(InputTable table, int item, int column) {
        ColumnFigures.ByPeriod series = find(table, item, column);
        return series != null && Stream.of(series.values()).allMatch(Objects::nonNull);
    }

    /** One of the table's columns. Yes is 1, and so is buy. */
    public ColumnFigures of(InputTable table, ColumnSpec spec) {
        int column = table.column(spec.field());
        double[] usual = table.rows().stream()
                .mapToDouble(row -> switch (spec.kind()) {
                    case YES_OR_NO -> Vocabulary.Word.YES.is(row.text(column)) ? 1 : 0;
                    case MAKE_OR_BUY ->
                        Vocabulary.Word.BUY.is(row.text(column))
                                ? 1
                                : Vocabulary.Word.MAKE.is(row.text(column)) ? 0 : Double.NaN;
                    default -> usual(row.get(column), spec.field());
                })
                .toArray();
        return new ColumnFigures(usual, columns.getOrDefault(new Column(table, column), Map.of()));
    }

    /** A column by item, with the period's own figures in place of the usual ones. */
    Sparse over(InputTable table, int column, int period, Sparse usual) {
        Map<Integer, ColumnFigures.ByPeriod> given = columns.get(new Column(table, column));
        if (given == null) {
            return usual;
        }
        double[] figures =
                IntStream.range(0, table.rows().size()).mapToDouble(usual::get).toArray();
        given.forEach(
                (item, series) -> figures[item] = Objects.requireNonNullElse(series.values()[period], figures[item]));
        return Sparse.of(figures);
    }

    /** The first cell of each column of the user's own that is given by period, and that nothing reads. */
    public List<Note> unread(BiPredicate<InputTable, Integer> isUsed) {
        List<Note> notes = new ArrayList<>();
        columns.forEach((column, items) -> {
            if (column.table().columns().get(column.index()).field() == null
                    && !isUsed.test(column.table(), column.index())) {
                items.values().stream()
                        .flatMap(series -> Stream.of(series.sources()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(source -> notes.add(source.note(
                                Field.VALUE,
                                unread(column.table().kind(), column.table().title(column.index())))));
            }
        });
        return notes;
    }

    private static Text unread(InputSheet sheet, String figure) {
        String name = Names.brief(figure);
        return RecentColumns.named(sheet, figure)
                .map(spec -> Text.of("plant.figureInDoubt." + spec.kind(), name))
                .or(() -> UsualMeanings.remedy(sheet, figure, true)
                        .map(remedy -> Text.of("plant.unreadMeaning", name, remedy)))
                .orElse(Text.of("plant.unreadFigure", name));
    }

    /** All of them in the wide form, each name and figure spelt as its own table has it. */
    public Table table(String name, Language language) {
        List<Table.Column> headers = new ArrayList<>();
        Stream.of(Field.NAME, Field.FIGURE)
                .forEach(field -> headers.add(new Table.Column(field.title().in(language), field)));
        periods.forEach(period -> headers.add(new Table.Column(period.name(), null)));
        String noLimit = Text.of("plant.noLimit").in(language);
        List<@Nullable Object[]> rows = new ArrayList<>();
        columns.forEach((column, items) -> items.forEach((item, series) -> {
            @Nullable Object[] row = new Object[headers.size()];
            row[0] = column.table().rows().get(item).text(column.table().nameColumn());
            row[1] = column.table().title(column.index());
            for (int t = 0; t < periods.size(); t++) {
                Double value = series.values()[t];
                row[2 + t] = value != null && value.isInfinite() ? noLimit : value;
            }
            rows.add(row);
        }));
        return new Table(name, List.copyOf(headers), Collections.unmodifiableList(rows));
    }
}
