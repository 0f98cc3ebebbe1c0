package mixplan.method.internal.model;

import java.util.Arrays;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.solver.Affine;
import mixplan.solver.Grain;
import mixplan.solver.Model;
import mixplan.solver.Row;

/**
 * What is known of a ratio's denominator.
 *
 * @param least the smallest value above 0 that is allowed for
 * @param vanishes whether a plan may make it 0
 * @param held whether the model needs a row to keep it at {@code least}
 */
public record Denominator(Linear term, Affine affine, double least, boolean vanishes, boolean held) {
    /** The smallest value above 0 that the term is taken to have. */
    public static double step(Affine affine, Model model) {
        double[] withConstant = Arrays.copyOf(affine.coefficients(), model.width() + 1);
        withConstant[model.width()] = affine.constant();
        boolean[] whole = Arrays.copyOf(model.whole(), withConstant.length);
        whole[model.width()] = true;
        Row row = Row.of("", withConstant, 0, 0);
        boolean positive = Arrays.stream(row.values()).allMatch(value -> value > 0);
        double smallest = Double.POSITIVE_INFINITY;
        for (int e = 0; e < row.size(); e++) {
            smallest = Math.min(
                    smallest, Math.abs(row.values()[e]) * (positive && whole[row.columns()[e]] ? 1 : Noise.TRACE));
        }
        double grain = positive ? 0 : Grain.of(row, whole);
        return (grain > 0 ? grain : row.size() > 0 ? smallest : 1) * (1 - Noise.SIMPLEX);
    }
}
