package mixplan.workbook.write;

import static mixplan.workbook.write.Workbooks.row;
import static mixplan.workbook.write.Workbooks.value;
import static mixplan.workbook.write.Workbooks.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import mixplan.harness.Desktop;
import mixplan.problem.NoResult;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Has LibreOffice work out every formula of a result, as it is and after typing over it. */
@Desktop
class RecalculationTest {
    @TempDir
    static Path folder;

    private static Recalculator office;

    @BeforeAll
    static void recalculateEverything() throws Exception {
        office = new Recalculator(folder);
        for (String name : Plants.names()) {
            office.add(name, Plants.solved(name, folder).workbook());
        }
        edit("typed", "example-en", workbook -> {
            type(workbook.getSheet("Compromise"), "Gears", 2, 3);
            type(workbook.getSheet("Mandatory"), "Gears", 2, 16);
            type(workbook.getSheet("Optimistic"), "Rollers (modified)", 2, 5.5);
            type(workbook.getSheet("Best case"), "Rollers", 2, 0);
        });
        edit("repriced", "example-en", workbook -> {
            type(workbook.getSheet("Products"), "Gears", 5, 18_000);
            type(workbook.getSheet("Resources"), "Machines", 2, 10);
        });
        edit("lots", "workshop-ru", workbook -> {
            Sheet sheet = workbook.getSheet("Компромисс");
            for (String product : List.of("Стол журнальный", "Табурет", "Стеллаж", "Тумба", "Скамья")) {
                type(sheet, product, 2, 0);
            }
            type(sheet, "Стол обеденный", 2, 10);
            type(sheet, "Стул", 2, 40);
            type(sheet, "Шкаф", 2, 3);
            type(workbook.getSheet("Нормы расхода"), "Шкаф", 2, 1);
        });
        edit("columns", "every-column", workbook -> {
            Sheet sheet = workbook.getSheet("Compromise");
            type(sheet, "Mug, by route a", 2, 101);
            type(sheet, "Mug, by route b", 2, 0);
            type(sheet, "Bowl", 2, 70);
            type(sheet, "Vase", 2, 4);
            type(sheet, "Set", 2, 5);
            type(sheet, "Glaze", 2, 15);
            type(workbook.getSheet("Settings"), "Rent", 1, 100);
        });
        edit("idle", "bakery-en", workbook -> {
            type(workbook.getSheet("Resources"), "Bakers", 3, 72.5);
            row(workbook.getSheet("Optimistic"), "Baguettes").getCell(2).setCellValue("many");
        });
        edit(
                "sorted",
                "example-en",
                workbook -> workbook.getSheet("Products").getRow(1).getCell(0).setCellValue("Gears"));
        edit(
                "sorted-usage",
                "workshop-ru",
                workbook ->
                        workbook.getSheet("Нормы расхода").getRow(1).getCell(0).setCellValue("Шкаф"));
        edit("more-rejects", "rejects", workbook -> {
            type(workbook.getSheet("Products"), "Mug", 2, 0.5);
            type(workbook.getSheet("Recommended"), "Mug", 2, 101);
            type(workbook.getSheet("Recommended"), "Set", 2, 10);
            type(workbook.getSheet("Compromise"), "Mug", 2, 39);
            type(workbook.getSheet("Compromise"), "Set", 2, 10);
        });
        office.recalculate();
        office.render("typed", "example-en");
    }

    @ParameterizedTest
    @MethodSource("mixplan.workbook.write.Plants#names")
    void givesTheStoredValues(String name) throws Exception {
        try (Workbook stored = Workbooks.open(Plants.solved(name, folder).workbook());
                Workbook recalculated = office.recalculated(name)) {
            List<Cell> formulas = Workbooks.formulas(stored).toList();
            assertThat(formulas).hasSizeGreaterThan(30);
            for (Cell cell : formulas) {
                Object found = value(recalculated
                        .getSheet(cell.getSheet().getSheetName())
                        .getRow(cell.getRowIndex())
                        .getCell(cell.getColumnIndex()));
                String place = cell.getSheet().getSheetName() + "!" + cell.getAddress();
                if (value(cell) instanceof Double expected && found instanceof Double figure) {
                    boolean share = cell.getCellStyle().getDataFormatString().endsWith("%");
                    double nothing = expected == 0 ? 1e-8 : share ? 1e-12 : 0;
                    assertThat(figure).as(place).isCloseTo(expected, within(1e-9 * Math.abs(expected) + nothing));
                } else {
                    assertThat(found).as(place).isEqualTo(value(cell));
                }
            }
        }
    }

    @Test
    void figuresFollowATypedQuantity() throws IOException {
        try (Workbook workbook = office.recalculated("typed")) {
            Sheet sheet = workbook.getSheet("Compromise");
            assertThat(value(row(sheet, "Revenue").getCell(2))).isEqualTo(95_000.0);
            assertThat(value(row(sheet, "Profit").getCell(2))).isEqualTo(9750.0);
            assertThat((Double) value(row(sheet, "Profitability").getCell(2)))
                    .isCloseTo(9750 / 85_250.0, within(1e-12));
            assertThat((Double) value(row(sheet, "Worst deviation").getCell(2)))
                    .isCloseTo(38_750 / 46_500.0, within(1e-12));
            assertThat(values(sheet, "Machines")).containsSubsequence(13.0, 30.0, 17.0, "OK");
            assertThat(status(sheet)).isEqualTo("This plan keeps every limit.");
            assertThat(Workbooks.cells(sheet).map(Workbooks::value))
                    .contains(
                            "The figures have been changed since the plan was solved, so nothing is proven about them.");
        }
    }

    @Test
    void namesEachBrokenLimit() throws IOException {
        try (Workbook workbook = office.recalculated("typed")) {
            assertThat(values(workbook.getSheet("Mandatory"), "Gears")).endsWith("above Max");
            assertThat(values(workbook.getSheet("Mandatory"), "Machines"))
                    .contains(-9.0)
                    .endsWith("over the limit");
            assertThat(status(workbook.getSheet("Mandatory"))).endsWith("in red below: 2");
            assertThat(values(workbook.getSheet("Optimistic"), "Rollers (modified)"))
                    .endsWith("not whole");
            assertThat(values(workbook.getSheet("Optimistic"), "Base rollers lead"))
                    .endsWith(-0.5, "broken");
            assertThat(values(workbook.getSheet("Best case"), "Rollers")).endsWith("below Min");
        }
        try (Workbook workbook = office.recalculated("idle")) {
            assertThat(values(workbook.getSheet("Compromise"), "Bakers")).endsWith("too little used");
            assertThat(values(workbook.getSheet("Optimistic"), "Baguettes")).endsWith("not a quantity");
        }
    }

    @Test
    void onlyABrokenLimitTurnsRed() throws IOException {
        assertThat(office.redCells("example-en")).isEmpty();
        assertThat(office.redCells("typed"))
                .anyMatch(line -> line.contains("over the limit"))
                .anyMatch(line -> line.contains("cannot be carried out"))
                .noneMatch(line -> line.contains("PTFE"));
    }

    @Test
    void figuresFollowTheInputSheets() throws IOException {
        try (Workbook workbook = office.recalculated("repriced")) {
            assertThat(value(row(workbook.getSheet("Compromise"), "Revenue").getCell(2)))
                    .isEqualTo(80_000.0);
            assertThat(values(workbook.getSheet("Compromise"), "Machines")).containsSubsequence(11.0, 10.0, -1.0);
            assertThat(values(workbook.getSheet("Best case"), "Machines")).contains(16.0);
        }
    }

    @Test
    void whatIsSoldFollowsTheYield() throws IOException {
        try (Workbook workbook = office.recalculated("more-rejects")) {
            Sheet sheet = workbook.getSheet("Recommended");
            assertThat(values(sheet, "Mug, good")).contains(50.5);
            assertThat(values(sheet, "Mug, sold")).contains(30.0).endsWith("OK");
            assertThat(values(sheet, "Set, sold")).contains(9.0);
            assertThat(values(workbook.getSheet("Compromise"), "Mug, sold")).endsWith("too few made");
        }
    }

    @Test
    void followsUsageSetupsAndLots() throws IOException {
        try (Workbook workbook = office.recalculated("lots")) {
            Sheet sheet = workbook.getSheet("Компромисс");
            assertThat((Double) value(row(sheet, "Доска дубовая").getCell(2)))
                    .isCloseTo(10 * 0.07 + 40 * 0.012 + 3, within(1e-12));
            assertThat(value(row(sheet, "Переналадки").getCell(2))).isEqualTo(6.0 + 5 + 8);
            assertThat(values(sheet, "Шкаф")).endsWith("мала партия");
            assertThat(values(sheet, "Табурет")).endsWith("в норме");
        }
    }

    @Test
    void followsRoutesComponentsOvertimeAndConstants() throws IOException {
        try (Workbook workbook = office.recalculated("columns")) {
            Sheet sheet = workbook.getSheet("Compromise");
            assertThat(values(sheet, "Mug")).contains(101.0).endsWith("not a multiple");
            assertThat(values(sheet, "Mug, sold")).contains(90.0).endsWith("OK");
            assertThat(values(sheet, "Mug, left over")).contains(1.0);
            assertThat(values(sheet, "Vase")).endsWith("below Orders");
            assertThat(values(sheet, "Glaze, sold")).endsWith("too few made");
            assertThat(values(sheet, "Kiln")).containsSubsequence(444.0, 250.0, 194.0, 100.0, -94.0, "over the limit");
            assertThat(values(sheet, "Press 1")).containsSubsequence(101.0, 60.0, 41.0, "OK");
            assertThat(values(sheet, "Press 2")).endsWith("too little used");
            assertThat((Double) value(row(sheet, "Margin").getCell(2)))
                    .isCloseTo(
                            90 * 7 + 770 + 104 + 200 - (2 * 194 + 3 * 41) - 0.1 * (2 * 444 + 3 * 101) - 100 - 60,
                            within(1e-9));
            assertThat(status(sheet)).endsWith("in red below: 6");
        }
    }

    @Test
    void saysWhenInputRowsHaveMoved() throws IOException {
        try (Workbook products = office.recalculated("sorted");
                Workbook usage = office.recalculated("sorted-usage")) {
            assertThat(status(products.getSheet("Compromise"))).startsWith("Rows were sorted");
            assertThat(status(usage.getSheet("Компромисс"))).startsWith("Строки отсортированы");
        }
    }

    private static String status(Sheet sheet) {
        return sheet.getRow(1).getCell(0).getStringCellValue();
    }

    private static void type(Sheet sheet, String name, int column, double value) {
        row(sheet, name).getCell(column).setCellValue(value);
    }

    private static void edit(String name, String plant, Consumer<Workbook> change) throws IOException, NoResult {
        office.add(name, Plants.solved(plant, folder).workbook(), change);
    }
}
