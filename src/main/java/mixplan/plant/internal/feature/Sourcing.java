package mixplan.plant.internal.feature;

import java.util.List;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Field;
import mixplan.problem.internal.Assumption;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Role;

/**
 * Whether a product is made or bought, which changes only what it is called; or neither, as a by-product with no recipe of its own.
 */
final class Sourcing implements Feature {
    private static final ColumnSpec SOURCE = ColumnSpec.ofProducts(Field.SOURCE, Kind.MAKE_OR_BUY, Trait.RECENT);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(SOURCE);
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        for (int j = 0; j < plant.products().size(); j++) {
            boolean bare = program.materials().hasNoRecipe(j);
            boolean byProduct = bare && program.materials().isGivenOff(j);
            if (plant.isGiven(SOURCE, j, 0) ? plant.figure(SOURCE, j, 0) > 0 : bare && !byProduct) {
                program.buy(j);
            } else if (byProduct) {
                forbidMaking(program, j);
            }
        }
    }

    private static void forbidMaking(ProgramBuilder program, int product) {
        for (int t = 0; t < program.plant().periods().size(); t++) {
            if (!program.plant().isGiven(Making.MAX, product, t)) {
                program.restrict(
                        program.index(Role.MADE, product, t), Bound.assuming(Assumption.BY_PRODUCT, Field.MAX, 0));
            }
        }
    }
}
