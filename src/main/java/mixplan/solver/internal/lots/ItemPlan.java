package mixplan.solver.internal.lots;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Horizon;
import mixplan.solver.internal.structure.Restriction;

/** One item through the periods: what its lots and its users leave is sold as early as may be, kept, late or thrown away. */
final class ItemPlan {
    final Slot[][] ways;
    final int[] leadTimes;
    /** Whether its lots take capacity, and whether they have a set-up to pay for. */
    final boolean takesCapacity;

    final boolean paysSetups;
    /** Whether it has demand that need not be met. */
    final boolean sellsFreely;

    private final FinedPoint point;
    private final Horizon.Item item;
    private final Backlogs backlogs;
    private final int periods;
    private final double[] sides;
    private final double[] leastStock;
    private final double[] leastSold;
    private final double[] optional;
    private final double[] inflow;
    private final double[] needed;
    private final double[] sizes;
    /** Less than this is the rounding that moves leave in its balances. */
    private double noise;

    /** How a stretch of lots is planned anew. */
    enum Fit {
        /** Whatever the capacity. */
        FREELY,
        WITHIN_HOURS,
        WITHIN_OVERTIME
    }

    ItemPlan(FinedPoint point, Horizon horizon, int index) {
        this.point = point;
        item = horizon.items().get(index);
        periods = item.balances().length;
        backlogs = new Backlogs(point, item);
        leadTimes = item.ways().stream().mapToInt(Horizon.Way::leadTime).toArray();
        ways = new Slot[leadTimes.length][periods];
        for (int w = 0; w < ways.length; w++) {
            for (int t = 0; t < periods; t++) {
                int arrival = t + leadTimes[w] < periods ? item.balances()[t + leadTimes[w]] : -1;
                ways[w][t] = new Slot(point, horizon, item.ways().get(w).lots()[t], index, w, t, arrival);
            }
        }
        Model model = point.model;
        sides = IntStream.of(item.balances())
                .mapToDouble(i -> model.row(i).lower())
                .toArray();
        leastStock = Restriction.pick(model.lower(), item.stock());
        leastSold = Restriction.pick(model.lower(), item.sold());
        optional = IntStream.of(item.sold())
                .mapToDouble(j -> point.gain(j) < 0 ? 0 : model.upper()[j] - model.lower()[j])
                .toArray();
        inflow = new double[periods];
        needed = new double[periods];
        sizes = new double[periods];
        takesCapacity = slots().anyMatch(slot -> slot.resources.length > 0);
        paysSetups = slots().anyMatch(Slot::hasSetupCost);
        sellsFreely = Arrays.stream(optional).anyMatch(units -> units > 0);
    }

    Stream<Slot> slots() {
        return Stream.of(ways).flatMap(Stream::of);
    }

    void scaleTo(double usualLot) {
        noise = Noise.ELIMINATION * Math.max(1, usualLot);
    }

    /** The most that can be sold in a mean period. */
    double meanSales() {
        return IntStream.range(0, periods)
                        .mapToDouble(t -> leastSold[t] + optional[t])
                        .sum()
                / periods;
    }

    /** The size of what selling and keeping so many units for a period adds to the aim. */
    double stake(double units) {
        return units
                * (Math.abs(point.gain(item.stock()[0]))
                        + (meanSales() > 0 ? Math.abs(point.gain(item.sold()[0])) : 0));
    }

    /**
     * Changes its lots by what the move has changed its use in these periods.
     *
     * @param anyPeriod whether more is made in the very period of its use, and not with the last lot before
     */
    void mirror(int way, int first, int last, boolean anyPeriod) {
        for (int t = Math.max(first, leadTimes[way]); t <= last; t++) {
            double lack = -point.rise(item.balances()[t]);
            int start = t - leadTimes[way];
            while (start > 0 && lack != 0 && ways[way][start].size() == 0 && (lack < 0 || !anyPeriod)) {
                start--;
            }
            Slot slot = ways[way][start];
            if (lack != 0 && slot.yield > 0) {
                slot.resize(slot.atLeast(slot.size() + lack / slot.yield));
            }
        }
    }

    /** Adds whatever is missing in a period to the last lot before it. */
    void cover() {
        readInflow();
        double position = 0;
        Slot last = null;
        for (int t = 0; t < periods; t++) {
            position += inflow[t];
            for (int w = 0; w < ways.length; w++) {
                Slot slot = t < leadTimes[w] ? null : ways[w][t - leadTimes[w]];
                last = slot != null && slot.yield > 0 && slot.most > 0 && (last == null || slot.size() > 0)
                        ? slot
                        : last;
            }
            if (last != null && position + backlogs.room(t) < leastStock[t]) {
                double before = last.size();
                last.resize(last.atLeast(before + (leastStock[t] - position) / last.yield));
                position += last.yield * (last.size() - before);
            }
        }
    }

    private void readInflow() {
        int[] balances = item.balances();
        for (int t = 0; t < periods; t++) {
            inflow[t] = point.activity[balances[t]] - sides[t] - leastSold[t];
        }
    }

    /** Solves the balances. What is missing stays missing in the periods after, and counts as a breach in each. */
    void settle() {
        readInflow();
        double need = 0;
        for (int t = periods - 1; t >= 0 && sellsFreely; t--) {
            needed[t] = need > leastStock[t] ? need : leastStock[t];
            need = needed[t] - inflow[t];
        }
        double[] x = point.x;
        double[] upper = point.model.upper();
        backlogs.plan(inflow, leastStock, noise);
        double position = 0;

        for (int t = 0; t < periods; t++) {
            position += inflow[t];

            double sold = leastSold[t];
            if (optional[t] > 0 && position > needed[t] + noise) {
                double free = position - needed[t];
                double extra = free >= optional[t]
                        ? optional[t]
                        : point.model.whole()[item.sold()[t]] ? Math.floor(free + noise) : free;
                position -= extra;
                sold += extra;
            }
            int stock = item.stock()[t];
            double cap = upper[stock];
            double late = backlogs.enter(t, sold);
            if (item.waste()[t] >= 0) {
                position -= discard(t, position + late);
            }
            late += backlogs.putOff(t, leastStock[t] - position - late, noise);
            double lack = leastStock[t] - position - late;
            double breach = lack > 0 ? lack : position + late - cap;
            breach = breach > noise ? breach : 0;
            double kept = lack > -noise ? leastStock[t] : Math.min(position + late, cap);
            position = Math.abs(lack) <= noise ? leastStock[t] - late : position;
            if (x[stock] != kept) {
                point.set(stock, kept);
            }
            if (x[item.sold()[t]] != sold) {
                point.set(item.sold()[t], sold);
            }
            if (point.breach[item.balances()[t]] != breach) {
                point.setBreach(item.balances()[t], breach);
            }
        }
    }

    /** Throws away what is too old or has no room, and gives how much that is. */
    private double discard(int t, double position) {
        double kept = Math.max(leastStock[t], Math.min(point.model.upper()[item.stock()[t]], fresh(t)));
        double waste = Math.max(0, position - kept);
        point.set(item.waste()[t], waste > noise ? waste : 0);
        if (item.ages()[t] >= 0) {
            point.setBreach(item.ages()[t], Math.max(0, leastStock[t] - fresh(t) - noise));
        }
        return waste;
    }

    private double fresh(int t) {
        int age = item.ages()[t];
        return age < 0 ? Double.POSITIVE_INFINITY : point.model.row(age).upper() - point.activity[age];
    }

    /**
     * Plans the lots that arrive in a stretch of periods as MRP does: each as late and as small as the needs up to the
     * next allow. What does not fit into one goes to the one before.
     *
     * @param anyPeriod whether any period may get a lot, and not only those that have one
     * @param serving whether demand that need not be met counts as a need
     *
     */
    void net(int way, int from, int to, boolean anyPeriod, boolean serving, Fit fit) {
        Slot[] slots = ways[way];
        int lead = leadTimes[way];
        int first = Math.max(from, lead);
        int last = Math.min(to, periods - 1);
        if (first > last) {
            return;
        }
        readInflow();
        double need = 0;
        for (int t = periods - 1; t >= first; t--) {
            Slot slot = slots[t - lead];
            boolean open = t <= last && slot.yield > 0 && (anyPeriod || slot.size() > 0);
            inflow[t] -= serving && t <= last ? Math.min(optional[t], slot.yield * slot.most) : sold(t);
            inflow[t] += open ? -slot.yield * slot.size() : 0;
            sizes[t] = !open ? -1 : fit == Fit.FREELY ? slot.most : slot.fitting(fit == Fit.WITHIN_OVERTIME);
            needed[t] = need > leastStock[t] ? need : leastStock[t];
            need = needed[t] - inflow[t] - (open ? slot.yield * sizes[t] : 0);
        }
        fill(way, first, last, serving);
    }

    /** Gives each open lot of the stretch what is needed at the end of its period, as far as it fits. */
    private void fill(int way, int first, int last, boolean serving) {
        double position = 0;
        for (int t = 0; t <= last; t++) {
            position += inflow[t] - (t < first ? sold(t) : 0);
            if (t >= first && sizes[t] >= 0) {
                Slot slot = ways[way][t - leadTimes[way]];
                double size = slot.atLeast(Math.min(sizes[t], (needed[t] - position) / slot.yield));
                slot.resize(Double.isFinite(size) ? size : slot.size());
                position += slot.yield * slot.size();
            }
            if (serving && position < leastStock[t]) {
                position = Math.min(leastStock[t], position + optional[t]);
            }
            if (item.waste()[t] >= 0) {
                position = Math.min(position, fresh(t));
            }
        }
    }

    /** What is sold at present beyond what must be. */
    private double sold(int t) {
        return sellsFreely ? point.x[item.sold()[t]] - leastSold[t] : 0;
    }
}
