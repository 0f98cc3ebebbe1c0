package mixplan.cellmodel.internal.calc.value;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;

/** Multiplies two terms where one is a sum of yes-or-no variables: each of these then switches the other on or off. */
final class Products {
    /** Up to this length, a sum of yes-or-no variables is multiplied out, since many of the pairs come to less. */
    private static final int MULTIPLIED_OUT = 32;

    private final Algebra algebra;
    private final Helpers helpers;

    Products(Algebra algebra) {
        this.algebra = algebra;
        helpers = algebra.helpers();
    }

    /** Empty where neither term is such a sum. */
    Optional<Object> of(Symbolic left, Symbolic right) {
        boolean shorter = algebra.linear(left).perUnit().size()
                <= algebra.linear(right).perUnit().size();
        Symbolic first = shorter ? left : right;
        Symbolic second = shorter ? right : left;
        return isOfBinaries(first)
                ? Optional.of(expanded(first, binary -> switched(binary, second)))
                : isOfBinaries(second)
                        ? Optional.of(expanded(second, binary -> switched(binary, first)))
                        : Optional.empty();
    }

    private boolean isOfBinaries(Symbolic term) {
        Sparse amounts = algebra.linear(term).perUnit();
        return IntStream.range(0, amounts.size()).allMatch(e -> helpers.isBinary(amounts.index(e)));
    }

    /**
     * The sum with each variable replaced by its product, and the constant by the product of -1, which stands for 1.
     */
    private Object expanded(Symbolic sum, IntFunction<Object> product) {
        Linear linear = algebra.linear(sum);
        Algebra.Total total = algebra.total().add(linear.constant(), product.apply(-1));
        for (int e = 0; e < linear.perUnit().size(); e++) {
            total.add(linear.perUnit().value(e), product.apply(linear.perUnit().index(e)));
        }
        return total.value();
    }

    private Object switched(int binary, Symbolic term) {
        if (binary < 0) {
            return term;
        }
        Linear linear = algebra.linear(term);
        if (linear.perUnit().size() <= MULTIPLIED_OUT && isOfBinaries(term)) {
            return expanded(term, other -> other < 0 ? algebra.variable(binary) : both(binary, other));
        }
        return helper(binary, linear);
    }

    /** Of two tests of one term, as in a table of discounts, one may imply the other or rule it out. */
    private Object both(int one, int other) {
        if (one == other) {
            return algebra.variable(one);
        }
        if (helpers.derivation(one) instanceof Derivation.Above a
                && helpers.derivation(other) instanceof Derivation.Above b) {
            if (a.term().perUnit().equals(b.term().perUnit())) {
                return algebra.variable(a.term().constant() < b.term().constant() ? one : other);
            }
            Linear sum = a.term().plus(1, b.term());
            if (sum.isConstant() && sum.constant() <= 0) {
                return 0.0;
            }
        }
        return helper(Math.min(one, other), Linear.perUnit(Sparse.single(Math.max(one, other), 1)));
    }

    /** A term that is never positive is turned round, as a solver needs two columns for a negative variable. */
    private Object helper(int binary, Linear term) {
        Nature nature = helpers.nature(term);
        if (nature.highest() <= 0 && nature.lowest() < 0) {
            return algebra.times(-1.0, helper(binary, term.times(-1)));
        }
        return algebra.helper(
                j -> new Derivation.Switched(j, binary, term),
                new Nature(nature.whole(), Math.min(0, nature.lowest()), Math.max(0, nature.highest())),
                Double.NaN);
    }
}
