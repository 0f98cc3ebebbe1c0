package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import mixplan.harness.Slow;
import mixplan.method.GapClaim.Verdict;
import mixplan.problem.NoResult;
import mixplan.problem.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On badly scaled plants, no plan is better than a stated gap allows. An engine looks for one, and exact arithmetic is
 * the judge of what it finds. {@code -Dseeds} and {@code -DfirstSeed} choose the plants.
 */
@Slow
class TrueGapsTest {
    private static final double MILLIONTH = 1e-6;

    static LongStream seeds() {
        long first = Long.getLong("firstSeed", 1);
        // 475, 1121: the last digit of a level is worth more than the noise. 1999: so is a speck. 2936: a far level.
        // 4681, 4696, 9197: deviations of billions. 6986, 8520: a wrong bound from HiGHS.
        // 634, 1537, 7003: rounding in bounds that rows have set. 7225: a value far below that of one unit.
        return LongStream.concat(
                LongStream.of(475, 634, 1121, 1537, 1999, 2936, 4681, 4696, 6986, 7003, 7225, 8520, 9197),
                LongStream.range(first, first + Long.getLong("seeds", 24)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanIsBetterThanTheGapAllows(long seed) throws NoResult {
        WildPlant plant = plant(seed);

        Map<Verdict, List<GapClaim>> claims = judge(GapClaim.allOf(plant, solve(plant)));

        assertThat(claims).isNotEmpty().doesNotContainKey(Verdict.FALSE);
        assumeTrue(!claims.containsKey(Verdict.UNTRIED), "both engines failed on " + claims.get(Verdict.UNTRIED));
    }

    /** The judge is not shown the plans that prove these claims false. An engine can overlook one among such figures. */
    @Test
    void nineteenInTwentyClaimsThatAreAMillionthOffAreFoundOut() throws NoResult {
        List<GapClaim> planted = new ArrayList<>();
        for (long seed = 1; seed <= 14; seed++) {
            WildPlant plant = plant(seed);
            Result result = solve(plant);
            for (int k = 0; k < result.best().size(); k++) {
                double value = result.best().get(k).criteria()[k];
                double error = plant.problem().criteria().get(k).goal().sign() * MILLIONTH * Math.abs(value);
                if (error != 0) {
                    planted.add(
                            GapClaim.noValueBeyond("seed " + seed + ", best " + k, plant, k, value - error, List.of()));
                }
            }
            double deviation = result.exactCompromise().worstDeviation();
            planted.add(GapClaim.noDeviationBelow(deviation + MILLIONTH * (1 + deviation), plant, result));
        }

        assertThat(planted).hasSizeGreaterThanOrEqualTo(40);
        assertThat(planted)
                .filteredOn(claim -> claim.verdict() != Verdict.FALSE)
                .hasSizeLessThanOrEqualTo(planted.size() / 20);
    }

    private static Map<Verdict, List<GapClaim>> judge(List<GapClaim> claims) {
        return claims.stream().collect(Collectors.groupingBy(GapClaim::verdict));
    }

    private static WildPlant plant(long seed) {
        return new WildPlant(
                seed,
                seed % 4 == 0
                        ? Settings.Solver.HIGHS
                        : seed % 4 == 1 ? Settings.Solver.LP_SOLVE : Settings.Solver.AUTO);
    }

    private static Result solve(WildPlant plant) throws NoResult {
        try {
            return Cases.solve(plant.problem());
        } catch (NoResult none) {
            // An equality over whole quantities can hide its few plans for longer than the limit.
            assumeFalse(none.reason() == NoResult.Reason.TIMEOUT, "no plan in time");
            throw none;
        }
    }
}
