package mixplan.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Reducer.Fraction;
import mixplan.problem.Expression;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** The formulas of one workbook. Each criterion is reduced once, however many others refer to it. */
public final class Formulas {
    private final Scope scope;
    private final Resolver resolver;
    private final Extremes extremes;
    private final List<String> texts;
    private final Map<Integer, Fraction> fractions = new HashMap<>();
    private final Map<Integer, Compiled> compiled = new HashMap<>();
    private final Map<Integer, FormulaException> failed = new HashMap<>();

    /** The criteria being reduced, each waiting for the next. */
    private final List<Integer> waiting = new ArrayList<>();

    /** @param texts each criterion's formula; empty where the caller has already found fault with its cell */
    public Formulas(Scope scope, List<String> texts) {
        this.scope = scope;
        this.texts = List.copyOf(texts);
        resolver = new Resolver(scope);
        extremes = new Extremes(scope);
    }

    public Compiled criterion(int index) throws FormulaException {
        Compiled known = compiled.get(index);
        if (known != null) {
            return known;
        }
        FormulaException failure = texts.get(index).isEmpty() ? new FormulaException(List.of()) : failed.get(index);
        if (failure != null) {
            throw failure;
        }
        waiting.add(index);
        try {
            Syntax syntax = new Parser(texts.get(index), resolver, index, this::agree).formula();
            Fraction fraction = reducer(syntax, false).reduce(syntax.left());
            Compiled result = compile(syntax, fraction, -1, -1);
            fractions.put(index, fraction);
            compiled.put(index, result);
            return result;
        } catch (FormulaException e) {
            failed.put(index, e);
            throw e;
        } finally {
            waiting.remove(waiting.size() - 1);
        }
    }

    /** A single comparison, over the whole plan. */
    public Compiled condition(String text) throws FormulaException {
        List<Compiled> conditions = conditions(text, -1);
        if (conditions.size() > 1) {
            throw new FormulaException(Text.of("formula.oneComparison"));
        }
        return conditions.get(0);
    }

    /**
     * One condition, or the two of {@code 20 <= A <= 50}. A criterion that they name has its value over all periods.
     *
     * @param period -1 for all together
     */
    public List<Compiled> conditions(String text, int period) throws FormulaException {
        return conditions(text, period, period);
    }

    /** The same for the sum over a run of periods. */
    public List<Compiled> conditions(String text, int first, int last) throws FormulaException {
        List<Compiled> conditions = new ArrayList<>();
        for (Syntax syntax : new Parser(text, resolver, -1, this::agree).conditions()) {
            if (syntax.references().isEmpty()) {
                throw new FormulaException(
                        syntax.codes().isEmpty()
                                ? Text.of("formula.noNames")
                                : Text.of("formula.code", syntax.codes().get(0)));
            }
            conditions.add(compile(syntax, reducer(syntax, first >= 0).difference(), first, last));
        }
        return conditions;
    }

    /** Whether a condition names criteria or closing stock and nothing else of the plan, so that it is the same in every period. */
    public boolean isOfCriteriaAlone(String text) {
        try {
            return new Parser(text, resolver, -1, this::agree)
                    .conditions().stream()
                            .flatMap(syntax -> Stream.of(syntax.left(), syntax.right()))
                            .flatMap(Formula::parts)
                            .map(Formula::asSummed)
                            .allMatch(sum -> sum == null || sum.isOfWholePlan());
        } catch (FormulaException reportedWhenItIsCompiled) {
            return false;
        }
    }

    /** The variables that the formulas compiled so far add to the scope's: each is the largest of 0 and its terms. */
    public List<List<Linear>> extremes() {
        return Collections.unmodifiableList(extremes.variables());
    }

    /** Reduces the criteria that the formula names first, so that the stack never holds more than one formula. */
    private Reducer reducer(Syntax syntax, boolean forOnePeriod) throws FormulaException {
        for (Formula reference : syntax.references()) {
            if (reference instanceof Formula.Value value) {
                int start = waiting.indexOf(value.criterion());
                if (start >= 0) {
                    throw cycle(syntax, waiting.subList(start, waiting.size()));
                }
                if (expressionOf(value.criterion()) == null) {
                    throw new FormulaException(List.of());
                }
            }
        }
        return new Reducer(
                syntax,
                criterion -> {
                    Fraction fraction = requireNonNull(fractions.get(criterion));
                    return forOnePeriod ? fraction.whole() : fraction;
                },
                extremes);
    }

    private FormulaException cycle(Syntax syntax, List<Integer> criteria) {
        List<String> names = new ArrayList<>();
        names.add(scope.criteria().get(criteria.get(criteria.size() - 1)));
        criteria.forEach(criterion -> names.add(scope.criteria().get(criterion)));
        int place = Math.max(
                0, syntax.text().toLowerCase(Locale.ROOT).indexOf(names.get(1).toLowerCase(Locale.ROOT)));
        return new FormulaException(
                FormulaException.at(syntax.text(), place, Text.of("formula.cycle", String.join(" → ", names))));
    }

    private @Nullable Expression expressionOf(int criterion) {
        try {
            return criterion(criterion).expression();
        } catch (FormulaException reportedAtItsOwnCell) {
            return null;
        }
    }

    /** A criterion Labour that is just the use of the resource Labour makes that name no less clear. */
    private boolean agree(List<Formula> meanings) {
        return meanings.size() == 2
                && meanings.get(1) instanceof Formula.Value value
                && !waiting.contains(value.criterion())
                && new Expression(Terms.of(meanings.get(0)).expand(extremes, -1), null)
                        .equals(expressionOf(value.criterion()));
    }

    private Compiled compile(Syntax syntax, Fraction fraction, int first, int last) throws FormulaException {
        Linear above = fraction.above().expand(extremes, first, last);
        Terms under = fraction.below();
        Linear below = under == null ? null : under.expand(extremes, first, last);
        if (below != null && below.isConstant()) {
            if (below.constant() == 0) {
                throw new FormulaException(Text.of("formula.zeroDenominator"));
            }
            above = above.times(1 / below.constant());
            below = null;
        }
        if (!isFinite(above) || (below != null && !isFinite(below))) {
            throw new FormulaException(Text.of("formula.overflow"));
        }
        return new Compiled(
                syntax.spelling(),
                syntax.left(),
                syntax.relation(),
                syntax.right(),
                new Expression(above, below),
                List.copyOf(syntax.references()),
                syntax.codes().stream()
                        .map(code -> Text.of("formula.code", code))
                        .toList());
    }

    private static boolean isFinite(Linear term) {
        return Double.isFinite(term.constant())
                && Stream.of(term.perUnit(), term.perSetup())
                        .allMatch(amounts ->
                                IntStream.range(0, amounts.size()).allMatch(e -> Double.isFinite(amounts.value(e))));
    }
}
