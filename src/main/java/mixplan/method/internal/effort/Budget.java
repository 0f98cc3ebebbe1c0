package mixplan.method.internal.effort;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Shape;

/**
 * A job's time. Round 0 gives every task a short, counted effort; each later round gives four times the last to the
 * tasks that are still open, more to the wider gaps.
 */
public final class Budget {

    /** How many steps run side by side. */
    static final int THREADS = Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors()));

    /** Round 0's effort in rough seconds, and what each entry of the matrix adds to it. */
    private static final double FIRST_WORK = 0.05;

    private static final double FIRST_WORK_AN_ENTRY = 1e-6;

    /** Each round's effort, as a multiple of the last one's. */
    private static final int GROWTH = 4;

    /** The narrowest gap still gets this share of the widest one's effort. */
    private static final double LEAST_WEIGHT = 0.25;

    /** The most of the time left that one task may take. */
    private static final double MOST_OF_A_ROUND = 0.6;

    /** Round 1's effort, as a share of the time limit. */
    private static final double FIRST_SHARE = 0.008;

    /** A longer limit adds rounds, and leaves the early ones as short as they are here. */
    private static final double LONG_LIMIT = 120;

    /** The most of the time left that a first try may search for, where the machine is slow or the limit short. */
    private static final double FIRST_TRY_SHARE = 0.06;

    /** The most of the time left that one tie may take. */
    private static final double TIE_SHARE = 0.25;

    /** The share of a first try for a glance, and for a task that a later round is sure to take up. */
    private static final double BRIEF_SHARE = 0.15;

    private final double limit;
    private final Deadline end;
    private final AtomicInteger waiting = new AtomicInteger();
    private volatile Deadline searchEnd;
    private volatile int round;
    private volatile double widestGap;

    public Budget(double limit, Deadline end) {
        this.limit = limit;
        this.end = end;
        searchEnd = end;
    }

    public Deadline end() {
        return end;
    }

    public double limit() {
        return limit;
    }

    int round() {
        return round;
    }

    /** @param openGaps those that the last round left */
    public void begin(int number, Deadline until, List<Double> openGaps) {
        round = number;
        searchEnd = until;
        waiting.set(openGaps.size());
        widestGap =
                openGaps.stream().filter(Double::isFinite).max(Double::compare).orElse(0.0);
    }

    /** The effort for breaking a tie, which even in its relaxation leaves time for the steps that have no plan yet. */
    Effort forTie(Effort effort) {
        return new Effort(effort.left(), effort.searchEnd(), end.share(TIE_SHARE), effort.round());
    }

    /** An effort that ends with the job's time at the latest. */
    Effort brief(double work) {
        return new Effort(work, searchEnd, end, 0);
    }

    /**
     * The effort that a task begins with. Where a first try has already failed on the like and rounding does not go first, it
     * is only for a plan to show meanwhile and to start the next round from.
     *
     * @param afterOpenGaps whether an earlier step of this pass has left a gap
     */
    Effort firstTry(Model model, Need need, boolean afterOpenGaps) {
        Effort first = effort(model, 0, 1, false);
        if (need.isOneTry()) {
            return first.part(need == Need.GLANCE ? BRIEF_SHARE : 1);
        }
        return (round > 0 || afterOpenGaps) && !Shape.hasManyQuantities(model) ? first.part(BRIEF_SHARE) : first;
    }

    /** @param insisting whether the job cannot go on without this task, which then need not leave time for others */
    public Effort effort(Model model, int number, double gap, boolean insisting) {
        double first = FIRST_WORK + FIRST_WORK_AN_ENTRY * model.nonZeros();
        if (number == 0) {
            return new Effort(first, searchEnd.share(FIRST_TRY_SHARE), end, 0);
        }
        double weight = widestGap > 0 ? Math.max(LEAST_WEIGHT, Math.min(1, Math.sqrt(gap / widestGap))) : 1;
        double work =
                weight * Math.max(2 * first, FIRST_SHARE * Math.min(limit, LONG_LIMIT)) * Math.pow(GROWTH, number - 1);
        if (insisting) {
            return new Effort(work, end, end, number);
        }
        // The last task of a round still leaves time for those that its better plan gives rise to.
        double share = Math.min(MOST_OF_A_ROUND, (double) THREADS / Math.max(1, waiting.getAndDecrement()));
        return new Effort(work, searchEnd.share(share), end, number);
    }
}
