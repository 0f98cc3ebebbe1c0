package mixplan.text;

/** Marks a fraction that a sentence shows as a percentage. */
public record Percent(double fraction) {}
