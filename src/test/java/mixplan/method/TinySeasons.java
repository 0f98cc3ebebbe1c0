package mixplan.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random plant of two products over two or three periods, as tables, with all its plans. They are found by playing
 * each period through as a storekeeper would, with none of the product's own model.
 */
final class TinySeasons {
    private static final int MOST = 2;

    /** A product that nothing limits is listed up to this, which is more than it can sell, supply and be asked to keep. */
    private static final int PLENTY = 16;

    private final Random random;
    private final int periods;
    private final Item[] items = new Item[2];

    /** How many of B go into an A. */
    private final int parts;

    private final int[] available;
    private final int overtime;
    private final int store;
    private final boolean weighsSetups;

    /** The product that has no Max and no other limit on what is made of it, or -1; a rule then asks for stock of it. */
    private final int open;

    private final int reserve;
    private final Map<List<Integer>, Outcome> plans = new LinkedHashMap<>();

    /** What a plan comes to; stock and backlog are by period, then by product. */
    record Outcome(double[] criteria, List<Integer> stock, List<Integer> late, int output) {}

    /** The state at a period's end, and the sums so far. */
    private record Day(
            List<Integer> made,
            List<Integer> sold,
            List<Integer> stock,
            List<Integer> late,
            int revenue,
            int cost,
            int setups) {}

    private final class Item {
        final int lead = chance(3) ? 1 : 0;
        final boolean mayBeLate = chance(3);
        final int opening = random.nextInt(4);
        final int minStock = chance(4) ? 1 : 0;
        final int maxStock = 2 + random.nextInt(3);
        final int closing = chance(4) ? 1 : 0;
        final int lot = chance(4) ? 2 : 0;
        final int cost = 1 + random.nextInt(4);
        final int setupTime = random.nextInt(2);
        final int[] price = random.ints(periods, 3, 12).toArray();
        final int[] orders =
                IntStream.range(0, periods).map(t -> chance(3) ? 1 : 0).toArray();
        final boolean hasDemand = !chance(4);
        final int[] demand = IntStream.of(orders)
                .map(least -> least + (hasDemand ? random.nextInt(periods == 2 ? 3 : 2) : 0))
                .toArray();
    }

    TinySeasons(int seed) {
        random = new Random(7919L * seed + 13);
        periods = 2 + seed % 2;
        Arrays.setAll(items, j -> new Item());
        parts = random.nextInt(3);
        available = random.ints(periods, 1, 6).toArray();
        overtime = random.nextInt(3);
        store = 2 + random.nextInt(4);
        weighsSetups = random.nextBoolean();
        open = seed % 4 == 0 ? seed / 4 % 2 : -1;
        reserve = random.nextInt(7);
        play(new Day(List.of(), List.of(), List.of(), List.of(), 0, 0, 0), 0);
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    int periods() {
        return periods;
    }

    /** By what is made and then what is sold, each by period and then by product. */
    Map<List<Integer>, Outcome> plans() {
        return plans;
    }

    private void play(Day day, int t) {
        if (t == periods) {
            int held = day.stock().stream().mapToInt(each -> each).sum();
            double[] criteria = {day.revenue() - day.cost() - 5, day.revenue(), weighsSetups ? day.setups() : held};
            plans.put(
                    joined(day.made(), day.sold()),
                    new Outcome(
                            criteria,
                            day.stock(),
                            day.late(),
                            day.made().stream().mapToInt(each -> each).sum()));
            return;
        }
        int ofB = most(1) + 1;
        for (int made = 0; made < (most(0) + 1) * ofB; made++) {
            for (int a = items[0].orders[t]; a <= items[0].demand[t]; a++) {
                for (int b = items[1].orders[t]; b <= items[1].demand[t]; b++) {
                    next(day, t, List.of(made / ofB, made % ofB), List.of(a, b)).ifPresent(next -> play(next, t + 1));
                }
            }
        }
    }

    private int kept(int j, boolean last) {
        return Math.max(items[j].minStock, last ? Math.max(items[j].closing, j == open ? reserve : 0) : 0);
    }

    private int most(int j) {
        return j == open ? PLENTY : MOST;
    }

    private Optional<Day> next(Day day, int t, List<Integer> made, List<Integer> sold) {
        List<Integer> allMade = joined(day.made(), made);
        List<Integer> stock = new ArrayList<>();
        List<Integer> late = new ArrayList<>();
        boolean last = t == periods - 1;
        int revenue = day.revenue();
        int cost = day.cost();
        int setups = day.setups();
        int hours = 0;
        for (int j = 0; j < items.length; j++) {
            Item item = items[j];
            int runs = Integer.signum(made.get(j));
            int shelf = (t == 0 ? item.opening : day.stock().get(2 * (t - 1) + j))
                    + (t < item.lead ? 0 : allMade.get(2 * (t - item.lead) + j))
                    - (j == 1 ? parts * made.get(0) : 0);
            int waiting = (t == 0 ? 0 : day.late().get(2 * (t - 1) + j)) + sold.get(j);
            int spare = shelf - kept(j, last);
            int shipped = Math.min(waiting, spare);
            boolean badLot = runs > 0 && (made.get(j) < item.lot || t + item.lead >= periods);
            if (badLot
                    || spare < 0
                    || (j != open && shelf - shipped > item.maxStock)
                    || (shipped < waiting && (last || !item.mayBeLate))) {
                return Optional.empty();
            }
            stock.add(shelf - shipped);
            late.add(waiting - shipped);
            hours += (j == open ? 0 : made.get(j)) + runs * item.setupTime;
            revenue += item.price[t] * sold.get(j);
            cost += item.cost * made.get(j) + 2 * runs + stock.get(j) + 3 * late.get(j);
            setups += runs;
        }
        int extra = Math.max(0, hours - available[t]);
        return extra > overtime || (open < 0 && stock.get(0) + stock.get(1) > store)
                ? Optional.empty()
                : Optional.of(new Day(
                        allMade,
                        joined(day.sold(), sold),
                        joined(day.stock(), stock),
                        joined(day.late(), late),
                        revenue,
                        cost + 2 * extra,
                        setups));
    }

    private static List<Integer> joined(List<Integer> first, List<Integer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static String cells(int... figures) {
        return IntStream.of(figures).mapToObj(figure -> "|" + figure).collect(Collectors.joining());
    }

    String text(String solver) {
        StringBuilder products = new StringBuilder();
        StringBuilder usage = new StringBuilder(parts > 0 ? "A|B|" + parts + "\n" : "");
        StringBuilder byPeriod = new StringBuilder();
        for (int j = 0; j < items.length; j++) {
            Item item = items[j];
            String name = j == 0 ? "A" : "B";
            products.append(name + (item.mayBeLate ? "|yes" : "|no")
                    + (j == open ? "||" : cells(MOST, item.maxStock))
                    + cells(item.lot, item.lead, item.opening, item.minStock, item.closing, item.cost)
                    + "\n");
            usage.append(name + "|Line" + cells(j == open ? 0 : 1, item.setupTime) + "\n");
            byPeriod.append(name + "|Price" + cells(item.price) + "\n" + name + "|Orders" + cells(item.orders) + "\n");
            byPeriod.append(item.hasDemand ? name + "|Demand" + cells(item.demand) + "\n" : "");
        }
        return """
            Products
            Product|May be late|Max|Max stock|Min lot|Lead time|Opening stock|Min stock|Closing stock|Unit cost
            %s
            Resources
            Resource|Available|Overtime
            Line|9|%d

            Usage
            Product|Resource|Amount|Setup
            %s
            Periods
            Name|Figure%s
            %sLine|Available%s

            Criteria
            Criterion|Goal|Formula|Priority|Concession
            Profit|max|sales(Price) - total(Unit cost) - 2 * setups(1) - stock(1) - 3 * late(1) - 2 * overtime(Line) - 5|1|0.2
            Revenue|max|sales(Price)|3
            Third|min|%s|2|0.5

            Rules
            Condition|Period
            %s

            Settings
            Setting|Value
            Gap|0
            Curve points|4
            Solver|%s""".formatted(
                        products,
                        overtime,
                        usage,
                        cells(IntStream.rangeClosed(1, periods).toArray()),
                        byPeriod,
                        cells(available),
                        weighsSetups ? "setups(1)" : "stock(1)",
                        open < 0
                                ? "stock(1) <= " + store
                                : "stock(" + (open == 0 ? "A" : "B") + ") >= " + reserve + "|" + periods,
                        solver);
    }
}
