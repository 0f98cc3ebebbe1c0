package mixplan.method.internal.effort;

import java.util.List;
import java.util.function.Function;
import mixplan.problem.NoResult;
import mixplan.solver.Deadline;
import mixplan.solver.Tolerance;
import org.jspecify.annotations.Nullable;

/** Repeats a pass with more effort each time, until its gaps are closed, the search has stalled or the time is gone. */
public final class Rounds {
    /** A round that leaves more than this share of the gaps has stalled. */
    private static final double STALLED = 0.9;

    /** By this round every way of searching has had a turn. */
    static final int FULL_ROUND = 2;

    /** The share of the time limit that is spent before a stall counts; and the same where a gap is wide. */
    private static final double PATIENCE = 0.05;

    private static final double PATIENCE_IF_WIDE = 0.6;

    /** No round begins with less than this share of the time limit left. */
    private static final double SHORTEST_ROUND = 0.03;

    /** More than any time limit leaves room for. */
    public static final int MOST_ROUNDS = 14;

    /** The most of the time that the first steps of a pass have to themselves. */
    private static final double FIRST_STEPS_SHARE = 0.65;

    private Rounds() {}

    /** One pass. */
    public interface Pass<T> {
        T run(int round) throws NoResult;
    }

    /** @param end no round after the first goes past this */
    public static <T> T run(
            Budget budget, Deadline end, int lastRound, Pass<T> pass, Function<T, List<Double>> openGaps)
            throws NoResult {
        return run(budget, end, lastRound, pass, openGaps, null);
    }

    /**
     * @param firstSteps the first steps of a pass, which give their open gaps. A better plan from them makes new tasks of all
     *     that follows, so they have their own rounds before the rest gets more than a first try
     */
    public static <T> T run(
            Budget budget,
            Deadline end,
            int lastRound,
            Pass<T> pass,
            Function<T, List<Double>> openGaps,
            @Nullable Pass<List<Double>> firstSteps)
            throws NoResult {
        Deadline patience = Deadline.in(PATIENCE * budget.limit());
        Deadline longPatience = Deadline.in(PATIENCE_IF_WIDE * budget.limit());
        long started = System.nanoTime();
        budget.begin(0, end, List.of());
        T result = pass.run(0);
        // Better best plans make new tasks of the later steps, which need time for at least a first try.
        Deadline searchEnd = end.plus(-(System.nanoTime() - started) / 2e9);
        if (firstSteps != null && !openGaps.apply(result).isEmpty()) {
            runAhead(budget, searchEnd.share(FIRST_STEPS_SHARE), firstSteps);
        }
        for (int round = 1; round <= lastRound && searchEnd.secondsLeft() > SHORTEST_ROUND * budget.limit(); round++) {
            List<Double> before = openGaps.apply(result);
            if (before.isEmpty()) {
                break;
            }
            budget.begin(round, searchEnd, before);
            T next;
            try {
                next = pass.run(round);
            } catch (NoResult lost) {
                rethrowUnlessCutShort(lost);
                break;
            }
            List<Double> after = openGaps.apply(next);
            if (budget.end().passed() && total(after) > total(before)) {
                break;
            }
            result = next;
            boolean stalled = after.size() >= before.size() && total(after) > STALLED * total(before);
            // A plan that is still missing altogether is worth all the time that there is.
            double widest = after.stream().mapToDouble(gap -> gap).max().orElse(0);
            boolean waited = widest > Tolerance.WIDE_GAP
                    ? longPatience.passed() && Double.isFinite(widest)
                    : round > FULL_ROUND + 1 || patience.passed();
            if (stalled && round >= FULL_ROUND && waited) {
                break;
            }
        }
        return result;
    }

    private static void runAhead(Budget budget, Deadline end, Pass<List<Double>> firstSteps) throws NoResult {
        try {
            run(budget, end, MOST_ROUNDS, firstSteps, gaps -> gaps);
        } catch (NoResult lost) {
            rethrowUnlessCutShort(lost);
        }
    }

    /** A pass that fails or runs out of time leaves the one before it standing. */
    private static void rethrowUnlessCutShort(NoResult lost) throws NoResult {
        if (lost.reason() != NoResult.Reason.FAILED && lost.reason() != NoResult.Reason.TIMEOUT) {
            throw lost;
        }
    }

    private static double total(List<Double> gaps) {
        return gaps.stream().mapToDouble(gap -> Math.min(1, gap)).sum();
    }
}
