package mixplan.cellmodel.internal.calc.value;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;

/** Tests of terms. What depends on a test is a {@link Choice}, which becomes a linear term once it is all numbers. */
public final class Choices {
    /** What a choice takes in memory, counted in figures. */
    private static final int OVERHEAD = 8;

    private final Algebra algebra;
    private final Workload work;

    Choices(Algebra algebra, Workload work) {
        this.algebra = algebra;
        this.work = work;
    }

    /** One of three scalars, by the sign of a number or a linear term. */
    public Object bySign(Object difference, Object above, Object at, Object below) {
        if (algebra.reduced(difference) instanceof Double number) {
            return number > 0 ? above : number < 0 ? below : at;
        }
        Nature nature = algebra.nature(difference);
        if (nature.lowest() > 0 || nature.highest() < 0) {
            return nature.lowest() > 0 ? above : below;
        }
        return of(new Choice(
                (Symbolic) difference,
                nature.highest() > 0 ? above : at,
                at,
                nature.lowest() < 0 ? below : at,
                work.here()));
    }

    /** Applies a function to a scalar, or to each that a choice may come to. */
    public Object map(Object value, UnaryOperator<Object> function) {
        if (!(value instanceof Choice choice)) {
            return function.apply(value);
        }
        work.step();
        Object at = branch(choice.at(), function);
        Object above = same(choice.above(), choice.at()) ? at : branch(choice.above(), function);
        Object below = same(choice.below(), choice.at())
                ? at
                : same(choice.below(), choice.above()) ? above : branch(choice.below(), function);
        return of(new Choice(choice.difference(), above, at, below, choice.origin()));
    }

    private Object branch(Object value, UnaryOperator<Object> function) {
        Object mapped = ErrorResult.caught(() -> map(value, function));
        if (mapped instanceof Matrix matrix && !matrix.isSingle()) {
            throw work.here().refusal("cells.choice");
        }
        return Matrix.of(mapped).get(0, 0);
    }

    /** Comparing two choices in depth could take as long as working them out. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean same(Object one, Object other) {
        return one instanceof Choice ? one == other : one.equals(other);
    }

    /** 1 where a truth value, or a choice among such, holds; else 0. */
    public Object count(Object truth) {
        return map(truth, holds -> Boolean.TRUE.equals(holds) ? 1.0 : 0.0);
    }

    private Object of(Choice choice) {
        if (same(choice.above(), choice.at()) && same(choice.below(), choice.at())) {
            return choice.at();
        }
        // A test that only keeps a ratio from dividing by 0.
        if (choice.above() instanceof Quotient ratio
                && !ratio.equals(choice.at())
                && algebra.multiple(ratio.denominator(), choice.difference()) > 0) {
            return ratio;
        }
        if (Stream.of(choice.above(), choice.at(), choice.below())
                .allMatch(value -> value instanceof Double || value instanceof Symbolic || Scalars.isBlank(value))) {
            Object at = Scalars.numeric(choice.at());
            return algebra.total()
                    .add(1, at)
                    .add(1, beyond(choice.difference(), 1, algebra.plus(Scalars.numeric(choice.above()), -1, at)))
                    .add(1, beyond(choice.difference(), -1, algebra.plus(Scalars.numeric(choice.below()), -1, at)))
                    .value();
        }
        work.hold(OVERHEAD);
        return choice;
    }

    /**
     * The change where the difference has that sign, else 0. A change that starts from 0 there, as in
     * {@code IF(a>b, a-b, 0)}, is a bend and not a jump, and needs no yes-or-no variable.
     */
    private Object beyond(Symbolic difference, int sign, Object change) {
        if (algebra.reduced(change) instanceof Double number && number == 0) {
            return 0.0;
        }
        double slope = algebra.multiple(change, difference);
        if (Double.isNaN(slope)) {
            return algebra.times(isPositive(algebra.times((double) sign, difference)), change);
        }
        Object positive = algebra.positivePart(difference);
        return algebra.times(slope, sign > 0 ? positive : algebra.plus(difference, -1, positive));
    }

    /** 1 where the term is above 0, else 0. */
    private Object isPositive(Object term) {
        Linear linear = algebra.linear(term);
        Sparse amounts = linear.perUnit();
        if (amounts.size() > 1 || !algebra.helpers().isBinary(amounts.index(0))) {
            return algebra.helper(j -> new Derivation.Above(j, linear), Nature.BINARY, Double.NaN);
        }
        double without = linear.constant() > 0 ? 1 : 0;
        double with = Symbolic.addCancelling(linear.constant(), amounts.value(0)) > 0 ? 1 : 0;
        return algebra.plus(without, with - without, algebra.variable(amounts.index(0)));
    }
}
