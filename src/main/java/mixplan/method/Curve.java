package mixplan.method;

import java.util.List;

/**
 * The trade-off between two criteria.
 *
 * @param complete false where the sweep was cut short or one of its points is not proven
 * @param points plans that no other point beats on both criteria, from the best of {@code first} to the best of {@code
 *     second}; may be empty when cut short
 */
public record Curve(int first, int second, boolean complete, List<ScoredPlan> points) {}
