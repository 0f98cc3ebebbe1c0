package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Yardstick;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.solver.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * One thing to optimise; equal tasks are solved once. The aim is one criterion's value or, with yardsticks, the least
 * worst deviation over several. With no criteria any feasible plan will do.
 *
 * @param yardsticks one for each of {@code criteria}, or none
 * @param around where given, each whole quantity is this one rounded up or down, and each continuous one is this one;
 *     for the least output, only those that a criterion counts
 * @param leastOutput whether the aim, with no criteria, is to make as little as may be
 */
public record Task(
        List<Integer> criteria,
        List<Yardstick> yardsticks,
        List<Floor> floors,
        @Nullable Sparse around,
        boolean leastOutput) {
    public static final Task ANY_PLAN = new Task(List.of(), List.of(), List.of(), null, false);

    public static Task best(int criterion) {
        return ANY_PLAN.aimingAt(criterion);
    }

    /** @param all the yardsticks of all criteria */
    public static Task leastWorst(List<Integer> criteria, List<Yardstick> all) {
        return new Task(criteria, criteria.stream().map(all::get).toList(), List.of(), null, false);
    }

    public Task aimingAt(int criterion) {
        return new Task(List.of(criterion), List.of(), floors, around, false);
    }

    public Task holding(List<Floor> more) {
        return new Task(
                criteria,
                yardsticks,
                Stream.concat(floors.stream(), more.stream()).toList(),
                around,
                leastOutput);
    }

    public Task rounding(double[] quantities) {
        return new Task(criteria, yardsticks, floors, Sparse.of(quantities), leastOutput);
    }

    public Task makingLeast() {
        return new Task(List.of(), List.of(), floors, around, true);
    }

    public boolean isDeviation() {
        return !yardsticks.isEmpty();
    }

    /** How good a point is for the aim, more being better; negative infinity where it is no candidate. */
    public double worth(Problem problem, Point point) {
        if (leastOutput) {
            return -point.plan().total(problem.program().outputAndWaste());
        }
        double worth = criteria.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (int c = 0; c < criteria.size(); c++) {
            double value = point.values()[criteria.get(c)];
            worth = Math.min(
                    worth,
                    isDeviation()
                            ? -yardsticks.get(c).deviation(value)
                            : problem.criteria().get(criteria.get(c)).goal().sign() * value);
        }
        return Double.isNaN(worth) ? Double.NEGATIVE_INFINITY : worth;
    }

    /** The size of the figures that the point's worth is worked out from; deviations count from 1. */
    public double magnitude(Problem problem, Point point) {
        return isDeviation() || criteria.isEmpty()
                ? 1 + Math.abs(worth(problem, point))
                : problem.criteria().get(criteria.get(0)).expression().magnitude(point.plan());
    }

    /** The floors that hold the aim at a worth. */
    public List<Floor> floorsAt(Problem problem, double worth) {
        List<Floor> held = new ArrayList<>();
        for (int c = 0; c < criteria.size(); c++) {
            int k = criteria.get(c);
            held.add(
                    isDeviation()
                            ? Floor.atDeviation(k, yardsticks.get(c), -worth)
                            : new Floor(k, problem.criteria().get(k).goal().sign() * worth));
        }
        return held;
    }

    /**
     * The bound on this least worst deviation that follows from one on another task, which may have other yardsticks. Every plan
     * is as bad as that bound on some criterion of the other task, and so has at least the least of those deviations here.
     */
    public double boundFrom(Problem problem, Task other, double bound) {
        boolean follows = Double.isFinite(bound)
                && !other.criteria.isEmpty()
                && criteria.containsAll(other.criteria)
                && other.around == null
                && floors.containsAll(other.floors);
        if (!follows) {
            return Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (Floor floor : other.floorsAt(problem, bound + Noise.ROUGH * (1 + Math.abs(bound)))) {
            Yardstick yardstick = yardsticks.get(criteria.indexOf(floor.criterion()));
            boolean mayLackValue =
                    problem.criteria().get(floor.criterion()).expression().isRatio();
            least = Math.min(
                    least,
                    Math.min(
                            yardstick.deviation(floor.level()),
                            mayLackValue ? yardstick.deviation(Double.NaN) : least));
        }
        return Double.isFinite(least) ? -least + Noise.ROUGH * (1 + Math.abs(least)) : Double.POSITIVE_INFINITY;
    }

    public Tolerance tolerance(double gap) {
        return isDeviation() ? Tolerance.absolute(Noise.INSIDE_GAP * gap) : Tolerance.relative(Noise.INSIDE_GAP * gap);
    }

    /** The distance from a point's worth to a bound, as the Gap setting counts it. */
    public double gap(Problem problem, Point point, double bound) {
        double worth = worth(problem, point);
        if (bound <= worth) {
            return 0;
        }
        if (isDeviation() || criteria.isEmpty() || Double.isInfinite(worth)) {
            return bound - worth;
        }
        double noise = Noise.WHOLE_VALUE * magnitude(problem, point);
        return bound - worth <= noise ? 0 : (bound - worth) / Math.abs(worth);
    }
}
