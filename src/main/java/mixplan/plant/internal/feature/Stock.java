package mixplan.plant.internal.feature;

import java.util.List;
import java.util.Optional;
import mixplan.arithmetic.internal.Noise;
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
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/** What is kept from the end of one period for the next. Without periods, what is left over of a component. */
final class Stock implements Feature {

    static final ColumnSpec OPENING = ColumnSpec.ofProducts(Field.OPENING_STOCK, Kind.AMOUNT, Trait.NEEDS_PERIODS);
    static final ColumnSpec MIN = ColumnSpec.ofProducts(
                    Field.MIN_STOCK, Kind.AMOUNT, Trait.NEEDS_PERIODS, Trait.BY_PERIOD)
            .bounding(Role.STOCK, Sense.AT_LEAST);
    private static final ColumnSpec MAX = ColumnSpec.ofProducts(
                    Field.MAX_STOCK, Kind.CAP, Trait.NEEDS_PERIODS, Trait.BY_PERIOD)
            .bounding(Role.STOCK, Sense.AT_MOST);
    private static final ColumnSpec CLOSING = ColumnSpec.ofProducts(
                    Field.CLOSING_STOCK, Kind.AMOUNT, Trait.NEEDS_PERIODS)
            .bounding(Role.STOCK, Sense.AT_LEAST);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(OPENING, MIN, MAX, CLOSING);
    }

    @Override
    public void check(Plant plant, int product, Findings findings) {
        new FloorAndCap(MIN, MAX).check(plant, product, findings);
    }

    @Override
    public boolean needsBalance(ProgramBuilder program, int product) {
        return program.plant().hasPeriods();
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        if (plant.hasPeriods()) {
            program.addVariables(Role.STOCK, (j, t) -> {
                List<ColumnSpec> own = t == plant.lastPeriod() ? List.of(MIN, MAX, CLOSING) : List.of(MIN, MAX);
                List<Bound> bounds =
                        own.stream().map(column -> plant.bound(column, j, t)).toList();
                return List.of(Variable.of(program.origin(Role.STOCK, j, t, own), false, bounds));
            });
        } else if (program.materials().hasComponents()) {
            program.addVariables(
                    Role.STOCK,
                    (j, t) -> program.materials().isComponent(j)
                            ? List.of(Variable.of(program.origin(Role.STOCK, j, t, List.of()), false, List.of()))
                            : List.of());
        }
    }

    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        balance.open(program.plant().figure(OPENING, balance.product(), 0));
        balance.add(Role.STOCK, 1, 1);
        balance.add(Role.STOCK, -1, 0);
    }

    /** The stock follows from the balance, and what it lacks is late. Which order lines wait is a decision. */
    @Override
    public void addLimits(ProgramBuilder program, int product, int period) {
        int stock = program.index(Role.STOCK, product, period);
        if (program.plant().hasPeriods()) {
            program.add(new Derivation.Balancing(
                    stock,
                    program.balanceRow(),
                    program.plant().cycle().booked() ? -1 : program.index(Role.LATE, product, period)));
        } else if (stock >= 0
                && program.rewardsComponents()
                && !program.materials().isGivenOff(product)) {
            program.restrict(
                    stock,
                    Bound.assuming(
                            Assumption.LEFT_OVER,
                            Field.DEMAND,
                            restOfLot(program.variable(program.index(Role.MADE, product, period)))));
        }
    }

    /** The most that a Min, a lot or a step can force to be left. */
    private static double restOfLot(Variable made) {
        return Math.max(made.roundedUp(0), (1 - Noise.TRACE) * made.roundedUp(Math.max(made.minLot(), made.step())));
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        return Optional.of(plant.figure(OPENING, product, 0))
                .filter(stock -> stock > 0)
                .map(stock -> Text.of("asread.figure", OPENING.field().title(), stock));
    }
}
