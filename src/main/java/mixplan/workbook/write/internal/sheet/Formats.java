package mixplan.workbook.write.internal.sheet;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.method.Result;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.problem.Resource;
import mixplan.problem.Sparse;
import mixplan.report.Report;
import mixplan.report.internal.Contender;
import mixplan.spreadsheet.internal.xlsx.Digits;

/** One number format for each criterion and each resource, so that their figures line up on every sheet. */
public final class Formats {
    private final Report report;
    private final Problem problem;
    private final List<Digits> criteria;
    private final List<Digits> resources;

    public Formats(Report report) {
        this.report = report;
        Result result = report.result();
        problem = result.problem();
        List<ScoredPlan> plans = Stream.concat(
                        result.best().stream(), Contender.of(result).stream().map(Contender::plan))
                .toList();
        criteria = IntStream.range(0, problem.criteria().size())
                .mapToObj(k -> criterion(problem.criteria().get(k), largest(plans, plan -> plan.criteria()[k])))
                .toList();
        resources = IntStream.range(0, problem.resources().size())
                .mapToObj(i -> resource(i, largest(plans, plan -> plan.resources()[i])))
                .toList();
    }

    /** The criterion's own format, unless that would show this plan's small figure as 0. */
    public Digits criterion(int k, ScoredPlan plan) {
        double value = plan.criteria()[k];
        if (!criteria.get(k).hides(value) || report.isZero(plan, k)) {
            return criteria.get(k);
        }
        return problem.criteria().get(k).isPercentage() ? Digits.percent(value) : Digits.fractional(value);
    }

    /** The format of a criterion's best value. */
    public Digits best(int k) {
        return criterion(k, report.result().best().get(k));
    }

    /** The format of a level of a criterion that no plan need have, such as its target. */
    Digits level(int k, double level) {
        if (problem.criteria().get(k).isPercentage()) {
            return Digits.percent(level);
        }
        return isWhole(level) ? Digits.of(level) : Digits.fractional(level);
    }

    public Digits resource(int i) {
        return resources.get(i);
    }

    public Digits quantity(int product, double quantity) {
        return problem.products().get(product).whole() ? Digits.of(quantity) : Digits.fractional(quantity);
    }

    private Digits criterion(Criterion criterion, double size) {
        if (criterion.isPercentage()) {
            return Digits.percent(size);
        }
        if (criterion.expression().isRatio()) {
            return size >= 1 && size < 100 ? Digits.FOUR : Digits.fractional(size);
        }
        Linear term = criterion.expression().numerator();
        return isWhole(term.perUnit()) && isWhole(term.perSetup()) && isWhole(term.constant())
                ? Digits.of(size)
                : Digits.fractional(size);
    }

    private Digits resource(int index, double size) {
        Resource resource = problem.resources().get(index);
        boolean whole = isWhole(resource.use())
                && isWhole(report.ledger().limit(index, 0).term().perSetup())
                && isWhole(resource.available())
                && isWhole(resource.atLeast())
                && isWhole(resource.couldAdd());
        return whole ? Digits.of(size) : Digits.fractional(size);
    }

    private boolean isWhole(Sparse amounts) {
        return IntStream.range(0, amounts.size())
                .allMatch(e -> isWhole(amounts.value(e))
                        && problem.program().variable(amounts.index(e)).whole());
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }

    private static double largest(List<ScoredPlan> plans, ToDoubleFunction<ScoredPlan> figure) {
        return plans.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
