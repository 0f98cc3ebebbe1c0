package mixplan.solver;

import java.util.BitSet;
import mixplan.arithmetic.internal.Noise;

/**
 * Draws in column bounds to what each row implies, given the bounds of its other columns. Whatever uses a bound takes it
 * as exact, and a small coefficient magnifies its error. So a bound that is the small difference of large terms is padded
 * with their rounding.
 */
public final class Propagation {
    private static final int MOST_PASSES = 6;

    private final Model model;
    private final double[] lower;
    private final double[] upper;

    /** The rows that have a column whose bounds have moved since they were last applied. */
    private final boolean[] stale;

    /** The continuous columns whose lower, or upper, bound is padded. */
    private final BitSet paddedBelow = new BitSet();

    private final BitSet paddedAbove = new BitSet();

    private boolean changed;

    private Propagation(Model model, double[] lower, double[] upper) {
        this.model = model;
        this.lower = lower;
        this.upper = upper;
        stale = new boolean[model.height()];
    }

    /** Changes the bounds in place; false where they prove that no plan exists. */
    public static boolean tighten(Model model, double[] lower, double[] upper) {
        return new Propagation(model, lower, upper).run();
    }

    /**
     * The same for bounds that a relaxation is to be solved within. Padded bounds are rounded outwards, so that a plan
     * rests on the row itself and does not use up the padding.
     */
    public static boolean tightenLoosely(Model model, double[] lower, double[] upper) {
        double[] givenLower = lower.clone();
        double[] givenUpper = upper.clone();
        Propagation propagation = new Propagation(model, lower, upper);
        boolean possible = propagation.run();
        propagation.paddedBelow.stream().forEach(j -> lower[j] = Math.max(givenLower[j], Math.floor(lower[j])));
        propagation.paddedAbove.stream().forEach(j -> upper[j] = Math.min(givenUpper[j], Math.ceil(upper[j])));
        return possible;
    }

    private boolean run() {
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > upper[j]) {
                return false;
            }
        }
        for (int pass = 0; pass < MOST_PASSES && (pass == 0 || changed); pass++) {
            changed = false;
            for (int i = 0; i < model.height(); i++) {
                if (pass > 0 && !stale[i]) {
                    continue;
                }
                stale[i] = false;
                Row row = model.row(i);
                if (row.lower() > row.upper() + row.noise()
                        || !side(row, 1, row.upper())
                        || !side(row, -1, -row.lower())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Applies {@code sign * row <= limit}. */
    private boolean side(Row row, int sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return true;
        }
        int[] columns = row.columns();
        double room = limit;
        double noise = row.noise() + Noise.PROPAGATED_SUM * Math.abs(limit);
        double terms = Math.abs(limit);
        boolean wholeFigures = limit == Math.rint(limit);
        int endless = -1;
        for (int e = 0; e < columns.length; e++) {
            double value = sign * row.values()[e];
            double least = value * (value > 0 ? lower[columns[e]] : upper[columns[e]]);
            wholeFigures &= value == Math.rint(value) && least == Math.rint(least);
            if (least != Double.NEGATIVE_INFINITY) {
                room -= least;
                terms += Math.abs(least);
                noise += (model.whole()[columns[e]] ? Noise.PROPAGATED_SUM : Noise.SIMPLEX) * Math.abs(least);
            } else if (endless >= 0) {
                return true;
            } else {
                endless = e;
            }
        }
        double rounding = row.noise() + Noise.CANCELLED * terms;
        // Whole figures add up exactly, unless they are so large that rounding may have made them whole.
        rounding = wholeFigures && rounding < Noise.ROUGH ? 0 : rounding;
        if (endless >= 0) {
            int j = columns[endless];
            draw(j, sign * row.values()[endless], 0, room, model.whole()[j] ? noise : rounding);
            return true;
        }
        if (room < -noise) {
            return false;
        }
        for (int e = 0; e < columns.length; e++) {
            int j = columns[e];
            double value = sign * row.values()[e];
            if (Math.abs(value) * (upper[j] - lower[j]) > room) {
                draw(j, value, value > 0 ? lower[j] : upper[j], room, model.whole()[j] ? noise : rounding);
            }
        }
        return true;
    }

    /** Holds {@code value * (column - from)} to the room, which may be off by the error. */
    private void draw(int j, double value, double from, double room, double error) {
        boolean whole = model.whole()[j];
        boolean padded = whole || error > Noise.SUM * Math.abs(value * from + room);
        double to = from + (padded ? room + error : room) / value;
        if (value > 0) {
            double bound = Math.max(lower[j], whole ? Math.floor(to + Noise.WHOLE_COUNT) : to);
            if (bound < upper[j] && worthwhile(j, upper[j] - bound)) {
                upper[j] = bound;
                paddedAbove.set(j, padded && !whole);
                noteMove(j);
            }
        } else {
            double bound = Math.min(upper[j], whole ? Math.ceil(to - Noise.WHOLE_COUNT) : to);
            if (bound > lower[j] && worthwhile(j, bound - lower[j])) {
                lower[j] = bound;
                paddedBelow.set(j, padded && !whole);
                noteMove(j);
            }
        }
    }

    private void noteMove(int j) {
        Columns matrix = model.columns();
        for (int e = matrix.start()[j]; e < matrix.start()[j + 1]; e++) {
            stale[matrix.rows()[e]] = true;
        }
        changed = true;
    }

    /** Continuous bounds could creep for ever, and a bound that all but equals a row only troubles the simplex. */
    private boolean worthwhile(int j, double by) {
        double range = upper[j] - lower[j];
        return model.whole()[j] || Double.isInfinite(range) || by > Noise.WORTHWHILE_TIGHTENING * range;
    }
}
