package mixplan.workbook.write.internal.scenario;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Rule;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Period;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.workbook.InputSheet;
import org.jspecify.annotations.Nullable;

/** Restates the user's formulas as cell formulas over one scenario sheet's quantities and the input sheets. */
final class LiveFormulas {

    /** Excel takes 8,192 characters and twice as many bytes once parsed, which short addresses reach sooner. */
    private static final int LONGEST = 4000;

    /** Excel takes 64 calls within one another, and a check adds some of its own. */
    private static final int DEEPEST = 56;

    private final LiveSums sums;
    private final @Nullable TermRows terms;
    private final InputCells cells;
    private final ScoredPlan plan;
    private final int criteria;
    private final String notAvailable;

    /** A rule's two sides. */
    record Sides(Live left, Live right) {}

    /**
     * @param terms null without periods, where a formula holds its terms itself
     * @param criteria the row of the first criterion
     */
    LiveFormulas(
            LiveSums sums,
            @Nullable TermRows terms,
            InputCells cells,
            ScoredPlan plan,
            int criteria,
            String notAvailable) {
        this.sums = sums;
        this.terms = terms;
        this.cells = cells;
        this.plan = plan;
        this.criteria = criteria;
        this.notAvailable = Addresses.quoted(notAvailable);
    }

    String criterion(Criterion criterion) {
        String formula = live(criterion.formula(), Period.WHOLE).formula();
        Linear denominator = criterion.expression().denominator();
        if (!fits(formula)) {
            formula = fixed(criterion.expression().numerator()) + (denominator == null ? "" : "/" + fixed(denominator));
        }
        return denominator == null ? formula : orNotAvailable(formula);
    }

    /** A rule too long for a cell shows as the difference of its sides against 0. */
    Sides sides(Rule rule, Limit limit) {
        Period period = limit.origin().period();
        Live left = live(rule.left(), period);
        Live right = live(rule.right(), period);
        if (!fits(left.formula()) || !fits(right.formula())) {
            return new Sides(new Live(fixed(limit.term()), limit.term().at(plan.plan())), Live.ZERO);
        }
        return limit.denominator() == null
                ? new Sides(left, right)
                : new Sides(
                        new Live(orNotAvailable(left.formula()), left.value()),
                        new Live(orNotAvailable(right.formula()), right.value()));
    }

    private static boolean fits(String formula) {
        int depth = 0;
        for (int at = 0; at < formula.length() && depth <= DEEPEST; at++) {
            depth += formula.charAt(at) == '(' ? 1 : formula.charAt(at) == ')' ? -1 : 0;
        }
        return depth <= DEEPEST && formula.length() <= LONGEST;
    }

    /** A term with its amounts fixed, and with what has no row among the products fixed at its value in the plan. */
    private String fixed(Linear term) {
        Live shown = terms == null ? sums.fixed(term, 0) : terms.cell(term, t -> sums.fixed(term, t), Period.WHOLE);
        return "(" + shown.formula() + "+" + Addresses.literal(term.at(plan.plan()) - shown.value()) + ")";
    }

    private String orNotAvailable(String formula) {
        return "IFERROR(" + formula + "," + notAvailable + ")";
    }

    /** The value is NaN where the formula divides by 0. */
    private Live live(Formula formula, Period period) {
        Formula.Summed summed = formula.asSummed();
        if (formula instanceof Formula.Constant constant) {
            return new Live(Addresses.literal(constant.value()), constant.value());
        } else if (formula instanceof Formula.Named named) {
            int column = cells.table(InputSheet.SETTINGS).columnOf(Field.VALUE);
            return new Live(
                    cells.amount(InputSheet.SETTINGS, named.row(), column).formula(), named.value());
        } else if (summed != null) {
            return byPeriod(
                    summed,
                    t -> new Live(sums.formula(summed, t), sums.value(summed, t)),
                    summed.isOfWholePlan() ? Period.WHOLE : period);
        } else if (formula instanceof Formula.Previous previous) {
            return byPeriod(
                    previous,
                    t -> inRow(
                            t == 0
                                    ? live(previous.first(), Period.WHOLE)
                                    : live(previous.formula(), new Period(t - 1, ""))),
                    period);
        } else if (formula instanceof Formula.Extreme extreme) {
            boolean once = extreme.isOfWholePlan()
                    || extreme.parts().allMatch(part -> part.asSummed() == null && !(part instanceof Formula.Previous));
            return once
                    ? extreme(extreme, Period.WHOLE)
                    : byPeriod(extreme, t -> inRow(extreme(extreme, new Period(t, ""))), period);
        } else if (formula instanceof Formula.Value value) {
            return new Live(
                    Addresses.at(ScenarioColumns.PLAN, criteria + value.criterion()),
                    plan.criteria()[value.criterion()]);
        } else if (formula instanceof Formula.Sum sum) {
            return joined(sum.terms(), false, period);
        }
        return joined(((Formula.Times) formula).factors(), true, period);
    }

    private Live byPeriod(Formula term, IntFunction<Live> inPeriod, Period period) {
        return terms == null ? inPeriod.apply(0) : terms.cell(term, inPeriod, period);
    }

    /** In a row of terms, one that no cell can hold stays at its value in the plan. */
    private Live inRow(Live term) {
        return terms == null || fits(term.formula()) ? term : new Live("", term.value());
    }

    private Live extreme(Formula.Extreme extreme, Period period) {
        List<Live> arguments = extreme.arguments().stream()
                .map(argument -> live(argument, period))
                .toList();
        DoubleSummaryStatistics all =
                arguments.stream().mapToDouble(Live::value).summaryStatistics();
        return new Live(
                Addresses.call(
                        extreme.kind().name(),
                        arguments.stream().map(Live::formula).toList()),
                switch (extreme.kind()) {
                    case MAX -> all.getMax();
                    case MIN -> all.getMin();
                    case ABS -> Math.abs(all.getMax());
                });
    }

    private Live joined(List<Formula.Operand> operands, boolean times, Period period) {
        StringBuilder out = new StringBuilder();
        double value = times ? 1 : 0;
        for (Formula.Operand operand : operands) {
            Formula part = operand.formula();
            Live live = live(part, period);
            boolean bracketed = part instanceof Formula.Sum || (part instanceof Formula.Times && times);
            if (operand.inverted()) {
                out.append(times ? '/' : '-');
                value = times ? value / live.value() : value - live.value();
            } else {
                out.append(out.isEmpty() ? "" : times ? "*" : "+");
                value = times ? value * live.value() : value + live.value();
            }
            out.append(bracketed ? "(" + live.formula() + ")" : live.formula());
        }
        return new Live(out.toString(), Double.isFinite(value) ? value : Double.NaN);
    }
}
