package mixplan.solver;

import java.util.ArrayList;
import java.util.List;
import mixplan.arithmetic.internal.Noise;

/** The step in which a sum over whole columns moves: with prices in cents, nothing lies between two cents. */
public final class Grain {
    private static final int MOST_DECIMALS = 8;

    /** Past this, a double no longer tells a whole number from its neighbourhood. */
    private static final double LARGEST = 1e13;

    private Grain() {}

    /** The greatest decimal that divides every coefficient; 0 where there is none, or a column is continuous. */
    public static double of(Row row, boolean[] whole) {
        for (int column : row.columns()) {
            if (!whole[column]) {
                return 0;
            }
        }
        double largest = row.largest();
        double scale = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS && scale * largest < LARGEST; decimals++) {
            long divisor = divisor(row.values(), scale, Noise.WHOLE_COUNT + 2 * Math.ulp(1.0) * scale * largest);
            if (divisor > 0) {
                return divisor / scale;
            }
            scale *= 10;
        }
        return 0;
    }

    private static long divisor(double[] values, double scale, double noise) {
        long divisor = 0;
        for (double value : values) {
            double scaled = Math.abs(value) * scale;
            long rest = Math.round(scaled);
            if (rest == 0 || Math.abs(scaled - (double) rest) > noise) {
                return 0;
            }
            while (rest != 0 && divisor != 1) {
                long next = divisor % rest;
                divisor = rest;
                rest = next;
            }
        }
        return divisor;
    }

    /** The model with each row's sides drawn in to values that the row can take; they may cross. */
    public static Model tighten(Model model) {
        List<Row> rows = new ArrayList<>();
        for (Row row : model.rows()) {
            double grain = of(row, model.whole());
            double lower = grain == 0 ? row.lower() : -below(-row.lower(), grain, row.noise());
            double upper = grain == 0 ? row.upper() : below(row.upper(), grain, row.noise());
            rows.add(
                    lower == row.lower() && upper == row.upper()
                            ? row
                            : row.between(lower, upper)
                                    .withNoise(Math.max(
                                            row.noise(),
                                            Noise.WHOLE_COUNT * grain
                                                    + Noise.PROPAGATED_SUM
                                                            * Math.abs(Double.isFinite(upper) ? upper : lower))));
        }
        return model.withRows(rows);
    }

    private static double below(double side, double grain, double noise) {
        double below = grain * Math.floor((side + noise + Noise.PROPAGATED_SUM * Math.abs(side)) / grain + Noise.ROUGH);
        return below < side - Noise.ROUGH * grain ? below : side;
    }
}
