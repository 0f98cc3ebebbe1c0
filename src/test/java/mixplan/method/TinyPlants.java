package mixplan.method;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.Preference;
import mixplan.problem.Problem;
import mixplan.problem.Relation;
import mixplan.problem.Settings;
import mixplan.problem.Sparse;
import mixplan.text.Language;

/** Seeded random problems with so few plans that all can be listed. Small figures make ties common. */
final class TinyPlants {
    private static final double[] MONEY = {0.01, 0.07, 1, 250, 1e4, 1e6, 1e9};

    private final Random random;
    private final int size;
    private final Plants plant = new Plants();

    private TinyPlants(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        size = 2 + random.nextInt(3);
    }

    static Problem of(long seed, Settings.Solver solver) {
        return new TinyPlants(seed).build(solver);
    }

    private Problem build(Settings.Solver solver) {
        boolean lots = oneIn(3);
        for (int j = 0; j < size; j++) {
            plant.product(
                    oneIn(4) ? 1 + random.nextInt(2) : 0,
                    3 + random.nextInt(5),
                    true,
                    lots && oneIn(2) ? 2 + random.nextInt(2) : 0);
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            double unit = oneIn(2) ? 1 : 0.1;
            int available = 6 + random.nextInt(25);
            plant.resource(
                    oneIn(5) ? unit * random.nextInt(available + 1) : -Plants.NONE,
                    unit * available,
                    oneIn(5) ? 5 * unit : 0,
                    figures(0, 5, unit));
        }
        if (oneIn(2)) {
            Sparse setups = oneIn(4) ? figures(0, 1, 1) : Sparse.EMPTY;
            plant.rule(
                    new Linear(figures(-2, 2, 1), setups, random.nextInt(7) - 3),
                    List.of(Relation.values()).get(random.nextInt(3)));
        }
        addCriteria();
        return plant.with(new Settings(
                oneIn(4) ? Settings.Method.EXACT : Settings.Method.PAPER,
                oneIn(3) ? Settings.DeviationBase.RANGE : Settings.DeviationBase.BEST,
                600,
                0,
                solver,
                oneIn(3) ? Settings.ALL_POINTS : oneIn(3) ? 5 : 0,
                Language.EN));
    }

    private void addCriteria() {
        double money = MONEY[random.nextInt(MONEY.length)];
        int spread = oneIn(2) ? 6 : 900;
        Linear revenue = Linear.perUnit(figures(0, spread, money));
        Linear cost = new Linear(
                figures(1, spread, money),
                oneIn(3) ? figures(0, 2 * spread, money) : Sparse.EMPTY,
                oneIn(3) ? 0 : money * random.nextInt(spread));
        Linear profit = revenue.plus(-1, cost);
        Linear waste = Linear.perUnit(figures(0, 3, 0.5));
        List<Runnable> choices = new ArrayList<>(List.of(
                () -> plant.criterion(Goal.MAX, revenue, null, preference()),
                () -> plant.criterion(Goal.MIN, cost, null, preference()),
                () -> plant.criterion(Goal.MAX, profit, null, preference()),
                () -> plant.criterion(Goal.MAX, profit, cost, preference()),
                () -> plant.criterion(Goal.MIN, waste, null, preference()),
                () -> plant.criterion(
                        oneIn(2) ? Goal.MIN : Goal.MAX,
                        Linear.perUnit(figures(0, 6, money)),
                        Linear.perUnit(figures(0, 1, 1)),
                        preference()),
                () -> plant.criterion(
                        Goal.MIN, cost, revenue.plus(1, Linear.constant(oneIn(2) ? money : 0)), preference())));
        Collections.shuffle(choices, random);
        choices.subList(0, 1 + random.nextInt(4)).forEach(Runnable::run);
    }

    private Preference preference() {
        return new Preference(
                oneIn(3) ? 1 + random.nextInt(3) : 1,
                oneIn(3) ? null : (Double) (1.0 + random.nextInt(4)),
                null,
                oneIn(3) ? (Double) (0.1 * (3 + random.nextInt(8))) : null,
                oneIn(2) ? (Double) (0.05 * random.nextInt(6)) : null,
                null);
    }

    private Sparse figures(int from, int to, double unit) {
        return Sparse.of(IntStream.range(0, size)
                .mapToDouble(j -> BigDecimal.valueOf(unit)
                        .multiply(BigDecimal.valueOf(from + random.nextInt(to - from + 1)))
                        .doubleValue())
                .toArray());
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
