package mixplan.method.internal.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Curve;
import mixplan.method.Proof;
import mixplan.method.ScoredPlan;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.TieBreak;
import mixplan.method.internal.model.Floor;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Step 9: the plans that trade one criterion against another, by the epsilon-constraint method. The first criterion is
 * optimised while the second is held at ever better levels: evenly spaced, or for the whole front just past the last
 * point.
 */
public final class TradeOffs {
    /** Past this many criteria, only the first is paired with each other one. */
    private static final int MOST_FOR_ALL_PAIRS = 4;

    /** What {@code all} comes to where quantities are continuous and the front has no end of points. */
    private static final int CONTINUOUS_POINTS = 101;

    /** Keeps a whole front's plans within some tens of megabytes, and its sheet readable. */
    private static final int MOST_POINTS = 2000;

    private static final double MOST_QUANTITIES = 4e6;

    /** A point gets more than one short try only where its gap is within this many times the setting. */
    private static final double NEARLY = 3;

    private final Optimiser optimiser;
    private final Problem problem;
    private final BestPlans best;
    private final int first;
    private final int second;
    private final List<ScoredPlan> points = new ArrayList<>();
    private final boolean wholeFront;
    private boolean complete = true;

    private TradeOffs(Optimiser optimiser, BestPlans best, List<Integer> pair) {
        this.optimiser = optimiser;
        this.best = best;
        problem = optimiser.problem();
        first = pair.get(0);
        second = pair.get(1);
        wholeFront = problem.settings().curvePoints() == Settings.ALL_POINTS
                && !optimiser.models().formulation().model().hasFree(false);
    }

    public static List<List<Integer>> pairs(Problem problem) {
        int criteria = problem.criteria().size();
        return Combinations.sets(criteria).stream()
                .filter(set -> problem.settings().curvePoints() > 0
                        && set.size() == 2
                        && (criteria <= MOST_FOR_ALL_PAIRS || set.get(0) == 0))
                .toList();
    }

    public static Curve of(Optimiser optimiser, BestPlans best, List<Integer> pair) {
        return new TradeOffs(optimiser, best, pair).sweep();
    }

    private Curve sweep() {
        Point start = add(Task.best(first), second);
        if (wholeFront) {
            listAll(start);
        } else {
            Point end = add(Task.best(second), first);
            if (start != null && end != null) {
                space(start, end);
            }
        }
        Comparator<ScoredPlan> order = Comparator.comparingDouble((ScoredPlan plan) -> -worth(first, plan.criteria()))
                .thenComparingDouble(plan -> -worth(second, plan.criteria()));
        List<ScoredPlan> front = new ArrayList<>();
        for (ScoredPlan plan : points.stream().sorted(order).toList()) {
            double last = front.isEmpty()
                    ? Double.NEGATIVE_INFINITY
                    : past(worth(second, front.get(front.size() - 1).criteria()));
            if (worth(second, plan.criteria()) >= last) {
                front.add(plan);
            }
        }
        return new Curve(first, second, complete, front);
    }

    private double worth(int criterion, double[] values) {
        return problem.criteria().get(criterion).goal().sign() * values[criterion];
    }

    /** The least worth of the second criterion that is better than this one. */
    private double past(double worth) {
        double grain = optimiser.models().grain(second);
        return worth
                + (grain > 0
                        ? 0.75 * grain
                        : Noise.SIMPLEX
                                * (Math.abs(worth)
                                        + Noise.LEAST_CURVE_SIZE
                                                * Math.abs(best.yardsticks()
                                                        .get(second)
                                                        .base())));
    }

    private void listAll(@Nullable Point start) {
        int most =
                (int) Math.min(MOST_POINTS, MOST_QUANTITIES / problem.program().size());
        for (Point last = start; last != null && complete; ) {
            last = add(above(past(worth(second, last.values()))), second);
            complete &= points.size() < most;
        }
    }

    private void space(Point start, Point end) {
        int count = problem.settings().curvePoints();
        if (count == Settings.ALL_POINTS) {
            count = CONTINUOUS_POINTS;
            optimiser.warn(Note.of(Text.of("method.curveContinuous", CONTINUOUS_POINTS)));
        }
        double from = worth(second, start.values());
        double to = worth(second, end.values());
        double reached = from;
        for (int step = 1; step < count - 1 && to >= past(reached); step++) {
            double level = from + (to - from) * step / (count - 1);
            Point point = level > reached ? add(above(level), second) : null;
            reached = point == null ? reached : worth(second, point.values());
        }
    }

    private Task above(double worth) {
        return Task.best(first).holding(Task.best(second).floorsAt(problem, worth));
    }

    /** Solves for a point at which both criteria have a value; null where there is none, or none was found. */
    private @Nullable Point add(Task task, int other) {
        if (optimiser.end().passed()) {
            complete = false;
            return null;
        }
        Need need = wholeFront ? Need.EXACT : problem.settings().gap() == 0 ? Need.ROUND : Need.LIGHT;
        Found found = TieBreak.solve(optimiser, task, need, other);
        if (need == Need.LIGHT
                && !found.settled()
                && found.gap() < NEARLY * problem.settings().gap()) {
            found = TieBreak.solve(optimiser, task, Need.ROUND, other);
        }
        Point point = found.point();
        if (point != null && Double.isNaN(point.values()[other])) {
            found = TieBreak.solve(optimiser, task.holding(List.of(Floor.anyValue(problem, other))), need, other);
            point = found.point();
        }
        complete &= found.refuted() || (found.proof().kind() == Proof.Kind.OPTIMAL && !(wholeFront && found.gap() > 0));
        // A point whose relaxation did not finish may lie anywhere below the curve.
        if (point != null && (found.settled() || found.answer().solution().root() != null)) {
            points.add(point.scored(problem, best.yardsticks(), found.proof()));
        }
        return point;
    }
}
