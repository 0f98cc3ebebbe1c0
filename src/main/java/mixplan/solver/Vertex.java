package mixplan.solver;

/**
 * A point of a relaxation with its basis: an engine's answer, or a guess for it to start from.
 *
 * @param prices by row: what the objective gains as the row's binding side rises
 * @param basic the columns first, then the rows
 */
public record Vertex(Status status, double[] values, double[] prices, boolean[] basic) {
    /** An answer without a point. */
    public static Vertex none(Status status) {
        return new Vertex(status, new double[0], new double[0], new boolean[0]);
    }
}
