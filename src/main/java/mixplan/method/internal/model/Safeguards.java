package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;

/**
 * All that a change of plan must not harm: the limits, and the aims. Each is a term that may not fall, unless it stays at
 * or above its level. Balances and shelf lives are left to whoever makes the change.
 */
final class Safeguards {

    private final Program program;
    private final IntToDoubleFunction upper;

    /** The variables that a move may raise. A bound that the limits imply for one holds only while those limits do. */
    private final BitSet rising = new BitSet();

    /** By variable: its amount in each safeguard. */
    private final Map<Integer, Sparse.Builder> entries = new HashMap<>();

    private final Map<Integer, Sparse> columns = new HashMap<>();

    /** By safeguard: how far below its level the term can be; may be infinite. */
    private final List<Double> shortfalls = new ArrayList<>();

    /** @param upper by variable, a bound that every plan keeps */
    Safeguards(Program program, List<Aim> aims, IntToDoubleFunction upper) {
        this.program = program;
        this.upper = upper;
        program.derivations().stream()
                .filter(Derivation::isLargest)
                .forEach(derivation -> rising.set(derivation.variable()));
        program.balances().stream()
                .filter(balance -> balance.has(Role.STOCK)
                        && (balance.terms().stream().anyMatch(Balance.Term::isUse)
                                || IntStream.range(0, balance.periods())
                                        .anyMatch(t -> Double.isInfinite(
                                                upper.applyAsDouble(balance.variable(Role.SOLD, t))))))
                .forEach(balance -> IntStream.range(0, balance.periods())
                        .forEach(t -> rising.set(balance.variable(Role.STOCK, t))));
        for (Limit limit : program.limits()) {
            if (limit.origin().role() != Role.BALANCE && limit.origin().role() != Role.AGE) {
                hold(limit.term(), limit.lower());
                hold(limit.beyondCount().times(-1), -limit.upper());
                Optional.ofNullable(limit.denominator()).ifPresent(below -> hold(below, 0));
            }
        }
        aims.forEach(this::hold);
        for (int d = program.derivations().size() - 1; d >= 0; d--) {
            holdArguments(program.derivations().get(d));
        }
        entries.forEach((variable, column) -> columns.put(variable, column.build()));
    }

    /** N / D is r + (N - r D) / D. Where N - r D is never negative, a smaller D does the ratio no harm. */
    private void hold(Aim aim) {
        Linear above = aim.expression().numerator().times(aim.sign());
        Linear below = aim.expression().denominator();
        if (below != null) {
            Linear rest = above.plus(-leastRate(above, below), below);
            if (least(rest) >= 0) {
                above = rest;
            } else {
                hold(below, Double.POSITIVE_INFINITY);
            }
            hold(below.times(-1), Double.POSITIVE_INFINITY);
        }
        hold(above, Double.POSITIVE_INFINITY);
    }

    private static double leastRate(Linear above, Linear below) {
        Sparse amounts = below.perUnit();
        return IntStream.range(0, amounts.size())
                .mapToDouble(e -> above.perUnit().get(amounts.index(e)) / amounts.value(e))
                .min()
                .orElse(0);
    }

    /** A largest term rises only with an argument that is above 0, and falls only with an argument. */
    private void holdArguments(Derivation derivation) {
        Sparse column = entries.getOrDefault(derivation.variable(), new Sparse.Builder())
                .build();
        for (Linear term : program.maxArguments(derivation)) {
            if (IntStream.range(0, column.size()).anyMatch(e -> column.value(e) < 0)) {
                hold(term.times(-1), 0);
            }
            if (IntStream.range(0, column.size()).anyMatch(e -> column.value(e) > 0)) {
                hold(term, Double.POSITIVE_INFINITY);
            }
        }
    }

    private void hold(Linear term, double level) {
        double least = least(term);
        if (level > least) {
            for (int e = 0; e < term.perUnit().size(); e++) {
                entries.computeIfAbsent(term.perUnit().index(e), variable -> new Sparse.Builder())
                        .add(shortfalls.size(), term.perUnit().value(e));
            }
            shortfalls.add(level - least);
        }
    }

    private double least(Linear term) {
        double least = term.constant();
        for (int e = 0; e < term.perUnit().size(); e++) {
            int j = term.perUnit().index(e);
            double amount = term.perUnit().value(e);
            double most = rising.get(j) ? program.variable(j).max() : upper.applyAsDouble(j);
            least += amount * (amount > 0 ? program.variable(j).min() : most);
        }
        for (int e = 0; e < term.perSetup().size(); e++) {
            least += Math.min(0, term.perSetup().value(e));
        }
        return least;
    }

    /**
     * Whether a move, which changes no set-up, does no harm as long as the variables that it lowers keep their floors.
     *
     * @param move by variable, its change
     * @param doubtful the variables that may also stay as they are
     * @param floors takes a variable and a floor that it must keep
     */
    boolean allow(Sparse move, IntPredicate doubtful, BiConsumer<Integer, Double> floors) {
        Sparse.Builder sum = new Sparse.Builder();
        for (int m = 0; m < move.size(); m++) {
            Sparse column = columns.getOrDefault(move.index(m), Sparse.EMPTY);
            for (int e = 0; e < column.size(); e++) {
                double change = move.value(m) * column.value(e);
                // Changes that cancel but for rounding do no harm.
                sum.add(
                        column.index(e),
                        change < 0 ? (1 - Noise.PROPAGATED_SUM) * change : doubtful.test(move.index(m)) ? 0 : change);
            }
        }
        Sparse changes = sum.build();
        boolean harmless = true;
        for (int m = 0; m < move.size(); m++) {
            int j = move.index(m);
            Sparse column = columns.getOrDefault(j, Sparse.EMPTY);
            for (int e = 0; e < column.size(); e++) {
                if (move.value(m) * column.value(e) < 0 && changes.get(column.index(e)) < 0) {
                    double floor = program.variable(j).min() + shortfalls.get(column.index(e)) / column.value(e);
                    if (move.value(m) < 0 && Double.isFinite(floor)) {
                        floors.accept(j, floor);
                    } else {
                        harmless = false;
                    }
                }
            }
        }
        return harmless;
    }
}
