package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.report.Solved;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The aims in turn against a listing of all plans, which plays each period through with none of the product's own model.
 * Run more seeds with {@code -Dseeds=3000}.
 */
class AgainstOrderBooksTest {
    private static final int PERIODS = 3;
    private static final int MOST = 3;

    /** A plan's figures: the frozen changes, the lateness of priorities 1, 2 and none, the loss, and all changes. */
    private static final int LOSS = 4;

    private static final int CHANGES = 5;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 60));
    }

    /** @param due by priority and period */
    private record Good(
            String name,
            int price,
            int setup,
            int lot,
            int lead,
            int opening,
            int hours,
            int[] forecast,
            int[] receipts,
            int[] was,
            int[][] due) {
        static Good of(String name, Random random) {
            int[][] due = new int[3][PERIODS];
            for (int line = random.nextInt(4); line >= 0; line--) {
                due[random.nextInt(3)][random.nextInt(PERIODS)] += 1 + random.nextInt(3);
            }
            return new Good(
                    name,
                    3 + random.nextInt(15),
                    4 * random.nextInt(3),
                    2 * random.nextInt(2),
                    random.nextInt(4) / 3,
                    random.nextInt(3),
                    1 + random.nextInt(2),
                    random.ints(PERIODS, 0, 4).toArray(),
                    random.ints(PERIODS, 0, 6).map(n -> n / 5).toArray(),
                    random.ints(PERIODS, 0, MOST + 1).toArray(),
                    due);
        }

        /** The figures of every way to ship and sell what is made. */
        void play(int[] made, int t, int stock, int[] waiting, int[] sums, Consumer<int[]> each) {
            if (t == PERIODS) {
                each.accept(sums);
                return;
            }
            int there = stock + receipts[t] + (t >= lead ? made[t - lead] : 0);
            int[] open = IntStream.range(0, 3).map(k -> waiting[k] + due[k][t]).toArray();
            int free = Math.max(0, forecast[t] - due[0][t] - due[1][t] - due[2][t]);
            for (int code = 0; code < (open[0] + 1) * (open[1] + 1) * (open[2] + 1) * (free + 1); code++) {
                int[] left = open.clone();
                int[] next = sums.clone();
                int rest = code;
                int out = 0;
                for (int k = 0; k < 3; k++) {
                    out += rest % (open[k] + 1);
                    left[k] -= rest % (open[k] + 1);
                    rest /= open[k] + 1;
                    next[1 + k] += left[k];
                }
                out += rest;
                next[LOSS] += 5 * made[t] + (made[t] > 0 ? setup : 0) + (there - out) - price * out;
                if (out <= there) {
                    play(made, t + 1, there - out, left, next, each);
                }
            }
        }

        /** By what is made, the best of those. */
        Map<List<Integer>, int[]> plans(int frozen) {
            Map<List<Integer>, int[]> plans = new LinkedHashMap<>();
            for (int code = 0; code < 64; code++) {
                int[] made = {code % 4, code / 4 % 4, code / 16};
                if (IntStream.range(0, PERIODS).allMatch(t -> made[t] == 0 || (made[t] >= lot && t + lead < PERIODS))) {
                    int[] sums = new int[6];
                    sums[0] = IntStream.range(0, frozen)
                            .map(t -> Math.abs(made[t] - was[t]))
                            .sum();
                    sums[CHANGES] = IntStream.range(0, PERIODS)
                            .map(t -> Math.abs(made[t] - was[t]))
                            .sum();
                    play(
                            made,
                            0,
                            opening,
                            new int[3],
                            sums,
                            found -> plans.merge(
                                    List.of(made[0], made[1], made[2]), found, BinaryOperator.minBy(Arrays::compare)));
                }
            }
            return plans;
        }
    }

    private static String cells(int[] figures) {
        return IntStream.of(figures).mapToObj(figure -> "|" + figure).collect(Collectors.joining());
    }

    private static String tables(List<Good> goods, int[] kiln, int frozen, boolean calm) {
        StringBuilder products =
                new StringBuilder("Products\nProduct|Max|Price|Setup cost|Min lot|Lead time|Opening stock|Kiln");
        StringBuilder periods = new StringBuilder("Periods\nName|Figure|W1|W2|W3\nKiln|Available" + cells(kiln));
        StringBuilder orders = new StringBuilder("Orders\nProduct|Quantity|Due|Priority");
        StringBuilder previous = new StringBuilder("Previous plan\nProduct|W1|W2|W3");
        for (Good good : goods) {
            products.append("\n" + good.name
                    + cells(new int[] {MOST, good.price, good.setup, good.lot, good.lead, good.opening, good.hours}));
            periods.append("\n" + good.name + "|Demand" + cells(good.forecast) + "\n" + good.name + "|Receipts"
                    + cells(good.receipts));
            previous.append("\n" + good.name + cells(good.was));
            for (int at = 0; at < 3 * PERIODS; at++) {
                int quantity = good.due[at % 3][at / 3];
                orders.append(
                        quantity == 0
                                ? ""
                                : "\n" + good.name + "|" + quantity + "|W" + (1 + at / 3) + "|"
                                        + (at % 3 == 2 ? "" : 1 + at % 3));
            }
        }
        return String.join(
                "\n\n",
                products,
                "Resources\nResource|Available\nKiln|1",
                periods,
                orders,
                previous,
                "Criteria\nCriterion|Goal|Formula\nProfit|max|sales(Price) - 5 * total(1) - setups(Setup cost) - stock(1)"
                        + (calm ? "\nUnrest|min|changes(1)" : ""),
                "Settings\nSetting|Value\nGap|0\nCurve points|3\nFrozen periods|" + frozen);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPlanHoldsTheAimsAtTheirLeast(int seed) throws Exception {
        Random random = new Random(7919L * seed + 5);
        List<Good> goods = List.of(Good.of("Mug", random), Good.of("Vase", random));
        int[] kiln = random.ints(PERIODS, 1, 7).toArray();
        int frozen = random.nextInt(3);
        boolean calm = seed % 3 == 0;
        List<int[]> all = new ArrayList<>();
        Map<List<Integer>, int[]> vases = goods.get(1).plans(frozen);
        goods.get(0)
                .plans(frozen)
                .forEach((mugs, one) -> vases.forEach((made, other) -> {
                    if (IntStream.range(0, PERIODS)
                            .allMatch(t ->
                                    mugs.get(t) * goods.get(0).hours + made.get(t) * goods.get(1).hours <= kiln[t])) {
                        all.add(IntStream.range(0, one.length)
                                .map(k -> one[k] + other[k])
                                .toArray());
                    }
                }));
        int[] best = Collections.min(all, Arrays::compare);

        Result result = Solved.ofTables(folder, tables(goods, kiln, frozen, calm))
                .report()
                .result();

        List<ScoredPlan> plans = new ArrayList<>(result.best());
        plans.add(result.recommended());
        result.scenarios().forEach(scenario -> plans.add(scenario.plan()));
        result.curves().forEach(curve -> plans.addAll(curve.points()));
        for (ScoredPlan plan : plans) {
            double[] aims = new double[LOSS];
            result.problem()
                    .program()
                    .aims()
                    .forEach(aim -> aims[aim.isFrozen() ? 0 : Math.min(3, aim.priority())] =
                            aim.term().at(plan.plan()));
            assertThat(aims)
                    .containsExactly(
                            IntStream.of(best).limit(LOSS).asDoubleStream().toArray(), within(1e-6));
        }
        assertThat(result.best().get(0).criteria()[0]).isCloseTo(-best[LOSS], within(1e-6));
        if (calm) {
            int calmest = all.stream()
                    .filter(plan -> Arrays.equals(plan, 0, LOSS, best, 0, LOSS))
                    .mapToInt(plan -> plan[CHANGES])
                    .min()
                    .orElseThrow();
            assertThat(result.best().get(1).criteria()[1]).isCloseTo(calmest, within(1e-6));
        } else {
            assertThat(changes(result, goods.stream().map(Good::was).toList()))
                    .as("ties go to the nearest plan")
                    .isEqualTo(best[CHANGES]);
        }
    }

    private static double changes(Result result, List<int[]> was) {
        Ledger ledger = new Ledger(result.problem());
        return IntStream.range(0, 2 * PERIODS)
                .mapToDouble(at -> Math.abs(ledger.figure(result.recommended().plan(), Role.MADE, at % 2, at / 2)
                        - was.get(at % 2)[at / 2]))
                .sum();
    }
}
