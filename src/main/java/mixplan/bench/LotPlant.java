package mixplan.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A made-up plant with lots on three levels over thirteen weeks, generated from a seed: goods, half-made goods and bought
 * materials with lead times. Its lines allow a little less than the demand needs.
 *
 * @param process whether it is a process plant, with divisible goods that perish, yields, two lines for each good and
 *     dear set-ups; else it assembles whole goods in packs, from parts that are made and bought in large lots
 */
record LotPlant(String name, int goods, boolean process) implements GeneratedPlant {
    static final List<LotPlant> ALL = List.of(
            new LotPlant("assembly-40", 40, false),
            new LotPlant("assembly-60", 60, false),
            new LotPlant("assembly-400", 400, false),
            new LotPlant("process-40", 40, true));

    private static final int WEEKS = 13;
    private static final int GOODS_A_LINE = 20;

    @Override
    public Map<String, Object> settings() {
        return Map.of("Curve points", 0);
    }

    @Override
    public Map<String, List<List<Object>>> sheets() {
        return new Tables().fill();
    }

    /** The sheets while they are filled, from the goods down, so that an item's need is known when its turn comes. */
    private final class Tables {
        private final Random random = new Random(goods);
        private final List<List<Object>> items = OnePeriodPlant.table(
                "Product",
                "Source",
                "Whole",
                "Price",
                "Cost",
                "Holding",
                "Min lot",
                "Multiple",
                "Opening stock",
                "Setup cost",
                "Lead time",
                "Yield",
                "Shelf life");
        private final List<List<Object>> usage =
                OnePeriodPlant.table("Product", "Resource", "Amount", "Setup", "Route");
        private final List<List<Object>> byPeriod = OnePeriodPlant.table(Stream.concat(
                        Stream.of("Name", "Figure"),
                        IntStream.rangeClosed(1, WEEKS).mapToObj(t -> "W" + t))
                .toArray());
        private final Map<String, Double> needs = new TreeMap<>();
        private final int lines = Math.max(2, goods / GOODS_A_LINE);

        Map<String, List<List<Object>>> fill() {
            IntStream.range(0, goods).forEach(this::addGood);
            IntStream.range(0, goods / 3).forEach(this::addHalf);
            IntStream.range(0, goods / 2).forEach(this::addMaterial);
            List<List<Object>> resources = OnePeriodPlant.table("Resource", "Available", "Overtime", "Rate");
            needs.forEach((name, load) -> {
                if (name.startsWith("Line") || name.startsWith("Shop")) {
                    long hours = Math.round(load * between(0.95, 1.15));
                    resources.add(List.of(name, hours, hours / 8, 40));
                }
            });
            List<List<Object>> criteria = OnePeriodPlant.table("Criterion", "Goal", "Formula");
            criteria.add(List.of(
                    "Profit",
                    "max",
                    "sales(Price) - total(Cost) - stock(Holding) - setups(Setup cost) - overtime(Rate)"));
            Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
            sheets.put("Products", items);
            sheets.put("Resources", resources);
            sheets.put("Usage", usage);
            sheets.put("Periods", byPeriod);
            sheets.put("Criteria", criteria);
            return sheets;
        }

        private double between(double least, double most) {
            return Math.round(1000 * random.nextDouble(least, most)) / 1000.0;
        }

        private void addGood(int k) {
            String good = "Good " + k;
            double mean = between(60, 380);
            double phase = between(0, 2);
            byPeriod.add(Stream.<Object>concat(
                            Stream.of(good, "Demand"),
                            IntStream.range(0, WEEKS)
                                    .mapToObj(t -> Math.round(
                                            mean * (1 + 0.25 * Math.sin(phase + t / 2.0)) * between(0.9, 1.1))))
                    .toList());
            use(good, "Half " + (k < goods / 3 ? k : random.nextInt(goods / 3)), 1 + random.nextInt(3), mean);
            use(good, "Material " + (k < goods / 2 ? k : random.nextInt(goods / 2)), 1 + random.nextInt(2), mean);
            int line = k % lines;
            double hours = between(0.02, 0.06);
            usage.add(List.of(
                    good, "Line " + line, hours, process ? between(2, 5) : between(0.5, 1.5), process ? "own" : ""));
            needs.merge("Line " + line, hours * mean + 0.5, Double::sum);
            if (process) {
                usage.add(List.of(good, "Line " + (line + 1) % lines, 1.25 * hours, between(2, 5), "other"));
            }
            long pack = process ? 0 : 5L << random.nextInt(3);
            items.add(List.of(
                    good,
                    "make",
                    process ? "no" : "yes",
                    between(40, 70),
                    between(1, 5),
                    between(0.1, 0.3),
                    20 * Math.round(mean * between(1, 3) / 20),
                    process ? "" : pack,
                    Math.round(mean * between(0.3, 1.8)),
                    process ? between(300, 900) : between(20, 60),
                    "",
                    process ? between(0.9, 0.99) : "",
                    process ? 3 + random.nextInt(3) : ""));
        }

        private void addHalf(int k) {
            String half = "Half " + k;
            double mean = needs.getOrDefault(half, 0.0);
            random.ints(0, goods / 2)
                    .distinct()
                    .limit(2)
                    .forEach(m -> use(half, "Material " + m, 1 + random.nextInt(2), mean));
            double hours = between(0.03, 0.08);
            usage.add(List.of(half, "Shop " + k % lines, hours, between(0.5, 1.5), ""));
            needs.merge("Shop " + k % lines, hours * mean + 0.5, Double::sum);
            long lot = 50 * Math.round(mean * between(1.5, 3) / 50);
            items.add(List.of(
                    half,
                    "make",
                    process ? "no" : "yes",
                    "",
                    between(1, 3.5),
                    between(0.03, 0.06),
                    lot,
                    process ? lot : 50,
                    Math.round(mean * between(0.8, 1.8)),
                    process ? between(300, 900) : between(20, 60),
                    "",
                    "",
                    process ? 4 : ""));
        }

        private void addMaterial(int k) {
            double mean = needs.getOrDefault("Material " + k, 0.0);
            double cost = between(0.5, 3.5);
            int lead = 1 + random.nextInt(3);
            items.add(List.of(
                    "Material " + k,
                    "buy",
                    process ? "no" : "yes",
                    "",
                    cost,
                    cost / 200,
                    100 * Math.round(mean * between(1.5, 4) / 100),
                    25,
                    Math.round(mean * lead * between(0.5, 1.3)),
                    process ? 150 : "",
                    lead,
                    "",
                    ""));
        }

        private void use(String user, String used, int amount, double made) {
            usage.add(List.of(user, used, amount, "", ""));
            needs.merge(used, amount * made, Double::sum);
        }
    }
}
