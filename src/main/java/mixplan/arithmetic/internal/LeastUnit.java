package mixplan.arithmetic.internal;

import java.util.Arrays;

/** A term's smallest figure for one unit, which measures a plan of nothing or of specks: it has no size of its own. */
public record LeastUnit(double size) {
    public static LeastUnit of(double... figures) {
        return new LeastUnit(Arrays.stream(figures).map(Math::abs).min().orElse(0));
    }

    /** The size of a plan's terms, or this unit where they are no more than the share {@code speck} of it. */
    public double measure(double terms, double speck) {
        return terms <= speck * size ? size : terms;
    }
}
