package mixplan.solver;

/** One relaxation held in an engine, which keeps its basis from solve to solve. For one thread at a time. */
public interface Simplex extends AutoCloseable {
    /** Solves with these column bounds, taking every column as continuous. A breakdown is a status, not an exception. */
    Vertex solve(double[] lower, double[] upper, Deadline deadline);

    /** Frees the engine's memory. */
    @Override
    void close();
}
