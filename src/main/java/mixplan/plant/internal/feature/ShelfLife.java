package mixplan.plant.internal.feature;

import java.util.ArrayList;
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
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/**
 * With a shelf life L, the stock at the end of a period is at most what arrived in the last L periods. The opening stock
 * arrives in the first. The rest is waste.
 */
final class ShelfLife implements Feature {

    private static final ColumnSpec SHELF_LIFE = ColumnSpec.ofProducts(
                    Field.SHELF_LIFE, Kind.PERIODS, Trait.NEEDS_PERIODS, Trait.RECENT)
            .whenBlank(Double.POSITIVE_INFINITY);

    /** Far more periods than a plan has. */
    private static final int LONGEST = 1_000_000;

    @Override
    public List<ColumnSpec> columns() {
        return List.of(SHELF_LIFE);
    }

    private static double life(Plant plant, int product) {
        return plant.figure(SHELF_LIFE, product, 0);
    }

    private static boolean perishes(Plant plant, int product) {
        return Double.isFinite(life(plant, product));
    }

    /** Exports often hold 0 for "none given". */
    @Override
    public void check(Plant plant, int product, Findings findings) {
        if (life(plant, product) == 0) {
            findings.warn(plant.note(SHELF_LIFE, product, 0, Text.of("plant.noShelfLife", plant.name(product))));
        }
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        program.addVariables(
                Role.WASTE,
                (j, t) -> perishes(program.plant(), j)
                        ? List.of(Variable.of(program.origin(Role.WASTE, j, t, List.of()), false, List.of()))
                        : List.of());
    }

    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        if (perishes(program.plant(), balance.product())) {
            balance.add(Role.WASTE, -1, 0);
            balance.keepFor((int) Math.max(0, Math.min(LONGEST, life(program.plant(), balance.product()))));
        }
    }

    @Override
    public void addLimits(ProgramBuilder program, int product, int period) {
        int waste = program.index(Role.WASTE, product, period);
        if (waste < 0) {
            return;
        }
        Balance balance = program.balance(product);
        int stock = balance.variable(Role.STOCK, period);
        // Nothing can expire before the shelf life has passed once.
        List<Linear> caps = new ArrayList<>();

        if (period >= balance.life()) {
            Linear fresh = balance.fresh(period);
            caps.add(fresh);
            program.add(Limit.againstZero(
                    program.origin(Role.AGE, product, period, List.of()),
                    Linear.perUnit(Sparse.single(stock, 1)).plus(-1, fresh),
                    Field.SHELF_LIFE,
                    Sense.AT_MOST));
        }
        Linear left = balance.in(
                        period,
                        term -> term.lag() > 0
                                || term.isUse()
                                || term.role() == Role.SOLD
                                || (term.role() == Role.LATE
                                        && !balance.queues().isEmpty()))
                .plus(1, balance.arrived(period, period));
        if (Double.isFinite(program.variable(stock).max())) {
            caps.add(Linear.constant(program.variable(stock).max()));
        }
        program.add(new Derivation.Surplus(
                waste, caps.stream().map(cap -> left.plus(-1, cap)).toList()));
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        return Optional.of(life(plant, product))
                .filter(Double::isFinite)
                .map(periods -> Text.of("asread.shelfLife", periods));
    }
}
