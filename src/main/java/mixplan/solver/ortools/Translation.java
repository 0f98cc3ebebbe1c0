package mixplan.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Scaling;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import org.jspecify.annotations.Nullable;

/** A model in OR-Tools' terms, with rows and objective scaled so that its absolute tolerances suit any money. */
final class Translation {
    private final Model model;
    private final boolean whole;
    private final Scaling scaling;

    /** @param whole whether whole columns are marked as such */
    Translation(Model model, boolean whole) {
        this.model = model;
        this.whole = whole;
        scaling = Scaling.of(model, whole);
    }

    Scaling scaling() {
        return scaling;
    }

    MPModelProto proto(double @Nullable [] hint) {
        double[] units = scaling.columns();
        MPModelProto.Builder proto =
                MPModelProto.newBuilder().setMaximize(true).setObjectiveOffset(scaling.objective() * model.offset());
        for (int j = 0; j < model.width(); j++) {
            proto.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(model.lower()[j] / units[j])
                    .setUpperBound(model.upper()[j] / units[j])
                    .setIsInteger(whole && model.whole()[j])
                    .setObjectiveCoefficient(scaling.objective() * model.objective()[j] * units[j]));
            if (hint != null) {
                proto.getSolutionHintBuilder().addVarIndex(j).addVarValue(hint[j] / units[j]);
            }
        }
        for (int i = 0; i < model.height(); i++) {
            Row row = model.row(i);
            double scale = scaling.rows()[i];
            MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder()
                    .setLowerBound(scale * Math.min(row.lower(), row.upper()))
                    .setUpperBound(scale * row.upper());
            for (int e = 0; e < row.size(); e++) {
                constraint
                        .addVarIndex(row.columns()[e])
                        .addCoefficient(scale * row.values()[e] * units[row.columns()[e]]);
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
        Arrays.setAll(x, j -> response.getVariableValue(j) * scaling.columns()[j]);
        double bound = response.hasBestObjectiveBound()
                ? response.getBestObjectiveBound() / scaling.objective()
                : Double.POSITIVE_INFINITY;
        return new Solution(optimal ? Status.OPTIMAL : Status.STOPPED, x, model.value(x), bound, null);
    }
}
