package mixplan.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;

/** Writes previous, max, min and abs as linear terms and further variables, each the largest of 0 and some terms. */
final class Extremes implements Terms.Expander {
    private final Scope scope;
    private final Map<Formula, List<Terms>> arguments = new HashMap<>();
    private final Map<Key, Linear> expanded = new HashMap<>();
    private final List<List<Linear>> variables = new ArrayList<>();

    private record Key(Formula.Extreme extreme, int period) {}

    Extremes(Scope scope) {
        this.scope = scope;
    }

    /** The terms of each further variable so far. */
    List<List<Linear>> variables() {
        return variables;
    }

    /** The extreme of these arguments, which is a number where they all are. */
    Terms reduce(Formula.Extreme extreme, List<Terms> terms) {
        if (terms.stream().allMatch(Terms::isConstant)) {
            int sign = extreme.kind() == Formula.Extreme.Kind.MIN ? -1 : 1;
            double largest = terms.stream()
                    .mapToDouble(term -> sign * term.constant())
                    .max()
                    .orElseThrow();
            return Terms.of(extreme.kind() == Formula.Extreme.Kind.ABS ? Math.abs(largest) : sign * largest);
        }
        arguments.putIfAbsent(extreme, terms);
        return Terms.of(extreme);
    }

    /** @param terms those of the formula, and those of its value in the first period */
    Terms reduce(Formula.Previous previous, List<Terms> terms) {
        arguments.putIfAbsent(previous, terms);
        return Terms.of(previous);
    }

    @Override
    public Linear expand(Formula part, int period) {
        if (part instanceof Formula.Summed sum) {
            return scope.linear(sum, period);
        }
        if (part instanceof Formula.Extreme extreme && (period >= 0 || scope.periods() == 0 || part.isOfWholePlan())) {
            return once(new Key(extreme, period));
        }
        if (period < 0) {
            return Linear.sum(IntStream.range(0, scope.periods())
                    .mapToObj(t -> expand(part, t))
                    .toList());
        }
        return requireNonNull(arguments.get(part)).get(period == 0 ? 1 : 0).expand(this, period - 1);
    }

    private Linear once(Key key) {
        Linear known = expanded.get(key);
        if (known == null) {
            List<Linear> terms = requireNonNull(arguments.get(key.extreme())).stream()
                    .map(term -> term.expand(this, key.period()))
                    .toList();
            known = switch (key.extreme().kind()) {
                case MAX -> largest(terms);
                case MIN ->
                    largest(terms.stream().map(term -> term.times(-1)).toList()).times(-1);
                case ABS ->
                    largest(List.of(
                            Linear.constant(0), terms.get(0), terms.get(0).times(-1)));
            };
            expanded.put(key, known);
        }
        return known;
    }

    /**
     * A base, plus the most by which a term passes it. The base is a number where one is known to be no larger than the
     * result; a term as the base would appear with both signs, and hide that an extreme within it is convex.
     */
    private Linear largest(List<Linear> terms) {
        Linear base = terms.stream()
                .filter(Extremes::neverFalls)
                .map(term -> Linear.constant(term.constant()))
                .max(Comparator.comparingDouble(Linear::constant))
                .orElse(terms.get(0));
        List<Linear> excesses = terms.stream()
                .map(term -> term.plus(-1, base))
                .filter(excess -> !excess.isConstant() || excess.constant() > 0)
                .distinct()
                .toList();
        if (excesses.isEmpty()) {
            return base;
        }
        variables.add(excesses);
        return base.plus(1, Linear.perUnit(Sparse.single(scope.variables() + variables.size() - 1, 1)));
    }

    private static boolean neverFalls(Linear term) {
        return Stream.of(term.perUnit(), term.perSetup())
                .allMatch(amounts -> IntStream.range(0, amounts.size()).allMatch(e -> amounts.value(e) > 0));
    }
}
