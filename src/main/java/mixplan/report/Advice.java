package mixplan.report;

import java.util.List;

/**
 * What a report says of the recommended plan, in the order in which a director asks.
 *
 * @param meaning why it is the plan to take; then, briefly, that it misses a target or makes a loss, if it does
 * @param gives empty for a model without an objective
 * @param holds what holds it back
 * @param certainty what is proven about it
 * @param cautions what a planner would trip over, in this plan or in a scenario, each with its remedy
 */
public record Advice(
        List<String> meaning,
        String makes,
        String gives,
        List<String> holds,
        String certainty,
        List<String> cautions) {}
