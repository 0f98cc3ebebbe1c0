package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Program;
import mixplan.solver.Row;

/**
 * The rows for variables that are the largest of 0 and some terms: overtime, and what max, min and abs come to. Each is
 * held at or above its terms. That is exact where nothing gains from its being higher. Where something does, yes-or-no
 * columns choose the term that it equals, with bounds derived from the limits.
 */
final class Maxima {
    private final Program program;
    private final List<Derivation> all;
    private final List<Derivation> chosen;

    /** By variable that needs a choice, how many yes-or-no columns come before its own. */
    private final Map<Integer, Integer> offsets = new HashMap<>();

    private int choices;

    Maxima(Program program, Pressure pressure) {
        this.program = program;
        all = program.derivations().stream().filter(Derivation::isLargest).toList();
        chosen = all.stream()
                .filter(derivation -> pressure.raises(derivation.variable()))
                .toList();
        for (Derivation derivation : chosen) {
            offsets.put(derivation.variable(), choices);
            choices += program.maxArguments(derivation).size();
        }
    }

    /** How many yes-or-no columns the choices take. */
    int choices() {
        return choices;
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
     * Adds the choice among a variable's terms, where it needs one.
     *
     * @return false where a term has no bound, and the choice is left out
     */
    boolean tie(Derivation derivation, Ties ties, ColumnMap columns) {
        Integer offset = offsets.get(derivation.variable());
        if (offset == null) {
            return true;
        }
        int y = derivation.variable();
        List<Linear> terms = program.maxArguments(derivation);
        double most =
                Math.min(ties.upper(y), terms.stream().mapToDouble(ties::most).reduce(0, Math::max));
        double[] bigM = terms.stream()
                .mapToDouble(term -> Math.max(0, (terms.size() > 1 ? most : 0) + ties.most(term.times(-1))))
                .toArray();
        ties.bound(y, 0, most);
        boolean bounded = Double.isFinite(most + Arrays.stream(bigM).sum());
        if (bounded) {
            choice(derivation, columns.firstChoice() + offset, most, bigM, columns)
                    .forEach(ties::add);
        }
        return bounded;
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
        for (Derivation derivation : chosen) {
            int first = columns.firstChoice() + Objects.requireNonNull(offsets.get(derivation.variable()));
            x[first + largest(derivation, plan)] = plan.quantity(derivation.variable()) > 0 ? 1 : 0;
        }
    }

    /** The rows that hold each variable to the term that a plan has chosen, or to 0. */
    List<Row> decided(Plan plan, ColumnMap columns) {
        return chosen.stream()
                .map(derivation -> columns.row(
                        "decided " + derivation.variable(),
                        surplus(
                                derivation,
                                plan.quantity(derivation.variable()) > 0
                                        ? program.maxArguments(derivation).get(largest(derivation, plan))
                                        : Linear.constant(0)),
                        Double.NEGATIVE_INFINITY,
                        0))
                .toList();
    }

    private int largest(Derivation derivation, Plan plan) {
        List<Linear> terms = program.maxArguments(derivation);
        return IntStream.range(0, terms.size())
                .boxed()
                .max(Comparator.comparingDouble(c -> terms.get(c).at(plan)))
                .orElseThrow();
    }
}
