package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mixplan.harness.Desktop;
import mixplan.problem.NoResult;
import mixplan.problem.Problem;
import mixplan.spreadsheet.internal.grid.Grid;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String PRODUCTS = "sheet1.xml";

    @TempDir
    Path folder;

    @Test
    void readsTheOldFormat() throws Exception {
        assertClean(Draft.oldPlant(folder));
        assertThat(Draft.oldPlant(folder)
                        .set("Products!E2", "2024-03-01")
                        .set("Products!E3", "#N/A")
                        .faults())
                .satisfiesExactly(
                        one -> assertThat(one).contains("a date"),
                        other -> assertThat(other).contains("#N/A"));
    }

    @Test
    void readsStrictOpenXml() throws Exception {
        Draft draft = Draft.plant(folder)
                .set("Products!E3", "=E2+3000")
                .patch(
                        "",
                        "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                        "http://purl.oclc.org/ooxml/$1/");
        assertClean(draft);

        assertThat(draft.patch(PRODUCTS, "<c r=\"F3\".*?</c>", "<c r=\"F3\" t=\"d\"><v>2024-03-01T00:00:00Z</v></c>")
                        .faults())
                .singleElement()
                .asString()
                .contains("a date or a time, 2024-03-01.");
    }

    @Test
    void readsXmlAsOtherProgramsWriteIt() throws Exception {
        assertClean(Draft.plant(folder).patch("sheet3.xml", " r=\"\\w+\"", ""));
        assertClean(
                Draft.plant(folder).patch(PRODUCTS, "<(/?)(\\w+)", "<$1x:$2").patch(PRODUCTS, "xmlns=", "xmlns:x="));
        assertClean(Draft.plant(folder).patch("workbook.xml.rels", "Target=\"", "Target=\"/xl/"));
        assertClean(Draft.plant(folder)
                .patch(
                        "sharedStrings.xml",
                        "<t>Gears</t>",
                        "<r><t>Ge</t></r><r><rPr><b/></rPr><t>&#97;rs_x000D_</t></r><rPh><t>ギア</t></rPh>"));
    }

    @Test
    void readsFormattingToTheLastRowAndStylesThatCompressWell() throws Exception {
        String rows = IntStream.rangeClosed(4, Grid.ROWS)
                .mapToObj(row -> "<row r=\"" + row + "\"><c r=\"XFD" + row + "\" s=\"0\"/></row>")
                .collect(Collectors.joining());

        assertClean(Draft.plant(folder)
                .patch("styles.xml", "</cellXfs>", "<xf numFmtId=\"0\" fontId=\"0\"/>".repeat(60_000) + "</cellXfs>")
                .patch(PRODUCTS, "</sheetData>", rows + "</sheetData>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"button-lastrow.xlsx", "forcefull.xlsx"})
    void aButtonOrAModeOfCalculationChangesNothing(String name) throws Exception {
        Problem problem =
                WorkbookReader.read(Path.of("src/test/resources/files", name)).problem();
        Problem example = WorkbookReader.read(Path.of("src/test/resources/release-1/example.xlsx"))
                .problem();

        assertThat(Draft.meaning(problem)).isEqualTo(Draft.meaning(example));
    }

    @Test
    void expandsNoEntity() throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "Gears");
        Draft draft = Draft.plant(folder)
                .patch("sharedStrings.xml", "<sst", "<!DOCTYPE sst [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]><sst")
                .patch("sharedStrings.xml", ">Gears<", ">&x;<");

        assertThat(draft.faults()).singleElement().asString().startsWith("The workbook is damaged");
    }

    @Test
    void tellsWhatAFileIsInstead() throws Exception {
        assertTold(new byte[0], "The file is empty.");
        assertTold("Продукт;Цена\nРолики;5".getBytes("windows-1251"), "This is a text file, such as .csv");
        assertTold("Product\tPrice".getBytes(StandardCharsets.UTF_16), "This is a text file, such as .csv");
        assertTold("PK,Price".getBytes(StandardCharsets.UTF_8), "This is a text file, such as .csv");
        assertTold("<html><table>".getBytes(StandardCharsets.UTF_8), "This is a web page or an XML file");
        assertTold("%PDF-1.7".getBytes(StandardCharsets.UTF_8), "This is a PDF document");
        assertTold(new byte[] {1, 2, 3, 0}, "This file is not an Excel workbook.");
        assertTold(zip("mimetype", "content.xml"), "This is an OpenDocument file (.ods).");
        assertTold(zip("xl/workbook.bin"), "This is a binary Excel workbook (.xlsb).");
        assertTold(zip("word/document.xml"), "This is a Word document");
        assertTold(zip("plan.xlsx"), "This is a zip archive");
    }

    @Test
    void tellsOfAPassword() throws Exception {
        Path locked = folder.resolve("locked");
        try (POIFSFileSystem system = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(locked)) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream inner = encryptor.getDataStream(system)) {
                Files.copy(Draft.plant(folder).save(), inner);
            }
            system.writeFilesystem(out);
        }

        assertTold(Files.readAllBytes(locked), "The file is protected with a password.");
    }

    @Test
    void aFileCutOffAnywhereIsToldSo() throws Exception {
        byte[] whole = Files.readAllBytes(Draft.plant(folder).save());
        for (int length = 1; length < whole.length; length += 97) {
            assertTold(Arrays.copyOf(whole, length), "The file is cut off");
        }
        byte[] old = Files.readAllBytes(Draft.oldPlant(folder).save());
        assertTold(Arrays.copyOf(old, old.length / 2), "The workbook is damaged or was not copied in full.");
    }

    @Test
    void aFileWithAChangedByteIsRefusedOrReadRight() throws Exception {
        byte[] whole = Files.readAllBytes(Draft.plant(folder).save());
        List<Object> clean = Draft.meaning(Draft.plant(folder).problem());
        Random random = new Random(8);
        int refused = 0;
        for (int run = 0; run < 600; run++) {
            byte[] changed = whole.clone();
            changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(Draft.meaning(WorkbookReader.read(Files.write(folder.resolve("changed"), changed))
                                .problem()))
                        .isEqualTo(clean);
            } catch (NoResult e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    @Desktop
    void readsWhatLibreOfficeSaves() throws Exception {
        Path input =
                Files.move(Draft.plant(folder).set("Products!E3", "=E2+3000").save(), folder.resolve("plant.xlsx"));
        List<Object> clean = Draft.meaning(Draft.plant(folder).problem());

        assertThat(Draft.meaning(WorkbookReader.read(converted(input, "xlsx")).problem()))
                .isEqualTo(clean);
        assertThat(Draft.meaning(WorkbookReader.read(converted(input, "xls")).problem()))
                .isEqualTo(clean);
        assertThat(Draft.meaning(WorkbookReader.read(converted(input, "xlsm")).problem()))
                .isEqualTo(clean);
        assertTold(Files.readAllBytes(converted(input, "ods")), "This is an OpenDocument file (.ods).");
    }

    private Path converted(Path input, String format) throws Exception {
        Path saved = folder.resolve("saved");
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        format,
                        "--outdir",
                        saved.toString(),
                        input.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(office.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            office.descendants().forEach(ProcessHandle::destroyForcibly);
            office.destroyForcibly();
        }
        return saved.resolve("plant." + format);
    }

    private void assertClean(Draft draft) throws Exception {
        assertThat(Draft.meaning(draft.problem()))
                .isEqualTo(Draft.meaning(Draft.plant(folder).problem()));
    }

    private void assertTold(byte[] content, String start) throws IOException {
        assertThat(Draft.faults(Files.write(folder.resolve("plan.xlsx"), content)))
                .singleElement()
                .asString()
                .startsWith(start);
    }

    private byte[] zip(String... parts) throws IOException {
        Path file = folder.resolve("parts.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String part : parts) {
                out.putNextEntry(new ZipEntry(part));
            }
        }
        return Files.readAllBytes(file);
    }
}
