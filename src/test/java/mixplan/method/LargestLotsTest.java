package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.problem.NoResult;
import mixplan.problem.Problem;
import mixplan.report.Report;
import mixplan.report.Solved;
import mixplan.workbook.read.WorkbookReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Products with a set-up that no limit bounds: a proof or a refusal must hold for lots of any size. */
class LargestLotsTest {

    private static final String MUGS = """
            Products
            Product|Price|Cost|Demand|Min stock
            Mug|10|2|10
            Cup|10|2|10|%s

            Periods
            Name|Figure|Jan|Feb

            Rules
            Condition|Period
            %s|Feb

            Criteria
            Criterion|Goal|Formula|Target
            Profit|max|sales(Price) - total(Cost) - 50 * setups(1)%s""";

    private static final String FREE_MUGS = " + 2 * Mug";

    private static final List<String> RULES = List.of(
            "stock(A) >= 0|",
            "stock(A) >= 45|3",
            "stock(B) >= 30|all",
            "stock(1) >= 25|",
            "A >= 40|2",
            "total(1) >= 150|all",
            "stock(A) >= 3 * sales(A)|",
            "stock(C) <= 12|",
            "stock(B) >= 2 * stock(A)|",
            "setups(1) >= 2|",
            "max(0, 35 - stock(A)) <= 5|3",
            "stock(1) <= 60|",
            "A >= 9 * B|1",
            "sales(1) >= 14|");

    private static final List<String> GOALS = List.of(
            "Profit",
            "Profit + 3 * stock(A)",
            "Profit - 6 * max(0, 40 - stock(B))",
            "Profit - 9 * stock(C)",
            "(sales(Price) - Costs) / (Costs + 1)",
            "Profit + 3 * waste(1)",
            "Profit - 4 * abs(A - 30)",
            "-total(Cost) - setups(Fixed)",
            "-setups(1)");

    @TempDir
    Path folder;

    private Report mugs(String minStock, String rule, String more) throws Exception {
        return Solved.ofTables(folder, MUGS.formatted(minStock, rule, more)).report();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "stock(Mug) >= 100; ; 20",
                "Mug >= 300; ; -410",
                "stock(1) >= 500; ; -780",
                "stock(Mug) >= 30 * sales(Mug); ; 140",
                "Mug >= 0; - 5 * max(0, 200 - stock(Mug)); -180"
            })
    void aLotIsAsLargeAsARuleOrACriterionCallsFor(String rule, String more, double profit) throws Exception {
        Report report = mugs("", rule, more == null ? "" : more);

        assertThat(report.result().recommended().criteria()[0]).isCloseTo(profit, within(1e-6));
        assertThat(report.result().recommended().proof().kind()).isEqualTo(Proof.Kind.OPTIMAL);
        assertThat(report.warningLines()).isEmpty();
    }

    @Test
    void anAssumedLotCarriesNoProofAndIsNamed() throws Exception {
        Report report = mugs("20", "stock(Mug) >= 3 * stock(Cup)", FREE_MUGS);

        assertThat(report.result().recommended().criteria()[0]).isCloseTo(400 - 2 * 40 - 100, within(1e-6));
        assertThat(report.result().recommended().proof())
                .isEqualTo(new Proof(Proof.Kind.ASSUMED, Double.POSITIVE_INFINITY));
        assertThat(report.warningLines())
                .singleElement()
                .asString()
                .startsWith("Products!A2")
                .contains("\"Mug\" at most", "Enter a Max");
        assertThat(String.join(" ", report.brief()))
                .contains("Not proven optimal")
                .doesNotContain("Proven", "Time limit");
    }

    @Test
    void aLargerLotThatWouldCostTooMuchLeavesTheProofStanding() throws Exception {
        Report report = mugs("20", "stock(Mug) >= 3 * stock(Cup)", "");

        assertThat(report.result().recommended().criteria()[0]).isCloseTo(400 - 2 * 120 - 100, within(1e-6));
        assertThat(report.result().recommended().proof().kind()).isEqualTo(Proof.Kind.OPTIMAL);
        assertThat(report.warningLines()).isEmpty();
    }

    /** Frames cost more to keep than bikes, so it pays to build them all in, far beyond any order. */
    @Test
    void eachCriterionIsProvenOnItsOwnAndACompromiseOnlyWithAll() throws Exception {
        Result result = Solved.ofTables(folder, """
                Products
                Product|Cost|Holding|Opening stock|Orders
                Bike|1|1||10
                Frame|2|3|3000

                Usage
                Product|Resource|Amount
                Bike|Frame|1

                Periods
                Name|Figure|Jan|Feb

                Criteria
                Criterion|Goal|Formula
                Total|min|total(Cost) + 100 * setups(1) + stock(Holding)
                Spend|min|total(Cost)""").report().result();

        assertThat(Stream.of(result.best().get(0), result.best().get(1), result.recommended())
                        .map(plan -> plan.proof().kind()))
                .containsExactly(Proof.Kind.ASSUMED, Proof.Kind.OPTIMAL, Proof.Kind.ASSUMED);
    }

    @Test
    void aConflictOverSetUpsNamesOnlyItsOwnOrders() {
        NoResult ending = catchThrowableOfType(
                NoResult.class,
                () -> Solved.ofTables(
                        folder,
                        MUGS.replace("Demand", "Orders")
                                .replace("%s|Feb", "%s|Jan")
                                .formatted("", "setups(1) <= 1", "")));

        assertThat(ending.problems()).hasSize(3);
        assertThat(ending.getMessage())
                .contains("lower Orders of Mug (Jan) from 10 to 0")
                .doesNotContain("Feb");
    }

    @Test
    void anAssumedLotCarriesNoRefusal() {
        NoResult ending = catchThrowableOfType(NoResult.class, () -> mugs("5000", "stock(Mug) >= 3 * stock(Cup)", ""));

        assertThat(ending.reason()).isEqualTo(NoResult.Reason.INVALID);
        assertThat(ending.getMessage()).contains("Mug", "Enter a Max").doesNotContain("No plan exists");
    }

    @Test
    void aConflictThatOwesNothingToTheAssumptionIsStillNamed() {
        NoResult ending = catchThrowableOfType(
                NoResult.class, () -> mugs("", "stock(Mug) >= 3 * stock(Cup)|Feb\nsales(Cup) >= 11", ""));

        assertThat(ending.reason()).isEqualTo(NoResult.Reason.INFEASIBLE);
        assertThat(ending.getMessage()).contains("Demand of \"Cup (Feb)\"");
    }

    @Test
    void aTargetBeyondAnAssumedLotIsNotCalledImpossible() throws Exception {
        Report report = mugs("20", "stock(Mug) >= 3 * stock(Cup)", FREE_MUGS + "|230");

        assertThat(report.result().recommendation().basis()).isEqualTo(Recommendation.Basis.TARGETS_UNSETTLED);
    }

    @Test
    void aCriterionThatGrowsWithTheLotAsksForAMax() {
        NoResult ending = catchThrowableOfType(NoResult.class, () -> mugs("", "Mug >= 0", " + 3 * stock(Mug)"));

        assertThat(ending.getMessage()).contains("Mug", "Enter a Max");
    }

    /** Each plant is solved with no Max, and again with one that is far beyond any use. Run more with {@code -Dseeds}. */
    @Test
    void whatIsProvenWithNoMaxHoldsUnderAHugeOne() throws Exception {
        int seeds = Integer.getInteger("seeds", 60);
        int proven = 0;
        for (int seed = 0; seed < seeds; seed++) {
            String open = plant(seed, "");
            double best = best(open);
            if (!Double.isNaN(best)) {
                proven++;
                double capped = best(plant(seed, "3000"));
                assertThat(capped).as(open).isCloseTo(best, within(1e-5 * Math.max(1, Math.min(1e6, Math.abs(best)))));
            }
        }
        assertThat(proven).isGreaterThan(seeds / 3);
    }

    /** Negative infinity where it is proven that there is no plan, and NaN where nothing is claimed. */
    private double best(String tables) throws IOException {
        try {
            Problem read = WorkbookReader.read(Solved.file(folder, tables)).problem();
            Problem first = new Problem(
                    read.products(),
                    read.resources(),
                    read.rules(),
                    read.criteria().subList(0, 1),
                    read.settings(),
                    read.program());
            ScoredPlan best = Cases.solve(first).best().get(0);
            return best.proof().kind() == Proof.Kind.OPTIMAL ? best.criteria()[0] : Double.NaN;
        } catch (NoResult ending) {
            return ending.reason() == NoResult.Reason.INFEASIBLE ? Double.NEGATIVE_INFINITY : Double.NaN;
        }
    }

    private static String plant(int seed, String max) {
        Random random = new Random(104_729L * seed + 7);
        BiFunction<Integer, Object, Object> rarely = (oneIn, figure) -> random.nextInt(oneIn) == 0 ? figure : "";
        StringBuilder products = new StringBuilder();
        for (String name : List.of("A", "B", "C")) {
            products.append(Stream.of(
                            name,
                            "buy",
                            max,
                            random.nextInt(4) == 0 ? "yes" : "no",
                            20 + random.nextInt(20),
                            1 + random.nextInt(3),
                            20 + random.nextInt(150),
                            random.nextInt(3) / 2.0,
                            random.nextInt(9) == 0 ? "no limit" : random.nextInt(12),
                            rarely.apply(4, 25),
                            rarely.apply(6, 7),
                            rarely.apply(4, 5 + random.nextInt(60)),
                            rarely.apply(6, 15),
                            rarely.apply(6, 1),
                            rarely.apply(5, "yes"),
                            rarely.apply(4, 0.5),
                            rarely.apply(5, 1))
                    .map(String::valueOf)
                    .collect(Collectors.joining("|", "", "\n")));
        }
        String usage = List.of("A|C|2", "A|B|1\nB|C|1", "A|C|2\nB|C|1", "A|B|1|one\nA|C|2|other", "A|C|-1")
                .get(random.nextInt(5));
        return """
                Products
                Product|Source|Max|Whole|Price|Cost|Fixed|Hold|Demand|Min lot|Multiple|Opening stock|Closing stock|Lead time|May be late|Yield|Shelf life
                %s
                Usage
                Product|Resource|Amount|Route
                %s

                Periods
                Name|Figure|1|2|3

                Rules
                Condition|Period
                %s

                Criteria
                Criterion|Goal|Formula
                Goal|max|%s
                Costs|min|total(Cost) + setups(Fixed) + stock(Hold) + late(1)
                Profit|max|sales(Price) - Costs

                Settings
                Setting|Value
                Gap|0
                Solver|highs""".formatted(
                        products,
                        usage,
                        RULES.get(random.nextInt(RULES.size())),
                        GOALS.get(random.nextBoolean() ? 0 : random.nextInt(GOALS.size())));
    }
}
