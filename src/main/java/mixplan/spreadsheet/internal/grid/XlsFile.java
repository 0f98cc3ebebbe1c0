package mixplan.spreadsheet.internal.grid;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mixplan.spreadsheet.internal.grid.Grid.Area;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** An .xls file of Excel 97 to 2003. */
final class XlsFile extends StoredWorkbook {
    /** Formats with lower numbers are built in. */
    private static final int FIRST_OWN_FORMAT = 59;

    private static final String UNKNOWN_FORMULA = "…";

    private final HSSFWorkbook workbook;
    private final boolean fromProgram;
    private final ReadLimits limits;
    private final Map<Short, NumberStyle> styles = new HashMap<>();

    /**
     * @param fromProgram whether the file has the document properties that spreadsheet programs write and scripts omit
     */
    XlsFile(HSSFWorkbook workbook, boolean fromProgram, ReadLimits limits) {
        this.fromProgram = fromProgram;
        this.workbook = workbook;
        this.limits = limits;
    }

    @Override
    public List<String> sheetNames() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    @Override
    public boolean isHidden(String sheet) {
        int index = workbook.getSheetIndex(sheet);
        return workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
    }

    @Override
    public boolean calculatesByHand() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetAt)
                .anyMatch(XlsRecords::calculatesByHand);
    }

    @Override
    public List<String> allSheets() {
        return sheetNames();
    }

    @Override
    public List<DefinedName> definedNames() {
        return workbook.getAllNames().stream()
                .map(name -> new DefinedName(name.getNameName(), name.getSheetIndex(), text(name::getRefersToFormula)))
                .toList();
    }

    @Override
    public List<ExcelTable> tables() {
        return List.of();
    }

    @Override
    public int activeSheet() {
        return workbook.getActiveSheetIndex();
    }

    @Override
    public boolean asksForRecalculation() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetAt)
                .anyMatch(XlsFile::asksForRecalculation);
    }

    /** Excel also asks when it saves in manual mode, but the values that it stores then are those on the screen. */
    private static boolean asksForRecalculation(HSSFSheet sheet) {
        return sheet.getForceFormulaRecalculation() && !XlsRecords.calculatesByHand(sheet);
    }

    @Override
    public boolean from1904() {
        return workbook.getInternalWorkbook().isUsing1904DateWindowing();
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    @Override
    Grid read(String name, int rows) {
        Grid grid = new Grid(name, limits);
        try {
            HSSFSheet sheet = workbook.getSheet(name);
            // The format has no way to store no value, so scripts store 0 or empty text.
            boolean dummies = !fromProgram || asksForRecalculation(sheet);
            for (Row row : sheet) {
                if (row.getRowNum() >= rows) {
                    break;
                }
                grid.hiddenRows().set(row.getRowNum(), row.getZeroHeight());
                for (Cell cell : row) {
                    Object value = cell.getCellType() == CellType.FORMULA
                            ? formula(cell, grid, dummies)
                            : stored(cell, cell.getCellType());
                    grid.put(cell.getRowIndex(), cell.getColumnIndex(), value);
                }
            }
            if (dummies) {
                distrustZeros(grid);
            }
            sheet.getMergedRegions().forEach(merge -> grid.merge(area(merge)));
            XlsRecords.addTables(sheet, grid);
        } catch (RuntimeException e) {
            throw e instanceof Unreadable refusal ? refusal : Unreadable.damaged(e);
        }
        return grid;
    }

    private @Nullable Object formula(Cell cell, Grid grid, boolean dummies) {
        String text = text(cell::getCellFormula);
        Area array = cell.isPartOfArrayFormulaGroup() ? area(cell.getArrayFormulaRange()) : null;
        int row = array == null ? cell.getRowIndex() : array.top();
        int column = array == null ? cell.getColumnIndex() : array.left();
        grid.putFormula(
                cell.getRowIndex(), cell.getColumnIndex(), new Grid.CellFormula(text, row, column, style(cell), array));
        Object stored = stored(cell, cell.getCachedFormulaResultType());
        return dummies && "".equals(stored) ? new Cells.Uncomputed(text) : stored;
    }

    private static Area area(CellRangeAddress range) {
        return new Area(range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
    }

    /** A formula's text; where POI cannot spell it, one that cannot be worked out. */
    private static String text(Supplier<@Nullable String> formula) {
        try {
            return Objects.requireNonNullElse(formula.get(), UNKNOWN_FORMULA);
        } catch (RuntimeException beyondPoi) {
            return UNKNOWN_FORMULA;
        }
    }

    private @Nullable Object stored(Cell cell, CellType type) {
        return switch (type) {
            case NUMERIC -> style(cell).cell(cell.getNumericCellValue(), from1904());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue();
            case ERROR -> new Cells.Failed(ErrorEval.getText(cell.getErrorCellValue()));
            default -> null;
        };
    }

    private NumberStyle style(Cell cell) {
        CellStyle style = cell.getCellStyle();
        return styles.computeIfAbsent(
                style.getDataFormat(),
                id -> NumberStyle.of(id, id < FIRST_OWN_FORMAT ? null : style.getDataFormatString()));
    }
}
