package mixplan.job.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import mixplan.job.Json;
import mixplan.job.Phrase;
import mixplan.job.View;
import mixplan.method.Result;
import mixplan.method.ScoredPlan;
import mixplan.report.SoFar;
import mixplan.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * The recommended plan that a running job has so far.
 *
 * @param gap as in the result JSON
 * @param standing that gap in words
 * @param line the whole in one sentence
 */
public record InHand(
        List<View.Measure> criteria, double[] values, double worstDeviation, double gap, Phrase standing, Phrase line) {
    public static InHand of(Result draft) {
        ScoredPlan plan = draft.recommended();
        return new InHand(
                Views.measures(draft),
                plan.criteria(),
                plan.worstDeviation(),
                plan.proof().gap(),
                Phrase.of(SoFar.gap(draft)),
                Phrase.of(SoFar.of(draft)));
    }

    /** As the API has it. */
    public ObjectNode json(Language language) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        ObjectNode figures = json.putObject("criteria");
        for (int k = 0; k < values.length; k++) {
            figures.put(criteria.get(k).name(), orNull(values[k]));
        }
        return json.put("worstDeviation", orNull(worstDeviation))
                .put("gap", orNull(gap))
                .put("text", line.in(language));
    }

    private static @Nullable Double orNull(double figure) {
        return Double.isFinite(figure) ? figure : null;
    }
}
