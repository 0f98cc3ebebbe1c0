package mixplan.spreadsheet.internal.grid;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import mixplan.spreadsheet.internal.grid.Grid.Area;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Works out the cell formulas that have no stored value. One that POI cannot work out stays uncomputed. */
final class Recalculation {
    /** POI's cache is emptied after this many formulas, since their values are in the grid by then. */
    private static final int CACHED = 5_000;

    private static final Set<ErrorEval> TRUE_ERRORS = Set.of(ErrorEval.DIV_ZERO, ErrorEval.NA, ErrorEval.NUM_ERROR);

    private final boolean from1904;
    private final GridWorkbook workbook;
    private final WorkbookEvaluator evaluator;
    private int evaluated;

    Recalculation(FormulaFile book, boolean from1904) {
        PoiLog.silence();
        this.from1904 = from1904;
        workbook = new GridWorkbook(book);
        evaluator = new WorkbookEvaluator(workbook, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
    }

    /** Goes down the sheet; where a chain of references runs the other way and is too long for the stack, up. */
    void fill(Grid grid, List<Area> cells) {
        int down = 0;
        while (down < cells.size() && workOut(grid, cells.get(down))) {
            down++;
        }
        for (int up = cells.size() - 1; up >= down; up--) {
            workOut(grid, cells.get(up));
        }
    }

    /** False where the stack ran out. */
    private boolean workOut(Grid grid, Area at) {
        if (workbook.isExhausted()) {
            return true;
        }
        if (++evaluated % CACHED == 0) {
            evaluator.clearAllCachedResultValues();
        }
        try {
            store(grid, at, evaluator.evaluate(workbook.cell(grid, at.top(), at.left())));
        } catch (Unreadable refusal) {
            throw refusal;
        } catch (RuntimeException | StackOverflowError beyondPoi) {
            evaluator.clearAllCachedResultValues();
            return beyondPoi instanceof RuntimeException;
        }
        return true;
    }

    private void store(Grid grid, Area at, ValueEval value) {
        Object cell = grid.get(at.top(), at.left());
        if (value instanceof BoolEval truth) {
            cell = truth.getBooleanValue();
        } else if (value instanceof NumberEval number) {
            cell = requireNonNull(grid.formula(at.top(), at.left())).style().cell(number.getNumberValue(), from1904);
        } else if (value instanceof StringEval text) {
            cell = text.getStringValue();
        } else if (value instanceof ErrorEval error && TRUE_ERRORS.contains(error)) {
            cell = new Cells.Failed(error.getErrorString());
        }
        grid.put(at.top(), at.left(), cell);
    }
}
