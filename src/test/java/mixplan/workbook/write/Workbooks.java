package mixplan.workbook.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Ways for a test to look into a written workbook. */
final class Workbooks {
    private Workbooks() {}

    static XSSFWorkbook open(byte[] file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(file));
    }

    static Map<String, String> parts(byte[] file) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                parts.put(part.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    static <T> Stream<T> all(Iterable<T> items) {
        return StreamSupport.stream(items.spliterator(), false);
    }

    static Stream<Cell> cells(Sheet sheet) {
        return all(sheet).flatMap(Workbooks::all);
    }

    static Stream<Cell> formulas(Workbook workbook) {
        return all(workbook).flatMap(Workbooks::cells).filter(cell -> cell.getCellType() == CellType.FORMULA);
    }

    /** The texts that are stored as such, not worked out by a formula. */
    static List<String> texts(Sheet sheet) {
        return cells(sheet)
                .filter(cell -> cell.getCellType() == CellType.STRING)
                .map(Cell::getStringCellValue)
                .toList();
    }

    /** The first row that starts with the name. */
    static Row row(Sheet sheet, String name) {
        return all(sheet)
                .filter(row -> name.equals(value(row.getCell(0))))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row " + name + " on " + sheet.getSheetName()));
    }

    /** A row's values without its blanks. */
    static List<Object> values(Sheet sheet, String name) {
        return all(row(sheet, name))
                .map(Workbooks::value)
                .filter(value -> !value.equals(""))
                .toList();
    }

    static Object value(Cell cell) {
        if (cell == null) {
            return "";
        }
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return switch (type) {
            case NUMERIC -> cell.getNumericCellValue();
            case BOOLEAN -> cell.getBooleanCellValue();
            case ERROR -> "#error " + cell.getErrorCellValue();
            default -> cell.getStringCellValue();
        };
    }
}
