package mixplan.solver.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Scaling;
import mixplan.solver.Simplex;
import mixplan.solver.Status;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * One relaxation inside GLOP. CLP is not used: it counts the whole process's processor time against its limit, and two
 * solves that overlap leave Ctrl+C ignored.
 */
final class OrToolsSimplex implements Simplex {
    private static final String GLOP_SETTINGS = "primal_feasibility_tolerance:" + Noise.WITHIN_SIMPLEX
            + " dual_feasibility_tolerance:" + Noise.WITHIN_SIMPLEX + " change_status_to_imprecise:false";

    private final Model model;
    private final Scaling scaling;
    private @Nullable MPSolver solver;
    private MPVariable[] variables = new MPVariable[0];
    private MPConstraint[] constraints = new MPConstraint[0];
    private double[] lower;
    private double[] upper;

    /** @param loaded whether the native code is there; without it every solve fails */
    OrToolsSimplex(Model model, boolean careful, boolean loaded) {
        this.model = model;
        Translation translation = new Translation(model, false);
        scaling = translation.scaling();
        lower = model.lower();
        upper = model.upper();
        if (loaded) {
            solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
            solver.loadModelFromProto(translation.proto(null));
            solver.setSolverSpecificParametersAsString(
                    GLOP_SETTINGS + " use_preprocessing:" + careful + " use_dual_simplex:" + !careful
                            + " max_number_of_iterations:" + (2000 + 20L * (model.width() + model.height())));
            variables = solver.variables();
            constraints = solver.constraints();
        }
    }

    @Override
    public Vertex solve(double[] newLower, double[] newUpper, Deadline deadline) {
        if (solver == null || variables.length != model.width()) {
            return Vertex.none(Status.FAILED);
        }
        for (int j = 0; j < variables.length; j++) {
            if (newLower[j] != lower[j] || newUpper[j] != upper[j]) {
                variables[j].setBounds(newLower[j] / scaling.columns()[j], newUpper[j] / scaling.columns()[j]);
            }
        }
        lower = newLower;
        upper = newUpper;
        // A simplex that cycles is stopped long before the job's time is gone.
        solver.setTimeLimit(1 + (long) Math.min(1000 * deadline.secondsLeft(), 2000 + model.nonZeros()));
        return switch (solver.solve()) {
            case OPTIMAL -> vertex();
            case INFEASIBLE -> Vertex.none(Status.INFEASIBLE);
            case UNBOUNDED -> Vertex.none(Status.UNBOUNDED);
            default -> Vertex.none(deadline.passed() ? Status.STOPPED : Status.FAILED);
        };
    }

    private Vertex vertex() {
        double[] values = new double[variables.length];
        double[] prices = new double[constraints.length];
        boolean[] basic = new boolean[values.length + prices.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = variables[j].solutionValue() * scaling.columns()[j];
            basic[j] = variables[j].basisStatus() == MPSolver.BasisStatus.BASIC;
        }
        for (int i = 0; i < prices.length; i++) {
            prices[i] = constraints[i].dualValue() * scaling.rows()[i] / scaling.objective();
            basic[values.length + i] = constraints[i].basisStatus() == MPSolver.BasisStatus.BASIC;
        }
        return new Vertex(Status.OPTIMAL, values, prices, basic);
    }

    @Override
    public void close() {
        if (solver != null) {
            solver.delete();
            solver = null;
        }
    }
}
