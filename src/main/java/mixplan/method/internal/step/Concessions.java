package mixplan.method.internal.step;

import java.util.ArrayList;
import java.util.List;
import mixplan.method.Priorities;
import mixplan.method.ScoredPlan;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.TieBreak;
import mixplan.method.internal.model.Floor;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Preference;
import mixplan.problem.Problem;
import mixplan.text.Text;

/** Step 6: the criteria optimised in order of priority, each then allowed to fall short by its concession. */
final class Concessions {
    private Concessions() {}

    static boolean isAsked(Problem problem) {
        return MainCriterion.byPriority(problem).size() >= 2;
    }

    /** Empty, with a warning, where a step has no plan. */
    static List<Priorities.Step> of(Optimiser optimiser, BestPlans best) {
        Problem problem = optimiser.problem();
        List<Integer> order = MainCriterion.byPriority(problem);
        List<Priorities.Step> steps = new ArrayList<>();
        List<Floor> floors = new ArrayList<>();
        for (int k : order) {
            Criterion criterion = problem.criteria().get(k);
            ScoredPlan plan = best.plans().get(k);
            if (!keeps(problem, plan, floors)) {
                Found found = TieBreak.solve(optimiser, Task.best(k).holding(floors), Need.ROUND);
                Point point = found.point();
                if (point == null) {
                    optimiser.warn(criterion
                            .source()
                            .note(
                                    Field.PRIORITY,
                                    Text.of(
                                            found.refuted() ? "method.concessionsNoValue" : "method.concessionsStop",
                                            criterion.name())));
                    return List.of();
                }
                plan = point.scored(problem, best.yardsticks(), best.proof(found));
            }
            double value = plan.criteria()[k];
            double level = value - criterion.goal().sign() * concession(criterion.preference(), value);
            floors.add(new Floor(k, level));
            steps.add(new Priorities.Step(k, plan, floors.size() == order.size() ? null : level));
        }
        return steps;
    }

    private static boolean keeps(Problem problem, ScoredPlan plan, List<Floor> floors) {
        return floors.stream().allMatch(floor -> floor.isKept(problem, plan.criteria()));
    }

    private static double concession(Preference preference, double value) {
        if (preference.concessionAmount() != null) {
            return preference.concessionAmount();
        }
        return preference.concession() == null ? 0 : preference.concession() * Math.abs(value);
    }
}
