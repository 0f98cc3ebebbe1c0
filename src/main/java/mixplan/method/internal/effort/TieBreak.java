package mixplan.method.internal.effort;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.solver.Status;
import mixplan.solver.internal.structure.Face;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Solves a task and breaks its ties by the criteria, one after another. After an exact optimum each criterion is
 * optimised with all before it held. After one that is only within the gap, plans of equal worth cannot be told from
 * slightly better ones, so ties are sought only where the relaxation has them, and taken where they gain more than the
 * gap. Last, the plan that makes least wins: among all that tie after an exact optimum, and otherwise among those that
 * differ only in what no criterion counts. With a previous plan, the nearest to that wins among all that are as good.
 */
public final class TieBreak {
    /** Among more products than this, a gap that shows as 0 is only too small to tell from rounding. */
    private static final int EXACT_UP_TO = 1000;

    private final Optimiser optimiser;
    private final Problem problem;
    private final Task task;
    private final Found found;
    private final double allowed;
    private final Need stageNeed;
    private final boolean glancing;

    /** The last stage, the plan that it leaves, and what the next must hold. */
    private Found stage;

    private Point point;
    private Task held;
    private @Nullable Face face;

    private TieBreak(Optimiser optimiser, Task task, Need need, Found found) {
        this.optimiser = optimiser;
        this.task = task;
        this.found = found;
        problem = optimiser.problem();
        allowed = need == Need.EXACT ? 0 : problem.settings().gap();
        stageNeed = need == Need.EXACT ? need : allowed == 0 && need != Need.LIGHT ? Need.ROUND : Need.LIGHT;
        glancing = need.isOneTry();
        stage = found;
        point = requireNonNull(found.point());
        held = task;
    }

    /** Ties go by sheet order. */
    public static Found solve(Optimiser optimiser, Task task, Need need) {
        return solve(optimiser, task, need, -1);
    }

    /** @param first the criterion that comes before the others, or -1 */
    public static Found solve(Optimiser optimiser, Task task, Need need, int first) {
        List<Integer> order = order(optimiser.problem(), task, first);
        if (!order.isEmpty()) {
            optimiser.lookAhead(task, order.get(0));
        }
        Found found = optimiser.solve(task, need);
        return found.point() == null ? found : new TieBreak(optimiser, task, need, found).breakTies(order);
    }

    private Found breakTies(List<Integer> order) {
        hold(task);
        for (int k : order) {
            if (mayTie()) {
                prefer(k);
            }
        }
        boolean calming = !problem.program().cycle().previous().isEmpty();
        if (!stage.answer().unique() && (isExact() || calming)) {
            makeLess(
                    held.makingLeast(),
                    face,
                    calming && isExact() && stageNeed == Need.LIGHT && !glancing ? Need.ROUND : lastNeed());
        }
        if (optimiser.models().makesUncounted(point.plan()) && task.around() == null) {
            makeLess(Task.ANY_PLAN.rounding(point.plan().toArray()).makingLeast(), null, lastNeed());
        }
        return found.at(point, task, problem);
    }

    private static List<Integer> order(Problem problem, Task task, int first) {
        return IntStream.concat(
                        IntStream.of(first),
                        IntStream.range(0, problem.criteria().size()))
                .distinct()
                .boxed()
                .filter(k -> k >= 0 && (task.isDeviation() || !task.criteria().contains(k)))
                .toList();
    }

    private void prefer(int criterion) {
        Task next = held.aimingAt(criterion);
        Found tried = optimiser.breakTie(next, tieNeed(), face);
        if (!tried.settled() && (tried.status() == Status.FAILED || (allowed == 0 && found.gap() == 0))) {
            optimiser.warn(Note.of(Text.of("method.tiesLeft")));
        }
        Point candidate = tried.point();
        if (candidate != null) {
            double worth = next.worth(problem, point);
            double needed = stage.gap() > 0 && Double.isFinite(worth) ? allowed * Math.abs(worth) : 0;
            if (next.worth(problem, candidate) > worth + needed) {
                take(candidate);
            }
            stage = tried.at(point, next, problem);
            hold(next);
        }
    }

    /** After an optimum that is not exact, a tie is sought among plans that are only about as good, and is never proven. */
    private Need tieNeed() {
        return stage.gap() == 0 || stageNeed == Need.EXACT ? exactNeed() : Need.GLANCE;
    }

    private Need exactNeed() {
        return stageNeed == Need.ROUND && stage.round().isAfter(Round.QUICK) ? Need.ROUND_AT_ONCE : stageNeed;
    }

    private Need lastNeed() {
        return stageNeed == Need.EXACT ? Need.LIGHT : exactNeed();
    }

    private void makeLess(Task least, @Nullable Face within, Need need) {
        Sparse counted = problem.program().outputAndWaste();
        double output = point.plan().total(counted);

        Point candidate = output > 0 ? optimiser.breakTie(least, need, within).point() : null;
        if (candidate != null && candidate.plan().total(counted) < (1 - Noise.BETWEEN_SOLVES) * output) {
            take(candidate);
        }
    }

    /** A tie is never won at the cost of the step's own proof, nor by using up the tolerance on an exact optimum. */
    private void take(Point candidate) {
        Point own = requireNonNull(found.point());
        double loss = task.worth(problem, own) - task.worth(problem, candidate);
        boolean ties = found.gap() > 0
                || loss
                        <= Noise.WITHIN_SIMPLEX
                                * Math.max(task.magnitude(problem, own), task.magnitude(problem, candidate));
        if (ties
                && (found.status() != Status.OPTIMAL
                        || found.at(candidate, task, problem).status() == Status.OPTIMAL)) {
            point = candidate;
        }
    }

    private boolean isExact() {
        return stage.gap() == 0 && (allowed == 0 || problem.program().size() <= EXACT_UP_TO);
    }

    private boolean mayTie() {
        boolean relaxed = stage.answer().solution().root() != null;
        return !stage.answer().unique()
                && (isExact() || (relaxed && stage.answer().ties()));
    }

    /** Holds the stage's aim from now on. Where its optimum is not exact, half of the gap that is free may go to a tie. */
    private void hold(Task aim) {
        double worth = aim.worth(problem, point);
        double free = stage.gap() > 0
                ? aim.tolerance(Math.max(0, allowed - stage.gap()) / 2).margin(worth)
                : 0;
        held = aim.holding(aim.floorsAt(problem, worth - free));
        Face optima = stage.answer().face();
        if (optima != null
                && stage.gap() == 0
                && optimiser.models().optional(aim).isEmpty()) {
            face = optima;
        }
    }
}
