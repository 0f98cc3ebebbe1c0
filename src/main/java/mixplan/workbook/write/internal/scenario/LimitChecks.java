package mixplan.workbook.write.internal.scenario;

import mixplan.arithmetic.internal.Noise;
import mixplan.problem.internal.Bound;

/** The cell formulas that tell whether a figure breaks a limit: above 0 where it does. They serve a cell or a whole row. */
final class LimitChecks {

    private LimitChecks() {}

    /**
     * @param limit one cell, or as many as the figure has
     * @param noise what the figure may be off by; empty for one that is typed
     */
    static String broken(Bound.Sense sense, String figure, String limit, String noise) {
        return switch (sense) {
            case AT_LEAST -> below(figure, limit, noise);
            case AT_MOST -> above(figure, limit, noise);
            case EXACTLY -> "(" + below(figure, limit, noise) + "+" + above(figure, limit, noise) + ")";
            case LOT -> "(" + figure + ">0)*" + below(figure, limit, noise);
            case MULTIPLE -> notMultiple(figure, limit);
        };
    }

    /** A limit that is empty text holds nothing. */
    static String below(String figure, String floor, String noise) {
        return "ISNUMBER(" + floor + ")*(" + figure + (noise.isEmpty() ? "" : "+" + noise) + "<" + floor + ")";
    }

    /** Every number is less than text, so a cap that is text holds nothing. */
    static String above(String figure, String cap, String noise) {
        return "(" + figure + (noise.isEmpty() ? "" : "-" + noise) + ">" + cap + ")";
    }

    /** @param step must be a number */
    private static String notMultiple(String quantity, String step) {
        String steps = quantity + "/(" + step + "+(" + step + "=0))";
        return "(" + step + ">0)*(ROUND(" + steps + "-ROUND(" + steps + ",0),6)<>0)";
    }

    /** A limit's single cell, which may hold empty text, as {@link #broken} takes it. */
    static String cell(Bound.Sense sense, String address) {
        return sense == Bound.Sense.MULTIPLE ? "N(" + address + ")" : address;
    }

    /** A power of ten that covers this much noise, so that many rows can share a conditional format. */
    static String margin(double noise) {
        return "1E" + (int) Math.ceil(Math.log10(Math.max(noise, Noise.LEAST_MARGIN)));
    }
}
