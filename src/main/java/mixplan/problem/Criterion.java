package mixplan.problem;

import mixplan.text.Percent;

/** One of the planner's goals. */
public record Criterion(
        String name,
        Goal goal,
        Formula formula,
        Expression expression,
        String unit,
        Preference preference,
        Source source) {
    /** Whether values are fractions that users see as percentages. */
    public boolean isPercentage() {
        return unit.equals("%");
    }

    /** A value of this criterion as an argument for a {@link mixplan.text.Text}. */
    public Object shown(double value) {
        return isPercentage() ? new Percent(value) : value;
    }
}
