package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.internal.AsRead;
import mixplan.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The account of what was understood. */
class AsReadTest {
    @TempDir
    Path folder;

    private static List<String> lines(AsRead asRead, Language language) {
        return asRead.sections().stream()
                .flatMap(section -> section.lines().stream())
                .map(line -> (line.subject().in(language) + " | "
                                + line.meaning().in(language) + " | " + line.place())
                        .replace('\u00a0', ' '))
                .toList();
    }

    private List<String> lines(String... sheets) throws IOException {
        return lines(Pottery.of(folder, Language.EN, sheets).asRead(), Language.EN);
    }

    @Test
    void writesFormulasOutAndNamesGroupsAndConstants() throws IOException {
        assertThat(lines(
                        "Products: Product|Demand|Gain|Kiln|Kind|Zeta; Mug|90|7|2|Tableware|1; Bowl|70|11|3|Tableware; Vase|40|26|5|Decor",
                        "Criteria: Criterion|Goal|Formula; Margin|max|total(Gain) - Rent - 3 * max(0, Kiln - 250)",
                        "Rules: Rule|Condition; Shelf|total(Tableware) <= 2 * (Vase + 5)",
                        "Settings: Setting|Value; Rent|400",
                        "Drafts: a|b"))
                .contains(
                        "Margin | As high as possible: (\"Gain\" × quantity made, summed over all products) minus \"Rent\" (400) minus 3 times the largest of (0 and the use of \"Kiln\" minus 250) | Criteria!C2",
                        "Shelf | In every plan, the quantity made of the group \"Tableware\" is at most 2 times (the quantity made of \"Vase\" plus 5) | Rules!B2",
                        "Tableware | A group, by the column \"Kind\": Mug, Bowl | Products!E1",
                        "Rent | A constant: 400 | Settings!B2",
                        "Zeta | Holds data, but has no effect on the plan | Products!F1",
                        "Demand | Demand: the most that can be sold | Products!B1",
                        "Kiln | Your own column: what one unit takes of the resource \"Kiln\" | Products!D1",
                        "Vase | Made in whole units, at most 40 (Demand) | Products!A4",
                        "Other sheets | Not read: Drafts | ");
    }

    @Test
    void tellsOfTurnedTablesAndMatrices() throws IOException {
        assertThat(lines("Products: Product|Mug|Vase; Gain|7|26; Max|9|9", "Usage: |Kiln; Mug|2; Vase|5"))
                .contains(
                        "Products | The table Products, running across the sheet, with its headers down one column. Columns read: 2 | Products!A1",
                        "Usage | A matrix of what one unit takes, with products down and resources across | Usage!A1",
                        "Max | Max: the most to make | Products!A3",
                        "Vase | Made in whole units, at most 9 (Max) | Products!C1")
                .noneMatch(line -> line.startsWith("Amount"));
    }

    @Test
    void tellsHowComponentsAreSoldAndWhenRulesHold() throws IOException {
        assertThat(lines(
                        "Products: Product|Orders|Gain; Cart||150; Frame|3|20; Wheel||0",
                        "Usage: Product|Resource|Amount|Route; Cart|Frame|2; Cart|Wheel|4; Cart|Kiln|1|Fast; Cart|Kiln|2|Slow",
                        "Criteria: Criterion|Goal|Formula; Margin|max|sales(Gain)",
                        "Rules: Rule|Condition|Period; A|Cart <= 5; B|Cart >= 1|Feb; C|stock(Cart) = 2|all",
                        "Periods: Name|Figure|Jan|Feb; Cart|Demand|4|6"))
                .contains(
                        "Frame | Goes into Cart; sales are at least 3 (Orders) in each period, no more than its Orders"
                                + " (assumed, as it has no Demand) | Products!A3",
                        "Wheel | Goes into Cart; not sold, as it has no Demand or Orders | Products!A4",
                        "Cart | Made in whole units; sales are at most 4–6 (Demand) in each period | Products!A2",
                        "Cart | The plan splits its quantity between these routes: Fast, Slow | Usage!D1",
                        "Periods | 2 in all, in this order: Jan, Feb | Periods",
                        "A | In every plan, the quantity made of \"Cart\" is at most 5; in each period | Rules!B2",
                        "B | In every plan, the quantity made of \"Cart\" is at least 1; in the period Feb alone | Rules!B3",
                        "C | In every plan, the stock of \"Cart\" at a period's end is exactly 2; over all periods together | Rules!B4")
                .anyMatch(line -> line.startsWith("Demand | Given by period for Cart;"));
    }

    @Test
    void speaksRussian() throws IOException {
        assertThat(lines(
                        Pottery.of(folder, Language.RU, "Rules: Condition; Mug >= Vase")
                                .asRead(),
                        Language.RU))
                .contains(
                        "Маржа | Как можно больше: («Доход» × выпуск, в сумме по всем продуктам) | Критерии!C2",
                        "Кружка >= Ваза | В любом плане выпуск «Кружка» — не меньше, чем выпуск «Ваза» | Условия!A2",
                        "Печь | Расход не больше 433 (В наличии) | Ресурсы!A2");
    }

    @Test
    void goesAsFarAsFaultsAllow() throws IOException {
        assertThat(lines(
                        "Criteria: Criterion|Goal|Formula; Margin|max|total(Gain) +; Net|max|total(Gain) - 1",
                        "Rules: Condition; Net >= 5",
                        "Resources: Resource|Available; Kiln|lots"))
                .anyMatch(line -> line.startsWith("Net >= 5 | In every plan, the criterion \"Net\" is at least 5"));
        assertThat(lines("Criteria: Aim; more")).contains("Max | Max: the most to make | Products!B1");
    }

    @Test
    void staysShortForALargePlant() throws IOException {
        Function<String, String> rows = row ->
                IntStream.range(0, 400).mapToObj(n -> row.replace("#", "" + n)).collect(Collectors.joining("; "));
        List<String> lines = lines(
                "Products: Product|Gain; " + rows.apply("P#|1"),
                "Resources: Resource|Available; " + rows.apply("R#|9"),
                "Usage: Product|Resource|Amount; " + rows.apply("P#|R#|1"),
                "Rules: Condition; " + rows.apply("P#").replace("; ", " + ") + " <= 7; " + rows.apply("P# <= 5"));
        assertThat(lines)
                .hasSizeLessThan(120)
                .allMatch(line -> line.length() < 1200)
                .contains("… | And 388 more, read in the same way | ");
    }
}
