package mixplan.plant.internal.feature;

import java.util.List;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.FirstAim;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;

/** The differences from what the last plan made. Those of the frozen periods, purchases apart, are the first aim of all. */
final class PreviousPlan implements Feature {
    @Override
    public void addVariables(ProgramBuilder program) {
        Cycle cycle = program.plant().cycle();
        program.addVariables(
                Role.CHANGE,
                (j, t) -> cycle.previous().containsKey(j)
                        ? List.of(new Variable(
                                program.origin(Role.CHANGE, j, t, List.of()),
                                false,
                                0,
                                Double.isNaN(cycle.was(j, t)) ? 0 : Double.POSITIVE_INFINITY,
                                List.of()))
                        : List.of());
    }

    @Override
    public void addLimits(ProgramBuilder program, int product, int period) {
        Cycle cycle = program.plant().cycle();
        double was = cycle.was(product, period);
        if (Double.isNaN(was)) {
            return;
        }
        int change = program.index(Role.CHANGE, product, period);
        Linear more = new Linear(Sparse.single(program.index(Role.MADE, product, period), 1), Sparse.EMPTY, -was);
        program.add(new Derivation.Largest(change, was > 0 ? List.of(more, more.times(-1)) : List.of(more)));
        if (period < cycle.frozen() && !program.isBought(product)) {
            program.addToAim(FirstAim.FROZEN, change);
        }
    }
}
