package mixplan.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Formula;
import mixplan.problem.Linear;

/**
 * A constant plus multiples of sums and extremes. Algebra on these few named parts costs nothing per
 * product; {@link #expand} goes to the products once, at the end.
 */
final class Terms {
    private final Map<Part, Double> multiples = new LinkedHashMap<>();
    private double constant;

    /** @param whole whether it is taken over all periods even where the formula is for one */
    private record Part(Formula formula, boolean whole) {}

    /** Writes a part out over the plan's variables, for a period or with -1 for all. */
    interface Expander {
        Linear expand(Formula part, int period);
    }

    static Terms of(double constant) {
        Terms terms = new Terms();
        terms.constant = constant;
        return terms;
    }

    static Terms of(Formula part) {
        Terms terms = new Terms();
        Formula.Summed sum = part.asSummed();
        terms.multiples.put(new Part(sum == null ? part : sum, part.isOfWholePlan()), 1.0);
        return terms;
    }

    boolean isConstant() {
        return multiples.isEmpty();
    }

    double constant() {
        return constant;
    }

    /** These terms over all periods, whichever one is asked for. */
    Terms whole() {
        Terms whole = Terms.of(constant);
        multiples.forEach(
                (part, multiple) -> whole.multiples.merge(new Part(part.formula(), true), multiple, Double::sum));
        return whole;
    }

    Terms times(double factor) {
        Terms scaled = new Terms();
        scaled.add(factor, this);
        return scaled;
    }

    /** Adds in place, so only to terms that nothing else holds yet. */
    void add(double factor, Terms other) {
        constant = sum(constant, factor * other.constant);
        for (Map.Entry<Part, Double> entry : other.multiples.entrySet()) {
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
        for (Map.Entry<Part, Double> entry : multiples.entrySet()) {
            double ratio = entry.getValue() / other.multiples.getOrDefault(entry.getKey(), 0.0);
            if (Double.isNaN(factor)) {
                factor = ratio;
            } else if (!same(factor, ratio)) {
                return Double.NaN;
            }
        }
        return same(constant, factor * other.constant) ? factor : Double.NaN;
    }

    Linear expand(Expander expander, int period) {
        return expand(expander, period, period);
    }

    /** Over a run of periods, in which the constant counts once. */
    Linear expand(Expander expander, int first, int last) {
        return Linear.sum(multiples.entrySet().stream()
                        .flatMap(entry -> (entry.getKey().whole()
                                        ? IntStream.of(-1)
                                        : IntStream.rangeClosed(first, last))
                                .mapToObj(t -> expander.expand(entry.getKey().formula(), t)
                                        .times(entry.getValue())))
                        .toList())
                .plus(1, Linear.constant(constant));
    }

    private static double sum(double a, double b) {
        double sum = a + b;
        return Double.isFinite(sum) && Math.abs(sum) <= Noise.CANCELLED * Math.abs(a) ? 0 : sum;
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= Noise.SUM * Math.abs(a);
    }
}
