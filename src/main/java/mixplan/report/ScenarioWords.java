package mixplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Combination;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.report.internal.Wording;
import mixplan.text.Percent;
import mixplan.text.Text;

/** The sentences about the scenarios. */
final class ScenarioWords {

    private final Result result;
    private final Problem problem;

    ScenarioWords(Result result) {
        this.result = result;
        this.problem = result.problem();
    }

    static Text title(Scenario.Kind kind) {
        return Text.of("report.title." + kind);
    }

    /** The scenarios, those with one plan together. */
    List<List<Scenario>> groups() {
        List<List<Scenario>> groups = new ArrayList<>();
        for (Scenario scenario : result.scenarios()) {
            groups.stream()
                    .filter(group ->
                            group.get(0).plan().plan().sameAs(scenario.plan().plan()))
                    .findFirst()
                    .ifPresentOrElse(
                            group -> group.add(scenario), () -> groups.add(new ArrayList<>(List.of(scenario))));
        }
        return groups;
    }

    Optional<Text> headline(Scenario scenario) {
        boolean repeats = scenario.kind() == Scenario.Kind.MANDATORY || scenario.kind() == Scenario.Kind.OPTIMISTIC;
        return single() && repeats ? Optional.empty() : Optional.of(gives(scenario));
    }

    private Text gives(Scenario scenario) {
        ScoredPlan plan = scenario.plan();
        Text figures = Wording.few(
                all().mapToObj(k -> Text.of("report.figure", criterion(k).name(), Wording.value(problem, plan, k)))
                        .toList());
        return switch (scenario.kind()) {
            case COMPROMISE ->
                single()
                        ? Text.of("report.headline.single", figures)
                        : Text.of("report.headline.COMPROMISE", figures, furthest(plan));
            case MANDATORY -> {
                Text recurs = scenario.agreeing().size() > 1
                        ? Text.of(
                                "report.headline.MANDATORY", scenario.agreeing().size(), candidates())
                        : Text.of("report.headline.noneRecurs");
                yield groups().get(0).contains(scenario) ? recurs : Text.of("report.itGives", recurs, figures);
            }
            case OPTIMISTIC -> Text.of("report.headline.OPTIMISTIC", source(scenario), figures);
            case BEST_CASE -> Text.of("report.headline.BEST_CASE", additions(), figures);
        };
    }

    private Text furthest(ScoredPlan plan) {
        int worst = all().boxed()
                .max(Comparator.comparingDouble(k -> plan.deviations()[k]))
                .orElseThrow();
        return plan.worstDeviation() <= Noise.SIMPLEX
                ? Text.of("report.noConflict")
                : Text.of(
                        criterion(worst).preference().weight() == 1 ? "report.furthest" : "report.furthestWeighted",
                        criterion(worst).name(),
                        new Percent(plan.worstDeviation()));
    }

    Text bestCase() {
        return Text.of("report.gloss.BEST_CASE", additions());
    }

    private Text additions() {
        List<Text> added = problem.resources().stream()
                .filter(resource -> resource.couldAdd() != 0)
                .map(resource -> Text.of(
                        "report.addition", resource.name(), Wording.amount(resource.couldAdd(), resource.unit())))
                .toList();
        return added.isEmpty() ? Text.of("names.field.COULD_ADD") : Wording.few(added);
    }

    List<Text> coinciding() {
        return groups().stream()
                .filter(group -> group.size() > 1)
                .map(group -> Text.of(single() ? "report.coincide.single" : "report.coincide", titles(group)))
                .toList();
    }

    Optional<Text> exactIsCloser() {
        double exact = result.exactCompromise().worstDeviation();
        return result.scenario(Scenario.Kind.COMPROMISE)
                .map(scenario -> scenario.plan().worstDeviation())
                .filter(blend -> problem.settings().method() == Settings.Method.PAPER
                        && blend - exact >= Noise.NOTICEABLE_DEVIATION)
                .map(blend -> Text.of(
                        "report.exactIsCloser",
                        new Percent(blend),
                        new Percent(exact),
                        Text.of("names.setting.METHOD"),
                        Text.of("names.sheet.SETTINGS")));
    }

    List<Text> improvements() {
        List<Text> lines = new ArrayList<>();
        for (List<Scenario> group : groups()) {
            // The best case is improved within larger limits, so it never shares a sentence.
            Map<Boolean, List<Scenario>> parts = group.stream()
                    .filter(scenario -> scenario.improved() != null)
                    .collect(Collectors.partitioningBy(scenario -> scenario.kind() == Scenario.Kind.BEST_CASE));
            parts.values().stream()
                    .filter(part -> !part.isEmpty())
                    .forEach(part -> improvement(part).ifPresent(lines::add));
        }
        return lines;
    }

    /** What the improved plan gains for scenarios that share a plan. */
    Optional<Text> improvement(List<Scenario> group) {
        ScoredPlan improved = group.get(0).improved();
        if (improved == null) {
            return Optional.empty();
        }
        double[] before = group.get(0).plan().criteria();
        List<Text> gains = gains(before, improved.criteria(), problem.settings().gap());
        if (gains.isEmpty()) {
            gains = gains(before, improved.criteria(), 0);
        }
        return gains.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of("report.improved", titles(group), Wording.few(gains)));
    }

    /** The criteria that gain by more than a share of their value, or gain a value at all. */
    private List<Text> gains(double[] before, double[] after, double share) {
        return all().filter(k -> Double.isNaN(before[k])
                        ? !Double.isNaN(after[k])
                        : criterion(k).goal().sign() * (after[k] - before[k])
                                > (share + Noise.SIMPLEX) * Math.abs(before[k]))
                .mapToObj(k -> Text.of(
                        "report.gain",
                        criterion(k).name(),
                        Wording.value(criterion(k), after[k]),
                        Wording.value(criterion(k), before[k])))
                .toList();
    }

    List<Text> origin(Scenario scenario) {
        Combination source = scenario.source();
        List<Text> lines = new ArrayList<>();
        if (scenario.kind() == Scenario.Kind.BEST_CASE) {
            lines.add(Text.of("report.origin.enlarged", additions()));
        }
        Percent worst = new Percent(scenario.plan().worstDeviation(source.criteria()));
        if (source.criteria().size() == 1) {
            lines.add(Text.of("report.origin.best", source(scenario)));
        } else if (source.weights() == null) {
            lines.add(Text.of("report.origin.exact", source(scenario), worst));
        } else {
            lines.add(Text.of("report.origin.blend", source(scenario), new Percent(source.e()), worst));
        }
        if (source.repaired()) {
            lines.add(Text.of("report.origin.repaired"));
        }
        if (scenario.kind() == Scenario.Kind.MANDATORY && !single()) {
            List<Text> agreeing = scenario.agreeing().stream()
                    .map(criteria -> Wording.combination(problem, criteria))
                    .toList();
            lines.add(
                    agreeing.size() > 1
                            ? Text.of("report.origin.agreeing", agreeing.size(), candidates(), Wording.few(agreeing))
                            : Text.of("report.headline.noneRecurs"));
        }
        return lines;
    }

    private static List<Text> titles(List<Scenario> group) {
        return group.stream().map(scenario -> title(scenario.kind())).toList();
    }

    private Text source(Scenario scenario) {
        return Wording.combination(problem, scenario.source().criteria());
    }

    private int candidates() {
        return result.best().size() + result.combinations().size();
    }

    private boolean single() {
        return problem.criteria().size() == 1;
    }

    private IntStream all() {
        return IntStream.range(0, problem.criteria().size());
    }

    private Criterion criterion(int k) {
        return problem.criteria().get(k);
    }
}
