package mixplan.solver.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Restriction;
import mixplan.solver.internal.structure.Stretch;

/**
 * Fix-and-optimise: frees one stretch of the plan, keeps the rest, and lets an engine solve what is left. The kinds of
 * stretch that have gained most for their time get most of the turns.
 */
final class FixAndOptimise {
    private static final int NODES = 50;
    /** No part may keep the others waiting for longer. */
    private static final double MOST_SECONDS = 1;
    /** The share of the turns that go to any kind alike, and how much of its record a kind keeps after a turn. */
    private static final double EXPLORING = 0.3;

    private static final double MEMORY = 0.8;

    private final Engines engines;
    private final Bracket bracket;
    private final List<Stretch> kinds;
    private final SplittableRandom random;
    private final double[] gains;
    private final double[] seconds;

    FixAndOptimise(Engines engines, Bracket bracket, List<Stretch> kinds, SplittableRandom random) {
        this.engines = engines;
        this.bracket = bracket;
        this.kinds = kinds;
        this.random = random;
        gains = new double[kinds.size()];
        seconds = new double[kinds.size()];
    }

    void run(Deadline end) {
        for (double[] plan = bracket.plan();
                plan != null && !kinds.isEmpty() && !end.passed() && !bracket.isClosed();
                plan = bracket.plan()) {
            int kind = choose();
            long started = System.nanoTime();
            double gain = solve(kinds.get(kind).next(plan), plan, end);
            double took = (System.nanoTime() - started) / 1e9;
            kinds.get(kind).took(took);

            gains[kind] = MEMORY * gains[kind] + gain;
            seconds[kind] = MEMORY * seconds[kind] + took;
        }
    }

    private int choose() {
        int best = random.nextInt(kinds.size());
        boolean exploring = random.nextDouble() < EXPLORING;
        for (int k = 0; k < gains.length && !exploring; k++) {
            if (seconds[k] == 0) {
                return k;
            }
            best = gains[k] * seconds[best] > gains[best] * seconds[k] ? k : best;
        }
        return best;
    }

    /** Gives the gain. An engine keeps rows only within its tolerance, so the divisible columns are solved once more. */
    private double solve(Restriction stretch, double[] plan, Deadline end) {
        Model part = stretch.part();
        double[] start = Restriction.pick(plan, stretch.columns());
        double[] found = part.width() == 0
                ? null
                : engines.leader()
                        .branchBriefly(part, start, NODES, end.earlier(Deadline.in(MOST_SECONDS)))
                        .values();
        if (found == null || part.value(found) <= bracket.toBeat()) {
            return 0;
        }
        double[] completed = Completion.continuous(engines, part, found, Effort.quick(0, end.plus(MOST_SECONDS)))
                .values();
        return bracket.offer(stretch.lift(completed == null ? found : completed))
                ? part.value(found) - part.value(start)
                : 0;
    }
}
