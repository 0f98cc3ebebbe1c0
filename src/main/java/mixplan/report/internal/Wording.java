package mixplan.report.internal;

import java.util.List;
import java.util.stream.Collectors;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.text.Percent;
import mixplan.text.Text;

/** Pieces that several kinds of sentence share. */
public final class Wording {
    /** The most names that one sentence lists. */
    private static final int LISTED = 6;

    public static final int LISTED_IN_FULL = 20;

    /** Decimals only clutter a figure of this size. */
    private static final double NO_DECIMALS = 1e7;

    /** The full set of more criteria than this is not named one by one. */
    private static final int SPELT_OUT = 4;

    private Wording() {}

    public static Text combination(Problem problem, List<Integer> criteria) {
        if (criteria.size() > SPELT_OUT && criteria.size() == problem.criteria().size()) {
            return Text.of("report.allCriteria");
        }
        return Text.of(
                "report.plain",
                criteria.stream().map(k -> problem.criteria().get(k).name()).collect(Collectors.joining(" + ")));
    }

    public static Text amount(double value, String unit) {
        return inFull(Math.abs(value) >= NO_DECIMALS ? Math.rint(value) : value, unit);
    }

    /** The same with its decimals, however large it is. */
    public static Text inFull(double value, String unit) {
        return unit.isEmpty() || Double.isNaN(value)
                ? Text.of("report.plain", value)
                : Text.of("report.pair", value, unit);
    }

    /** A criterion's value in a plan, or 0 where it is only what rounding leaves of terms that cancel. */
    public static double figure(Problem problem, ScoredPlan plan, int k) {
        Linear term = problem.criteria().get(k).expression().numerator();
        double size = term.magnitude(plan.plan());
        double value = plan.criteria()[k];
        return !Double.isNaN(value) && Math.abs(term.at(plan.plan())) <= Noise.ELIMINATION * size ? 0 : value;
    }

    public static Text value(Problem problem, ScoredPlan plan, int k) {
        return value(problem.criteria().get(k), figure(problem, plan, k));
    }

    public static Text value(Criterion criterion, double value) {
        return criterion.isPercentage() && !Double.isNaN(value)
                ? Text.of("report.plain", new Percent(value))
                : amount(value, criterion.unit());
    }

    /** The size of a change in a criterion; that of a percentage is in points. */
    public static Text change(Criterion criterion, double change) {
        return criterion.isPercentage() ? points(Math.abs(change)) : amount(Math.abs(change), criterion.unit());
    }

    public static Text points(double fraction) {
        return Text.of("report.points", fraction >= 0.01 ? Math.rint(1e4 * fraction) / 100 : 100 * fraction);
    }

    /** The first few items, then a count of the rest. Semicolons part them, as figures and names hold commas. */
    public static Text few(List<?> items) {
        return firstOf(items.subList(0, Math.min(LISTED, items.size())), items.size());
    }

    /** The same for a list that is an answer in itself, and is cut only where it would flood a screen. */
    public static Text all(List<?> items) {
        return firstOf(items.subList(0, Math.min(LISTED_IN_FULL, items.size())), items.size());
    }

    /** These items, then how many more there are of so many in all. */
    public static Text firstOf(List<?> first, int count) {
        Text list = Text.of("report.plain", first.get(0));
        for (Object item : first.subList(1, first.size())) {
            list = Text.of("report.list", list, item);
        }
        return count > first.size() ? Text.of("report.andMore", list, count - first.size()) : list;
    }
}
