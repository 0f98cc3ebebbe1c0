package mixplan.cellmodel.internal.calc.cell;

import java.util.Map;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Workload;

/** What a range or a function asks of the calculation that it is part of. */
public interface Evaluator {
    CellBook book();

    Workload work();

    Algebra algebra();

    /** What functions have found out about ranges, each under a key of its own kind. */
    Map<Object, Object> remembered();

    /** Notes that a formula takes in this value, if it is a range, and gives it back. */
    Object taken(Object value);

    /** A cell's scalar. */
    Object value(SheetCells sheet, int row, int column);

    /** What a formula gives where one value is expected: a scalar, or an array to be taken entry by entry. */
    Object operand(Expr formula, Site site);

    /** A scalar, a matrix, which may be a {@link Region}, or {@link Region.Several}. */
    Object evaluate(Expr formula, Site site);
}
