package mixplan.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula as the user wrote it, with its names resolved, so that a result can restate it as a cell formula. */
public sealed interface Formula {
    /** A number. */
    record Constant(double value) implements Formula {}

    /** {@code total(column)}; the column counts from 0 in the Products table as read. */
    record Total(int column) implements Formula {}

    /** {@code setups(column)}; the column counts from 0 in the Products table as read. */
    record Setups(int column) implements Formula {}

    /** A product's quantity. */
    record Quantity(int product) implements Formula {}

    /** A resource's use. */
    record Use(int resource) implements Formula {}

    /** A criterion's value. */
    record Value(int criterion) implements Formula {}

    /**
     * A figure of the plan summed over products, or for use and overtime over resources.
     *
     * @param column what each is multiplied by, from 0 in its table as read; -1 for nothing
     */
    record Summed(Measure measure, int column, Among among) implements Formula {}

    /** What a function sums. */
    enum Measure {
        MADE,
        SETUPS,
        SOLD,
        STOCK,
        LATE,
        USE,
        OVERTIME,
        WASTE,
        /** The stock at the end of the last period. */
        CLOSING,
        COUNT,
        HIRED,
        RELEASED,
        /** What some products use of each resource. */
        TAKEN,
        /** What the stock lacks of its target. */
        SHORT,
        /** The difference from the previous plan. */
        CHANGES;

        /** Whether it is summed over resources. */
        public boolean isOfResources() {
            return this == USE || this == OVERTIME || this == COUNT || this == HIRED || this == RELEASED;
        }

        /** Whether the column that it is multiplied by is one of Resources. */
        public boolean hasResourceColumn() {
            return isOfResources() || this == TAKEN;
        }

        /** Whether only a plan over periods has it. */
        public boolean needsPeriods() {
            return this == STOCK || this == LATE || this == WASTE || this == SHORT || this == CHANGES;
        }
    }

    /**
     * Some of the products or resources: all, one, or the group that has a value in a column of text.
     *
     * @param item -1 unless it is one
     * @param column -1 unless it is a group
     */
    record Among(int item, int column, String value) {
        public static final Among ALL = new Among(-1, -1, "");

        public static Among one(int item) {
            return new Among(item, -1, "");
        }

        public boolean isAll() {
            return item < 0 && column < 0;
        }

        public boolean isGroup() {
            return column >= 0;
        }
    }

    /** A number that has a name on the Settings sheet; the row counts from 0 in that table as read. */
    record Named(String name, int row, double value) implements Formula {}

    /** {@code max}, {@code min} or {@code abs}. Over periods it is taken in each, unless it {@link #isOfWholePlan}. */
    record Extreme(Kind kind, List<Formula> arguments) implements Formula {
        /** The three functions. */
        public enum Kind {
            MAX,
            MIN,
            ABS
        }

        public boolean namesCriterion() {
            return parts().anyMatch(Value.class::isInstance);
        }
    }

    /** {@code previous}: a formula's value in the period before, and in the first that of {@code first}. */
    record Previous(Formula formula, Formula first) implements Formula {}

    /** Whether it names a criterion or a closing stock, and so has one value for all periods. */
    default boolean isOfWholePlan() {
        return parts().anyMatch(part ->
                part instanceof Value || (part instanceof Summed sum && sum.measure() == Measure.CLOSING));
    }

    /** This formula and all that it is made of, at any depth. */
    default Stream<Formula> parts() {
        List<Formula> parts = new ArrayList<>(List.of(this));
        for (int p = 0; p < parts.size(); p++) {
            if (parts.get(p) instanceof Sum sum) {
                sum.terms().forEach(term -> parts.add(term.formula()));
            } else if (parts.get(p) instanceof Times times) {
                times.factors().forEach(factor -> parts.add(factor.formula()));
            } else if (parts.get(p) instanceof Extreme extreme) {
                parts.addAll(extreme.arguments());
            } else if (parts.get(p) instanceof Previous previous) {
                parts.addAll(List.of(previous.formula(), previous.first()));
            }
        }
        return parts.stream();
    }

    /** The same as a {@link Summed}, where this is a total, a count of set-ups, a quantity or a use; else null. */
    default @Nullable Summed asSummed() {
        if (this instanceof Total total) {
            return new Summed(Measure.MADE, total.column(), Among.ALL);
        } else if (this instanceof Setups setups) {
            return new Summed(Measure.SETUPS, setups.column(), Among.ALL);
        } else if (this instanceof Quantity quantity) {
            return new Summed(Measure.MADE, -1, Among.one(quantity.product()));
        } else if (this instanceof Use use) {
            return new Summed(Measure.USE, -1, Among.one(use.resource()));
        }
        return this instanceof Summed summed ? summed : null;
    }

    /** Terms added up from left to right; a lone inverted term is a negation. */
    record Sum(List<Operand> terms) implements Formula {}

    /** Factors multiplied from left to right; the first is never inverted. */
    record Times(List<Operand> factors) implements Formula {}

    /** An operand that is subtracted, or divided by, where {@code inverted}. */
    record Operand(Formula formula, boolean inverted) {}
}
