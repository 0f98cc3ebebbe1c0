package mixplan.method;

import mixplan.text.Text;

/** Hears how far a job has come. Reports and drafts may come from any thread, but never two at once. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (step, done, total) -> {};

    /** The step that starts now, with how many are done of how many in all. */
    void report(Text step, int done, int total);

    /**
     * A result whose plans keep every limit and whose gaps are true, but which has no improved plans, best case, curves
     * or bottlenecks yet. A later one, and the last, may have better plans.
     */
    default void draft(Result soFar) {}

    /** Whether the user wants the latest draft as the result. Asked often, from any thread, once there is a draft. */
    default boolean stopsAtDraft() {
        return false;
    }
}
