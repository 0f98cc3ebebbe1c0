package mixplan.report;

import java.util.ArrayList;
import java.util.List;
import mixplan.method.Priorities;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/** The sentences about the methods that go by priority. */
final class PriorityWords {
    private PriorityWords() {}

    static Text main(Problem problem, Priorities.Main main) {
        List<Text> targets = main.targets().stream()
                .map(target -> held(problem.criteria().get(target.criterion()), target.level()))
                .toList();
        return Text.of(
                main.plan() == null ? "report.main.noPlan" : "report.main",
                problem.criteria().get(main.criterion()).name(),
                targets.isEmpty() ? Text.of("report.main.noTargets") : Wording.few(targets));
    }

    static List<Text> concessions(Problem problem, List<Priorities.Step> steps) {
        List<Text> lines = new ArrayList<>();
        for (Priorities.Step step : steps) {
            Criterion criterion = problem.criteria().get(step.criterion());
            Double level = step.level();
            lines.add(Text.of(
                    "report.step",
                    lines.size() + 1,
                    criterion.name(),
                    Wording.value(problem, step.plan(), step.criterion()),
                    level == null ? Text.of("report.step.last") : Text.of("report.step.held", held(criterion, level))));
        }
        return lines;
    }

    static Text held(Criterion criterion, double level) {
        return Text.of("report.held." + criterion.goal(), criterion.name(), Wording.value(criterion, level));
    }
}
