package mixplan.job.internal;

import java.util.List;
import mixplan.job.View;
import org.jspecify.annotations.Nullable;

/**
 * As much of a {@link View} as a what-if shows beside the plan before it. A worker sends one after each round of its
 * search, so that the planner need not wait for the best case, the curves and the workbook.
 *
 * @param option the recommended plan
 * @param doubtful whether it misses a target or makes a loss
 */
public record Preview(
        List<View.Measure> criteria, List<View.Item> products, View.Option option, boolean doubtful, boolean warned) {

    /** Null for a view without a recommended plan. */
    public static @Nullable Preview of(@Nullable View view) {
        View.Lead recommended = view == null ? null : view.lead();
        return view == null || recommended == null
                ? null
                : new Preview(
                        view.criteria(),
                        view.products(),
                        recommended.option(),
                        recommended.doubtful(),
                        !view.warnings().isEmpty());
    }
}
