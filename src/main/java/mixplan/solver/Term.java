package mixplan.solver;

import mixplan.arithmetic.internal.LeastUnit;
import mixplan.arithmetic.internal.Noise;
import org.jspecify.annotations.Nullable;

/**
 * Something to maximise: a numerator, over a denominator where there is one.
 *
 * @param leastDenominator above 0; no point of the model, whole or not, has a smaller denominator
 */
public record Term(Affine numerator, @Nullable Affine denominator, double leastDenominator) {
    public static Term linear(Affine value) {
        return new Term(value, null, 1);
    }

    public double at(double[] x) {
        return numerator.at(x) / denominatorAt(x);
    }

    double denominatorAt(double[] x) {
        return denominator == null ? 1 : denominator.at(x);
    }

    /** The denominator at a point that need not be feasible, kept above 0. */
    public double scaleAt(double[] x) {
        return Math.max(leastDenominator, denominatorAt(x));
    }

    /** The term less a level, times its denominator: above 0 just where the term is above the level. */
    public Affine over(double level) {
        return denominator == null
                ? new Affine(numerator.coefficients(), numerator.constant() - level)
                : numerator.plus(-level, denominator);
    }

    /** {@code factor * (this - level)}. */
    public Term rescaled(double level, double factor) {
        return new Term(over(level).times(factor), denominator, leastDenominator);
    }

    /**
     * The size of the figures that the value at x is worked out from, which its rounding error is measured against.
     */
    public double magnitude(double[] x) {
        Row above = numerator.atLeast("", 0);
        double terms = above.magnitude(x) + Math.abs(numerator.constant());
        double size = denominator == null ? terms : LeastUnit.of(above.values()).measure(terms, Noise.WHOLE_VALUE);
        return size / denominatorAt(x);
    }
}
