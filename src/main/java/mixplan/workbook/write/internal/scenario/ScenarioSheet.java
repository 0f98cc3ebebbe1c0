package mixplan.workbook.write.internal.scenario;

import java.util.List;
import java.util.stream.Stream;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;
import mixplan.report.Report;
import mixplan.report.internal.Blends;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.Input;
import mixplan.workbook.write.internal.sheet.Formats;

/** One scenario in full. Its quantities are there to be typed over: every other figure of the plan is a formula. */
public final class ScenarioSheet {
    /** A longer list of products goes below the resources and rules, which would else be out of sight. */
    private static final int SHORT_LIST = 40;

    private final Report report;
    private final SheetPlan shown;
    private final Problem problem;
    private final Formats formats;
    private final CalculationSheet calculation;
    private final ProductLines lines;

    /** Where each table's first row of figures is. */
    private record Rows(int products, int resources, int rules) {}

    public ScenarioSheet(Input input, Report report, SheetPlan shown, Formats formats, CalculationSheet calculation) {
        this.report = report;
        this.shown = shown;
        this.problem = shown.problem();
        this.formats = formats;
        this.calculation = calculation;
        lines = new ProductLines(input.problem(), report.ledger(), calculation.cells());
    }

    public OutputSheet sheet() {
        return new OutputSheet(
                shown.heading().tab(),
                OutputSheet.Role.REPORT,
                shown.heading().colour(),
                report.ledger().hasPeriods()
                        ? new MasterSchedule(report, shown, formats, calculation, lines)::fill
                        : this::fill);
    }

    private void fill(SheetCursor grid) {
        Ledger ledger = report.ledger();
        InputCells cells = calculation.cells();
        List<String> details = LimitTables.details(problem, ledger);
        ScenarioColumns columns = new ScenarioColumns(
                grid,
                shown,
                Math.max(ProductRows.bounds(cells, ledger).size() + (Blends.isBlend(problem) ? 1 : 0), details.size()));
        PlanHead head = new PlanHead(
                grid,
                report,
                shown,
                formats,
                columns,
                Stream.concat(shown.heading().sentences().stream(), report.delivery(shown.plan()).stream())
                        .toList(),
                scrolls());
        Rows rows = rows(head.end() + PlanHead.ABOVE_TABLE);
        TableBlock ofProducts = new TableBlock(
                rows.products(), lines.size(), lines.isPlain(), lines::of, (role, period) -> ScenarioColumns.PLAN);
        TableBlock ofResources = new TableBlock(
                rows.resources(),
                problem.resources().size(),
                /* plain= */ true,
                (role, resource) -> ledger.has(role) ? resource : -1,
                (role, period) -> LimitTables.column(role, details, columns));
        LiveSums sums = new LiveSums(shown.plan().plan(), ledger, calculation, lines, ofProducts, ofResources);
        LiveFormulas live =
                new LiveFormulas(sums, null, cells, shown.plan(), head.criteriaRow(), grid.say("names.notAvailable"));
        LimitTables limits = new LimitTables(grid, cells, shown, formats, columns, live);
        ProductRows products = new ProductRows(grid, shown, formats, columns, cells, sums);

        head.status(broken(rows, columns), calculation.moved(ofProducts, ofResources));
        if (scrolls()) {
            columns.keptHeader();
        } else {
            grid.page(page -> page.frozenRows = 2);
        }
        head.wordsAndCriteria(live);
        if (productsFirst()) {
            products.write(lines, ledger);
        }
        limits.resources(sums, ledger);
        limits.rules();
        if (!productsFirst()) {
            products.write(lines, ledger);
            grid.page(page -> page.printedHeader = rows.products() - 1);
        }
    }

    /** Whether the tables are so long that their own headers go out of sight. */
    private boolean scrolls() {
        return lines.size() + problem.resources().size() > SHORT_LIST;
    }

    private boolean productsFirst() {
        return lines.size() <= SHORT_LIST;
    }

    private Rows rows(int next) {
        int resources = next + (productsFirst() ? lines.size() + PlanHead.ABOVE_TABLE : 0);
        int rules = resources + height(problem.resources());
        return new Rows(productsFirst() ? next : rules + height(problem.rules()), resources, rules);
    }

    private static int height(List<?> table) {
        return table.isEmpty() ? 0 : table.size() + PlanHead.ABOVE_TABLE;
    }

    private String broken(Rows rows, ScenarioColumns columns) {
        int last = Math.max(
                rows.products() + lines.size(), rows.rules() + problem.rules().size());
        int first = Math.min(rows.products(), rows.resources());
        int limits = lines.size() + problem.resources().size() + problem.rules().size();
        return "(" + limits + "-COUNTIF(" + Addresses.down(columns.check(), first, last - first) + "," + columns.kept()
                + "))";
    }
}
