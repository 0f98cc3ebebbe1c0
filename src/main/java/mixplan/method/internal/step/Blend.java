package mixplan.method.internal.step;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Combination;
import mixplan.method.Proof;
import mixplan.method.ScoredPlan;
import mixplan.method.internal.diagnosis.Endings;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.TieBreak;
import mixplan.method.internal.model.Formulation;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.NoResult;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Variable;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.solver.Term;
import mixplan.solver.Tolerance;

/**
 * Step 2, the paper's compromise. Weights f >= 0 with sum 1 over the best plans of some criteria minimise e, the
 * largest deviation of the f-weighted payoff values. The plan is the f-weighted quantities, rounded half up; where that
 * breaks a limit it is repaired.
 */
final class Blend {
    /** The few small relaxations of the weights run even once the job's time is up. */
    private static final double SECONDS = 10;

    private Blend() {}

    static Combination of(Optimiser optimiser, BestPlans best, List<Integer> criteria) throws NoResult {
        Problem problem = optimiser.problem();
        List<ScoredPlan> plans = criteria.stream().map(best.plans()::get).toList();
        double[] weights = weights(optimiser, plans, criteria);
        double e = criteria.stream()
                .mapToDouble(k -> -merit(plans, k).at(weights))
                .max()
                .orElseThrow();
        double[] blended = new double[problem.program().size()];
        double[] rounded = new double[blended.length];
        for (int j = 0; j < blended.length; j++) {
            Variable variable = problem.program().variable(j);
            blended[j] = quantity(plans, weights, j, variable);
            rounded[j] = variable.step() > 0
                    ? variable.ofSteps(Math.floor(variable.inSteps(blended[j]) + 0.5 + Noise.WHOLE_COUNT))
                    : blended[j];
        }
        Plan plan = Derived.all(problem.program(), rounded);
        boolean breaks = !problem.allows(plan);
        ScoredPlan scored = breaks
                ? repair(optimiser, best, criteria, blended)
                : Point.of(problem, plan).scored(problem, best.yardsticks(), Proof.BLEND);
        optimiser.offer(Point.of(scored));
        return new Combination(
                criteria, Math.max(0, e), Arrays.stream(weights).boxed().toList(), breaks, scored);
    }

    private static double quantity(List<ScoredPlan> plans, double[] weights, int j, Variable variable) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < weights.length; p++) {
            double quantity = plans.get(p).plan().quantity(j);
            sum += weights[p] * quantity;
            least = weights[p] > 0 ? Math.min(least, quantity) : least;
            most = weights[p] > 0 ? Math.max(most, quantity) : most;
        }
        double count = variable.step() > 0 ? sum / variable.step() : Double.NaN;
        return Math.abs(count - Math.rint(count)) <= Noise.WHOLE_COUNT
                ? variable.ofSteps(Math.rint(count))
                : Math.max(least, Math.min(most, sum));
    }

    /** The weighted deviation of criterion k over the weights, negated so that more is better. */
    private static Affine merit(List<ScoredPlan> plans, int k) {
        return new Affine(
                plans.stream().mapToDouble(plan -> -plan.deviations()[k]).toArray(), 0);
    }

    private static double[] weights(Optimiser optimiser, List<ScoredPlan> plans, List<Integer> criteria)
            throws NoResult {
        int count = plans.size();
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        // Of equal plans, the first takes the weight.
        double[] upper = new double[count];
        Arrays.setAll(
                upper,
                p -> plans.subList(0, p).stream()
                                .anyMatch(earlier ->
                                        earlier.plan().sameAs(plans.get(p).plan()))
                        ? 0
                        : 1);
        Model model = new Model(List.of(Row.of("sum", ones, 1, 1)), new double[count], upper, new boolean[count]);
        Deadline deadline = Deadline.in(SECONDS);
        Effort effort = Effort.quick(SECONDS, deadline);
        int start = IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(p -> plans.get(p).worstDeviation(criteria)))
                .orElseThrow();
        // Deviations from a best value near 0 run into billions, and are brought to a size that an engine can take.
        double scale = Math.max(1, plans.get(start).worstDeviation(criteria));
        List<Term> aims = criteria.stream()
                .map(k -> Term.linear(merit(plans, k).times(1 / scale)))
                .toList();
        double[] weights = new double[count];
        weights[start] = 1;
        for (int next = 0; next <= optimiser.problem().criteria().size(); next++) {
            Solver.Answer answer = optimiser.solver().maximise(model, aims, Tolerance.EXACT, weights, null, effort);
            Solution found = answer.solution();
            if (next == 0
                    && !(Double.isFinite(found.bound())
                            && found.bound() - found.value() <= Noise.BETWEEN_SOLVES * (1 + Math.abs(found.bound())))) {
                throw Endings.withoutPlan(Status.FAILED, optimiser.problem());
            }
            if (found.values() == null) {
                break;
            }
            weights = found.values();
            if (answer.unique() || next == optimiser.problem().criteria().size()) {
                break;
            }
            double level = found.value() - Noise.WHOLE_VALUE * (1 + Math.abs(found.value()));
            for (Term aim : aims) {
                model = model.plusRows(List.of(aim.numerator().atLeast("held " + model.height(), level)));
            }
            aims = List.of(Term.linear(merit(plans, next)));
        }
        double[] kept = Arrays.stream(weights)
                .map(weight -> weight < Noise.WHOLE_VALUE ? 0 : weight)
                .toArray();
        double sum = Arrays.stream(kept).sum();
        return Arrays.stream(kept)
                .map(weight -> Formulation.plain(weight / sum))
                .toArray();
    }

    /** The least worst deviation among the plans that round each quantity up or down; failing that, among all plans. */
    private static ScoredPlan repair(Optimiser optimiser, BestPlans best, List<Integer> criteria, double[] blended) {
        Found found = TieBreak.solve(
                optimiser, Task.leastWorst(criteria, best.yardsticks()).rounding(blended), Need.ROUND);
        Point point = found.point();
        if (point == null) {
            return ExactCompromise.of(optimiser, best, criteria);
        }
        Proof proof = found.status() == Status.OPTIMAL ? new Proof(Proof.Kind.BLEND, found.gap()) : found.proof();
        return point.scored(optimiser.problem(), best.yardsticks(), proof);
    }
}
