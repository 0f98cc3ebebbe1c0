package mixplan.method.internal.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;

/**
 * Which way a solver would gain from moving each derived variable. A row that ties one to its terms is needed only on
 * that side; on the other, working the variable out anew can only improve a plan.
 */
final class Pressure {
    private final Program program;
    private final BitSet rising = new BitSet();
    private final BitSet falling = new BitSet();

    Pressure(Program program, List<Aim> aims) {
        this.program = program;
        List<Derivation> all = program.derivations().stream()
                .filter(derivation -> derivation.isLargest() || derivation instanceof Derivation.OfTerm)
                .toList();
        if (all.isEmpty()) {
            return;
        }
        aims.forEach(aim -> mark(aim, all));
        for (Limit limit : program.limits()) {
            mark(limit.term(), Double.isFinite(limit.lower()), Double.isFinite(limit.upper()));
            Optional.ofNullable(limit.denominator()).ifPresent(below -> mark(below, true, true));
        }
        for (int d = all.size() - 1; d >= 0; d--) {
            passOn(all.get(d));
        }
    }

    boolean raises(int variable) {
        return rising.get(variable);
    }

    boolean lowers(int variable) {
        return falling.get(variable);
    }

    private void passOn(Derivation derivation) {
        boolean high = raises(derivation.variable());
        boolean low = lowers(derivation.variable()) || derivation.isLargest();
        if (derivation instanceof Derivation.Switched switched) {
            mark(switched.term(), high, low);
            Linear binary = Linear.perUnit(Sparse.single(switched.binary(), 1));
            if (!neverNegative(switched.term().times(-1))) {
                mark(binary, high, low);
            }
            if (!neverNegative(switched.term())) {
                mark(binary, low, high);
            }
        } else {
            program.arguments(derivation).forEach(term -> mark(term, high, low));
        }
    }

    /** For a term of which it helps that it is high, or low. */
    private void mark(Linear term, boolean high, boolean low) {
        for (int e = 0; e < term.perUnit().size(); e++) {
            boolean along = term.perUnit().value(e) > 0;
            if (along ? high : low) {
                rising.set(term.perUnit().index(e));
            }
            if (along ? low : high) {
                falling.set(term.perUnit().index(e));
            }
        }
    }

    /** A ratio N / D moves with a variable as {@code a D - b N} does, where a and b are its amounts in the two. */
    private void mark(Aim aim, List<Derivation> all) {
        Linear above = aim.expression().numerator().times(aim.sign());
        Linear below = aim.expression().denominator();
        if (below == null) {
            mark(above, true, false);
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
                rising.set(derivation.variable());
            }
            if (a < 0 || b != 0) {
                falling.set(derivation.variable());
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
}
