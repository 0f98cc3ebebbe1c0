package mixplan.method.internal.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Combination;
import mixplan.method.Proof;
import mixplan.method.ScoredPlan;
import mixplan.method.Yardstick;
import mixplan.method.internal.diagnosis.Conflict;
import mixplan.method.internal.diagnosis.Endings;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.Steps;
import mixplan.method.internal.effort.TieBreak;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.method.internal.model.TaskModel;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.NoResult;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.solver.Affine;
import mixplan.solver.Row;
import mixplan.solver.Status;
import mixplan.solver.Term;
import mixplan.text.Text;

/**
 * Step 1: the optimum of each criterion alone, and the yardsticks that the payoff table gives.
 *
 * @param plans by criterion
 */
public record BestPlans(List<ScoredPlan> plans, List<Yardstick> yardsticks) {
    static BestPlans find(Optimiser optimiser, Steps steps) throws NoResult {
        Problem problem = optimiser.problem();
        List<Criterion> criteria = problem.criteria();
        Map<Integer, Found> found = new TreeMap<>();
        // Ratios take longest, so they start first.
        steps.run(
                optimiser,
                IntStream.range(0, criteria.size())
                        .boxed()
                        .sorted(Comparator.comparing(
                                k -> !criteria.get(k).expression().isRatio()))
                        .map(k -> new Steps.Step<Found>(
                                Text.of("method.step.best", criteria.get(k).name()),
                                fork -> TieBreak.solve(fork, Task.best(k), Need.PLAN),
                                best -> found.put(k, best)))
                        .toList());
        List<Point> points = found.values().stream()
                .map(Found::point)
                .filter(Objects::nonNull)
                .toList();
        List<Found> best = new ArrayList<>();
        for (Map.Entry<Integer, Found> entry : found.entrySet()) {
            best.add(settle(optimiser, entry.getKey(), entry.getValue(), points));
        }
        List<Point> payoff =
                best.stream().map(each -> requireNonNull(each.point())).toList();
        List<Yardstick> yardsticks = IntStream.range(0, criteria.size())
                .mapToObj(k -> yardstick(optimiser, k, payoff))
                .toList();
        List<ScoredPlan> plans = new ArrayList<>();
        for (int k = 0; k < criteria.size(); k++) {
            plans.add(payoff.get(k).scored(problem, yardsticks, best.get(k).proof()));
            Plan plan = payoff.get(k).plan();
            boolean nothing =
                    problem.program().output().size() > 0 && problem.program().output(plan) == 0;
            // What is due is held already where there are first aims, and may well come from stock.
            if (nothing ? problem.program().aims().isEmpty() : isTrace(optimiser.models(), k, plan)) {
                Text text = Text.of(
                        nothing ? "method.makesNothing" : "method.makesTrace",
                        criteria.get(k).name());
                optimiser.warn(criteria.get(k).source().note(Field.CRITERION, text));
            }
        }
        return new BestPlans(plans, yardsticks);
    }

    /** The proof of a plan that is measured against these, or held to a share of them. */
    Proof proof(Found found) {
        return plans.stream()
                .map(ScoredPlan::proof)
                .filter(proof -> proof.kind() == Proof.Kind.ASSUMED)
                .findFirst()
                .orElseGet(found::proof);
    }

    /** The best plan of one criterion as a combination. */
    Combination alone(int criterion) {
        return new Combination(List.of(criterion), 0, null, false, plans.get(criterion));
    }

    /** Within the gap, another criterion's best plan may beat this one's; then it serves for both. */
    private static Found settle(Optimiser optimiser, int k, Found found, List<Point> points) throws NoResult {
        Problem problem = optimiser.problem();
        Task task = Task.best(k);
        Found best = found;
        for (Point point : points) {
            Point held = best.point();
            double worth = held == null ? Double.NEGATIVE_INFINITY : task.worth(problem, held);
            if (best.gap() > 0
                    && best.status() != Status.UNBOUNDED
                    && best.status() != Status.INFEASIBLE
                    && task.worth(problem, point) > worth) {
                best = best.at(point, task, problem);
            }
        }
        Point point = best.point();
        if (point == null) {
            throw ending(optimiser, problem.criteria().get(k), best);
        }
        if (chasesZero(optimiser.models(), k, point)) {
            throw Endings.atCriterion(
                    NoResult.Reason.UNBOUNDED,
                    "method.unboundedRatio",
                    problem,
                    problem.criteria().get(k));
        }
        return best;
    }

    /** Whether a ratio's continuous denominator has shrunk to the least that is allowed for. */
    static boolean isTrace(TaskModel models, int k, Plan plan) {
        Term term = models.term(k);
        Affine below = term.denominator();
        if (below == null || !models.canVanish(k)) {
            return false;
        }
        double value = below.at(models.formulation().values(plan));
        Row row = below.atLeast("", 0);
        boolean continuous = Arrays.stream(row.columns())
                .anyMatch(j -> !models.formulation().model().whole()[j]);
        return continuous
                && value <= 1.01 * term.leastDenominator()
                && Arrays.stream(row.values()).allMatch(rate -> value < 10 * Noise.TRACE * Math.abs(rate));
    }

    /** Whether the ratio is best only for that reason: no product's own ratio comes near it. */
    private static boolean chasesZero(TaskModel models, int k, Point point) {
        Term term = models.term(k);
        Affine below = term.denominator();
        if (below == null || !isTrace(models, k, point.plan())) {
            return false;
        }
        double steepest = Arrays.stream(below.atLeast("", 0).columns())
                .mapToDouble(j -> Math.abs(term.numerator().coefficients()[j] / below.coefficients()[j]))
                .max()
                .orElse(0);
        return term.at(models.formulation().values(point.plan())) > 2 * steepest;
    }

    static NoResult ending(Optimiser optimiser, Criterion criterion, Found found) {
        Problem problem = optimiser.problem();
        if (!found.settled()) {
            return Endings.withoutPlan(found.status(), problem);
        }
        boolean refuted =
                found.status() == Status.INFEASIBLE && !criterion.expression().isRatio();
        Found any = refuted ? found : optimiser.solve(Task.ANY_PLAN, Need.PLAN);
        if (any.status() == Status.INFEASIBLE
                && (any.refuted() || Conflict.isProven(problem.program(), optimiser.solver(), optimiser.end()))) {
            return Conflict.explain(problem, optimiser.solver(), optimiser.end());
        }
        if (found.assumed() && found.status() == Status.INFEASIBLE) {
            return Endings.needMax(
                    problem,
                    List.copyOf(optimiser.models().formulation().assumed().keySet()));
        }
        if (any.point() == null) {
            return Endings.withoutPlan(any.status(), problem);
        }
        return found.status() == Status.UNBOUNDED
                ? Endings.unbounded(
                        problem,
                        criterion,
                        optimiser
                                .models()
                                .formulation()
                                .variables(
                                        requireNonNull(found.answer().solution().values())))
                : Endings.atCriterion(NoResult.Reason.INVALID, "method.zeroDenominator", problem, criterion);
    }

    private static Yardstick yardstick(Optimiser optimiser, int k, List<Point> payoff) {
        Problem problem = optimiser.problem();
        Criterion criterion = problem.criteria().get(k);
        double best = payoff.get(k).values()[k];
        PayoffColumn column = PayoffColumn.of(
                criterion, problem.settings(), best, payoff.stream().mapToDouble(point -> point.values()[k]));
        double zero = Noise.ELIMINATION
                * criterion.expression().magnitude(payoff.get(k).plan());
        boolean byRange = problem.settings().deviationBase() == Settings.DeviationBase.RANGE;
        if (column.chosen() <= zero && payoff.size() > 1) {
            String key = column.other() <= zero ? "method.baseOne" : byRange ? "method.baseBest" : "method.baseRange";
            optimiser.warn(criterion.source().note(Field.CRITERION, Text.of(key, criterion.name())));
        }
        return column.yardstick(zero);
    }
}
