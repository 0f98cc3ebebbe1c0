package mixplan.problem.internal;

import java.util.ArrayList;
import java.util.List;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Rule;
import mixplan.problem.Sparse;
import org.jspecify.annotations.Nullable;

/**
 * A linear term that every plan keeps within bounds.
 *
 * @param overtime the variable by which the term may pass its cap, or -1
 * @param couldAdd what the best case adds to the cap
 * @param denominator where the term is a ratio's rule multiplied through: what it was multiplied by, which no plan may
 *     make negative
 * @param right where the user compares the term with a plain number, and has that moved into the term
 * @param each by a resource's count, what each one that is counted adds to the cap
 */
public record Limit(
        Origin origin,
        Linear term,
        List<Bound> bounds,
        int overtime,
        double couldAdd,
        @Nullable Linear denominator,
        @Nullable RightSide right,
        Sparse each) {
    /** The number on the right of a rule. */
    public record RightSide(double value, boolean percentage) {}

    /** The use of a resource. Infinite bounds are left out. */
    public static Limit resource(Origin origin, Linear use, List<Bound> bounds, double couldAdd) {
        List<Bound> finite =
                bounds.stream().filter(bound -> Double.isFinite(bound.level())).toList();
        return new Limit(origin, use, finite, -1, couldAdd, null, null, Sparse.EMPTY);
    }

    /** @param typedInPercent whether the condition ends in a per cent sign */
    public static Limit rule(int index, Rule rule, Period period, List<Criterion> criteria, boolean typedInPercent) {
        boolean percentage = typedInPercent
                || (rule.left() instanceof Formula.Value value
                        && value.criterion() < criteria.size()
                        && criteria.get(value.criterion()).isPercentage());
        return new Limit(
                new Origin(Role.RULE, new Origin.Item(index, rule.name(), "", rule.source()), period),
                rule.difference(),
                List.of(new Bound(Field.CONDITION, Bound.Sense.of(rule.relation()), 0)),
                -1,
                0,
                rule.denominator(),
                rule.right() instanceof Formula.Constant right ? new RightSide(right.value(), percentage) : null,
                Sparse.EMPTY);
    }

    /** Holds the term against 0. */
    public static Limit balance(Origin origin, Linear term, Bound.Sense sense) {
        return againstZero(origin, term, Field.AMOUNT, sense);
    }

    /** The same, for a cell whose figure has gone into the term. */
    public static Limit againstZero(Origin origin, Linear term, Field field, Bound.Sense sense) {
        return new Limit(origin, term, List.of(new Bound(field, sense, 0)), -1, 0, null, null, Sparse.EMPTY);
    }

    public double lower() {
        return Bound.floor(bounds, Double.NEGATIVE_INFINITY);
    }

    public double upper() {
        return Bound.cap(bounds, Double.POSITIVE_INFINITY);
    }

    /** 1 where only a higher term helps to keep it, -1 where only a lower one does, and 0 where either may. */
    public int direction() {
        return Double.isInfinite(lower()) ? -1 : Double.isInfinite(upper()) ? 1 : 0;
    }

    /** The cap in a plan, with what the plan's count gives. */
    public double cap(Plan plan) {
        return upper() + plan.total(each);
    }

    /** The term less what its count gives. */
    public Linear beyondCount() {
        return each.size() == 0 ? term : term.plus(-1, Linear.perUnit(each));
    }

    /** What the cap holds: that, less its overtime. */
    public Linear held() {
        return overtime < 0 ? beyondCount() : beyondCount().plus(-1, Linear.perUnit(Sparse.single(overtime, 1)));
    }

    /**
     * Whether the floor needs a row of its own: beside a count, or where only overtime reaches it. Any other floor holds for {@link #held} too.
     */
    public boolean hasFloorApart() {
        return each.size() > 0 ? Double.isFinite(lower()) : overtime >= 0 && lower() > upper();
    }

    /** Whether it is on a resource's use in all periods together. */
    public boolean isOnHand() {
        return !bounds.isEmpty() && bounds.get(0).field() == Field.ON_HAND;
    }

    public Limit with(Linear otherTerm, List<Bound> otherBounds) {
        return new Limit(origin, otherTerm, otherBounds, overtime, couldAdd, denominator, right, each);
    }

    /** With its bounds on the term itself: no overtime, and no count. */
    public Limit bare() {
        return withOvertime(-1).withEach(Sparse.EMPTY);
    }

    public Limit withOvertime(int variable) {
        return new Limit(origin, term, bounds, variable, couldAdd, denominator, right, each);
    }

    public Limit withEach(Sparse amounts) {
        return new Limit(origin, term, bounds, overtime, couldAdd, denominator, right, amounts);
    }

    /** This limit as the best case has it. */
    Limit enlarged() {
        List<Bound> wider = new ArrayList<>();
        for (Bound bound : bounds) {
            if (bound.isFloor()) {
                wider.add(new Bound(bound.field(), Bound.Sense.AT_LEAST, bound.level()));
            }
            if (bound.isCap()) {
                wider.add(new Bound(bound.field(), Bound.Sense.AT_MOST, bound.level() + couldAdd));
            }
        }
        return couldAdd == 0 ? this : new Limit(origin, term, wider, overtime, 0, denominator, right, each);
    }
}
