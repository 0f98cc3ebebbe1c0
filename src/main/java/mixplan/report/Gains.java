package mixplan.report;

import java.util.stream.IntStream;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;

/** What criteria gain from one more unit of a variable, by their own terms. A ratio counts by its numerator. */
final class Gains {
    private Gains() {}

    static double of(Criterion criterion, int variable) {
        return criterion.goal().sign()
                * criterion.expression().numerator().perUnit().get(variable);
    }

    /** Whether some criterion gains from one of the variables. */
    static boolean anyOf(Problem problem, int... variables) {
        return problem.criteria().stream()
                .anyMatch(criterion -> IntStream.of(variables).anyMatch(variable -> of(criterion, variable) > 0));
    }
}
