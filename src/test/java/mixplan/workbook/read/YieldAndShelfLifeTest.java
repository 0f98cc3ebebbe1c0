package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import mixplan.report.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two columns as people type them, and as they used their names before. */
class YieldAndShelfLifeTest {

    private static final String SHOP = """
            Products
            Product|Price|Cost|Demand|%s
            Tile|10|4|90|%s
            Slab|10|4|10|%s

            Criteria
            Criterion|Goal|Formula
            Profit|max|%s""";

    private static final String PROFIT = "sales(Price) - total(Cost)";
    private static final String WEEKS = "\n\nPeriods\nName|Figure|W1|W2|W3\nTile|Max|300|0|0";

    @TempDir
    Path folder;

    private Solved solve(String header, String tile, String slab, String more) throws Exception {
        return Solved.ofTables(folder, SHOP.formatted(header, tile, slab == null ? "" : slab, PROFIT) + more);
    }

    private static double profit(Solved solved) {
        return solved.report().result().recommended().criteria()[0];
    }

    /** And the result, sent in again, gives the same. */
    private void assertProfit(Solved solved, double profit) throws Exception {
        assertThat(profit(solved)).isCloseTo(profit, within(1e-6));
        Solved again = Solved.of(Files.write(folder.resolve("result.xlsx"), solved.workbook()));
        assertThat(profit(again)).isCloseTo(profit, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Yield; 0.9",
                "Yield; 90%",
                "Yield, %; 90",
                "Yield %; 90 %",
                "Выход годного; 0,9",
                "Loss; 10%",
                "Брак, %; 10",
                "Reject rate; 0.1",
                "Процент брака; 10",
                "Yield (share); 0.9"
            })
    void readsAShareHoweverItIsTyped(String header, String tile) throws Exception {
        Solved solved = solve(header, tile, "", "");

        assertProfit(solved, 900 - 400 + 60);
        assertThat(solved.report().warningLines()).isEmpty();
        assertThat(solved.json().at("/recommended/good/Tile").asDouble()).isCloseTo(90, within(1e-9));
        assertThat(solved.json().get("asRead").toString().replace('\u00a0', ' '))
                .contains("90 % of what is made is good");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Yield; 24",
                "Брак; 1",
                "Yield; 90",
                "Loss, kg; 0.5",
                "Loss ($); 0.2",
                "Shelf life (shifts); 1",
                "Срок годности; 30 суток"
            })
    void aColumnOfThatNameWithOtherFiguresIsLeftUnreadAndWarnedOf(String header, String tile) throws Exception {
        Solved solved = solve(header, tile, "", WEEKS);

        assertProfit(solved, 3 * 600);
        assertThat(solved.report().warningLines())
                .singleElement()
                .asString()
                .startsWith("Products!E1")
                .contains("was not read, since");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Yield; 120%; ; Products!E2; from 0% to 100%", "Yield; 90%; 95; Products!E3; 95% or 0.95",
                        "Yield; 0%; ; Products!E2; Leave the cell blank",
                "Loss; -5%; ; Products!E2; 0 or more", "Yield, %; 0.9; ; Products!E2; per cent sign",
                        "Shelf life; 1.5; ; Products!E2; whole number of periods",
                "Yield; 0.9; n/a; Products!E3; Enter a number", "Shelf life; 1; soon; Products!E3; Enter a number",
                        "Shelf life; -1; ; Products!E2; 0 or more"
            })
    void aFaultNamesItsCellAndRemedy(String header, String tile, String slab, String cell, String remedy)
            throws Exception {
        assertThat(Draft.faults(
                        Solved.file(folder, SHOP.formatted(header, tile, slab == null ? "" : slab, PROFIT) + WEEKS)))
                .singleElement()
                .asString()
                .startsWith(cell)
                .contains(remedy);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Yield", "Loss", "Shelf life", "Waste", "Waste (kg)"})
    void aColumnThatAFormulaNamesStaysTheUsersOwn(String header) throws Exception {
        assertProfit(
                Solved.ofTables(
                        folder, SHOP.formatted(header, "0.5", "1", PROFIT + " + total(" + header + ")") + WEEKS),
                1800 + 270 * 0.5 + 30);
    }

    @Test
    void aYieldMayDifferByPeriod() throws Exception {
        assertProfit(
                solve("Unit", "", "", WEEKS + "\nSlab|Yield, %|50|100|50\nSlab|Max stock|0|0|0"),
                270 * 6 + 20 + 60 + 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Yield|90|85|80", "Loss|100|200|300", "Shelf life|1|2|1"})
    void aRowOfPeriodsInDoubtIsLeftUnreadInTheResultToo(String row) throws Exception {
        Solved solved = solve("Unit", "", "", WEEKS + "\nTile|" + row);

        assertProfit(solved, 1800);
        assertThat(solved.report().warningLines()).singleElement().asString().contains("was not read, since");
    }

    @Test
    void warnsOfALossThatAFormulaHasTakenAndOfWasteThatCannotBe() throws Exception {
        assertThat(Solved.ofTables(
                                folder,
                                SHOP.formatted("Loss", "20%", "5%", PROFIT + " - total(Loss) - waste(1)") + WEEKS)
                        .report()
                        .warningLines())
                .hasSize(2)
                .anyMatch(line -> line.contains("no rejects come off"))
                .anyMatch(line -> line.contains("waste() is always 0"));
    }

    @Test
    void aSheetUnderSuchANameIsLeftAloneAndWarnedOf() throws Exception {
        Solved solved = solve("Unit", "", "", WEEKS + "\n\nБрак\nProduct|Date|Count\nTile|May|7");

        assertThat(profit(solved)).isCloseTo(1800, within(1e-6));
        assertThat(solved.report().warningLines())
                .singleElement()
                .asString()
                .startsWith("Брак: This sheet was not read");
    }

    @Test
    void totalOfAPriceIsDoubtedWhereNotAllIsGood() throws Exception {
        assertThat(Solved.ofTables(
                                folder,
                                SHOP.formatted("Yield", "90%", "", "total(Price) - total(Cost)")
                                        .replace("Demand", "Max"))
                        .report()
                        .warningLines())
                .singleElement()
                .asString()
                .contains("rejects of Tile", "sales(Price)");
    }

    @Test
    void wasteIsPricedShownAndSaid() throws Exception {
        Solved solved = Solved.ofTables(
                folder,
                SHOP.formatted("Срок годности|Opening stock", "1|200", "no limit", PROFIT + " - списание(Cost)")
                        + WEEKS.replace("|300|", "|0|"));

        assertProfit(solved, 1800 - 20 * 4 + 180);
        assertThat(solved.json().at("/recommended/periods/1/waste/Tile").asDouble())
                .isCloseTo(20, within(1e-6));
        assertThat(solved.report().brief())
                .contains("Thrown away: Tile, 20 (W2).")
                .noneMatch(line -> line.contains("before it expires"));
        assertThat(solved.json().get("asRead").toString())
                .contains("may be kept for 1 period(s)", "quantity thrown away");
    }

    @Test
    void saysWhatIsThrownAwayBeforeItExpires() throws Exception {
        Solved solved = Solved.ofTables(
                folder,
                SHOP.formatted("Shelf life|Opening stock", "1|200", "", PROFIT + " - stock(1)")
                        + WEEKS.replace("|300|", "|0|"));

        assertThat(solved.report().brief())
                .anyMatch(line -> line.contains("before it expires") && line.contains("Tile, 20 (W1)"));
    }

    @Test
    void nothingPerishesWithoutPeriods() throws Exception {
        assertThat(solve("Shelf life", "1", "", "").report().warningLines())
                .singleElement()
                .asString()
                .contains("only in a plan over periods");
        assertThat(Draft.faults(Solved.file(folder, SHOP.formatted("Unit", "", "", PROFIT + " - waste(Cost)"))))
                .singleElement()
                .asString()
                .contains("Add a Periods sheet");
    }
}
