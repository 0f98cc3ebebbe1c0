package mixplan.report.internal;

import java.util.stream.Stream;
import mixplan.problem.Formula;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Program;

/** Tells a plan whose products are parts of one whole, so that their shares are worth showing. */
public final class Blends {
    private static final Formula ALL_MADE = new Formula.Summed(Formula.Measure.MADE, -1, Formula.Among.ALL);

    private Blends() {}

    /** Whether, with no periods and in one unit, a rule speaks of all that is made, or a limit fixes it. */
    public static boolean isBlend(Problem problem) {
        Program program = problem.program();
        int products = problem.products().size();
        return products > 1
                && !program.isOfCells()
                && program.balances().isEmpty()
                && (problem.rules().stream()
                                .flatMap(rule -> Stream.concat(
                                        rule.left().parts(), rule.right().parts()))
                                .anyMatch(ALL_MADE::equals)
                        || program.limits().stream()
                                .anyMatch(limit -> limit.lower() == limit.upper()
                                        && limit.term().perUnit().size() == products
                                        && limit.term().perUnit().equals(program.output())))
                && problem.products().stream().map(Product::unit).distinct().count() == 1;
    }

    /** Whether a rule speaks of what goes into single products, whose routes are then their ingredients. */
    public static boolean blendsByRoutes(Problem problem) {
        return problem.rules().stream()
                .flatMap(rule -> Stream.concat(rule.left().parts(), rule.right().parts()))
                .anyMatch(part -> part instanceof Formula.Summed sum && sum.measure() == Formula.Measure.TAKEN);
    }
}
