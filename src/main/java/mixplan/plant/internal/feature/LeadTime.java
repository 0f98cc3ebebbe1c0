package mixplan.plant.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import mixplan.plant.internal.Use;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.internal.Assumption;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Role;
import mixplan.text.Text;

/** What is made arrives some periods later, which each route may say for itself. Nothing is made that would come after the last one. */
final class LeadTime implements Feature {

    private static final ColumnSpec LEAD_TIME =
            ColumnSpec.ofProducts(Field.LEAD_TIME, Kind.PERIODS, Trait.NEEDS_PERIODS);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(LEAD_TIME);
    }

    /** These leave no plan, and the conflict would not name the lead time as the reason. */
    @Override
    public void check(Plant plant, int product, Findings findings) {
        if (periods(plant, product) == 0) {
            return;
        }
        if (plant.figure(Making.MIN, product, plant.lastPeriod()) > 0) {
            findings.warn(note(plant, product, "plant.minAfterEnd", plant.lastPeriod()));
        }
        if (plant.figure(Stock.MIN, product, 0) > plant.figure(Stock.OPENING, product, 0)
                && !Receipts.openWith(plant, product)) {
            findings.warn(note(plant, product, "plant.stockBeforeStart", 0));
        }
    }

    private static Note note(Plant plant, int product, String key, int period) {
        return plant.note(
                LEAD_TIME,
                product,
                0,
                Text.of(key, plant.name(product), plant.periods().get(period).name()));
    }

    /** Never more than there are. */
    private static int periods(Plant plant, int product) {
        return (int) Math.max(0, Math.min(plant.periods().size(), plant.figure(LEAD_TIME, product, 0)));
    }

    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        int product = balance.product();
        int[] made = program.indices(Role.MADE, product);
        List<String> routes = program.materials().routes(product);
        int[] times = (routes.isEmpty() ? Stream.of("") : routes.stream())
                .mapToInt(route -> periods(program, product, route))
                .toArray();
        int shortest = IntStream.of(times).min().orElseThrow();
        List<Balance.Way> ways = new ArrayList<>(List.of(new Balance.Way(made, shortest)));
        if (IntStream.of(times).anyMatch(time -> time > shortest)) {
            IntStream.range(0, times.length)
                    .forEach(r -> ways.add(new Balance.Way(
                            IntStream.of(program.indices(Role.ROUTE, product))
                                    .map(first -> first + r)
                                    .toArray(),
                            times[r])));
        }
        for (Balance.Way way : ways) {
            for (int t = made.length - way.leadTime(); t < made.length; t++) {
                program.restrict(way.made()[t], Bound.assuming(Assumption.AFTER_END, Field.LEAD_TIME, 0));
            }
        }
        balance.delayArrivals(ways.size() > 1 ? ways.subList(1, ways.size()) : ways);
    }

    /**
     * The longest that the route's rows give, or else the product's.
     *
     * @param route empty for a product's only one
     */
    private static int periods(ProgramBuilder program, int product, String route) {
        return Math.min(
                program.plant().periods().size(),
                program.materials().recipe(product).stream()
                        .filter(use -> use.leadTime() >= 0
                                && (route.isEmpty() || use.route().equals(route)))
                        .mapToInt(Use::leadTime)
                        .max()
                        .orElseGet(() -> periods(program.plant(), product)));
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        return Optional.of(plant.figure(LEAD_TIME, product, 0))
                .filter(periods -> periods > 0)
                .map(periods -> Text.of("asread.figure", LEAD_TIME.field().title(), periods));
    }
}
