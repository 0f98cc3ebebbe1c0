package mixplan.cellmodel.internal.calc.value;

/** What holds for a variable or a term in every plan, whatever the limits are. */
public record Nature(boolean whole, double lowest, double highest) {
    public static final Nature ANY = new Nature(false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Nature BINARY = new Nature(true, 0, 1);

    public boolean isBinary() {
        return whole && lowest >= 0 && highest <= 1;
    }
}
