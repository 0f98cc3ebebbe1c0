package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.problem.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class KnownAnswersTest {
    static Stream<Arguments> ownCases() {
        return Cases.onEachEngine(
                "paper-en",
                "paper-exact",
                "paper-range",
                "tiny-1",
                "tiny-3",
                "tiny-6",
                "trap-depth",
                "trap-depth-slack",
                "trap-setups");
    }

    @ParameterizedTest
    @MethodSource("ownCases")
    void givesTheExpectedResult(String name, Settings.Solver solver) throws Exception {
        Path workbook = Cases.OWN.resolve(name + ".xlsx");
        Result result = Cases.solve(Cases.read(workbook, solver));

        Cases.assertHolds(Cases.json(result), Cases.expected(workbook), 1e-8, name);
        assertThat(result.best()).allMatch(plan -> plan.proof().kind() == Proof.Kind.OPTIMAL);
        assertThat(result.solvers())
                .containsExactly(
                        solver == Settings.Solver.OR_TOOLS
                                ? "or-tools"
                                : solver.name().toLowerCase(Locale.ROOT));
    }

    @Test
    void theRussianExampleGivesThePapersScenariosOnLpSolveAlone() throws Exception {
        Result result = Cases.solve(Cases.read(Cases.OWN.resolve("paper-ru.xlsx"), Settings.Solver.AUTO));

        assertThat(result.scenarios())
                .extracting(scenario -> scenario.plan().plan().toArray())
                .containsExactly(new double[] {2, 1, 2}, new double[] {2, 1, 2}, new double[] {6, 5, 3});
        assertThat(result.scenario(Scenario.Kind.MANDATORY).orElseThrow().agreeing())
                .hasSize(6);
        assertThat(result.solvers()).containsExactly("lp_solve");
    }

    static Stream<Arguments> publishedCases() {
        return Cases.onEachEngine(
                "lpsolve-ratio",
                "orlib-mknap1-7",
                "power-three-criteria-payoff",
                "winston-dakota",
                "winston-gandhi-setup",
                "wyndor-glass");
    }

    @ParameterizedTest
    @MethodSource("publishedCases")
    void givesThePublishedFigures(String name, Settings.Solver solver) throws Exception {
        Path workbook = Cases.OUTSIDE.resolve("outside/" + name + ".xlsx");
        Result result = Cases.solve(Cases.read(workbook, solver));
        JsonNode actual = Cases.json(result);
        JsonNode published = Cases.expected(workbook);

        assertThat(result.best()).allMatch(plan -> plan.proof().equals(new Proof(Proof.Kind.OPTIMAL, 0)));
        assertThat(published.get("optimum")).isNotEmpty();
        for (Map.Entry<String, JsonNode> optimum : published.get("optimum").properties()) {
            JsonNode best = actual.get("best").get(optimum.getKey());
            JsonNode sensitivity = actual.get("sensitivity").get(optimum.getKey());
            Cases.assertHolds(best.get("criteria").get(optimum.getKey()), optimum.getValue(), 1e-6, "optimum");
            Map.of(
                            "plan",
                            best.get("quantities"),
                            "shadow_prices",
                            sensitivity.get("shadowPrices"),
                            "reduced_costs",
                            sensitivity.get("reducedCosts"),
                            "limit_ranges",
                            sensitivity.get("limitRanges"),
                            "coefficient_ranges",
                            sensitivity.path("coefficientRanges"))
                    .forEach((key, figures) -> {
                        if (published.has(key)) {
                            Cases.assertHolds(figures, published.get(key), 5e-6, key);
                        }
                    });
            if (published.has("payoff")) {
                Cases.assertHolds(best.get("criteria"), published.get("payoff").get(optimum.getKey()), 1e-9, "payoff");
            }
        }
    }

    @Test
    void listsTheWholePublishedKnapsackFront() throws Exception {
        Path workbook = Cases.OUTSIDE.resolve("outside/knapsack-2kp50.xlsx");
        Curve curve =
                Cases.solve(Cases.read(workbook, Settings.Solver.AUTO)).curves().get(0);

        List<double[]> front = new ArrayList<>();
        Cases.expected(workbook)
                .get("front")
                .forEach(point -> front.add(
                        0,
                        new double[] {point.get(0).doubleValue(), point.get(1).doubleValue()}));
        assertThat(curve.points()).extracting(ScoredPlan::criteria).containsExactlyElementsOf(front);
        assertThat(curve.complete()).isTrue();
    }
}
