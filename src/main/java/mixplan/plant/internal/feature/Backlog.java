package mixplan.plant.internal.feature;

import java.util.List;
import java.util.Optional;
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
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/** Sales that are delivered in a later period, by the last one at the latest. */
final class Backlog implements Feature {

    private static final ColumnSpec MAY_BE_LATE =
            ColumnSpec.ofProducts(Field.MAY_BE_LATE, Kind.YES_OR_NO, Trait.NEEDS_PERIODS);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(MAY_BE_LATE);
    }

    private static boolean mayBeLate(Plant plant, int product) {
        return plant.figure(MAY_BE_LATE, product, 0) > 0 && !plant.cycle().booked();
    }

    @Override
    public void check(Plant plant, int product, Findings findings) {
        if (plant.cycle().booked()
                && plant.figure(MAY_BE_LATE, product, 0) > 0
                && plant.isGiven(Sales.DEMAND, product)) {
            findings.warn(plant.note(MAY_BE_LATE, product, 0, Text.of("cycle.forecastNotLate", plant.name(product))));
        }
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        List<Bound> none = List.of(Bound.assuming(Assumption.LATE_AT_END, Field.MAY_BE_LATE, 0));
        program.addVariables(
                Role.LATE,
                (j, t) -> mayBeLate(plant, j)
                        ? List.of(Variable.of(
                                program.origin(Role.LATE, j, t, List.of()),
                                false,
                                t == plant.lastPeriod() ? none : List.of()))
                        : List.of());
    }

    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        if (mayBeLate(program.plant(), balance.product())) {
            balance.add(Role.LATE, -1, 1);
            balance.add(Role.LATE, 1, 0);
        }
    }

    /** Only sales can be late. Without this limit, a backlog could stand in for goods that nobody made. */
    @Override
    public void addLimits(ProgramBuilder program, int product, int period) {
        if (!mayBeLate(program.plant(), product) || !program.isBalanced(product)) {
            return;
        }
        Balance balance = program.balance(product);
        int stock = balance.variable(Role.STOCK, period);
        boolean otherOutlet = balance.terms().stream()
                .anyMatch(term -> term.role() != Role.SOLD && !term.role().isLevel());
        if (otherOutlet || program.isWanted(stock) || program.variable(stock).min() > 0) {

            program.add(Limit.balance(
                    program.origin(Role.BALANCE, product, period, List.of()),
                    balance.delivered(period),
                    Sense.AT_LEAST));
        }
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        return mayBeLate(plant, product) ? Optional.of(Text.of("asread.late")) : Optional.empty();
    }
}
