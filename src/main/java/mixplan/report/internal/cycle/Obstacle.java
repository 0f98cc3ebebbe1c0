package mixplan.report.internal.cycle;

import java.util.Comparator;

/**
 * What keeps a plan from supplying more.
 *
 * @param item a resource for {@link Kind#RESOURCE}, and else a product
 * @param period -1 for what is on hand for the whole plan
 */
record Obstacle(Obstacle.Kind kind, int item, int period) implements Comparable<Obstacle> {
    private static final Comparator<Obstacle> HARDEST_FIRST = Comparator.comparing(Obstacle::kind)
            .thenComparingInt(Obstacle::period)
            .thenComparingInt(Obstacle::item);

    enum Kind {
        /** None of the product can arrive so soon. */
        LEAD_TIME,
        /** No more of it may be made or bought. */
        MAX,
        /** More of it would change a frozen period. */
        FROZEN,
        RESOURCE
    }

    @Override
    public int compareTo(Obstacle other) {
        return HARDEST_FIRST.compare(this, other);
    }
}
