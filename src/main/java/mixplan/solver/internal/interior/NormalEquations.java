package mixplan.solver.internal.interior;

import mixplan.solver.internal.structure.Shape;

/** The system {@code A diag(weights) A'} of an interior-point step. */
interface NormalEquations {
    static NormalEquations of(HeavyColumns columns) {
        return columns.diagonal().length <= Shape.DENSE_ROWS ? new Cholesky(columns) : new ConjugateGradients(columns);
    }

    /** Sets the system up, once the columns have been chosen for new weights. */
    void prepare();

    /** Replaces the right side by the solution. */
    void solve(double[] side);
}
