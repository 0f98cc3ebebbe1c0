package mixplan.workbook.write;

import static mixplan.workbook.write.Workbooks.value;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.harness.Desktop;
import mixplan.report.Solved;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types over a master schedule and its input sheets, and has LibreOffice work out what follows. */
@Desktop
class ScheduleTest {
    private static final int TOTAL = 2;
    private static final int JAN = 3;
    private static final int FEB = 4;
    private static final int MAR = 5;

    private static final String SHOP = """
        Products
        Product|Opening stock|Min stock|Max stock|Closing stock|Min lot|Multiple|Lead time|May be late|Price|Cost
        Boat|2|1|20|3|4|2|||100|40
        Raft|||||||0|yes|30|10
        Hull|10||||||1||0|5

        Resources
        Resource|Available|Overtime|Rate
        Yard|10|4|15

        Usage
        Product|Resource|Amount|Setup
        Boat|Hull|1
        Boat|Yard|1|2
        Raft|Yard|1

        Periods
        Name|Figure|Jan|Feb|Mar
        Boat|Demand|5|6|4
        Raft|Orders|3|0|2
        Boat|Price||120|
        Yard|Available|||12

        Criteria
        Criterion|Goal|Formula
        Profit|max|sales(Price) - total(Cost) - stock(1) - 2 * late(1) - overtime(Rate) - 50

        Rules
        Rule|Condition
        Shed|stock(Boat) + stock(Raft) <= 9""";

    private static final String BAKERY = """
            Products
            Product|Yield|Shelf life|Opening stock|Demand|Price|Cost
            Bun|80%|1|6|10|5|2
            Rusk||||1|1|2

            Periods
            Name|Figure|Jan|Feb|Mar

            Criteria
            Criterion|Goal|Formula
            Profit|max|sales(Price) - total(Cost) - waste(1)""";

    @TempDir
    static Path folder;

    private static Recalculator office;

    @BeforeAll
    static void recalculate() throws Exception {
        office = new Recalculator(folder);
        byte[] result = Solved.ofTables(folder, SHOP).workbook();
        office.add("kept", result, workbook -> keep(workbook.getSheet("Recommended")));
        office.add("broken", result, workbook -> {
            Sheet sheet = keep(workbook.getSheet("Recommended"));
            type(sheet, "Boat", "Made", 4, 14, 6);
            type(sheet, "Raft", "Sold", 3, 0, 1);
            type(sheet, "Hull", "Bought (lead time 1)", 8, 4, 1);
        });
        office.add("lots", result, workbook -> {
            type(keep(workbook.getSheet("Recommended")), "Boat", "Made", 2, 6, 6);
            type(keep(workbook.getSheet("Compromise")), "Boat", "Made", 5, 6, 6);
            type(keep(workbook.getSheet("Mandatory")), "Boat", "Made", 4, 6, 4);
            row(keep(workbook.getSheet("Optimistic")), "Raft", "Made")
                    .getCell(FEB)
                    .setCellValue("many");
        });
        office.add("inputs", result, workbook -> {
            keep(workbook.getSheet("Recommended"));
            Workbooks.row(workbook.getSheet("Products"), "Boat").getCell(9).setCellValue(110);
            Workbooks.row(workbook.getSheet("Resources"), "Yard").getCell(1).setCellValue(9);
            row(workbook.getSheet("Periods"), "Boat", "Demand").getCell(3).setCellValue(5);
            row(workbook.getSheet("Periods"), "Yard", "Available").createCell(2).setCellValue(5);
        });
        office.add(
                "sorted",
                result,
                workbook -> row(workbook.getSheet("Periods"), "Boat", "Demand")
                        .getCell(0)
                        .setCellValue("Raft"));
        office.add("stale", Solved.ofTables(folder, BAKERY).workbook(), workbook -> {
            type(workbook.getSheet("Recommended"), "Bun", "Made", 30, 5, 10);
            type(workbook.getSheet("Recommended"), "Bun", "Sold", 10, 10, 10);
            type(workbook.getSheet("Compromise"), "Bun", "Made", 30, 5, 10);
            type(workbook.getSheet("Compromise"), "Bun", "Waste", 0, 0, 0);
            row(workbook.getSheet("Compromise"), "Bun", "Waste").getCell(FEB).removeFormula();
        });
        office.add(
                "crew",
                Solved.of(Path.of("src/test/resources/meaning/crew.xlsx")).workbook(),
                workbook -> {
                    type(workbook.getSheet("Recommended"), "Crew", "Count", 4, 9, 8, 31);
                });
        office.add(
                "clay",
                Solved.of(Path.of("src/test/resources/meaning/on-hand-renews.xlsx"))
                        .workbook(),
                workbook -> {
                    Sheet sheet = workbook.getSheet("Recommended");
                    // A lone product also names the chart's rows, which come first.
                    row(sheet, "Tile", "Made").getCell(0).setCellValue("Chart");
                    type(sheet, "Tile", "Made", 90, 5, 10, 0);
                });
        office.recalculate();
        office.render("kept", "broken");
    }

    /** A plan that keeps every limit, and is easy to work out by hand. */
    private static Sheet keep(Sheet sheet) {
        type(sheet, "Boat", "Made", 4, 6, 6);
        type(sheet, "Boat", "Sold", 5, 6, 4);
        type(sheet, "Raft", "Made", 1, 4, 0);
        type(sheet, "Raft", "Sold", 3, 0, 2);
        type(sheet, "Hull", "Bought (lead time 1)", 2, 4, 0);
        return sheet;
    }

    @Test
    void stockLoadAndCriteriaFollowTypedQuantities() throws IOException {
        try (Workbook workbook = office.recalculated("kept")) {
            Sheet sheet = workbook.getSheet("Recommended");
            assertThat(figures(sheet, "Boat", "Stock")).containsExactly(1.0, 1.0, 3.0, "OK");
            assertThat(figures(sheet, "Raft", "Stock")).containsExactly(0.0, 2.0, 0.0, "OK");
            assertThat(figures(sheet, "Raft", "Late")).containsExactly(2.0, 0.0, 0.0, "OK");
            assertThat(figures(sheet, "Hull", "Used in products")).startsWith(4.0, 6.0, 6.0);
            assertThat(figures(sheet, "Hull", "Stock")).containsExactly(6.0, 2.0, 0.0, "OK");
            assertThat(figures(sheet, "Yard", "Used")).containsExactly(7.0, 12.0, 8.0, "OK");
            assertThat(figures(sheet, "Yard", "Overtime")).startsWith(0.0, 2.0, 0.0);
            assertThat(figures(sheet, "Yard", "Load")).startsWith(0.7, 1.2);
            assertThat(figures(sheet, "Products for sale", "Made")).startsWith(5.0, 10.0, 6.0);
            assertThat(profit(sheet)).isEqualTo(1770.0 - 720 - 15 - 2 * 2 - 2 * 15 - 50);
            assertThat(status(sheet)).isEqualTo("This plan keeps every limit.");
        }
    }

    @Test
    void goodOutputAndWasteFollowTypedQuantities() throws IOException {
        try (Workbook workbook = office.recalculated("stale")) {
            Sheet sheet = workbook.getSheet("Recommended");
            assertThat(figures(sheet, "Bun", "Good")).startsWith(24.0, 4.0, 8.0);
            assertThat(figures(sheet, "Bun", "Waste")).containsExactly(0.0, 10.0, 0.0, "OK");
            assertThat(figures(sheet, "Bun", "Stock")).containsExactly(20.0, 4.0, 2.0, "OK");
            assertThat(profit(sheet)).isEqualTo(150.0 - 90 - 10);
            assertThat(figures(workbook.getSheet("Compromise"), "Bun", "Stock")).endsWith("kept too long");
        }
    }

    @Test
    void limitsFollowATypedCountAndWhatIsOnHandRunsOut() throws IOException {
        try (Workbook crew = office.recalculated("crew");
                Workbook clay = office.recalculated("clay")) {
            Sheet sheet = crew.getSheet("Recommended");
            assertThat(figures(sheet, "Crew", "Available")).containsExactly(240.0, 540.0, 480.0, 1860.0);
            assertThat(figures(sheet, "Crew", "Hired")).containsExactly(0.0, 5.0, 0.0, 23.0);
            assertThat(figures(sheet, "Crew", "Released")).containsExactly(1.0, 0.0, 1.0, 0.0);
            assertThat(value(row(sheet, "Crew", "Count").getCell(MAR + 2))).isEqualTo("above Max count");
            assertThat(value(row(sheet, "Crew", "Used").getCell(MAR + 2))).isEqualTo("over the limit");
            assertThat(figures(clay.getSheet("Recommended"), "Clay", "Still on hand"))
                    .containsExactly(20.0, 10.0, -10.0, -10.0);
            assertThat(status(clay.getSheet("Recommended"))).contains("in red below");
        }
    }

    @Test
    void namesEachBrokenLimit() throws IOException {
        try (Workbook workbook = office.recalculated("broken")) {
            Sheet sheet = workbook.getSheet("Recommended");
            assertThat(figures(sheet, "Raft", "Sold")).endsWith("below Orders");
            assertThat(figures(sheet, "Hull", "Bought (lead time 1)")).endsWith("comes too late");
            assertThat(figures(sheet, "Hull", "Stock")).containsExactly(6.0, 0.0, -2.0, "runs out");
            assertThat(figures(sheet, "Yard", "Used")).containsExactly(7.0, 20.0, 8.0, "over the limit");
            assertThat(figures(sheet, "Shed", "Slack")).containsExactly(8.0, -2.0, -3.0, "broken");
            assertThat(status(sheet)).endsWith("in red below: 5");
        }
        try (Workbook workbook = office.recalculated("lots")) {
            assertThat(figures(workbook.getSheet("Recommended"), "Boat", "Made"))
                    .endsWith("below Min lot");
            assertThat(figures(workbook.getSheet("Compromise"), "Boat", "Made")).endsWith("not a multiple");
            assertThat(figures(workbook.getSheet("Mandatory"), "Boat", "Stock")).endsWith("low at the end");
            assertThat(figures(workbook.getSheet("Optimistic"), "Raft", "Made")).endsWith("not a quantity");
        }
    }

    @Test
    void justTheCellsAtFaultTurnRed() throws IOException {
        assertThat(office.redCells("kept")).isEmpty();
        assertThat(office.redCells("broken").stream()
                        .filter(text -> text.matches("-?[\\d.]+"))
                        .map(Double::valueOf))
                .containsExactly(1.0, 1.0, -2.0, 20.0, -2.0, -3.0);
    }

    @Test
    void aBlankOnPeriodsFollowsTheUsualFigure() throws IOException {
        try (Workbook workbook = office.recalculated("inputs")) {
            Sheet sheet = workbook.getSheet("Recommended");
            assertThat(figures(sheet, "Yard", "Available")).startsWith(5.0, 9.0, 12.0);
            assertThat(figures(sheet, "Boat", "Sold")).endsWith("above Demand");
            assertThat(figures(sheet, "All products", "Sold × Price")).startsWith(640.0, 720.0, 500.0);
            assertThat(profit(sheet)).isEqualTo(1860.0 - 720 - 15 - 2 * 2 - 5 * 15 - 50);
        }
    }

    @Test
    void saysWhenTheRowsOfPeriodsHaveMoved() throws IOException {
        try (Workbook workbook = office.recalculated("sorted")) {
            assertThat(status(workbook.getSheet("Recommended"))).startsWith("Rows were sorted");
        }
    }

    private static Row row(Sheet sheet, String name, String figure) {
        return Workbooks.all(sheet)
                .filter(row -> name.equals(value(row.getCell(0))) && figure.equals(value(row.getCell(1))))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row " + name + ", " + figure));
    }

    /** The three months, then the check. */
    private static List<Object> figures(Sheet sheet, String name, String figure) {
        Row row = row(sheet, name, figure);
        return IntStream.rangeClosed(JAN, MAR + 1)
                .mapToObj(column -> value(row.getCell(column)))
                .toList();
    }

    private static void type(Sheet sheet, String name, String figure, double... values) {
        for (int t = 0; t < values.length; t++) {
            row(sheet, name, figure).getCell(JAN + t).setCellValue(values[t]);
        }
    }

    private static Object profit(Sheet sheet) {
        return value(Workbooks.row(sheet, "Profit").getCell(TOTAL));
    }

    private static String status(Sheet sheet) {
        return sheet.getRow(1).getCell(0).getStringCellValue();
    }
}
