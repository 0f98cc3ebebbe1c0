package mixplan.cellmodel.internal.calc.value;

/**
 * A ratio whose denominator depends on the variables.
 *
 * @param numerator a number or a {@link Symbolic}
 * @param origin the cell that divides
 */
public record Quotient(Object numerator, Symbolic denominator, Place origin) {
    /** For a use that leaves it no single ratio. */
    public Unworkable misused(Place use) {
        return use.equals(origin)
                ? origin.refusal("cells.ratio")
                : origin.refusal("cells.ratioUsed", use.seenFrom(origin.sheet()));
    }
}
