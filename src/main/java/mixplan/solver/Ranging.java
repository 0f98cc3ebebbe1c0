package mixplan.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.internal.basis.Basis;
import mixplan.solver.internal.basis.SparseVector;
import mixplan.solver.internal.structure.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Prices and ranges at the optimal basis of a relaxation, for a linear term or a ratio. At its optimum L a ratio has
 * the basis of {@code numerator - L denominator}, and that term's prices divided by the denominator. For one thread at a
 * time.
 */
public final class Ranging {
    /** A move of the prices whose rows have more entries than this for each column is followed column by column. */
    private static final double DENSE_MOVE = 0.5;

    /** On a mix, the simplex and the ranges take about 30 times as long as one factorisation, and never under so many. */
    private static final double FACTORISATIONS = 20;

    private final Model model;
    private final double[] x;
    private final boolean[] basic;
    private final Basis basis;
    private final double[] activity;
    private final double divisor;
    private final Certificate optimum;
    private final double[] denominatorPrices;
    private final Interval levels;
    private final SparseVector byRow;
    private final SparseVector byColumn;

    /** The rows whose prices move with the coefficient in hand, the first {@code moved} of them, and how fast. */
    private final int[] movedRows;

    private final double[] movedRates;
    private int moved;
    private @Nullable NearestToPaying nearest;

    private Ranging(Model model, Term term, Relaxed relaxed, Basis basis) {
        this.model = model;
        this.basis = basis;
        byRow = new SparseVector(model.height());
        byColumn = new SparseVector(model.width());
        movedRows = new int[model.height()];
        movedRates = new double[model.height()];
        x = relaxed.values();
        basic = relaxed.basic();
        activity = model.rows().stream().mapToDouble(row -> row.at(x)).toArray();
        divisor = term.denominatorAt(x);
        double[] objective = term.over(term.at(x)).coefficients();
        double[] prices = basis.prices(objective);
        optimum = new Certificate(
                0, prices, Certificate.of(unlimited(objective), prices, x).reduced(), 0);
        Affine denominator = term.denominator();
        denominatorPrices = denominator == null ? new double[model.height()] : basis.prices(denominator.coefficients());
        levels = denominator == null
                ? new Interval()
                : staysOptimal(denominator.times(-1).coefficients());
    }

    /**
     * Whether finding and ranging the optimal basis is sure to outlast the deadline. A large mix is planned from a guess at
     * its basis, and an engine that has begun to factor one that fills in cannot be stopped.
     */
    public static boolean isOutOfReach(Model model, Relaxed guess, Deadline deadline) {
        return model.height() > Shape.DENSE_ROWS
                && !Shape.isTall(model)
                && !Basis.factorsBy(model, guess.carriedTo(model).basic(), deadline.share(1 / FACTORISATIONS));
    }

    /** Null where the basis cannot be factored in time. */
    public static @Nullable Ranging of(Model model, Term term, Relaxed relaxed, Deadline deadline) {
        Basis basis = Basis.of(model, relaxed.basic(), deadline);
        return basis == null ? null : new Ranging(model, term, relaxed, basis);
    }

    /** The model with finite sides to every row, so that a certificate keeps prices of either sign. */
    private Model unlimited(double[] objective) {
        return model.withRows(
                        model.rows().stream().map(row -> row.between(0, 0)).toList())
                .withObjective(objective, 0);
    }

    public double[] values() {
        return x;
    }

    public double activity(int row) {
        return activity[row];
    }

    /** Whether the row's upper side is the one that binds, or else the nearer one. */
    public boolean isCapped(int i) {
        Row row = model.row(i);
        return row.lower() == row.upper() ? price(i) >= 0 : row.upper() - activity[i] <= activity[i] - row.lower();
    }

    /** Whether the row stands at one of its sides. */
    public boolean binds(int i) {
        return model.row(i).excess(activity[i]) >= -Noise.SIMPLEX * model.row(i).magnitude(x);
    }

    /** Whether a basic column or row stands at a bound, so that other bases give other prices for this same point. */
    public boolean isDegenerate() {
        return Arrays.stream(basis.columns()).anyMatch(j -> x[j] == model.lower()[j] || x[j] == model.upper()[j])
                || IntStream.range(0, model.height()).anyMatch(i -> basic[x.length + i] && binds(i));
    }

    /** What the term gains as the row's side rises. */
    public double price(int row) {
        return optimum.prices()[row] / divisor;
    }

    /** What the term gains as a column outside the basis rises. */
    public double reducedCost(int column) {
        return basic[column] ? 0 : optimum.reduced()[column] / divisor;
    }

    /** How far the row's side, as {@link #isCapped} tells it, can move with the basis staying optimal. */
    public Interval sideRange(int i) {
        Interval range = new Interval();
        Row row = model.row(i);
        boolean capped = isCapped(i);
        if (basic[x.length + i]) {
            range.keep(capped ? row.upper() - activity[i] : activity[i] - row.lower(), capped ? 1 : -1);
            if (row.lower() == row.upper()) {
                range.keep(0, capped ? -1 : 1);
            }
            return range;
        }
        if (row.lower() < row.upper()) {
            range.keep(row.upper() - row.lower(), capped ? 1 : -1);
        }
        staysFeasible(i, range);
        double price = optimum.prices()[i];
        if (Double.isFinite(levels.low())) {
            range.keep(-levels.low() * divisor, price - levels.low() * denominatorPrices[i]);
        }
        if (Double.isFinite(levels.high())) {
            range.keep(levels.high() * divisor, levels.high() * denominatorPrices[i] - price);
        }
        return range;
    }

    private void staysFeasible(int row, Interval range) {
        Columns matrix = model.columns();
        basis.response(row, (j, move) -> {
            range.keep(x[j] - model.lower()[j], move);
            range.keep(model.upper()[j] - x[j], -move);
            for (int e = matrix.start()[j]; e < matrix.start()[j + 1]; e++) {
                if (basic[x.length + matrix.rows()[e]]) {
                    byRow.add(matrix.rows()[e], move * matrix.values()[e]);
                }
            }
        });
        byRow.drain((i, rate) -> {
            range.keep(activity[i] - model.row(i).lower(), rate);
            range.keep(model.row(i).upper() - activity[i], -rate);
        });
    }

    /** For a linear term: how far a column's coefficient can move with the point staying optimal. */
    public Interval coefficientRange(int j) {
        Interval range = new Interval();
        if (!basic[j]) {
            keepUnpaying(range, j, 1);
            return range;
        }
        moved = 0;
        basis.priceResponse(j, (i, rate) -> {
            keepSign(range, i, rate);
            movedRows[moved] = i;
            movedRates[moved++] = rate;
        });
        long entries = 0;
        for (int k = 0; k < moved; k++) {
            entries += model.row(movedRows[k]).size();
        }
        if (entries > DENSE_MOVE * x.length) {
            if (nearest == null) {
                nearest = new NearestToPaying(model, optimum.reduced(), this::isOutside);
            }
            nearest.test(movedRows, movedRates, moved, range, (k, rate) -> keepUnpaying(range, k, rate));
        } else {
            for (int k = 0; k < moved; k++) {
                moveReducedCosts(movedRows[k], movedRates[k]);
            }
            byColumn.drain((k, rate) -> keepUnpaying(range, k, rate));
        }
        return range;
    }

    /** How far the objective can move in a direction with the basis staying optimal. */
    private Interval staysOptimal(double[] direction) {
        Interval range = new Interval();
        double[] rates = basis.prices(direction);
        IntStream.range(0, rates.length).filter(i -> rates[i] != 0).forEach(i -> {
            keepSign(range, i, rates[i]);
            moveReducedCosts(i, rates[i]);
        });
        IntStream.range(0, x.length).forEach(j -> byColumn.add(j, direction[j]));
        byColumn.drain((j, rate) -> keepUnpaying(range, j, rate));
        return range;
    }

    /** Keeps a binding row's price from changing its sign. */
    private void keepSign(Interval range, int i, double rate) {
        Row row = model.row(i);
        if (row.lower() < row.upper()) {
            int sign = isCapped(i) ? 1 : -1;
            range.keep(sign * optimum.prices()[i], sign * rate);
        }
    }

    private void moveReducedCosts(int i, double rate) {
        byColumn.add(model.row(i).columns(), model.row(i).values(), model.row(i).size(), -rate);
    }

    private boolean isOutside(int j) {
        return !basic[j] && model.lower()[j] < model.upper()[j];
    }

    private void keepUnpaying(Interval range, int j, double rate) {
        if (isOutside(j)) {
            int sign = x[j] == model.upper()[j] ? 1 : -1;
            range.keep(sign * optimum.reduced()[j], sign * rate);
        }
    }
}
