package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.solver.Model;
import mixplan.solver.Row;

/**
 * The rows for variables that are the largest of 0 and some terms: overtime, and what max, min and abs come to. Each is
 * held at or above its terms. That is exact where nothing gains from its being higher. Where something does, yes-or-no
 * columns choose the term that it equals, with bounds derived from the limits.
 */
final class Maxima {
    private final Program program;
    private final List<Derivation> all;
    private final List<Derivation> chosen = new ArrayList<>();

    Maxima(Program program, List<Aim> aims) {
        this.program = program;
        all = program.derivations().stream().filter(Derivation::isLargest).toList();
        if (all.isEmpty()) {
            return;
        }
        BitSet gains = new BitSet();
        aims.forEach(aim -> markGains(aim, gains));
        for (Limit limit : program.limits()) {
            mark(limit.term(), Double.isFinite(limit.lower()), Double.isFinite(limit.upper()), gains);
            Optional.ofNullable(limit.denominator()).ifPresent(below -> mark(below, true, true, gains));
        }
        for (int d = all.size() - 1; d >= 0; d--) {
            boolean exact = gains.get(all.get(d).variable());
            program.maxArguments(all.get(d)).forEach(term -> mark(term, exact, true, gains));
            if (exact) {
                chosen.add(0, all.get(d));
            }
        }
    }

    /** Marks the variables whose rise helps, where it helps that the term is high, or low. */
    private static void mark(Linear term, boolean high, boolean low, BitSet gains) {
        for (int e = 0; e < term.perUnit().size(); e++) {
            if (term.perUnit().value(e) > 0 ? high : low) {
                gains.set(term.perUnit().index(e));
            }
        }
    }

    /** A ratio N / D moves with a variable as {@code a D - b N} does, where a and b are its amounts in the two. */
    private void markGains(Aim aim, BitSet gains) {
        Linear above = aim.expression().numerator().times(aim.sign());
        Linear below = aim.expression().denominator();
        if (below == null) {
            mark(above, true, false, gains);
            return;
        }
        boolean positive = staysPositive(below);
        Map<Double, Boolean> harms = new HashMap<>();
        for (Derivation derivation : all) {
            double a = above.perUnit().get(derivation.variable());
            double b = below.perUnit().get(derivation.variable());
            // A plan whose denominator would be 0 but for a floating variable must not pass for one with a value.
            boolean harmless = b == 0
                    ? a <= 0
                    : positive
                            && b > 0
                            && harms.computeIfAbsent(a / b, share -> neverNegative(above.plus(-share, below)));
            if (!harmless) {
                gains.set(derivation.variable());
            }
        }
    }

    private boolean neverNegative(Linear term) {
        return term.constant() >= 0
                && Stream.of(term.perUnit(), term.perSetup())
                        .allMatch(amounts -> IntStream.range(0, amounts.size())
                                .allMatch(e -> amounts.value(e) > 0
                                        && program.variable(amounts.index(e)).min() >= 0));
    }

    private boolean staysPositive(Linear term) {
        return neverNegative(term)
                && (term.constant() > 0
                        || IntStream.range(0, term.perUnit().size())
                                .anyMatch(e -> program.variable(term.perUnit().index(e))
                                                .min()
                                        > 0));
    }

    /** How many yes-or-no columns the choices take. */
    int choices() {
        return chosen.stream()
                .mapToInt(derivation -> program.maxArguments(derivation).size())
                .sum();
    }

    /** All the terms, whose set-ups need columns. */
    Stream<Linear> terms() {
        return all.stream().flatMap(derivation -> program.maxArguments(derivation).stream());
    }

    /** The rows that hold each variable at or above its terms. For overtime, the resource's own row does. */
    List<Row> floors(ColumnMap columns) {
        List<Row> rows = new ArrayList<>();
        for (Derivation derivation : all) {
            if (derivation instanceof Derivation.Largest largest) {
                for (Linear term : largest.terms()) {
                    rows.add(columns.row(
                            "largest " + rows.size(), surplus(derivation, term), 0, Double.POSITIVE_INFINITY));
                }
            }
        }
        return rows;
    }

    /**
     * The model with the choices.
     *
     * @param most the most that a term can be in a model
     * @param unbounded takes the variables for which there is no such bound; their choices are left out
     */
    Model withChoices(Model loose, ColumnMap columns, ToDoubleBiFunction<Model, Linear> most, List<Integer> unbounded) {
        double[] upper = loose.upper().clone();
        List<Row> rows = new ArrayList<>();
        int first = columns.firstChoice();
        for (Derivation derivation : chosen) {
            int y = derivation.variable();
            Model known = loose.withBounds(loose.lower(), upper.clone());
            List<Linear> terms = program.maxArguments(derivation);
            double[] highs = terms.stream()
                    .mapToDouble(term -> most.applyAsDouble(known, term))
                    .toArray();
            upper[y] = Math.min(upper[y], Math.max(0, Arrays.stream(highs).max().orElseThrow()));
            double[] bigM = terms.stream()
                    .mapToDouble(term ->
                            Math.max(0, (terms.size() > 1 ? upper[y] : 0) + most.applyAsDouble(known, term.times(-1))))
                    .toArray();
            if (Double.isFinite(upper[y] + Arrays.stream(bigM).sum())) {
                rows.addAll(choice(derivation, first, upper[y], bigM, columns));
            } else {
                unbounded.add(y);
            }
            first += terms.size();
        }
        return loose.withBounds(loose.lower(), upper).plusRows(rows);
    }

    /** With no term chosen the variable is 0; it equals a chosen term, and passes another by its big M at most. */
    private List<Row> choice(Derivation derivation, int first, double most, double[] bigM, ColumnMap columns) {
        List<Linear> terms = program.maxArguments(derivation);
        List<Row> rows = new ArrayList<>();
        Row none = columns.row("none " + first, surplus(derivation, Linear.constant(0)), Double.NEGATIVE_INFINITY, 0);
        for (int c = 0; c < terms.size(); c++) {
            Row equal = columns.row(
                    "chosen " + (first + c), surplus(derivation, terms.get(c)), Double.NEGATIVE_INFINITY, bigM[c]);
            rows.add(bigM[c] > 0 ? equal.and(first + c, bigM[c]) : equal);
            none = most > 0 ? none.and(first + c, -most) : none;
        }
        rows.add(none);
        return rows;
    }

    private static Linear surplus(Derivation derivation, Linear term) {
        return Linear.perUnit(Sparse.single(derivation.variable(), 1)).plus(-1, term);
    }

    /** Fills in the choices that a plan makes. */
    void choose(Plan plan, ColumnMap columns, double[] x) {
        int first = columns.firstChoice();
        for (Derivation derivation : chosen) {
            List<Linear> terms = program.maxArguments(derivation);
            int largest = IntStream.range(0, terms.size())
                    .boxed()
                    .max(Comparator.comparingDouble(c -> terms.get(c).at(plan)))
                    .orElseThrow();
            x[first + largest] = plan.quantity(derivation.variable()) > 0 ? 1 : 0;
            first += terms.size();
        }
    }
}
