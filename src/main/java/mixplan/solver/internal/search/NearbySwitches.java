package mixplan.solver.internal.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import mixplan.solver.Columns;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.internal.structure.Restriction;
import mixplan.solver.internal.structure.Stretch;

/** Frees the yes-or-no columns that short rows tie together, such as all periods of a few products, and every other column. */
final class NearbySwitches implements Stretch {
    /** The columns that are freed at first, and how many more after each whole pass without a gain. */
    private static final int FREED = 24;

    private static final int MORE = 12;

    private final Model model;
    private final int[] binaries;
    private final SplittableRandom random;
    private final BitSet tried = new BitSet();
    private double atStartOfPass = Double.NEGATIVE_INFINITY;
    private int idle;

    private record Reach(int column, double distance) {}

    NearbySwitches(Model model, SplittableRandom random) {
        this.model = model;
        this.random = random;
        binaries = model.binaries();
    }

    /** Whether there are enough yes-or-no columns that a stretch is a small part of them. */
    static boolean suit(Model model) {
        return model.binaries().length > 4 * FREED;
    }

    @Override
    public Restriction next(double[] plan) {
        if (tried.cardinality() == binaries.length) {
            idle += model.value(plan) > atStartOfPass ? 0 : 1;
            atStartOfPass = model.value(plan);
            tried.clear();
        }
        int[] untried = IntStream.of(binaries).filter(j -> !tried.get(j)).toArray();
        BitSet freed =
                around(untried[random.nextInt(untried.length)], Math.min(binaries.length / 4, FREED + MORE * idle));
        tried.or(freed);
        double[] lower = model.lower().clone();
        double[] upper = model.upper().clone();
        for (int j : binaries) {
            lower[j] = freed.get(j) ? lower[j] : plan[j];
            upper[j] = freed.get(j) ? upper[j] : plan[j];
        }
        return Restriction.of(model, lower, upper);
    }

    /** The nearest yes-or-no columns by Dijkstra's method, where a row is about as long as the square of its entries. */
    private BitSet around(int first, int count) {
        Columns matrix = model.columns();
        BitSet reached = new BitSet();
        BitSet crossed = new BitSet();
        BitSet freed = new BitSet();
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::distance));
        queue.add(new Reach(first, 0));
        while (!queue.isEmpty() && freed.cardinality() < count) {
            Reach next = queue.remove();
            int j = next.column();
            if (reached.get(j)) {
                continue;
            }
            reached.set(j);
            freed.set(j, model.isBinary(j));
            for (int e = matrix.start()[j]; e < matrix.start()[j + 1]; e++) {
                Row row = model.row(matrix.rows()[e]);
                if (!crossed.get(matrix.rows()[e])) {
                    crossed.set(matrix.rows()[e]);
                    for (int column : row.columns()) {
                        queue.add(new Reach(
                                column, next.distance() + random.nextDouble(0.5, 2) * row.size() * row.size()));
                    }
                }
            }
        }
        return freed;
    }
}
