package mixplan.cellmodel.internal.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Changes an .xls file through POI, which keeps the records and streams that it does not know. */
final class XlsGraft {
    private static final SpreadsheetVersion FORMAT = SpreadsheetVersion.EXCEL97;

    private final HSSFWorkbook workbook;
    private final Map<Short, HSSFCellStyle> styles = new HashMap<>();

    private XlsGraft(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static void write(byte[] file, Changes changes, OutputStream out) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(file));
                XSSFWorkbook ours = new XSSFWorkbook(new ByteArrayInputStream(changes.sheets()))) {
            XlsGraft graft = new XlsGraft(workbook);
            changes.earlier().names().forEach(name -> workbook.removeSheetAt(workbook.getSheetIndex(name)));
            for (Sheet sheet : workbook) {
                sheet.setSelected(false);
                changes.edits().on(sheet.getSheetName()).forEach(edit -> change(sheet, edit));
                sheet.setForceFormulaRecalculation(true);
            }
            int first = workbook.getNumberOfSheets();
            ours.forEach(sheet -> graft.copy((XSSFSheet) sheet));
            workbook.setActiveSheet(first);
            workbook.setSelectedTab(first);
            changes.added().markers().forEach(graft::mark);
            workbook.write(out);
        }
    }

    /** The format cannot store no value, so a formula that only a spreadsheet program can work out shows #N/A. */
    private static void change(Sheet sheet, CellEdit edit) {
        Row row = CellUtil.getRow(edit.row(), sheet);
        boolean isNew = row.getCell(edit.column()) == null;
        Cell cell = CellUtil.getCell(row, edit.column());
        if (isNew && row.getRowStyle() != null) {
            cell.setCellStyle(row.getRowStyle());
        }
        if (edit.plain() && cell.getCellType() == CellType.FORMULA) {
            // POI's removeFormula changes the cell in memory, but saves the formula.
            cell.setBlank();
        }
        if (edit.value() instanceof Double number) {
            cell.setCellValue(number);
        } else if (edit.value() instanceof String text) {
            cell.setCellValue(text);
        } else if (edit.value() instanceof Boolean truth) {
            cell.setCellValue(truth);
        } else {
            ((HSSFCell) cell)
                    .setCellErrorValue(
                            edit.value() instanceof ErrorEval error
                                    ? FormulaError.forInt(error.getErrorCode())
                                    : FormulaError.NA);
        }
    }

    /** A name is never removed, as formulas refer to the others by their places in the list. */
    private void mark(String text, String formula) {
        HSSFName name = workbook.getName(text);
        if (name == null) {
            name = workbook.createName();
            name.setNameName(text);
            workbook.getNameRecord(workbook.getNumberOfNames() - 1).setHidden(true);
        }
        name.setRefersToFormula(formula);
    }

    /** POI draws no charts in this format, so the rows kept for them are closed up. */
    private void copy(XSSFSheet source) {
        HSSFSheet sheet = workbook.createSheet(source.getSheetName());
        sheet.setDisplayGridlines(false);
        sheet.setDefaultRowHeightInPoints(source.getDefaultRowHeightInPoints());
        sheet.setFitToPage(true);
        sheet.setAutobreaks(true);
        sheet.getPrintSetup().setFitWidth((short) 1);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(source.getPrintSetup().getLandscape());
        int[] places = new int[source.getLastRowNum() + 1];
        int last = -1;
        int width = 0;
        for (Row from : source) {
            places[from.getRowNum()] = last < 0 ? 0 : places[last] + Math.min(2, from.getRowNum() - last);
            last = from.getRowNum();
            if (places[last] > FORMAT.getLastRowIndex()) {
                break;
            }
            Row row = sheet.createRow(places[last]);
            row.setHeight(from.getHeight());
            for (Cell cell : from) {
                if (cell.getColumnIndex() < FORMAT.getMaxColumns()) {
                    copy((XSSFCell) cell, row.createCell(cell.getColumnIndex()));
                    width = Math.max(width, cell.getColumnIndex() + 1);
                }
            }
        }
        for (CellRangeAddress merge : source.getMergedRegions()) {
            int row = places[merge.getFirstRow()];
            if (merge.getFirstRow() <= last && row <= FORMAT.getLastRowIndex()) {
                sheet.addMergedRegionUnsafe(
                        new CellRangeAddress(row, row, merge.getFirstColumn(), merge.getLastColumn()));
            }
        }
        IntStream.range(0, width).forEach(column -> sheet.setColumnWidth(column, source.getColumnWidth(column)));
    }

    private void copy(XSSFCell source, Cell cell) {
        cell.setCellStyle(
                styles.computeIfAbsent(source.getCellStyle().getIndex(), index -> style(source.getCellStyle())));
        if (source.getCellType() == CellType.NUMERIC) {
            cell.setCellValue(source.getNumericCellValue());
        } else if (source.getCellType() == CellType.STRING) {
            cell.setCellValue(source.getStringCellValue());
        }
    }

    /** The format holds few styles, so those of an earlier result are used again. */
    private HSSFCellStyle style(XSSFCellStyle source) {
        HSSFFont font = font(source.getFont());
        short format = workbook.createDataFormat().getFormat(source.getDataFormatString());
        short fill = colour(source.getFillForegroundXSSFColor());
        for (int i = 0; i < workbook.getNumCellStyles(); i++) {
            HSSFCellStyle known = workbook.getCellStyleAt(i);
            if (known.getFontIndex() == font.getIndex()
                    && known.getDataFormat() == format
                    && known.getFillForegroundColor() == fill
                    && layout(known).equals(layout(source))) {
                return known;
            }
        }
        HSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setDataFormat(format);
        style.setFillForegroundColor(fill);
        style.setFillPattern(source.getFillPattern());
        style.setAlignment(source.getAlignment());
        style.setVerticalAlignment(source.getVerticalAlignment());
        style.setWrapText(source.getWrapText());
        style.setIndention(source.getIndention());
        style.setBorderBottom(source.getBorderBottom());
        style.setBottomBorderColor(colour(source.getBottomBorderXSSFColor()));
        style.setQuotePrefixed(source.getQuotePrefixed());
        return style;
    }

    private static List<Object> layout(CellStyle style) {
        return List.of(
                style.getFillPattern(),
                style.getAlignment(),
                style.getVerticalAlignment(),
                style.getWrapText(),
                style.getIndention(),
                style.getBorderBottom(),
                style.getBorderTop(),
                style.getBorderLeft(),
                style.getQuotePrefixed());
    }

    private HSSFFont font(XSSFFont source) {
        short colour = colour(source.getXSSFColor());
        HSSFFont font = workbook.findFont(
                source.getBold(),
                colour,
                source.getFontHeight(),
                source.getFontName(),
                false,
                false,
                Font.SS_NONE,
                Font.U_NONE);
        if (font == null) {
            font = workbook.createFont();
            font.setBold(source.getBold());
            font.setColor(colour);
            font.setFontHeight(source.getFontHeight());
            font.setFontName(source.getFontName());
        }
        return font;
    }

    private short colour(@Nullable XSSFColor colour) {
        byte[] rgb = colour == null ? null : colour.getRGB();
        return rgb == null
                ? IndexedColors.AUTOMATIC.getIndex()
                : workbook.getCustomPalette()
                        .findSimilarColor(rgb[0], rgb[1], rgb[2])
                        .getIndex();
    }
}
