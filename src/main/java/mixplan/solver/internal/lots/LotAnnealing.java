package mixplan.solver.internal.lots;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Horizon;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on the lots of a plan over periods. Stock, sales and overtime follow from the lots. A row may be broken
 * on the way, at a fine that rises while it is and falls while it is not, and so settles near the row's price.
 */
public final class LotAnnealing {
    /** The stages of the cooling, and its share of the time. The closing has the rest. */
    private static final int STAGES = 500;

    private static final double COOLING = 0.8;
    private static final int CLOSING_STAGES = 160;
    /** A closing that has met no plan goes on for up to so many times as long, and these seconds, as all before it would be lost. */
    private static final double OVERRUN = 3;

    private static final double LONGEST_OVERRUN = 1.5;
    /** The share of the losing moves that are taken at first and at last; the temperature is steered to it. */
    private static final double HOT = 0.15;

    private static final double COLD = 0.001;
    /** How strongly it is steered, and by what factors at most in one stage. */
    private static final double STEERING = 0.2;

    private static final double MOST_COOLER = 0.7;
    private static final double MOST_WARMER = 1.2;
    /** The first temperature as a share of what a usual lot is worth; and for a point that is only to be mended. */
    private static final double FIRST_HEAT = 0.1;

    private static final double MENDING_HEAT = 1e-4;
    /** A loss of so many temperatures is never taken, and one of so few is none. */
    private static final double HOPELESS = 15;

    private static final double NO_LOSS = 1e-6;
    /** Over how many temperatures the edge between the terms of a least value is rounded off. */
    private static final double SOFTNESS = 30;
    /** The share of the moves that go to broken rows, while cooling and while closing. */
    private static final double AIM = 0.1;

    private static final double CLOSING_AIM = 0.8;
    /** With time for fewer moves a lot than this, a walk would not come back from being hot. */
    private static final double FEWEST_SWEEPS = 15;

    private static final double MOVES_A_SECOND = 2e5;
    /** More moves a lot than this gain nothing. */
    private static final long MOST_SWEEPS = 20_000;
    /** The clock is read once in so many moves, and the rows are summed anew once in so many stages of the closing. */
    private static final int MOVES_A_LOOK = 16;

    private static final int STAGES_A_RECOUNT = 25;

    private final LotPlan plan;
    private final FinedPoint point;
    private final Fines fines;
    private final SplittableRandom random;
    private final LotMoves moves;
    private final BooleanSupplier needless;
    private double temperature;
    private double @Nullable [] best;
    private double bestWorth = Double.NEGATIVE_INFINITY;

    /** @param needless tells when no better plan is wanted any more */
    public LotAnnealing(Model model, Horizon horizon, long seed, BooleanSupplier needless) {
        this.needless = needless;
        plan = new LotPlan(model, horizon);
        point = plan.point;
        random = new SplittableRandom(seed);
        moves = new LotMoves(plan, random);
        temperature = plan.usualStake();
        fines = new Fines(plan, temperature);
    }

    /** The best plan met from this one, or else from one that makes only what must be made. */
    public Optional<double[]> run(double @Nullable [] start, Deadline end) {
        if (start == null) {
            plan.build();
        } else {
            plan.take(start);
        }
        note();
        boolean cools = MOVES_A_SECOND * end.secondsLeft() >= FEWEST_SWEEPS * plan.slots.length;
        temperature *= cools ? FIRST_HEAT : MENDING_HEAT;
        if (cools) {
            cool(end.share(COOLING));
        }
        return close(end);
    }

    /** The best plan met near a point that need not be one. */
    public Optional<double[]> mend(double[] start, Deadline end) {
        plan.build();
        note();
        plan.approach(start);
        temperature *= MENDING_HEAT;
        return close(end);
    }

    private void cool(Deadline end) {
        for (int stage = 0; stage < STAGES && goesOn(end); stage++) {
            double done = (double) stage / STAGES;
            moves.aimAtBreaches(AIM);
            walk(end.share(1.0 / (STAGES - stage)), HOT * Math.pow(COLD / HOT, done), false);
            fines.adapt(done);
            note();
        }
    }

    /** Raises the fines until no row is broken, and from then on breaks none. */
    private Optional<double[]> close(Deadline end) {
        Deadline latest = end.plus(Math.min(LONGEST_OVERRUN, OVERRUN * end.secondsLeft()));
        double seconds = end.secondsLeft() / CLOSING_STAGES;
        for (int stage = 0;
                point.isFeasible()
                        ? stage < CLOSING_STAGES && goesOn(end)
                        : stage < (1 + OVERRUN) * CLOSING_STAGES && goesOn(latest);
                stage++) {
            moves.aimAtBreaches(CLOSING_AIM);
            fines.raise(stage, walk(latest.earlier(Deadline.in(seconds)), COLD, true));
            if ((stage + 1) % STAGES_A_RECOUNT == 0 && !point.isFeasible()) {
                plan.refresh();
            }
        }
        note();
        return Optional.ofNullable(best);
    }

    private boolean goesOn(Deadline end) {
        return plan.slots.length > 0 && !end.passed() && !needless.getAsBoolean();
    }

    /**
     * One stage. Gives the number of its moves.
     *
     * @param wanted the share of the losing moves that ought to be taken
     */
    private long walk(Deadline end, double wanted, boolean closing) {
        long most = MOST_SWEEPS * plan.slots.length / STAGES;
        double softness = SOFTNESS * temperature;
        double now = point.worth(softness) - point.fines();
        int losing = 0;
        int taken = 0;
        long made = 0;
        for (; made < most && (made % MOVES_A_LOOK > 0 || !end.passed()); made++) {
            boolean held = closing && point.isFeasible();
            boolean moved = moves.make();
            double loss = moved ? (now - point.worth(softness) + point.fines()) / temperature : 0;
            boolean takes = moved
                    && (!held || point.isFeasible())
                    && (loss <= 0 || (loss < HOPELESS && random.nextDouble() < Math.exp(-loss)));
            losing += loss > NO_LOSS ? 1 : 0;
            taken += loss > NO_LOSS && takes ? 1 : 0;
            moves.learn(takes && Math.abs(loss) > 1);
            if (takes) {
                point.keep();
                now = point.worth(softness) - point.fines();
            } else {
                point.takeBack();
            }
        }
        temperature *=
                Math.max(MOST_COOLER, Math.min(MOST_WARMER, Math.pow((wanted * losing + 1) / (taken + 1), STEERING)));
        return made;
    }

    private void note() {
        if (point.isFeasible() && point.worth(0) > bestWorth) {
            plan.refresh();
            double[] values = point.model.nearest(point.values());
            if (point.isFeasible()) {
                best = values;
                bestWorth = point.worth(0);
            }
        }
    }
}
