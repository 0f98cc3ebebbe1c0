package mixplan.method.internal.model;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Variable;

/**
 * A best plan often lies on the edge of a test or a rounding, and a simplex may leave it a hair beyond, where a
 * spreadsheet would see the jump. This moves a continuous variable back by that hair.
 */
final class Edges {
    /** Moving one term back may push another over. */
    private static final int MOST_PASSES = 4;

    private static final int ROUND_DIGITS = 12;

    private final Program program;
    private final double[] values;
    private final Map<Integer, Derivation> derivations = new HashMap<>();

    private Edges(Program program, Plan plan) {
        this.program = program;
        values = plan.toArray();
        program.derivations().forEach(derivation -> derivations.put(derivation.variable(), derivation));
    }

    /** The plan of a solver's values. */
    static Plan plan(Program program, double[] solved) {
        Plan plan = Derived.maxima(program, solved);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Plan seen = plan;
            List<Linear> passed = program.derivations().stream()
                    .filter(Derivation.Jump.class::isInstance)
                    .map(derivation -> fromEdge((Derivation.Jump) derivation, seen))
                    .filter(term -> isJustPast(term, seen))
                    .toList();
            if (passed.isEmpty()) {
                break;
            }
            Edges edges = new Edges(program, plan);
            passed.forEach(term -> edges.move(term, -(term.perUnit().dot(edges.values) + term.constant()), seen));
            plan = Derived.maxima(program, edges.values);
        }
        return plan;
    }

    /**
     * Of round quantities, a last digit comes from the term's own figures, such as a third, and a spreadsheet lacks it.
     */
    private static boolean isJustPast(Linear term, Plan plan) {
        double share = term.at(plan) / term.magnitude(plan);
        return share > 0
                && share <= Noise.SIMPLEX
                && (share > Noise.SPREADSHEET_CANCELLED
                        || IntStream.range(0, term.perUnit().size())
                                .anyMatch(e -> BigDecimal.valueOf(plan.quantity(
                                                        term.perUnit().index(e)))
                                                .precision()
                                        > ROUND_DIGITS));
    }

    /** The term less its nearest edge. */
    private static Linear fromEdge(Derivation.Jump jump, Plan plan) {
        return jump instanceof Derivation.Above
                ? jump.term()
                : jump.term().plus(-1, Linear.constant(Math.rint(jump.term().at(plan))));
    }

    /** Changes the term through its weightiest variable that can move; false where none can. */
    private boolean move(Linear term, double by, Plan plan) {
        Sparse amounts = term.perUnit();
        List<Integer> entries = IntStream.range(0, amounts.size())
                .boxed()
                .sorted(Comparator.comparingDouble(e -> -Math.abs(amounts.value(e) * values[amounts.index(e)])))
                .toList();
        for (int e : entries) {
            if (move(amounts.index(e), by / amounts.value(e), plan)) {
                values[amounts.index(e)] += by / amounts.value(e);
                return true;
            }
        }
        return false;
    }

    private boolean move(int j, double by, Plan plan) {
        Variable variable = program.variable(j);
        Derivation derivation = derivations.get(j);
        if (!variable.isContinuous() || values[j] == 0 || !variable.allows(values[j] + by)) {
            return false;
        }
        if (derivation == null) {
            return true;
        }
        List<Linear> terms = derivation instanceof Derivation.OfTerm given
                ? List.of(given.term())
                : program.maxArguments(derivation);
        return terms.stream()
                .max(Comparator.comparingDouble(term -> term.at(plan)))
                .filter(term -> move(term, by, plan))
                .isPresent();
    }
}
