package mixplan.solver.internal.structure;

/** A way to choose the part of a plan that is solved anew. */
public interface Stretch {
    /** The model with all but the next part fixed as the plan has it. */
    Restriction next(double[] plan);

    /** Hears how long the last part took to solve. */
    default void took(double seconds) {}
}
