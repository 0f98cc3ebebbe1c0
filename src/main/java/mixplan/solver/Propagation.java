package mixplan.solver;

import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;

/** Draws in column bounds to what each row implies, given the bounds of its other columns. */
public final class Propagation {
    private static final int MOST_PASSES = 6;

    /** Ten times a plan's own tolerance, so that no plan that counts as feasible is cut off. */
    static final double WHOLE_SLACK = 10 * Noise.SUM;

    /** The least share of its range that a continuous bound is moved by. */
    private static final double WORTHWHILE = 0.05;

    private final Model model;
    private final double[] lower;
    private final double[] upper;

    /** The rows that have a column whose bounds have moved since they were last applied. */
    private final boolean[] stale;

    private boolean changed;

    private Propagation(Model model, double[] lower, double[] upper) {
        this.model = model;
        this.lower = lower;
        this.upper = upper;
        stale = new boolean[model.height()];
    }

    /** Changes the bounds in place; false where they prove that no plan exists. */
    public static boolean tighten(Model model, double[] lower, double[] upper) {
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > upper[j]) {
                return false;
            }
        }
        Propagation propagation = new Propagation(model, lower, upper);
        for (int pass = 0; pass < MOST_PASSES && (pass == 0 || propagation.changed); pass++) {
            propagation.changed = false;
            for (int i = 0; i < model.height(); i++) {
                if (pass > 0 && !propagation.stale[i]) {
                    continue;
                }
                propagation.stale[i] = false;
                Row row = model.row(i);
                if (row.lower() > row.upper() + row.noise()
                        || !propagation.side(row, 1, row.upper())
                        || !propagation.side(row, -1, -row.lower())) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The same for bounds that a relaxation is to be solved within. Where several continuous columns are left free, theirs
     * are rounded outwards, so that the rows bind: a certificate allows for a row's rounding, but takes a bound as exact,
     * and one column can magnify the rounding of another.
     */
    public static boolean tightenLoosely(Model model, double[] lower, double[] upper) {
        double[] givenLower = lower.clone();
        double[] givenUpper = upper.clone();
        boolean possible = tighten(model, lower, upper);
        int[] free = IntStream.range(0, lower.length)
                .filter(j -> !model.whole()[j] && lower[j] < upper[j])
                .toArray();
        if (free.length > 1) {
            for (int j : free) {
                lower[j] = Math.max(givenLower[j], Math.floor(lower[j]));
                upper[j] = Math.min(givenUpper[j], Math.ceil(upper[j]));
            }
        }
        return possible;
    }

    /** Applies {@code sign * row <= limit}. */
    private boolean side(Row row, int sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return true;
        }
        int[] columns = row.columns();
        double room = limit;
        double noise = row.noise() + WHOLE_SLACK * Math.abs(limit);
        double terms = Math.abs(limit);
        double inherited = 0;
        int endless = -1;
        for (int e = 0; e < columns.length; e++) {
            double value = sign * row.values()[e];
            double bound = value > 0 ? lower[columns[e]] : upper[columns[e]];
            double least = value * bound;
            if (least != Double.NEGATIVE_INFINITY) {
                room -= least;
                terms += Math.abs(least);
                inherited += Math.abs(value) * doubt(bound);
                noise += (model.whole()[columns[e]] ? WHOLE_SLACK : Noise.SIMPLEX) * Math.abs(least);
            } else if (endless >= 0) {
                return true;
            } else {
                endless = e;
            }
        }
        if (endless >= 0) {
            int j = columns[endless];
            raise(j, (room + (model.whole()[j] ? noise : 0)) / (sign * row.values()[endless]));
            return true;
        }
        if (room < -noise) {
            return false;
        }
        for (int e = 0; e < columns.length; e++) {
            int j = columns[e];
            double value = sign * row.values()[e];
            if (Math.abs(value) * (upper[j] - lower[j]) <= room) {
                continue;
            }
            double reach = Math.max(0, model.whole()[j] ? room + noise : room + blur(j, value, terms, inherited));
            if (Math.abs(value) * (upper[j] - lower[j]) > reach) {
                if (value > 0) {
                    cap(j, lower[j] + reach / value);
                } else {
                    raise(j, upper[j] + reach / value);
                }
            }
        }
        return true;
    }

    /** What a bound may be off by. One with a fraction may have come from another row. */
    private static double doubt(double bound) {
        return bound == (double) (long) bound ? 0 : Noise.SIMPLEX * Math.max(1, Math.abs(bound));
    }

    /**
     * The rounding in a row's sum and the doubt in its columns' bounds, where a continuous column's part in it is so
     * small that these would move its bound. Along a chain of such rows they would grow until a plan is cut off.
     */
    private double blur(int j, double value, double terms, double inherited) {
        double part = Math.abs(value) * Math.max(1, Math.abs(lower[j]));
        double rounding = Noise.CANCELLED * terms;
        return (rounding > Noise.SIMPLEX * part ? rounding : 0)
                + (inherited > Noise.BETWEEN_SOLVES * part ? inherited : 0);
    }

    private void cap(int j, double to) {
        double bound = model.whole()[j] ? Math.floor(to + Noise.WHOLE_COUNT) : to;
        if (bound < upper[j] && worthwhile(j, upper[j] - bound)) {
            upper[j] = bound;
            noteMove(j);
        }
    }

    private void raise(int j, double to) {
        double bound = model.whole()[j] ? Math.ceil(to - Noise.WHOLE_COUNT) : to;
        if (bound > lower[j] && worthwhile(j, bound - lower[j])) {
            lower[j] = bound;
            noteMove(j);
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
        return model.whole()[j] || Double.isInfinite(range) || by > WORTHWHILE * range;
    }
}
