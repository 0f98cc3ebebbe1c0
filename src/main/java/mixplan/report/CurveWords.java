package mixplan.report;

import java.util.ArrayList;
import java.util.List;
import mixplan.method.Curve;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/** The sentences about a trade-off curve. */
final class CurveWords {
    private CurveWords() {}

    static Text title(Problem problem, Curve curve) {
        return Text.of(
                "report.curve.title",
                problem.criteria().get(curve.first()).name(),
                problem.criteria().get(curve.second()).name());
    }

    static List<Text> sentences(Problem problem, Curve curve) {
        Criterion first = problem.criteria().get(curve.first());
        Criterion second = problem.criteria().get(curve.second());
        List<ScoredPlan> points = curve.points();
        List<Text> lines = new ArrayList<>();
        if (points.size() > 1) {
            ScoredPlan from = points.get(0);
            ScoredPlan to = points.get(points.size() - 1);
            lines.add(Text.of(
                    "report.curve.span",
                    second.name(),
                    Wording.value(problem, from, curve.second()),
                    Wording.value(problem, to, curve.second()),
                    first.name(),
                    Wording.value(problem, from, curve.first()),
                    Wording.value(problem, to, curve.first())));
        } else if (points.size() == 1 && curve.complete()) {
            lines.add(Text.of("report.curve.agree", first.name(), second.name()));
        }
        if (!curve.complete()) {
            lines.add(Text.of(
                    points.isEmpty() ? "report.curve.empty" : "report.curve.cutShort",
                    Text.of("names.setting.TIME_LIMIT")));
        }
        return lines;
    }
}
