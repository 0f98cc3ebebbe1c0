package mixplan.method.internal.step;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.method.Priorities;
import mixplan.method.Proof;
import mixplan.method.ScoredPlan;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.TieBreak;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.text.Text;

/** Step 5: the first-priority criterion optimised with the targets as constraints. */
public final class MainCriterion {
    private MainCriterion() {}

    /** The criteria that have a priority, the first first. */
    public static List<Integer> byPriority(Problem problem) {
        return IntStream.range(0, problem.criteria().size())
                .boxed()
                .filter(k -> problem.criteria().get(k).preference().priority() != null)
                .sorted(Comparator.comparingDouble(k ->
                        requireNonNull(problem.criteria().get(k).preference().priority())))
                .toList();
    }

    public static boolean isAsked(Problem problem) {
        return !byPriority(problem).isEmpty() && Targets.exist(problem);
    }

    static Priorities.Main of(Optimiser optimiser, BestPlans best) {
        Problem problem = optimiser.problem();
        int main = byPriority(problem).get(0);
        Targets targets = new Targets(optimiser, best);
        ScoredPlan alone = best.plans().get(main);
        if (targets.areMet(alone.criteria())) {
            return new Priorities.Main(main, targets.levels(), alone);
        }
        Found found = TieBreak.solve(optimiser, Task.best(main).holding(targets.floors()), Need.ROUND);
        Point point = found.point();
        if (point != null) {
            return new Priorities.Main(
                    main, targets.levels(), point.scored(problem, best.yardsticks(), best.proof(found)));
        }
        if (!found.refuted() || !targets.explain()) {
            Criterion criterion = problem.criteria().get(main);
            optimiser.warn(criterion
                    .source()
                    .note(
                            Field.PRIORITY,
                            Text.of(
                                    "method.mainWithoutPlan." + (found.assumed() ? Proof.Kind.ASSUMED : found.status()),
                                    criterion.name())));
        }
        return new Priorities.Main(main, targets.levels(), null);
    }
}
