package mixplan.problem.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import mixplan.problem.Source;

/**
 * A line of the order book that is due by the end of the plan.
 *
 * @param row in the table as read, from 0
 * @param priority the lower the sooner
 */
public record OrderLine(
        int row, String order, String customer, int product, double quantity, Due due, int priority, Source source) {
    public static final int NO_PRIORITY = Integer.MAX_VALUE;

    /** The order in which one product's lines ship. */
    public static final Comparator<OrderLine> IN_TURN = Comparator.comparingInt(OrderLine::priority)
            .thenComparingInt(line -> line.due().period())
            .thenComparing(line -> !line.due().overdue())
            .thenComparing(line -> Objects.requireNonNullElse(line.due().date(), LocalDate.MAX))
            .thenComparingInt(OrderLine::row);
}
