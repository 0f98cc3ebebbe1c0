package mixplan.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import mixplan.problem.Formula;
import mixplan.problem.Formula.Operand;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** Reduces a formula to linear terms or a ratio of two, or says at which sign that fails. */
final class Reducer {
    /** Linear terms over a denominator that is not constant, or over none. */
    record Fraction(Terms above, @Nullable Terms below) {
        Fraction whole() {
            return new Fraction(above.whole(), below == null ? null : below.whole());
        }
    }

    private final Syntax syntax;
    private final IntFunction<Fraction> criteria;
    private final Extremes extremes;

    /** @param criteria what each criterion that the formula names has been reduced to */
    Reducer(Syntax syntax, IntFunction<Fraction> criteria, Extremes extremes) {
        this.extremes = extremes;
        this.syntax = syntax;
        this.criteria = criteria;
    }

    Fraction reduce(Formula formula) throws FormulaException {
        if (formula instanceof Formula.Constant constant) {
            return new Fraction(Terms.of(constant.value()), null);
        }
        if (formula instanceof Formula.Named named) {
            return new Fraction(Terms.of(named.value()), null);
        }
        if (formula instanceof Formula.Extreme extreme) {
            return new Fraction(extremes.reduce(extreme, linear(extreme.arguments())), null);
        }
        if (formula instanceof Formula.Previous previous) {
            return new Fraction(extremes.reduce(previous, linear(List.of(previous.formula(), previous.first()))), null);
        }
        if (formula instanceof Formula.Value value) {
            return criteria.apply(value.criterion());
        }
        if (formula instanceof Formula.Sum sum) {
            return sum(sum.terms(), "formula.ratioSum");
        }
        if (formula instanceof Formula.Times times) {
            return product(times.factors());
        }
        return new Fraction(Terms.of(formula), null);
    }

    private List<Terms> linear(List<Formula> arguments) throws FormulaException {
        List<Terms> terms = new ArrayList<>();
        for (Formula argument : arguments) {
            Fraction fraction = reduce(argument);
            if (fraction.below() != null) {
                throw new FormulaException(Text.of("formula.ratioInExtreme"));
            }
            terms.add(fraction.above());
        }
        return terms;
    }

    /** A condition's left side less its right. */
    Fraction difference() throws FormulaException {
        return sum(
                List.of(new Operand(syntax.left(), false), new Operand(syntax.right(), true)), "formula.ratioCompared");
    }

    /** Ratios add up with numbers, and with ratios over the same denominator. */
    private Fraction sum(List<Operand> terms, String fault) throws FormulaException {
        Terms plain = Terms.of(0);
        Terms above = Terms.of(0);
        Terms below = null;
        Operand culprit = terms.get(0);
        for (Operand term : terms) {
            Fraction next = reduce(term.formula());
            double sign = term.inverted() ? -1 : 1;
            Terms under = next.below();
            if (under == null) {
                plain.add(sign, next.above());
                culprit = next.above().isConstant() ? culprit : term;
                continue;
            }
            double factor = below == null ? 1 : below.over(under);
            if (Double.isNaN(factor)) {
                throw syntax.fault(term, fault);
            }
            below = below == null ? under : below;
            above.add(sign * factor, next.above());
            culprit = term;
        }
        if (below == null) {
            return new Fraction(plain, null);
        }
        if (!plain.isConstant()) {
            throw syntax.fault(culprit, fault);
        }
        above.add(plain.constant(), below);
        return new Fraction(above, below);
    }

    /** After like terms have cancelled, at most one may be left above the line and one below. */
    private Fraction product(List<Operand> factors) throws FormulaException {
        Product product = new Product();
        for (Operand factor : factors) {
            Fraction next = reduce(factor.formula());
            product.take(next.above(), factor.inverted(), factor);
            Terms under = next.below();
            if (under != null) {
                product.take(under, !factor.inverted(), factor);
            }
        }
        return product.result();
    }

    /** A number times terms above and below the line. */
    private final class Product {
        /** More terms than this on one side are not going to cancel. */
        private static final int MOST = 4;

        private final List<Terms> above = new ArrayList<>();
        private final List<Terms> below = new ArrayList<>();
        private double scale = 1;
        private @Nullable Operand surplus;

        void take(Terms terms, boolean divides, Operand at) throws FormulaException {
            if (terms.isConstant()) {
                if (divides && terms.constant() == 0) {
                    throw syntax.fault(at, "formula.byZero");
                }
                scale = divides ? scale / terms.constant() : scale * terms.constant();
                return;
            }
            List<Terms> side = divides ? below : above;
            side.add(terms);
            surplus = surplus == null && side.size() > 1 ? at : surplus;
            if (side.size() > MOST) {
                throw syntax.fault(at, "formula.notLinear");
            }
        }

        Fraction result() throws FormulaException {
            while (surplus != null && (above.size() > 1 || below.size() > 1)) {
                if (!cancel()) {
                    throw syntax.fault(surplus, "formula.notLinear");
                }
            }
            return new Fraction(
                    above.isEmpty() ? Terms.of(scale) : above.get(0).times(scale),
                    below.isEmpty() ? null : below.get(0));
        }

        private boolean cancel() {
            for (int a = 0; a < above.size(); a++) {
                for (int b = 0; b < below.size(); b++) {
                    double factor = above.get(a).over(below.get(b));
                    if (!Double.isNaN(factor)) {
                        scale *= factor;
                        above.remove(a);
                        below.remove(b);
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
