package mixplan.workbook.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.read.Draft;
import mixplan.workbook.read.WorkbookReader;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkedWorkbookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void marksEachFaultAndChangesNoValue(String extension) throws Exception {
        Draft draft = extension.equals("xls") ? Draft.oldPlant(folder) : Draft.plant(folder);
        Path input =
                draft.set("Products!E3", "17 000 rub").set("Criteria!B2", "").save();
        byte[] before = Files.readAllBytes(input);

        Path marked = mark(input, extension);

        assertThat(input).hasBinaryContent(before);
        assertThat(Draft.faults(marked)).isEqualTo(Draft.faults(input));
        try (Workbook copy = open(marked)) {
            Cell price = copy.getSheet("Products").getRow(2).getCell(4);
            assertThat(price.getCellStyle().getFillPattern()).isEqualTo(FillPatternType.SOLID_FOREGROUND);
            assertThat(comment(price))
                    .isEqualTo("Mixplan:\nPrice of \"Gears\" is \"17 000 rub\". Enter a number only, such as 17000.");
            assertThat(comment(copy.getSheet("Criteria").getRow(1).getCell(1))).contains("Enter max or min");
            assertThat(copy.getSheet("Products")
                            .getRow(1)
                            .getCell(4)
                            .getCellStyle()
                            .getFillPattern())
                    .isEqualTo(FillPatternType.NO_FILL);
            Sheet list = copy.getSheet("Mixplan problems");
            assertThat(List.of(3, 4))
                    .map(row -> list.getRow(row).getCell(1).getHyperlink().getAddress())
                    .containsExactlyInAnyOrder("'Products'!E3", "'Criteria'!B2");
        }
    }

    @Test
    void markingAgainTakesOffMendedMarksAndKeepsTheUsersComment() throws Exception {
        Draft draft = Draft.plant(folder)
                .set("Products!E2", "abc")
                .set("Products!E3", "abc")
                .set("Products!F3", "x");
        draft.edit(workbook -> {
            ClientAnchor anchor = workbook.getCreationHelper().createClientAnchor();
            Comment own = workbook.getSheet("Products").createDrawingPatriarch().createCellComment(anchor);
            own.setString(workbook.getCreationHelper().createRichTextString("Ask sales"));
            draft.cell("Products!E3").setCellComment(own);
        });
        Path mended = folder.resolve("mended");
        try (Workbook copy = open(mark(draft.save(), "xlsx"));
                OutputStream out = Files.newOutputStream(mended)) {
            Sheet products = copy.getSheet("Products");
            assertThat(comment(products.getRow(2).getCell(4))).startsWith("Ask sales\n\nMixplan:\nPrice");
            products.getRow(1).getCell(4).setCellValue(1);
            products.getRow(2).getCell(4).setCellValue(1);
            copy.write(out);
        }

        try (Workbook copy = open(mark(mended, "xlsx"))) {
            Sheet products = copy.getSheet("Products");
            assertThat(products.getRow(1).getCell(4).getCellComment()).isNull();
            assertThat(products.getRow(1).getCell(4).getCellStyle().getFillPattern())
                    .isEqualTo(FillPatternType.NO_FILL);
            assertThat(comment(products.getRow(2).getCell(4))).isEqualTo("Ask sales");
            assertThat(comment(products.getRow(2).getCell(5))).containsOnlyOnce("Labour of");
            assertThat(copy.getSheet("Mixplan problems").getLastRowNum()).isEqualTo(3);
        }
    }

    @Test
    void marksStrictFilesAndThoseThatCompressTooWellForPoi() throws Exception {
        Path input = Draft.plant(folder)
                .set("Products!E3", "abc")
                .patch("styles.xml", "<fonts", " ".repeat(3_000_000) + "<fonts")
                .patch(
                        "",
                        "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                        "http://purl.oclc.org/ooxml/$1/")
                .save();

        assertThat(Draft.faults(mark(input, "xlsx"))).singleElement().asString().startsWith("Products!E3");
    }

    @Test
    void aWorkbookWithMacrosStaysOne() throws Exception {
        Path input = Draft.plant(folder)
                .set("Products!E3", "abc")
                .patch(
                        "[Content_Types].xml",
                        "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main",
                        "vnd.ms-excel.sheet.macroEnabled.main")
                .save();

        assertThat(Draft.faults(mark(input, "xlsm"))).hasSize(1);
    }

    @Test
    void writesNothingWhereNoCopyCanBeMade() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Text text = Text.of("file.csv");
        Path csv = Files.writeString(folder.resolve("plan.csv"), "Product,Price");

        assertThat(MarkedWorkbook.write(csv, List.of(new Note("Products", "A1", text)), Language.EN, out))
                .isEmpty();
        assertThat(MarkedWorkbook.write(Draft.plant(folder).save(), List.of(Note.of(text)), Language.EN, out))
                .isEmpty();
        assertThat(out.size()).isZero();
    }

    private Path mark(Path input, String extension) throws IOException {
        NoResult refused = catchThrowableOfType(NoResult.class, () -> WorkbookReader.read(input));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(MarkedWorkbook.write(input, refused.problems(), Language.EN, out))
                .contains(extension);
        return Files.write(Files.createTempFile(folder, "marked", ".bin"), out.toByteArray());
    }

    private static Workbook open(Path file) throws IOException {
        return WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    private static String comment(Cell cell) {
        return cell.getCellComment().getString().getString();
    }
}
