package mixplan.method;

import mixplan.text.Text;

/** Hears how far a job has come. Calls may come from any thread, but never two at once. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (step, done, total) -> {};

    /** The step that starts now, with how many are done of how many in all. */
    void report(Text step, int done, int total);
}
