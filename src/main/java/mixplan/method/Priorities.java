package mixplan.method;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the methods that go by priority find.
 *
 * @param main null where the workbook does not ask for it
 * @param concessions the steps in order of priority, the last of which holds the method's plan; empty where not asked
 */
public record Priorities(@Nullable Main main, List<Step> concessions) {
    /**
     * The first-priority criterion optimised with the targets as constraints.
     *
     * @param plan null where the targets cannot all be met or the time ran out; the result's warnings say which
     */
    public record Main(
            int criterion, List<Target> targets, @Nullable ScoredPlan plan) {}

    /** The value that a criterion must reach: at least for max, at most for min. */
    public record Target(int criterion, double level) {}

    /**
     * One step of the successive concessions.
     *
     * @param level the value that later steps hold this criterion to; null on the last step
     */
    public record Step(
            int criterion, ScoredPlan plan, @Nullable Double level) {}
}
