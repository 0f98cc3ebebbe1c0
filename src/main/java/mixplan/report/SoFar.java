package mixplan.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.method.Proof;
import mixplan.method.Result;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/** Words on the plan that a job has in hand while it runs. */
public final class SoFar {
    private SoFar() {}

    /** The recommended plan's criteria, with its gap. */
    public static Text of(Result draft) {
        ScoredPlan plan = draft.recommended();
        List<Criterion> criteria = draft.problem().criteria();
        List<Text> figures = IntStream.range(0, criteria.size())
                .mapToObj(k -> Text.of(
                        "report.soFar.figure",
                        criteria.get(k).name(),
                        Wording.value(criteria.get(k), plan.criteria()[k])))
                .toList();
        return Text.of("report.soFar.line", figures, gap(draft));
    }

    /** A compromise is measured against the best values, so their gaps count too. */
    public static Text gap(Result draft) {
        Proofs proofs = new Proofs(draft, true);
        Text own = proofs.distance(draft.recommended());
        return draft.best().stream()
                .filter(best -> draft.best().size() > 1 && best.proof().kind() != Proof.Kind.OPTIMAL)
                .max(Comparator.comparingDouble(best -> best.proof().gap()))
                .map(widest -> widest.proof().gap() < 1
                        ? Text.of("report.soFar.withBest", own, proofs.distance(widest))
                        : Text.of("report.soFar.withRoughBest", own))
                .orElse(own);
    }
}
