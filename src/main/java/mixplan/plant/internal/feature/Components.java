package mixplan.plant.internal.feature;

import mixplan.plant.internal.BalanceBuilder;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.ProgramBuilder;

/** Products that go into others, or come out of their making. */
final class Components implements Feature {

    @Override
    public boolean needsBalance(ProgramBuilder program, int product) {
        return program.materials().isComponent(product);
    }

    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        program.materials().usesOf(balance.product()).forEach(balance::add);
    }
}
