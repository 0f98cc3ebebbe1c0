package mixplan.problem.internal;

import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;

/**
 * How a variable that nobody decides follows from those that come before it. A {@link Balancing} and a {@link Surplus}
 * are left to a solver, and complete a plan that none has found; every plan must have the others so. */
public sealed interface Derivation {
    int variable();

    /** Whether it is the largest of 0 and some terms in every plan. */
    default boolean isLargest() {
        return this instanceof Excess || this instanceof Largest;
    }

    /**
     * Whatever brings the term of a limit to 0, as stock does in a balance.
     *
     * @param shortfall the variable that takes up the rest where this one cannot be so low, as a backlog or a leftover does; or -1
     */
    record Balancing(int variable, int limit, int shortfall) implements Derivation {}

    /** What cannot be kept: the largest of 0 and some terms, though a solver may decide on more. */
    record Surplus(int variable, List<Linear> terms) implements Derivation {}

    /** By how much the term of a limit passes its cap. */
    record Excess(int variable, int limit) implements Derivation {}

    /** The largest of 0 and some terms. */
    record Largest(int variable, List<Linear> terms) implements Derivation {}

    /** A variable that is fully given by one term, in every plan. */
    sealed interface OfTerm extends Derivation {
        Linear term();
    }

    /** The term itself, so that it is written out only once. */
    record Equal(int variable, Linear term) implements OfTerm {}

    /** The term where a yes-or-no variable is 1, else 0. */
    record Switched(int variable, int binary, Linear term) implements OfTerm {}

    /** A whole variable that jumps where its term passes an edge. */
    sealed interface Jump extends OfTerm {
        /** What is above 0 once the variable has jumped. */
        Linear pastEdge();

        /** No continuous value is the least above 0, so {@link #pastEdge} is taken to be at least this. */
        default double margin() {
            Sparse amounts = term().perUnit();
            double least = IntStream.range(0, amounts.size())
                    .mapToDouble(e -> Math.abs(amounts.value(e)))
                    .reduce(1, Math::min);
            return Math.max(Noise.TRACE * least, Noise.BETWEEN_SOLVES * Math.abs(term().constant()));
        }
    }

    /** 1 where the term is above 0, else 0. */
    record Above(int variable, Linear term) implements Jump {
        @Override
        public Linear pastEdge() {
            return term;
        }
    }

    /** The least whole number that is not below the term. */
    record RoundedUp(int variable, Linear term) implements Jump {
        @Override
        public Linear pastEdge() {
            return term.plus(1, new Linear(Sparse.single(variable, -1), Sparse.EMPTY, 1));
        }
    }
}
