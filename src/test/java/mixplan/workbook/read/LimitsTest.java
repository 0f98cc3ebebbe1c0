package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import mixplan.problem.Sparse;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests run under a heap of 1 GB, as the limits are stated for. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void refusesAFileOverFiftyMegabytes() throws Exception {
        Path file = folder.resolve("large");
        try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
            large.setLength(ReadLimits.FILE_BYTES + 1);
        }

        assertThat(Draft.faults(file))
                .singleElement()
                .asString()
                .startsWith("The file takes 50.1 MB, and the limit is 50 MB.");
    }

    @ParameterizedTest
    @CsvSource({"1073741825, The workbook unpacks to more than 1 GB", "10, The workbook is damaged"})
    void holdsPartsToTheSizeThatTheyDeclare(int size, String start) throws Exception {
        byte[] bytes = Files.readAllBytes(Draft.plant(folder).save());
        int name = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("xl/worksheets/sheet1.xml");
        // In the directory at the end of a zip, the unpacked size stands 22 bytes before the name.
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, size);

        assertThat(Draft.faults(Files.write(folder.resolve("declared"), bytes)))
                .singleElement()
                .asString()
                .startsWith(start);
    }

    @Test
    void readsAPlantAtTheLimitsAndRefusesOneFigureMore() throws Exception {
        Draft draft = Draft.empty(folder)
                .sheet("Products")
                .sheet(
                        "Criteria",
                        "Criterion|Goal|Formula",
                        "All|max|"
                                + IntStream.range(0, 20)
                                        .mapToObj(c -> "total(C" + c + ")")
                                        .collect(Collectors.joining("+")));
        String header = text("Product")
                + IntStream.range(0, 20).mapToObj(c -> text("C" + c)).collect(Collectors.joining());
        IntFunction<String> rows = row -> row == 0 ? header : text("P" + row) + "<c><v>2</v></c>".repeat(20);

        Sparse all = WorkbookReader.read(filled(draft, 100_001, rows))
                .problem()
                .criteria()
                .get(0)
                .expression()
                .numerator()
                .perUnit();
        assertThat(all.size()).isEqualTo(100_000);
        assertThat(all.get(99_999)).isEqualTo(40);

        draft.set("Criteria!D1", "Weight").set("Criteria!D2", "1");
        assertThat(Draft.faults(filled(draft, 100_001, rows)))
                .singleElement()
                .asString()
                .startsWith("The tables hold 2,000,001 figures, and the limit is 2,000,000.");
    }

    @Test
    void refusesTooManyProducts() throws Exception {
        Path file = filled(Draft.plant(folder), 100_002, row -> text(row == 0 ? "Product" : "P" + row));

        assertThat(Draft.faults(file))
                .singleElement()
                .asString()
                .startsWith("Products!A100002: There are 100,001 products, and the limit is 100,000.");
    }

    @Test
    void refusesTooManyResourcesOrCriteria() throws Exception {
        Draft resources = Draft.plant(folder);
        IntStream.rangeClosed(3, 5002)
                .forEach(row ->
                        resources.set("Resources!A" + row, String.valueOf(row)).set("Resources!B" + row, "1"));
        Draft criteria = Draft.plant(folder);
        IntStream.rangeClosed(4, 21)
                .forEach(row -> criteria.set("Criteria!A" + row, "K" + row)
                        .set("Criteria!B" + row, "max")
                        .set("Criteria!C" + row, "Gears"));

        assertThat(resources.faults())
                .singleElement()
                .asString()
                .contains("There are 5,001 resources, and the limit is 5,000.");
        assertThat(criteria.problem().criteria()).hasSize(20);
        assertThat(criteria.set("Criteria!C22", "Gears").faults())
                .singleElement()
                .asString()
                .contains("There are 21 criteria, and the limit is 20.");
    }

    @Test
    void refusesASheetThatWouldFillTheHeap() throws Exception {
        Path file = filled(Draft.plant(folder), 20_000, row -> "<c r=\"XFD" + (row + 1) + "\"><v>1</v></c>");

        assertThat(Draft.faults(file)).singleElement().asString().startsWith("The workbook holds too much to read");
    }

    private static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    /** The draft with its first sheet replaced by rows too many for POI to build in good time. */
    private Path filled(Draft draft, int count, IntFunction<String> rows) throws IOException {
        Path file = folder.resolve("filled");
        try (ZipFile zip = new ZipFile(draft.save().toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                if (!entry.getName().endsWith("sheet1.xml")) {
                    zip.getInputStream(entry).transferTo(out);
                    continue;
                }
                Writer xml = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                xml.write("<worksheet><sheetData>");
                for (int row = 0; row < count; row++) {
                    xml.write("<row>" + rows.apply(row) + "</row>");
                }
                xml.write("</sheetData></worksheet>");
                xml.flush();
            }
        }
        return file;
    }
}
