package mixplan.report;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A seeded shop on two levels with a bought part and an order book, over dated weeks, as tables. */
public final class LampShop {
    public static final List<String> MADE = List.of("Lamp", "Lantern", "Shade");

    private static final LocalDate FIRST = LocalDate.of(2027, 3, 1);

    private final Map<String, StringBuilder> sheets = new LinkedHashMap<>();
    private final List<String> weeks;
    private final double[] hours;

    public LampShop(int seed, int periods) {
        Random random = new Random(104_729L * seed + 3);
        weeks = IntStream.range(0, periods)
                .mapToObj(t -> FIRST.plusWeeks(t).toString())
                .toList();
        hours = random.ints(periods, 12, 40).asDoubleStream().toArray();
        add("Products", "Product|Source|Whole|Price|Cost|Min lot|Multiple|Lead time|Opening stock|Yield");
        add("Products", "Lamp|make|yes|60|6|" + 4 * random.nextInt(2) + "|||" + random.nextInt(5));
        add(
                "Products",
                "Lantern|make|yes|50|7||" + (1 + random.nextInt(2)) + "|" + random.nextInt(2) + "|"
                        + random.nextInt(5));
        add("Products", "Shade|make|no|0|2||||" + random.nextInt(10) + "|" + (random.nextBoolean() ? "80%" : ""));
        add("Products", "Cable|buy|yes|0|4||5|" + (1 + random.nextInt(2)) + "|" + random.nextInt(40));
        add("Resources", "Resource|Unit\nBench|hours");
        add(
                "Usage",
                "Product|Resource|Amount|Setup\nLamp|Shade|1\nLamp|Cable|1\nLamp|Bench|1|" + random.nextInt(3)
                        + "\nLantern|Shade|2\nLantern|Cable|2\nLantern|Bench|2\nShade|Bench|0.25");
        add("Criteria", "Criterion|Goal|Formula\nProfit|max|sales(Price) - total(Cost) - 0.5 * stock(1)");
        add("Orders", "Order|Product|Quantity|Due|Priority");
        for (int line = 0; line < periods + 2; line++) {
            add(
                    "Orders",
                    "SO-" + line + "|" + MADE.get(random.nextInt(2)) + "|" + (2 + random.nextInt(14)) + "|"
                            + FIRST.plusDays(random.nextInt(7 * periods + 3) - 3) + "|" + (1 + random.nextInt(2)));
        }
        add("Receipts", "Product|Quantity|Due\nCable|10|" + weeks.get(1));
        add("Settings", "Setting|Value\nGap|0");
    }

    public LampShop add(String sheet, String rows) {
        sheets.computeIfAbsent(sheet, name -> new StringBuilder(name))
                .append('\n')
                .append(rows);
        return this;
    }

    public List<String> weeks() {
        return weeks;
    }

    public void addHours(String week, double more) {
        hours[weeks.indexOf(week)] += more;
    }

    public String tables() {
        return String.join("\n\n", sheets.values()) + "\n\nPeriods\nName|Figure|" + String.join("|", weeks)
                + "\nBench|Available"
                + DoubleStream.of(hours).mapToObj(figure -> "|" + figure).collect(Collectors.joining());
    }
}
