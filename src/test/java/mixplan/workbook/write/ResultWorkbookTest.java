package mixplan.workbook.write;

import static mixplan.workbook.write.Workbooks.texts;
import static mixplan.workbook.write.Workbooks.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.NoResult;
import mixplan.report.Solved;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ResultWorkbookTest {
    @TempDir
    static Path folder;

    private static XSSFWorkbook open(String plant) throws IOException, NoResult {
        return Workbooks.open(Plants.solved(plant, folder).workbook());
    }

    @ParameterizedTest
    @CsvSource({
        "example-en, Summary|Recommended|Compromise|Mandatory|Optimistic|Best case|Best plans|Combinations|Priorities|Trade-offs"
                + "|Bottlenecks|As read|Products|Resources|Criteria|Rules|Settings",
        "example-ru, Сводка|Рекомендуемый|Компромисс|Обязательный|Оптимистичный|Наилучший|Лучшие планы|Комбинации|Приоритеты|Кривые"
                + "|Узкие места|Как прочитано|Продукция|Ресурсы|Критерии|Условия|Настройки",
        "trap-setups, Summary|Recommended|Compromise|Mandatory|Optimistic|Best plans|Combinations|Bottlenecks|As read|Products|Resources"
                + "|Criteria|Settings"
    })
    void hasTheSheetsThatTheProblemCallsFor(String plant, String names) throws Exception {
        try (XSSFWorkbook workbook = open(plant)) {
            assertThat(Workbooks.all(workbook).map(Sheet::getSheetName)).containsExactly(names.split("\\|", -1));
        }
    }

    @Test
    void showsThePapersTables() throws Exception {
        try (XSSFWorkbook workbook = open("example-en")) {
            assertThat(rows(workbook.getSheet("Summary"), "Revenue").get(1))
                    .startsWith("Revenue", "k RUB, more is better", 235_000.0)
                    .containsSequence(78_000.0, 215_000.0);
            assertThat(rows(workbook.getSheet("Summary"), "Rollers").get(1)).containsSequence(2.0, 6.0);
            assertThat(values(workbook.getSheet("Compromise"), "Rollers")).startsWith("Rollers", "k pcs", 2.0, 3.0);
            assertThat(values(workbook.getSheet("Best plans"), "Gears")).endsWith(13.0, 2.0, 3.0, 2.0);
            assertThat(values(workbook.getSheet("Combinations"), "Gears"))
                    .endsWith(4.0, 5.0, 6.0, 2.0, 2.0, 3.0, 2.0, 2.0, 5.0, 2.0, 2.0);
            assertThat(values(workbook.getSheet("Priorities"), "Rollers")).startsWith("Rollers", "k pcs", 6.0);
            assertThat(workbook.getSheet("Summary").getDrawingPatriarch().getCharts())
                    .hasSize(2);
            assertThat(workbook.getSheet("Trade-offs").getDrawingPatriarch().getCharts())
                    .hasSize(6)
                    .allSatisfy(chart -> assertThat(chart.getCTChart()
                                    .getPlotArea()
                                    .getScatterChartArray(0)
                                    .getSerList())
                            .extracting(series -> series.getTx()
                                    .getStrRef()
                                    .getStrCache()
                                    .getPtArray(0)
                                    .getV())
                            .containsExactly(
                                    "Trade-off curve",
                                    "Recommended",
                                    "Compromise = Mandatory",
                                    "Optimistic",
                                    "Best case"));
        }
    }

    @ParameterizedTest
    @MethodSource("mixplan.workbook.write.Plants#names")
    void solvesAgainToTheSameResult(String plant) throws Exception {
        Solved first = Plants.solved(plant, folder);
        Solved second = Solved.of(Files.write(folder.resolve(plant + ".xlsx"), first.workbook()));
        assertThat(second.json()).isEqualTo(first.json());
        assertThat(Workbooks.parts(second.workbook())).isEqualTo(Workbooks.parts(first.workbook()));
    }

    private static List<List<Object>> rows(Sheet sheet, String name) {
        return Workbooks.all(sheet)
                .filter(row -> name.equals(Workbooks.value(row.getCell(0))))
                .map(row -> Workbooks.all(row)
                        .map(Workbooks::value)
                        .filter(value -> !value.equals(""))
                        .toList())
                .toList();
    }

    @Test
    void theSummaryAnswersInADirectorsOrderOnItsFirstPage() throws Exception {
        try (XSSFWorkbook workbook = open("bakery-en")) {
            Sheet summary = workbook.getSheet("Summary");
            List<Integer> places = Stream.of(
                            "What to make",
                            "What it gives",
                            "What holds it back",
                            "How sure we are",
                            "The scenarios side by side")
                    .map(title -> Workbooks.row(summary, title).getRowNum())
                    .toList();
            assertThat(places).isSorted().startsWith(2);
            assertThat(places.get(3)).isLessThan(25);
            assertThat(IntStream.of(summary.getRowBreaks()))
                    .isNotEmpty()
                    .allMatch(row -> row > places.get(3) && summary.getRow(row + 1) == null);
            assertThat(texts(summary))
                    .contains("Compromise =\nMandatory")
                    .noneMatch(text -> text.contains("improved plan"));
        }
    }

    @Test
    void oneCriterionAndNoResourcesLeaveOnlyTheAnswer() throws Exception {
        Solved solved = Solved.ofTables(
                folder,
                "Products\nProduct|Max|Price\nNuts|5|9\n\nCriteria\nCriterion|Goal|Formula\nSales|max|total(Price)");
        try (XSSFWorkbook workbook = Workbooks.open(solved.workbook())) {
            Sheet summary = workbook.getSheet("Summary");
            assertThat(values(summary, "Sales")).containsExactly("Sales", "more is better", 45.0);
            assertThat(texts(summary))
                    .contains("At the most allowed: Nuts 5.")
                    .noneMatch(text -> text.contains("ompromise"));
            assertThat(summary.getDrawingPatriarch()).isNull();
        }
    }

    @Test
    void marksTheFormatVersion() throws Exception {
        try (XSSFWorkbook workbook = open("paper-exact")) {
            assertThat(values(workbook.getSheet("Settings"), "Format version")).endsWith(1.0);
            assertThat(values(workbook.getSheet("Settings"), "Method")).endsWith("exact");
        }
    }

    @Test
    void usersTextStaysText() throws Exception {
        Solved solved = Plants.solved("odd-names", folder);
        assertThat(solved.json().at("/scenarios/compromise/quantities").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(Plants.ODD_NAMES);
        try (XSSFWorkbook workbook = open("odd-names")) {
            for (String sheet :
                    List.of("Summary", "Compromise", "Best plans", "Trade-offs", "Bottlenecks", "Products")) {
                assertThat(texts(workbook.getSheet(sheet))).as(sheet).containsAll(Plants.ODD_NAMES);
            }
            assertThat(Workbooks.row(workbook.getSheet("Compromise"), "=1+1")
                            .getCell(0)
                            .getCellStyle()
                            .getQuotePrefixed())
                    .isTrue();
            assertThat(Workbooks.formulas(workbook).map(Cell::getCellFormula))
                    .noneMatch(formula -> formula.contains("1+1") || formula.contains("<b>"));
        }
    }

    @ParameterizedTest
    @MethodSource("mixplan.workbook.write.Plants#names")
    void everyFigureFitsItsColumn(String plant) throws Exception {
        DataFormatter formatter = new DataFormatter(Locale.US);
        formatter.setUseCachedValuesForFormulaCells(true);
        try (XSSFWorkbook workbook = open(plant)) {
            assertThat(Workbooks.all(workbook)
                            .flatMap(Workbooks::cells)
                            .filter(cell -> Workbooks.value(cell) instanceof Double))
                    .isNotEmpty()
                    .allSatisfy(cell -> assertThat(formatter.formatCellValue(cell))
                            .as(cell.getSheet().getSheetName() + "!" + cell.getAddress())
                            .hasSizeLessThan(cell.getSheet().getColumnWidth(cell.getColumnIndex()) / 256));
        }
    }

    @Test
    void aRatioWithoutAValueShowsAsNotAvailable() throws Exception {
        assertThat(Plants.solved("no-value", folder)
                        .json()
                        .at("/best/Cost/criteria/Markup")
                        .isNull())
                .isTrue();
        try (XSSFWorkbook workbook = open("no-value")) {
            assertThat(values(workbook.getSheet("Best plans"), "Markup")).contains("n/a");
            assertThat(values(workbook.getSheet("Compromise"), "Markup").get(2)).isEqualTo("n/a");
        }
    }

    @Test
    void aSmallFigureDoesNotShowAsZeroNorNoiseAsAFigure() throws Exception {
        try (XSSFWorkbook workbook = open("magnitudes")) {
            Cell least =
                    Workbooks.row(workbook.getSheet("Best plans"), "Emissions").getCell(2);
            assertThat(new DataFormatter(Locale.US).formatCellValue(least)).isEqualTo("6.095E-14");
        }
        assertThat(Plants.solved("many-criteria", folder).report().summary())
                .noneMatch(line -> line.contains("0.00000000"));
    }

    @Test
    void leavesTheStreamOpenAndPassesOnItsFailure() throws Exception {
        Solved solved = Plants.solved("example-en", folder);
        ResultWorkbook.warmUp();
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left");
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                write(0);
            }
        };
        assertThatThrownBy(() -> ResultWorkbook.write(solved.input(), solved.report(), full))
                .isInstanceOf(IOException.class)
                .hasMessage("No space left");
        ByteArrayOutputStream open = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        ResultWorkbook.write(solved.input(), solved.report(), open);
        assertThat(open.toByteArray()).isEqualTo(solved.workbook());
    }
}
