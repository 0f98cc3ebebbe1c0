package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.internal.Period;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.PageSetup;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;

/** The rows of a master schedule: a name, a figure, its total, a cell for each period, and a check. */
final class ScheduleGrid {
    /** In place of a period: all of them together. */
    static final int WHOLE = -1;

    static final int FIRST_PERIOD = ScenarioColumns.PLAN + 1;

    /** Excel takes some thousand ranges under one conditional format. */
    private static final int RANGES_AN_ALARM = 500;

    private final SheetCursor grid;
    private final ScenarioColumns columns;
    private final List<Period> periods;
    private final Map<Shape, Alarmed> alarms = new LinkedHashMap<>();

    /** Spells what a condition reads: for one cell, or for all of a row's at once. */
    interface Span {
        /** The same periods, so many rows further down. */
        String row(int offset);

        /** The same, a period earlier. */
        String before(int offset);

        /** A cell of this row. */
        String side(int column);

        default String own() {
            return row(0);
        }
    }

    /**
     * A limit that a row may break in the periods from {@code from} up to but without {@code to}.
     *
     * @param broken a formula, above 0 for each cell that breaks it
     */
    record Check(String fault, int from, int to, Function<Span, String> broken) {}

    /** What rows must have in common to share a conditional format. */
    private record Shape(int from, int to, String condition) {}

    private record Alarmed(List<Check> checks, List<Integer> rows) {}

    /** @param rows spells a row, moved by so many periods */
    private record Cells(BiFunction<Integer, Integer, String> rows, int row) implements Span {
        @Override
        public String row(int offset) {
            return rows.apply(row + offset, 0);
        }

        @Override
        public String before(int offset) {
            return rows.apply(row + offset, -1);
        }

        @Override
        public String side(int column) {
            return "$" + Addresses.at(column, row);
        }
    }

    ScheduleGrid(SheetCursor grid, ScenarioColumns columns, List<Period> periods) {
        this.grid = grid;
        this.columns = columns;
        this.periods = periods;
    }

    SheetCursor cursor() {
        return grid;
    }

    int periods() {
        return periods.size();
    }

    /** The first column after the check. */
    int firstSide() {
        return columns.check() + 1;
    }

    static String cell(int row, int period) {
        return Addresses.at(FIRST_PERIOD + period, row);
    }

    /** A header row, which is left open for more. */
    void header(Field name, boolean checked) {
        grid.text(grid.say(name.title()), Look.HEADER).text(grid.say(Field.FIGURE.title()), Look.HEADER);
        grid.text(grid.say("schedule.total"), Look.FIGURE_HEADER);
        periods.forEach(period -> grid.text(period.name(), Look.FIGURE_HEADER));
        grid.blanksTo(columns.check(), Look.HEADER).text(checked ? grid.say("book.check") : "", Look.FIGURE_HEADER);
    }

    /** Starts a row. The first of a group stands out. */
    void start(String name, String figure, boolean first) {
        grid.text(name, first ? Look.BAND : Look.QUIET_TEXT).text(figure, Look.TEXT);
    }

    /** Starts a group's row, whose first names the unit. */
    void start(String name, String figure, String unit, boolean first) {
        start(name, first && !unit.isEmpty() ? figure + ", " + unit : figure, first);
    }

    List<Live> all(IntFunction<Live> figure) {
        return IntStream.range(0, periods.size()).mapToObj(figure).toList();
    }

    /** A row's total, where it has one, and its figures. Those without a formula are there to be typed over. */
    void figures(List<Live> figures, boolean totalled, Look look) {
        Digits digits = digits(figures);
        if (totalled) {
            double total = figures.stream()
                    .mapToDouble(Live::value)
                    .filter(Double::isFinite)
                    .sum();
            String range = Addresses.along(FIRST_PERIOD, grid.row(), periods.size());
            boolean open = figures.stream().anyMatch(figure -> Double.isInfinite(figure.value()));
            grid.formula(
                    open
                            ? "IF(COUNT(" + range + ")<" + periods.size() + ",\"\",SUM(" + range + "))"
                            : "SUM(" + range + ")",
                    open ? Double.POSITIVE_INFINITY : total,
                    digits,
                    look == Look.QUIET_FIGURE ? look : Look.KEY_FIGURE);
        } else {
            grid.blank(Look.TEXT);
        }
        figures.forEach(figure -> figure.write(grid, digits, figure.formula().isEmpty() ? Look.EDITABLE : look));
    }

    /** One format for a row, which a solver's noise has no say in. */
    private static Digits digits(List<Live> figures) {
        double size = 0;
        double fraction = 0;
        for (Live figure : figures) {
            if (Double.isFinite(figure.value())) {
                size = Math.max(size, Math.abs(figure.value()));
                fraction = Math.max(fraction, Math.abs(figure.value() - Math.rint(figure.value())));
            }
        }
        return fraction <= Problem.CONTINUOUS_TOLERANCE * Math.max(1, size)
                ? Digits.of(Math.rint(size))
                : Digits.fractional(size);
    }

    Check check(String fault, Function<Span, String> broken) {
        return new Check(fault, 0, periods.size(), broken);
    }

    /** Writes the row's check, which names the first fault, and has each cell at fault turn red. */
    void check(List<Check> checks) {
        grid.blanksTo(columns.check(), Look.TEXT);
        if (checks.isEmpty()) {
            grid.blank(Look.TEXT);
            return;
        }
        int row = grid.row();
        String formula = columns.kept();
        for (int c = checks.size() - 1; c >= 0; c--) {
            Check check = checks.get(c);
            Span span = new Cells((other, shift) -> range(check.from() + shift, check.to() + shift, other), row);
            formula = columns.when("SUMPRODUCT(1*" + check.broken().apply(span) + ")>0", check.fault(), formula);
        }
        grid.formula(
                "IFERROR(" + formula + "," + Addresses.quoted(grid.say("plan.check.noQuantity")) + ")",
                grid.say("book.check.kept"),
                Look.CHECK);
        grid.page(page -> remember(checks, row));
    }

    private void remember(List<Check> checks, int row) {
        Span relative = new Cells((offset, shift) -> "[" + offset + "," + shift + "]", 0);
        checks.stream()
                .collect(Collectors.groupingBy(
                        check -> List.of(check.from(), check.to()), LinkedHashMap::new, Collectors.toList()))
                .forEach((span, own) -> alarms.computeIfAbsent(
                                new Shape(span.get(0), span.get(1), any(own, relative)),
                                shape -> new Alarmed(own, new ArrayList<>()))
                        .rows()
                        .add(row));
    }

    private static String any(List<Check> checks, Span span) {
        return checks.stream()
                .map(check -> check.broken().apply(span))
                .collect(Collectors.joining("+", "IFERROR(", ">0,TRUE)"));
    }

    private static String range(int from, int to, int row) {
        return Addresses.along(FIRST_PERIOD + from, row, to - from);
    }

    /** Ends a row that keeps no limit. */
    void endRow() {
        columns.endRow(Look.TEXT);
    }

    /** The formula of how many checks fail in these rows. */
    String broken(int firstRow, int rows) {
        String checks = Addresses.down(columns.check(), firstRow, rows);
        return "(COUNTA(" + checks + ")-COUNTIF(" + checks + "," + columns.kept() + ")-COUNTIF(" + checks + ","
                + Addresses.quoted(grid.say("book.check")) + "))";
    }

    /** Sets the conditional formats, once all of these rows are written. */
    void alarms(PageSetup page, int firstRow, int rows) {
        String check = "$" + Addresses.at(columns.check(), firstRow);
        page.alarms.add(new PageSetup.Alarm(
                Addresses.at(0, firstRow) + ":" + Addresses.at(1, firstRow + rows - 1) + " "
                        + Addresses.down(columns.check(), firstRow, rows).replace("$", ""),
                "AND(" + check + "<>\"\"," + check + "<>" + columns.kept() + "," + check + "<>"
                        + Addresses.quoted(grid.say("book.check")) + ")"));
        alarms.forEach((shape, alarmed) -> {
            for (int from = 0; from < alarmed.rows().size(); from += RANGES_AN_ALARM) {
                List<Integer> some =
                        alarmed.rows().subList(from, Math.min(alarmed.rows().size(), from + RANGES_AN_ALARM));
                page.alarms.add(new PageSetup.Alarm(
                        some.stream()
                                .map(row -> range(shape.from(), shape.to(), row))
                                .collect(Collectors.joining(" ")),
                        any(
                                alarmed.checks(),
                                new Cells((row, shift) -> cell(row, shape.from() + shift), some.get(0)))));
            }
        });
    }
}
