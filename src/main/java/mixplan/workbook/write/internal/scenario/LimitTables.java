package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.method.ScoredPlan;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.Resource;
import mixplan.problem.internal.Bound;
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
        return keys;
    }

    private static boolean hasFloors(Problem problem) {
        return problem.resources().stream().anyMatch(resource -> Double.isFinite(resource.atLeast()));
    }

    void resources(LiveSums sums, Ledger ledger) {
        if (problem.resources().isEmpty()) {
            return;
        }
        columns.header(
                "book.use",
                Field.RESOURCE,
                "book.thisPlan",
                details(problem, ledger).toArray(String[]::new));
        columns.endCheckedHeader(problem.resources().size());
        boolean floors = hasFloors(problem);
        for (int i = 0; i < problem.resources().size(); i++) {
            resource(i, sums.use(i, 0), ledger, floors);
        }
    }

    private void resource(int i, String formula, Ledger ledger, boolean floors) {
        Resource resource = problem.resources().get(i);
        Limit limit = ledger.limit(i, 0);
        Digits digits = formats.resource(i);
        double used = plan.resources()[i];
        String use = Addresses.at(ScenarioColumns.PLAN, grid.row());
        String available = Addresses.at(columns.details(), grid.row());
        int decimals = SpreadsheetNoise.decimals(SpreadsheetNoise.of(problem, limit.held(), plan.plan()));
        grid.text(resource.name(), Look.TEXT)
                .text(resource.unit(), Look.QUIET_TEXT)
                .formula(formula, used, digits, Look.KEY_FIGURE);
        columns.beside(other -> other.resources()[i], value -> digits);
        Optional<Bound> typed = limit.bounds().stream()
                .filter(bound -> bound.field() == Field.AVAILABLE)
                .findFirst();
        boolean onlyFloor = typed.isPresent() && Double.isInfinite(resource.available());
        grid.formula(
                onlyFloor ? Live.NONE.formula() : available(i),
                resource.available(),
                fitting(digits, resource.available()),
                Look.QUIET_FIGURE);
        String capped = "ISNUMBER(" + available + ")";
        String cap = available;
        double room = resource.available() - used;
        if (ledger.has(Role.OVERTIME)) {
            Live most = cells.limit(InputSheet.RESOURCES, i, Field.OVERTIME, Live.ZERO);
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
        if (floors) {
            String atLeast = Addresses.at(grid.column(), grid.row());
            String above = "ROUND(" + use + "-" + atLeast + "," + decimals + ")";
            grid.formula(
                    atLeast(i, typed.filter(Bound::isFloor).isPresent()),
                    resource.atLeast(),
                    fitting(digits, resource.atLeast()),
                    Look.QUIET_FIGURE);
            slack = "IF(ISNUMBER(" + atLeast + ")," + above + ",\"\")";
            room = Double.isFinite(room) ? room : used - resource.atLeast();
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
                resource.available() > 0 && Double.isFinite(resource.available())
                        ? used / resource.available()
                        : Double.POSITIVE_INFINITY,
                Digits.WHOLE_PERCENT,
                Look.FIGURE);
        columns.endCheckedRow(columns.when("AND(" + capped + ",N(" + slackCell + ")<0)", "tooMuch", check));
    }

    /** The resource's own format, unless a limit far above any use would not fit it. */
    private static Digits fitting(Digits digits, double value) {
        return Math.abs(value) >= 1e7 || (digits == Digits.SCIENTIFIC && Math.abs(value) >= 1)
                ? Digits.of(value)
                : digits;
    }

    private String available(int i) {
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

    /** @param bySign whether the figure under Available is a floor too */
    private String atLeast(int i, boolean bySign) {
        Table table = cells.table(InputSheet.RESOURCES);
        return !bySign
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
