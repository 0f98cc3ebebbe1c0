package mixplan.cellmodel.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import mixplan.job.Pipeline;
import mixplan.problem.NoResult;
import mixplan.report.Report;
import mixplan.report.ResultJson;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** What the pipeline gives for a workbook. */
record Answer(Report report, JsonNode json, Path file) {
    static Answer of(Path input, @Nullable String sheet) throws IOException, NoResult {
        return of(input, sheet, requireNonNull(input.getParent()));
    }

    static Answer of(Path input, @Nullable String sheet, Path folder) throws IOException, NoResult {
        Pipeline pipeline = new Pipeline(input, sheet);
        Report report = pipeline.report(
                pipeline.solve((step, done, total) -> {}), pipeline.settings().language());
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultJson.write(report, json);
        Path file = Files.createTempFile(folder, "result", "." + pipeline.extension());
        try (OutputStream out = Files.newOutputStream(file)) {
            pipeline.writeWorkbook(report, out);
        }
        return new Answer(report, new ObjectMapper().readTree(json.toByteArray()), file);
    }

    double best() {
        return report.result().best().get(0).criteria()[0];
    }

    double cell(String address) {
        return json.requiredAt("/recommended/cells/" + address).doubleValue();
    }

    Workbook workbook() throws IOException {
        return WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    /** A cell of the result workbook, such as Model!B2. */
    Cell at(String address) throws IOException {
        CellReference cell = new CellReference(address);
        return workbook().getSheet(cell.getSheetName()).getRow(cell.getRow()).getCell(cell.getCol());
    }

    /** A sheet's rows, each with bars between its cells. */
    String text(String sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Row row : workbook().getSheet(sheet)) {
            row.forEach(cell -> text.append(cell).append('|'));
            text.append('\n');
        }
        return text.toString();
    }

    List<String> sheets() throws IOException {
        List<String> names = new ArrayList<>();
        workbook().forEach(sheet -> names.add(sheet.getSheetName()));
        return names;
    }

    static Map<String, byte[]> parts(byte[] file) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                parts.put(part.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }

    static void edit(Map<String, byte[]> parts, String part, UnaryOperator<String> change) {
        parts.put(
                part,
                change.apply(new String(requireNonNull(parts.get(part)), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
    }

    static byte[] zip(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
