package mixplan.report.internal;

import java.util.BitSet;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Sensitivity;
import mixplan.problem.Plan;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;

/** Where a criterion's best plan departs from the divisible optimum that its prices are taken from. */
public final class Departures {
    private final Program program;
    private final Sensitivity sensitivity;
    private final Plan plan;

    /** Binary factors are not divided but taken as decided, so their prices tell nothing. */
    private final BitSet factors = new BitSet();

    public Departures(Program program, Sensitivity sensitivity, Plan plan) {
        this.program = program;
        this.sensitivity = sensitivity;
        this.plan = plan;
        for (Derivation derivation : program.derivations()) {
            if (derivation instanceof Derivation.Switched switched) {
                factors.set(switched.binary());
            }
        }
    }

    public Plan plan() {
        return plan;
    }

    public boolean atVariable(int j) {
        return factors.get(j)
                || Math.abs(plan.quantity(j) - sensitivity.quantities()[j])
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
