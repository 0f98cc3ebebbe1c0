package mixplan.problem.internal;

import java.util.BitSet;

/**
 * What a product may sell where its Demand is blank.
 *
 * @param ordersAreExact whether Orders are then also the most that is sold
 * @param onlyOnDemand the products that otherwise sell nothing; the rest sell any amount
 */
public record Selling(boolean ordersAreExact, BitSet onlyOnDemand) {

    /** Any amount of anything. */
    public static Selling free() {
        return new Selling(false, new BitSet());
    }

    public boolean sellsUnasked(int product) {
        return !onlyOnDemand.get(product);
    }
}
