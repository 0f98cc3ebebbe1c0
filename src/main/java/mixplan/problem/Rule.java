package mixplan.problem;

import org.jspecify.annotations.Nullable;

/**
 * A condition that every plan keeps: {@code difference relation 0}.
 *
 * @param name the user's name for it, or else its text
 * @param difference left minus right; where a ratio is compared with a number, multiplied through by the denominator
 * @param denominator that ratio's denominator, which no feasible plan may make negative
 */
public record Rule(
        String name,
        Formula left,
        Relation relation,
        Formula right,
        Linear difference,
        @Nullable Linear denominator,
        Source source) {

    /** This rule with another row, for asking what would hold then. */
    public Rule withDifference(Linear other) {
        return new Rule(name, left, relation, right, other, denominator, source);
    }
}
