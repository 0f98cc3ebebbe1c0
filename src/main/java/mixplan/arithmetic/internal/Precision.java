package mixplan.arithmetic.internal;

/** How far each part of a linear term may be off, which depends on who adds it up. */
public enum Precision {
    OWN,

    /** Counts each quantity as at least 1, since the user may type over a plan's zeros. */
    SPREADSHEET;

    /** The noise that a plain figure brings. */
    public double noise(double figure) {
        return (this == OWN ? Noise.SUM : Noise.SPREADSHEET_SUM) * Math.abs(figure);
    }

    /** The noise that an amount for each unit of a quantity brings. */
    public double noise(double amount, double quantity, boolean continuous) {
        double size = Math.abs(amount * quantity);
        double solving = continuous ? Noise.SIMPLEX * size : 0;
        if (this == SPREADSHEET) {
            return noise(Math.max(size, Math.abs(amount))) + solving;
        }
        return size > 0 ? Math.max(noise(size), solving) : 0;
    }
}
