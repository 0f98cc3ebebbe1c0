package mixplan.problem;

import java.util.List;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;

/**
 * A plant's planning problem. Everything is in sheet order, and other records refer to its parts by index.
 *
 * @param program the variables and limits that these come to. Where nothing is decided but each product's quantity,
 *     variable j is product j
 */
public record Problem(
        List<Product> products,
        List<Resource> resources,
        List<Rule> rules,
        List<Criterion> criteria,
        Settings settings,
        Program program) {
    /** The share of a whole product's part in a sum that binary arithmetic on decimal figures may lose. */
    public static final double WHOLE_TOLERANCE = Noise.SUM;

    /** The share of a continuous product's part in a sum that a simplex solution may be off by. */
    public static final double CONTINUOUS_TOLERANCE = Noise.SIMPLEX;

    public Problem {
        products = List.copyOf(products);
        resources = List.copyOf(resources);
        rules = List.copyOf(rules);
        criteria = List.copyOf(criteria);
    }

    /** A problem in which nothing is decided but each product's quantity. */
    public Problem(
            List<Product> products,
            List<Resource> resources,
            List<Rule> rules,
            List<Criterion> criteria,
            Settings settings) {
        this(products, resources, rules, criteria, settings, Program.of(products, resources, rules, criteria));
    }

    public Problem with(Settings other) {
        return new Problem(products, resources, rules, criteria, other, program);
    }

    /** This problem with one criterion in place of its own. */
    public Problem judgedBy(Criterion sole) {
        return new Problem(products, resources, rules, List.of(sole), settings, program);
    }

    /** This problem with every {@code Could add} taken up. */
    public Problem enlarged() {
        return new Problem(
                products,
                resources.stream().map(Resource::enlarged).toList(),
                rules,
                criteria,
                settings,
                program.enlarged());
    }

    /** Whether it matters that a product is made at all, and not only how much of it. */
    public boolean hasLotsOrSetups() {
        Stream<Linear> terms = Stream.concat(
                program.limits().stream().map(Limit::term),
                criteria.stream().map(criterion -> criterion.expression().numerator()));
        return program.variables().stream().anyMatch(variable -> variable.minLot() > 0)
                || terms.anyMatch(term -> term.perSetup().size() > 0);
    }

    /** Whether the plan keeps every bound, lot, resource limit and rule. */
    public boolean allows(Plan plan) {
        return program.allows(plan);
    }

    /** This problem under other limits on the same variables. */
    public Problem under(Program other) {
        return new Problem(products, resources, rules, criteria, settings, other);
    }

    /** Whether all that comes before the criteria is proven to be held at its least. Without that, no plan is optimal. */
    public boolean hasProvenAims() {
        return program.aims().stream().allMatch(aim -> aim.isProven(settings));
    }
}
