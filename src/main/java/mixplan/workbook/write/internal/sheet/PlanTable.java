package mixplan.workbook.write.internal.sheet;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;

/** Plans side by side, a column each, after the name, the unit and a column of values to compare them with. */
public final class PlanTable {
    /** The column of the first plan. */
    static final int FIRST = 3;

    private final SheetCursor grid;
    private final Report report;
    private final Problem problem;
    private final Formats formats;
    private final List<ScoredPlan> plans;

    PlanTable(SheetCursor grid, Report report, Formats formats, List<ScoredPlan> plans) {
        this.grid = grid;
        this.report = report;
        this.problem = report.problem();
        this.formats = formats;
        this.plans = plans;
    }

    /** A criterion's unit with its goal, such as "EUR, more is better". */
    public static String unitAndGoal(SheetCursor grid, Criterion criterion) {
        return (criterion.unit().isEmpty() ? "" : criterion.unit() + ", ") + grid.say("book.goal." + criterion.goal());
    }

    void header(String name, String comparedWith, List<String> titles) {
        grid.text(name, Look.HEADER).text(grid.say(Field.UNIT.title()), Look.HEADER);
        grid.text(comparedWith, Look.FIGURE_HEADER);
        titles.forEach(title -> grid.text(title, Look.FIGURE_HEADER));
        grid.endRow();
    }

    /** The header of a table that fills its sheet, and so stays in view. */
    void keptHeader(List<String> titles) {
        int row = grid.row();
        grid.page(page -> page.keepHeader(row));
        header(grid.say(Field.CRITERION.title()), grid.say("book.best"), titles);
    }

    void band(String key) {
        grid.text(grid.say(key), Look.BAND)
                .blanksTo(FIRST + plans.size(), Look.BAND)
                .endRow();
    }

    /** Every criterion beside its best, then the worst deviation. */
    void criteria(BiPredicate<Integer, Integer> planPursues) {
        for (int k = 0; k < problem.criteria().size(); k++) {
            Criterion criterion = problem.criteria().get(k);
            grid.text(criterion.name(), Look.TEXT).text(unitAndGoal(grid, criterion), Look.QUIET_TEXT);
            grid.number(report.result().yardsticks().get(k).best(), formats.best(k), Look.QUIET_FIGURE);
            for (int p = 0; p < plans.size(); p++) {
                Look look = planPursues.test(p, k) ? Look.KEY_FIGURE : Look.FIGURE;
                grid.number(plans.get(p).criteria()[k], formats.criterion(k, plans.get(p)), look);
            }
            grid.endRow();
        }
        shares(grid.say("book.worst"), p -> plans.get(p).worstDeviation());
    }

    /** A row of percentages by plan, blank where one is NaN. */
    void shares(String label, IntToDoubleFunction share) {
        grid.text(label, Look.TEXT).blanksTo(FIRST, Look.TEXT);
        for (int p = 0; p < plans.size(); p++) {
            double value = share.applyAsDouble(p);
            if (Double.isNaN(value)) {
                grid.blank(Look.FIGURE);
            } else {
                grid.number(value, Digits.PERCENT, Look.FIGURE);
            }
        }
        grid.endRow();
    }

    /** A row of words by plan, left out where no plan has any. */
    void remarks(String key, Look look, IntFunction<String> remark) {
        List<String> remarks = IntStream.range(0, plans.size()).mapToObj(remark).toList();
        if (remarks.stream().anyMatch(text -> !text.isEmpty())) {
            grid.text(grid.say(key), Look.TEXT).blanksTo(FIRST, Look.TEXT);
            remarks.forEach(text -> grid.text(text, look));
            grid.endRow();
        }
    }

    void proofs() {
        remarks("book.proof", Look.REMARK, p -> report.proofLabel(plans.get(p)));
    }

    void quantities(IntStream products) {
        band("book.quantities");
        products.forEach(j -> {
            Product product = problem.products().get(j);
            grid.text(product.name(), Look.TEXT)
                    .text(product.unit(), Look.QUIET_TEXT)
                    .blank(Look.TEXT);
            for (ScoredPlan plan : plans) {
                double quantity = report.ledger().made(plan.plan(), j);
                grid.number(quantity, formats.quantity(j, quantity), Look.FIGURE);
            }
            grid.endRow();
        });
    }

    void resources() {
        if (!problem.resources().isEmpty()) {
            band("book.use");
        }
        for (int i = 0; i < problem.resources().size(); i++) {
            Resource resource = problem.resources().get(i);
            grid.text(resource.name(), Look.TEXT)
                    .text(resource.unit(), Look.QUIET_TEXT)
                    .blank(Look.TEXT);
            for (ScoredPlan plan : plans) {
                grid.number(plan.resources()[i], formats.resource(i), Look.FIGURE);
            }
            grid.endRow();
        }
    }
}
