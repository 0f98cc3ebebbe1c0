package mixplan.plant.internal;

import java.util.List;
import java.util.Optional;
import mixplan.text.Text;

/**
 * One thing that a plant can have: its columns, its checks, its part of the program, and its words for As read. Each
 * step is taken for all features, in their order, before the next.
 */
public interface Feature {

    default List<ColumnSpec> columns() {
        return List.of();
    }

    /** Looks over one product's figures. What a single cell may hold is told by its column's kind. */
    default void check(Plant plant, int product, Findings findings) {}

    /** The same for one resource. */
    default void checkResource(Plant plant, int resource, Findings findings) {}

    /** Whether what is made of the product and what is sold may differ, so that a balance must tie them. */
    default boolean needsBalance(ProgramBuilder program, int product) {
        return false;
    }

    /** Adds its variables, and the limits of resources. */
    default void addVariables(ProgramBuilder program) {}

    /** For each product that has a balance. */
    default void addToBalance(ProgramBuilder program, BalanceBuilder balance) {}

    /** Adds a product's limits and derivations of one period, after the row of its balance if it has one. */
    default void addLimits(ProgramBuilder program, int product, int period) {}

    /** The same for a resource, after those of all products. */
    default void addResourceLimits(ProgramBuilder program, int resource, int period) {}

    /** What As read says of a resource, beside the bounds of its use. */
    default List<Text> describeResource(Plant plant, int resource) {
        return List.of();
    }

    /** What As read says of a product, beside the bounds of its variables. */
    default Optional<Text> describe(Plant plant, int product) {
        return Optional.empty();
    }
}
