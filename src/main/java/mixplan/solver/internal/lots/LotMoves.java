package mixplan.solver.internal.lots;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The random changes to lots that {@link LotAnnealing} tries. */
final class LotMoves implements LotPlan.Supply {
    /** The chances that a move at a broken row is of just the size that mends it, and that another lot makes room for a move. */
    private static final double EXACTLY = 0.5;

    private static final double MAKING_ROOM = 0.7;
    /** The chance that it does so by giving up sales, where it may. */
    private static final double TRADING = 0.45;
    /** The tries at a lot in a row. */
    private static final int TRIES = 6;
    /** How often an amount is halved at most, and how far a random reach goes. */
    private static final int HALVINGS = 6;

    private static final int FARTHEST = 12;
    private static final Change[] CHANGES = Change.values();
    private static final Answer[] ANSWERS = Answer.values();
    private static final ItemPlan.Fit[] FITS = ItemPlan.Fit.values();

    /** What a move does to a lot. */
    private enum Change {
        RESIZE,
        SWITCH,
        SHIFT,
        SHIFT_PART,
        /** A set-up comes, goes or moves, and the lots around it are netted again. */
        SWITCH_AND_NET,
        NET
    }

    /** How a component's lots answer a change in its use. */
    private enum Answer {
        NONE,
        MIRROR,
        MIRROR_IN_ITS_LOTS,
        NET,
        NET_IN_ITS_LOTS
    }

    private final LotPlan plan;
    private final FinedPoint point;
    private final SplittableRandom random;
    private final Habits answers;
    private final Habits changes;

    private int[] breaches = new int[0];
    private int breachCount;
    private double urgency;
    /** The items that the move itself has changed. */
    private int moved;

    private int movedToo;

    LotMoves(LotPlan plan, SplittableRandom random) {
        this.plan = plan;
        this.random = random;
        point = plan.point;
        answers = new Habits(plan.items.length, ANSWERS.length);
        changes = new Habits(plan.items.length, CHANGES.length);
    }

    /** Notes the rows that are broken now, for so large a share of the moves. */
    void aimAtBreaches(double share) {
        urgency = share;
        breaches = point.brokenRows();
        breachCount = breaches.length;
    }

    /** Makes one move and settles it; false where it changed nothing. */
    boolean make() {
        int row = breachCount > 0 && random.nextDouble() < urgency ? nextBreach() : -1;
        Slot breaking = row < 0 ? null : in(row, -1, random.nextInt(4) > 0);
        Slot slot = breaking == null ? pick() : breaking;
        moved = slot.item;
        movedToo = -1;
        if (slot.item < 0) {
            recount(slot);
        } else if (breaking != null && random.nextDouble() < EXACTLY) {
            relieve(row, slot);
        } else {
            change(slot);
        }
        if (point.touchedCount > 0 && slot.item >= 0 && random.nextDouble() < MAKING_ROOM) {
            makeRoom(slot);
        }
        if (point.touchedCount == 0) {
            return false;
        }

        plan.settle(this);
        return true;
    }

    /** Some row that is still broken, or -1. One that is not is struck off. */
    private int nextBreach() {
        int k = random.nextInt(breachCount);
        int row = breaches[k];
        if (point.breach[row] > 0) {
            return row;
        }
        breaches[k] = breaches[--breachCount];
        return -1;
    }

    /** Changes the lot by just what mends the row, or moves that much of it to another period. */
    private void relieve(int row, Slot slot) {
        double rate = slot.perUnit(row);
        double by = rate == 0 ? 0 : (point.isShort(row) ? 1 : -1) * point.breach[row] / rate;
        if (random.nextBoolean()) {
            add(slot, by);
        } else if (by < 0) {
            shift(slot, near(slot), -by);
        } else {
            shift(near(slot), slot, by);
        }
    }

    private Slot pick() {
        Slot slot = plan.slots[random.nextInt(plan.slots.length)];
        return slot.size() > 0 || random.nextBoolean() ? slot : plan.slots[random.nextInt(plan.slots.length)];
    }

    /** Some lot in the row that is not of this item; null where a few tries meet none. */
    private @Nullable Slot in(int row, int notOf, boolean made) {
        int[] columns = point.model.row(row).columns();
        for (int k = 0; k < TRIES && columns.length > 0; k++) {
            Slot slot = plan.slotOf[columns[random.nextInt(columns.length)]];
            if (slot != null && (slot.item != notOf || notOf < 0) && (!made || slot.size() > 0)) {
                return slot;
            }
        }
        return null;
    }

    private void recount(Slot count) {
        Slot[] all = plan.counts[count.way];
        int other = random.nextInt(all.length);
        double by = (random.nextBoolean() ? 1 : -1) * (count.step > 0 ? count.step : random.nextDouble());
        for (int t = Math.min(other, count.period); t <= Math.max(other, count.period); t++) {
            add(all[t], by);
        }
    }

    private void change(Slot slot) {
        ItemPlan item = plan.items[slot.item];
        double size = slot.size();
        int arrival = slot.period + item.leadTimes[slot.way];
        switch (CHANGES[changes.choose(slot.item, random)]) {
            case RESIZE -> add(slot, (size == 0 || random.nextBoolean() ? 1 : -1) * amount(slot));
            case SWITCH -> toggle(slot);
            case SHIFT -> shift(size > 0 ? slot : near(slot), size > 0 ? near(slot) : slot, Double.POSITIVE_INFINITY);
            case SHIFT_PART -> shift(size > 0 ? slot : near(slot), size > 0 ? near(slot) : slot, amount(slot));
            case SWITCH_AND_NET -> {
                Slot other = random.nextBoolean() ? near(slot) : slot;
                toggle(slot);
                if (other != slot && (other.size() > 0) == (size == 0)) {
                    toggle(other);
                }
                net(item, slot.way, arrival, arrival, false);
            }
            case NET -> net(item, slot.way, arrival, arrival, random.nextBoolean());
        }
    }

    private void toggle(Slot slot) {
        slot.resize(slot.size() > 0 ? slot.atMost(0) : slot.atLeast(plan.usualSize(slot)));
    }

    /** From a few steps to twice the usual lot, with all orders of size alike. */
    private double amount(Slot slot) {
        double usual = Math.max(plan.usualSize(slot), slot.size());
        return Math.max(slot.step, usual * (1 + random.nextDouble()) / (1 << random.nextInt(HALVINGS + 1)));
    }

    private void add(Slot slot, double by) {
        slot.resize(by > 0 ? slot.atLeast(slot.size() + by) : slot.atMost(slot.size() + by));
    }

    /** A number of periods, each half as likely as the one before. */
    private int reach() {
        return Integer.numberOfTrailingZeros(random.nextInt() | 1 << FARTHEST);
    }

    /** Another lot of the item, by any of its ways, that arrives at about the same time. */
    private Slot near(Slot slot) {
        ItemPlan item = plan.items[slot.item];
        int way = item.ways.length > 1 ? random.nextInt(item.ways.length) : 0;
        Slot[] row = item.ways[way];
        int direction = random.nextBoolean() ? 1 : -1;
        int t = slot.period
                + item.leadTimes[slot.way]
                - item.leadTimes[way]
                + direction * (reach() + (way == slot.way ? 1 : 0));
        if (random.nextBoolean()) {
            for (t = slot.period + direction; t >= 0 && t < row.length && row[t].size() == 0; ) {
                t += direction;
            }
        }
        return t < 0 || t >= row.length ? slot : row[t];
    }

    private void shift(Slot from, Slot to, double amount) {
        double before = from.size();
        if (from == to || before == 0 || to.most == 0) {
            return;
        }
        from.resize(from.atMost(before - (to.size() > 0 ? amount : Math.max(amount, to.least))));
        add(to, before - from.size());
    }

    /** Where the move has overfilled a resource, another item's lot gives way: it shrinks, or moves in part or whole. */
    private void makeRoom(Slot first) {
        int count = point.touchedCount;
        int offset = random.nextInt(count);
        boolean overtime = random.nextBoolean();
        for (int k = 0; k < count; k++) {
            int row = point.touched[(k + offset) % count];
            double rise = point.rise(row);
            if (row < plan.capacities && rise > 0 && point.room(row, overtime) < 0) {
                giveWay(row, Math.min(rise, -point.room(row, overtime)), first);
                return;
            }
        }
    }

    private void giveWay(int row, double load, Slot first) {
        Slot other = in(row, first.item, true);
        double rate = other == null || other.item < 0 ? 0 : other.perUnit(row);
        if (other == null || rate <= 0) {
            return;
        }
        movedToo = other.item;
        double amount = random.nextInt(4) == 0 ? other.size() : load / rate;
        if (plan.items[other.item].sellsFreely && random.nextDouble() < TRADING) {
            add(other, -amount);
        } else {
            shift(
                    other,
                    first.period != other.period && random.nextInt(4) > 0
                            ? plan.items[other.item].ways[other.way][first.period]
                            : near(other),
                    amount);
        }
    }

    @Override
    public void follow(int index, int first, int last) {
        ItemPlan item = plan.items[index];
        if (index == moved || index == movedToo) {
            return;
        }
        int way = item.ways.length > 1 ? random.nextInt(item.ways.length) : 0;
        switch (ANSWERS[answers.choose(index, random)]) {
            case NONE -> {}
            case MIRROR -> item.mirror(way, first, last, true);
            case MIRROR_IN_ITS_LOTS -> item.mirror(way, first, last, false);
            case NET -> net(item, way, first, last, true);
            case NET_IN_ITS_LOTS -> net(item, way, first, last, false);
        }
    }

    /** Hears whether the last move got anywhere. */
    void learn(boolean gained) {
        answers.learn(gained);
        changes.learn(gained);
    }

    /** Nets from about the lot before these periods to about the one after, or to the end. */
    private void net(ItemPlan item, int way, int first, int last, boolean anyPeriod) {
        Slot[] row = item.ways[way];
        int lead = item.leadTimes[way];
        int from = Math.min(first - lead, row.length) - 1;
        while (from > 0 && row[from].size() == 0) {
            from--;
        }
        int to = last - lead + 1;
        while (to >= 0 && to < row.length && row[to].size() == 0) {
            to++;
        }
        item.net(
                way,
                from + lead - reach(),
                !item.takesCapacity && !item.paysSetups ? row.length : to + lead + 2 * reach(),
                anyPeriod,
                item.sellsFreely && random.nextInt(3) > 0,
                item.takesCapacity ? FITS[random.nextInt(FITS.length)] : ItemPlan.Fit.FREELY);
    }
}
