package mixplan.workbook.mark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mixplan.spreadsheet.internal.parts.OpenPackage;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorder;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STPatternType;

/** Makes up for what POI gets wrong when it edits an .xlsx that it did not write. */
final class XlsxRepairs {
    private XlsxRepairs() {}

    static void beforeEditing(XSSFWorkbook workbook) {
        completeStyles(workbook);
        int styles = workbook.getNumCellStyles();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    // A cell that names no style has the first. POI would give it its column's, and so turn a figure
                    // into a date.
                    CTCell stored = ((XSSFCell) cell).getCTCell();
                    if (!stored.isSetS() || stored.getS() >= styles) {
                        stored.setS(0);
                    }
                }
            }
        }
    }

    /** Scripts leave out lists of styles that POI needs. Whatever is added next must not become a list's default. */
    private static void completeStyles(XSSFWorkbook workbook) {
        StylesTable styles = workbook.getStylesSource();
        if (styles.getFonts().isEmpty()) {
            workbook.createFont();
        }
        if (styles.getBorders().isEmpty()) {
            styles.putBorder(new XSSFCellBorder(CTBorder.Factory.newInstance()));
        }
        // Excel takes the first two fills to be these, whatever the file says.
        for (STPatternType.Enum pattern : List.of(STPatternType.NONE, STPatternType.GRAY_125)) {
            if (styles.getFills().size() < (pattern == STPatternType.NONE ? 1 : 2)) {
                CTFill fill = CTFill.Factory.newInstance();
                fill.addNewPatternFill().setPatternType(pattern);
                styles.putFill(new XSSFCellFill(fill, null));
            }
        }
        if (styles._getStyleXfsSize() == 0) {
            styles.putCellStyleXf(plainStyle());
        }
        if (styles.getNumCellStyles() == 0) {
            styles.putCellXf(plainStyle());
        }
    }

    private static CTXf plainStyle() {
        CTXf style = CTXf.Factory.newInstance();
        style.setNumFmtId(0);
        style.setFontId(0);
        style.setFillId(0);
        style.setBorderId(0);
        return style;
    }

    /**
     * Gives the list of problems an id of its own and opens the workbook at it. POI overlooks module, macro and dialog
     * sheets, which have ids and places too.
     */
    static void afterEditing(XSSFSheet list) {
        XSSFWorkbook workbook = list.getWorkbook();
        List<CTSheet> entries = entries(workbook);
        int place = place(list);
        long id = entries.get(place).getSheetId();
        if (entries.stream().filter(entry -> entry.getSheetId() == id).count() > 1) {
            long highest = entries.stream().mapToLong(CTSheet::getSheetId).max().orElseThrow();
            entries.get(place).setSheetId(highest + 1);
        }
        workbook.getCTWorkbook().getBookViews().getWorkbookViewList().forEach(view -> view.setActiveTab(place));
        NoteShapes.renumber(workbook);
    }

    /**
     * On writing, POI names a table's columns after its first row, be that a header or not. So tables keep their old
     * parts.
     */
    static byte[] written(XSSFWorkbook workbook) throws IOException {
        Map<String, byte[]> tables = new HashMap<>();
        for (Sheet sheet : workbook) {
            for (XSSFTable table : ((XSSFSheet) sheet).getTables()) {
                try (InputStream part = table.getPackagePart().getInputStream()) {
                    tables.put(table.getPackagePart().getPartName().getName().substring(1), part.readAllBytes());
                }
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        if (!tables.isEmpty()) {
            try (OpenPackage parts = new OpenPackage(bytes.toByteArray())) {
                tables.forEach((name, part) -> parts.replace(name, out -> out.write(part)));
                bytes.reset();
                parts.write(bytes);
            }
        }
        return bytes.toByteArray();
    }

    static void rename(XSSFSheet sheet, String name) {
        entries(sheet.getWorkbook()).get(place(sheet)).setName(name);
    }

    private static int place(XSSFSheet sheet) {
        return entries(sheet.getWorkbook()).stream()
                .map(CTSheet::getName)
                .toList()
                .indexOf(sheet.getSheetName());
    }

    private static List<CTSheet> entries(XSSFWorkbook workbook) {
        return workbook.getCTWorkbook().getSheets().getSheetList();
    }
}
