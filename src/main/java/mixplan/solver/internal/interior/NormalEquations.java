package mixplan.solver.internal.interior;

/** The system {@code A diag(weights) A'} of an interior-point step. */
interface NormalEquations {

    /** Sets the system up, once the columns have been chosen for new weights. */
    void prepare();

    /** Replaces the right side by the solution. */
    void solve(double[] side);
}
