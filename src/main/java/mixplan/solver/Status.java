package mixplan.solver;

/** How a solve ended. */
public enum Status {
    /** Proven within the tolerance that was asked for. */
    OPTIMAL,
    /** The time or the effort ran out first, with or without a plan. */
    STOPPED,
    INFEASIBLE,
    UNBOUNDED,
    /** The engine broke down, or gave an answer that did not stand checking. */
    FAILED
}
