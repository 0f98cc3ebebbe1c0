package mixplan.cellmodel.internal.model;

import java.util.List;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Choice;
import mixplan.cellmodel.internal.calc.value.Quotient;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Symbolic;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.formula.Names;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** Checks that the formulas, as we read them, give the values that the file holds at the plan that it holds. */
final class StoredValues {
    private StoredValues() {}

    /** @throws Unworkable at the first cell that differs, all of whose precedents agree */
    static void check(Calculator terms, Workload work, List<Object> start) {
        // An empty variable cell is no 0 to AVERAGE or ISBLANK, a ratio may have no value at the stored plan,
        // and that plan may hold 0.5 in a binary cell.
        Calculator asStored = Calculator.ofNumbers(terms.book(), work, start);
        boolean asTerms = start.stream().allMatch(Double.class::isInstance)
                && !terms.algebra().helpers().assumeNatures();
        for (FormulaCell cell : List.copyOf(terms.finished())) {
            Object stored = cell.stored();
            Object value = terms.value(cell);
            if (stored == null || value instanceof Choice || !Scalars.isNumeric(value)) {
                continue;
            }
            double read = Algebra.atStart(value);
            double size = size(value);
            if (stored instanceof Double held && Calculator.agree(held, read, size)) {
                continue;
            }
            Object exact = asTerms && Double.isFinite(read) ? read : asStored.value(cell);
            if (stored instanceof Double held
                    ? !(exact instanceof Double number && Calculator.agree(held, number, size))
                    : exact instanceof Double) {
                throw cell.place().refusal("cells.mismatch", shown(stored), shown(exact));
            }
        }
    }

    private static double size(Object value) {
        if (value instanceof Quotient ratio) {
            double below = Math.abs(ratio.denominator().atStart());
            return !(below > 0) ? 0 : size(ratio.numerator()) / below;
        }
        return value instanceof Symbolic term && !Double.isNaN(term.size()) ? term.size() : 0;
    }

    static Object shown(Object value) {
        if (value instanceof Double number) {
            return Cells.exact(number);
        }
        return value instanceof ErrorEval error
                ? error.getErrorString()
                : Text.of("method.quoted", Names.brief(Scalars.text(value)));
    }
}
