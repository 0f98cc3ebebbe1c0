package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mixplan.harness.Slow;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Badly scaled plants, stock balances and published problems. The right values are HiGHS's, confirmed in fractions. */
@Slow
class HardCasesTest {
    private static Result solve(Path workbook, Settings.Solver solver) throws Exception {
        Problem problem = Cases.read(workbook, solver);
        Settings given = problem.settings();
        return Cases.solve(problem.with(
                new Settings(given.method(), given.deviationBase(), 120, given.gap(), solver, 0, given.language())));
    }

    private static Path own(String name) {
        return Cases.OWN.resolve("hard/" + name + ".xlsx");
    }

    @ParameterizedTest
    @CsvSource({
        "random-17, concession, 1, 46746351.44855126, 1e-6",
        "random-50, best, 2, 425574.7848846321, 2e-9",
        "random-65, main, 2, 378319195.61703926, 2e-9",
        "random-71, concession, 1, -58518.16420939218, 2e-9"
    })
    void hugePricesHideNoBetterPlan(String name, String step, int k, double right, double share) throws Exception {
        Result result = solve(own(name), Settings.Solver.AUTO);
        ScoredPlan plan =
                switch (step) {
                    case "best" -> result.best().get(k);
                    case "main" -> result.priorities().main().plan();
                    default -> result.priorities().concessions().get(1).plan();
                };
        double gain = result.problem().criteria().get(k).goal().sign() * (plan.criteria()[k] - right) / Math.abs(right);
        // Such prices also turn a limit's own tolerance into a gain on the exact optimum, of up to this share.
        assertThat(gain).isBetween(-2e-9, share);
    }

    @Test
    void fortyWholeProductsOnTightLimitsAreProven() throws Exception {
        Result result = solve(own("random-81"), Settings.Solver.AUTO);
        ScoredPlan main = result.priorities().main().plan();
        assertThat(result.best().get(0).criteria()[0]).isCloseTo(3943.5, within(1e-6));
        assertThat(result.best().get(1).criteria()[1]).isCloseTo(4296.5, within(1e-6));
        assertThat(Arrays.stream(main.criteria())).anyMatch(value -> Math.abs(value - 2317.4) < 1e-6);
        // SciPy's optimum for the ranges of the best plans with their ties broken in sheet order.
        assertThat(result.exactCompromise().worstDeviation()).isCloseTo(0.486255084, within(1e-8));
        assertThat(List.of(result.best().get(0), result.best().get(1), main, result.exactCompromise()))
                .allMatch(plan -> plan.proof().kind() == Proof.Kind.OPTIMAL);
    }

    @Test
    void aPlanOfStockBalancesIsProvenAndHasBottlenecks() throws Exception {
        Result result = solve(own("lots-100-cont-3"), Settings.Solver.AUTO);
        assertThat(result.solvers()).contains("highs");
        assertThat(result.exactCompromise().proof()).isEqualTo(new Proof(Proof.Kind.OPTIMAL, 0));
        assertThat(result.exactCompromise().worstDeviation()).isCloseTo(0.335894881, within(1e-5));
        assertThat(result.sensitivity()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"degen2", "pilot4", "perold", "modszk1", "lseu", "qnet1"})
    void provesThePublishedOptimum(String name) throws Exception {
        Path folder = Cases.OUTSIDE.resolve("outside/benchmarks");
        ScoredPlan best = solve(folder.resolve(name + ".xlsx"), Settings.Solver.AUTO)
                .best()
                .get(0);
        double optimum = new ObjectMapper()
                .readTree(folder.resolve("expected.json").toFile())
                .get(name)
                .get("optimum")
                .doubleValue();
        assertThat(best.proof().kind()).isEqualTo(Proof.Kind.OPTIMAL);
        assertThat(best.criteria()[0]).isCloseTo(optimum, within((best.proof().gap() + 1e-8) * Math.abs(optimum)));
    }
}
