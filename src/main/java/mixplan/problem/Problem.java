package mixplan.problem;

import java.util.List;
import java.util.stream.Stream;

/** A plant's planning problem. Everything is in sheet order, and other records refer to its parts by index. */
public record Problem(
        List<Product> products,
        List<Resource> resources,
        List<Rule> rules,
        List<Criterion> criteria,
        Settings settings) {
    /** The share of a whole product's part in a sum that binary arithmetic on decimal figures may lose. */
    public static final double WHOLE_TOLERANCE = 1e-14;

    /** The share of a continuous product's part in a sum that a simplex solution may be off by. */
    public static final double CONTINUOUS_TOLERANCE = 1e-9;

    public Problem {
        products = List.copyOf(products);
        resources = List.copyOf(resources);
        rules = List.copyOf(rules);
        criteria = List.copyOf(criteria);
    }

    public Problem with(Settings other) {
        return new Problem(products, resources, rules, criteria, other);
    }

    /** This problem with every {@code Could add} taken up. */
    public Problem enlarged() {
        return new Problem(products, resources.stream().map(Resource::enlarged).toList(), rules, criteria, settings);
    }

    /** Whether it matters that a product is made at all, and not only how much of it. */
    public boolean hasLotsOrSetups() {
        Stream<Linear> terms = Stream.concat(
                rules.stream().map(Rule::difference),
                criteria.stream().map(criterion -> criterion.expression().numerator()));
        return products.stream().anyMatch(product -> product.minLot() > 0)
                || terms.anyMatch(term -> term.perSetup().size() > 0);
    }

    /** Whether the plan keeps every bound, lot, resource limit and rule. */
    public boolean allows(Plan plan) {
        for (int j = 0; j < products.size(); j++) {
            if (!allows(products.get(j), plan.quantity(j))) {
                return false;
            }
        }
        return resources.stream().allMatch(resource -> keeps(plan, resource))
                && rules.stream().allMatch(rule -> keeps(plan, rule));
    }

    private static boolean allows(Product product, double quantity) {
        return Double.isFinite(quantity)
                && quantity >= product.min()
                && quantity <= product.max()
                && (!product.whole() || quantity == Math.rint(quantity))
                && (quantity == 0 || quantity >= product.minLot());
    }

    private boolean keeps(Plan plan, Resource resource) {
        double use = plan.total(resource.use());
        double noise = noise(Linear.perUnit(resource.use()), plan);
        return use <= resource.available() + noise && use >= resource.atLeast() - noise;
    }

    private boolean keeps(Plan plan, Rule rule) {
        Linear below = rule.denominator();
        if (below != null && below.at(plan) < -noise(below, plan)) {
            return false;
        }
        double difference = rule.difference().at(plan);
        double noise = noise(rule.difference(), plan);
        return (rule.relation() == Relation.AT_LEAST || difference <= noise)
                && (rule.relation() == Relation.AT_MOST || difference >= -noise);
    }

    /** How far a term's computed value may be from its true one. */
    private double noise(Linear term, Plan plan) {
        double noise = WHOLE_TOLERANCE * Math.abs(term.constant());
        Sparse amounts = term.perUnit();
        for (int e = 0; e < amounts.size(); e++) {
            int j = amounts.index(e);
            double share = products.get(j).whole() ? WHOLE_TOLERANCE : CONTINUOUS_TOLERANCE;
            noise += share * Math.abs(amounts.value(e) * plan.quantity(j));
        }
        for (int e = 0; e < term.perSetup().size(); e++) {
            noise += WHOLE_TOLERANCE * Math.abs(term.perSetup().value(e));
        }
        return noise;
    }
}
