package mixplan.solver.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Certificate;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.internal.basis.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * A model with its balances solved for one column each, by Gaussian elimination that keeps whole values whole. One step of
 * a column that is left then carries stock, sales and components along, where alone it would break a balance. Each
 * balance becomes the bounds of its column, which is chosen so that the relaxation lies far within them.
 *
 * <p>The columns keep their places, and those solved for are fixed at 0. Every plan of it is one of the whole model.
 */
public final class Substitution {
    /** It pays from so many equalities on, if they are also this share of the rows that are no switches. */
    private static final int LEAST_BALANCES = 8;

    private static final double BALANCES = 0.25;

    /** So many steps from its bounds, a column is as good as any farther. */
    private static final double ROOMY = 16;

    /** The share of the balances whose column must be a step clear of its bounds, lest these block every move. */
    private static final double CLEAR = 0.3;

    /** It is given up where the rows would grow by more than this factor. */
    private static final int MOST_FILL = 40;

    private final Model model;
    private final Relaxed root;
    private final boolean[] whole;
    private final SparseVector sum;

    /** By column that is solved for: it equals the row's value less the row's side. */
    private final @Nullable Row[] definitions;

    /** By row, the column that it is solved for or -1; and those columns in turn. */
    private final int[] pivots;

    private final List<Integer> solved = new ArrayList<>();
    private long room;

    private Substitution(Model model, Relaxed root) {
        this.model = model;
        this.root = root;
        whole = WholeByBalance.columns(model);
        sum = new SparseVector(model.width());
        definitions = new Row[model.width()];
        pivots = new int[model.height()];
        Arrays.fill(pivots, -1);
        room = (long) MOST_FILL * model.nonZeros();
    }

    /** Null where the model has few balances, or solving them would fill it or leave no room. */
    public static @Nullable Substitution of(Model model, Relaxed root) {
        List<Integer> balances = IntStream.range(0, model.height())
                .filter(i -> model.row(i).lower() == model.row(i).upper())
                .boxed()
                .sorted(Comparator.comparingInt(i -> model.row(i).size()))
                .toList();
        if (balances.size() < LEAST_BALANCES
                || balances.size()
                        < BALANCES
                                * model.rows().stream()
                                        .filter(row -> row.size() > 2)
                                        .count()) {
            return null;
        }
        Substitution substitution = new Substitution(model, root);
        balances.forEach(substitution::solve);
        if (substitution.solved.stream()
                        .filter(j -> substitution.clearance(j) >= 1)
                        .count()
                < CLEAR * balances.size()) {
            return null;
        }
        for (int k = substitution.solved.size() - 1; k >= 0 && substitution.room > 0; k--) {
            substitution.resolve(substitution.solved.get(k));
        }
        return substitution.room > 0 ? substitution : null;
    }

    private void solve(int i) {
        Row row = model.row(i);
        // Each turn brings in only columns that were solved for later than those that it takes out.
        do {
            row = substituted(row);
        } while (room > 0 && Arrays.stream(row.columns()).anyMatch(j -> definitions[j] != null));
        int e = room > 0 ? pivot(row) : -1;
        if (e >= 0) {
            int j = row.columns()[e];
            double pivot = row.values()[e];
            int[] others = IntStream.range(0, row.size()).filter(f -> f != e).toArray();
            int[] columns = row.columns();
            double[] values = Restriction.pick(row.values(), others);
            Arrays.setAll(values, f -> -values[f] / pivot);
            Arrays.setAll(others, f -> columns[others[f]]);
            definitions[j] = new Row(row.name(), others, values, -row.lower() / pivot, -row.lower() / pivot, 0);
            pivots[i] = j;
            solved.add(j);
        }
    }

    private void resolve(int j) {
        Row definition = definitions[j];
        definitions[j] = definition == null ? null : substituted(definition);
    }

    /** The row with each column that is solved for replaced by its definition, and each fixed one by its value. */
    private Row substituted(Row row) {
        double constant = 0;
        for (int e = 0; e < row.size(); e++) {
            int j = row.columns()[e];
            Row definition = definitions[j];
            if (definition != null) {
                sum.add(definition.columns(), definition.values(), definition.size(), row.values()[e]);
                constant -= row.values()[e] * definition.lower();
                room -= definition.size();
            } else if (model.lower()[j] == model.upper()[j]) {
                constant += row.values()[e] * model.lower()[j];
            } else {
                sum.add(j, row.values()[e]);
            }
        }
        IntStream.Builder columns = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        sum.drain((j, value) -> {
            columns.add(j);
            values.add(value);
        });
        return new Row(
                row.name(),
                columns.build().toArray(),
                values.build().toArray(),
                row.lower() - constant,
                row.upper() - constant,
                row.noise());
    }

    /** The entry to solve the row for, or -1. A whole column must come out whole, whatever the others are. */
    private int pivot(Row row) {
        boolean allWhole = Arrays.stream(row.columns()).allMatch(j -> whole[j]);
        double least = Noise.SUBSTITUTION_PIVOT * row.largest();
        int best = -1;
        for (int e = 0; e < row.size(); e++) {
            int j = row.columns()[e];
            double value = row.values()[e];
            if (Math.abs(value) >= least
                    && (best < 0 || isRoomier(j, row.columns()[best]))
                    && (!whole[j] || (allWhole && WholeByBalance.isWhole(row, value)))) {
                best = e;
            }
        }
        return best;
    }

    /** Of two that are as far from their bounds, the one in fewer rows fills them less. */
    private boolean isRoomier(int j, int other) {
        int[] start = model.columns().start();
        double more = clearance(j) - clearance(other);
        return more != 0 ? more > 0 : start[j + 1] - start[j] < start[other + 1] - start[other];
    }

    /** Below 0 for a column outside the basis, and the more so the more it costs to move. */
    private double clearance(int j) {
        double x = root.values()[j];
        return root.basic()[j]
                ? Math.min(ROOMY, Math.min(x - model.lower()[j], model.upper()[j] - x))
                : -1 - Math.abs(root.certificate().reduced()[j]);
    }

    public Model model() {
        double[] lower = model.lower().clone();
        double[] upper = model.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            boolean rounded = whole[j] && lower[j] < upper[j];
            lower[j] = definitions[j] != null ? 0 : rounded ? Math.ceil(lower[j]) : lower[j];
            upper[j] = definitions[j] != null ? 0 : rounded ? Math.floor(upper[j]) : upper[j];
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < pivots.length; i++) {
            int j = pivots[i];
            Row definition = j < 0 ? null : definitions[j];
            rows.add(
                    definition == null
                            ? substituted(model.row(i))
                            : definition.between(
                                    model.lower()[j] + definition.lower(), model.upper()[j] + definition.lower()));
        }
        Row objective = substituted(Row.of("objective", model.objective(), 0, 0));
        return new Model(rows, lower, upper, whole)
                .withObjective(objective.dense(lower.length), model.offset() - objective.lower());
    }

    /** The relaxation's answer as one for that model. What a column cost to move is now the price of its bounds. */
    public Relaxed root() {
        Certificate proof = root.certificate();
        double[] prices = proof.prices().clone();
        boolean[] basic = root.basic().clone();
        for (int i = 0; i < pivots.length; i++) {
            if (pivots[i] >= 0) {
                prices[i] = proof.reduced()[pivots[i]];
                basic[model.width() + i] = basic[pivots[i]];
                basic[pivots[i]] = false;
            }
        }
        return new Relaxed(
                root.status(),
                root.values(),
                basic,
                new Certificate(proof.bound(), prices, proof.reduced(), proof.magnitude()),
                root.rowNames());
    }

    /** A point of that model as one of the whole. */
    public double[] restore(double[] x) {
        double[] restored = x.clone();
        for (int j = 0; j < x.length; j++) {
            Row definition = definitions[j];
            restored[j] = definition == null ? x[j] : definition.at(x) - definition.lower();
        }
        return restored;
    }
}
