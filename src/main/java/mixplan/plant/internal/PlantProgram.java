package mixplan.plant.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Criterion;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.problem.Rule;
import mixplan.problem.Settings;
import mixplan.problem.Sparse;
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
        if (plant.hasPeriods()) {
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
        for (int e = 0; e < amounts.size(); e++) {
            int index = index(role, amounts.index(e), period);
            if (index >= 0) {
                term.add(index, amounts.value(e));
            }
        }
        return measure == Formula.Measure.SETUPS ? Linear.perSetup(term.build()) : Linear.perUnit(term.build());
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
            markWanted(limit.term(), Double.isInfinite(limit.lower()) ? -1 : Double.isInfinite(limit.upper()) ? 1 : 0);
        }
        for (Criterion criterion : criteria) {
            Linear below = criterion.expression().denominator();
            markWanted(
                    criterion.expression().numerator(),
                    below == null ? criterion.goal().sign() : 0);
            Stream.ofNullable(below).forEach(term -> markWanted(term, 0));
        }
        extremes.forEach(extreme -> extreme.terms().forEach(term -> markWanted(term, 0)));
    }

    /** @param sign 1 where the term is better high, -1 where low, and 0 where either may be */
    private void markWanted(Linear term, int sign) {
        IntStream.range(0, term.perUnit().size())
                .filter(e -> sign * term.perUnit().value(e) >= 0)
                .forEach(e -> program.markWanted(term.perUnit().index(e)));
    }

    /** Where all that is made is sold, Demand is a Max and Orders are a Min. */
    private Product product(int j) {
        Product own = plant.products().get(j);
        Variable made = program.variable(program.index(Role.MADE, j, 0));
        return program.isBalanced(j)
                ? own
                : new Product(own.name(), own.unit(), made.min(), made.max(), own.whole(), own.minLot(), own.source());
    }

    /** A resource over all its periods together. */
    private Resource resource(int i) {
        List<Limit> limits = IntStream.range(0, plant.periods().size())
                .mapToObj(t -> program.limit(program.limitOf(i, t)))
                .toList();
        Origin.Item item = plant.resources().get(i).item();
        return new Resource(
                item.name(),
                item.unit(),
                Linear.sum(limits.stream().map(Limit::term).toList()).perUnit(),
                limits.stream().mapToDouble(Limit::lower).sum(),
                limits.stream().mapToDouble(Limit::upper).sum(),
                limits.stream().mapToDouble(Limit::couldAdd).sum(),
                item.source());
    }
}
