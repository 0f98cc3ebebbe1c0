package mixplan.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.Styles;
import mixplan.spreadsheet.internal.xlsx.XlsxWriter;
import mixplan.text.Language;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.apache.xmlbeans.impl.schema.DocumentFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTChartSpace;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSst;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTStylesheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** What Excel insists on before it opens a file without offering to repair it. */
class FileFormatTest {
    private static final Pattern CHART_DATA = Pattern.compile("<c:f>(.*?)</c:f>(.*?)</c:(?:num|str)Ref>");
    private static final Pattern CHART_POINT = Pattern.compile("<c:pt idx=\"(\\d+)\"><c:v>(.*?)</c:v>");

    @TempDir
    static Path folder;

    @ParameterizedTest
    @MethodSource("mixplan.workbook.write.Plants#names")
    void aResultKeepsToTheFormat(String name) throws Exception {
        byte[] file = Plants.solved(name, folder).workbook();
        keepsToTheFormat(file);
        chartsHoldTheirCells(file);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void aTemplateWithEveryHintKeepsToTheFormat(Language language) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Template.BLANK.write(language, out);
        keepsToTheFormat(out.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"_x0041_", "_x0041_x0042_", "_x005F_", "a\u0001b\r\n", "_x0041\u0002", "\ud800 alone", " <&> "})
    void anyTextReadsBackAsItWas(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OutputSheet sheet = new OutputSheet(
                "A",
                OutputSheet.Role.INPUT,
                Palette.NAVY,
                grid -> grid.text(text, Look.INPUT).endRow());
        XlsxWriter.write("", List.of(sheet), Language.EN, out);
        try (XSSFWorkbook workbook = Workbooks.open(out.toByteArray())) {
            assertThat(Workbooks.texts(workbook.getSheetAt(0))).containsExactly(text);
        }
    }

    private static void keepsToTheFormat(byte[] file) throws IOException, XmlException {
        for (Map.Entry<String, String> part : Workbooks.parts(file).entrySet()) {
            if (part.getKey().matches("xl/.*\\.xml")) {
                // POI's small schema jar lacks the types of named styles and of a marker's size, a number from 2 to 72.
                String text =
                        part.getValue().replace(Styles.NORMAL, "").replaceAll("<c:size val=\"([2-9]|[1-6]\\d)\"/>", "");
                XmlObject xml = schema(part.getKey()).parse(text, new XmlOptions().setLoadReplaceDocumentElement(null));
                List<XmlError> errors = new ArrayList<>();
                xml.validate(new XmlOptions().setErrorListener(errors));

                assertThat(errors.stream().limit(3)).as(part.getKey()).isEmpty();
            }
        }
        try (XSSFWorkbook workbook = Workbooks.open(file)) {
            Workbooks.formulas(workbook).map(Cell::getCellFormula).forEach(formula -> {
                assertThat(formula).hasSizeLessThan(8192);
                assertThat(formula.split("\"", -1))
                        .filteredOn(piece -> !piece.contains("("))
                        .allMatch(text -> text.length() <= 255);
            });
            for (int s = 0; s < workbook.getNumberOfSheets(); s++) {
                XSSFSheet sheet = workbook.getSheetAt(s);
                sheet.validateMergedRegions();
                assertThat(sheet.getCTWorksheet().getDimension().getRef()).endsWith("" + (sheet.getLastRowNum() + 1));
                for (DataValidation hint : sheet.getDataValidations()) {
                    assertThat(Objects.toString(hint.getPromptBoxTitle(), "")).hasSizeLessThanOrEqualTo(32);
                    assertThat(Objects.toString(hint.getPromptBoxText(), "")).hasSizeLessThanOrEqualTo(255);
                }
            }
        }
    }

    private static DocumentFactory<? extends XmlObject> schema(String part) {
        return switch (part.replaceAll(".*/|\\d*\\.xml", "")) {
            case "workbook" -> CTWorkbook.Factory;
            case "sheet" -> CTWorksheet.Factory;
            case "styles" -> CTStylesheet.Factory;
            case "sharedStrings" -> CTSst.Factory;
            case "drawing" -> CTDrawing.Factory;
            case "chart" -> CTChartSpace.Factory;
            default -> throw new AssertionError("No schema for " + part);
        };
    }

    private static void chartsHoldTheirCells(byte[] file) throws IOException {
        List<String> charts = Workbooks.parts(file).entrySet().stream()
                .filter(part -> part.getKey().startsWith("xl/charts/chart"))
                .map(Map.Entry::getValue)
                .toList();
        assertThat(charts).isNotEmpty();
        try (XSSFWorkbook workbook = Workbooks.open(file)) {
            for (Matcher data = CHART_DATA.matcher(String.join("", charts)); data.find(); ) {
                Map<Integer, String> cache = new HashMap<>();
                CHART_POINT
                        .matcher(data.group(2))
                        .results()
                        .forEach(point -> cache.put(Integer.valueOf(point.group(1)), point.group(2)));
                CellReference[] cells =
                        new AreaReference(data.group(1), SpreadsheetVersion.EXCEL2007).getAllReferencedCells();
                for (int i = 0; i < cells.length; i++) {
                    Cell cell = workbook.getSheet(cells[0].getSheetName())
                            .getRow(cells[i].getRow())
                            .getCell(cells[i].getCol());
                    String cached = new XSSFRichTextString(StringEscapeUtils.unescapeXml(cache.getOrDefault(i, "")))
                            .getString();
                    Object expected = Workbooks.value(cell) instanceof Double ? Double.valueOf(cached) : cached;
                    assertThat(Workbooks.value(cell)).as(data.group(1)).isEqualTo(expected);
                }
            }
        }
    }
}
