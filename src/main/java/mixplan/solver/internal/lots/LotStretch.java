package mixplan.solver.internal.lots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Horizon;
import mixplan.solver.internal.structure.Restriction;
import mixplan.solver.internal.structure.Stretch;

/**
 * Frees the lots of a few related items in a window of periods. It grows while its parts are solved quickly, and shrinks
 * while they are not.
 */
public final class LotStretch implements Stretch {
    /** The windows, in periods. */
    private static final int[] WINDOWS = {3, 6, 14};

    private static final double FIRST_LOTS = 40;
    private static final double SECONDS = 0.15;
    private static final double GROWTH = 1.15;
    /** The tries at a neighbour for each item that is wanted. */
    private static final int TRIES = 30;

    private final LotPlan plan;
    private final Model model;
    private final Horizon horizon;
    private final SplittableRandom random;
    private final int window;
    private final boolean byResource;
    private double lots = FIRST_LOTS;

    /** @param byResource whether items that share a resource are related, besides those of which one goes into the other */
    private LotStretch(LotPlan plan, Horizon horizon, SplittableRandom random, int window, boolean byResource) {
        this.plan = plan;
        this.horizon = horizon;
        this.random = random;
        this.window = window;
        this.byResource = byResource;
        model = plan.point.model;
    }

    /** One of each kind. */
    public static List<Stretch> all(Model model, Horizon horizon, SplittableRandom random) {
        LotPlan plan = new LotPlan(model, horizon);
        return IntStream.of(WINDOWS)
                .filter(window -> plan.slots.length > 0)
                .boxed()
                .<Stretch>flatMap(window -> Stream.of(false, true)
                        .map(byResource -> new LotStretch(plan, horizon, random, window, byResource)))
                .toList();
    }

    @Override
    public void took(double seconds) {
        lots = Math.max(window, Math.min(plan.slots.length, seconds < SECONDS ? lots * GROWTH : lots / GROWTH));
    }

    @Override
    public Restriction next(double[] values) {
        int periods = horizon.items().get(0).balances().length;
        Slot first = plan.slots[random.nextInt(plan.slots.length)];
        int length = Math.min(periods, (int) Math.max(window, lots / plan.items.length));
        int from = Math.max(0, Math.min(periods - length, first.period - random.nextInt(length)));
        BitSet free = new BitSet();
        BitSet reached = new BitSet();
        for (int item : related(first, from, length)) {
            reached.set(item);
            plan.items[item]
                    .slots()
                    .filter(slot -> slot.period >= from && slot.period < from + length)
                    .forEach(slot -> {
                        slot.columns().forEach(free::set);
                        slot.rows()
                                .map(i -> plan.point.owner[i])
                                .filter(owner -> owner >= 0)
                                .forEach(reached::set);
                    });
        }
        reached.stream().forEach(k -> {
            horizon.items().get(k).settled().forEach(free::set);
            plan.items[k]
                    .slots()
                    .flatMapToInt(Slot::columns)
                    .filter(j -> !model.whole()[j])
                    .forEach(free::set);
        });
        Stream.of(plan.counts).flatMap(Stream::of).forEach(count -> free.set(count.column));
        horizon.followers().forEach(follower -> free.set(follower.column()));
        free.set(model.width() - 1, plan.point.hasTerms() || free.get(model.width() - 1));
        double[] lower = values.clone();
        double[] upper = values.clone();
        free.stream().forEach(j -> {
            lower[j] = model.lower()[j];
            upper[j] = model.upper()[j];
        });
        return Restriction.of(model, lower, upper);
    }

    /** Grows a set of items by random steps from a lot to one of its rows, and on to another lot in that row. */
    private List<Integer> related(Slot first, int from, int length) {
        List<Integer> items = new ArrayList<>(List.of(first.item < 0 ? random.nextInt(plan.items.length) : first.item));
        int wanted = (int) Math.ceil(lots / length);
        for (int k = 0; k < TRIES * wanted && items.size() < wanted; k++) {
            Slot[][] ways = plan.items[items.get(random.nextInt(items.size()))].ways;
            int[] rows = ways[random.nextInt(ways.length)][from + random.nextInt(length)]
                    .rows()
                    .filter(i -> plan.point.owner[i] >= 0 || (byResource && i < plan.capacities))
                    .toArray();
            int row = rows.length == 0 ? -1 : rows[random.nextInt(rows.length)];
            int item = row < 0 ? -1 : neighbour(row, items);
            if (item >= 0 && !items.contains(item)) {
                items.add(item);
            }
        }
        return items;
    }

    /** The item whose balance it is, if that is not among the others yet; else some item with a lot in it, or -1. */
    private int neighbour(int row, List<Integer> others) {
        int owner = plan.point.owner[row];
        int[] columns = model.row(row).columns();
        Slot slot = plan.slotOf[columns[random.nextInt(columns.length)]];
        return owner >= 0 && !others.contains(owner) ? owner : slot == null ? -1 : slot.item;
    }
}
