package mixplan.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a relaxation's point to a feasible plan by simulated annealing on the columns that cost least to move. Rows
 * may be broken on the way at a penalty, which starts above the row's price and rises while the row stays broken; so
 * at-least limits, equalities and rules need no case of their own. The random numbers are seeded.
 */
final class Annealing {
    /** Rough seconds for one matrix entry in one trial. */
    private static final double WORK_AN_ENTRY = 5e-9;

    private static final double HOT = 0.3;
    private static final double COLD = 0.02;
    private static final double OVER = 1.5;
    private static final double RATE = 10;
    private static final double DECAY = 0.2;
    private static final int CORE = 3;

    /** Sweeps after the last, with penalties rising fast, for a plan that is still not feasible. */
    private static final int MENDING_SWEEPS = 150;

    private static final double[] LOGARITHMS = IntStream.range(0, 1024)
            .mapToDouble(k -> StrictMath.log((k + 0.5) / 1024))
            .toArray();

    private final Model model;
    private final Walk walk;
    private final double[] leastPenalty;
    private final double unit;
    private final SplittableRandom random;
    private double @Nullable [] best;
    private double bestGain = Double.NEGATIVE_INFINITY;

    private Annealing(Model model, double[] x, double[] prices, long seed) {
        this.model = model;
        random = new SplittableRandom(seed);
        unit = unit(model, prices);
        leastPenalty = new double[prices.length];
        Arrays.setAll(leastPenalty, i -> OVER * Math.abs(prices[i]) + 0.2 * unit / usual(model.row(i), model.whole()));
        walk = new Walk(model, x, leastPenalty.clone());
    }

    /** A feasible plan near the relaxed point, as far as rows can be told without a strict check; null if none is met. */
    static double @Nullable [] round(Model model, Relaxed relaxed, int sweeps, long seed, Effort effort) {
        double[] x = model.nearest(relaxed.values());
        double[] ease = new double[x.length];
        int inside = 0;
        for (int j = 0; j < x.length; j++) {
            inside += relaxed.basic()[j] ? 1 : 0;
            double reduced = Math.abs(relaxed.certificate().reduced()[j]);
            ease[j] = model.lower()[j] == model.upper()[j]
                    ? 0
                    : relaxed.basic()[j] ? Float.MAX_VALUE : 1 / (reduced + 1e-30);
        }
        double[] lower = x.clone();
        double[] upper = x.clone();
        for (int j : Ranking.top(ease, (int) ((CORE + seed % 3) * inside + 40 + Math.min(sweeps, 2000) / 8))) {
            lower[j] = model.lower()[j];
            upper[j] = model.upper()[j];
        }
        Restriction core = Restriction.of(model, lower, upper);
        effort.spend(2 * WORK_AN_ENTRY * model.nonZeros());
        if (core.part().width() == 0) {
            return x;
        }
        Annealing annealing = new Annealing(
                core.part(),
                Restriction.pick(x, core.columns()),
                Restriction.pick(relaxed.certificate().prices(), core.rows()),
                seed);
        double[] found = annealing.run(sweeps, effort);
        return found == null ? null : core.lift(found);
    }

    /** The usual size of a whole column's coefficient in the row. */
    private static double usual(Row row, boolean[] whole) {
        double sum = 0;
        int count = 0;
        for (int e = 0; e < row.size(); e++) {
            if (whole[row.columns()[e]]) {
                sum += Math.abs(row.values()[e]);
                count++;
            }
        }
        return count == 0 ? row.largest() : sum / count;
    }

    /** The usual worth of what one unit of a whole column takes from one priced row, which sets the temperature. */
    private static double unit(Model model, double[] prices) {
        double[] worths = IntStream.range(0, prices.length)
                .filter(i -> prices[i] != 0)
                .mapToDouble(i -> Math.abs(prices[i]) * usual(model.row(i), model.whole()))
                .sorted()
                .toArray();
        return worths.length > 0
                ? worths[worths.length / 2]
                : usual(Row.of("objective", model.objective(), 0, 0), model.whole());
    }

    private double @Nullable [] run(int sweeps, Effort effort) {
        double work = 3 * WORK_AN_ENTRY * (model.nonZeros() + 4 * model.width());
        double rate = Math.min(0.3, RATE / Math.sqrt(sweeps) / 10);
        keep();
        for (int sweep = 0; sweep < sweeps && (sweep < 32 || !effort.searchEnd().passed()); sweep++) {
            double done = (double) sweep / sweeps;
            sweep(unit * HOT * StrictMath.pow(COLD / HOT, done));
            walk.adapt(1 + rate, 1 - rate * DECAY * (1 - done), leastPenalty);
            effort.spend(work);
        }
        for (int sweep = 0;
                sweep < MENDING_SWEEPS && !walk.feasible() && !effort.end().passed();
                sweep++) {
            walk.adapt(1.3, 1, leastPenalty);
            sweep(unit * COLD);
            effort.spend(work);
        }
        return best;
    }

    private void sweep(double temperature) {
        for (int j = 0; j < model.width(); j++) {
            long dice = random.nextLong();
            double least = temperature * LOGARITHMS[(int) dice & 1023];
            int direction = (dice & 1024) == 0 ? 1 : -1;
            int pick = (int) (dice >>> 12) & 0xffffff;
            int partner = (int) (dice >>> 36) & 0xffffff;
            boolean moved = model.whole()[j] ? walk.step(j, direction, least) : walk.meetRow(j, pick, least);
            if (!moved) {
                moved = (dice >>> 60) < 3
                        ? walk.meetRow(j, partner, least)
                        : walk.trade(j, direction, pick, partner, least);
            }
            if (moved) {
                keep();
            }
        }
    }

    private void keep() {
        if (walk.feasible() && walk.gain() > bestGain) {
            bestGain = walk.gain();
            best = walk.position();
        }
    }
}
