package mixplan.method.internal.step;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.HeadStart;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.OpenGaps;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.Policy;
import mixplan.method.internal.effort.Round;
import mixplan.method.internal.effort.Rounds;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.method.internal.model.TaskModel;
import mixplan.problem.NoResult;
import mixplan.problem.Plan;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Solver;

/** The search for the best plan by a problem's only criterion, with no ties broken. Each call goes on from the one before. */
final class SoleSearch {
    private final Optimiser optimiser;
    private final Rounds rounds;
    private final Model model;

    private record Outcome(Found found, OpenGaps openGaps) implements Rounds.Gapped {}

    /** @param mendable plans that may break its limits, for a sketch to start from */
    SoleSearch(TaskModel models, Solver solver, Policy policy, List<Plan> mendable) {
        rounds = new Rounds(policy);
        optimiser = new Optimiser(models, solver, rounds, new HeadStart(mendable, Map.of()), false);
        model = models.formulation().model();
    }

    /** Makes plans known that keep its limits. */
    SoleSearch from(List<Plan> plans) {
        plans.forEach(plan -> optimiser.offer(Point.of(optimiser.problem(), plan)));
        return this;
    }

    Optional<Plan> sketch() throws NoResult {
        return rounds.sketch(round -> solve(), () -> false)
                .map(outcome -> outcome.found().point())
                .map(Point::plan);
    }

    /**
     * @param each takes the best plan of every round
     * @throws NoResult where there is no plan, or none is found
     */
    Found run(Round last, Deadline end, Consumer<Plan> each) throws NoResult {
        Rounds.Pass<Outcome> pass = round -> {
            Outcome outcome = solve();
            Point point = outcome.found().point();
            if (point == null) {
                throw BestPlans.ending(optimiser, optimiser.problem().criteria().get(0), outcome.found());
            }
            each.accept(point.plan());
            return outcome;
        };
        return rounds.run(rounds.policy().first(model), last, end, false, pass, null)
                .found();
    }

    private Outcome solve() {
        return new Outcome(optimiser.solve(Task.best(0), Need.PLAN), optimiser.takeOpenGaps());
    }
}
