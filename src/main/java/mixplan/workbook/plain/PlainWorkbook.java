package mixplan.workbook.plain;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A workbook of unformatted tables. */
public final class PlainWorkbook {
    private PlainWorkbook() {}

    /** @param sheets rows of numbers and text, by sheet name */
    public static void write(Map<String, List<List<Object>>> sheets, Path file) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, 100, false, true);
                OutputStream out = Files.newOutputStream(file)) {
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            sheets.forEach((name, rows) -> fill(workbook.createSheet(name), rows));
            workbook.write(out);
        }
    }

    private static void fill(Sheet sheet, List<List<Object>> rows) {
        for (int r = 0; r < rows.size(); r++) {
            Row row = sheet.createRow(r);
            List<Object> values = rows.get(r);
            for (int c = 0; c < values.size(); c++) {
                if (values.get(c) instanceof Number number) {
                    row.createCell(c).setCellValue(number.doubleValue());
                } else if (!values.get(c).equals("")) {
                    row.createCell(c).setCellValue(values.get(c).toString());
                }
            }
        }
    }
}
