package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mixplan.report.Solved;
import mixplan.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A unit that is written anywhere is converted or warned of. Run more seeds with {@code -Dseeds=1000}. */
class UnitsTest {
    private static final List<String> HOURS =
            List.of("h=1", "min=60", "sec=3600", "ч=1", "мин=60", "machine hours=1", "чел/ч=1", "minutes=60");
    private static final List<String> KILOS =
            List.of("kg=1", "g=1000", "t=0.001", "кг=1", "г=1000", "тонн=0.001", "k kg=0.001");
    private static final List<String> LITRES = List.of("l=1", "ml=1000", "m3=0.001", "л=1", "дал=0.1");

    @TempDir
    Path folder;

    /** A unit, and how many of it make the plant's own. */
    private record Written(String name, BigDecimal size) {
        static Written of(String pair) {
            return new Written(pair.split("=", -1)[0], new BigDecimal(pair.split("=", -1)[1]));
        }

        String of(double figure) {
            return BigDecimal.valueOf(figure)
                    .multiply(size)
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }

    /** One plant over three weeks, with each figure in a unit of its own, written in one of the places where units go. */
    private static final class Dairy {
        private final Random figures;
        private final Random units;
        private final boolean restated;
        private int spoilt;

        /** @param spoilt which of the units is to be one that cannot be converted, from 0; or -1 */
        Dairy(int seed, boolean restated, int spoilt) {
            figures = new Random(31L * seed + 5);
            units = new Random(977L * seed + 1);
            this.restated = restated;
            this.spoilt = spoilt;
        }

        private Written unit(List<String> among) {
            Written unit = Written.of(among.get(restated ? units.nextInt(among.size()) : 0));
            return spoilt-- == 0 ? new Written("ft", BigDecimal.ONE) : unit;
        }

        private double figure(int from, int to) {
            return from + figures.nextInt(to - from + 1);
        }

        String text() {
            Written max = unit(KILOS);
            Written opening = unit(KILOS);
            Written oven = unit(HOURS);
            Written per = unit(KILOS);
            Written milk = unit(LITRES);
            Written salt = unit(KILOS);
            Written vat = unit(HOURS);
            Written setup = unit(HOURS);
            Written available = unit(HOURS);
            Written onHand = unit(LITRES);
            Written demand = unit(KILOS);
            boolean daily = restated && units.nextBoolean();
            boolean inDays = restated && units.nextBoolean();
            double batch = figure(1, 4);
            int layout = restated ? units.nextInt(3) : 0;
            String[] sales = {demand.of(figure(20, 60)), demand.of(figure(20, 60)), demand.of(figure(20, 60))};
            String byPeriod =
                    switch (layout) {
                        case 0 -> "Cheese|Demand, " + demand.name + "|" + String.join("|", sales);
                        case 1 ->
                            "\nDemand\nProduct|Unit|2027-03-01|2027-03-08|2027-03-15\nCheese|" + demand.name + "|"
                                    + String.join("|", sales);
                        default ->
                            "\nForecast\nProduct|Week|Qty (%s)\nCheese|2027-03-01|%s\nCheese|2027-03-08|%s\nCheese|2027-03-15|%s"
                                    .formatted(demand.name, sales[0], sales[1], sales[2]);
                    };
            return String.join(
                    "\n",
                    "Products",
                    "Product|Unit|Whole|Price|Cost|Max (" + max.name + ")|Opening stock, " + opening.name + "|Oven ("
                            + oven.name + " per " + per.name + ")|" + (inDays ? "Lead time (days)" : "Lead time"),
                    "Cheese|kg|no|12|1|" + max.of(figure(25, 60)) + "||"
                            + new BigDecimal(oven.of(figure(1, 4) / 4))
                                    .divide(per.size, MathContext.DECIMAL64)
                                    .toPlainString(),
                    "Salt|kg|no|0|2|" + max.of(figure(2, 9)) + "|" + opening.of(figure(1, 4)) + "||"
                            + (inDays ? 3 + units.nextInt(6) : 1),
                    "",
                    "Resources",
                    "Resource|Unit|Available (" + available.name + (daily ? " a day" : "") + ")|On hand [" + onHand.name
                            + "]",
                    "Oven|h|" + available.of(figure(3, 7) * (daily ? 1 : 7)),
                    "Vat|h|" + available.of(figure(3, 7) * (daily ? 1 : 7)),
                    "Milk|l||" + onHand.of(figure(500, 1400)),
                    "",
                    "Usage",
                    "Product|Resource|Amount|Unit|Per|Setup (" + setup.name + ")",
                    "Cheese|Milk|" + milk.of(figure(7, 11)) + "|" + milk.name,
                    "Cheese|Salt|" + salt.of(figure(1, 3) / 16) + "|" + salt.name,
                    "Cheese|Vat|" + vat.of(batch * figure(2, 4) / 4) + "|" + vat.name + "|" + batch + "|"
                            + setup.of(figure(1, 5)),
                    "",
                    "Criteria",
                    "Criterion|Goal|Formula",
                    "Profit|max|sales(Price) - total(Cost)",
                    "",
                    "Settings",
                    "Setting|Value",
                    "Gap|0",
                    "",
                    "Periods",
                    "Name|Figure|2027-03-01|2027-03-08|2027-03-15",
                    byPeriod);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 33));
    }

    private static double best(Solved solved) {
        return solved.report().result().best().get(0).criteria()[0];
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlantInOtherUnitsGivesTheSamePlanAndSoDoesItsResult(int seed) throws Exception {
        Solved plain = Solved.ofTables(folder, new Dairy(seed, false, -1).text());
        String text = new Dairy(seed, true, -1).text();
        Solved restated = Solved.ofTables(folder, text);
        Solved again = Solved.of(Files.write(folder.resolve("result.xlsx"), restated.workbook()));

        assertThat(best(plain)).isPositive();
        for (Solved each : List.of(restated, again)) {
            assertThat(each.report().warningLines()).as(text).isEmpty();
            assertThat(best(each)).as(text).isCloseTo(best(plain), within(1e-6));
            assertThat(each.report()
                            .ledger()
                            .made(each.report().result().recommended().plan()))
                    .as(text)
                    .containsExactly(
                            plain.report()
                                    .ledger()
                                    .made(plain.report().result().recommended().plan()),
                            within(1e-4));
        }
        assertThat(restated.json().get("asRead").findValuesAsText("section")).contains("Units that were converted");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aUnitThatCannotBeConvertedIsWarnedOf(int seed) throws Exception {
        String text = new Dairy(seed, true, seed % 11).text();

        assertThat(WorkbookReader.read(Solved.file(folder, text)).warnings())
                .as(text)
                .anyMatch(note -> note.cell() != null && note.line(Language.EN).contains("\"ft\""));
    }

    @ParameterizedTest
    @EnumSource
    void aMatrixCarriesItsUnits(Language language) throws Exception {
        Pottery plant = Pottery.of(
                folder,
                language,
                "Products: Product|Max|Gain; Mug|90|7; Bowl|70|11; Vase|40|26",
                "Resources: Resource|Available|Unit; Kiln|433|h");
        plant.with("Usage: Product|Kiln (min); Mug|120; Bowl|180; Vase|300").gives(1890);
        plant.with("Usage: Resource|Unit|Mug|Bowl|Vase; Kiln|min|120|180|300").gives(1890);
        plant.with("Usage: Resource|Mug, min|Bowl, h|Vase, min; Kiln|120|3|300").gives(1890);
    }

    @ParameterizedTest
    @EnumSource
    void whatAFormulaNamesIsWarnedOfAndNotConverted(Language language) throws Exception {
        Pottery.of(
                        folder,
                        language,
                        "Resources: Resource|Available|Unit; Kiln|433|h",
                        "Rules: Condition; total(Kiln) <= 400")
                .retype("Gain|Kiln", "Gain|Kiln, min")
                .warns("Resources!B2 read.unitsDiffer");
        Pottery bulk = Pottery.of(
                folder, language, "Products: Product|Unit|Whole|Gain, per kg|Kiln; Mug|kg|no|7|2; Bowl|t|no|11|3");
        bulk.warns("Products!D3 check.perOtherUnit");
        bulk.retype("Gain, per kg", "Gain")
                .with("Rules: Condition; total(1) <= 9; Mug >= Bowl")
                .warns("Rules!A2 read.unitsDiffer", "Rules!A3 read.unitsDiffer");
        Pottery.of(
                        folder,
                        language,
                        "Products: Product|Gain|Kiln|Cost, per day; Mug|7|2|1",
                        "Periods: Name|Figure|Jan|Feb")
                .retype("total(Gain)", "sales(Gain) - stock(Cost)")
                .warns("Products!D1 check.otherPeriod");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Resources: Resource|Hours per machine|Count; Kiln|216.5|2 # Products: Product|Max|Gain|Kiln (min); Mug|90|7|120; Bowl|70|11|180; Vase|40|26|300",
                "Resources: Resource|Unit|Available; Kiln|min|25980 # Usage: Product|Resource|Hours per unit; Mug|Kiln|2; Bowl|Kiln|3; Vase|Kiln|5",
                "Resources: Resource|Unit|Available|Mug (g)|Bowl (g)|Vase (g); Kiln|kg|433|2000|3000|5000 # Rules: Condition; Mug >= 0"
            })
    void aUnitMayBeTheNameOfAColumn(String first, String second) throws Exception {
        Pottery plant = Pottery.of(
                folder,
                Language.EN,
                "Products: Product|Unit|Max|Gain; Mug|pcs|90|7; Bowl|pcs|70|11; Vase|pcs|40|26",
                first,
                second);
        plant.gives(1890);

        assertThat(best(Solved.of(Files.write(
                        folder.resolve("result.xlsx"),
                        Solved.of(plant.draft().save()).workbook()))))
                .isEqualTo(1890);
    }

    @Test
    void aUnitWhoseMeaningIsInDoubtIsWarnedOf() throws Exception {
        Pottery.of(
                        folder,
                        Language.EN,
                        "Products: Product|Max|Gain; Mug|90|7",
                        "Resources: Resource|Unit|Available|Mug (g); Kiln|kg|433|2000")
                .warns("Resources!D2 plant.unitOfEither");
        Pottery.of(folder, Language.EN, "Resources: Resource|Available (t); Kiln|1", "Rules: Condition; Kiln <= 300")
                .retype("Gain|Kiln", "Gain|Kiln (kg)")
                .warns("Resources!A2 check.chosenUnit");
        Pottery feed = Pottery.of(
                        folder,
                        Language.EN,
                        "Products: Product|Unit|Whole|Gain|Kiln; Mug|kg|no|1|0.1",
                        "Periods: Name|Figure|Jan|Feb")
                .retype("total(", "sales(");
        feed.with("Forecast: Sales of 2027 г., tonnes; Product|Jan|Feb; Mug|3|2")
                .warns("Forecast!A1 check.strayUnit");
        feed.with("Forecast: Product|Jan (t)|Feb (t); Mug|3|2").warns("Forecast!B1 check.strayUnit");
        feed.with("Forecast: Sales of 2027 г.; Product|Month|Tonnes; Mug|Jan|3; Mug|Feb|2")
                .gives(5000);
        feed.with("Forecast: Month|Mug; Jan|3000; Feb|2000").gives(5000);
    }

    @Test
    void aBlendInTonnesOfIngredientsInKilograms() throws Exception {
        Pottery plant = new Pottery(folder, Language.EN)
                .with(
                        "Products: Product|Unit|Whole|Orders; Starter|t|no|1",
                        "Resources: Resource|Unit|Price|Protein; Maize|kg|0.2|9%; Soy|kg|0.45|45%",
                        "Usage: Product|Route|Resource|Amount; Starter|Maize|Maize|1000; Starter|Soy|Soy|1000",
                        "Rules: Condition; total(Protein, Starter) >= 27% * Starter",
                        "Criteria: Criterion|Goal|Formula; Cost|min|total(Price)");

        assertThat(plant.warns("Rules!A2 check.blendUnits"))
                .singleElement()
                .asString()
                .endsWith("by 1000.");
        plant.retype("* Starter", "* Starter * 1000").gives(325);
    }
}
