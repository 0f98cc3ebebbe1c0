package mixplan.problem.internal;

/**
 * An open purchase or work order that arrives within the plan.
 *
 * @param row in the table as read, from 0
 */
public record Receipt(int row, int product, double quantity, int period) {}
