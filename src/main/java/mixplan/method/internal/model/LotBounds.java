package mixplan.method.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Program;
import mixplan.solver.Affine;
import mixplan.solver.Model;
import mixplan.solver.Propagation;
import mixplan.solver.Row;

/**
 * The bound that ties each variable to its yes-or-no column: the most that the limits allow, else one of the {@link
 * LargestLots}, else an assumption. While anything is assumed, the model may lack the best plans, or all.
 */
final class LotBounds {

    private final Program program;
    private final Model loose;
    private final ColumnMap columns;
    private final double[] largest;
    private final ToDoubleFunction<Linear> most;
    private final Map<Integer, Double> reaches = new ConcurrentHashMap<>();
    private final Map<Integer, Double> assumed = new LinkedHashMap<>();

    /**
     * @param loose the model in which nothing is tied yet
     * @param assuming whether a lot whose bound cannot be proven gets one all the same
     * @param most a bound on a term in that model
     */
    LotBounds(
            Program program,
            List<Aim> aims,
            Model loose,
            ColumnMap columns,
            boolean assuming,
            ToDoubleFunction<Linear> most) {
        this.program = program;
        this.loose = loose;
        this.columns = columns;
        this.most = most;
        largest = new double[program.size()];
        int[] tied = IntStream.range(0, largest.length)
                .filter(j -> columns.flag(j) >= 0)
                .toArray();
        IntPredicate isOpen = j -> Double.isInfinite(loose.upper()[j]);
        LargestLots lots = IntStream.of(tied).anyMatch(isOpen) ? lots(aims) : null;
        for (int j : tied) {
            double useful = lots != null && isOpen.test(j) ? lots.proven(j) : Double.POSITIVE_INFINITY;
            largest[j] = Double.isFinite(useful) ? useful : most.applyAsDouble(Linear.perUnit(Sparse.single(j, 1)));
            if (assuming
                    && lots != null
                    && largest[j] == Double.POSITIVE_INFINITY
                    && Double.isFinite(lots.assumed(j))) {
                largest[j] = lots.assumed(j);
                assumed.put(j, largest[j]);
            }
        }
        // An aim that grows without end would stop at whatever is assumed.
        if (!assumed.isEmpty()
                && aims.stream()
                        .filter(aim -> !aim.expression().isRatio())
                        .anyMatch(aim -> Double.isInfinite(
                                most.applyAsDouble(aim.expression().numerator().times(aim.sign()))))) {
            assumed.keySet().forEach(j -> largest[j] = Double.POSITIVE_INFINITY);
            assumed.clear();
        }
    }

    private LargestLots lots(List<Aim> aims) {
        return new LargestLots(
                program,
                aims,
                this::upper,
                j -> Double.isFinite(upper(j))
                        ? upper(j)
                        : reaches.computeIfAbsent(
                                j, open -> most.applyAsDouble(Linear.perUnit(Sparse.single(open, 1)))));
    }

    private double upper(int variable) {
        return loose.upper()[variable] * columns.unit(variable);
    }

    /** Whether the assumed lots are proven for these aims alone. */
    boolean sufficeFor(List<Aim> aims) {
        LargestLots lots = lots(aims);
        return assumed.entrySet().stream().allMatch(lot -> lots.proven(lot.getKey()) <= lot.getValue());
    }

    /** Infinite where there is none. */
    double of(int variable) {
        return largest[variable];
    }

    /** By variable. */
    Map<Integer, Double> assumed() {
        return assumed;
    }

    /** Whether the plans that keep these rows are shown to stay within the assumed lots of their own accord. */
    boolean holdFor(List<Row> rows) {
        double[] upper = loose.upper().clone();
        return !Propagation.tightenLoosely(loose.plusRows(rows), loose.lower().clone(), upper)
                || assumed.entrySet().stream()
                        .allMatch(lot -> upper[lot.getKey()] * columns.unit(lot.getKey()) <= lot.getValue());
    }

    /** A bound on a term that rests on no assumption; may be infinite. */
    double ceiling(Affine term) {
        return -term.times(-1).least(loose);
    }
}
