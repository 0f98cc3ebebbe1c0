package mixplan.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A native solver. Nothing that its simplex says is believed before it has been checked. */
public interface Engine {
    /** As the result lists it. */
    String name();

    /** Loads the native code, once; false where that cannot be done. */
    default boolean loads() {
        return true;
    }

    /** Whether it takes a tall model whole, with an interior point of its own and {@link #branchBriefly}. */
    default boolean takesTallModels() {
        return false;
    }

    /**
     * @param start a basis to start from, which the engine may ignore
     * @param careful asks for other, slower settings, after an answer that did not stand checking
     */
    Simplex open(Model model, @Nullable Vertex start, boolean careful);

    /** The engine's own search for whole values, as it comes; its plan is not yet checked. */
    Solution branch(Model model, double @Nullable [] start, Tolerance tolerance, Deadline deadline);

    /** A short search for a plan that beats the start, of which nothing is kept. Failed where the engine has none. */
    default Solution branchBriefly(Model model, double[] start, int nodes, Deadline deadline) {
        return Solution.none(Status.FAILED);
    }

    /** A point and prices near the relaxation's optimum, by a first-order method. Neither is feasible; empty where the engine has none. */
    default Optional<Vertex> estimate(Model model, Deadline deadline) {
        return Optional.empty();
    }
}
