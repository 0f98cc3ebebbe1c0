package mixplan.method;

import java.util.List;
import mixplan.problem.Relation;

/**
 * What holds one criterion back, with quantities taken as divisible and the best plan's set-ups and lots as decided.
 * Every price is the change in the criterion's own value for one more unit, whatever its goal. Open ends are infinite.
 *
 * @param resources by resource, and with periods by each of its limits
 * @param rules by rule, where one more unit is 1 added to the right side, and limits count from that side as it stands;
 *     a ratio rule is taken as multiplied through by its denominator
 * @param quantities by product and then by further variable, in the divisible optimum
 * @param reducedCosts by product: the change for one more unit of a product that sits at its Min or Max, else 0
 * @param coefficients by product: how far its figure per unit can move before the plan changes; empty for a ratio,
 *     and NaN for a variable of one period that has no reduced cost
 */
public record Sensitivity(
        int criterion,
        List<Limit> resources,
        List<Limit> rules,
        double[] quantities,
        double[] reducedCosts,
        List<Range> coefficients) {
    /**
     * One resource or rule.
     *
     * @param side the side that binds, or where none does the nearer one
     * @param level the limit on that side; infinite for a resource without limits
     * @param range the limits between which the same things bind; a ratio's price drifts within it
     */
    public record Limit(boolean binds, Relation side, double level, double use, double shadowPrice, Range range) {}

    /** A closed interval. */
    public record Range(double low, double high) {}
}
