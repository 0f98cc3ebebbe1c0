package mixplan.plant.internal.feature;

import java.util.ArrayList;
import java.util.List;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Field;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/** What is made of each product in each period, within its Min and Max, in lots and multiples. */
final class Making implements Feature {

    static final ColumnSpec MIN = column(Field.MIN, Kind.AMOUNT, Sense.AT_LEAST, Trait.BY_PERIOD, Trait.FLOW);
    static final ColumnSpec MAX = column(Field.MAX, Kind.CAP, Sense.AT_MOST, Trait.BY_PERIOD, Trait.FLOW);
    private static final ColumnSpec MIN_LOT = column(Field.MIN_LOT, Kind.AMOUNT, Sense.LOT, Trait.BY_PERIOD);
    private static final ColumnSpec MULTIPLE = column(Field.MULTIPLE, Kind.AMOUNT, Sense.MULTIPLE, Trait.BY_PERIOD);

    private static ColumnSpec column(Field field, Kind kind, Sense sense, Trait... traits) {
        return ColumnSpec.ofProducts(field, kind, traits).bounding(Role.MADE, sense);
    }

    @Override
    public List<ColumnSpec> columns() {
        return List.of(MIN, MAX, MIN_LOT, MULTIPLE);
    }

    @Override
    public void check(Plant plant, int product, Findings findings) {
        new FloorAndCap(MIN, MAX).check(plant, product, findings);
        for (int t = 0;
                t < plant.periods().size() && plant.products().get(product).whole();
                t++) {
            double multiple = plant.figure(MULTIPLE, product, t);
            if (multiple % 1 > 0
                    && !plant.sources(List.of(MULTIPLE), product, t).isEmpty()) {
                findings.fault(plant.note(
                        MULTIPLE, product, t, Text.of("plant.fractionalMultiple", Field.MULTIPLE.title(), multiple)));
            }
        }
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        program.addVariables(Role.MADE, (j, t) -> {
            boolean whole = plant.products().get(j).whole();
            List<Bound> bounds = new ArrayList<>();
            columns().forEach(column -> bounds.add(plant.bound(column, j, t)));
            bounds.removeIf(bound -> whole && bound.sense() == Sense.MULTIPLE && bound.level() == 1);
            return List.of(Variable.of(program.origin(Role.MADE, j, t, columns()), whole, bounds));
        });
    }

    /** Without periods, what is made follows from what is sold and used, and the rest of a lot is left over. */
    @Override
    public void addLimits(ProgramBuilder program, int product, int period) {
        if (program.isBalanced(product) && !program.plant().hasPeriods()) {
            program.add(new Derivation.Balancing(
                    program.index(Role.MADE, product, period),
                    program.balanceRow(),
                    program.index(Role.STOCK, product, period)));
        }
    }
}
