package mixplan.cellmodel.internal.calc.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Expression;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.spreadsheet.internal.grid.Cells;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.jspecify.annotations.Nullable;

/** Arithmetic on numbers, linear terms and ratios, which refuses whatever would be none of these. */
public final class Algebra {
    /** A term of up to this many amounts is written out at once. */
    private static final int SHORT = 8;

    /** What a term takes in memory beside its parts, counted in figures. */
    private static final int OVERHEAD = 8;

    /**
     * A term that has come through so many cells is a running balance. Written out, each of its rows would hold all
     * before it.
     */
    private static final int LONG_CHAIN = 60;

    /** A divisor that only so many tests decide is taken case by case. */
    private static final int FEW_TESTS = 4;

    private final Workload work;
    private final Helpers helpers;
    private final Choices choices;
    private final List<Symbolic> variables = new ArrayList<>();
    private long terms;

    /** @param start by variable cell, its value in the file */
    public Algebra(Workload work, double[] start, IntFunction<Nature> natures) {
        this.work = work;
        helpers = new Helpers(work, start.length, natures);
        choices = new Choices(this, work);
        for (double value : start) {
            variables.add(new Symbolic(terms++, variables.size(), value));
        }
    }

    public Helpers helpers() {
        return helpers;
    }

    public Choices choices() {
        return choices;
    }

    public Symbolic variable(int index) {
        return variables.get(index);
    }

    /** @param start its value with the plan in the file; NaN where that plan may go against the variables' natures */
    Symbolic helper(IntFunction<Derivation> derivation, Nature nature, double start) {
        int index = helpers.add(derivation, nature);
        if (index == variables.size()) {
            variables.add(new Symbolic(terms++, index, start));
        }
        return variable(index);
    }

    /** For a number or a linear term. */
    public Nature nature(Object value) {
        return helpers.nature(linear(value));
    }

    /**
     * The value as later formulas are to build on it: a running balance becomes a variable of its own every few rows.
     */
    public Object carried(Object value) {
        if (!(value instanceof Symbolic term) || term.parts.length == 0) {
            return value;
        }
        if (++term.links < LONG_CHAIN || amounts(term).size() <= SHORT) {
            return term;
        }
        Linear linear = linear(term);
        Symbolic balance = helper(j -> new Derivation.Equal(j, linear), helpers.nature(linear), term.atStart());
        balance.links = LONG_CHAIN;
        return balance;
    }

    /** A sum that takes its terms one by one. */
    public final class Total {
        private final List<Symbolic> parts = new ArrayList<>();
        private double[] factors = new double[2];
        private double constant;
        private @Nullable Quotient ratio;

        /** @param value as {@link Scalars#numeric} gives it */
        public Total add(double factor, Object value) {
            if (value instanceof Choice choice) {
                throw choice.misused();
            }

            if (value instanceof Double number) {
                constant = Symbolic.addCancelling(constant, factor * number);
            } else if (factor != 0 && value instanceof Symbolic term) {
                factors = parts.size() < factors.length ? factors : Arrays.copyOf(factors, 2 * factors.length);
                factors[parts.size()] = factor;
                parts.add(term);
            } else if (factor != 0 && value instanceof Quotient next) {
                Quotient first = ratio == null ? new Quotient(0.0, next.denominator(), next.origin()) : ratio;
                if (!same(first.denominator(), next.denominator())) {
                    throw first.misused(work.here());
                }
                ratio = new Quotient(
                        plus(first.numerator(), factor, next.numerator()), first.denominator(), first.origin());
            }
            return this;
        }

        public Object value() {
            Object linear = parts.isEmpty() ? Scalars.finite(constant) : term(parts, factors, constant);
            if (ratio == null) {
                return linear;
            }
            if (!(reduced(linear) instanceof Double added)) {
                throw ratio.misused(work.here());
            }
            return new Quotient(
                    plus(ratio.numerator(), added, ratio.denominator()), ratio.denominator(), ratio.origin());
        }
    }

    public Total total() {
        return new Total();
    }

    public Object plus(Object left, double factor, Object right) {
        return total().add(1, left).add(factor, right).value();
    }

    public Object times(Object left, Object right) {
        if (left instanceof Double factor) {
            return total().add(factor, right).value();
        }
        if (right instanceof Double || reduced(right) instanceof Double) {
            return times(reduced(right), left);
        }
        if (reduced(left) instanceof Double factor) {
            return times(factor, right);
        }
        if (left instanceof Quotient ratio) {
            if (same(ratio.denominator(), right)) {
                return ratio.numerator();
            }
            throw ratio.misused(work.here());
        }
        if (right instanceof Quotient) {
            return times(right, left);
        }
        return new Products(this)
                .of((Symbolic) left, (Symbolic) right)
                .orElseThrow(() -> work.here().refusal("cells.product"));
    }

    public Object over(Object above, Object below) {
        Object divisor = reduced(below);
        if (divisor instanceof Double number) {
            if (number == 0) {
                throw new ErrorResult(ErrorEval.DIV_ZERO);
            }
            return above instanceof Double dividend ? Scalars.finite(dividend / number) : times(1 / number, above);
        }
        if (divisor instanceof Quotient ratio) {
            return over(times(above, ratio.denominator()), ratio.numerator());
        }
        if (above instanceof Quotient ratio) {
            throw ratio.misused(work.here());
        }
        Sparse amounts = linear(divisor).perUnit();
        boolean tests = amounts.size() <= FEW_TESTS && !helpers.isCell(amounts.index(0));
        if ((amounts.size() == 1 || tests)
                && IntStream.range(0, amounts.size()).allMatch(e -> helpers.isBinary(amounts.index(e)))) {
            Symbolic binary = variable(amounts.index(0));
            Object rest = plus(divisor, -amounts.value(0), binary);
            Object off = ErrorResult.caught(() -> over(above, rest));
            return choices.bySign(
                    binary, ErrorResult.caught(() -> over(above, plus(rest, 1, amounts.value(0)))), off, off);
        }
        return new Quotient(above, (Symbolic) divisor, work.here());
    }

    public Object power(Object base, Object exponent) {
        if (reduced(exponent) instanceof Double power) {
            if (reduced(base) instanceof Double number) {
                return number == 0 && power <= 0
                        ? (power == 0 ? ErrorEval.NUM_ERROR : ErrorEval.DIV_ZERO)
                        : Scalars.finite(Math.pow(number, power));
            }
            if (power == 1 || power == -1) {
                return power == 1 ? base : over(1.0, base);
            }
        }
        throw work.here().refusal("cells.power");
    }

    /** The largest of some values, or with the sign -1 the smallest; 0 where there are none. */
    public Object extreme(int sign, List<Object> values) {
        double fixed = Double.NEGATIVE_INFINITY;
        List<Object> open = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Quotient ratio) {
                throw ratio.misused(work.here());
            }
            if (reduced(value) instanceof Double number) {
                fixed = Math.max(fixed, sign * number);
            } else {
                open.add(times((double) sign, value));
            }
        }
        if (open.isEmpty()) {
            return values.isEmpty() ? 0.0 : sign * fixed + 0.0;
        }
        Object base = Double.isFinite(fixed) ? (Object) fixed : base(open);
        open.remove(base);
        return times(
                (double) sign,
                open.isEmpty()
                        ? base
                        : plus(
                                base,
                                1,
                                maximum(open.stream()
                                        .map(term -> plus(term, -1, base))
                                        .toList())));
    }

    public Object absolute(Object value) {
        if (value instanceof Quotient ratio) {
            throw ratio.misused(work.here());
        }
        return reduced(value) instanceof Double number
                ? (Object) Math.abs(number)
                : maximum(List.of(value, times(-1.0, value)));
    }

    /** What the others are measured from. Subtracting a term that holds a maximum would hide that all is convex. */
    private Object base(List<Object> terms) {
        for (Object term : terms) {
            Linear linear = linear(term);
            Sparse amounts = linear.perUnit();
            if (IntStream.range(0, amounts.size()).noneMatch(e -> isMaximum(amounts.index(e)))) {
                return term;
            }
            if (IntStream.range(0, amounts.size()).allMatch(e -> isMaximum(amounts.index(e)) && amounts.value(e) > 0)) {
                return linear.constant();
            }
        }
        return terms.get(0);
    }

    private boolean isMaximum(int variable) {
        return helpers.derivation(variable) instanceof Derivation.Largest;
    }

    private Symbolic maximum(List<Object> arguments) {
        List<Linear> linears = arguments.stream().map(this::linear).toList();
        return helper(
                j -> new Derivation.Largest(j, linears),
                new Nature(false, 0, Double.POSITIVE_INFINITY),
                arguments.stream().mapToDouble(Algebra::atStart).reduce(0, Math::max));
    }

    /** The larger of 0 and a number or a linear term. */
    public Object positivePart(Object value) {
        Nature nature = nature(value);
        return nature.lowest() >= 0 ? value : nature.highest() <= 0 ? 0.0 : extreme(1, List.of(0.0, value));
    }

    /** The least whole number that is not below a number or a linear term. A spreadsheet sees 15 digits of a number. */
    public Object roundedUp(Object value) {
        if (reduced(value) instanceof Double number) {
            return number == Math.rint(number)
                    ? number
                    : Math.ceil(Cells.exact(number).doubleValue()) + 0.0;
        }
        Linear linear = linear(value);
        Nature nature = helpers.nature(linear);
        return nature.whole()
                ? value
                : helper(
                        j -> new Derivation.RoundedUp(j, linear),
                        new Nature(true, Math.floor(nature.lowest()), Math.ceil(nature.highest())),
                        Double.NaN);
    }

    /** A numeric value with the plan that the file holds; not finite where it divides by 0. */
    public static double atStart(Object value) {
        if (value instanceof Quotient ratio) {
            return atStart(ratio.numerator()) / ratio.denominator().atStart();
        }
        return value instanceof Symbolic term ? term.atStart() : (Double) value;
    }

    /** The value, or where its variables cancel out the number that is left. */
    public Object reduced(Object value) {
        return value instanceof Symbolic term && amounts(term).size() == 0 ? (Object) term.constant : value;
    }

    /** A numeric value written out in full. */
    public Expression expression(Object value) {
        return value instanceof Quotient ratio
                ? new Expression(linear(ratio.numerator()), linear(ratio.denominator()))
                : new Expression(linear(value), null);
    }

    Linear linear(Object value) {
        return value instanceof Symbolic term
                ? new Linear(amounts(term), Sparse.EMPTY, term.constant)
                : Linear.constant((Double) value);
    }

    /** How many times a linear term holds another that varies; NaN where it is no multiple of it. */
    public double multiple(Object term, Object unit) {
        if (!(term instanceof Symbolic && reduced(unit) instanceof Symbolic)) {
            return Double.NaN;
        }
        Linear one = linear(unit);
        double factor = linear(term).perUnit().get(one.perUnit().index(0))
                / one.perUnit().value(0);
        return reduced(plus(term, -factor, unit)) instanceof Double rest && rest == 0 ? factor : Double.NaN;
    }

    private boolean same(Symbolic one, Object other) {
        return other instanceof Symbolic && linear(one).equals(linear(other));
    }

    private Symbolic term(List<Symbolic> parts, double[] factors, double constant) {
        if (parts.size() == 1 && factors[0] == 1 && constant == 0) {
            return parts.get(0);
        }
        work.hold(OVERHEAD + parts.size());
        Symbolic term = new Symbolic(terms++, parts.toArray(Symbolic[]::new), factors, constant);
        long length = 0;
        for (Symbolic part : parts) {
            length += part.amounts == null ? SHORT + 1 : part.amounts.size();
        }
        if (length <= SHORT) {
            amounts(term);
        }
        return term;
    }

    /** Hands each term's weight down to its parts, the latest term first, so that each is visited once. */
    private Sparse amounts(Symbolic sum) {
        if (sum.amounts != null) {
            return sum.amounts;
        }
        PriorityQueue<Symbolic> waiting = new PriorityQueue<>((a, b) -> Long.compare(b.order, a.order));
        Sparse.Builder net = new Sparse.Builder();
        Sparse.Builder gross = new Sparse.Builder();
        sum.weight = 1;

        for (Symbolic term = sum; term != null; term = waiting.poll()) {
            Sparse known = term.amounts;
            for (int e = 0; known != null && e < known.size(); e++) {
                work.step();
                net.add(known.index(e), term.weight * known.value(e));
                gross.add(known.index(e), Math.abs(term.weight * known.value(e)));
            }
            for (int p = 0; known == null && p < term.parts.length; p++) {
                work.step();
                Symbolic part = term.parts[p];
                if (!part.queued) {
                    waiting.add(part);
                }
                part.weight = Symbolic.addCancelling(part.weight, term.weight * term.factors[p]);
                part.queued = true;
            }
            term.weight = 0;
            term.queued = false;
        }
        Sparse amounts = uncancelled(net.build(), gross.build());
        work.hold(amounts.size());
        sum.amounts = amounts;
        return amounts;
    }

    private static Sparse uncancelled(Sparse net, Sparse gross) {
        Sparse.Builder kept = new Sparse.Builder();
        for (int e = 0; e < net.size(); e++) {
            boolean cancelled = Math.abs(net.value(e)) < Noise.SPREADSHEET_CANCELLED * gross.get(net.index(e));
            kept.add(net.index(e), cancelled ? 0 : net.value(e));
        }
        return kept.build();
    }
}
