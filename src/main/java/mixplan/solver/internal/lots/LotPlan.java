package mixplan.solver.internal.lots;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Horizon;
import org.jspecify.annotations.Nullable;

/** A point with its items: carries a change of lots down to the components, and on into stock, sales and overtime. */
final class LotPlan {
    final FinedPoint point;
    final ItemPlan[] items;
    /** Counts, by resource and period. */
    final Slot[][] counts;
    /** The lots that are free to change. */
    final Slot[] slots;
    /** By column, its lot. */
    final @Nullable Slot[] slotOf;
    /** By item, what a mean period needs of it if all demand is met. */
    final double[] flows;
    /** How many rows, from the first on, are those of resources. */
    final int capacities;

    /** The items that the move has reached, and by item the first and last period that it did. */
    private final int[] reached;

    private final int[] firsts;
    private final int[] lasts;
    private int reachedCount;
    private int rowsSeen;

    /** Plans an item anew whose use has changed in these periods. */
    interface Supply {
        void follow(int item, int first, int last);
    }

    LotPlan(Model model, Horizon horizon) {
        point = new FinedPoint(model, horizon);
        capacities = horizon.capacities();
        items = new ItemPlan[horizon.items().size()];
        Arrays.setAll(items, k -> new ItemPlan(point, horizon, k));
        counts = new Slot[horizon.counts().size()][];
        Arrays.setAll(
                counts,
                r -> IntStream.range(0, horizon.counts().get(r).length)
                        .mapToObj(t -> new Slot(point, horizon, horizon.counts().get(r)[t], -1, r, t, -1))
                        .toArray(Slot[]::new));
        slots = all().filter(slot -> slot.most > (slot.forced ? slot.least : 0)).toArray(Slot[]::new);
        slotOf = new Slot[model.width()];
        Stream.of(slots).forEach(slot -> slotOf[slot.column] = slot);
        reached = new int[items.length];
        firsts = new int[items.length];
        lasts = new int[items.length];
        Arrays.fill(lasts, -1);
        flows = new double[items.length];
        for (int k = 0; k < items.length; k++) {
            addFlow(k);
        }
    }

    private Stream<Slot> all() {
        return Stream.concat(
                Stream.of(items).flatMap(ItemPlan::slots), Stream.of(counts).flatMap(Stream::of));
    }

    private void addFlow(int k) {
        flows[k] += items[k].meanSales();
        Slot widest = items[k].slots()
                .max(Comparator.comparingDouble(slot -> slot.yield > 0 ? slot.most : -1))
                .orElseThrow();
        double flow = Math.min(flows[k], widest.yield * widest.most * items[k].ways.length);
        flows[k] = Double.isFinite(flow) ? flow : 1;
        items[k].scaleTo(Math.max(flows[k], widest.least * widest.yield));
        widest.rows()
                .filter(i -> point.owner[i] > k && widest.yield > 0)
                .forEach(i -> flows[point.owner[i]] += Math.max(0, -widest.perUnit(i)) * flows[k] / widest.yield);
    }

    /** The size that the lot would have in a mean period. */
    double usualSize(Slot slot) {
        return Math.max(slot.least, slot.item < 0 || slot.yield <= 0 ? 1 : flows[slot.item] / slot.yield);
    }

    /** The mean size of what a usual lot, with its sales and a period in stock, adds to the aim or takes from it; 1 without an aim. */
    double usualStake() {
        double stake = Stream.of(slots)
                .mapToDouble(slot ->
                        slot.stake(usualSize(slot)) + (slot.item < 0 ? 0 : items[slot.item].stake(flows[slot.item])))
                .average()
                .orElse(0);
        return stake > 0 ? stake : 1;
    }

    /** Makes only what must be made, each item before its components and within capacity where it can. */
    void build() {
        all().forEach(Slot::clear);
        all().forEach(slot -> slot.resize(slot.item < 0 && Double.isFinite(slot.most) ? slot.most : slot.opening()));
        point.recount();
        for (ItemPlan item : items) {
            for (int way = 0; way < item.ways.length; way++) {
                item.net(way, 0, Integer.MAX_VALUE, true, false, ItemPlan.Fit.WITHIN_OVERTIME);
            }
        }
        refresh();
    }

    /** Takes the lots and counts of a point. */
    void take(double[] values) {
        System.arraycopy(values, 0, point.x, 0, point.hasTerms() ? values.length - 1 : values.length);
        refresh();
    }

    /** Takes the lots nearest to those of a point, and adds what is then missing, each item before its components. */
    void approach(double[] values) {
        all().forEach(Slot::clear);
        all().forEach(slot -> slot.resize(Math.max(slot.opening(), slot.nearest(values[slot.column]))));
        point.recount();
        Stream.of(items).forEach(ItemPlan::cover);
        refresh();
    }

    /** Works all out anew from the lots. */
    void refresh() {
        point.recount();
        settle(null);
        point.keep();
    }

    /** Completes a move, which may then be kept or taken back. */
    void settle(@Nullable Supply supply) {
        for (int done = 0; noteRows() > done; done++) {
            // Each item comes before its components, so that it is settled only once.
            for (int k = done + 1; k < reachedCount && supply != null; k++) {
                if (reached[k] < reached[done]) {
                    int earlier = reached[k];
                    reached[k] = reached[done];
                    reached[done] = earlier;
                }
            }
            if (supply != null) {
                supply.follow(reached[done], firsts[reached[done]], lasts[reached[done]]);
            }
        }
        for (int k = 0; k < reachedCount; k++) {
            items[reached[k]].settle();
            lasts[reached[k]] = -1;
        }
        reachedCount = 0;
        rowsSeen = 0;
        point.assess();
    }

    private int noteRows() {
        for (; rowsSeen < point.touchedCount; rowsSeen++) {
            int row = point.touched[rowsSeen];
            int item = point.owner[row];
            if (item >= 0) {
                int t = point.period[row];
                if (lasts[item] < 0) {
                    reached[reachedCount++] = item;
                    firsts[item] = t;
                }
                firsts[item] = Math.min(firsts[item], t);
                lasts[item] = Math.max(lasts[item], t);
            }
        }
        return reachedCount;
    }
}
