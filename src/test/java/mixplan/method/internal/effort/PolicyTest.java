package mixplan.method.internal.effort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import mixplan.solver.Deadline;
import mixplan.solver.Depth;
import org.junit.jupiter.api.Test;

class PolicyTest {
    private static final Round LATE = new Round(Depth.FULL, 5);

    private final Policy policy = new Policy(60, Deadline.in(3600), 2, false);

    @Test
    void aSearchThatGainsNothingEndsOnlyWhereItsGapsAreNarrow() {
        OpenGaps narrow = OpenGaps.of(0.002, false);
        OpenGaps wide = narrow.plus(OpenGaps.of(0.05, true));

        assertThat(policy.hasStalled(LATE, narrow, narrow, 59)).isTrue();
        assertThat(policy.hasStalled(LATE, wide, wide, 59)).isFalse();
        assertThat(policy.hasStalled(Round.WIDER, narrow, narrow, 59)).isFalse();
        assertThat(policy.hasStalled(LATE, narrow, OpenGaps.of(0.001, false), 59))
                .isFalse();
    }

    @Test
    void roundsGoOnWhileThereIsAGapAndTimeForOne() {
        OpenGaps open = OpenGaps.of(0.05, false);

        assertThat(policy.goesOn(LATE, open, Deadline.in(3600))).isTrue();
        assertThat(policy.goesOn(LATE, open, Deadline.in(1))).isFalse();
        assertThat(policy.goesOn(LATE, OpenGaps.NONE, Deadline.in(3600))).isFalse();
    }

    @Test
    void callingADeadlineOffEndsAllThatAreDerivedFromIt() {
        AtomicBoolean off = new AtomicBoolean();
        Deadline derived = Deadline.in(600)
                .earlier(new Deadline(System.nanoTime(), off::get).plus(3600).share(0.5));
        assertThat(derived.passed()).isFalse();

        off.set(true);

        assertThat(derived.passed()).isTrue();
        assertThat(derived.secondsLeft()).isZero();
    }
}
