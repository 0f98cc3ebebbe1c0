package mixplan.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import org.jspecify.annotations.Nullable;

/** A model in OR-Tools' terms, with rows and objective scaled so that its absolute tolerances suit any money. */
final class Translation {
    /** The power of two that a row's largest coefficient is brought to; small ones then stay clear of the solvers' zero. */
    private static final int LARGEST_EXPONENT = 10;

    private final Model model;
    private final double objectiveScale;

    Translation(Model model) {
        this.model = model;
        objectiveScale = scale(Row.of("objective", model.objective(), 0, 0));
    }

    static double scale(Row row) {
        return Math.scalb(1.0, LARGEST_EXPONENT - Math.getExponent(row.largest()));
    }

    double objectiveScale() {
        return objectiveScale;
    }

    MPModelProto proto(boolean whole, double @Nullable [] hint) {
        MPModelProto.Builder proto =
                MPModelProto.newBuilder().setMaximize(true).setObjectiveOffset(objectiveScale * model.offset());
        for (int j = 0; j < model.width(); j++) {
            proto.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(model.lower()[j])
                    .setUpperBound(model.upper()[j])
                    .setIsInteger(whole && model.whole()[j])
                    .setObjectiveCoefficient(objectiveScale * model.objective()[j]));
            if (hint != null) {
                proto.getSolutionHintBuilder().addVarIndex(j).addVarValue(hint[j]);
            }
        }
        for (Row row : model.rows()) {
            double scale = scale(row);
            MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder()
                    .setLowerBound(scale * Math.min(row.lower(), row.upper()))
                    .setUpperBound(scale * row.upper());
            for (int e = 0; e < row.size(); e++) {
                constraint.addVarIndex(row.columns()[e]).addCoefficient(scale * row.values()[e]);
            }
            proto.addConstraint(constraint);
        }
        return proto.build();
    }

    Solution solution(MPSolutionResponse response) {
        boolean optimal = response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL;
        if (!optimal && response.getStatus() != MPSolverResponseStatus.MPSOLVER_FEASIBLE) {
            return Solution.none(
                    switch (response.getStatus()) {
                        case MPSOLVER_INFEASIBLE -> Status.INFEASIBLE;
                        case MPSOLVER_NOT_SOLVED -> Status.STOPPED;
                        default -> Status.FAILED;
                    });
        }
        double[] x = new double[model.width()];
        Arrays.setAll(x, response::getVariableValue);
        double bound = response.hasBestObjectiveBound()
                ? response.getBestObjectiveBound() / objectiveScale
                : Double.POSITIVE_INFINITY;
        return new Solution(optimal ? Status.OPTIMAL : Status.STOPPED, x, model.value(x), bound, null);
    }
}
