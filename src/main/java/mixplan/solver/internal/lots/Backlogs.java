package mixplan.solver.internal.lots;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.Stream;
import mixplan.solver.internal.structure.Horizon;
import org.jspecify.annotations.Nullable;

/** Who waits for one item while its stock falls short. Stock is kept back from a backlog where a more urgent one will need it. */
final class Backlogs {
    private final FinedPoint point;
    private final int[][] columns;
    private final double[] @Nullable [] due;
    private final boolean[] whole;

    /** By backlog and period, what waits even if nothing is thrown away. */
    private final double[][] planned;

    private final double[] spare;

    /** By backlog, at the end of the period in hand; and the most that could wait then. */
    private final double[] waiting;

    private final double[] owed;

    Backlogs(FinedPoint point, Horizon.Item item) {
        this.point = point;
        columns = item.backlogs().stream().map(Horizon.Backlog::columns).toArray(int[][]::new);
        due = new double[columns.length][];
        whole = new boolean[columns.length];
        for (int k = 0; k < columns.length; k++) {
            due[k] = item.backlogs().get(k).due();
            whole[k] = point.model.whole()[columns[k][0]];
        }
        spare = new double[item.balances().length];
        planned = new double[columns.length][spare.length];
        waiting = new double[columns.length];
        owed = new double[columns.length];
    }

    /** The most that may wait at a period's end. */
    double room(int t) {
        return Stream.of(columns)
                .mapToDouble(backlog -> point.model.upper()[backlog[t]])
                .sum();
    }

    /**
     * Serves each backlog as early as the more urgent ones and the item's users allow.
     *
     * @param inflow by period, what comes in less all that is due
     */
    void plan(double[] inflow, double[] leastStock, double noise) {
        Arrays.fill(waiting, 0);
        if (columns.length == 0 || due[0] == null) {
            return;
        }
        double position = 0;
        boolean lacking = false;
        for (int t = 0; t < spare.length; t++) {
            position += inflow[t];
            spare[t] = position - leastStock[t];
            lacking |= spare[t] < -noise;
        }
        for (int k = 0; k < columns.length; k++) {
            Arrays.fill(planned[k], 0);
            double[] own = requireNonNull(due[k]);
            double asked = 0;
            for (int t = 0; t < spare.length && lacking; t++) {
                asked += own[t];
                planned[k][t] = asked;
                spare[t] += asked;
            }
        }
        for (int k = 0; k < columns.length && lacking; k++) {
            double free = Double.POSITIVE_INFINITY;
            for (int t = spare.length - 1; t >= 0; t--) {
                free = spare[t] < free ? spare[t] : free;
                double asked = planned[k][t];
                double shipped =
                        free + noise >= asked ? asked : free <= noise ? 0 : whole[k] ? Math.floor(free + noise) : free;
                planned[k][t] = asked - shipped;
                spare[t] -= shipped;
            }
        }
    }

    /** Moves on to a period in which so much is sold, and gives what is planned to wait at its end. */
    double enter(int t, double sold) {
        double all = 0;
        for (int k = 0; k < columns.length; k++) {
            double[] own = due[k];
            owed[k] = Math.min(point.model.upper()[columns[k][t]], waiting[k] + (own == null ? sold : own[t]));
            waiting[k] = Math.min(owed[k], planned[k][t]);
            all += waiting[k];
        }
        return all;
    }

    /** Has the least urgent wait for what the stock still lacks, as far as they can, and gives how much that is. */
    double putOff(int t, double lack, double noise) {
        double more = 0;
        for (int k = columns.length - 1; k >= 0; k--) {
            double rest = lack - more;
            double own = rest > noise ? Math.min(owed[k] - waiting[k], whole[k] ? Math.ceil(rest - noise) : rest) : 0;
            waiting[k] += own;
            more += own;
            point.set(columns[k][t], waiting[k]);
        }
        return more;
    }
}
