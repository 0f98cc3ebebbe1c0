package mixplan.method.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.problem.internal.FirstAim;

/** Problems whose only criterion stands for some of the {@link FirstAim}s. */
public final class SoleAims {
    /** A unit of the last aim weighs so many times the most that a unit of anything adds to the criterion. */
    private static final double LAST_WEIGHT = 2;

    /** Each aim weighs so many times the next, as long as the first stays within a span of the last. */
    private static final double STEP = 8;

    private static final double SPAN = 1e4;

    private SoleAims() {}

    public static Problem alone(Problem problem, int aim) {
        return minimising(
                problem,
                problem.criteria().get(0),
                problem.program().aims().get(aim).term());
    }

    /** The aims from this one on, each weighing more than the next, and last the first criterion that is no ratio. */
    public static Problem weighted(Problem problem, int from) {
        List<FirstAim> aims = problem.program().aims();
        Optional<Criterion> criterion = problem.criteria().stream()
                .filter(each -> !each.expression().isRatio())
                .findFirst();
        Linear sum = criterion
                .map(each -> each.expression().numerator().times(-each.goal().sign()))
                .orElse(Linear.constant(0));
        Sparse amounts = sum.perUnit();
        double most = IntStream.range(0, amounts.size())
                .mapToDouble(e -> Math.abs(amounts.value(e)))
                .max()
                .orElse(1);
        double step = Math.min(STEP, Math.pow(SPAN, 1.0 / Math.max(1, aims.size() - 1 - from)));
        for (int k = from; k < aims.size(); k++) {
            sum = sum.plus(
                    LAST_WEIGHT * most * Math.pow(step, aims.size() - 1 - k),
                    aims.get(k).term());
        }
        return minimising(problem, criterion.orElse(problem.criteria().get(0)), sum);
    }

    /** @param named the criterion that an ending without a plan is laid at */
    private static Problem minimising(Problem problem, Criterion named, Linear term) {
        Criterion sole = new Criterion(
                named.name(),
                Goal.MIN,
                named.formula(),
                new Expression(term, null),
                "",
                named.preference(),
                named.source());
        return problem.judgedBy(sole);
    }
}
