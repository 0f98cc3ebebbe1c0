package mixplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.NoResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BottleneckWordsTest {
    @TempDir
    Path folder;

    private String sentences(String tables) throws IOException, NoResult {
        Report report = Solved.ofTables(folder, tables).report();
        return ReportTest.plain(report.bottlenecks(report.result().sensitivity().get(0)));
    }

    @Test
    void tellsWhatAScarceResourceAndEachProductAreWorth() throws Exception {
        // Cakes earn 5 an hour, buns 3 and pies 2: cakes fill their Max, and buns the other 80 hours.
        assertThat(sentences("""
                        Products
                        Product|Max|Whole|Margin|Oven
                        Cakes|10|no|10|2
                        Buns||no|3|1
                        Pies||no|8|4

                        Resources
                        Resource|Unit|Available
                        Oven|h|100

                        Criteria
                        Criterion|Goal|Formula|Unit
                        Profit|max|total(Margin)|EUR"""))
                .contains(
                        "Oven is used up at 100 h. Each extra unit would raise Profit by 3 EUR, for any limit from 20 up.")
                .contains("Pies does not pay: each unit made would lower Profit by 4 EUR")
                .contains("Cakes is held at its maximum of 10. One more unit would raise Profit by 4 EUR.");
    }

    @Test
    void signsAreRightForACostToBeMinimised() throws Exception {
        // Soy gives protein at 2 a unit; a unit of oats costs 3 and spares soy worth 2.
        assertThat(sentences("""
                        Products
                        Product|Whole|Price|Protein
                        Soy|no|8|4
                        Oats|no|3|1

                        Resources
                        Resource|At least
                        Protein|40

                        Criteria
                        Criterion|Goal|Formula
                        Cost|min|total(Price)

                        Rules
                        Rule|Condition
                        Fibre|Oats >= 8"""))
                .contains(
                        "required minimum of 40. Each further unit required would raise Cost by 2, for any limit from 8 up.")
                .contains(
                        "The rule \"Fibre\" binds. Adding 1 to its right side would raise Cost by 1, for changes between -8 and 32.");
    }

    @Test
    void pricesARuleOnARatioAsSolvingAgainDoes() throws Exception {
        String plant = """
                Products
                Product|Max|Whole|Price|Unit cost
                Dear|10|no|15|10
                Cheap|100|no|11|10

                Criteria
                Criterion|Goal|Formula
                Sales|max|total(Price)

                Rules
                Rule|Condition
                Markup|total(Price) / total(Unit cost) >=\s""";
        JsonNode before = Solved.ofTables(folder, plant + "1.2").json();
        JsonNode after = Solved.ofTables(folder, plant + "1.20001").json();
        String sales = "/best/Sales/criteria/Sales";
        assertThat(before.at("/sensitivity/Sales/rules/0/shadowPrice").asDouble())
                .isCloseTo((after.at(sales).asDouble() - before.at(sales).asDouble()) / 0.00001, within(1.0));
        assertThat(sentences(plant + "1.2")).contains("Adding 0.1 to its right side would lower Sales by 440 ");
        assertThat(sentences(plant + "120%"))
                .contains("(one percentage point) to its right side would lower Sales by 44 ");
    }

    @Test
    void staysShortForManyProducts() throws Exception {
        String products = IntStream.range(0, 500)
                .mapToObj(j -> "P" + j + "|1|no|" + (j - 250.5))
                .collect(Collectors.joining("\n"));
        assertThat(sentences("Products\nProduct|Max|Whole|Margin\n" + products
                        + "\n\nCriteria\nCriterion|Goal|Formula\nProfit|max|total(Margin)"))
                .hasLineCount(5)
                .contains("No resource or rule holds Profit back", "P250 does not pay", "P499 is held")
                .contains("Further such products: 249.", "Further such products: 247.");
    }
}
