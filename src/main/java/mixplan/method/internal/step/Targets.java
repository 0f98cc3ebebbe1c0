package mixplan.method.internal.step;

import java.util.ArrayList;
import java.util.List;
import mixplan.method.Priorities;
import mixplan.method.Yardstick;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.model.Floor;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Preference;
import mixplan.problem.Problem;
import mixplan.text.Text;

/** The criteria's targets as floors, and the warnings where they cannot all hold. */
final class Targets {
    private final Optimiser optimiser;
    private final Problem problem;
    private final List<Floor> all = new ArrayList<>();

    Targets(Optimiser optimiser, BestPlans best) {
        this.optimiser = optimiser;
        problem = optimiser.problem();
        for (int k = 0; k < problem.criteria().size(); k++) {
            Preference preference = problem.criteria().get(k).preference();
            Yardstick yardstick = best.yardsticks().get(k);
            if (preference.target() != null) {
                all.add(new Floor(k, preference.target()));
            } else if (preference.targetShare() != null) {
                double allowance = (1 - preference.targetShare()) * Math.abs(yardstick.best());
                all.add(new Floor(k, yardstick.best() - yardstick.goal().sign() * allowance));
            }
        }
    }

    static boolean exist(Problem problem) {
        return problem.criteria().stream()
                .anyMatch(criterion -> criterion.preference().hasTarget());
    }

    List<Floor> floors() {
        return List.copyOf(all);
    }

    List<Priorities.Target> levels() {
        return all.stream()
                .map(floor -> new Priorities.Target(floor.criterion(), floor.level()))
                .toList();
    }

    boolean areMet(double[] values) {
        return all.stream().allMatch(floor -> floor.isKept(problem, values));
    }

    /** Warns of each set of targets in conflict, with how far each can get beside the others; false where none is. */
    boolean explain() {
        List<Floor> rest = new ArrayList<>(all);
        while (conflicts(rest)) {
            List<Floor> conflict = new ArrayList<>(rest);
            for (Floor floor : rest) {
                if (conflicts(without(conflict, floor))) {
                    conflict.remove(floor);
                }
            }
            conflict.forEach(floor -> warn(floor, without(conflict, floor)));
            rest.remove(conflict.get(conflict.size() - 1));
        }
        return rest.size() < all.size();
    }

    private static List<Floor> without(List<Floor> floors, Floor one) {
        return floors.stream().filter(floor -> !floor.equals(one)).toList();
    }

    private boolean conflicts(List<Floor> floors) {
        return !floors.isEmpty()
                && optimiser.solve(Task.ANY_PLAN.holding(floors), Need.ROUND).refuted();
    }

    private void warn(Floor floor, List<Floor> others) {
        Criterion criterion = problem.criteria().get(floor.criterion());
        Point nearest = optimiser
                .solve(Task.best(floor.criterion()).holding(others), Need.ROUND)
                .point();
        Object reachable = criterion.shown(nearest == null ? Double.NaN : nearest.values()[floor.criterion()]);
        List<Text> names = others.stream()
                .map(other -> Text.of(
                        "method.quoted",
                        problem.criteria().get(other.criterion()).name()))
                .toList();
        Text text = others.isEmpty()
                ? Text.of("method.targetOutOfReach", criterion.name(), criterion.shown(floor.level()), reachable)
                : Text.of("method.targetsConflict", criterion.name(), criterion.shown(floor.level()), reachable, names);
        optimiser.warn(criterion
                .source()
                .note(criterion.preference().target() == null ? Field.TARGET_SHARE : Field.TARGET, text));
    }
}
