package mixplan.cellmodel.internal.calc.value;

/**
 * One of three scalars, by the sign of a term: what a test of a variable gives, until all three are numbers.
 *
 * @param origin the cell that tests
 */
public record Choice(Symbolic difference, Object above, Object at, Object below, Place origin) {
    /** For a use that needs to know which of the three it is. */
    public Unworkable misused() {
        return origin.refusal("cells.choice");
    }
}
