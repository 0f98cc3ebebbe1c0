package mixplan.workbook.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.read.Draft;
import mixplan.workbook.read.WorkbookReader;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Marked copies of workbooks as other programs write them. */
class ForeignFilesTest {
    private static final Path FILES = Path.of("src/test/resources/files");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"colstyle.xlsx", "fault.xltx", "module-sheet.xlsx", "no-style-xfs.xlsx", "two-sheets.xlsx"})
    void aCopyIsASoundWorkbookWithTheSameFaults(String name) throws IOException {
        Path copy = mark(FILES.resolve(name), Language.EN, "xlsx");

        assertThat(Draft.faults(copy)).isEqualTo(Draft.faults(FILES.resolve(name)));
        assertThat(find(copy, "Types].xml", "([\\w.]+)\\.main\\+xml"))
                .containsExactly("officedocument.spreadsheetml.sheet");
        assertThat(find(copy, "workbook.xml", "sheetId=\"(\\d+)")).doesNotHaveDuplicates();
        assertThat(find(copy, ".vml", "_x0000_s(\\d+)")).isNotEmpty().doesNotHaveDuplicates();
        assertThat(find(copy, ".vml", " data=\"([\\d,]+)")).isNotEmpty().doesNotHaveDuplicates();
        assertOpensAt(copy, "Mixplan problems");
    }

    @Test
    void tablesKeepTheNamesOfTheirColumns() throws IOException {
        Path input = FILES.resolve("marked-headerless-table.xlsx");
        String columns = "<tableColumn [^>]*name=\"([^\"]+)";
        assertThat(find(mark(input, Language.EN, "xlsx"), ".xml", columns))
                .contains("Feb")
                .containsExactlyInAnyOrderElementsOf(find(input, ".xml", columns));
    }

    @Test
    void aSignatureIsTakenOffWithAWord() throws IOException {
        Path copy = mark(
                FILES.resolve("signed.xlsx"), List.of(new Note("M", "C1", Text.of("file.csv"))), Language.EN, "xlsx");
        assertThat(find(copy, "", "(_xmlsignatures)")).isEmpty();
        assertThat(find(copy, ".xml", "(digitally signed)")).hasSize(1);
    }

    @Test
    void aTemplateWithMacrosBecomesAWorkbookWithMacros() throws IOException {
        Path input = faulty().patch(
                        "Types].xml",
                        "openxmlformats-officedocument.spreadsheetml.sheet.main",
                        "ms-excel.template.macroEnabled.main")
                .save();

        assertThat(find(mark(input, Language.EN, "xlsm"), "Types].xml", "(\\w+\\.macroEnabled)"))
                .containsExactly("sheet.macroEnabled");
    }

    @Test
    void markingAgainLeavesAModuleSheetAndTheNamesOfSheetsAlone() throws IOException {
        Path once = mark(FILES.resolve("module-sheet.xlsx"), Language.EN, "xlsx");
        Path twice = mark(once, Language.RU, "xlsx");

        String title = Text.of("mark.sheet").in(Language.RU);
        assertThat(find(twice, "workbook.xml", "<sheet [^>]*name=\"([^\"]+)"))
                .hasSize(8)
                .endsWith("Module1", title);
        assertThat(find(twice, "workbook.xml", "localSheetId=\"(\\d+)")).containsExactly("1", "2", "3", "4", "5");
        assertThat(Draft.faults(twice)).isEqualTo(Draft.faults(once));
        assertOpensAt(twice, title);
    }

    @Test
    void notesBesideAButtonTakeNeitherItsIdNorItsType() throws IOException {
        Draft draft = faulty().set("Resources!B2", "lots");
        draft.edit(workbook -> workbook.getSheet("Products")
                .createDrawingPatriarch()
                .createCellComment(workbook.getCreationHelper().createClientAnchor()));
        Path input = draft.patch(".vml", "ObjectType=\"Note\"", "ObjectType=\"Button\"")
                .patch(".vml", "id=\"_x0000_s1025\"", "id=\"Solve\" o:spid=\"_x0000_s1025\"")
                .patch(".vml", "_t202", "_t201")
                .patch("comments1.xml", "<commentList>.*</commentList>", "<commentList/>")
                .save();

        Path copy = mark(input, Language.EN, "xlsx");

        assertThat(find(copy, ".vml", "_x0000_s(\\d+)")).containsExactlyInAnyOrder("1025", "2049", "3073");
        assertThat(find(copy, ".vml", " data=\"([\\d,]+)")).containsExactlyInAnyOrder("1,2", "3");
        assertThat(find(copy, ".vml", "type=\"#_x0000_t(\\d+)")).containsExactlyInAnyOrder("201", "202", "202");
        assertThat(find(copy, ".vml", " id=\"_x0000_t(\\d+)")).containsExactlyInAnyOrder("201", "202", "202");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cellStyleXfs", "fonts", "fills", "borders", "cellXfs", "fonts|fills|borders|cell\\w*Xfs"})
    void stylesMayLackAnyList(String lists) throws IOException {
        Path input = faulty().patch("styles.xml", "<(" + lists + ")[ >].*?</\\1>", "")
                .save();

        try (Workbook copy =
                WorkbookFactory.create(mark(input, Language.EN, "xlsx").toFile(), null, true)) {
            Sheet products = copy.getSheet("Products");
            assertThat(fill(products.getRow(2).getCell(4))).isEqualTo(FillPatternType.SOLID_FOREGROUND);
            assertThat(fill(products.getRow(1).getCell(4))).isEqualTo(FillPatternType.NO_FILL);
        }
    }

    @ParameterizedTest
    @CsvSource({"xlsx, EXCEL2007", "xls, EXCEL97"})
    void anyCellCanBeMarked(String extension, SpreadsheetVersion size) throws IOException {
        Draft draft = extension.equals("xls") ? Draft.oldPlant(folder) : Draft.plant(folder);
        draft.merge("Products", "H5:J6")
                .edit(workbook -> workbook.getSheet("Products").setColumnHidden(1, true));
        String last = size.getLastColumnName();
        List<String> cells = List.of("A1", "B1", last + "1", "A" + size.getMaxRows(), last + size.getMaxRows());
        List<Note> notes = new ArrayList<>(List.of(new Note("Products", "I6", Text.of("file.csv"))));
        cells.forEach(cell -> notes.add(new Note("Products", cell, Text.of("file.csv"))));

        Path twice = mark(mark(draft.save(), notes, Language.EN, extension), notes, Language.EN, extension);

        try (Workbook copy = WorkbookFactory.create(twice.toFile(), null, true)) {
            Sheet products = copy.getSheet("Products");
            assertThat(products.getCellComments().keySet())
                    .map(CellAddress::formatAsString)
                    .hasSize(cells.size() + 1)
                    .containsAll(cells)
                    .contains("H5");
            assertThat(products.getCellComments().keySet())
                    .map(at -> fill(products.getRow(at.getRow()).getCell(at.getColumn())))
                    .containsOnly(FillPatternType.SOLID_FOREGROUND);
            assertThat(products.isColumnHidden(1)).isFalse();
            assertThat(copy.getSheet("Mixplan problems").getHyperlinkList()).hasSameSizeAs(notes);
        }
    }

    private Draft faulty() {
        return Draft.plant(folder).set("Products!E3", "abc");
    }

    private static FillPatternType fill(Cell cell) {
        return cell.getCellStyle().getFillPattern();
    }

    private static void assertOpensAt(Path copy, String sheet) throws IOException {
        int active = Integer.parseInt(
                find(copy, "workbook.xml", "activeTab=\"(\\d+)").get(0));
        assertThat(find(copy, "workbook.xml", "<sheet [^>]*name=\"([^\"]+)").get(active))
                .isEqualTo(sheet);
    }

    private Path mark(Path input, Language language, String extension) throws IOException {
        NoResult refused = catchThrowableOfType(NoResult.class, () -> WorkbookReader.read(input));
        return mark(input, refused.problems(), language, extension);
    }

    private Path mark(Path input, List<Note> notes, Language language, String extension) throws IOException {
        Path copy = Files.createTempFile(folder, "marked", ".bin");
        try (OutputStream out = Files.newOutputStream(copy)) {
            assertThat(MarkedWorkbook.write(input, notes, language, out)).contains(extension);
        }
        return copy;
    }

    /** What the pattern's group matches in the parts whose names end so. */
    private static List<String> find(Path file, String ending, String pattern) throws IOException {
        List<String> found = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (part.getName().endsWith(ending)) {
                    String xml = new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                    Pattern.compile(pattern).matcher(xml).results().forEach(match -> found.add(match.group(1)));
                }
            }
        }
        return found;
    }
}
