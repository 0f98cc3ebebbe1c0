package mixplan.spreadsheet.internal.grid;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.spreadsheet.internal.grid.Grid.CellFormula;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Shows POI's evaluator our grids, so that formulas are worked out without loading the workbook a second time. Sheet
 * names and defined names come from an empty workbook of the same outline, which has no links to other files.
 */
final class GridWorkbook implements EvaluationWorkbook {
    /** POI scans for each look-up. This lets 20,000 products look up their prices, and bounds what takes hours. */
    private static final long MOST_VISITS = 250_000_000;

    private final FormulaFile book;
    private final XSSFEvaluationWorkbook outline;
    private final Map<Integer, GridSheet> sheets = new HashMap<>();
    private long visits;

    GridWorkbook(FormulaFile book) {
        this.book = book;
        XSSFWorkbook empty = new XSSFWorkbook();
        for (String sheet : book.allSheets()) {
            if (!attempt(() -> empty.createSheet(sheet))) {
                empty.createSheet();
            }
        }
        // All names come before any of their formulas, as one may use another.
        Map<DefinedName, Name> names = new LinkedHashMap<>();
        for (DefinedName defined : book.definedNames()) {
            attempt(() -> {
                Name name = empty.createName();
                name.setSheetIndex(defined.sheet());
                name.setNameName(defined.name());
                names.put(defined, name);
            });
        }
        names.forEach((defined, name) -> attempt(() -> name.setRefersToFormula(defined.formula())));
        outline = XSSFEvaluationWorkbook.create(empty);
    }

    /** Whether the formulas have read more cells than they may. */
    boolean isExhausted() {
        return visits > MOST_VISITS;
    }

    private void visit() {
        if (++visits > MOST_VISITS) {
            throw new IllegalStateException("Cell formulas have read too many cells");
        }
    }

    EvaluationCell cell(Grid grid, int row, int column) {
        return requireNonNull(getSheet(book.allSheets().indexOf(grid.name())).getCell(row, column));
    }

    @Override
    public GridSheet getSheet(int index) {
        return sheets.computeIfAbsent(
                index, i -> new GridSheet(i, book.stored(book.allSheets().get(i)), this::visit));
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return ((GridSheet) sheet).index();
    }

    @Override
    public int getSheetIndex(String name) {
        return outline.getSheetIndex(name);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        GridSheet sheet = (GridSheet) cell.getSheet();
        CellFormula formula = requireNonNull(sheet.grid().formula(cell.getRowIndex(), cell.getColumnIndex()));
        Ptg[] tokens = FormulaParser.parse(formula.text(), outline, FormulaType.CELL, sheet.index(), formula.row());
        int down = cell.getRowIndex() - formula.row();
        int across = cell.getColumnIndex() - formula.column();
        if (formula.array() == null) {
            Stream.of(tokens).forEach(token -> SharedFormulas.move(token, down, across));
        }
        return tokens;
    }

    @Override
    public String getSheetName(int index) {
        return outline.getSheetName(index);
    }

    @Override
    public ExternalSheet getExternalSheet(int index) {
        return outline.getExternalSheet(index);
    }

    @Override
    public ExternalSheet getExternalSheet(String first, String last, int workbook) {
        return outline.getExternalSheet(first, last, workbook);
    }

    @Override
    public int convertFromExternSheetIndex(int index) {
        return outline.convertFromExternSheetIndex(index);
    }

    @Override
    public ExternalName getExternalName(int sheet, int name) {
        return outline.getExternalName(sheet, name);
    }

    @Override
    public ExternalName getExternalName(String name, String sheet, int workbook) {
        return outline.getExternalName(name, sheet, workbook);
    }

    @Override
    public EvaluationName getName(NamePtg name) {
        return outline.getName(name);
    }

    @Override
    public EvaluationName getName(String name, int sheet) {
        return outline.getName(name, sheet);
    }

    @Override
    public String resolveNameXText(NameXPtg name) {
        return outline.resolveNameXText(name);
    }

    @Override
    public UDFFinder getUDFFinder() {
        return outline.getUDFFinder();
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return SpreadsheetVersion.EXCEL2007;
    }

    @Override
    public void clearAllCachedResultValues() {}

    /** A name that POI will not take fails only the formulas that use it. */
    private static boolean attempt(Runnable step) {
        try {
            step.run();
            return true;
        } catch (RuntimeException | StackOverflowError refused) {
            return false;
        }
    }
}
