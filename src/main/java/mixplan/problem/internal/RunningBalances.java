package mixplan.problem.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;

/** The variables that only stand for a long term, as the rows of a running stock do. */
public record RunningBalances(List<Derivation.Equal> all) {
    public static RunningBalances among(Stream<Derivation> derivations) {
        return new RunningBalances(derivations
                .filter(Derivation.Equal.class::isInstance)
                .map(Derivation.Equal.class::cast)
                .toList());
    }

    /** The term without them. It takes as long as they all are. */
    public Linear writtenOut(Linear term) {
        Sparse given = term.perUnit();
        if (all.isEmpty() || given.size() == 0) {
            return term;
        }
        double[] amounts = new double
                [1
                        + Math.max(
                                given.index(given.size() - 1),
                                all.get(all.size() - 1).variable())];
        IntStream.range(0, given.size()).forEach(e -> amounts[given.index(e)] = given.value(e));
        double constant = term.constant();
        for (int b = all.size() - 1; b >= 0; b--) {
            Derivation.Equal balance = all.get(b);
            Sparse parts = balance.term().perUnit();
            for (int e = 0; e < parts.size(); e++) {
                amounts[parts.index(e)] += amounts[balance.variable()] * parts.value(e);
            }
            constant += amounts[balance.variable()] * balance.term().constant();
            amounts[balance.variable()] = 0;
        }
        return new Linear(Sparse.of(amounts), term.perSetup(), constant);
    }

    /** Gives the least that a term can be, by the bounds of the variables behind it. */
    public ToDoubleFunction<Linear> least(List<Variable> variables) {
        double[] lowest = variables.stream().mapToDouble(Variable::min).toArray();
        double[] highest = variables.stream().mapToDouble(Variable::max).toArray();
        ToDoubleFunction<Linear> least = term -> term.constant()
                + IntStream.range(0, term.perUnit().size())
                        .mapToDouble(e -> term.perUnit().value(e)
                                * (term.perUnit().value(e) > 0 ? lowest : highest)
                                        [term.perUnit().index(e)])
                        .sum();
        for (Derivation.Equal balance : all) {
            lowest[balance.variable()] = least.applyAsDouble(balance.term());
            highest[balance.variable()] = -least.applyAsDouble(balance.term().times(-1));
        }
        return least;
    }
}
