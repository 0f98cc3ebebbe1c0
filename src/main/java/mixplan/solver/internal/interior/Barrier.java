package mixplan.solver.internal.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Certificate;
import mixplan.solver.Columns;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.internal.structure.Shape;

/**
 * Guesses the optimal basis of a wide relaxation by Mehrotra's interior-point steps, so that the engine's simplex has
 * few columns to look at and few pivots to make. Where the basis is too large for a simplex, the point is rounded
 * as it is and its prices give the bound, so the plan and its gap then depend on the guess too.
 *
 * <p>Each row gets a slack column, and each column counts from its lower bound: {@code A x = b, 0 <= x <= range}.
 */
public final class Barrier {
    private static final int MOST_STEPS = 60;

    private static final double TO_BOUNDARY = 0.995;

    private final Model model;
    private final Columns matrix;
    private final HeavyColumns heavy;
    private final NormalEquations normal;
    private final int width;
    private final double[] gain;
    private final double[] range;
    private final double[] x;
    private final double[] lowPrice;
    private final double[] highPrice;
    private final double[] prices;
    private final double[] residual;
    private final double[] weights;
    private final double[] reduced;
    private final double[] toLow;
    private final double[] toHigh;
    private final double[] pull;
    private final double[] move;
    private final double[] lowMove;
    private final double[] highMove;
    private double[] priceMove;

    private double primalStep;
    private double dualStep;

    /**
     * @param interest by column and then by row: how likely it is to be basic
     */
    public record Guess(double[] values, double[] prices, double[] interest) {}

    /** @param model without fixed columns or free rows */
    public Barrier(Model model) {
        this.model = model;
        width = model.width() + model.height();
        List<Row> rows = new ArrayList<>();
        range = new double[width];
        residual = new double[model.height()];
        for (int i = 0; i < residual.length; i++) {
            Row row = model.row(i);
            boolean capped = Double.isFinite(row.upper());
            boolean equality = row.lower() == row.upper();
            rows.add(equality ? row : row.and(model.width() + i, capped ? 1 : -1));
            range[model.width() + i] = equality ? 1 : row.upper() - row.lower();
            residual[i] = (capped ? row.upper() : row.lower()) - row.at(model.lower());
        }
        for (int j = 0; j < model.width(); j++) {
            range[j] = model.upper()[j] - model.lower()[j];
        }
        matrix = Columns.of(rows, width);
        heavy = new HeavyColumns(matrix, model.height());
        normal = heavy.diagonal().length <= Shape.DENSE_ROWS ? new Cholesky(heavy) : new ConjugateGradients(heavy);
        gain = Arrays.copyOf(model.objective(), width);
        x = new double[width];
        lowPrice = new double[width];
        highPrice = new double[width];
        weights = new double[width];
        reduced = new double[width];
        toLow = new double[width];
        toHigh = new double[width];
        pull = new double[width];
        move = new double[width];
        lowMove = new double[width];
        highMove = new double[width];
        prices = new double[model.height()];
        priceMove = prices;
    }

    public Guess guess(Deadline deadline) {
        double first = begin();
        double least = first;
        double unmet = 1;
        for (int step = 0; step < MOST_STEPS && (step == 0 || !deadline.passed()); step++) {
            double gap = complementarity(0, 0);

            least = Math.min(least, gap);
            // Where there is no point at all, the gap grows again and the prices turn into the proof of it.
            boolean diverges = !(gap < first / Noise.BARRIER_TIE)
                    || (gap > least
                            && Certificate.ofFeasibility(model, prices, values())
                                    .refutes());
            if (diverges
                    || (gap < Noise.BARRIER_GAP * first
                            && unmet < Noise.BARRIER_GAP
                            && (isDecided() || gap < Noise.BARRIER_TIE * first))) {
                break;
            }

            weigh();
            heavy.choose(weights);
            normal.prepare();
            Arrays.fill(move, 0);
            direct(0);
            double ratio = complementarity(primalStep, dualStep) / gap;
            direct(Math.min(1, ratio * ratio * ratio) * gap / (2 * width));
            advance(TO_BOUNDARY * primalStep, TO_BOUNDARY * dualStep);
            unmet *= 1 - TO_BOUNDARY * primalStep;
        }
        double[] interest = new double[width];
        Arrays.setAll(interest, j -> matrix.leverage(j, weights[j], heavy.diagonal()));
        return new Guess(values(), prices, interest);
    }

    private double[] values() {
        double[] values = new double[model.width()];
        Arrays.setAll(values, j -> model.lower()[j] + (Double.isFinite(x[j]) ? x[j] : 0));
        return values;
    }

    /** Whether a value is clear of both its bounds, given how far it is from each. */
    public static boolean isInside(double fromLower, double fromUpper) {
        return Math.min(fromLower, fromUpper) > Math.min(1, Noise.CLEAR_OF_BOUNDS * (fromLower + fromUpper));
    }

    private boolean isDecided() {
        int inside = 0;
        for (int j = 0; j < model.width(); j++) {
            inside += isInside(x[j], range[j] - x[j]) ? 1 : 0;
        }
        return inside <= 1.3 * model.height() + 20;
    }

    /** Starts well inside the bounds, and gives the complementarity there. */
    private double begin() {
        double[] finite =
                Arrays.stream(range, 0, model.width()).filter(Double::isFinite).toArray();
        double usual = finite.length == 0
                ? 1
                : Math.exp(Arrays.stream(finite).map(Math::log).sum() / finite.length);
        double worth = 0;
        for (int j = 0; j < model.width(); j++) {
            x[j] = Math.min(range[j] / 2, 100 * usual);
            worth += Math.abs(gain[j]) * x[j];
        }
        for (int i = 0; i < model.height(); i++) {
            int j = model.width() + i;
            x[j] = Math.min(range[j] / 2, (model.row(i).magnitude(x) + Math.abs(residual[i])) / 4 + Double.MIN_NORMAL);
        }
        double centre = worth > 0 ? worth / model.width() : 1;

        for (int j = 0; j < width; j++) {
            matrix.addTo(residual, j, -x[j]);
            lowPrice[j] = centre / x[j];
            highPrice[j] = centre / (range[j] - x[j]);
        }
        return complementarity(0, 0);
    }

    private double complementarity(double primal, double dual) {
        double sum = 0;
        for (int j = 0; j < width; j++) {
            double at = x[j] + primal * move[j];
            sum += at * (lowPrice[j] + dual * lowMove[j]);
            if (highPrice[j] > 0) {
                sum += (range[j] - at) * (highPrice[j] + dual * highMove[j]);
            }
        }
        return sum;
    }

    private void weigh() {
        for (int j = 0; j < width; j++) {
            toLow[j] = 1 / x[j];
            toHigh[j] = 1 / (range[j] - x[j]);
            weights[j] = 1 / (lowPrice[j] * toLow[j] + highPrice[j] * toHigh[j]);
            reduced[j] = gain[j] - matrix.dot(j, prices);
        }
    }

    /** Newton's direction towards the given complementarity, corrected by the direction that stands in the moves. */
    private void direct(double target) {
        priceMove = new double[prices.length];
        Arrays.setAll(priceMove, i -> -residual[i]);
        for (int j = 0; j < width; j++) {
            lowMove[j] = (target - move[j] * lowMove[j]) * toLow[j];
            highMove[j] = (target + move[j] * highMove[j]) * toHigh[j];
            pull[j] = reduced[j] + lowMove[j] - highMove[j];
            matrix.addTo(priceMove, j, weights[j] * pull[j]);
        }
        normal.solve(priceMove);
        finishDirection();
    }

    private void finishDirection() {
        double primal = 1;
        double dual = 1;
        for (int j = 0; j < width; j++) {
            move[j] = weights[j] * (pull[j] - matrix.dot(j, priceMove));
            double down = -move[j] * toLow[j];
            double up = move[j] * toHigh[j];
            lowMove[j] += lowPrice[j] * (down - 1);
            highMove[j] += highPrice[j] * (up - 1);
            if (down > primal || up > primal) {
                primal = Math.max(down, up);
            }
            if (-lowMove[j] > dual * lowPrice[j]) {
                dual = -lowMove[j] / lowPrice[j];
            }
            if (-highMove[j] > dual * highPrice[j]) {
                dual = -highMove[j] / highPrice[j];
            }
        }
        primalStep = 1 / primal;
        dualStep = 1 / dual;
    }

    private void advance(double primal, double dual) {
        for (int j = 0; j < width; j++) {
            x[j] += primal * move[j];
            matrix.addTo(residual, j, -primal * move[j]);
            lowPrice[j] += dual * lowMove[j];
            highPrice[j] += dual * highMove[j];
        }
        for (int i = 0; i < prices.length; i++) {
            prices[i] += dual * priceMove[i];
        }
    }
}
