package mixplan.method.internal.step;

import java.util.stream.DoubleStream;
import mixplan.method.Yardstick;
import mixplan.problem.Criterion;
import mixplan.problem.Settings;

/**
 * One criterion's column of the payoff table, as the two bases that its deviations may be measured against.
 *
 * @param chosen the base that the settings ask for: the size of the best value, or the range
 */
public record PayoffColumn(Criterion criterion, double best, double chosen, double other) {
    /** @param values the criterion's in all the best plans */
    public static PayoffColumn of(Criterion criterion, Settings settings, double best, DoubleStream values) {
        double range = values.map(value -> Math.abs(best - value))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return settings.deviationBase() == Settings.DeviationBase.RANGE
                ? new PayoffColumn(criterion, best, range, Math.abs(best))
                : new PayoffColumn(criterion, best, Math.abs(best), range);
    }

    /** @param zero a base no larger than this gives way to the other, and that to 1 */
    public Yardstick yardstick(double zero) {
        double base = chosen > zero ? chosen : other > zero ? other : 1;
        return new Yardstick(
                criterion.goal(), best, base, criterion.preference().weight());
    }
}
