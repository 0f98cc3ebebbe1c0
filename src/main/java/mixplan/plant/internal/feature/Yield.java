package mixplan.plant.internal.feature;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Role;
import mixplan.text.Percent;
import mixplan.text.Text;

/**
 * Only a share of what is made is good. Resources and components count for all of it; the good part is stocked and
 * sold.
 */
final class Yield implements Feature {

    private static final ColumnSpec YIELD = ColumnSpec.ofProducts(
                    Field.YIELD, Kind.SHARE, Trait.BY_PERIOD, Trait.RECENT)
            .whenBlank(1);
    private static final ColumnSpec LOSS = ColumnSpec.ofProducts(Field.LOSS, Kind.SHARE, Trait.BY_PERIOD, Trait.RECENT);

    /** A yield below this is as likely a bond's. */
    private static final double DOUBTFUL = 0.2;

    @Override
    public List<ColumnSpec> columns() {
        return List.of(YIELD, LOSS);
    }

    private static double share(Plant plant, int product, int period) {
        return plant.isGiven(YIELD, product, period)
                ? plant.figure(YIELD, product, period)
                : BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(plant.figure(LOSS, product, period)))
                        .doubleValue();
    }

    private static DoubleSummaryStatistics shares(Plant plant, int product) {
        return IntStream.range(0, plant.periods().size())
                .mapToDouble(t -> share(plant, product, t))
                .summaryStatistics();
    }

    private static boolean loses(Plant plant, int product) {
        return isGiven(plant, product) && shares(plant, product).getMin() < 1;
    }

    private static boolean isGiven(Plant plant, int product) {
        return plant.isGiven(YIELD, product) || plant.isGiven(LOSS, product);
    }

    @Override
    public void check(Plant plant, int product, Findings findings) {
        if (!isGiven(plant, product)) {
            return;
        }
        for (int t = 0; t < plant.periods().size(); t++) {
            double share = share(plant, product, t);
            double loss = plant.figure(LOSS, product, t);
            if (plant.isGiven(LOSS, product, t) && Math.abs(share + loss - 1) > Noise.TYPED_TOTAL) {
                findings.fault(plant.note(
                        LOSS,
                        product,
                        t,
                        Text.of("plant.yieldAndLoss", plant.name(product), new Percent(share), new Percent(loss))));
                return;
            }
            if (share == 0) {
                findings.fault(plant.note(
                        plant.isGiven(YIELD, product, t) ? YIELD : LOSS,
                        product,
                        t,
                        Text.of("plant.nothingGood", plant.name(product))));
                return;
            }
        }
        double best = shares(plant, product).getMax();
        if (best < DOUBTFUL) {
            findings.warn(plant.note(
                    plant.isGiven(YIELD, product) ? YIELD : LOSS,
                    product,
                    0,
                    Text.of("plant.lowYield", plant.name(product), new Percent(best))));
        }
    }

    @Override
    public boolean needsBalance(ProgramBuilder program, int product) {
        return loses(program.plant(), product);
    }

    /**
     * A fraction of a whole unit stays in stock. Where no stock can take it, it is dropped, or 95 % would allow only
     * 20s.
     */
    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        Plant plant = program.plant();
        int product = balance.product();
        if (loses(plant, product)) {
            balance.scaleArrivals(
                    t -> share(plant, product, t),
                    List.of(new Balance.Share(Field.YIELD, false), new Balance.Share(Field.LOSS, true)));
            for (int t = 0;
                    t < plant.periods().size() && plant.products().get(product).whole();
                    t++) {
                int stock = program.index(Role.STOCK, product, t);
                if (stock < 0
                        || program.variable(stock).min()
                                == program.variable(stock).max()) {
                    balance.allowRemainder(t, 1 - Noise.TRACE);
                }
            }
        }
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        return Optional.of(shares(plant, product))
                .filter(range -> range.getMin() < 1)
                .map(range -> Text.of(
                        "asread.yield",
                        range.getMin() < range.getMax()
                                ? Text.of("asread.range", new Percent(range.getMin()), new Percent(range.getMax()))
                                : new Percent(range.getMin())));
    }
}
