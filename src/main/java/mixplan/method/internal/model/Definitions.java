package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Program;
import mixplan.solver.Grain;
import mixplan.solver.Model;
import mixplan.solver.Row;

/**
 * The rows for variables that one term gives: a running balance, a rounding, a test (by big M), and a term times a
 * yes-or-no variable (by McCormick's rows). One that nothing depends on is held at 0.
 */
final class Definitions {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Pressure pressure;
    private final ColumnMap columns;
    private final List<Derivation.OfTerm> used = new ArrayList<>();
    private final List<Integer> idle = new ArrayList<>();

    /** By variable, whether its value is whole in every plan. */
    private final boolean[] whole;

    private final int tied;

    Definitions(Program program, Pressure pressure, ColumnMap columns) {
        this.pressure = pressure;
        this.columns = columns;
        whole = new boolean[program.size()];
        for (int j = 0; j < whole.length; j++) {
            whole[j] = program.variable(j).whole();
        }
        for (Derivation derivation : program.derivations()) {
            int j = derivation.variable();
            if (derivation instanceof Derivation.OfTerm given) {
                if (pressure.raises(j) || pressure.lowers(j)) {
                    used.add(given);
                } else {
                    idle.add(j);
                }
            }
            List<Linear> terms = program.arguments(derivation);
            whole[j] |= !terms.isEmpty() && terms.stream().allMatch(this::isWhole);
        }
        tied = (int) used.stream()
                .filter(given -> given instanceof Derivation.Above || given instanceof Derivation.Switched)
                .count();
    }

    private boolean isWhole(Linear term) {
        Sparse amounts = term.perUnit();
        return term.constant() % 1 == 0
                && IntStream.range(0, amounts.size())
                        .allMatch(e -> whole[amounts.index(e)] && amounts.value(e) % 1 == 0);
    }

    /** How many need bounds on their terms. */
    int tied() {
        return tied;
    }

    /** The model without rows, with the idle variables at 0. */
    Model empty() {
        Model empty = columns.empty();
        Stream.of(empty.lower(), empty.upper()).forEach(this::clearIdle);
        return empty;
    }

    void clearIdle(double[] x) {
        idle.forEach(j -> columns.clear(j, x));
    }

    /** Those that need no bounds. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Derivation.OfTerm given : used) {
            Linear surplus = own(given).plus(-1, given.term());
            if (given instanceof Derivation.Equal) {
                rows.add(row("equal", given, surplus, 0, 0));
            } else if (given instanceof Derivation.RoundedUp rounded) {
                rows.add(row(
                        "rounded",
                        given,
                        surplus,
                        0,
                        pressure.raises(given.variable()) ? 1 - step(rounded).above() : 1));
            }
        }
        return rows;
    }

    /**
     * Adds the rows that need bounds, and gives the variable its own.
     *
     * @return false where a bound is lacking, and a row is left out
     */
    boolean tie(Derivation.OfTerm given, Ties ties) {
        int j = given.variable();
        if (!pressure.raises(j) && !pressure.lowers(j)) {
            return true;
        }
        if (given instanceof Derivation.Above above) {
            return tie(above, ties);
        }
        if (given instanceof Derivation.Switched switched) {
            return tie(switched, ties);
        }
        // Wide enough never to bind, so that the prices stay with the user's own limits.
        double most = ties.plainly(given.term());
        double least = -ties.plainly(given.term().times(-1));
        ties.bound(j, least - 1 - Noise.ROUGH * Math.abs(least), most + 1 + Noise.ROUGH * Math.abs(most));
        return true;
    }

    private boolean tie(Derivation.Above above, Ties ties) {
        Linear term = above.term();
        Step step = step(above);
        boolean bounded = true;
        if (pressure.lowers(above.variable())) {
            double room = Math.max(0, ties.most(term) - step.below());
            bounded = add(ties, room, () -> row("not above", above, term.plus(-room, own(above)), -NONE, step.below()));
        }
        if (pressure.raises(above.variable())) {
            double room = Math.max(0, step.above() + ties.most(term.times(-1)));
            bounded &=
                    add(ties, room, () -> row("above", above, term.plus(-room, own(above)), step.above() - room, NONE));
        }
        return bounded;
    }

    private boolean tie(Derivation.Switched switched, Ties ties) {
        double most = ties.most(switched.term());
        double least = -ties.most(switched.term().times(-1));
        Linear on = Linear.perUnit(Sparse.single(switched.binary(), 1));
        Linear own = own(switched);
        Linear surplus = own.plus(-1, switched.term());
        ties.bound(switched.variable(), Math.min(0, least), Math.max(0, most));
        add(ties, most, () -> row("off at most", switched, own.plus(-most, on), -NONE, 0));
        add(ties, least, () -> row("off at least", switched, own.plus(-least, on), 0, NONE));
        add(ties, least, () -> row("on at most", switched, surplus.plus(-least, on), -NONE, -least));
        add(ties, most, () -> row("on at least", switched, surplus.plus(-most, on), -most, NONE));
        return Double.isFinite(most - least);
    }

    /** The variables that decide on which side of an edge a plan lies, and which terms count. */
    IntStream switches() {
        return used.stream()
                .filter(given -> !(given instanceof Derivation.Equal))
                .mapToInt(
                        given -> given instanceof Derivation.Switched switched ? switched.binary() : given.variable());
    }

    /**
     * What the rows that need bounds come to, with the {@link #switches} as a plan has them. A test that keeps its
     * columns at 0 lowers their upper bounds instead, so that each has a price of its own, as under a set-up.
     */
    List<Row> decided(Plan plan, double[] lower, double[] upper) {
        List<Row> rows = new ArrayList<>();
        for (Derivation.OfTerm given : used) {
            int j = given.variable();
            if (given instanceof Derivation.Switched switched) {
                rows.add(row("decided", given, own(given).plus(-plan.quantity(switched.binary()), given.term()), 0, 0));
            } else if (given instanceof Derivation.Above above && plan.quantity(j) > 0 && pressure.raises(j)) {
                rows.add(row("decided", given, given.term(), step(above).above(), NONE));
            } else if (given instanceof Derivation.Above above && plan.quantity(j) == 0 && pressure.lowers(j)) {
                Row row = row("decided", given, given.term(), -NONE, step(above).below());
                if (keepsAtZero(row, lower)) {
                    IntStream.of(row.columns()).forEach(column -> upper[column] = 0);
                } else {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static boolean keepsAtZero(Row row, double[] lower) {
        return row.upper() == 0
                && IntStream.range(0, row.size()).allMatch(e -> row.values()[e] > 0 && lower[row.columns()[e]] == 0);
    }

    private static boolean add(Ties ties, double bound, Supplier<Row> row) {
        if (Double.isFinite(bound)) {
            ties.add(row.get());
        }
        return Double.isFinite(bound);
    }

    /** The values nearest to an edge that a term can take: at or below it, and above it. */
    private record Step(double below, double above) {}

    private Step step(Derivation.Jump jump) {
        Linear term = jump.pastEdge();
        Sparse amounts = term.perUnit();
        int[] variables = IntStream.range(0, amounts.size()).map(amounts::index).toArray();
        double[] values =
                IntStream.range(0, amounts.size()).mapToDouble(amounts::value).toArray();
        // Twelfths are no decimals, but they are whole multiples of the least of them.
        double unit = Arrays.stream(values).map(Math::abs).min().orElseThrow();
        double grain = Math.max(
                Grain.of(new Row("", variables, values, 0, 0, 0), whole),
                unit
                        * Grain.of(
                                new Row(
                                        "",
                                        variables,
                                        Arrays.stream(values)
                                                .map(value -> value / unit)
                                                .toArray(),
                                        0,
                                        0,
                                        0),
                                whole));
        if (grain == 0) {
            return new Step(0, jump.margin());
        }
        double steps = -term.constant() / grain;
        double below = Math.abs(steps - Math.rint(steps)) <= Noise.SUM * Math.abs(steps)
                ? 0
                : term.constant() + grain * Math.floor(steps);
        return new Step(below, below + grain);
    }

    private static Linear own(Derivation derivation) {
        return Linear.perUnit(Sparse.single(derivation.variable(), 1));
    }

    private Row row(String name, Derivation derivation, Linear term, double from, double to) {
        return columns.row(name + " " + derivation.variable(), term, from, to);
    }
}
