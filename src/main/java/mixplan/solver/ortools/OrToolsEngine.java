package mixplan.solver.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import mixplan.arithmetic.internal.Noise;
import mixplan.os.internal.OperatingSystem;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Model;
import mixplan.solver.Simplex;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/** OR-Tools: GLOP for relaxations and SCIP for whole values. Its native code is loaded on first use. */
public final class OrToolsEngine implements Engine {
    private static @Nullable Boolean loaded;

    /** Loads the native code, once; false where that cannot be done. */
    public static synchronized boolean isAvailable() {
        if (loaded == null) {
            try {
                loaded = OperatingSystem.CURRENT.prepareEngines();
                if (loaded) {
                    Loader.loadNativeLibraries();
                    MPSolver.infinity();
                }
            } catch (LinkageError | RuntimeException e) {
                loaded = false;
            }
        }
        return loaded;
    }

    @Override
    public String name() {
        return "or-tools";
    }

    @Override
    public boolean loads() {
        return isAvailable();
    }

    @Override
    public Simplex open(Model model, @Nullable Vertex start, boolean careful) {
        return new OrToolsSimplex(model, careful, isAvailable());
    }

    @Override
    public Solution branch(Model model, double @Nullable [] start, Tolerance tolerance, Deadline deadline) {
        if (!isAvailable()) {
            return Solution.none(Status.FAILED);
        }
        Translation translation = new Translation(model, true);
        MPModelProto proto = translation.proto(start);
        double margin = start == null
                ? tolerance.absolute()
                : Math.max(tolerance.absolute(), tolerance.enough() - model.value(start));
        String settings = "limits/gap = " + tolerance.relative() + "\nlimits/absgap = "
                + margin * translation.scaling().objective()
                + "\nnumerics/feastol = " + Noise.SCIP_FEASIBILITY + "\nmisc/catchctrlc = FALSE\n";
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(proto)
                .setSolverType(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
                .setSolverSpecificParameters(settings)
                .setSolverTimeLimitSeconds(Math.max(1e-3, deadline.secondsLeft()))
                .build());
        return translation.solution(response);
    }

    /** CBC with its plain settings, for the benchmark's baseline. */
    public static Solution branchByCbc(Model model, double gap, Deadline deadline) {
        if (!isAvailable()) {
            return Solution.none(Status.FAILED);
        }
        Translation translation = new Translation(model, true);
        MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.CBC_MIXED_INTEGER_PROGRAMMING);
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            solver.loadModelFromProto(translation.proto(null));
            solver.setTimeLimit(Math.max(1, (long) (1000 * deadline.secondsLeft())));
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
            solver.solve(parameters);
            return translation.solution(solver.createSolutionResponseProto());
        } finally {
            parameters.delete();
            solver.delete();
        }
    }
}
