package mixplan.workbook.internal.next;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import mixplan.problem.Field;
import mixplan.problem.NoResult;
import mixplan.problem.Rule;
import mixplan.report.LampShop;
import mixplan.report.Solved;
import mixplan.text.Language;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.layout.FollowingPeriod;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plan, next, plan again. */
class NextPeriodTest {
    @TempDir
    Path folder;

    private Path next(Solved solved) throws IOException, NoResult {
        Path next = Files.createTempFile(folder, "next", ".xlsx");
        try (OutputStream out = Files.newOutputStream(next)) {
            NextPeriod.of(Files.write(folder.resolve("result.xlsx"), solved.workbook()), Language.EN)
                    .write(out);
        }
        return next;
    }

    private static double figure(JsonNode json, int period, String key, String name) {
        return json.at("/recommended/periods/" + period).path(key).path(name).asDouble();
    }

    private static double ordered(JsonNode json) {
        return json.get("orders")
                .valueStream()
                .mapToDouble(line -> line.get("quantity").asDouble())
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void undisturbedTheFrozenPeriodsStayFourTimesOver(int seed) throws Exception {
        Solved solved = Solved.ofTables(
                folder,
                new LampShop(seed, 6).add("Settings", "Frozen periods|2").tables());
        for (int week = 1; week <= 4; week++) {
            JsonNode before = solved.json();
            solved = Solved.of(next(solved));
            JsonNode after = solved.json();

            assertThat(solved.input().warnings()).isEmpty();
            assertThat(after.at("/recommended/periods/5/period").asText())
                    .isEqualTo(LocalDate.of(2027, 4, 5).plusWeeks(week).toString());
            assertThat(after.get("changes"))
                    .noneMatch(change -> change.get("frozen").asBoolean());
            for (String product : LampShop.MADE) {
                for (int t = 0; t < 2; t++) {
                    assertThat(figure(after, t, "made", product))
                            .isCloseTo(figure(before, t + 1, "made", product), within(1e-7));
                }
            }
            String past = before.at("/recommended/periods/0/period").asText();
            double shipped = before.get("orders")
                    .valueStream()
                    .mapToDouble(line -> line.get("ships").path(past).asDouble())
                    .sum();
            assertThat(ordered(after)).isCloseTo(ordered(before) - shipped, within(1e-7));
            assertThat(figure(after, 0, "received", "Cable") + figure(after, 1, "received", "Cable"))
                    .isGreaterThanOrEqualTo(figure(before, 0, "made", "Cable"));
        }
    }

    @Test
    void thirdsOfAStockStillAddUpToAFrozenLot() throws Exception {
        Solved first = Solved.ofTables(folder, """
    Products
    Product|Whole|Price|Opening stock|Source|Lead time
    Lamp|yes|60
    Cable|no|0|8|buy|1

    Usage
    Product|Resource|Amount|Per
    Lamp|Cable|8|9

    Periods
    Name|Figure|W1|W2|W3
    Lamp|Max|1|26|0

    Orders
    Product|Quantity|Due
    Lamp|1|W1
    Lamp|26|W2

    Criteria
    Criterion|Goal|Formula
    Profit|max|sales(Price) - total(1)

    Settings
    Setting|Value
    Frozen periods|1""");

        JsonNode second = Solved.of(next(first)).json();

        assertThat(figure(second, 0, "made", "Lamp")).isEqualTo(26);
        assertThat(second.get("changes")).isEmpty();
    }

    @Test
    void afterABreakdownOnlyWhatMustMoveDoes() throws Exception {
        Path next = next(Solved.ofTables(folder, """
    Products
    Product|Price|Kiln|Lathe
    Mug|9|1|
    Vase|20|1|
    Pin|5||1

    Resources
    Resource|Available
    Kiln|30
    Lathe|20

    Periods
    Name|Figure|W1|W2|W3|W4
    Kiln|Available|30|30|30|30
    Pin|Demand|8|8|8|8

    Orders
    Order|Product|Quantity|Due|Priority
    A|Mug|12|W2|1
    B|Vase|10|W2|2
    C|Mug|15|W3|1

    Criteria
    Criterion|Goal|Formula
    Profit|max|sales(Price) - total(1) - stock(1)

    Settings
    Setting|Value
    Frozen periods|2"""));
        Path broken = folder.resolve("broken.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(next));
                OutputStream out = Files.newOutputStream(broken)) {
            for (Row row : book.getSheet("Periods")) {
                if (row.getCell(0).getStringCellValue().equals("Kiln")) {
                    row.getCell(2).setCellValue(18);
                }
            }
            book.write(out);
        }

        JsonNode json = Solved.of(broken).json();

        assertThat(json.get("changes")
                        .valueStream()
                        .map(change -> change.valueStream()
                                .map(cell -> cell.isNumber() ? "" + cell.asInt() : cell.asText())
                                .collect(Collectors.joining(" "))))
                .containsExactly("Vase W2 10 6 true", "Vase W4 0 4 false");
        assertThat(json.get("orders")
                        .valueStream()
                        .map(line -> line.get("periodsLate").asInt()))
                .containsExactly(0, 2, 0);
    }

    /** With nothing asked of the new period, the rest of the old plan is still the best. */
    @Test
    void allThatThePeriodLeavesIsCarried() throws Exception {
        Solved first = Solved.ofTables(folder, """
    Products
    Product|Whole|Price|Cost|May be late|Yield|Source|Opening stock|Kiln
    Tile|yes|30|2|yes||||1
    Glaze|no|0|0||80%|buy|4|

    Resources
    Resource|Available|On hand|Count|Max count|Available each
    Kiln|||1|3|4
    Clay||100

    Usage
    Product|Resource|Amount|Route|Lead time
    Tile|Clay|2
    Tile|Glaze|0.5
    Glaze|Clay|0.01|Sea|2
    Glaze|Clay|0.5|Air|1

    Periods
    Name|Figure|Oct 2026|Nov 2026|Dec 2026
    Tile|Orders|14|6|9

    Criteria
    Criterion|Goal|Formula
    Profit|max|sales(Price) - total(Cost) - 3 * late(1) - stock(1) - use(Clay) - hired(1)

    Rules
    Rule|Condition|Period
    Start|Tile <= 8|Oct 2026
    Both|Tile <= 50|Oct 2026-Nov 2026""".replace("use(Clay)", "Clay"));
        JsonNode before = first.json();
        assertThat(figure(before, 0, "late", "Tile")).isEqualTo(6);

        Solved second = Solved.of(next(first));

        JsonNode after = second.json();
        assertThat(after.at("/recommended/periods/2/period").asText()).isEqualTo("Jan 2027");
        assertThat(second.input().problem().rules()).extracting(Rule::name).containsExactly("Both");
        assertThat(figure(after, 0, "sold", "Tile")).isEqualTo(12);
        assertThat(figure(after, 2, "sold", "Tile")).isZero();
        assertThat(figure(after, 0, "received", "Glaze") + figure(after, 1, "received", "Glaze"))
                .isPositive()
                .isCloseTo(0.8 * figure(before, 0, "made", "Glaze"), within(1e-9));
        for (int t = 0; t < 2; t++) {
            assertThat(figure(after, t, "made", "Tile")).isEqualTo(figure(before, t + 1, "made", "Tile"));
            assertThat(figure(after, t, "hired", "Kiln")).isEqualTo(figure(before, t + 1, "hired", "Kiln"));
        }
        Table resources = second.input().tables().get(InputSheet.RESOURCES);
        assertThat((Double) resources.rows().get(1)[resources.columnOf(Field.ON_HAND)])
                .isCloseTo(100 - figure(before, 0, "resources", "Clay"), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "W8|W9;W10",
                "Week 08|Week 09;Week 10",
                "1|2;3",
                "Nov|Dec;Jan",
                "April|May;June",
                "Ноябрь 2026|Декабрь 2026;Январь 2027",
                "2026-11|2026-12;2027-01",
                "Q3 2026|Q4 2026;Q1 2027",
                "2026-W07|2026-W08;2026-W09",
                "2026|2027;2028",
                "Jan|Apr;Jul",
                "Early|Late;Next 1",
                "Late|Next 1;Next 2"
            })
    void theNewPeriodIsNamedLikeTheOthers(String names, String next) {
        assertThat(FollowingPeriod.after(List.of(names.split("\\|", -1)), null, Language.EN))
                .isEqualTo(next);
    }

    @Test
    void theCalendarEndsWeeksAndMonths() throws Exception {
        assertThat(FollowingPeriod.after(List.of("W51", "W52"), LocalDate.of(2028, 1, 3), Language.EN))
                .isEqualTo("W1");
        Solved solved = Solved.ofTables(
                folder,
                "Products\nProduct|Max\nMug|1\n\nPeriods\nName|Figure|2027-03-31|2027-04-30\n\nCriteria\nCriterion|Goal|Formula\nAll|max|Mug");
        assertThat(Solved.of(next(solved))
                        .json()
                        .at("/recommended/periods/1/period")
                        .asText())
                .isEqualTo("2027-05-31");
    }

    @Test
    void aTypedPlanThatShipsMoreThanThereIsIsRefused() throws Exception {
        Path typed = folder.resolve("typed.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(
                        Solved.ofCase("cycle/priority-first").workbook()));
                OutputStream out = Files.newOutputStream(typed)) {
            for (Row row : book.getSheet("Recommended")) {
                if (row.getCell(1) != null
                        && row.getCell(1).toString().equals("Made")
                        && row.getCell(3).getCellType() == CellType.NUMERIC) {
                    row.getCell(3).setCellValue(0);
                }
                if (row.getCell(1) != null && row.getCell(1).toString().equals("Stock")) {
                    book.getCreationHelper().createFormulaEvaluator().evaluateFormulaCell(row.getCell(3));
                }
            }
            book.write(out);
        }

        assertThat(catchThrowableOfType(NoResult.class, () -> NextPeriod.of(typed, Language.EN))
                        .problems()
                        .get(0)
                        .line(Language.EN))
                .startsWith("Recommended!D")
                .contains("takes more than there is");
    }

    @Test
    void aFormulaOnThePeriodBeforeIsLeftToThePlanner() throws Exception {
        byte[] result = Solved.ofTables(
                        folder,
                        "Products\nProduct|Max\nMug|9\n\nPeriods\nName|Figure|W1|W2\n\nCriteria\nCriterion|Goal|Formula\nAll|max|Mug\n\nRules\nCondition\nMug <= previous(Mug; 3) + 1")
                .workbook();

        assertThat(NextPeriod.of(Files.write(folder.resolve("result.xlsx"), result), Language.EN)
                        .toCheck())
                .filteredOn(line -> line.contains("previous()"))
                .singleElement()
                .asString()
                .contains("on Rules", "W1");
    }

    @Test
    void anInputOrAPlanWithoutPeriodsIsRefused() throws Exception {
        for (Path file : List.of(
                Path.of("templates/orders-en.xlsx"),
                Files.write(
                        folder.resolve("one.xlsx"), Solved.ofCase("paper-en").workbook()))) {
            assertThat(catchThrowableOfType(NoResult.class, () -> NextPeriod.of(file, Language.EN))
                            .problems()
                            .get(0)
                            .line(Language.EN))
                    .contains("no result of a plan over periods");
        }
    }
}
