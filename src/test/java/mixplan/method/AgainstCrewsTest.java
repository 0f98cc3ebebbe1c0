package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.method.internal.model.Point;
import mixplan.problem.NoResult;
import mixplan.problem.Plan;
import mixplan.report.Solved;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Counts, stock on hand, routes' lead times, scrap, by-products and their terms against a listing. Run more seeds with {@code -Dseeds=1000}. */
class AgainstCrewsTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agrees(int seed, @TempDir Path folder) throws Exception {
        TinyCrews plant = new TinyCrews(seed);
        String text = plant.text();
        if (plant.values().isEmpty()) {
            NoResult ending = catchThrowableOfType(NoResult.class, () -> Solved.ofTables(folder, text));
            assertThat(ending).as(text).isNotNull();
            assertThat(ending.reason()).as("%s%n%s", text, ending.getMessage()).isEqualTo(NoResult.Reason.INFEASIBLE);
            return;
        }
        Result result = Solved.ofTables(folder, text).report().result();
        Plan any = new Plan(new double[result.problem().program().size()]);
        Listing listing = new Listing(
                result.problem(),
                plant.values().stream()
                        .map(values -> new Point(
                                any, values.stream().mapToDouble(value -> value).toArray()))
                        .toList());
        List<Integer> all = List.of(0, 1, 2);
        for (int k : all) {
            assertOptimum(result.best().get(k), listing.best(k, listing.points()), text);
        }
        assertOptimum(result.recommended(), listing.leastWorst(all, listing.yardsticks(), listing.points()), text);
        assertThat(Stream.concat(
                        result.combinations().stream().map(Combination::plan),
                        result.curves().stream().flatMap(curve -> curve.points().stream())))
                .as(text)
                .isNotEmpty()
                .allMatch(plan ->
                        listing.points().stream().anyMatch(point -> listing.same(point.values(), plan.criteria())));
        assertThat(result.sensitivity()).as(text).hasSize(3);
    }

    private static void assertOptimum(ScoredPlan actual, Point expected, String text) {
        assertThat(actual.criteria()).as(text).containsExactly(expected.values(), within(1e-7));
        assertThat(actual.proof().kind()).as(text).isEqualTo(Proof.Kind.OPTIMAL);
    }
}
