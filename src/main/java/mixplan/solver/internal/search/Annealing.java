package mixplan.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Affine;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.internal.structure.Aims;
import mixplan.solver.internal.structure.Restriction;
import mixplan.solver.internal.structure.Substitution;
import mixplan.solver.internal.structure.TopScores;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a relaxation's point to a feasible plan by simulated annealing on the columns that cost least to move. Rows
 * may be broken on the way at a penalty, which starts above the row's price and rises while the row stays broken; so
 * at-least limits, equalities and rules need no case of their own. The random numbers are seeded.
 */
final class Annealing {
    /** Rough seconds for one matrix entry in one trial. */
    private static final double WORK_AN_ENTRY = 5e-9;

    /** An entry that a {@link Substitution} makes takes as long as so many trials of it. */
    private static final int SUBSTITUTING = 40;

    /** The first and the last temperature, as shares of what a unit is usually worth in one row. */
    private static final double HOT = 0.2;

    private static final double COLD = 0.04;

    /** A row's penalty is at least its price times the first, plus a unit's usual worth times the second. */
    private static final double OVER = 1.5;

    private static final double BASE = 0.25;

    /** How fast a broken row's penalty rises, over the root of the sweeps; and the share of that at which it falls back. */
    private static final double RATE = 0.5;

    private static final double DECAY = 0.2;

    /** The columns that may move: so many for each basic one, some more, and enough in each row that needs mending. */
    private static final int CORE = 3;

    private static final int SPARE_COLUMNS = 40;
    private static final int FOR_AN_EQUALITY = 64;
    private static final int FOR_A_BROKEN_ROW = 4;

    /** While mending: the trials in one broken row, and the factor on its penalty after them. */
    private static final int FOCUS = 100;

    private static final double MEND = 1.3;

    /** Sweeps after the last, with penalties rising fast, for a plan that is still not feasible. */
    private static final int MENDING_SWEEPS = 150;

    private static final double[] LOGARITHMS = IntStream.range(0, 1024)
            .mapToDouble(k -> StrictMath.log((k + 0.5) / 1024))
            .toArray();

    private final Model model;
    private final AnnealingState walk;
    private final double[] leastPenalty;
    private final double unit;
    private final SplittableRandom random;
    private double @Nullable [] best;
    private double bestGain = Double.NEGATIVE_INFINITY;

    private Annealing(Model model, List<Affine> aims, double[] x, double[] prices, long seed) {
        this.model = model;
        random = new SplittableRandom(seed);
        unit = unit(model, aims.get(0), prices);
        leastPenalty = new double[prices.length];
        Arrays.setAll(leastPenalty, i -> OVER * Math.abs(prices[i]) + BASE * unit / usual(model.row(i), model.whole()));
        walk = new AnnealingState(model, aims, x, leastPenalty.clone());
    }

    /** A feasible plan near the relaxed point, as far as rows can be told without a strict check; null if none is met. */
    static double @Nullable [] round(Model model, Relaxed relaxed, int sweeps, long seed, Effort effort) {
        Substitution balanced = Substitution.of(model, relaxed);
        if (balanced == null) {
            return anneal(model, relaxed, sweeps, seed, effort);
        }
        Model free = balanced.model();
        effort.spend(SUBSTITUTING * WORK_AN_ENTRY * free.nonZeros());
        double[] found = anneal(free, balanced.root(), sweeps, seed, effort);
        return found == null ? null : balanced.restore(found);
    }

    private static double @Nullable [] anneal(Model model, Relaxed relaxed, int sweeps, long seed, Effort effort) {
        Aims aims = Aims.of(model);
        double[] x = model.nearest(relaxed.values());
        double[] lower = x.clone();
        double[] upper = x.clone();
        BitSet free = core(model, aims, relaxed, x, SPARE_COLUMNS + Math.min(sweeps, 2000) / 8);
        for (int j = free.nextSetBit(0); j >= 0; j = free.nextSetBit(j + 1)) {
            lower[j] = model.lower()[j];
            upper[j] = model.upper()[j];
        }
        Restriction core = Restriction.of(aims.rest(), lower, upper);
        effort.spend(2 * WORK_AN_ENTRY * model.nonZeros());
        if (core.part().width() == 0) {
            return aims.follow(x);
        }
        List<Affine> terms = aims.terms().stream()
                .map(term -> new Affine(Restriction.pick(term.coefficients(), core.columns()), term.at(core.fixed())))
                .toList();
        double[] prices =
                Restriction.pick(Restriction.pick(relaxed.certificate().prices(), aims.rows()), core.rows());
        double[] found = new Annealing(core.part(), terms, Restriction.pick(x, core.columns()), prices, seed)
                .run(sweeps, effort);
        return found == null ? null : aims.follow(core.lift(found));
    }

    /** The columns that cost least to move: over all, and in each row that is an equality or broken by rounding. */
    private static BitSet core(Model model, Aims aims, Relaxed relaxed, double[] x, int spare) {
        double[] ease = new double[x.length];
        int basic = 0;
        for (int j = 0; j < x.length; j++) {
            basic += relaxed.basic()[j] ? 1 : 0;
            double reduced = Math.abs(relaxed.certificate().reduced()[j]);
            ease[j] = model.lower()[j] == model.upper()[j] || j == aims.follower()
                    ? 0
                    : relaxed.basic()[j] ? Float.MAX_VALUE : 1 / (reduced + Noise.LEAST_DIVISOR);
        }
        BitSet core = new BitSet();
        Arrays.stream(TopScores.of(ease, CORE * basic + spare)).forEach(core::set);
        for (Row row : aims.rest().rows()) {
            int wanted =
                    row.lower() == row.upper() ? FOR_AN_EQUALITY : row.excess(row.at(x)) > 0 ? FOR_A_BROKEN_ROW : 0;
            if (wanted > Arrays.stream(row.columns()).filter(core::get).count()) {
                Arrays.stream(TopScores.of(Restriction.pick(ease, row.columns()), wanted))
                        .forEach(e -> core.set(row.columns()[e]));
            }
        }
        return core;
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
    private static double unit(Model model, Affine aim, double[] prices) {
        double[] worths = IntStream.range(0, prices.length)
                .filter(i -> prices[i] != 0)
                .mapToDouble(i -> Math.abs(prices[i]) * usual(model.row(i), model.whole()))
                .sorted()
                .toArray();
        return worths.length > 0 ? worths[worths.length / 2] : 0.3 * usual(aim.atLeast("", 0), model.whole());
    }

    private double @Nullable [] run(int sweeps, Effort effort) {
        double work = 3 * WORK_AN_ENTRY * (model.nonZeros() + 4 * model.width());
        double rate = Math.min(0.3, RATE / Math.sqrt(sweeps));
        keep();
        for (int sweep = 0; sweep < sweeps && (sweep < 32 || !effort.searchEnd().passed()); sweep++) {
            double done = (double) sweep / sweeps;
            sweep(unit * HOT * StrictMath.pow(COLD / HOT, done));
            walk.adapt(1 + rate, 1 - rate * DECAY * (1 - done), leastPenalty);
            effort.spend(work);
        }
        for (int sweep = 0;
                sweep < Math.min(MENDING_SWEEPS, 4 * model.width()) + sweeps / 4
                        && !walk.feasible()
                        && !effort.end().passed();
                sweep++) {
            walk.adapt(MEND, 1, leastPenalty);
            effort.spend(2 * work * mend(unit * COLD) / model.width());
        }
        for (int sweep = 0; sweep < 2 && walk.feasible(); sweep++) {
            walk.forbid();
            sweep(0);
            effort.spend(work);
        }
        return best;
    }

    private void sweep(double temperature) {
        for (int j = 0; j < model.width(); j++) {
            attempt(j, -1, temperature);
        }
    }

    /** Tries moves within the broken rows alone; gives how many. */
    private int mend(double temperature) {
        int tried = 0;
        for (int i = 0; i < model.height(); i++) {
            Row row = model.row(i);
            for (int trial = 0; trial < Math.min(FOCUS, 4 * row.size()) && walk.isBroken(i); trial++) {
                attempt(row.columns()[random.nextInt(row.size())], i, temperature);
                tried++;
            }
        }
        return tried;
    }

    /** @param row the one to make up for the move in, or -1 for any of the column's */
    private void attempt(int j, int row, double temperature) {
        long dice = random.nextLong();
        double least = temperature * LOGARITHMS[(int) dice & 1023];
        int direction = (dice & 1024) == 0 ? 1 : -1;
        int entry = row < 0 ? walk.anyEntry(j, (int) (dice >>> 12) & 0xffffff) : walk.entry(j, row);
        int partner = (int) (dice >>> 36) & 0xffffff;
        boolean moved = model.whole()[j] ? walk.step(j, direction, least) : walk.meetRow(j, entry, least);
        if (!moved) {
            moved = (dice >>> 60) < 3
                    ? walk.meetRow(j, entry, least)
                    : walk.trade(j, row < 0 ? direction : direction * (1 + (int) (dice >>> 62)), entry, partner, least);
        }
        if (moved) {
            keep();
        }
    }

    private void keep() {
        if (walk.feasible() && walk.gain() > bestGain) {
            bestGain = walk.gain();
            best = walk.position();
        }
    }
}
