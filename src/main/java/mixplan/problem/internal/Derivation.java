package mixplan.problem.internal;

import java.util.List;
import mixplan.problem.Linear;

/** How a variable that nobody decides follows from those that come before it. */
public sealed interface Derivation {
    int variable();

    /** Whether every plan must have it so. The others are left to a solver, and complete a plan that none has found. */
    default boolean isLargest() {
        return this instanceof Excess || this instanceof Largest;
    }

    /**
     * Whatever brings the term of a limit to 0, as stock does in a balance.
     *
     * @param shortfall the variable that takes what this one would need below its least value, as a backlog does; or -1
     */
    record Balancing(int variable, int limit, int shortfall) implements Derivation {}

    /** What cannot be kept: the largest of 0 and some terms, though a solver may decide on more. */
    record Surplus(int variable, List<Linear> terms) implements Derivation {}

    /** By how much the term of a limit passes its cap. */
    record Excess(int variable, int limit) implements Derivation {}

    /** The largest of 0 and some terms. */
    record Largest(int variable, List<Linear> terms) implements Derivation {}
}
