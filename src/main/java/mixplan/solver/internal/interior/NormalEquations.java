package mixplan.solver.internal.interior;

/** The system {@code A diag(weights) A'} of an interior-point step. */
interface NormalEquations {
    /** Up to this many rows, factoring the dense system is quicker than iterating on it. */
    int DENSE_ROWS = 700;

    static NormalEquations of(HeavyColumns columns) {
        return columns.diagonal().length <= DENSE_ROWS ? new Cholesky(columns) : new ConjugateGradients(columns);
    }

    /** Sets the system up, once the columns have been chosen for new weights. */
    void prepare();

    /** Replaces the right side by the solution. */
    void solve(double[] side);
}
