package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a result says of a model must agree with its plan. */
class ModelWordsTest {
    @TempDir
    Path folder;

    /** Divisible, the best is 4.5 of A1 and none of B1. */
    @Test
    void bottlenecksDoNotContradictAPlanInWholeNumbers() throws Exception {
        Answer answer = new ModelDraft()
                .row("C1", "=11*A1+4*B1")
                .model("max", "C1", "A1:B1")
                .row("D1", "=5*A1+2*B1")
                .limit("D1", "<=", "22.5")
                .limit("A1:B1", "int", "1")
                .solve(folder);
        assertThat(answer.cell("Model!B1")).isEqualTo(1);
        assertThat(answer.text("Bottlenecks"))
                .doesNotContain("at its lowest", "is at its limit")
                .contains("has room in this plan", "B1||set by whole numbers|1.0|", "binds if divisible|22.0|");
    }

    @Test
    void whatSolverLeftWithinItsPrecisionIsNoGain() throws Exception {
        Answer answer = new ModelDraft()
                .row("C1", "=1000*A1+1000*B1-1000")
                .model("max", "C1", "A1:B1")
                .row("A1", 0.999_999_2, 0)
                .row("D1", "=A1+B1", "=A1")
                .limit("D1", "<=", "1")
                .limit("A1:B1", "bin", "1")
                .solve(folder);
        assertThat(answer.report().summary().get(0)).contains("is the same (0)").doesNotContain("better");
    }
}
