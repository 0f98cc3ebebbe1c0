package mixplan.plant.internal;

import java.util.Map;
import mixplan.problem.Source;
import org.jspecify.annotations.Nullable;

/**
 * One column's figures. They are infinite for "no limit".
 *
 * @param usual by item; NaN where the cell is blank
 * @param byPeriod of the items that have figures for single periods
 */
public record ColumnFigures(double[] usual, Map<Integer, ByPeriod> byPeriod) {

    /** An item's figures for single periods, with their cells; null where a period has none. */
    public record ByPeriod(
            @Nullable Double[] values, @Nullable Source[] sources) {}

    /** NaN where there is none. */
    double value(int item, int period) {
        ByPeriod own = byPeriod.get(item);
        Double value = own == null ? null : own.values()[period];
        return value == null ? usual[item] : value;
    }

    /** Null unless the period has a figure of its own. */
    @Nullable
    Source source(int item, int period) {
        ByPeriod own = byPeriod.get(item);
        return own == null ? null : own.sources()[period];
    }
}
