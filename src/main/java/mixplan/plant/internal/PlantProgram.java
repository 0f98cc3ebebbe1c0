package mixplan.plant.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.problem.Rule;
import mixplan.problem.Settings;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Series;
import mixplan.problem.internal.Variable;

/** Has the features build a plant's program: first the variables, for formulas to refer to, and then the problem. */
public final class PlantProgram {

    private final Plant plant;
    private final List<Feature> features;
    private final ProgramBuilder program;

    /** A variable that is the largest of 0 and some terms, with the criterion or rule that calls for it. */
    public record Extreme(List<Linear> terms, Origin.Item formula) {}

    public PlantProgram(Plant plant, List<Feature> features, Findings findings) {
        this.plant = plant;
        this.features = features;
        program = new ProgramBuilder(plant, new BillOfMaterials(plant, findings));
        for (int j = 0; j < plant.products().size(); j++) {
            for (Feature feature : features) {
                feature.check(plant, j, findings);
                if (feature.needsBalance(program, j)) {
                    program.markBalanced(j);
                }
            }
        }
        features.forEach(feature ->
                IntStream.range(0, plant.resources().size()).forEach(i -> feature.checkResource(plant, i, findings)));
        features.forEach(feature -> feature.addVariables(program));
        for (int j : program.materials().order()) {
            if (program.isBalanced(j)) {
                BalanceBuilder balance = new BalanceBuilder(program, j);
                features.forEach(feature -> feature.addToBalance(program, balance));
                program.add(balance.build());
            }
        }
        if (plant.hasPeriods() && !plant.cycle().booked()) {
            EarliestDelivery.check(program, findings);
        }
    }

    public Plant plant() {
        return plant;
    }

    /** How many variables there are before those of formulas. */
    public int size() {
        return program.size();
    }

    /**
     * Whether a figure for this measure of the product can count at all. Nobody prices what is only bought or only
     * used.
     */
    public boolean counts(Formula.Measure measure, int product) {
        Role role = Series.of(measure).role();
        if (role == Role.MADE) {
            return !program.materials().hasComponents();
        }
        // So is a part that no recipe happens to use: it has no Demand or Orders, where what is for sale has.
        if (role == Role.SOLD
                && program.materials().hasComponents()
                && Double.isInfinite(program.variable(index(role, product, 0)).max())
                && (program.isBought(product)
                        || plant.figures().containsKey(Field.DEMAND)
                        || plant.figures().containsKey(Field.ORDERS))) {
            return false;
        }
        return IntStream.range(0, plant.periods().size())
                .map(t -> index(role, product, t))
                .anyMatch(index -> index >= 0 && program.variable(index).max() > 0);
    }

    /** A product without a balance sells all that is made. */
    private int index(Role role, int item, int period) {
        return program.index(role == Role.SOLD && !program.isBalanced(item) ? Role.MADE : role, item, period);
    }

    /** A measure in one period, times amounts by product or by resource. */
    public Linear term(Formula.Measure measure, Sparse amounts, int period) {
        Role role = Series.of(measure).role();
        if (role == Role.RESOURCE) {
            return Linear.sum(IntStream.range(0, amounts.size())
                    .mapToObj(e -> program.limit(program.limitOf(amounts.index(e), period))
                            .term()
                            .times(amounts.value(e)))
                    .toList());
        }
        Sparse.Builder term = new Sparse.Builder();
        for (int e = 0;
                e < amounts.size() && (measure != Formula.Measure.CLOSING || period == plant.lastPeriod());
                e++) {
            Sparse figure = figure(role, amounts.index(e), period);
            for (int f = 0; f < figure.size(); f++) {
                term.add(figure.index(f), amounts.value(e) * figure.value(f));
            }
        }
        return measure == Formula.Measure.SETUPS ? Linear.perSetup(term.build()) : Linear.perUnit(term.build());
    }

    /** An order is sold when it ships, and is late in any of its product's queues. */
    private Sparse figure(Role role, int item, int period) {
        if (plant.cycle().booked() && (role == Role.SOLD || role == Role.LATE) && program.isBalanced(item)) {
            Balance balance = program.balance(item);
            return (role == Role.SOLD
                            ? balance.delivered(period)
                            : balance.in(period, term -> term.role() == Role.LATE && term.lag() == 0))
                    .perUnit();
        }
        int index = index(role, item, period);
        return index < 0 ? Sparse.EMPTY : Sparse.single(index, 1);
    }

    /** What some products use of the resources in one period, times amounts by resource. */
    public Linear taken(Sparse amounts, IntPredicate products, int period) {
        Linear all = term(Formula.Measure.USE, amounts, period);
        return new Linear(of(all.perUnit(), products), of(all.perSetup(), products), 0);
    }

    private Sparse of(Sparse amounts, IntPredicate products) {
        Sparse.Builder own = new Sparse.Builder();
        IntStream.range(0, amounts.size())
                .filter(e -> products.test(
                        program.variable(amounts.index(e)).origin().item().index()))
                .forEach(e -> own.add(amounts.index(e), amounts.value(e)));
        return own.build();
    }

    /**
     * Finishes the program. To be called once.
     *
     * @param ofRules the limits that the rules come to
     * @param extremes the variables that formulas add
     */
    public Problem finish(
            List<Rule> rules,
            List<Limit> ofRules,
            List<Criterion> criteria,
            List<Extreme> extremes,
            Settings settings) {
        ofRules.forEach(program::add);
        markWanted(ofRules, criteria, extremes);
        for (int t = 0; t < plant.periods().size(); t++) {
            for (int j : program.materials().order()) {
                if (program.isBalanced(j)) {
                    program.addBalanceRow(j, t);
                }
                for (Feature feature : features) {
                    feature.addLimits(program, j, t);
                }
            }
            for (int i = 0; i < plant.resources().size(); i++) {
                for (Feature feature : features) {
                    feature.addResourceLimits(program, i, t);
                }
            }
        }
        extremes.forEach(extreme ->
                program.addLargest(new Origin(Role.HELPER, extreme.formula(), Period.WHOLE), extreme.terms()));
        return new Problem(
                IntStream.range(0, plant.products().size())
                        .mapToObj(this::product)
                        .toList(),
                IntStream.range(0, plant.resources().size())
                        .mapToObj(this::resource)
                        .toList(),
                rules,
                criteria,
                settings,
                program.build());
    }

    private void markWanted(List<Limit> ofRules, List<Criterion> criteria, List<Extreme> extremes) {
        for (Limit limit : ofRules) {
            helping(limit.term().perUnit(), limit.direction()).forEach(program::markWanted);
        }
        for (Criterion criterion : criteria) {
            Linear below = criterion.expression().denominator();
            markRewarded(
                    criterion.expression().numerator(),
                    below == null ? criterion.goal().sign() : 0);
            Stream.ofNullable(below).forEach(term -> markRewarded(term, 0));
        }
        extremes.forEach(extreme -> extreme.terms().forEach(term -> markRewarded(term, 0)));
    }

    private void markRewarded(Linear term, int sign) {
        helping(term.perUnit(), sign).forEach(program::markWanted);
        IntStream.concat(helping(term.perUnit(), sign), helping(term.perSetup(), sign))
                .forEach(program::markRewarded);
    }

    /**
     * The variables of which more may be better.
     *
     * @param sign 1 where the term is better high, -1 where low, and 0 where either may be
     */
    private static IntStream helping(Sparse amounts, int sign) {
        return IntStream.range(0, amounts.size())
                .filter(e -> sign * amounts.value(e) >= 0)
                .map(amounts::index);
    }

    /** Where all that is made is sold, Demand is a Max and Orders are a Min. */
    private Product product(int j) {
        Product own = plant.products().get(j);
        Variable made = program.variable(program.index(Role.MADE, j, 0));
        return program.isBalanced(j)
                ? own
                : new Product(own.name(), own.unit(), made.min(), made.max(), own.whole(), own.minLot(), own.source());
    }

    /** A resource over all its periods together, at its highest count. */
    private Resource resource(int i) {
        List<Limit> limits = IntStream.range(0, plant.periods().size())
                .mapToObj(t -> program.limit(program.limitOf(i, t)))
                .toList();
        Origin.Item item = plant.resources().get(i).item();
        double available = limits.stream()
                .mapToDouble(limit -> limit.upper()
                        + (limit.each().size() == 0
                                ? 0
                                : limit.each().value(0)
                                        * program.variable(limit.each().index(0))
                                                .max()))
                .sum();
        Limit once =
                program.onHand(i).filter(limit -> limit.upper() <= available).orElse(null);
        return new Resource(
                item.name(),
                item.unit(),
                Linear.sum(limits.stream().map(Limit::term).toList()).perUnit(),
                limits.stream().mapToDouble(Limit::lower).sum(),
                once == null ? available : once.upper(),
                once == null ? limits.stream().mapToDouble(Limit::couldAdd).sum() : once.couldAdd(),
                item.source());
    }
}
