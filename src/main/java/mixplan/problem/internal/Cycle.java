package mixplan.problem.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What ties a plan over periods to the calendar, to the orders in hand and to the plan before it.
 *
 * @param days the first day of each period, and the day after the last; empty where periods have only names
 * @param booked whether there is an order book, though it be empty
 * @param previous by product, what the last plan made in each period; NaN where that is free
 * @param frozen how many periods, from the first on, are to stay as they were
 * @param labels by product; empty where there are none
 */
public record Cycle(
        List<LocalDate> days,
        boolean booked,
        List<OrderLine> orders,
        boolean ordersFirst,
        List<Receipt> receipts,
        Map<Integer, double[]> previous,
        int frozen,
        List<Label> labels) {
    public static final Cycle NONE = new Cycle(List.of(), false, List.of(), true, List.of(), Map.of(), 0, List.of());

    /** What the lists say of a product beside its name. */
    public record Label(String supplier, String description) {}

    /** Whether the workbook has orders, open purchases or a plan before it. */
    public boolean isUsed() {
        return booked || !receipts.isEmpty() || !previous.isEmpty();
    }

    /** NaN where the last plan has no figure. */
    public double was(int product, int period) {
        double[] made = previous.get(product);
        return made == null ? Double.NaN : made[period];
    }

    /** Null where periods have only names. */
    public @Nullable LocalDate day(int period) {
        return days.isEmpty() ? null : days.get(period);
    }

    public Label label(int product) {
        return labels.isEmpty() ? new Label("", "") : labels.get(product);
    }

    /** The lines that wait together: those of one priority, or all where the criteria alone decide. */
    public int queueOf(OrderLine line) {
        return ordersFirst ? line.priority() : OrderLine.NO_PRIORITY;
    }
}
