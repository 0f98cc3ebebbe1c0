package mixplan.solver.internal.lots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Columns;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.internal.structure.Aims;
import mixplan.solver.internal.structure.Horizon;

/**
 * A point that may break rows, with its worth and the fines for what it breaks. Changes are noted until they are kept or
 * taken back. In an item's own rows its stock, sales, backlog and waste are left out, since {@link ItemPlan} solves for them.
 */
final class FinedPoint {
    final Model model;
    final double[] x;
    final double[] activity;
    /** By row: how far it is broken, and the fine for each unit of that. */
    final double[] breach;

    final double[] fine;
    /** By row: the item whose balance or age it is, or -1; and then its period. */
    final int[] owner;

    final int[] period;
    /** The entries that count, by column. */
    final Columns matrix;
    /** The rows that the move has touched so far. */
    final int[] touched;

    int touchedCount;

    private final double[] objective;
    private final double[] floors;
    private final double[] caps;
    private final double[] slack;
    private final int[] terms;
    private final int[] followerOf;
    private final List<Horizon.Follower> followers;
    private final double[][] leverage;
    private final int[] changed;
    private final boolean[] isChanged;
    private final boolean[] isTouched;
    private final double[] oldX;
    private final double[] oldActivity;
    private final double[] oldBreach;
    private int changedCount;
    private double value;
    private double fines;
    private int broken;
    private double keptValue;
    private double keptFines;
    private int keptBroken;

    FinedPoint(Model model, Horizon horizon) {
        this.model = model;
        int height = model.height();
        int aim = Aims.of(model).follower();
        x = model.lower().clone();
        objective = model.objective().clone();
        terms = aim < 0
                ? new int[0]
                : Arrays.copyOfRange(
                        model.columns().rows(),
                        model.columns().start()[aim],
                        model.columns().start()[aim + 1]);
        if (aim >= 0) {
            x[aim] = 0;
        }
        activity = new double[height];
        breach = new double[height];
        fine = new double[height];
        owner = new int[height];
        period = new int[height];
        touched = new int[height];
        isTouched = new boolean[height];
        oldActivity = new double[height];
        oldBreach = new double[height];
        changed = new int[x.length];
        isChanged = new boolean[x.length];
        oldX = new double[x.length];
        slack = new double[height];
        floors = model.rows().stream().mapToDouble(Row::lower).toArray();
        caps = model.rows().stream().mapToDouble(Row::upper).toArray();
        matrix = entries(horizon);
        for (int i = 0; i < height; i++) {
            if (owner[i] >= 0 || horizon.implied().get(i) || Arrays.binarySearch(terms, i) >= 0) {
                floors[i] = Double.NEGATIVE_INFINITY;
                caps[i] = Double.POSITIVE_INFINITY;
            }
            slack[i] = Noise.WHOLE_VALUE
                    * Math.abs(Double.isFinite(caps[i]) ? caps[i] : Double.isFinite(floors[i]) ? floors[i] : 0);
        }
        followers = horizon.followers();
        followerOf = new int[height];
        Arrays.fill(followerOf, -1);
        leverage = new double[followers.size()][];
        for (int f = 0; f < leverage.length; f++) {
            Horizon.Follower follower = followers.get(f);
            leverage[f] = IntStream.of(follower.rows())
                    .mapToDouble(i -> entry(follower.column(), i))
                    .toArray();
            for (int i : follower.rows()) {
                followerOf[i] = f;
            }
        }
    }

    private Columns entries(Horizon horizon) {
        Arrays.fill(owner, -1);
        BitSet solved = new BitSet();
        for (int k = 0; k < horizon.items().size(); k++) {
            Horizon.Item item = horizon.items().get(k);
            for (int t = 0; t < item.balances().length; t++) {
                for (int i : new int[] {item.balances()[t], Math.max(item.balances()[t], item.ages()[t])}) {
                    owner[i] = k;
                    period[i] = t;
                }
            }
            item.settled().forEach(solved::set);
        }
        Columns all = model.columns();
        int[] start = new int[x.length + 1];
        int[] rows = new int[all.rows().length];
        double[] values = new double[rows.length];
        int size = 0;
        for (int j = 0; j < x.length; j++) {
            for (int e = all.start()[j]; e < all.start()[j + 1]; e++) {
                int i = all.rows()[e];
                if (!horizon.implied().get(i) && !(solved.get(j) && owner[i] >= 0)) {
                    rows[size] = i;
                    values[size++] = all.values()[e];
                }
            }
            start[j + 1] = size;
        }
        return new Columns(start, rows, values);
    }

    /** A column's figure in a row; 0 for column -1. */
    double entry(int j, int i) {
        int e = j < 0 ? -1 : Arrays.binarySearch(matrix.rows(), matrix.start()[j], matrix.start()[j + 1], i);
        return e < 0 ? 0 : matrix.values()[e];
    }

    /** What a unit of the column adds to the aim, or to its terms on average. */
    double gain(int j) {
        double gain = 0;
        for (int i : terms) {
            gain += entry(j, i) / terms.length;
        }
        return terms.length > 0 || j < 0 ? gain : objective[j];
    }

    void set(int j, double to) {
        double by = to - x[j];
        if (by == 0) {
            return;
        }
        if (!isChanged[j]) {
            isChanged[j] = true;
            oldX[j] = x[j];
            changed[changedCount++] = j;
        }
        x[j] = to;
        value += objective[j] * by;
        int[] rows = matrix.rows();
        double[] values = matrix.values();
        int first = matrix.start()[j];
        int end = matrix.start()[j + 1];
        for (int e = first; e < end; e++) {
            int i = rows[e];
            if (!isTouched[i]) {
                touch(i);
            }
            activity[i] += values[e] * by;
        }
    }

    void touch(int i) {
        if (!isTouched[i]) {
            isTouched[i] = true;
            oldActivity[i] = activity[i];
            oldBreach[i] = breach[i];
            touched[touchedCount++] = i;
        }
    }

    /** By how much the move has raised a row. */
    double rise(int i) {
        return isTouched[i] ? activity[i] - oldActivity[i] : 0;
    }

    void setBreach(int i, double by) {
        touch(i);
        fines += fine[i] * (by - breach[i]);
        broken += (by > 0 ? 1 : 0) - (breach[i] > 0 ? 1 : 0);
        breach[i] = by;
    }

    /** What a capped row has left, with or without all the overtime that it may get. */
    double room(int i, boolean overtime) {
        double room = caps[i] - activity[i];
        int f = followerOf[i];
        if (f < 0) {
            return room;
        }
        int j = followers.get(f).column();
        return room + leverage[f][0] * (x[j] - (overtime ? model.upper()[j] : 0));
    }

    /** Brings the followers in line with the rows touched, and fines those that are broken. */
    void assess() {
        for (int k = 0; k < touchedCount; k++) {
            if (followerOf[touched[k]] >= 0) {
                follow(followerOf[touched[k]]);
            }
        }
        for (int k = 0; k < touchedCount; k++) {
            int i = touched[k];
            if (owner[i] < 0) {
                double by = activity[i] > caps[i] ? activity[i] - caps[i] : floors[i] - activity[i];
                by = by > slack[i] + Noise.WITHIN_SIMPLEX ? by : 0;
                if (by != breach[i]) {
                    setBreach(i, by);
                }
            }
        }
    }

    private void follow(int f) {
        Horizon.Follower follower = followers.get(f);
        int j = follower.column();
        double least = model.lower()[j];
        for (int r = 0; r < leverage[f].length; r++) {
            int i = follower.rows()[r];
            double rate = leverage[f][r];
            double needed = x[j] + ((rate < 0 ? caps[i] : floors[i]) - activity[i]) / rate;
            least = needed > least + Noise.WITHIN_SIMPLEX ? needed : least;
        }
        set(j, Math.min(least, model.upper()[j]));
    }

    /** @param softness above 0 rounds off the edge between the terms of a least value, so that a walk can follow it */
    double worth(double softness) {
        if (terms.length == 0) {
            return value + model.offset();
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i : terms) {
            least = Math.min(least, activity[i] - model.row(i).lower());
        }
        double sum = 0;
        for (int k = 0; k < terms.length && softness > 0; k++) {
            sum += Math.exp((least - activity[terms[k]] + model.row(terms[k]).lower()) / softness);
        }
        return softness > 0 ? least - softness * Math.log(sum) : least;
    }

    double fines() {
        return fines;
    }

    int brokenCount() {
        return broken;
    }

    boolean isFeasible() {
        return broken == 0;
    }

    int[] brokenRows() {
        int[] rows = new int[broken];
        for (int i = 0, k = 0; k < rows.length; i++) {
            if (breach[i] > 0) {
                rows[k++] = i;
            }
        }
        return rows;
    }

    /** Whether a broken row wants more. An item's is taken to, as too much stock is rare. */
    boolean isShort(int i) {
        return owner[i] >= 0 || activity[i] < floors[i];
    }

    void keep() {
        for (int k = 0; k < changedCount; k++) {
            isChanged[changed[k]] = false;
        }
        for (int k = 0; k < touchedCount; k++) {
            isTouched[touched[k]] = false;
        }
        changedCount = 0;
        touchedCount = 0;
        keptValue = value;
        keptFines = fines;
        keptBroken = broken;
    }

    void takeBack() {
        for (int k = 0; k < changedCount; k++) {
            x[changed[k]] = oldX[changed[k]];
        }
        for (int k = 0; k < touchedCount; k++) {
            int i = touched[k];
            activity[i] = oldActivity[i];
            breach[i] = oldBreach[i];
        }
        value = keptValue;
        fines = keptFines;
        broken = keptBroken;
        keep();
    }

    /** Sums all rows anew, which clears the rounding that moves have left, and counts them all as touched. */
    void recount() {
        Arrays.fill(activity, 0);
        value = 0;
        for (int j = 0; j < x.length; j++) {
            matrix.addTo(activity, j, x[j]);
            value += objective[j] * x[j];
        }
        for (int i = 0; i < activity.length; i++) {
            touch(i);
        }
    }

    /** Multiplies the fines of the broken rows by one factor, and those of the others by another down to a floor. */
    void scaleFines(double ifBroken, double otherwise, double[] least) {
        fines = 0;
        for (int i = 0; i < fine.length; i++) {
            fine[i] = Math.max(least[i], fine[i] * (breach[i] > 0 ? ifBroken : otherwise));
            fines += fine[i] * breach[i];
        }
        keptFines = fines;
    }

    /** The point, with the column of a least value as high as its terms let it be. */
    double[] values() {
        double[] point = x.clone();
        if (terms.length > 0) {
            int aim = x.length - 1;
            point[aim] = IntStream.of(terms)
                    .mapToDouble(i -> model.row(i).at(x) - model.row(i).lower())
                    .reduce(model.upper()[aim], Math::min);
        }
        return point;
    }

    boolean hasTerms() {
        return terms.length > 0;
    }
}
