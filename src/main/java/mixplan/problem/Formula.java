package mixplan.problem;

import java.util.List;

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

    /** Terms added up from left to right; a lone inverted term is a negation. */
    record Sum(List<Operand> terms) implements Formula {}

    /** Factors multiplied from left to right; the first is never inverted. */
    record Times(List<Operand> factors) implements Formula {}

    /** An operand that is subtracted, or divided by, where {@code inverted}. */
    record Operand(Formula formula, boolean inverted) {}
}
