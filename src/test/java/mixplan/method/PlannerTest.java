package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import mixplan.method.internal.step.Combinations;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.NoResult;
import mixplan.problem.Preference;
import mixplan.problem.Problem;
import mixplan.problem.Resource;
import mixplan.problem.Settings;
import mixplan.problem.Sparse;
import mixplan.text.Language;
import mixplan.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the listing of tiny whole problems does not reach. */
class PlannerTest {
    private static final double NONE = Plants.NONE;

    private static List<String> warnings(Result result) {
        return result.warnings().stream().map(note -> note.line(Language.EN)).toList();
    }

    private static Preference target(double priority, double level) {
        return new Preference(1, priority, level, null, null, null);
    }

    @ParameterizedTest
    @EnumSource(names = {"LP_SOLVE", "OR_TOOLS"})
    void breaksTiesAmongContinuousAndWholeQuantities(Settings.Solver solver) throws NoResult {
        Plants plant =
                new Plants().continuous(0, 4.5).whole(0, 9).continuous(0, 9).resource(-NONE, 7.25, 1, 1, 1);
        plant.criterion(Goal.MAX, Plants.total(2, 2, 2)).criterion(Goal.MIN, Plants.total(2, 1, 3));

        assertThat(Cases.solve(plant.with(Plants.exact(solver, 0)))
                        .best()
                        .get(0)
                        .plan()
                        .toArray())
                .containsExactly(0.25, 7, 0);
    }

    @Test
    void aDraftHasThePlanBeforeScenariosAreImprovedAndCurvesDrawn() throws Exception {
        List<Result> drafts = new ArrayList<>();
        Result result = new Planner().solve(Cases.paper(), System.nanoTime(), new Progress() {
            @Override
            public void report(Text step, int done, int total) {}

            @Override
            public void draft(Result soFar) {
                drafts.add(soFar);
            }
        });

        assertThat(result.curves()).isNotEmpty();
        assertThat(drafts).singleElement().satisfies(draft -> {
            assertThat(draft.recommended().plan())
                    .isEqualTo(result.recommended().plan());
            assertThat(draft.curves()).isEmpty();
            assertThat(draft.scenarios()).hasSize(3).allMatch(scenario -> scenario.improved() == null);
        });
    }

    @Test
    void aRatioWithoutFixedTermsIsBestAtTheScaleThatTheTieBreakChooses() throws NoResult {
        Plants plant = new Plants()
                .continuous(0, 8)
                .continuous(0, 5)
                .criterion(Goal.MAX, Plants.total(12, 15))
                .ratio(Goal.MAX, Plants.total(2, 5), Plants.total(10, 10));

        ScoredPlan best = Cases.solve(plant.exact()).best().get(1);

        assertThat(best.plan().toArray()).containsExactly(new double[] {0, 5}, within(1e-9));
        assertThat(best.proof()).isEqualTo(new Proof(Proof.Kind.OPTIMAL, 0));
    }

    @Test
    void aRatioCanHaveABestPlanThoughQuantitiesHaveNoBound() throws NoResult {
        Plants plant = new Plants()
                .whole(0, NONE)
                .whole(0, 3)
                .ratio(Goal.MAX, Plants.total(1, 9), Plants.total(10, 10).plus(1, Linear.constant(10)));

        assertThat(Cases.solve(plant.exact()).best().get(0).plan().toArray()).containsExactly(0, 3);
    }

    @Test
    void tellsCentsApartBesideBillions() throws NoResult {
        Plants plant = new Plants()
                .whole(0, 3)
                .whole(0, 3)
                .whole(0, 3)
                .resource(-NONE, 4, 1, 1, 1)
                .criterion(Goal.MAX, Plants.total(1e9 + 0.01, 1e9, 1e9 + 0.02));

        assertThat(Cases.solve(plant.exact()).best().get(0).plan().toArray()).containsExactly(1, 0, 3);
    }

    @Test
    void aBudgetOfBillionsIsNotOverrunByACent() throws NoResult {
        Plants plant = new Plants().whole(0, 9).resource(-NONE, 3e9 - 0.01, 1e9).criterion(Goal.MAX, Plants.total(1));

        assertThat(Cases.solve(plant.exact()).best().get(0).plan().toArray()).containsExactly(2);
    }

    @Test
    void warnsOfABestPlanThatMakesNothingAndOfItsBaseOfZero() throws NoResult {
        Result result = Cases.solve(new Plants()
                .whole(0, 10)
                .criterion(Goal.MAX, Plants.total(3))
                .criterion(Goal.MIN, Plants.total(2))
                .exact());

        assertThat(result.yardsticks().get(1).base()).isEqualTo(20);
        assertThat(result.warnings())
                .extracting(note -> note.text().key())
                .containsExactlyInAnyOrder("method.makesNothing", "method.baseRange");
    }

    @Test
    void targetsInConflictGiveNoMainPlanAndLeaveTheRest() throws NoResult {
        Plants plant = new Plants()
                .whole(1, 10)
                .criterion(Goal.MAX, Plants.total(3), null, target(1, 24))
                .criterion(Goal.MIN, Plants.total(2), null, target(2, 10));

        Result result = Cases.solve(plant.exact());

        assertThat(result.priorities().main().plan()).isNull();
        assertThat(result.scenarios()).hasSize(3);
        assertThat(warnings(result))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith(
                                        "Criteria!I2: The target for \"C1\" (24) conflicts with the target for \"C2\"")
                                .endsWith("level is 15."),
                        second -> assertThat(second).startsWith("Criteria!I3").endsWith("level is 16."));
    }

    @Test
    void aConcessionAmountIsInTheCriterionsOwnUnits() throws NoResult {
        Plants plant = new Plants()
                .whole(1, 10)
                .criterion(Goal.MAX, Plants.total(3), null, new Preference(1, 1.0, null, null, null, 7.0))
                .criterion(Goal.MIN, Plants.total(2), null, new Preference(1, 2.0, null, null, null, null));

        List<Priorities.Step> steps = Cases.solve(plant.exact()).priorities().concessions();

        assertThat(steps).extracting(Priorities.Step::level).containsExactly(23.0, null);
        assertThat(steps.get(1).plan().plan().toArray()).containsExactly(8);
    }

    @Test
    void twentyCriteriaGetThePairsAndTheFullSet() throws NoResult {
        Random random = new Random(20);
        Plants plant = new Plants().whole(1, 9).whole(0, 9).whole(0, 9).resource(-NONE, 30, 2, 3, 4);
        IntStream.range(0, 20)
                .forEach(k -> plant.criterion(
                        k % 3 == 0 ? Goal.MIN : Goal.MAX,
                        Plants.total(random.doubles(3, 1, 9).toArray())));

        Result result = Cases.solve(plant.with(Plants.exact(Settings.Solver.LP_SOLVE, 3)));

        assertThat(result.combinations()).hasSize(191);
        assertThat(result.curves()).hasSize(19).allMatch(curve -> curve.first() == 0 && curve.complete());
        assertThat(Combinations.sets(8)).hasSize(247);
    }

    @Test
    void couldAddBringsABestCaseAndChangesNoOtherScenario() throws Exception {
        Problem paper = Cases.paper();
        List<Resource> resources = paper.resources().stream()
                .map(each -> new Resource(
                        each.name(), each.unit(), each.use(), each.atLeast(), each.available(), 6, each.source()))
                .toList();

        Result result = Cases.solve(
                new Problem(paper.products(), resources, paper.rules(), paper.criteria(), paper.settings()));

        assertThat(result.scenarios().subList(0, 3))
                .extracting(scenario -> scenario.plan().plan().toArray())
                .containsExactly(new double[] {2, 1, 2}, new double[] {2, 1, 2}, new double[] {6, 5, 3});
        Scenario bestCase = result.scenarios().get(3);
        assertThat(bestCase.source().criteria()).containsExactly(2, 3);
        assertThat(bestCase.plan().criteria()[2]).isGreaterThan(33_750);
        assertThat(paper.allows(bestCase.plan().plan())).isFalse();
    }

    @Test
    void reportsEachStepWithHowManyAreDone() throws Exception {
        List<int[]> counts = new ArrayList<>();
        List<String> titles = new ArrayList<>();

        new Planner().solve(Cases.paper(), System.nanoTime(), (step, done, total) -> {
            titles.add(step.in(Language.EN));
            counts.add(new int[] {done, total});
        });

        assertThat(titles)
                .contains(
                        "Best plan for Revenue",
                        "Combination: Revenue, Cost",
                        "Choosing the plan to recommend",
                        "Trade-off curve: Profit and Profitability");
        assertThat(counts)
                .isSortedAccordingTo(Comparator.comparingInt(count -> count[0]))
                .allMatch(count -> count[0] < count[1]);
    }

    @Test
    void aRatioThatTiesAtEveryScaleGoesByTheNextCriterion() throws NoResult {
        Plants plant =
                new Plants().whole(0, 3).whole(0, 6).resource(3, 31, 3, 6).resource(-NONE, 26, 2, 4);
        plant.ratio(Goal.MIN, Plants.total(5, 9), Plants.total(1, 0))
                .ratio(Goal.MAX, Plants.total(0, 1), Plants.total(1, 0).plus(1, Linear.constant(1)))
                .criterion(Goal.MIN, Plants.total(5, 9));

        assertThat(Cases.solve(plant.exact()).best().get(0).plan().toArray()).containsExactly(1, 0);
    }

    @Test
    void warnsOfARatioWhoseBestPlanShrinksToATrace() throws NoResult {
        Plants plant = new Plants()
                .continuous(0, 8)
                .continuous(0, 5)
                .ratio(Goal.MIN, Plants.total(30, 15), Plants.total(1, 1))
                .criterion(Goal.MIN, Plants.total(30, 15));

        Result result = Cases.solve(plant.exact());

        assertThat(result.warnings()).extracting(note -> note.text().key()).contains("method.makesTrace");
        assertThat(result.sensitivity()).extracting(Sensitivity::criterion).containsExactly(1);
    }

    @Test
    void withTheTimeGoneAPlanIsStillFeasibleAndItsGapTrue() throws Exception {
        Result result =
                new Planner().solve(Cases.paper(), System.nanoTime() - TimeUnit.HOURS.toNanos(1), Progress.NONE);

        ScoredPlan revenue = result.best().get(0);
        assertThat(revenue.proof().kind()).isEqualTo(Proof.Kind.STOPPED);
        assertThat(revenue.criteria()[0] * (1 + revenue.proof().gap()))
                .isFinite()
                .isGreaterThanOrEqualTo(235_000);
        assertThat(result.curves()).hasSize(6).noneMatch(Curve::complete);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSmallProductWithTheBestRatioIsNotLostBesideAHugeOne(boolean whole) throws NoResult {
        Plants plant = new Plants()
                .product(0, 1, whole, 0)
                .product(0, 1, whole, 0)
                .product(0, 1e6, whole, 0)
                .resource(-NONE, 1e6, 1, 0, 0);
        plant.ratio(Goal.MAX, Plants.total(2.004, 2.001, 2.003), Plants.total(10, 10, 10));

        assertThat(Cases.solve(plant.exact()).best().get(0).criteria()[0]).isCloseTo(0.2004, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1000.3, 12_345_678.9})
    void aBestProfitOfNothingIsProven(double setUp) throws NoResult {
        Linear profit = new Linear(Sparse.of(Math.nextDown(setUp / 3)), Sparse.of(-setUp), 0);
        Plants plant = new Plants().whole(0, 3).criterion(Goal.MAX, profit).criterion(Goal.MAX, Plants.total(1));

        ScoredPlan best = Cases.solve(plant.exact()).best().get(0);

        assertThat(best.plan().toArray()).containsExactly(3);
        assertThat(best.proof()).isEqualTo(new Proof(Proof.Kind.OPTIMAL, 0));
    }
}
