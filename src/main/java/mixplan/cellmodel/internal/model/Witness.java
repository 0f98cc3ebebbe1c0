package mixplan.cellmodel.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.problem.Expression;
import mixplan.problem.Plan;
import mixplan.problem.internal.Derivation;
import mixplan.spreadsheet.internal.grid.Cells;

/** A cell of the model and the term that stands for it, by which a plan is checked against the formulas themselves. */
public record Witness(Place cell, Expression term) {
    /** None for a model without a jump, where rounding cannot carry a value far. */
    static List<Witness> of(ModelFormulas formulas) {
        Algebra algebra = formulas.calculator().algebra();
        if (algebra.helpers().all().stream().noneMatch(helper -> helper.derivation() instanceof Derivation.Jump)) {
            return List.of();
        }
        return formulas.read().entrySet().stream()
                .filter(cell -> Scalars.varies(cell.getValue()))
                .map(cell -> new Witness(cell.getKey(), algebra.expression(cell.getValue())))
                .toList();
    }

    /**
     * @param numbers a calculator with the plan in the variable cells
     * @throws Unworkable where the cell's formula gives another value than its term
     */
    public void check(Calculator numbers, Plan plan) {
        double expected = term.at(plan);
        if (Double.isNaN(expected)) {
            return;
        }
        Object value = numbers.value(requireNonNull(numbers.book().sheet(cell.sheet())), cell.row(), cell.column());
        double found =
                value instanceof Double number ? number : value instanceof Boolean truth ? (truth ? 1 : 0) : Double.NaN;
        if (!Calculator.agree(found, expected, term.magnitude(plan))) {
            throw cell.refusal("cells.onTheEdge", StoredValues.shown(value), Cells.exact(expected));
        }
    }
}
