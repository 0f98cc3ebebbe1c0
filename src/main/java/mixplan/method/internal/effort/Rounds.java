package mixplan.method.internal.effort;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import mixplan.problem.NoResult;
import mixplan.solver.Deadline;
import mixplan.solver.Depth;
import org.jspecify.annotations.Nullable;

/** Repeats a pass over the steps, round after round, for as long as the {@link Policy} says. It knows the round under way. */
public final class Rounds {
    private final Policy policy;
    private volatile Policy.Turn turn;

    /** One pass. */
    public interface Pass<T> {
        T run(Round round) throws NoResult;
    }

    /** Work that may end the job. */
    public interface Work<T> {
        T run() throws NoResult;
    }

    /** The outcome of a pass. */
    public interface Gapped {
        OpenGaps openGaps();
    }

    public Rounds(Policy policy) {
        this.policy = policy;
        turn = new Policy.Turn(Round.QUICK, policy.end());
    }

    public Policy policy() {
        return policy;
    }

    Policy.Turn turn() {
        return turn;
    }

    /** Sketches once, and again for as long as it is wanted. Empty where none has found a plan. */
    public <T> Optional<T> sketch(Pass<T> pass, BooleanSupplier again) throws NoResult {
        Optional<T> last = Optional.empty();
        for (int repeats = 0; repeats == 0 || (again.getAsBoolean() && repeats < Round.LAST.repeats()); repeats++) {
            Optional<T> next = tryOne(new Policy.Turn(new Round(Depth.SKETCH, repeats), policy.end()), pass);
            last = next.isPresent() ? next : last;
        }
        return last;
    }

    /** Goes back to a first round, for steps that are taken only once. */
    public void begin(Round round) {
        turn = new Policy.Turn(round, policy.end());
    }

    /**
     * @param end no round after the first goes past this
     * @param putsOff whether the steps that the user does not wait for come last, while the others' gaps are wide
     * @param bestPlans the pass's first steps. A better plan from them makes new tasks of all that follows, so once their
     *     gaps are narrow they have rounds of their own
     */
    public <T extends Gapped> T run(
            Round first, Round last, Deadline end, boolean putsOff, Pass<T> pass, @Nullable Pass<Gapped> bestPlans)
            throws NoResult {
        long started = System.nanoTime();
        turn = new Policy.Turn(first, end, OpenGaps.NONE, putsOff);
        T result = pass.run(first);
        // Better best plans make new tasks of the later steps, which need time for at least a quick try.
        Deadline searchEnd = end.plus(-secondsSince(started) / 2);
        Deadline mainEnd = searchEnd.share(result.openGaps().aside().isEmpty() ? 1 : 1 - Policy.PUT_OFF_SHARE);
        if (bestPlans != null && policy.goesOn(first, result.openGaps(), searchEnd) && isNarrow(bestPlans)) {
            unlessCutShort(
                    () -> run(first, last, searchEnd.share(Policy.BEST_PLANS_SHARE), false, bestPlans, null),
                    () -> true);
        }
        boolean mainOnly = putsOff;
        for (Round round = first; last.isAfter(round) && policy.goesOn(round, result.openGaps(), searchEnd); ) {
            OpenGaps before = result.openGaps();
            boolean catchingUp = mainOnly
                    && !before.aside().isEmpty()
                    && !(before.isMainWide() && policy.goesOn(round, before, mainEnd));
            mainOnly = putsOff && before.isMainWide() && policy.goesOn(round, before, mainEnd);
            round = catchingUp ? round : round.next();
            Optional<T> next = tryOne(new Policy.Turn(round, mainOnly ? mainEnd : searchEnd, before, mainOnly), pass);
            if (next.isEmpty()
                    || (policy.end().passed() && next.get().openGaps().total() > before.total())) {
                break;
            }
            result = next.get();
            if (policy.hasStalled(round, before, result.openGaps(), secondsSince(started))) {
                break;
            }
        }
        return result;
    }

    private boolean isNarrow(Pass<Gapped> bestPlans) throws NoResult {
        return tryOne(turn, bestPlans).filter(best -> !best.openGaps().isWide()).isPresent();
    }

    /** A pass that fails or runs out of time leaves the one before it standing. */
    private <T> Optional<T> tryOne(Policy.Turn next, Pass<T> pass) throws NoResult {
        turn = next;
        return unlessCutShort(() -> pass.run(next.round()), () -> true);
    }

    /**
     * Empty where the work fails or runs out of time.
     *
     * @param dispensable whether the job can then do without it; else that ends the job
     */
    public static <T> Optional<T> unlessCutShort(Work<T> work, BooleanSupplier dispensable) throws NoResult {
        try {
            return Optional.of(work.run());
        } catch (NoResult lost) {
            boolean cutShort = lost.reason() == NoResult.Reason.FAILED || lost.reason() == NoResult.Reason.TIMEOUT;
            if (!cutShort || !dispensable.getAsBoolean()) {
                throw lost;
            }
            return Optional.empty();
        }
    }

    private static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
