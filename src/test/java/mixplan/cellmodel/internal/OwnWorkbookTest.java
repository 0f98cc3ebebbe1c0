package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mixplan.harness.Desktop;
import mixplan.harness.Office;
import mixplan.problem.NoResult;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The result is the user's own workbook. */
class OwnWorkbookTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    private static ModelDraft furniture(String format) {
        return ModelDraft.furniture(format.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook());
    }

    private Answer solve(Map<String, byte[]> parts) throws IOException, NoResult {
        return Answer.of(Files.write(folder.resolve("in"), Answer.zip(parts)), null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void thePlanAndAllThatFollowsFromItAreStored(String format) throws Exception {
        Answer answer = furniture(format)
                .row("B2", "=2*5")
                .row("H1", "=IF(B2>20,\"many <chairs>\",\"few\")", "=B2>C2", "=1/(B2-40)", "=SQRT(B2*10)")
                .on("Report")
                .row("A1", "=Model!D3/2")
                .calculated()
                .solve(folder);
        assertThat(answer.file().toString()).endsWith("." + format);
        assertThat(answer.at("Model!B2").getNumericCellValue()).isEqualTo(40);
        assertThat(answer.at("Model!B2").getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(answer.at("Model!D3").getCellFormula()).isEqualTo("SUMPRODUCT(B2:C2,B3:C3)");
        assertThat(answer.at("Report!A1").getNumericCellValue()).isEqualTo(1800);
        assertThat(answer.at("Model!H1").getStringCellValue()).isEqualTo("many <chairs>");
        assertThat(answer.at("Model!I1").getBooleanCellValue()).isTrue();
        assertThat(answer.at("Model!J1").getCachedFormulaResultType()).isEqualTo(CellType.ERROR);
        assertThat(answer.at("Model!K1").getNumericCellValue()).isEqualTo(20);
        assertThat(answer.text("Limits")).contains("Wood / Total|D4 <= F4|260.0|at most|260.0|0.0|binds|");
        assertThat(answer.text("Summary"))
                .contains(
                        "kept its limits",
                        "is better by 2,500 (3,600 instead of 1,100)",
                        "Add a sheet named Criteria",
                        "='Model'!D3");
        assertThat(answer.text("Bottlenecks"))
                .contains("Wood / Total (D4 <= F4) is at its limit of 260")
                .doesNotContain("Product");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void sentInAgainItReplacesOurSheetsAndOnlyThose(String format) throws Exception {
        Answer first =
                furniture(format).on("Summary").row("A1", "Mine").calculated().solve(folder);
        assertThat(first.sheets())
                .containsExactly("Model", "Summary", "Summary (Mixplan)", "Limits", "Bottlenecks", "As read");
        Answer second = Answer.of(first.file(), null);
        assertThat(second.sheets()).isEqualTo(first.sheets());
        assertThat(second.text("Summary")).isEqualTo("Mine|\n");
        assertThat(second.text("Summary (Mixplan)")).contains("the same plan as the one that was in the file");
        assertThat(second.workbook().getNumCellStyles())
                .isEqualTo(first.workbook().getNumCellStyles());
        assertThat(second.workbook().getNumberOfNames())
                .isEqualTo(first.workbook().getNumberOfNames());
    }

    @Test
    @Desktop
    void aResultThatLibreOfficeHasSavedIsStillKnownAsOurs() throws Exception {
        Answer first = furniture("xlsx").calculated().solve(folder);
        Office.convert(folder, "xlsx", List.of(first.file()));
        Answer second = Answer.of(folder.resolve("out").resolve(first.file().getFileName()), null);
        assertThat(second.best()).isEqualTo(3600);
        assertThat(second.sheets()).isEqualTo(first.sheets());
    }

    @Test
    void aModelKeepsItsSheetWhenOursBeforeItAreReplaced() throws Exception {
        Workbook moved = furniture("xlsx").calculated().solve(folder).workbook();
        moved.setSheetOrder("Model", 2);
        moved.setSheetName(moved.getSheetIndex("Limits"), "March");
        Path file = folder.resolve("moved.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            moved.write(out);
        }
        Answer third = Answer.of(Answer.of(file, null).file(), null);
        assertThat(third.sheets()).containsExactly("March", "Model", "Summary", "Limits", "Bottlenecks", "As read");
        assertThat(third.best()).isEqualTo(3600);
    }

    @Test
    void aSignatureIsTakenOffWithAWord() throws Exception {
        Answer modern = Answer.of(Path.of("src/test/resources/files/signed.xlsx"), null, folder);
        Map<String, byte[]> parts = Answer.parts(Files.readAllBytes(modern.file()));
        assertThat(parts.keySet()).noneMatch(part -> part.contains("signatures"));
        assertThat(new String(parts.get("_rels/.rels"), StandardCharsets.UTF_8)).doesNotContain("signature");

        Path file = furniture("xls").calculated().save(folder);
        try (POIFSFileSystem streams = new POIFSFileSystem(file.toFile(), false)) {
            streams.createDocument(new ByteArrayInputStream(new byte[] {1}), "_signatures");
            streams.writeFilesystem();
        }
        Answer old = Answer.of(file, null);
        assertThat(((HSSFWorkbook) old.workbook()).getDirectory().getEntryNames())
                .containsExactly("Workbook");
        assertThat(List.of(modern.text("Summary"), old.text("Summary")))
                .allMatch(text -> text.contains("digitally signed"));
    }

    @Test
    void aFormulaThatTheTimeLimitHasNoRoomForIsLeftToTheSpreadsheet() throws Exception {
        Answer answer = furniture("xlsx")
                .row("H1", "=SUMPRODUCT(MMULT(B10:B19000+B2,TRANSPOSE(C10:C19000*1)))")
                .on("Settings")
                .row("A1", "Setting", "Value")
                .row("A2", "Time limit", 2)
                .solve(folder);
        assertThat(answer.best()).isEqualTo(3600);
        assertThat(answer.text("Summary")).contains("could not work out these formulas for the new plan: H1");
    }

    @Test
    void anAddInComesBackAsAWorkbookWithMacros() throws Exception {
        Map<String, byte[]> parts = Answer.parts(furniture("xlsx").bytes());
        Answer.edit(
                parts,
                "[Content_Types].xml",
                xml -> xml.replace(
                        "openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.addin.macroEnabled.main"));
        Path result = solve(parts).file();
        assertThat(result.toString()).endsWith(".xlsm");
        assertThat(new String(
                        Answer.parts(Files.readAllBytes(result)).get("[Content_Types].xml"), StandardCharsets.UTF_8))
                .contains("ms-excel.sheet.macroEnabled.main");
    }

    @Test
    void noFormulaOfAResultHasMoreArgumentsThanExcelTakes() throws Exception {
        Answer answer = Answer.of(Path.of("src/test/resources/files/max-300-arguments.xlsx"), null, folder);
        assertThat(answer.text("Recommended")).contains("MAX(MAX(").doesNotContainPattern("\\((?:[^(),]*+,){255}");
    }

    @Test
    void theSummarySaysWhatTheFilesPlanBroke() throws Exception {
        assertThat(furniture("xlsx")
                        .row("B2", -1, 45)
                        .calculated()
                        .solve(folder)
                        .text("Summary"))
                .contains("broke 2 of its limits, such as Wood / Total (D4 <= F4), B2:C2 not negative");
    }

    @Test
    void macrosChartsAndEveryOtherPartKeepTheirBytes() throws Exception {
        XSSFWorkbook book = new XSSFWorkbook(XSSFWorkbookType.XLSM);
        ModelDraft draft =
                ModelDraft.furniture(book).on("Notes").row("A1", "=1+1").calculated();
        book.setVBAProject(new ByteArrayInputStream(new byte[] {1, 2, 3}));
        XSSFDrawing drawing = book.getSheet("Model").createDrawingPatriarch();
        drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 1, 8, 5, 20));
        draft.on("Criteria")
                .row("A1", "Criterion", "Goal", "Formula")
                .row("A2", "Profit", "max", "=Model!D3")
                .row("A3", "Hours", "min", "=Model!D5")
                .on("Trade-offs");
        Map<String, byte[]> before = Answer.parts(draft.bytes());
        Answer answer = Answer.of(solve(before).file(), null);
        Map<String, byte[]> after = Answer.parts(Files.readAllBytes(answer.file()));
        assertThat(answer.file().toString()).endsWith(".xlsm");
        assertThat(before.keySet().stream().filter(part -> !Arrays.equals(before.get(part), after.get(part))))
                .containsExactlyInAnyOrder(
                        "[Content_Types].xml",
                        "xl/workbook.xml",
                        "xl/_rels/workbook.xml.rels",
                        "xl/styles.xml",
                        SHEET,
                        "xl/worksheets/sheet3.xml");
        assertThat(after.keySet())
                .filteredOn(part -> part.startsWith("xl/charts/"))
                .hasSize(2);
        assertThat(((XSSFSheet) answer.workbook().getSheet("Trade-offs (Mixplan)"))
                        .getDrawingPatriarch()
                        .getCharts()
                        .get(0)
                        .getCTChart()
                        .toString())
                .contains("'Trade-offs (Mixplan)'!")
                .doesNotContain("'Trade-offs'!");
    }

    @Test
    void aFormulaInAVariableCellGivesWayAndThoseThatSharedItKeepTheirs() throws Exception {
        ModelDraft draft = new ModelDraft()
                .row("A1", 1, 2, 3)
                .shared("A2:C2", "A1*2+$A$1")
                .row("D4", "=A2+B2+A3+B6")
                .model("max", "D4", "A2,A3,B6");
        draft.book().getSheet("Model").setDefaultColumnStyle(0, draft.book().createCellStyle());
        Answer answer = draft.limit("A2:A3", "<=", "9").limit("B6", "<=", "1").solve(folder);
        assertThat(answer.at("Model!A2").getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(answer.at("Model!C2").getCellFormula()).isEqualTo("C1*2+$A$1");
        assertThat(answer.at("Model!A3").getCellStyle().getIndex()).isEqualTo((short) 1);
        assertThat(answer.at("Model!B6").getNumericCellValue()).isEqualTo(1);
        assertThat(answer.at("Model!D4").getNumericCellValue()).isEqualTo(24);
    }

    @Test
    void aValueThatWeCannotWorkOutIsLeftToTheSpreadsheetAndNotLeftStale() throws Exception {
        ModelDraft draft = furniture("xlsx").calculated().row("H1", "=MyMacro(B2)", "=MyMacro(B3)");
        List.of("H1", "I1")
                .forEach(cell -> ((XSSFCell) draft.cell(cell)).getCTCell().setV("5"));
        Answer answer = draft.solve(folder);
        assertThat(((XSSFCell) answer.at("Model!H1")).getRawValue()).isNull();
        assertThat(answer.at("Model!I1").getNumericCellValue()).isEqualTo(5);
        assertThat(answer.workbook().getForceFormulaRecalculation()).isTrue();
        assertThat(answer.text("Summary")).contains("could not work out these formulas for the new plan: H1.");
    }

    @Test
    void aSheetWithPrefixesAndWithoutAddressesIsPatchedToo() throws Exception {
        Map<String, byte[]> parts =
                Answer.parts(furniture("xlsx").row("A1", "Plan").calculated().bytes());
        Answer.edit(
                parts,
                SHEET,
                xml -> xml.replaceAll(" r=\"\\w+\"", "")
                        .replaceAll("<(/?)(?=\\w)", "<$1x:")
                        .replace("xmlns=", "xmlns:x="));
        Answer again = Answer.of(solve(parts).file(), null);
        assertThat(again.text("Summary")).contains("the same plan as the one that was in the file");
    }

    @Test
    void aStrictFileStaysStrict() throws Exception {
        Map<String, byte[]> parts = Answer.parts(furniture("xlsx").calculated().bytes());
        String usual = "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/";
        List.copyOf(parts.keySet())
                .forEach(part ->
                        Answer.edit(parts, part, xml -> xml.replaceAll(usual, "http://purl.oclc.org/ooxml/$1/")));
        Answer again = Answer.of(solve(parts).file(), null);
        assertThat(again.report().summary().get(0)).contains("the same plan");
        assertThat(Answer.parts(Files.readAllBytes(again.file())).values())
                .allSatisfy(part ->
                        assertThat(new String(part, StandardCharsets.UTF_8)).doesNotContainPattern(usual));
    }
}
