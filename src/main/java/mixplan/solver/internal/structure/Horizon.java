package mixplan.solver.internal.structure;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the columns and rows of a plan over periods stand for. It only guides a search, whose plans and bounds are checked
 * against the model as any are.
 *
 * @param items each before its components
 * @param counts of workers or machines, by resource and period
 * @param followers columns that are as low as their rows allow, as overtime is
 * @param capacities how many rows, from the first on, are those of resources
 * @param implied rows that hold once lots keep their sizes and stock follows its balance
 */
public record Horizon(List<Item> items, List<Lot[]> counts, List<Follower> followers, int capacities, BitSet implied) {
    /**
     * A product's rows and columns by period; -1 where there is none.
     *
     * @param ages the rows that hold stock to what is fresh
     * @param backlogs the most urgent first
     */
    public record Item(
            int[] balances, int[] ages, int[] stock, int[] sold, List<Backlog> backlogs, int[] waste, List<Way> ways) {
        /** The columns that follow from the lots. */
        public IntStream settled() {
            return Stream.concat(
                            Stream.of(stock, sold, waste), backlogs.stream().map(Backlog::columns))
                    .flatMapToInt(IntStream::of)
                    .filter(j -> j >= 0);
        }
    }

    /**
     * What customers wait for, by period.
     *
     * @param due the most that it can grow by; null where that is all that is sold
     */
    public record Backlog(int[] columns, double @Nullable [] due) {}

    /** A product's making, or one route of it, by the period in which it starts. */
    public record Way(Lot[] lots, int leadTime) {}

    /**
     * A quantity that is decided, in its column's units.
     *
     * @param flag its yes-or-no column, or -1
     * @param least its smallest size above 0
     * @param step 0 where it is divisible
     * @param total for a route, the making that it is a part of
     * @param share what 1 of it adds to the total
     */
    public record Lot(
            int column,
            int flag,
            double least,
            double step,
            @Nullable Lot total,
            double share) {
        /** Whether it moves in steps or has a yes-or-no column. */
        boolean isDiscrete() {
            return step > 0 || flag >= 0 || (total != null && total.isDiscrete());
        }
    }

    /** A column with the rows that hold it up. */
    public record Follower(int column, int[] rows) {}

    /** This horizon where so many more rows, from the given one on, are implied. */
    public Horizon implying(int first, int count) {
        BitSet more = (BitSet) implied.clone();
        more.set(first, first + count);
        return new Horizon(items, counts, followers, capacities, more);
    }

    public Stream<Lot> lots() {
        return items.stream().flatMap(item -> item.ways().stream()).flatMap(way -> Stream.of(way.lots()));
    }
}
