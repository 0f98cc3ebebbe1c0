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
import mixplan.problem.Note;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/** What is made arrives some periods later. Nothing is made that would come after the last one. */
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
        if (plant.figure(Stock.MIN, product, 0) > plant.figure(Stock.OPENING, product, 0)) {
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
        Plant plant = program.plant();
        int periods = periods(plant, balance.product());
        balance.delayArrivals(periods);
        for (int t = plant.periods().size() - periods; t < plant.periods().size(); t++) {
            int index = program.index(Role.MADE, balance.product(), t);
            Variable made = program.variable(index);
            program.replace(index, new Variable(made.origin(), made.whole(), 0, 0, made.bounds()));
        }
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        return Optional.of(plant.figure(LEAD_TIME, product, 0))
                .filter(periods -> periods > 0)
                .map(periods -> Text.of("asread.figure", LEAD_TIME.field().title(), periods));
    }
}
