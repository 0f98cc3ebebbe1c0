package mixplan.plant.internal.feature;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.plant.internal.BalanceBuilder;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Field;
import mixplan.problem.internal.Receipt;
import mixplan.text.Text;

/** Open purchase and work orders, as lines or as a figure by period. They arrive when due, and use and cost nothing more. */
final class Receipts implements Feature {
    private static final ColumnSpec RECEIPTS =
            ColumnSpec.ofProducts(Field.RECEIPTS, Kind.AMOUNT, Trait.NEEDS_PERIODS, Trait.BY_PERIOD, Trait.FLOW);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(RECEIPTS);
    }

    /** Whether any of the product comes in the first period. */
    static boolean openWith(Plant plant, int product) {
        return plant.figure(RECEIPTS, product, 0) > 0
                || plant.cycle().receipts().stream().anyMatch(line -> line.product() == product && line.period() == 0);
    }

    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        for (int t = 0; t < program.plant().periods().size(); t++) {
            balance.receive(t, program.plant().figure(RECEIPTS, balance.product(), t));
        }
        program.receipts(balance.product()).forEach(line -> balance.receive(line.period(), line.quantity()));
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        double all = IntStream.range(0, plant.periods().size())
                        .mapToDouble(t -> plant.figure(RECEIPTS, product, t))
                        .sum()
                + plant.cycle().receipts().stream()
                        .filter(line -> line.product() == product)
                        .mapToDouble(Receipt::quantity)
                        .sum();
        return all > 0 ? Optional.of(Text.of("asread.receipts", all)) : Optional.empty();
    }
}
