package mixplan.report.internal;

import mixplan.arithmetic.internal.Noise;
import mixplan.method.Sensitivity;
import mixplan.problem.Plan;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;

/** Where a criterion's best plan departs from the divisible optimum that its prices are taken from. */
public record Departures(Program program, Sensitivity sensitivity, Plan plan) {
    public boolean atVariable(int j) {
        return Math.abs(plan.quantity(j) - sensitivity.quantities()[j])
                > Noise.ROUGH * Math.max(1, Math.abs(plan.quantity(j)));
    }

    /** Whether the limit binds there, while the sheet of a Solver model's limits shows that the plan leaves it room. */
    public boolean atLimit(int i) {
        int resources = sensitivity.resources().size();
        Sensitivity.Limit priced = i < resources
                ? sensitivity.resources().get(i)
                : sensitivity.rules().get(i - resources);
        if (!program.isOfCells() || !priced.binds()) {
            return false;
        }
        Limit limit = program.limits().get(i);
        double value = limit.term().at(plan);
        return Math.min(limit.upper() - value, value - limit.lower())
                > Noise.BETWEEN_SOLVES * limit.term().magnitude(plan);
    }
}
