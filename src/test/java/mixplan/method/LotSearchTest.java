package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import mixplan.method.internal.model.Formulation;
import mixplan.method.internal.model.Strengthening;
import mixplan.problem.Problem;
import mixplan.report.Solved;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.solver.internal.highs.HighsEngine;
import mixplan.solver.internal.lots.ItemPrices;
import mixplan.solver.internal.lots.LotAnnealing;
import mixplan.workbook.read.WorkbookReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The searches without an engine, against the model itself and against an engine's optimum. More seeds with {@code -Dseeds}. */
class LotSearchTest {
    private static final Deadline LATER = Deadline.in(3600);

    @TempDir
    Path folder;

    private String text;
    private Formulation formulation;
    private Model model;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 10));
    }

    private void build(long seed, Solver solver) throws Exception {
        text = new WildLots(seed, 4, 5).text();
        Problem problem = WorkbookReader.read(Solved.file(folder, text)).problem();
        formulation = Formulation.of(problem, solver, LATER);
        Affine profit =
                formulation.affine(problem.criteria().get(0).expression().numerator());
        model = formulation.model().withObjective(profit.coefficients(), profit.constant());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void plansKeepEveryLimitAndComeNearTheOptimumWhichNoBoundCutsOff(long seed) throws Exception {
        try (HighsEngine highs = new HighsEngine(LATER)) {
            Solver solver = new Solver(new Engines(highs, highs, 1));
            build(seed, solver);
            Affine aim = new Affine(model.objective(), model.offset());
            Solution best = solver.maximise(model.over(null), aim, new Effort(600, LATER, LATER, 2));
            assertThat(best.status()).as(text).isEqualTo(Status.OPTIMAL);
            double noise = 1e-6 * (1 + Math.abs(best.value()));

            double[] annealed = annealing(seed).run(null, LATER).orElseThrow();
            assertIsPlan(annealed);
            double idle = model.value(new LotAnnealing(model, model.horizon(), seed, () -> true)
                    .run(null, LATER)
                    .orElse(annealed));
            // Only an engine splits one lot between two routes.
            double share = text.contains("slow") ? 1 : 0.1;
            assertThat(model.value(annealed))
                    .as(text)
                    .isBetween(best.value() - share * (best.value() - idle) - noise, best.value() + noise);

            Relaxed root = best.root();
            assertIsPlan(annealing(seed).mend(root.values(), LATER).orElseThrow());

            Random random = new Random(seed);
            double[] rough = Arrays.stream(root.certificate().prices())
                    .map(price -> price * random.nextDouble(0.9, 1.1))
                    .toArray();
            assertThat(ItemPrices.bound(model, model.horizon()))
                    .as(text)
                    .isFinite()
                    .isGreaterThanOrEqualTo(best.value() - noise);
            assertThat(ItemPrices.bound(model, model.horizon(), rough, root.values()))
                    .as(text)
                    .isGreaterThanOrEqualTo(best.value() - noise);

            Formulation tight = Strengthening.of(
                    formulation,
                    WorkbookReader.read(Solved.file(folder, text)).problem().criteria(),
                    solver,
                    LATER);
            assertThat(tight.model().allows(best.values()) && tight.model().allows(annealed))
                    .as(text)
                    .isTrue();
        }
    }

    private LotAnnealing annealing(long seed) {
        return new LotAnnealing(model, model.horizon(), seed, () -> false);
    }

    private void assertIsPlan(double[] point) {
        assertThat(model.allows(point)).as(text).isTrue();
        assertThat(formulation.plan(point)).as(text).isNotNull();
    }
}
