package mixplan.solver.internal.interior;

import java.util.Arrays;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Columns;

/** Solves normal equations roughly, without forming them, by conjugate gradients scaled with the diagonal. */
final class ConjugateGradients implements NormalEquations {
    private static final int MOST_STEPS = 150;

    private final HeavyColumns columns;
    /** The last one at these weights. A corrector is near its predictor, and starts from there. */
    private final double[] solution;

    ConjugateGradients(HeavyColumns columns) {
        this.columns = columns;
        solution = new double[columns.diagonal().length];
    }

    @Override
    public void prepare() {
        Arrays.fill(solution, 0);
    }

    @Override
    public void solve(double[] side) {
        double[] diagonal = columns.diagonal();
        double[] direction = new double[side.length];
        double[] image = new double[side.length];
        double[] residual = new double[side.length];
        multiply(solution, image);
        Arrays.setAll(residual, i -> side[i] - image[i]);
        double converged = Noise.SQUARED_RESIDUAL * size(side);
        double size = size(residual);
        double turn = 0;
        for (int step = 0; step < MOST_STEPS && size > converged; step++) {
            for (int i = 0; i < side.length; i++) {
                direction[i] = residual[i] / diagonal[i] + turn * direction[i];
            }
            multiply(direction, image);
            double curvature = 0;
            for (int i = 0; i < side.length; i++) {
                curvature += direction[i] * image[i];
            }
            double length = size / curvature;
            for (int i = 0; i < side.length; i++) {
                solution[i] += length * direction[i];
                residual[i] -= length * image[i];
            }
            double next = size(residual);
            turn = next / size;
            size = next;
        }
        System.arraycopy(solution, 0, side, 0, side.length);
    }

    private void multiply(double[] vector, double[] image) {
        double[] light = columns.lightDiagonal();
        for (int i = 0; i < image.length; i++) {
            image[i] = light[i] * vector[i];
        }
        Columns matrix = columns.matrix();
        int[] start = matrix.start();
        int[] rows = matrix.rows();
        double[] values = matrix.values();
        for (int j = 0, count = columns.count(); j < count; j++) {
            int end = start[j + 1];
            double sum = 0;
            for (int e = start[j]; e < end; e++) {
                sum += values[e] * vector[rows[e]];
            }
            for (int e = start[j]; e < end; e++) {
                image[rows[e]] += sum * values[e];
            }
        }
    }

    private double size(double[] residual) {
        double[] diagonal = columns.diagonal();
        double sum = 0;
        for (int i = 0; i < residual.length; i++) {
            sum += residual[i] * residual[i] / diagonal[i];
        }
        return sum;
    }
}
