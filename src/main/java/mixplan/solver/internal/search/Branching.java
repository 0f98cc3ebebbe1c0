package mixplan.solver.internal.search;

import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Model;

/** Chooses the column to branch on, by what branching on each has cost the bound so far (pseudo-costs). */
final class Branching {
    private final Model model;
    private final double[][] loss;
    private final int[][] count;

    /** One side of a split; {@code distance} is how far it moves the column from its relaxed value. */
    record Side(int column, double lower, double upper, boolean up, double distance) {}

    Branching(Model model) {
        this.model = model;
        loss = new double[2][model.width()];
        count = new int[2][model.width()];
    }

    void learn(Side side, double lost) {
        if (side.distance() > Noise.BETWEEN_SOLVES && Double.isFinite(lost)) {
            loss[side.up() ? 1 : 0][side.column()] += Math.max(0, lost) / side.distance();
            count[side.up() ? 1 : 0][side.column()]++;
        }
    }

    /** The fractional column that promises most, yes-or-no columns first; -1 where all are whole. */
    int fractional(double[] x) {
        int best = -1;
        double bestScore = -1;
        boolean binary = false;
        double usual = usualLoss();
        for (int j = 0; j < x.length; j++) {
            double part = x[j] - Math.floor(x[j]);
            if (model.whole()[j]
                    && part > Noise.BETWEEN_SOLVES
                    && part < 1 - Noise.BETWEEN_SOLVES
                    && (!binary || model.isBinary(j))) {
                double score = expected(0, j, usual) * part * expected(1, j, usual) * (1 - part);
                if (score > bestScore || model.isBinary(j) != binary) {
                    best = j;
                    bestScore = score;
                    binary = model.isBinary(j);
                }
            }
        }
        return best;
    }

    private double usualLoss() {
        double sum = 0;
        int known = 0;
        for (int j = 0; j < model.width(); j++) {
            sum += loss[0][j] + loss[1][j];
            known += count[0][j] + count[1][j];
        }
        return sum > 0 ? sum / known : 1;
    }

    /** An untried side is taken to cost more than usual, so that it gets tried. */
    private double expected(int side, int j, double usual) {
        return count[side][j] == 0 ? 2 * usual : loss[side][j] / count[side][j] + Noise.LEAST_PSEUDOCOST * usual;
    }

    /**
     * A column to split where no value is fractional and yet the node is not settled, as happens within an engine's
     * tolerances: the one least whole, else the narrowest. -1 where every whole column is fixed.
     */
    int anyOpen(double[] x, double[] lower, double[] upper) {
        int best = -1;
        double bestScore = -1;
        for (int j = 0; j < x.length; j++) {
            double score = Math.abs(x[j] - Math.rint(x[j])) + Noise.CANCELLED / (1 + upper[j] - lower[j]);
            if (model.whole()[j] && lower[j] < upper[j] && score > bestScore) {
                best = j;
                bestScore = score;
            }
        }
        return best;
    }

    /** The two sides of a split at the value, the nearer first. */
    static List<Side> split(int j, double value, double lower, double upper) {
        double below = Math.max(lower, Math.min(upper - 1, Math.floor(value)));
        Side down = new Side(j, lower, below, false, value - below);
        Side up = new Side(j, below + 1, upper, true, below + 1 - value);
        return down.distance() < up.distance() ? List.of(down, up) : List.of(up, down);
    }
}
