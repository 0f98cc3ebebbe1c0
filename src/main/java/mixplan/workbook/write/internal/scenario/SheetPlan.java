package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mixplan.method.Combination;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.method.Yardstick;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.report.Report;
import mixplan.text.Text;
import mixplan.workbook.write.internal.sheet.PlanColours;
import org.jspecify.annotations.Nullable;

/**
 * A plan that has a sheet of its own, with all that the sheet says of it.
 *
 * @param problem the one that the plan is feasible for
 * @param enlarged whether that problem has what could be added to the resources
 * @param beside the plans that it is compared with, by title and in order
 * @param source the combination that it comes from, where there is one
 */
public record SheetPlan(
        Heading heading,
        Problem problem,
        boolean enlarged,
        List<Yardstick> yardsticks,
        ScoredPlan plan,
        Map<String, ScoredPlan> beside,
        @Nullable Combination source) {
    /** The sheet's tab, and the words above its tables. */
    public record Heading(String tab, int colour, String title, List<String> sentences) {}

    public static SheetPlan of(Report report, Scenario scenario) {
        Scenario.Kind kind = scenario.kind();
        List<String> sentences = new ArrayList<>();
        sentences.add(report.meaning(kind) + " " + String.join(" ", report.origin(scenario)));
        report.improvement(scenario).ifPresent(sentences::add);
        Problem problem = report.problem();
        Map<String, ScoredPlan> beside = new LinkedHashMap<>();
        boolean blended = problem.criteria().size() > 1 && problem.settings().method() == Settings.Method.PAPER;
        if (kind == Scenario.Kind.COMPROMISE && blended) {
            beside.put(say(report, "book.exact"), report.result().exactCompromise());
        }
        if (scenario.improved() != null) {
            beside.put(say(report, "book.improved"), scenario.improved());
        }
        String tab = report.title(kind);
        String title = say(report, "book.scenarioTitle." + kind);
        return new SheetPlan(
                new Heading(tab, PlanColours.of(kind), title, sentences),
                scenario.problem(),
                kind == Scenario.Kind.BEST_CASE,
                scenario.yardsticks(),
                scenario.plan(),
                beside,
                scenario.source());
    }

    private static String say(Report report, String key) {
        return Text.of(key).in(report.language());
    }
}
