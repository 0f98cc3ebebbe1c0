package mixplan.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A made-up plant over periods, generated from a seed. A fifth of its products are components. Its resources allow less
 * than the mean demand needs, and the demand has a peak, so a plan builds stock, works overtime and gives up sales.
 */
record SeasonalPlant(String name, int products, int resources, int periods, Shape shape) implements GeneratedPlant {
    /** What sets a plant apart. */
    enum Shape {
        DIVISIBLE,
        WHOLE,
        SETUPS
    }

    static final List<SeasonalPlant> ALL = List.of(
            new SeasonalPlant("seasons-100", 100, 15, 12, Shape.DIVISIBLE),
            new SeasonalPlant("seasons-1000", 1000, 60, 12, Shape.DIVISIBLE),
            new SeasonalPlant("seasons-3000", 3000, 180, 12, Shape.DIVISIBLE),
            new SeasonalPlant("seasons-10000", 10_000, 600, 12, Shape.DIVISIBLE),
            new SeasonalPlant("seasons-500-weekly", 500, 30, 52, Shape.DIVISIBLE),
            new SeasonalPlant("seasons-100-whole", 100, 15, 12, Shape.WHOLE),
            new SeasonalPlant("seasons-40-setups", 40, 8, 12, Shape.SETUPS));

    private static final int RESOURCES_A_PRODUCT = 3;
    private static final int PARTS_A_PRODUCT = 2;

    @Override
    public Map<String, Object> settings() {
        return Map.of("Curve points", 0);
    }

    @Override
    public Map<String, List<List<Object>>> sheets() {
        Random random = new Random(products);
        int parts = products / 5;
        List<List<Object>> items =
                OnePeriodPlant.table("Product", "Whole", "Price", "Unit cost", "Holding", "Min stock", "Setup cost");
        List<List<Object>> usage = OnePeriodPlant.table("Product", "Resource", "Amount");
        List<List<Object>> byPeriod = OnePeriodPlant.table(Stream.concat(
                        Stream.of("Name", "Figure"),
                        IntStream.rangeClosed(1, periods).boxed())
                .toArray());
        double[] needed = new double[products];
        double[] load = new double[resources];
        // From the last product down, so that a component's need is known when its turn comes.
        for (int j = products - 1; j >= 0; j--) {
            String product = "P" + (10_001 + j);
            double cost = j < parts ? 20 + random.nextInt(60) : 100 + random.nextInt(300);
            if (j >= parts) {
                needed[j] = 40 + random.nextInt(300);
                demand(byPeriod, product, needed[j], random);
                for (int part :
                        random.ints(0, parts).distinct().limit(PARTS_A_PRODUCT).toArray()) {
                    usage.add(List.of(product, "P" + (10_001 + part), 1));
                    needed[part] += needed[j];
                }
            }
            for (int i : random.ints(0, resources)
                    .distinct()
                    .limit(RESOURCES_A_PRODUCT)
                    .toArray()) {
                double amount = (2 + random.nextInt(39)) / 10.0;
                usage.add(List.of(product, "W" + (101 + i), amount));
                load[i] += amount * needed[j];
            }
            long price = j < parts ? 0 : Math.round((cost + 100) * (1.05 + 0.6 * random.nextDouble()));
            items.add(List.of(
                    product,
                    shape == Shape.WHOLE ? "yes" : "no",
                    price,
                    cost,
                    3 * cost / 100,
                    j < parts ? 0 : Math.round(needed[j] / 10),
                    Math.round(0.08 * cost * needed[j])));
        }
        if (shape != Shape.SETUPS) {
            items.replaceAll(row -> row.subList(0, 6));
        }
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        sheets.put("Products", items);
        sheets.put("Resources", limits(load, random));
        sheets.put("Usage", usage);
        sheets.put("Periods", byPeriod);
        sheets.put("Criteria", criteria());
        return sheets;
    }

    /** Three tenths of the demand are orders in hand. */
    private void demand(List<List<Object>> byPeriod, String product, double mean, Random random) {
        long[] demand = IntStream.range(0, periods)
                .mapToLong(t -> Math.round(
                        mean * (1 - 0.45 * Math.cos(2 * Math.PI * t / periods)) * (0.9 + 0.2 * random.nextDouble())))
                .toArray();
        byPeriod.add(Stream.<Object>concat(
                        Stream.of(product, "Demand"), Arrays.stream(demand).boxed())
                .toList());
        byPeriod.add(Stream.<Object>concat(
                        Stream.of(product, "Orders"), Arrays.stream(demand).mapToObj(most -> 3 * most / 10))
                .toList());
    }

    private List<List<Object>> limits(double[] load, Random random) {
        List<List<Object>> limits = OnePeriodPlant.table("Resource", "Available", "Overtime", "Overtime cost");
        for (int i = 0; i < resources; i++) {
            long available = Math.round(load[i] * (0.7 + 0.3 * random.nextDouble()));
            limits.add(List.of("W" + (101 + i), available, available / 7, 5 + random.nextInt(10)));
        }
        return limits;
    }

    private List<List<Object>> criteria() {
        List<List<Object>> criteria = OnePeriodPlant.table("Criterion", "Goal", "Formula");
        criteria.add(List.of("Revenue", "max", "sales(Price)"));
        criteria.add(List.of(
                "Profit",
                "max",
                "Revenue - total(Unit cost) - stock(Holding) - overtime(Overtime cost)"
                        + (shape == Shape.SETUPS ? " - setups(Setup cost)" : "")));
        criteria.add(List.of("Inventory", "min", "stock(Unit cost) / " + periods));
        return criteria;
    }
}
