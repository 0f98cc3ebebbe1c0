package mixplan.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mixplan.harness.Slow;
import mixplan.method.Combination;
import mixplan.method.Planner;
import mixplan.method.Progress;
import mixplan.method.Proof;
import mixplan.method.Result;
import mixplan.method.ScoredPlan;
import mixplan.problem.NoResult;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.problem.Settings;
import mixplan.text.Figures;
import mixplan.text.Language;
import mixplan.workbook.plain.PlainWorkbook;
import mixplan.workbook.read.WorkbookReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants of every shape get feasible plans with proofs. How fast is the benchmark's matter. */
@Slow
class PlantsAtSizeTest {
    @TempDir
    Path folder;

    private Problem problem(OnePeriodPlant plant, Settings.Method method, Settings.Solver solver, double gap)
            throws Exception {
        Path file = folder.resolve("plant.xlsx");
        PlainWorkbook.write(plant.sheets(), file);
        return WorkbookReader.read(file)
                .problem()
                .with(new Settings(method, Settings.DeviationBase.BEST, 600, gap, solver, 0, Language.EN));
    }

    private static Result solve(Problem problem) throws NoResult {
        return new Planner().solve(problem, System.nanoTime(), Progress.NONE);
    }

    private static List<ScoredPlan> plans(Result result) {
        return Stream.of(
                        result.best().stream(),
                        result.combinations().stream().map(Combination::plan),
                        Stream.of(result.exactCompromise()))
                .flatMap(plans -> plans)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "PLAIN, PAPER, 1e-4",
        "PLAIN, EXACT, 1e-4",
        "DENSE, PAPER, 1e-4",
        "MIXED, EXACT, 1e-4",
        "EQUALITIES, EXACT, 1e-3",
        "SETUPS, PAPER, 2e-2"
    })
    void bothEnginesProveEveryOptimumAndAgree(OnePeriodPlant.Shape shape, Settings.Method method, double gap)
            throws Exception {
        OnePeriodPlant plant = new OnePeriodPlant("test", 200, 30, 2000, shape);
        Result lpSolve = solve(problem(plant, method, Settings.Solver.LP_SOLVE, gap));
        Result orTools = solve(problem(plant, method, Settings.Solver.OR_TOOLS, gap));

        for (Result result : List.of(lpSolve, orTools)) {
            assertThat(plans(result))
                    .allMatch(plan ->
                            plan.proof().gap() <= gap && result.problem().allows(plan.plan()));
            assertThat(result.sensitivity()).hasSize(4);
        }
        for (int k = 0; k < 4; k++) {
            double best = lpSolve.best().get(k).criteria()[k];
            assertThat(orTools.best().get(k).criteria()[k]).isCloseTo(best, within(gap * Math.abs(best)));
        }
    }

    @Test
    void aPlantThatEndsByProofNeedsNoSecondEngineAndGivesTheSamePlansEachRun() throws Exception {
        Problem problem = problem(
                new OnePeriodPlant("test", 2000, 100, 2000, OnePeriodPlant.Shape.PLAIN),
                Settings.Method.PAPER,
                Settings.Solver.AUTO,
                1e-4);

        Result first = solve(problem);

        assertThat(first.solvers()).containsExactly("lp_solve");
        assertThat(plans(first)).allMatch(plan -> plan.proof().gap() <= 1e-4);
        assertThat(plans(solve(problem)))
                .extracting(plan -> plan.plan().toString())
                .isEqualTo(plans(first).stream()
                        .map(plan -> plan.plan().toString())
                        .toList());
    }

    @Test
    void aLargePlantWithoutAPlanIsToldWhichResourceToRaise() throws Exception {
        Problem sound = problem(
                new OnePeriodPlant("test", 2000, 100, 2000, OnePeriodPlant.Shape.PLAIN),
                Settings.Method.PAPER,
                Settings.Solver.AUTO,
                1e-4);
        List<Resource> resources = new ArrayList<>(sound.resources());
        Resource scarce = resources.get(7);
        resources.set(7, new Resource(scarce.name(), "", scarce.use(), scarce.atLeast(), 9000, 0, scarce.source()));
        double needed =
                new Plan(sound.products().stream().mapToDouble(Product::min).toArray()).total(scarce.use());

        NoResult ending = catchThrowableOfType(
                NoResult.class,
                () -> solve(
                        new Problem(sound.products(), resources, sound.rules(), sound.criteria(), sound.settings())));

        assertThat(ending.problems().get(0).line(Language.EN))
                .startsWith("Resources!B9")
                .endsWith("raise W1008 from 9,000 to " + Figures.number(needed, Language.EN) + ".");
        assertThat(ending.problems()).hasSizeBetween(2, 4);
    }

    @Test
    void aPlantWithTooManyBindingLimitsForASimplexIsStillProven() throws Exception {
        Problem all = problem(
                new OnePeriodPlant("test", 9000, 1400, 2000, OnePeriodPlant.Shape.PLAIN),
                Settings.Method.PAPER,
                Settings.Solver.LP_SOLVE,
                1e-4);

        Result result = solve(new Problem(
                all.products(),
                all.resources(),
                all.rules(),
                all.criteria().subList(0, 1),
                new Settings(
                        Settings.Method.PAPER,
                        Settings.DeviationBase.BEST,
                        30,
                        1e-4,
                        Settings.Solver.LP_SOLVE,
                        0,
                        Language.EN)));

        assertThat(result.best().get(0).proof().kind()).isEqualTo(Proof.Kind.OPTIMAL);
        assertThat(result.best().get(0).proof().gap()).isPositive();
    }
}
