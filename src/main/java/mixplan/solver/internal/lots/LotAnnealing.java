package mixplan.solver.internal.lots;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Horizon;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on the lots of a plan over periods. Stock, sales and overtime follow from the lots. A row may be broken
 * on the way, at a fine that rises while it is and falls while it is not, and so settles near the row's price.
 */
public final class LotAnnealing {
    private static final double CLOSING_ALL = LotMoves.P("call", 1.15);
    private static final double CALM = LotMoves.P("calm", 0.5);
    private static final int RISING = (int) LotMoves.P("rising", 25);
    private static final double AIM = LotMoves.P("aim", 0.2);
    private static final double CLOSING_AIM = LotMoves.P("caim", 0.8);
    private static final int TRIES = 20;
    private static final double MOVES_A_SECOND = 2e5;
    private static final double FEWEST_SWEEPS = LotMoves.P("fewest", 15);
    private static final long MOST_SWEEPS = 20_000;
    private static final double MENDING_HEAT = 1e-3;

    private static final int STAGES = (int) LotMoves.P("stages", 500);
    private static final double HOT = LotMoves.P("hot", 0.1);
    private static final double COLD = LotMoves.P("cold", 0.002);
    private static final double UP = LotMoves.P("up", 1.07);
    private static final double DOWN = LotMoves.P("down", 0.98);
    private static final double CLOSING = LotMoves.P("closing", 0.8);
    private static final double CLOSING_UP = LotMoves.P("cup", 1.3);
    private static final double LEAST_FINE = LotMoves.P("leastfine", 0.05);
    private static final double FIRST_FINE = LotMoves.P("firstfine", 1);
    private static final double SOFTNESS = LotMoves.P("soft", 30);

    private final Model model;
    private final LotPlan plan;
    private final FinedPoint point;
    private final SplittableRandom random;
    private final LotMoves moves;
    private final double[] leastFines;
    private final BooleanSupplier needless;
    private double temperature;
    private double @Nullable [] best;
    private double bestWorth = Double.NEGATIVE_INFINITY;

    /** @param needless tells when no better plan is wanted any more */
    public LotAnnealing(Model model, Horizon horizon, long seed, BooleanSupplier needless) {
        this.needless = needless;
        this.model = model;
        plan = new LotPlan(model, horizon);
        point = plan.point;
        random = new SplittableRandom(seed);
        moves = new LotMoves(plan, random);
        double stake = Stream.of(plan.slots)
                .mapToDouble(slot -> slot.stake(plan.usualSize(slot))
                        + (slot.item < 0 ? 0 : plan.items[slot.item].stake(plan.flows[slot.item])))
                .average()
                .orElse(0);
        stake = stake > 0 ? stake : 1;
        temperature = stake / 10;
        double[] loads = new double[model.height()];
        int[] lots = new int[loads.length];
        for (Slot slot : plan.slots) {
            slot.rows().forEach(i -> {
                loads[i] += Math.abs(slot.perUnit(i)) * plan.usualSize(slot);
                lots[i]++;
            });
        }
        leastFines = new double[loads.length];
        for (int i = 0; i < loads.length; i++) {
            point.fine[i] = FIRST_FINE
                    * stake
                    / (loads[i] > 0
                            ? loads[i] / lots[i]
                            : point.owner[i] >= 0
                                    ? Math.max(1, plan.flows[point.owner[i]])
                                    : model.row(i).largest());
            leastFines[i] = LEAST_FINE * point.fine[i];
        }
    }

    /** The best plan met from this one, or else from one that makes only what must be made. */
    public Optional<double[]> run(double @Nullable [] start, Deadline end) {
        if (start == null) {
            plan.build();
        } else {
            plan.take(start);
        }
        note();
        double sweeps = MOVES_A_SECOND * end.secondsLeft() / plan.slots.length;
        if (sweeps >= FEWEST_SWEEPS) {
            cool(end.share(CLOSING));
        } else {
            temperature *= MENDING_HEAT;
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
        for (int s = 0; s < STAGES && goesOn(end); s++) {
            double done = (double) s / STAGES;
            walk(end.share(1.0 / (STAGES - s)), HOT * Math.pow(COLD / HOT, done), false);
            double pace = Math.pow(CALM, done);
            point.refine(Math.pow(UP, pace), Math.pow(DOWN, pace), leastFines);
            note();
        }
    }

    /** Raises the fines until no row is broken, and from then on breaks none. */
    private Optional<double[]> close(Deadline end) {
        int stages = STAGES / 3;
        for (int s = 0; s < stages && goesOn(end); s++) {
            boolean tried = walk(end.share(1.0 / (stages - s)), COLD, true);
            double all = s < RISING ? CLOSING_ALL : 1;
            point.refine(tried ? CLOSING_UP : all, all, leastFines);
            if (s % 20 == 0 && Boolean.getBoolean("trace")) {
                System.err.printf(
                        "%d T=%.4g worth=%.6g fines=%.4g broken=%d%n",
                        s,
                        temperature,
                        point.worth(0),
                        point.fines(),
                        Arrays.stream(point.breach).filter(b -> b > 0).count());
            }
        }
        note();
        return Optional.ofNullable(best);
    }

    private boolean goesOn(Deadline end) {
        return plan.slots.length > 0 && !end.passed() && !needless.getAsBoolean();
    }

    /** One stage, after which the temperature is steered towards the share of losing moves that are to be taken. */
    private boolean walk(Deadline end, double wanted, boolean closing) {
        int broken = moves.aimAtBreaches(closing ? CLOSING_AIM : AIM);
        long most = MOST_SWEEPS * plan.slots.length / STAGES;
        double softness = SOFTNESS * temperature;
        double now = point.worth(softness) - point.fines();
        int losing = 0;
        int taken = 0;
        long k = 0;
        for (; k < most && (k % 16 > 0 || !end.passed()); k++) {
            boolean held = closing && point.isFeasible();
            if (!moves.make()) {
                point.takeBack();
                continue;
            }
            double next = point.worth(softness) - point.fines();
            double loss = now - next;
            boolean loses = loss > 1e-6 * temperature;
            boolean takes = (!held || point.isFeasible())
                    && (loss <= 0 || (loss < 15 * temperature && random.nextDouble() < Math.exp(-loss / temperature)));
            losing += loses ? 1 : 0;
            taken += loses && takes ? 1 : 0;
            if (takes) {
                point.keep();
                now = next;
            } else {
                point.takeBack();
            }
        }
        temperature *= Math.max(0.7, Math.min(1.2, Math.pow((wanted * losing + 1) / (taken + 1), 0.2)));
        return k >= (long) TRIES * broken;
    }

    private void note() {
        if (point.isFeasible() && point.worth(0) > bestWorth) {
            plan.refresh();
            double[] values = model.nearest(point.values());
            if (point.isFeasible()) {
                best = values;
                bestWorth = point.worth(0);
            }
        }
    }
}
