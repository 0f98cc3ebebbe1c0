package mixplan.solver.internal.lots;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Columns;
import mixplan.solver.internal.structure.Horizon;

/** One lot that may be made: its sizes within the model's bounds, what it brings, and the capacity that it takes. */
final class Slot {
    final int column;
    final int item;
    final int way;
    final int period;
    /** What a unit adds to the item's stock when it arrives; 0 where it never does. */
    final double yield;

    final double least;
    final double most;
    final double step;
    /** Whether it cannot be 0. */
    final boolean forced;
    /** The rows of its resources, with what a unit and a set-up take of each. */
    final int[] resources;

    final double[] perUnit;

    private final double[] perSetup;
    private final Horizon.Lot lot;
    private final FinedPoint point;

    /** @param arrival the balance that it arrives in, or -1 */
    Slot(FinedPoint point, Horizon horizon, Horizon.Lot lot, int item, int way, int period, int arrival) {
        this.point = point;
        this.lot = lot;
        this.item = item;
        this.way = way;
        this.period = period;
        column = lot.column();
        step = lot.step();
        double[] lower = point.model.lower();
        double[] upper = point.model.upper();
        Horizon.Lot total = lot.total();
        forced = lower[column] > 0 || (lot.flag() >= 0 && lower[lot.flag()] > 0);
        least = Math.max(lot.least(), lower[column]);
        double cap = total == null ? upper[column] : Math.min(upper[column], upper[total.column()] / lot.share());
        most = cap < least || (lot.flag() >= 0 && upper[lot.flag()] == 0) ? 0 : down(cap);
        yield = arrival < 0 ? 0 : perUnit(arrival);
        resources = rows().filter(i -> i < horizon.capacities()
                        && perUnit(i) >= 0
                        && Double.isFinite(point.model.row(i).upper()))
                .toArray();
        perUnit = IntStream.of(resources).mapToDouble(this::perUnit).toArray();
        perSetup = IntStream.of(resources)
                .mapToDouble(i -> point.entry(lot.flag(), i) + (total == null ? 0 : point.entry(total.flag(), i)))
                .toArray();
    }

    /** All the rows that it counts in. */
    IntStream rows() {
        Horizon.Lot total = lot.total();
        Columns matrix = point.matrix;
        IntStream own = Arrays.stream(matrix.rows(), matrix.start()[column], matrix.start()[column + 1]);
        return total == null
                ? own
                : IntStream.concat(
                                own,
                                Arrays.stream(
                                        matrix.rows(),
                                        matrix.start()[total.column()],
                                        matrix.start()[total.column() + 1]))
                        .distinct();
    }

    double perUnit(int row) {
        Horizon.Lot total = lot.total();
        return point.entry(column, row) + (total == null ? 0 : lot.share() * point.entry(total.column(), row));
    }

    /** The size of what so much of it, with its set-up, adds to the aim or takes from it. */
    double stake(double size) {
        Horizon.Lot total = lot.total();
        Horizon.Lot priced = total == null ? lot : total;
        return Math.abs(point.gain(priced.column()) * size * (total == null ? 1 : lot.share()))
                + Math.abs(point.gain(priced.flag()));
    }

    boolean hasSetupCost() {
        Horizon.Lot total = lot.total();
        return point.gain(lot.flag()) < 0 || (total != null && point.gain(total.flag()) < 0);
    }

    double size() {
        return point.x[column];
    }

    private double down(double size) {
        return step > 0 ? step * Math.floor(size / step + Noise.WHOLE_COUNT) : size;
    }

    /** The smallest size that is allowed and no less than this, or else the largest. */
    double atLeast(double size) {
        if (size <= Noise.WHOLE_COUNT && !forced) {
            return 0;
        }
        double up = step > 0 ? step * Math.ceil(size / step - Noise.WHOLE_COUNT) : size;
        up = up < least ? least : up;
        return up > most ? most : up;
    }

    /** The largest size that is allowed and no more than this, or else the smallest. */
    double atMost(double size) {
        double down = down(size > most ? most : size);
        return down >= least && down > Noise.WHOLE_COUNT ? down : forced ? least : 0;
    }

    double nearest(double size) {
        return size - atMost(size) <= atLeast(size) - size ? atMost(size) : atLeast(size);
    }

    /** The largest size that its resources have room for. */
    double fitting(boolean overtime) {
        double size = size();
        double fits = most;
        for (int r = 0; r < resources.length; r++) {
            double room = size + (point.room(resources[r], overtime) - (size > 0 ? 0 : perSetup[r])) / perUnit[r];
            fits = room < fits ? room : fits;
        }
        return atMost(fits);
    }

    /** Does nothing where the routes' total would then not be allowed. */
    void resize(double size) {
        Horizon.Lot total = lot.total();
        if (total != null && size != size()) {
            int j = total.column();
            double sum = point.x[j] + lot.share() * (size - size());
            boolean whole = Math.abs(sum - Math.rint(sum)) <= Noise.WHOLE_COUNT;
            sum = whole ? Math.rint(sum) : sum;
            if ((total.step() > 0 && !whole)
                    || sum > point.model.upper()[j]
                    || (sum < point.model.lower()[j] && sum < point.x[j])
                    || (sum != 0 && sum < total.least())) {
                return;
            }
            set(total, sum);
        }
        set(lot, size);
    }

    /** The size that it starts at; the first route takes what the product must make. */
    double opening() {
        Horizon.Lot total = lot.total();
        return atLeast(total == null || way > 0 ? 0 : point.model.lower()[total.column()] / lot.share());
    }

    /** Puts it at 0, whatever the bounds. */
    void clear() {
        set(lot, 0);
        Optional.ofNullable(lot.total()).ifPresent(total -> set(total, 0));
    }

    private void set(Horizon.Lot which, double size) {
        point.set(which.column(), size);
        if (which.flag() >= 0) {
            point.set(which.flag(), size > 0 ? 1 : 0);
        }
    }

    /** Its own column and those that follow from it. */
    IntStream columns() {
        return Stream.of(lot, lot.total())
                .filter(Objects::nonNull)
                .flatMapToInt(each -> IntStream.of(each.column(), each.flag()))
                .filter(j -> j >= 0);
    }
}
