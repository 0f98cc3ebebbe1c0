package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.NoResult;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BottlenecksTest {
    private static final double NONE = Plants.NONE;

    /** Continuous, with at-most and at-least limits, both goals and both kinds of criterion. */
    private static Problem plant(long seed, int moved, double by) {
        Random random = new Random(seed * 7919);
        Plants plant = new Plants();
        IntStream.range(0, 6).forEach(j -> plant.continuous(0, 20 + random.nextInt(30)));
        for (int i = 0; i < 4; i++) {
            double shift = i == moved ? by : 0;
            double[] use = random.doubles(6, 0.5, 5).toArray();
            plant.resource(i == 3 ? 150 + shift : -NONE, i == 3 ? NONE : 200 + random.nextInt(60) + shift, use);
        }
        double fixed = seed % 2 == 0 ? 0 : 100;
        Linear revenue = Plants.total(random.doubles(6, 20, 60).toArray());
        Linear cost = Plants.total(random.doubles(6, 10, 40).toArray()).plus(1, Linear.constant(fixed));
        return plant.criterion(Goal.MAX, revenue)
                .criterion(Goal.MIN, cost)
                .ratio(Goal.MAX, revenue.plus(-1, cost), cost)
                .ratio(Goal.MIN, cost, revenue.plus(1, Linear.constant(fixed)))
                .exact();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 8, 10, 12, 14})
    void aPriceIsWhatSolvingAgainWithTheLimitMovedGives(long seed) throws NoResult {
        Result result = Cases.solve(plant(seed, -1, 0));
        double step = 1e-3;
        for (int i = 0; i < 4; i++) {
            Result moved = Cases.solve(plant(seed, i, step));
            for (Sensitivity sensitivity : result.sensitivity()) {
                int k = sensitivity.criterion();
                double change = (moved.best().get(k).criteria()[k]
                                - result.best().get(k).criteria()[k])
                        / step;
                assertThat(sensitivity.resources().get(i).shadowPrice())
                        .as("criterion %d, resource %d", k, i)
                        .isCloseTo(change, within(1e-3 * Math.abs(change) + 1e-7));
            }
        }
        assertThat(result.sensitivity())
                .hasSize(4)
                .allMatch(each ->
                        each.resources().stream().anyMatch(limit -> limit.shadowPrice() != 0) || each.criterion() > 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3, 5})
    void theSameThingsBindToTheEndOfARangeAndNoFurther(long seed) throws NoResult {
        int checked = 0;
        for (Sensitivity sensitivity : Cases.solve(plant(seed, -1, 0)).sensitivity()) {
            for (int i = 0; i < 4; i++) {
                Sensitivity.Limit limit = sensitivity.resources().get(i);
                double room = limit.range().high() - limit.level();
                if (limit.binds() && room < 100) {
                    assertThat(pattern(plant(seed, i, 0.98 * room), sensitivity.criterion()))
                            .isEqualTo(pattern(plant(seed, -1, 0), sensitivity.criterion()));
                    assertThat(pattern(plant(seed, i, 1.02 * room), sensitivity.criterion()))
                            .isNotEqualTo(pattern(plant(seed, -1, 0), sensitivity.criterion()));
                    checked++;
                }
            }
        }
        assertThat(checked).isPositive();
    }

    /** Which resources bind, and which products are made between their bounds. */
    private static List<Boolean> pattern(Problem problem, int criterion) throws NoResult {
        Sensitivity sensitivity = Cases.solve(problem).sensitivity().get(criterion);
        return Stream.concat(
                        sensitivity.resources().stream().map(Sensitivity.Limit::binds),
                        Arrays.stream(sensitivity.reducedCosts()).mapToObj(cost -> cost == 0))
                .toList();
    }

    @Test
    void whereTwoLimitsBindAtOnceOneMoreUnitOfEitherIsWorthNothing() throws NoResult {
        Problem problem = new Plants()
                .continuous(0, NONE)
                .resource(-NONE, 10, 1)
                .resource(-NONE, 20, 2)
                .criterion(Goal.MAX, Plants.total(5))
                .exact();

        assertThat(Cases.solve(problem).sensitivity().get(0).resources())
                .hasSize(2)
                .allMatch(limit -> limit.binds() && limit.shadowPrice() == 0);
    }

    /** Each of 1,500 stages may make what the one before makes and 1 more, so each limit is worth all that follow it. */
    @ParameterizedTest
    @EnumSource(
            value = Settings.Solver.class,
            names = {"AUTO", "LP_SOLVE"})
    void thousandsOfLimitsMayBindAtOnce(Settings.Solver solver) throws NoResult {
        int stages = 1500;
        Plants plant = new Plants();
        for (int j = 0; j < stages; j++) {
            double[] use = new double[stages];
            use[Math.max(0, j - 1)] = -1;
            use[j] = 1;
            plant.continuous(0, NONE).resource(-NONE, 1, use);
        }
        double[] ones = new double[stages];
        Arrays.fill(ones, 1);
        Sensitivity found = Cases.solve(
                        plant.criterion(Goal.MAX, Plants.total(ones)).with(Plants.exact(solver, 0)))
                .sensitivity()
                .get(0);
        for (int i = 0; i < stages; i++) {
            assertThat(found.resources().get(i).shadowPrice()).isCloseTo(stages - i, within(1e-6));
            assertThat(found.resources().get(i).range().low()).isCloseTo(-i, within(1e-6));
        }
    }

    @Test
    void aReducedCostCountsWhatARuleDragsAlong() throws Exception {
        Sensitivity cost = Cases.solve(Cases.paper()).sensitivity().get(1);

        // One modified roller needs one more base roller, at 12,000 each.
        assertThat(cost.reducedCosts()).containsExactly(12_000, 24_000, 14_750);
    }
}
