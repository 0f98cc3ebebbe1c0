package mixplan.formula;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import mixplan.problem.Formula;
import org.jspecify.annotations.Nullable;

/** Makes one formula of the arguments of {@code total} and its like, in which each name already stands for its sum. */
final class Summation {

    private Summation() {}

    /**
     * Columns, or 1, followed by products or groups are summed over just those; columns of Resources, over what those use. Other arguments are added up. Null
     * where an argument holds columns that are not just added up and scaled.
     */
    static @Nullable Formula of(Formula.Measure measure, List<Formula> arguments) {
        Formula first = arguments.get(0);
        List<Formula> rest = arguments.subList(1, arguments.size());
        Formula ofResources = measure == Formula.Measure.MADE && !rest.isEmpty() ? ofResources(first, rest) : null;
        if (ofResources != null) {
            return ofResources;
        }
        boolean units = first instanceof Formula.Constant one
                && one.value() == 1
                && (measure != Formula.Measure.MADE || rest.stream().allMatch(Summation::isGroup));
        Formula figures = units ? new Formula.Summed(measure, -1, Formula.Among.ALL) : first;
        boolean restricted = !rest.isEmpty()
                && rest.stream().allMatch(argument -> isChoice(argument, measure))
                && figures.parts().anyMatch(Summation::isOverAll);
        if (rest.isEmpty() || restricted) {
            return restricted
                    ? (isColumnsOf(figures, measure) ? overEach(figures, measure, rest) : null)
                    : Syntax.degree(figures) == 1 ? figures : null;
        }
        boolean sound = arguments.stream()
                .allMatch(argument -> Syntax.degree(argument) == 1
                        || (measure == Formula.Measure.MADE && argument.parts().noneMatch(Summation::isOverAll)));
        return sound ? added(arguments) : null;
    }

    /** Columns of Resources over what some products use, or over some resources; null for anything else. */
    private static @Nullable Formula ofResources(Formula figures, List<Formula> choices) {
        if (!isColumnsOf(figures, Formula.Measure.USE)) {
            return null;
        }
        if (choices.stream().allMatch(choice -> isChoice(choice, Formula.Measure.MADE))) {
            return overEach(figures, Formula.Measure.TAKEN, choices);
        }
        return choices.stream().allMatch(choice -> isChoice(choice, Formula.Measure.USE))
                ? overEach(figures, Formula.Measure.USE, choices)
                : null;
    }

    private static boolean isColumnsOf(Formula formula, Formula.Measure measure) {
        return Syntax.degree(formula) == 1
                && formula.parts().anyMatch(Summation::isOverAll)
                && formula.parts()
                        .map(Formula::asSummed)
                        .filter(Objects::nonNull)
                        .allMatch(sum -> sum.among().isAll() && sum.measure() == measure);
    }

    private static Formula overEach(Formula figures, Formula.Measure measure, List<Formula> choices) {
        return added(choices.stream()
                .map(choice ->
                        over(figures, measure, requireNonNull(choice.asSummed()).among()))
                .toList());
    }

    private static boolean isOverAll(Formula part) {
        Formula.Summed sum = part.asSummed();
        return sum != null && sum.among().isAll();
    }

    private static boolean isGroup(Formula argument) {
        return argument instanceof Formula.Summed sum && sum.among().isGroup();
    }

    private static boolean isChoice(Formula argument, Formula.Measure measure) {
        Formula.Summed sum = argument.asSummed();
        return sum != null
                && sum.measure() == measure
                && sum.column() < 0
                && !sum.among().isAll();
    }

    private static Formula added(List<Formula> terms) {
        return terms.size() == 1
                ? terms.get(0)
                : new Formula.Sum(terms.stream()
                        .map(term -> new Formula.Operand(term, false))
                        .toList());
    }

    private static Formula over(Formula formula, Formula.Measure measure, Formula.Among among) {
        Formula.Summed sum = formula.asSummed();
        if (sum != null) {
            return new Formula.Summed(measure, sum.column(), among);
        } else if (formula instanceof Formula.Sum terms) {
            return new Formula.Sum(over(terms.terms(), measure, among));
        } else if (formula instanceof Formula.Times times) {
            return new Formula.Times(over(times.factors(), measure, among));
        }
        return formula;
    }

    private static List<Formula.Operand> over(
            List<Formula.Operand> operands, Formula.Measure measure, Formula.Among among) {
        return operands.stream()
                .map(operand -> new Formula.Operand(over(operand.formula(), measure, among), operand.inverted()))
                .toList();
    }
}
