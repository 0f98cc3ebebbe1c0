package mixplan.method.internal.effort;

/** How badly a task's answer is needed. */
public enum Need {
    /** Part of one short try, for what could gain little. */
    GLANCE,
    /** One short try. */
    LIGHT,
    /** The effort of the current round; a gap that is left calls for another round. */
    ROUND,
    /** The same with no quick try before it, for a tie of a step that such a try did not prove. */
    ROUND_AT_ONCE,
    /** As {@link #ROUND}, and as long as it takes to find a plan or prove that there is none. */
    PLAN,
    /** As long as it takes to prove the exact optimum, whatever the Gap. */
    EXACT;

    boolean isOneTry() {
        return this == GLANCE || this == LIGHT;
    }
}
