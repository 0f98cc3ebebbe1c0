package mixplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.method.Curve;
import mixplan.method.Proof;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.text.Language;
import mixplan.text.Text;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static Solved paper;

    @BeforeAll
    static void solve() throws IOException, NoResult {
        paper = Solved.ofCase("paper-en");
    }

    /** The paper's result with other figures for its exact compromise. */
    static Report withExact(double worstDeviation, Proof proof, Language language) {
        Result result = paper.report().result();
        ScoredPlan exact = result.exactCompromise();
        ScoredPlan other = new ScoredPlan(
                exact.plan(), exact.resources(), exact.criteria(), new double[] {worstDeviation, 0, 0, 0}, proof);
        return Report.of(
                new Result(
                        result.problem(),
                        result.best(),
                        result.yardsticks(),
                        result.combinations(),
                        result.scenarios(),
                        other,
                        result.priorities(),
                        result.curves(),
                        result.sensitivity(),
                        result.solvers(),
                        result.warnings()),
                List.of(),
                language);
    }

    private static ScoredPlan proven(Proof.Kind kind, double gap) {
        return new ScoredPlan(new Plan(), new double[0], new double[0], new double[0], new Proof(kind, gap));
    }

    static String plain(List<String> sentences) {
        return String.join("\n", sentences).replace('\u00a0', ' ');
    }

    @Test
    void summarisesThePapersExample() {
        assertThat(plain(paper.report().summary()))
                .contains("Revenue 78,000 k RUB; Cost 70,500 k RUB; Profit 7,500 k RUB; Profitability 10.64 %")
                .contains("Profit is furthest from its best, with a deviation of 77.78 %")
                .contains("6 of the 15 ways")
                .contains("(Profit + Profitability)")
                .contains("one and the same plan: Compromise, Mandatory.")
                .doesNotContain("more even compromise");
    }

    @Test
    void speaksRussianForARussianWorkbook() throws Exception {
        assertThat(plain(Solved.ofCase("paper-ru").report().summary()))
                .contains("Выручка — 78 000 тыс. руб.", "в 6 из 15 вариантов")
                .doesNotContain("..")
                .doesNotContainPattern("[a-z]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "OPTIMAL|0|Proven optimal: no plan does better.|proven optimal",
                "OPTIMAL|0.0000731|to within 0.0074 %|proven optimal within 0.0074 %",
                "STOPPED|0.0121|No plan does better by more than 1.3 %.|not proven: stopped early, gap at most 1.3 %",
                "STOPPED|0|Not proven optimal|not proven: stopped early, gap at most 0 %",
                "SOLVER_FAILED|Infinity|is not known.|not proven: solver failed, gap unknown",
                "BLEND|0|makes no claim to be optimal|blend, keeps all limits"
            })
    void statesEachProofWithItsGapRoundedUp(Proof.Kind kind, double gap, String sentence, String label) {
        assertThat(plain(List.of(paper.report().proof(proven(kind, gap))))).contains(sentence);
        assertThat(plain(List.of(paper.report().proofLabel(proven(kind, gap))))).isEqualTo(label);
    }

    @Test
    void oneOpenSearchKeepsTheSummaryFromClaimingProof() {
        Report report = withExact(0.775, new Proof(Proof.Kind.STOPPED, 0.002), Language.EN);
        assertThat(plain(report.summary()))
                .contains("ended without proof", "0.2 percentage points", "Time limit")
                .doesNotContain("every optimum is proven");
    }

    @Test
    void anUnknownGapIsNullInTheJson() throws IOException {
        Report report = withExact(0.775, new Proof(Proof.Kind.SOLVER_FAILED, Double.POSITIVE_INFINITY), Language.EN);
        JsonNode plan = new Solved(paper.input(), report).json().get("exactCompromise");
        assertThat(plan.get("gap").isNull()).isTrue();
        assertThat(plan.get("proof").asText()).isEqualTo("solverFailed");
    }

    @Test
    void namesTheSettingWhenTheExactCompromiseIsNoticeablyCloser() {
        Proof proof = new Proof(Proof.Kind.OPTIMAL, 0);
        assertThat(plain(withExact(0.75, proof, Language.EN).summary()))
                .contains("worst deviation is 77.78 %", "has 75 %", "set Method to \"exact\"");
        assertThat(plain(withExact(0.75, proof, Language.RU).summary())).contains("«Метод» значение «exact»");
    }

    @Test
    void tellsWhatAnImprovedPlanGains() {
        Scenario scenario = paper.report().result().scenarios().get(0);
        ScoredPlan plan = scenario.plan();
        double[] criteria = plan.criteria().clone();
        criteria[1] = 70_000;
        ScoredPlan better = new ScoredPlan(plan.plan(), plan.resources(), criteria, plan.deviations(), plan.proof());
        Scenario improved = new Scenario(
                scenario.kind(),
                scenario.problem(),
                scenario.yardsticks(),
                scenario.source(),
                scenario.agreeing(),
                better);
        assertThat(paper.report().improvement(improved).orElseThrow())
                .contains("gives Cost 70,000 k RUB instead of 70,500 k RUB.");
    }

    @Test
    void countsWarningsOfOneKindPastTheFirstFew() {
        List<Note> notes = IntStream.range(2, 20_002)
                .mapToObj(row -> new Note("Products", "A" + row, Text.of("report.plain", "blank")))
                .toList();
        Report report = Report.of(paper.report().result(), notes, Language.EN);
        assertThat(report.warnings()).hasSize(20_000);
        assertThat(report.warningLines()).hasSize(6).startsWith("Products!A2: blank");
        assertThat(report.warningLines().get(5)).contains("19,995");
    }

    @Test
    void advisesOnlyOnThePapersCriteriaAndTheirPairs() throws Exception {
        assertThat(paper.report().suits(List.of(3)).orElseThrow()).contains("short of resources");
        assertThat(paper.report().suits(List.of(2, 3)).orElseThrow()).contains("expands and modernises");
        assertThat(paper.report().suits(List.of(0, 1, 2))).isEmpty();
        assertThat(Solved.ofCase("trap-setups").report().suits(List.of(0))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 117500, 0.5", "0, 470000, 2", "1, 93000, 0.5", "1, 46500, 1", "2, -3375, -0.1"})
    void aLongerBarIsBetterWhateverTheGoal(int criterion, double value, double share) {
        assertThat(paper.report().attainment(criterion, value)).isCloseTo(share, within(1e-12));
    }

    @Test
    void saysWhenACurveWasCutShort() {
        Curve whole = paper.report().result().curves().get(0);
        assertThat(plain(paper.report().tradeOff(whole)))
                .isEqualTo("Improving Cost from 208,750 k RUB to 46,500 k RUB takes Revenue from 235,000 k RUB to"
                        + " 48,000 k RUB.");
        assertThat(plain(paper.report()
                        .tradeOff(new Curve(0, 1, false, whole.points().subList(0, 1)))))
                .contains("cut short", "Time limit")
                .doesNotContain("do not conflict");
    }

    @Test
    void saysThatOneCriterionLeavesNothingToBalance() throws Exception {
        Solved solved = Solved.ofCase("trap-setups");
        assertThat(plain(solved.report().summary()))
                .contains("nothing to balance", "Compromise, Mandatory, Optimistic");
        assertThat(solved.json().get("combinations").toString()).isEqualTo("[]");
    }
}
