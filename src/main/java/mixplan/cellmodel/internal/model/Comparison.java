package mixplan.cellmodel.internal.model;

import mixplan.arithmetic.internal.Noise;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.problem.Expression;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Relation;

/**
 * One cell of a constraint's left side, against its right side.
 *
 * @param label empty where the cell has none
 * @param cells such as {@code D5 <= F5}
 * @param source the constraint's number in Solver's list, from 1; 0 for the objective's target value
 */
public record Comparison(
        String label, String cells, Place place, Expression left, Relation relation, Expression right, int source) {

    /** Whether neither side depends on the variables. */
    boolean isConstant() {
        return isConstant(left) && isConstant(right);
    }

    static boolean isConstant(Expression side) {
        return !side.isRatio() && side.numerator().isConstant();
    }

    public String name() {
        return Labels.beside(label, cells);
    }

    /** How far the left side may still move toward the right; negative where it has passed it, NaN without a value. */
    public double slack(Plan plan) {
        double room = right.at(plan) - left.at(plan);
        double size = left.magnitude(plan) + right.magnitude(plan);
        if (Math.abs(room) <= 2 * Problem.CONTINUOUS_TOLERANCE * size) {
            return 0;
        }
        return relation == Relation.EQUAL ? -Math.abs(room) : relation == Relation.AT_MOST ? room : -room;
    }

    public boolean holds(Plan plan) {
        return slack(plan) >= -Noise.EXCEL_CONSTRAINT * Math.max(1, Math.abs(right.at(plan)));
    }

    static String sign(Relation relation) {
        return switch (relation) {
            case AT_MOST -> "<=";
            case AT_LEAST -> ">=";
            case EQUAL -> "=";
        };
    }
}
