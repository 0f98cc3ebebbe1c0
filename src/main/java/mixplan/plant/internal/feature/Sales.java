package mixplan.plant.internal.feature;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.plant.internal.BalanceBuilder;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Field;
import mixplan.problem.internal.Assumption;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Selling;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/**
 * What is sold: from Orders to Demand. With periods or components, Orders alone are exactly what is sold, and a component
 * with neither is not sold. A period that a product's Demand leaves blank has no demand beyond its orders.
 */
final class Sales implements Feature {

    private static final ColumnSpec ORDERS = ColumnSpec.ofProducts(
                    Field.ORDERS, Kind.AMOUNT, Trait.BY_PERIOD, Trait.FLOW)
            .bounding(Role.SOLD, Sense.AT_LEAST);
    static final ColumnSpec DEMAND = ColumnSpec.ofProducts(Field.DEMAND, Kind.CAP, Trait.BY_PERIOD, Trait.FLOW)
            .bounding(Role.SOLD, Sense.AT_MOST);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(ORDERS, DEMAND);
    }

    @Override
    public void check(Plant plant, int product, Findings findings) {
        new FloorAndCap(ORDERS, DEMAND).check(plant, product, findings);
        IntStream.range(0, plant.cycle().booked() ? plant.periods().size() : 0)
                .filter(t -> plant.figure(ORDERS, product, t) > 0)
                .findFirst()
                .ifPresent(t -> findings.fault(
                        plant.note(ORDERS, product, t, Text.of("cycle.ordersTwice", plant.name(product)))));
    }

    /** A product without a balance sells all that is made, so its sales bound that. */
    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        BitSet ordered = new BitSet();
        BitSet onlyOnDemand = new BitSet();
        for (int j = 0; j < plant.products().size(); j++) {
            ordered.set(j, plant.isGiven(ORDERS, j));
            onlyOnDemand.set(
                    j, plant.cycle().booked() || program.materials().isComponent(j) || plant.isGiven(DEMAND, j));
        }
        Selling selling = new Selling(plant.hasPeriods() || program.materials().hasComponents(), onlyOnDemand);
        program.sell(selling);
        program.addVariables(Role.SOLD, (j, t) -> {
            int index = program.index(Role.MADE, j, t);
            Variable made = program.variable(index);
            Variable sold = Variable.of(
                    program.origin(Role.SOLD, j, t, columns()),
                    made.whole(),
                    bounds(plant, selling, ordered.get(j), j, t));
            if (program.isBalanced(j)) {
                return List.of(sold);
            }
            program.replace(
                    index,
                    made.with(
                            made.whole(),
                            Stream.concat(made.bounds().stream(), sold.bounds().stream())
                                    .toList()));
            return List.of();
        });
    }

    private static List<Bound> bounds(Plant plant, Selling selling, boolean ordered, int j, int t) {
        Bound orders = plant.bound(ORDERS, j, t);
        if (plant.isGiven(DEMAND, j, t)) {
            return List.of(orders, plant.bound(DEMAND, j, t));
        }
        if (ordered && selling.ordersAreExact()) {
            return List.of(
                    orders,
                    Bound.assuming(
                            plant.isGiven(DEMAND, j) ? Assumption.BLANK_DEMAND : Assumption.ORDERS_ALONE,
                            Field.ORDERS,
                            orders.level()));
        }
        return List.of(
                selling.sellsUnasked(j)
                        ? orders
                        : Bound.assuming(
                                plant.isGiven(DEMAND, j) ? Assumption.BLANK_DEMAND : Assumption.UNSOLD_COMPONENT,
                                Field.DEMAND,
                                0));
    }

    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        balance.add(Role.SOLD, -1, 0);
    }
}
