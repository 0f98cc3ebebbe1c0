package mixplan.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A made-up plant with the four usual criteria, generated from a seed. Each product uses some of the resources, which
 * allow a third to three fifths of what could be sold beyond the orders in hand.
 *
 * @param mostDemand the largest Max; small ones make rounding costly and the search hard
 */
record OnePeriodPlant(String name, int products, int resources, int mostDemand, Shape shape) implements GeneratedPlant {
    /** What sets a plant apart. */
    enum Shape {
        /** Six resources a product, all whole. */
        PLAIN,
        /** Every product uses every resource. */
        DENSE,
        /** Every tenth resource must be used up exactly, and as many pairs of products go in fixed proportion. */
        EQUALITIES,
        /** Every second product is continuous. */
        MIXED,
        /** Every product has a set-up cost and a Min lot. */
        SETUPS
    }

    static final List<OnePeriodPlant> ALL = List.of(
            new OnePeriodPlant("plant-200", 200, 30, 2000, Shape.PLAIN),
            new OnePeriodPlant("plant-2000", 2000, 100, 2000, Shape.PLAIN),
            new OnePeriodPlant("plant-20000", 20_000, 400, 2000, Shape.PLAIN),
            new OnePeriodPlant("plant-100000", 100_000, 5000, 2000, Shape.PLAIN),
            new OnePeriodPlant("plant-200-small-lots", 200, 30, 20, Shape.PLAIN),
            new OnePeriodPlant("plant-2000-small-lots", 2000, 100, 20, Shape.PLAIN),
            new OnePeriodPlant("plant-2000-dense", 2000, 50, 2000, Shape.DENSE),
            new OnePeriodPlant("plant-2000-equalities", 2000, 100, 2000, Shape.EQUALITIES),
            new OnePeriodPlant("plant-2000-mixed", 2000, 100, 2000, Shape.MIXED),
            new OnePeriodPlant("plant-200-setups", 200, 30, 2000, Shape.SETUPS));

    private static final int RESOURCES_A_PRODUCT = 6;

    /** No curves, as an analyst's script draws none, and a short limit where the gaps will not close. */
    @Override
    public Map<String, Object> settings() {
        return mostDemand < 100 || shape == Shape.SETUPS
                ? Map.of("Curve points", 0, "Time limit", 10)
                : Map.of("Curve points", 0);
    }

    @Override
    public Map<String, List<List<Object>>> sheets() {
        Random random = new Random(products);
        List<List<Object>> items =
                table("Product", "Min", "Max", "Whole", "Price", "Unit cost", "Setup cost", "Min lot");
        List<List<Object>> usage = table("Product", "Resource", "Amount");
        double[] atMin = new double[resources];
        double[] atMax = new double[resources];
        double fullCost = 0;
        for (int j = 0; j < products; j++) {
            int max = mostDemand / 5 + random.nextInt(mostDemand - mostDemand / 5 + 1);
            int min = random.nextBoolean() && !isPaired(j) ? 2 * max / 5 : 0;
            double taken = 0;
            int[] used = random.ints(0, resources)
                    .distinct()
                    .limit(shape == Shape.DENSE ? resources : RESOURCES_A_PRODUCT)
                    .sorted()
                    .toArray();
            for (int i : used) {
                double amount = (2 + random.nextInt(89)) / 10.0;
                usage.add(List.of(product(j), resource(i), amount));
                atMin[i] += amount * min;
                atMax[i] += amount * max;
                taken += amount / used.length;
            }
            double cost = cents(150 * taken * (0.8 + 0.4 * random.nextDouble()) + 250 * random.nextDouble());
            double price = cents(cost * (0.95 + 0.65 * random.nextDouble()));
            boolean setups = shape == Shape.SETUPS;
            items.add(List.of(
                    product(j),
                    min,
                    max,
                    shape == Shape.MIXED && j % 2 == 1 ? "no" : "yes",
                    price,
                    cost,
                    setups ? Math.round(0.06 * random.nextDouble() * cost * max) : 0,
                    setups ? max / 4 : 0));
            fullCost += cost * max;
        }
        if (shape != Shape.SETUPS) {
            items.replaceAll(row -> row.subList(0, 6));
        }
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        sheets.put("Products", items);
        sheets.put("Resources", limits(random, atMin, atMax));
        sheets.put("Usage", usage);
        sheets.put("Criteria", criteria(Math.round(0.03 * fullCost)));
        sheets.put("Rules", rules());
        return sheets;
    }

    private List<List<Object>> limits(Random random, double[] atMin, double[] atMax) {
        List<List<Object>> limits = table("Resource", "Available", "At least");
        for (int i = 0; i < resources; i++) {
            long available = Math.round(atMin[i] + (0.3 + 0.3 * random.nextDouble()) * (atMax[i] - atMin[i]));
            limits.add(
                    shape == Shape.EQUALITIES && i % 10 == 0
                            ? List.of(resource(i), available, available)
                            : List.of(resource(i), available));
        }
        return limits;
    }

    private List<List<Object>> criteria(long fixedCost) {
        List<List<Object>> criteria = table("Criterion", "Goal", "Formula", "Unit");
        criteria.add(List.of("Revenue", "max", "total(Price)", "RUB"));
        criteria.add(List.of(
                "Cost",
                "min",
                "total(Unit cost) + " + (shape == Shape.SETUPS ? "setups(Setup cost) + " : "") + fixedCost,
                "RUB"));
        criteria.add(List.of("Profit", "max", "Revenue - Cost", "RUB"));
        criteria.add(List.of("Profitability", "max", "Profit / Cost", "%"));
        return criteria;
    }

    private List<List<Object>> rules() {
        List<List<Object>> rules = table("Rule", "Condition");
        for (int j = 0; isPaired(j); j += 2) {
            rules.add(List.of("Pair " + (j / 2 + 1), product(j) + " = 2 * " + product(j + 1)));
        }
        return rules;
    }

    private boolean isPaired(int product) {
        return shape == Shape.EQUALITIES && product < 2 * (resources / 10);
    }

    static List<List<Object>> table(Object... header) {
        return new ArrayList<>(List.of(List.of(header)));
    }

    private static String product(int j) {
        return "P" + (100_001 + j);
    }

    private static String resource(int i) {
        return "W" + (1001 + i);
    }

    private static double cents(double money) {
        return Math.round(100 * money) / 100.0;
    }
}
