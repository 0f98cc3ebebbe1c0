package mixplan.method;

import java.util.Optional;
import java.util.function.Consumer;
import mixplan.method.internal.step.PlanningPass;
import org.jspecify.annotations.Nullable;

/** Shows a job's passes as they get a plan to recommend, and knows when the user has taken one. */
final class Drafts {
    private final Progress progress;
    private volatile @Nullable PlanningPass shown;
    private volatile boolean heeding = true;

    Drafts(Progress progress) {
        this.progress = progress;
    }

    /** Whether all search is to end now. */
    boolean callOff() {
        return heeding && isTaken();
    }

    boolean isTaken() {
        return shown != null && progress.stopsAtDraft();
    }

    /** Whether taking a draft calls the search off, which for the brief work on its bottlenecks it does not. */
    void heed(boolean now) {
        heeding = now;
    }

    /** A pass that was cut off by the user's taking the one before does not count. */
    void offer(PlanningPass pass, Consumer<PlanningPass> show) {
        if (!isTaken()) {
            show.accept(pass);
            shown = pass;
        }
    }

    Optional<PlanningPass> latest() {
        return Optional.ofNullable(shown);
    }
}
