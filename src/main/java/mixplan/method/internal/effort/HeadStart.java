package mixplan.method.internal.effort;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mixplan.method.internal.model.Floor;
import mixplan.method.internal.model.Task;
import mixplan.problem.Plan;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.solver.Relaxed;
import org.jspecify.annotations.Nullable;

/** What an earlier job on a like problem has left: its plans, and the bases of its relaxations. It gathers this job's too. */
public final class HeadStart {
    /** A smaller relaxation is solved from nothing about as soon. */
    private static final int LARGE = 1000;

    private final List<Plan> plans;
    private final Map<String, Relaxed> given;
    private final Map<String, Relaxed> found;

    /** @param plans with the problem's variables, though they may break its limits */
    public HeadStart(List<Plan> plans, Map<String, Relaxed> bases) {
        this(plans, bases, new ConcurrentHashMap<>());
    }

    private HeadStart(List<Plan> plans, Map<String, Relaxed> given, Map<String, Relaxed> found) {
        this.plans = plans;
        this.given = given;
        this.found = found;
    }

    /** With other plans. Both gather the same bases. */
    public HeadStart from(List<Plan> others) {
        return new HeadStart(others, given, found);
    }

    /** Where it has no plans, with the lots of the program's previous plan, if there is one. */
    public HeadStart orPrevious(Program program) {
        if (!plans.isEmpty() || program.cycle().previous().isEmpty()) {
            return this;
        }
        double[] lots = new double[program.size()];
        Origin before = null;
        for (int j = 0; j < lots.length; j++) {
            Origin origin = program.variable(j).origin();
            boolean firstRoute = origin.role() == Role.ROUTE
                    && (before == null
                            || before.role() != Role.ROUTE
                            || !before.item().equals(origin.item())
                            || !before.period().equals(origin.period()));
            double was = origin.role() == Role.MADE || firstRoute
                    ? program.cycle().was(origin.item().index(), origin.period().index())
                    : 0;
            lots[j] = Double.isNaN(was) ? 0 : was;
            before = origin;
        }
        return from(List.of(Derived.all(program, lots)));
    }

    public static HeadStart none() {
        return new HeadStart(List.of(), Map.of());
    }

    public List<Plan> plans() {
        return plans;
    }

    /** Whether there are bases to start from, or in the weekly cycle a plan that has only to be mended. */
    public boolean isWarmFor(Program program) {
        return !given.isEmpty()
                || !program.cycle().previous().isEmpty()
                || (program.cycle().booked() && !plans.isEmpty());
    }

    /** This job's bases, by the kind of task. */
    public Map<String, Relaxed> found() {
        return Map.copyOf(found);
    }

    /** The same for a task on a changed problem, whose yardsticks and floors have moved. */
    private static String kind(Task task) {
        return task.criteria()
                + (task.isDeviation() ? " least worst " : " best ")
                + task.floors().stream().map(Floor::criterion).toList();
    }

    @Nullable
    Relaxed basis(Task task) {
        return task.around() == null ? given.get(kind(task)) : null;
    }

    void keep(Task task, Relaxed root) {
        if (task.around() == null && root.rowNames().size() >= LARGE) {
            found.putIfAbsent(kind(task), root);
        }
    }
}
