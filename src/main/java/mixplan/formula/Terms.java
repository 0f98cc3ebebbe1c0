package mixplan.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;

/**
 * A constant plus multiples of quantities, uses and column totals. Algebra on these few named parts costs nothing per
 * product; {@link #expand} goes to the products once, at the end.
 */
final class Terms {
    /** A sum this small beside its terms is what rounding leaves of an exact cancellation. */
    private static final double CANCELLED = 1e-15;

    /** Multiples that agree to this share are the same but for rounding. */
    private static final double SAME = 1e-14;

    private final Map<Formula, Double> multiples = new LinkedHashMap<>();
    private double constant;

    static Terms of(double constant) {
        Terms terms = new Terms();
        terms.constant = constant;
        return terms;
    }

    static Terms of(Formula part) {
        Terms terms = new Terms();
        terms.multiples.put(part, 1.0);
        return terms;
    }

    boolean isConstant() {
        return multiples.isEmpty();
    }

    double constant() {
        return constant;
    }

    Terms times(double factor) {
        Terms scaled = new Terms();
        scaled.add(factor, this);
        return scaled;
    }

    /** Adds in place, so only to terms that nothing else holds yet. */
    void add(double factor, Terms other) {
        constant = sum(constant, factor * other.constant);
        for (Map.Entry<Formula, Double> entry : other.multiples.entrySet()) {
            double sum = sum(multiples.getOrDefault(entry.getKey(), 0.0), factor * entry.getValue());
            if (sum == 0) {
                multiples.remove(entry.getKey());
            } else {
                multiples.put(entry.getKey(), sum);
            }
        }
    }

    /** The number that the other terms must be multiplied by to give these; NaN where there is none. */
    double over(Terms other) {
        if (isConstant() || !multiples.keySet().equals(other.multiples.keySet())) {
            return Double.NaN;
        }
        double factor = Double.NaN;
        for (Map.Entry<Formula, Double> entry : multiples.entrySet()) {
            double ratio = entry.getValue() / other.multiples.getOrDefault(entry.getKey(), 0.0);
            if (Double.isNaN(factor)) {
                factor = ratio;
            } else if (!same(factor, ratio)) {
                return Double.NaN;
            }
        }
        return same(constant, factor * other.constant) ? factor : Double.NaN;
    }

    Linear expand(Scope scope) {
        return expand(List.copyOf(multiples.entrySet()), scope).plus(1, Linear.constant(constant));
    }

    /** Merges halves, so that thousands of parts take n log n steps. */
    private static Linear expand(List<Map.Entry<Formula, Double>> parts, Scope scope) {
        if (parts.size() > 1) {
            int half = parts.size() / 2;
            return expand(parts.subList(0, half), scope).plus(1, expand(parts.subList(half, parts.size()), scope));
        }
        return parts.isEmpty()
                ? Linear.constant(0)
                : linear(parts.get(0).getKey(), scope).times(parts.get(0).getValue());
    }

    private static Linear linear(Formula part, Scope scope) {
        if (part instanceof Formula.Quantity quantity) {
            return Linear.perUnit(Sparse.single(quantity.product(), 1));
        }
        if (part instanceof Formula.Use use) {
            return Linear.perUnit(scope.use(use.resource()));
        }
        if (part instanceof Formula.Total total) {
            return Linear.perUnit(scope.column(total.column()));
        }
        return Linear.perSetup(scope.column(((Formula.Setups) part).column()));
    }

    private static double sum(double a, double b) {
        double sum = a + b;
        return Double.isFinite(sum) && Math.abs(sum) <= CANCELLED * Math.abs(a) ? 0 : sum;
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= SAME * Math.abs(a);
    }
}
