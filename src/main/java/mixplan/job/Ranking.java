package mixplan.job;

import mixplan.arithmetic.internal.Largest;

/** Picks the few things worth showing out of thousands. */
public final class Ranking {
    private Ranking() {}

    /** The places of the largest values, the largest first and equal ones in their order; NaN is never among them. */
    public static int[] largest(double[] values, int count) {
        return Largest.of(values, count);
    }
}
