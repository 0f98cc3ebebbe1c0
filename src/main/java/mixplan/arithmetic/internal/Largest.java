package mixplan.arithmetic.internal;

import java.util.Arrays;

/** Picks a few values out of thousands without sorting the rest. */
public final class Largest {
    private Largest() {}

    /** The places of the largest values, the largest first and equal ones in their order; NaN is never among them. */
    public static int[] of(double[] values, int count) {
        int[] places = new int[count + 1];
        int kept = 0;
        for (int place = 0; place < values.length; place++) {
            if (!Double.isNaN(values[place])) {
                int at = kept;
                for (; at > 0 && values[places[at - 1]] < values[place]; at--) {
                    places[at] = places[at - 1];
                }
                places[at] = place;
                kept = Math.min(count, kept + 1);
            }
        }
        return Arrays.copyOf(places, kept);
    }
}
