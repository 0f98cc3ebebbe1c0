package mixplan.method;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded plants over periods, each with another choice of the features that the search on lots has to follow. */
public final class WildLots {
    private final Random random;
    private final int periods;
    private final int items;
    private final StringBuilder products = new StringBuilder();
    private final StringBuilder usage = new StringBuilder();
    private final StringBuilder byPeriod = new StringBuilder();

    public WildLots(long seed, int items, int periods) {
        random = new Random(seed * 7919);
        this.items = items;
        this.periods = periods;
    }

    private Object sometimes(int oneIn, Object value) {
        return random.nextInt(oneIn) == 0 ? value : "";
    }

    /** The first half are sold, and each may take one that comes after it. Making nothing is a plan. */
    private void addItem(int k) {
        boolean sold = k < items / 2;
        boolean whole = random.nextBoolean();
        boolean perishes = random.nextInt(4) == 0;
        int floor = random.nextInt(4) == 0 && !perishes ? 3 : 0;
        products.append(Stream.of(
                        "P" + k,
                        whole ? "yes" : "no",
                        sold ? 30 + random.nextInt(30) : 0,
                        1 + random.nextInt(5),
                        10 + random.nextInt(60),
                        200,
                        sometimes(2, 10 + random.nextInt(30)),
                        sometimes(3, whole ? 5 : 2.5),
                        sometimes(3, 1),
                        floor + random.nextInt(25),
                        floor,
                        sometimes(5, 90),
                        perishes ? 2 : "",
                        sometimes(4, 0.9),
                        sold && random.nextInt(4) == 0 ? "yes" : "no")
                .map(String::valueOf)
                .collect(Collectors.joining("|", "", "\n")));
        if (sold) {
            byPeriod.append("P" + k + "|Demand" + cells(random.ints(periods, 0, 25)) + "\n");
        }
        if (k < items - 1 && random.nextInt(4) > 0) {
            usage.append("P%d|P%d|%d||\n".formatted(k, k + 1 + random.nextInt(items - 1 - k), 1 + random.nextInt(2)));
        }
        boolean routes = random.nextInt(4) == 0;
        usage.append("P%d|Line|%s|%s|%s\n"
                .formatted(k, 0.5 * (1 + random.nextInt(3)), sometimes(2, 4), routes ? "quick" : ""));
        if (routes) {
            usage.append("P%d|Crew|2|%s|slow\n".formatted(k, sometimes(2, 3)));
        }
    }

    private static String cells(IntStream figures) {
        return figures.mapToObj(figure -> "|" + figure).collect(Collectors.joining());
    }

    public String text() {
        IntStream.range(0, items).forEach(this::addItem);
        return """
            Products
            Product|Whole|Price|Cost|Setup cost|Max|Min lot|Multiple|Lead time|Opening stock|Min stock|Max stock|Shelf life|Yield|May be late
            %s
            Resources
            Resource|Available|Overtime|Rate|Available each|Max count|Wage
            Line|%d|%d|6|||0
            Crew|||0|20|3|25

            Usage
            Product|Resource|Amount|Setup|Route
            P0|Crew|0.1||
            %s
            Periods
            Name|Figure%s
            %s
            Rules
            Rule|Condition
            Store|stock(1) <= %d

            Criteria
            Criterion|Goal|Formula
            Profit|max|sales(Price) - total(Cost) - setups(Setup cost) - stock(1) - 3 * late(1) - overtime(Rate) - count(Wage) - 10 * hired(1)
            Inventory|min|stock(Cost) + 50

            Settings
            Setting|Value
            Curve points|0
            Time limit|600""".formatted(
                        products,
                        items * (6 + random.nextInt(10)),
                        items,
                        usage,
                        cells(IntStream.rangeClosed(1, periods)),
                        byPeriod,
                        35 * items);
    }
}
