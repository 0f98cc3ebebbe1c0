package mixplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mixplan.solver.internal.interior.Barrier;
import mixplan.solver.internal.relaxation.CheckedLp;
import mixplan.solver.internal.relaxation.Sifting;
import mixplan.solver.internal.search.Search;
import mixplan.solver.lpsolve.LpSolveEngine;
import mixplan.solver.ortools.OrToolsEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our own path against an engine left to itself, on seeded models too large to list. */
class SolverTest {
    private static final Deadline LATER = Deadline.in(3600);

    /** Rows of every kind, all kept by one hidden whole point. */
    private static Model model(long seed, int width, int height, int most, double wholeShare) {
        Random random = new Random(seed * 104_729);
        double[] hidden = random.ints(width, 0, most + 1).asDoubleStream().toArray();
        double[] upper = new double[width];
        boolean[] whole = new boolean[width];
        for (int j = 0; j < width; j++) {
            upper[j] = random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : most;
            whole[j] = random.nextDouble() < wholeShare;
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            int row = i;
            double[] dense = IntStream.range(0, width)
                    .mapToDouble(j -> row == 0 || random.nextInt(4) == 0 ? (row == 0 ? 1 : -2) + random.nextInt(12) : 0)
                    .toArray();
            double at = Row.of("", dense, 0, 0).at(hidden);
            int kind = i == 0 ? 0 : random.nextInt(8);
            rows.add(Row.of(
                    "row " + i,
                    dense,
                    kind < 5 ? Double.NEGATIVE_INFINITY : kind == 7 ? at : at - 9,
                    kind == 5 ? Double.POSITIVE_INFINITY : kind == 7 ? at : at + 9));
        }
        return new Model(rows, new double[width], upper, whole)
                .withObjective(random.doubles(width, -30, 100).toArray(), 0);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void siftingFindsTheOptimumOfTheWholeRelaxation(long seed) {
        Model model = model(seed, 900, 25, 200, 0);
        Relaxed whole = CheckedLp.solveOnce(Engines.only(new OrToolsEngine()), model, null, LATER);

        Relaxed sifted = Sifting.solve(Engines.only(new LpSolveEngine()), model, null, LATER);

        assertThat(sifted.status()).isEqualTo(Status.OPTIMAL);
        assertThat(sifted.bound()).isCloseTo(whole.bound(), within(1e-8 * Math.abs(whole.bound())));
        assertThat(model.allows(sifted.values())).isTrue();
        Model beyond = model.plusRows(List.of(new Affine(model.objective(), 0).atLeast("beyond", whole.bound() + 1)));
        assertThat(Sifting.solve(Engines.only(new LpSolveEngine()), beyond, sifted, LATER)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"5, OPTIMAL, -5e10", "11, INFEASIBLE, -Infinity"})
    void termsFarBelowZeroAreNotTakenForAModelWithoutPlans(double least, Status status, double value) {
        Model model = new Model(
                List.of(Row.of("least", new double[] {1, 1}, least, Double.POSITIVE_INFINITY)),
                new double[2],
                new double[] {5, 5},
                new boolean[2]);
        List<Term> terms = List.of(
                Term.linear(new Affine(new double[] {-1e10, -1e10}, 0)),
                Term.linear(new Affine(new double[] {1, 0}, 0)));

        Solution best = new Solver(Engines.only(new LpSolveEngine()))
                .maximise(model, terms, Tolerance.EXACT, null, null, new Effort(1, LATER, LATER, 0))
                .solution();

        assertThat(best.status()).isEqualTo(status);
        assertThat(best.value()).isEqualTo(value);
    }

    /** Each column has four entries in rows drawn at random. */
    private static Model mix(int width, int height) {
        Random random = new Random(width);
        double[][] uses = new double[height][width];
        for (int j = 0; j < width; j++) {
            int column = j;
            random.ints(4, 0, height).forEach(i -> uses[i][column] = 1 + random.nextInt(9));
        }
        double[] upper = random.doubles(width, 50, 100).toArray();
        List<Row> rows = IntStream.range(0, height)
                .mapToObj(i -> Row.of(
                        "row " + i,
                        uses[i],
                        Double.NEGATIVE_INFINITY,
                        Row.of("", uses[i], 0, 0).at(upper) / 2))
                .toList();
        return new Model(rows, new double[width], upper, new boolean[width])
                .withObjective(random.doubles(width, 10, 100).toArray(), 0);
    }

    /** The first has far more columns than a fixed threshold would keep, and the last too many rows for a dense factor. */
    @ParameterizedTest
    @CsvSource({"40000, 3", "2000, 60", "4000, 720"})
    void theInteriorPointComesNearToTheBoundThatItsPricesProve(int width, int height) {
        Model model = mix(width, height);

        Barrier.Guess guess = new Barrier(model).guess(LATER);

        assertThat(Certificate.of(model, guess.prices(), guess.values()).bound())
                .isCloseTo(model.value(guess.values()), withinPercentage(0.01));
        assertThat(model.rows()).allMatch(row -> row.at(guess.values()) < 1.01 * row.upper());
    }

    @Test
    void rangingIsGivenUpOnlyForALargeMixWithoutTheTimeToFactorIt() {
        for (Model model : List.of(mix(6000, 720), mix(2000, 60))) {
            // A guess need not be square, nor have a column in each row.
            boolean[] basic = new boolean[model.width() + model.height()];
            Arrays.fill(basic, 0, model.height() - 5, true);
            Relaxed guess = Relaxed.of(
                    Status.OPTIMAL,
                    model,
                    model.lower(),
                    basic,
                    Certificate.of(model, new double[model.height()], model.lower()));

            assertThat(Ranging.isOutOfReach(model, guess, LATER)).isFalse();
            assertThat(Ranging.isOutOfReach(model, guess, Deadline.in(-1))).isEqualTo(model.height() == 720);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void theSearchAgreesWithScipAndItsBoundIsTrueWhereverItStops(long seed) {
        Model model = model(seed, 24, 6, 6, seed % 2 == 0 ? 1 : 0.7);
        double optimum =
                new OrToolsEngine().branch(model, null, Tolerance.EXACT, LATER).value();
        Solver solver = new Solver(Engines.only(new LpSolveEngine()));

        for (double work : new double[] {0, 0.001, 0.01, 1000}) {
            Solution found = solver.maximise(
                    model, new Affine(model.objective(), 0), new Effort(work, LATER, LATER, work > 1 ? 0 : 1));

            assertThat(optimum).isBetween(found.value() - 1e-5, found.bound() + 1e-5);
            assertThat(found.status()).isEqualTo(found.bound() == found.value() ? Status.OPTIMAL : Status.STOPPED);
            assertThat(found.values() == null || model.allows(found.values())).isTrue();
            assertThat(work < 1 || found.status() == Status.OPTIMAL).isTrue();
        }
    }

    @Test
    void theSecondEngineClosesWhatOurSearchLeavesOpen() {
        Model model = model(2, 24, 6, 6, 1);
        Engines engines = new Engines(new LpSolveEngine(), new OrToolsEngine(), 2);
        Affine aim = new Affine(model.objective(), 0);

        assertThat(new Solver(engines)
                        .maximise(model, aim, new Effort(0, LATER, LATER, 1))
                        .status())
                .isEqualTo(Status.STOPPED);
        assertThat(engines.names()).containsExactly("lp_solve");
        Effort effort = new Effort(600, LATER, LATER, 2);
        Search search = new Search(engines, model, Tolerance.EXACT, null, effort);
        Relaxed root = Sifting.solve(engines, model, null, LATER);
        effort.spend(600);
        assertThat(search.from(root).status()).isEqualTo(Status.OPTIMAL);
        assertThat(engines.names()).containsExactly("lp_solve", "or-tools");
    }
}
