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

    /** By the hour a vest pays best, but not enough for its tooling. */
    @Test
    void aCellThatAFixedCostKeepsAtZeroIsNotInBalance() throws Exception {
        Answer answer = new ModelDraft()
                .row("C1", "=15*A1+27*B1-IF(A1>0,450,0)-IF(B1>0,900,0)")
                .model("max", "C1", "A1:B1")
                .row("D1", "=3*A1+5*B1")
                .limit("D1", "<=", "600")
                .solve(folder);
        assertThat(answer.cell("Model!B1")).isZero();
        assertThat(answer.text("Bottlenecks"))
                .contains("B1 stays at 0 because of a step", "raise Objective (C1) by 2.", "B1||held by a step|0.0|")
                .doesNotContain("B1||in balance");
    }

    /** A1 opens a line that is worth its rent, and B1 one that is not. */
    @Test
    void aBinaryFactorIsAtNoBoundThatItDoesNotHave() throws Exception {
        Answer answer = new ModelDraft()
                .row("E1", "=15*A1*C1+27*B1*D1-450*A1-900*B1")
                .model("max", "E1", "A1:D1")
                .row("F1", "=3*C1+5*D1")
                .limit("F1", "<=", "600")
                .limit("A1:B1", "bin", "1")
                .solve(folder);
        assertThat(answer.cell("Model!A1")).isEqualTo(1);
        assertThat(answer.text("Bottlenecks"))
                .contains("A1||set by whole numbers|1.0|", "B1||set by whole numbers|0.0|")
                .doesNotContain("A1 is held", "B1 stays");
    }
}
