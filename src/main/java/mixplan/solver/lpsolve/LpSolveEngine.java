package mixplan.solver.lpsolve;

import lpsolve.LpSolve;
import lpsolve.LpSolveException;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Model;
import mixplan.solver.Simplex;
import mixplan.solver.Solution;
import mixplan.solver.Tolerance;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/** lp_solve 5.5, through its stock Java wrapper and the bridge in {@code native/}. */
public final class LpSolveEngine implements Engine {
    /** Whether the bridge can be loaded. */
    public static boolean isAvailable() {
        try {
            LpSolve.makeLp(0, 0).deleteLp();
            return true;
        } catch (LinkageError | LpSolveException e) {
            return false;
        }
    }

    @Override
    public String name() {
        return "lp_solve";
    }

    @Override
    public Simplex open(Model model, @Nullable Vertex start, boolean careful) {
        return new LpSolveSimplex(model, start, careful);
    }

    /** lp_solve's gap settings lose plans and it reports no bound, so the tolerance is not passed on. */
    @Override
    public Solution branch(Model model, double @Nullable [] start, Tolerance tolerance, Deadline deadline) {
        try (LpSolveSimplex simplex = new LpSolveSimplex(model, null, true)) {
            return simplex.branch(deadline);
        }
    }
}
