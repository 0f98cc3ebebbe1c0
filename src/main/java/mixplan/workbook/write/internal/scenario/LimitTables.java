package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Problem;
import mixplan.problem.Resource;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.write.internal.sheet.Formats;

/** A scenario sheet's resources and rules, each row with a live check of its limits. */
final class LimitTables {
    private final SheetCursor grid;
    private final InputCells cells;
    private final SheetPlan shown;
    private final Problem problem;
    private final ScoredPlan plan;
    private final Formats formats;
    private final ScenarioColumns columns;
    private final LiveFormulas live;

    LimitTables(
            SheetCursor grid,
            InputCells cells,
            SheetPlan shown,
            Formats formats,
            ScenarioColumns columns,
            LiveFormulas live) {
        this.grid = grid;
        this.cells = cells;
        this.shown = shown;
        this.problem = shown.problem();
        this.plan = shown.plan();
        this.formats = formats;
        this.columns = columns;
        this.live = live;
    }

    /** The keys of the headers of the resources' details. Overtime, where there is any, comes second. */
    static List<String> details(Problem problem, Ledger ledger) {
        List<String> keys = new ArrayList<>(List.of("names.field.AVAILABLE"));
        if (ledger.has(Role.OVERTIME)) {
            keys.addAll(List.of("plan.overtimeUsed", "plan.overtimeMost"));
        }
        if (hasFloors(problem)) {
            keys.add("names.field.AT_LEAST");
        }
        keys.addAll(List.of("book.slack", "book.load"));
        if (ledger.has(Role.COUNT)) {
            keys.addAll(
                    List.of("schedule.resource.COUNT", "schedule.resource.MIN_COUNT", "schedule.resource.MAX_COUNT"));
        }
        if (ledger.has(Role.COUNT) && countsChanges(problem)) {
            keys.addAll(List.of("schedule.resource.HIRED", "schedule.resource.RELEASED"));
        }
        return keys;
    }

    /** The column of the resources' figures of a role. */
    static int column(Role role, List<String> details, ScenarioColumns columns) {
        return role == Role.RESOURCE
                ? ScenarioColumns.PLAN
                : columns.details()
                        + details.indexOf(role == Role.OVERTIME ? "plan.overtimeUsed" : "schedule.resource." + role);
    }

    private static boolean countsChanges(Problem problem) {
        return Stream.concat(
                        problem.criteria().stream().map(Criterion::formula),
                        problem.rules().stream().flatMap(rule -> Stream.of(rule.left(), rule.right())))
                .flatMap(Formula::parts)
                .anyMatch(part -> part instanceof Formula.Summed sum
                        && (sum.measure() == Formula.Measure.HIRED || sum.measure() == Formula.Measure.RELEASED));
    }

    private static boolean hasFloors(Problem problem) {
        return problem.program().limits(Role.EACH).stream().anyMatch(limit -> Double.isFinite(limit.lower()))
                || problem.resources().stream().anyMatch(resource -> Double.isFinite(resource.atLeast()));
    }

    void resources(LiveSums sums, Ledger ledger) {
        if (problem.resources().isEmpty()) {
            return;
        }
        List<String> details = details(problem, ledger);
        columns.header("book.use", Field.RESOURCE, "book.thisPlan", details.toArray(String[]::new));
        columns.endCheckedHeader(problem.resources().size());
        Counts counts = new Counts(cells, ledger, plan.plan());
        for (int i = 0; i < problem.resources().size(); i++) {
            resource(i, sums.use(i, 0), counts, details);
        }
    }

    private void resource(int i, String formula, Counts counts, List<String> details) {
        Ledger ledger = counts.ledger();
        Resource resource = problem.resources().get(i);
        Limit limit = problem.program().limits().get(ledger.index(Role.RESOURCE, i, 0));
        Digits digits = formats.resource(i);
        double used = plan.resources()[i];
        String use = Addresses.at(ScenarioColumns.PLAN, grid.row());
        String available = Addresses.at(columns.details(), grid.row());
        int decimals = SpreadsheetNoise.decimals(SpreadsheetNoise.of(problem, limit.held(), plan.plan()));
        grid.text(resource.name(), Look.TEXT)
                .text(resource.unit(), Look.QUIET_TEXT)
                .formula(formula, used, digits, Look.KEY_FIGURE);
        columns.beside(other -> other.resources()[i], value -> digits);
        String count = counts.has(i) ? Addresses.at(column(Role.COUNT, details, columns), grid.row()) : "";
        Live given = new Live(available(i, limit, counts, count), limit.cap(plan.plan()));
        given.write(grid, fitting(digits, given.value()), Look.QUIET_FIGURE);
        String capped = "ISNUMBER(" + available + ")";
        String cap = available;
        double room = given.value() - used;
        if (ledger.has(Role.OVERTIME)) {
            Live most = counts.isGiven(i, Field.OVERTIME_EACH)
                    ? counts.times(i, Field.OVERTIME_EACH, 0, count, Live.ZERO)
                    : cells.limit(InputSheet.RESOURCES, i, Field.OVERTIME, Live.ZERO);
            grid.formula(
                    "IF(" + capped + ",MAX(0," + use + "-" + available + "),0)",
                    ledger.figure(plan.plan(), Role.OVERTIME, i, 0),
                    digits,
                    Look.FIGURE);
            String allowed = Addresses.at(grid.column(), grid.row());
            grid.formula(most.formula(), most.value(), Digits.of(most.value()), Look.QUIET_FIGURE);
            capped = "AND(" + capped + ",ISNUMBER(" + allowed + "))";
            cap += "+" + allowed;
            room += most.value();
        }
        String slack = Live.NONE.formula();
        String check = columns.kept();
        if (details.contains("names.field.AT_LEAST")) {
            String atLeast = Addresses.at(grid.column(), grid.row());
            String above = "ROUND(" + use + "-" + atLeast + "," + decimals + ")";
            Live least = counts.isGiven(i, Field.AT_LEAST_EACH)
                    ? counts.times(i, Field.AT_LEAST_EACH, 0, count, Live.ZERO)
                    : new Live(atLeast(i, limit), resource.atLeast());
            least.write(grid, fitting(digits, least.value()), Look.QUIET_FIGURE);
            slack = "IF(ISNUMBER(" + atLeast + ")," + above + ",\"\")";
            room = Double.isFinite(room) ? room : used - least.value();
            check = columns.when("IF(ISNUMBER(" + atLeast + ")," + above + ",0)<0", "tooLittle", check);
        }
        String slackCell = Addresses.at(grid.column(), grid.row());
        grid.formula(
                "IF(" + capped + ",ROUND(" + cap + "-" + use + "," + decimals + ")," + slack + ")",
                SpreadsheetNoise.rounded(room, decimals),
                fitting(digits, room),
                Look.FIGURE);
        grid.formula(
                "IF(N(" + available + ")>0," + use + "/" + available + ",\"\")",
                given.value() > 0 && Double.isFinite(given.value()) ? used / given.value() : Double.POSITIVE_INFINITY,
                Digits.WHOLE_PERCENT,
                Look.FIGURE);
        check = counts.has(i) ? count(i, counts, details, check) : check;
        columns.endCheckedRow(columns.when("AND(" + capped + ",N(" + slackCell + ")<0)", "tooMuch", check));
    }

    /** Writes the resource's count with its ends and changes, and gives the row's check with theirs. */
    private String count(int i, Counts counts, List<String> details, String otherwise) {
        int column = grid.column();
        String count = Addresses.at(column, grid.row());
        grid.number(counts.value(Role.COUNT, i, 0), Digits.WHOLE, Look.EDITABLE);
        Stream.of(Field.MIN_COUNT, Field.MAX_COUNT)
                .forEach(end -> counts.end(i, end, 0).write(grid, Digits.WHOLE, Look.QUIET_FIGURE));
        if (details.contains("schedule.resource.HIRED")) {
            Stream.of(Role.HIRED, Role.RELEASED)
                    .forEach(role -> counts.change(role, i, 0, t -> count).write(grid, Digits.WHOLE, Look.FIGURE));
        }
        return columns.when(
                LimitChecks.below(count, Addresses.at(column + 1, grid.row()), ""),
                "MIN_COUNT",
                columns.when(
                        LimitChecks.above(count, Addresses.at(column + 2, grid.row()), ""),
                        "MAX_COUNT",
                        columns.when(count + "<>ROUND(" + count + ",0)", "notWhole", otherwise)));
    }

    /** The resource's own format, unless a limit far above any use would not fit it. */
    private static Digits fitting(Digits digits, double value) {
        return Math.abs(value) >= 1e7 || (digits == Digits.SCIENTIFIC && Math.abs(value) >= 1)
                ? Digits.of(value)
                : digits;
    }

    /** @param count the cell of the plan's count */
    private String available(int i, Limit limit, Counts counts, String count) {
        if (counts.isGiven(i, Field.AVAILABLE_EACH)) {
            String added = shown.enlarged()
                    ? "+"
                            + cells.limit(InputSheet.RESOURCES, i, Field.COULD_ADD, 0, Live.ZERO)
                                    .formula()
                    : "";
            return counts.times(i, Field.AVAILABLE_EACH, 0, count, Live.NONE).formula() + added;
        }
        if (isFloorBySign(limit) && Double.isInfinite(limit.upper())) {
            return Live.NONE.formula();
        }
        if (!shown.enlarged()
                || !cells.has(InputSheet.RESOURCES, Field.COULD_ADD)
                || !cells.has(InputSheet.RESOURCES, Field.AVAILABLE)) {
            return cells.limit(InputSheet.RESOURCES, i, Field.AVAILABLE).formula();
        }
        Table table = cells.table(InputSheet.RESOURCES);
        String cell = cells.cell(InputSheet.RESOURCES, i, table.columnOf(Field.AVAILABLE))
                .formula();
        return "IF(ISNUMBER(" + cell + ")," + cell + "+"
                + cells.amount(InputSheet.RESOURCES, i, table.columnOf(Field.COULD_ADD))
                        .formula() + ",\"\")";
    }

    /** Whether the figure under Available is a floor. */
    private static boolean isFloorBySign(Limit limit) {
        return limit.bounds().stream().anyMatch(bound -> bound.field() == Field.AVAILABLE && bound.isFloor());
    }

    private String atLeast(int i, Limit limit) {
        Table table = cells.table(InputSheet.RESOURCES);
        return !isFloorBySign(limit)
                ? cells.limit(InputSheet.RESOURCES, i, Field.AT_LEAST).formula()
                : Stream.of(Field.AVAILABLE, Field.AT_LEAST)
                        .filter(field -> table.columnOf(field) >= 0)
                        .map(field -> cells.cell(InputSheet.RESOURCES, i, table.columnOf(field))
                                .formula())
                        .collect(Collectors.joining(",", "MAX(", ")"));
    }

    void rules() {
        if (problem.rules().isEmpty()) {
            return;
        }
        columns.header("names.sheet.RULES", Field.RULE, "book.leftSide", "book.mustBe", "book.rightSide", "book.slack");
        columns.endCheckedHeader(problem.rules().size());
        problem.program().limits(Role.RULE).forEach(this::rule);
    }

    private void rule(Limit limit) {
        RuleFigures rule = RuleFigures.of(shown, live, limit);
        Live slack = rule.slack(
                Addresses.at(ScenarioColumns.PLAN, grid.row()), Addresses.at(columns.details() + 1, grid.row()));
        String slackCell = Addresses.at(columns.details() + 2, grid.row());
        grid.text(limit.origin().name(), Look.TEXT).blank(Look.TEXT);
        rule.left().write(grid, rule.digits(), Look.KEY_FIGURE);
        grid.blanksTo(columns.details(), Look.TEXT)
                .text(grid.say("book.relation." + rule.relation()), Look.QUIET_FIGURE);
        rule.right().write(grid, rule.digits(), Look.FIGURE);
        slack.write(grid, rule.digits(), Look.FIGURE);
        columns.endCheckedRow(columns.when("N(" + slackCell + ")<0", "broken", columns.kept()));
    }
}
