package mixplan.problem.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Plan;

/** Works out the variables that follow from others. Whether the plan then keeps its limits is for the caller to ask. */
public final class Derived {
    private final Program program;
    private final double[] values;

    private Derived(Program program, double[] values) {
        this.program = program;
        this.values = values.clone();
    }

    /** The plan of these decisions. */
    public static Plan all(Program program, double[] values) {
        return new Derived(program, values).workOut(true);
    }

    /** For a solver's values, whose balances hold, but which may leave a largest term higher than it is. */
    public static Plan maxima(Program program, double[] values) {
        return new Derived(program, values).workOut(false);
    }

    private Plan workOut(boolean balances) {
        for (Derivation derivation : program.derivations()) {
            if (derivation.isLargest()) {
                takeLargest(derivation.variable(), program.maxArguments(derivation));
            } else if (derivation instanceof Derivation.OfTerm given) {
                values[given.variable()] = of(program, given, j -> values[j]);
            } else if (balances && derivation instanceof Derivation.Surplus surplus) {
                takeLargest(surplus.variable(), surplus.terms());
            } else if (balances && derivation instanceof Derivation.Balancing balancing) {
                balance(balancing);
            }
        }
        return new Plan(values);
    }

    /**
     * A jump allows for no more rounding than a spreadsheet does, so that both see a plan on the same side of an edge.
     */
    static double of(Program program, Derivation.OfTerm derivation, IntToDoubleFunction values) {
        Linear term = derivation.term();
        double value = term.constant();
        double size = Math.abs(value);
        for (int e = 0; e < term.perUnit().size(); e++) {
            double part = term.perUnit().value(e)
                    * values.applyAsDouble(term.perUnit().index(e));
            value += part;
            size += Math.abs(part);
        }
        double edge = Noise.SPREADSHEET_CANCELLED * size;
        if (derivation instanceof Derivation.Jump) {
            return derivation instanceof Derivation.Above ? (value > edge ? 1 : 0) : Math.ceil(value - edge);
        }
        double exact = Math.abs(value) <= program.noise(term, values) ? 0 : value;
        return derivation instanceof Derivation.Switched switched
                ? values.applyAsDouble(switched.binary()) * exact
                : exact;
    }

    private void takeLargest(int j, List<Linear> terms) {
        double largest = 0;
        for (Linear term : terms) {
            largest = Math.max(largest, cleaned(term));
        }
        values[j] = Math.min(largest, program.variable(j).max());
    }

    private void balance(Derivation.Balancing balancing) {
        int j = balancing.variable();
        Limit limit = program.limits().get(balancing.limit());
        int shortfall = balancing.shortfall();
        values[j] = 0;
        values[shortfall < 0 ? j : shortfall] = 0;
        double needed = -cleaned(limit.term()) / limit.term().perUnit().get(j);
        // A balance that may leave a remainder must not fall short.
        Variable variable = program.variable(j);
        values[j] = limit.upper() > 0 || shortfall >= 0
                ? Math.min(variable.max(), variable.roundedUp(needed))
                : nearest(variable, needed);
        if (shortfall >= 0) {
            values[shortfall] =
                    Math.max(0, cleaned(limit.term()) / -limit.term().perUnit().get(shortfall));
        }
    }

    /** The term's value, or 0 where that is only rounding. */
    private double cleaned(Linear term) {
        double value = term.perUnit().dot(values) + term.constant();
        for (int e = 0; e < term.perSetup().size(); e++) {
            value += values[term.perSetup().index(e)] > 0 ? term.perSetup().value(e) : 0;
        }
        return Math.abs(value) <= program.noise(term, j -> values[j]) ? 0 : value;
    }

    private static double nearest(Variable variable, double value) {
        double stepped = variable.step() > 0 ? variable.ofSteps(Math.rint(value / variable.step())) : value;
        return Math.max(variable.min(), Math.min(variable.max(), stepped));
    }
}
