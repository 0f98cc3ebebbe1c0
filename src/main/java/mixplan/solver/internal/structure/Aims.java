package mixplan.solver.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.solver.Affine;
import mixplan.solver.Model;
import mixplan.solver.Row;

/**
 * A model's objective as the least of some linear terms. Where the objective is one continuous column that only rises
 * as far as some rows let it, as in {@code Maximin}, those rows are the terms and the column follows them; a walk that
 * moved it on its own would have it block every step down.
 *
 * @param rest the model without those rows
 * @param rows the indices of its rows in the whole
 * @param follower that column, or -1
 */
public record Aims(Model rest, int[] rows, List<Affine> terms, int follower) {
    public static Aims of(Model model) {
        int[] all = IntStream.range(0, model.height()).toArray();
        Row objective = Row.of("objective", model.objective(), 0, 0);
        Aims plain = new Aims(model, all, List.of(new Affine(model.objective(), 0)), -1);
        int last = model.width() - 1;
        if (objective.size() != 1 || model.objective()[last] != 1 || model.whole()[last]) {
            return plain;
        }
        List<Affine> terms = new ArrayList<>();
        for (Row row : model.rows()) {
            if (ends(row, last)) {
                if (row.values()[row.size() - 1] != -1 || Double.isFinite(row.upper())) {
                    return plain;
                }
                double[] dense = row.dense(model.width());
                dense[last] = 0;
                terms.add(new Affine(dense, -row.lower()));
            }
        }
        int[] rows = Arrays.stream(all).filter(i -> !ends(model.row(i), last)).toArray();
        return terms.isEmpty()
                ? plain
                : new Aims(
                        model.withRows(Arrays.stream(rows).mapToObj(model::row).toList()), rows, terms, last);
    }

    private static boolean ends(Row row, int column) {
        return row.size() > 0 && row.columns()[row.size() - 1] == column;
    }

    /** Brings the follower, if any, in line with the point. */
    public double[] follow(double[] x) {
        if (follower >= 0) {
            x[follower] = terms.stream().mapToDouble(term -> term.at(x)).min().orElseThrow();
        }
        return x;
    }
}
