package mixplan.workbook.internal.insert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mixplan.harness.Samples;
import mixplan.job.Pipeline;
import mixplan.problem.NoResult;
import mixplan.spreadsheet.internal.parts.OpenPackage;
import mixplan.text.Language;
import mixplan.text.Text;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InsertableResultTest {
    private static final Pattern CHART_CELLS = Pattern.compile("<c:f>'([^<]*)'!");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "templates/seasons-ru.xlsx",
                "src/test/resources/planners/products-across.xlsx",
                "src/test/resources/planners/matrix-on-resources.xlsx",
                "src/test/resources/planners/component-with-sales.xlsx",
                "src/test/resources/planners/either-machine.xlsx"
            })
    void everyFormulaReadsWhatItReadInTheResultAndNothingOutsideItsSheet(Path input, @TempDir Path folder)
            throws IOException, NoResult {
        Path result = folder.resolve("result.xlsx");
        Language language = solve(input, result);
        try (XSSFWorkbook whole = open(Files.readAllBytes(result));
                XSSFWorkbook ours = open(insertable(result, language))) {
            List<Object> texts = new ArrayList<>();
            for (int s = 0; s < ours.getNumberOfSheets(); s++) {
                XSSFSheet sheet = ours.getSheetAt(s);
                assertThat(sheet.getSheetName()).isEqualTo(whole.getSheetName(s) + " (Mixplan)");
                compare(whole.getSheetAt(s), sheet);
                assertThat(sheet.getRepeatingRows())
                        .isEqualTo(whole.getSheetAt(s).getRepeatingRows());
                assertChartsStayOn(sheet);
                sheet.forEach(row -> texts.add(value(row.getCell(0))));
            }
            assertThat(whole.getSheetAt(ours.getNumberOfSheets()).isDisplayGridlines())
                    .as("an input sheet")
                    .isTrue();
            assertThat(texts)
                    .contains(Text.of("addin.typeOver").in(language))
                    .doesNotContain(Text.of("book.typeOver").in(language));
        }
    }

    @Test
    void cellsWithoutAnAddressAreFoundByTheirPlace() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("sheet"));
            zip.write(("<row r='1001'><c s='1' t='s'><v>7</v></c><c s='2'/>"
                            + "<c s='2'><f>A1</f><v>2.5</v></c><c r='AA1001' s='2'><v>3</v></c><c s='2'><v>4</v></c></row>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        try (OpenPackage parts = new OpenPackage(file.toByteArray())) {
            assertThat(new SheetValues(parts, "sheet").row(1001))
                    .map(cell -> cell.column() + " " + cell.type() + " " + cell.value())
                    .containsExactly("0 s 7", "2 null 2.5", "26 null 3", "27 null 4");
        }
    }

    private static byte[] insertable(Path result, Language language) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InsertableResult.write(result, language, 1, out);
        return out.toByteArray();
    }

    @Test
    void anInputSheetMayHaveAnyName(@TempDir Path folder) throws IOException, NoResult {
        Path input = folder.resolve("input.xlsx");
        try (XSSFWorkbook book = open(Samples.single("Gears", 0, 5));
                OutputStream out = Files.newOutputStream(input)) {
            book.setSheetName(0, "\"Products\" <&'>!");
            book.write(out);
        }
        everyFormulaReadsWhatItReadInTheResultAndNothingOutsideItsSheet(input, folder);
    }

    @Test
    void aResultThatIsTooLargeIsRefused(@TempDir Path folder) throws IOException {
        Path result = folder.resolve("result.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(result))) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[33 << 20]);
        }
        assertThat(insertable(result, Language.EN)).isEmpty();
    }

    private static Language solve(Path input, Path result) throws IOException, NoResult {
        Pipeline pipeline = new Pipeline(input);
        Language language = pipeline.settings().language();
        try (OutputStream out = Files.newOutputStream(result)) {
            pipeline.writeWorkbook(pipeline.report(pipeline.solve((step, done, total) -> {}), language), out);
        }
        return language;
    }

    private static XSSFWorkbook open(byte[] file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(file));
    }

    private static void assertChartsStayOn(XSSFSheet sheet) {
        if (sheet.getDrawingPatriarch() != null) {
            for (var chart : sheet.getDrawingPatriarch().getCharts()) {
                assertThat(CHART_CELLS
                                .matcher(chart.getCTChart().xmlText())
                                .results()
                                .map(cells -> cells.group(1)))
                        .containsOnly(sheet.getSheetName());
            }
        }
    }

    private static void compare(XSSFSheet original, XSSFSheet ours) {
        for (Row row : ours) {
            assertThat(row.getZeroHeight()).isEqualTo(row.getRowNum() > original.getLastRowNum());
            for (Cell cell : row) {
                if (cell.getCellType() == CellType.FORMULA) {
                    assertThat(cell.getCellFormula().replaceAll("\"[^\"]*\"", ""))
                            .doesNotContain("!");
                    Cell was = original.getRow(row.getRowNum()).getCell(cell.getColumnIndex());
                    assertThat(meaning(ours, cell)).as(was.getCellFormula()).isEqualTo(meaning(original, was));
                }
            }
        }
    }

    /** A formula's parts, with the values that a reference reads in place of it. */
    private static List<Object> meaning(XSSFSheet sheet, Cell cell) {
        XSSFWorkbook book = sheet.getWorkbook();
        List<Object> parts = new ArrayList<>();
        for (Ptg part : FormulaParser.parse(
                cell.getCellFormula(),
                XSSFEvaluationWorkbook.create(book),
                FormulaType.CELL,
                book.getSheetIndex(sheet))) {
            Sheet on = part instanceof Pxg named && named.getSheetName() != null
                    ? book.getSheet(named.getSheetName())
                    : sheet;
            if (part instanceof RefPtgBase at) {
                parts.add(values(on, new CellRangeAddress(at.getRow(), at.getRow(), at.getColumn(), at.getColumn())));
            } else if (part instanceof AreaPtgBase at) {
                parts.add(values(
                        on,
                        new CellRangeAddress(
                                at.getFirstRow(), at.getLastRow(), at.getFirstColumn(), at.getLastColumn())));
            } else {
                parts.add(part.getClass());
            }
        }
        return parts;
    }

    private static List<Object> values(Sheet sheet, CellRangeAddress range) {
        List<Object> values = new ArrayList<>();
        range.forEach(at -> {
            Row row = sheet.getRow(at.getRow());
            values.add(value(row == null ? null : row.getCell(at.getColumn())));
        });
        return values;
    }

    private static Object value(@Nullable Cell cell) {
        if (cell == null) {
            return CellType.BLANK;
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> cell.getNumericCellValue();
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue();
            default -> CellType.BLANK;
        };
    }
}
