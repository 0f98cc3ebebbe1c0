package mixplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mixplan.problem.NoResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No limit that nobody typed holds a plan back, or leaves none, without being named as ours. Each seeded plant is solved as it stands, and again with one blank filled in so that it limits nothing.
 */
class AssumedLimitsTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 60));
    }

    /** @param lifted 0 for none; then for the Orders of Mug, the component Lid, the by-product Dust, and a blank period of Box */
    private static String plant(int seed, int lifted) {
        Random random = new Random(6151L * seed + 17);
        random.nextInt();
        IntFunction<String> lift = which -> which == lifted ? "no limit" : "";
        String tables = """
          Products
          Product|Price|Cost|Orders|Demand|Max|Multiple
          Mug|%d|1|%d|%s|30
          Box|%d|2||%s|30
          Lid|%d|1||%s|40|%d
          Dust|%d|1|%d|25|%s

          Resources
          Resource|Available|At least
          Kiln|60|%d

          Usage
          Product|Resource|Amount|Setup
          Mug|Kiln|2|%d
          Box|Kiln|3
          Box|Lid|1
          Box|Dust|-1

          Criteria
          Criterion|Goal|Formula
          Profit|max|sales(Price) - total(Cost)

          Settings
          Setting|Value
          Gap|0""".formatted(
                        random.nextInt(9),
                        random.nextInt(8),
                        lift.apply(1),
                        random.nextInt(14),
                        seed % 2 == 0 ? "9" : lift.apply(4),
                        random.nextInt(3),
                        lift.apply(2),
                        1 + 3 * random.nextInt(2),
                        random.nextInt(3),
                        random.nextInt(4) == 0 ? 22 : 0,
                        lift.apply(3),
                        15 * random.nextInt(4),
                        random.nextInt(9));
        return seed % 2 == 0
                ? tables
                : tables + "\n\nPeriods\nName|Figure|Jan|Feb\nBox|Demand|6|\nMug|Max stock|0|0\nBox|Max stock|0|0";
    }

    private record Answer(double best, String words) {}

    private Answer answer(String tables) throws IOException {
        try {
            Report report = Solved.ofTables(folder, tables).report();
            return new Answer(report.result().best().get(0).criteria()[0], String.join("\n", report.summary()));
        } catch (NoResult none) {
            assertThat(none.reason()).as(tables).isEqualTo(NoResult.Reason.INFEASIBLE);
            return new Answer(Double.NEGATIVE_INFINITY, none.getMessage());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatWouldGiveABetterPlanIsNamed(int seed) throws Exception {
        Answer typed = answer(plant(seed, 0));
        List<String> names = List.of("Mug", "Lid", "Dust", "Box");
        for (int lifted = 1; lifted <= names.size(); lifted++) {
            if (answer(plant(seed, lifted)).best() > typed.best() + 1e-6) {
                assertThat(typed.words())
                        .as(plant(seed, 0))
                        .containsPattern("Mixplan assumes [^:]*: [^.]*" + names.get(lifted - 1));
            }
        }
        assertThat(typed.words()).doesNotContainPattern("(Max of \"Dust|Demand of \"(Lid|Mug))");
    }

    @Test
    void soIsTheEndOfThePlan() throws Exception {
        String late = """
          Products
          Product|Lead time|May be late|Orders|Min|Kiln
          Mug|%d|yes|%d|%d|1

          Resources
          Resource|Available
          Kiln|10

          Periods
          Name|Figure|Jan|Feb

          Criteria
          Criterion|Goal|Formula
          Delay|min|late(1)""";

        assertThat(answer(late.formatted(0, 11, 0)).words())
                .contains("that you did not type", "what is late is delivered by the last period: Mug");
        assertThat(answer(late.formatted(1, 1, 1)).words())
                .contains("that you did not type", "its Lead time would bring after the last period: Mug");
    }

    @Test
    void noComponentIsMadeJustToEarnFromIt() throws Exception {
        Answer answer = answer("""
          Products
          Product|Max|Price|Multiple
          Cart|3|100
          Wheel||5|10

          Usage
          Product|Resource|Amount
          Cart|Wheel|4

          Criteria
          Criterion|Goal|Formula
          Output|max|total(Price)""");

        assertThat(answer.best()).isEqualTo(400);
        assertThat(answer.words()).contains("Left over: Wheel 8.");
    }
}
