package mixplan.plant.internal.feature;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;

/** Several ways to make one product, among which the plan splits what is made. */
final class Routing implements Feature {

    @Override
    public void addVariables(ProgramBuilder program) {
        program.addVariables(Role.ROUTE, (j, t) -> {
            Variable made = program.variable(program.index(Role.MADE, j, t));
            Origin whole = made.origin();
            return program.materials().routes(j).stream()
                    .map(route -> new Origin(Role.ROUTE, whole.item(), whole.period(), route, Map.of()))
                    .map(origin -> Variable.of(origin, made.whole(), List.of()))
                    .toList();
        });
    }

    @Override
    public void addLimits(ProgramBuilder program, int product, int period) {
        int first = program.index(Role.ROUTE, product, period);
        if (first >= 0) {
            int last = first + program.materials().routes(product).size() - 1;
            Sparse.Builder split = new Sparse.Builder().add(program.index(Role.MADE, product, period), -1);
            IntStream.rangeClosed(first, last).forEach(route -> split.add(route, 1));
            Origin origin = program.origin(Role.BALANCE, product, period, List.of());
            int row = program.add(Limit.balance(origin, Linear.perUnit(split.build()), Sense.EXACTLY));
            program.add(new Derivation.Balancing(last, row, -1));
        }
    }
}
