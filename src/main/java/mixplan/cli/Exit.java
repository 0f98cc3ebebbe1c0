package mixplan.cli;

import mixplan.problem.NoResult;

/** The exit statuses. */
final class Exit {
    static final int OK = 0;
    static final int FAILURE = 1;
    static final int WRONG_CALL = 2;
    static final int INVALID = 3;
    static final int NO_PLAN = 4;

    private Exit() {}

    static int of(NoResult.Reason reason) {
        return switch (reason) {
            case INVALID -> INVALID;
            case INFEASIBLE, UNBOUNDED, TIMEOUT -> NO_PLAN;
            case FAILED -> FAILURE;
        };
    }
}
