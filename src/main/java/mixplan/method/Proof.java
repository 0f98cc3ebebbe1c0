package mixplan.method;

/**
 * What is proven about a plan's distance from the optimum of whatever it optimises.
 *
 * @param gap a share of the criterion's value, or for a least worst deviation a difference in deviation; infinite
 *     where no bound is known
 */
public record Proof(Kind kind, double gap) {
    /** A plain blend optimises nothing over the plans. */
    public static final Proof BLEND = new Proof(Kind.BLEND, 0);

    /** How the search for a plan ended. */
    public enum Kind {
        /** The gap is within the Gap setting. */
        OPTIMAL,
        /** The time ran out, or the search stalled, before the gap was within the setting. */
        STOPPED,
        /** The solver failed on the way; the plan is feasible and the gap is true. */
        SOLVER_FAILED,
        /** A blend of best plans, rounded or repaired, which makes no claim to be optimal. */
        BLEND,
        /** The search kept within a largest lot that was assumed. The plan is feasible, and its gap is not known. */
        ASSUMED
    }
}
