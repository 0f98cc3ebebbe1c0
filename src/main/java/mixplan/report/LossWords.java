package mixplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Goal;
import mixplan.problem.Problem;
import mixplan.report.internal.Contender;
import mixplan.report.internal.Wording;
import mixplan.text.Language;
import mixplan.text.Text;

/** The sentences about plans that make a loss where a profit is possible, and about the criterion that pulls them there. */
final class LossWords {
    private final Result result;
    private final Problem problem;

    /**
     * A figure that should be above 0.
     *
     * @param criterion the one that states it, or -1 where it is revenue less cost
     * @param money whether below 0 it is known to be a loss
     */
    private record Gain(
            int criterion, Object name, boolean money, Criterion shownAs, ToDoubleFunction<ScoredPlan> value) {
        double of(ScoredPlan plan) {
            return value.applyAsDouble(plan);
        }

        Text shown(ScoredPlan plan) {
            return Wording.value(shownAs, of(plan));
        }
    }

    LossWords(Result result) {
        this.result = result;
        problem = result.problem();
    }

    /** Whether the recommended plan is itself at a loss, in a few words. */
    Optional<Text> ofRecommended() {
        return gains().stream()
                .filter(gain -> gain.of(result.recommended()) < 0)
                .findFirst()
                .map(gain ->
                        gain.money() ? Text.of("advice.loss.short") : Text.of("advice.negative.short", gain.name()));
    }

    /** A plan is told of once, by the plainest figure in which it loses. */
    List<Text> sentences(List<Contender> plans) {
        List<Text> lines = new ArrayList<>();
        List<Contender> untold = new ArrayList<>(plans);
        for (Gain gain : gains()) {
            Map<Integer, List<Contender>> byPull = untold.stream()
                    .filter(each -> gain.of(each.plan()) < 0)
                    .collect(Collectors.groupingBy(each -> pull(gain, each), LinkedHashMap::new, Collectors.toList()));
            byPull.forEach((pull, losing) -> lines.add(sentence(gain, pull, losing)));
            untold.removeIf(each -> gain.of(each.plan()) < 0);
        }
        return lines;
    }

    private Text sentence(Gain gain, int pull, List<Contender> losing) {
        Text fact = Text.of(
                gain.money() ? "advice.loss" : "advice.negative",
                Wording.few(losing.stream()
                        .map(each -> Text.of("advice.planWith", each.title(), gain.shown(each.plan())))
                        .toList()),
                gain.name(),
                gain.shown(best(gain)));
        Criterion pulling = problem.criteria().get(pull);
        boolean shrinks = pulling.goal() == Goal.MIN
                && !pulling.expression().isRatio()
                && problem.program().output(result.best().get(pull).plan())
                        < problem.program().output(best(gain).plan());
        Text cause = Text.of(shrinks ? "advice.pull.toNothing" : "advice.pull", pulling.name());
        Text remedy;
        if (gain.of(result.recommended()) >= 0) {
            remedy = Text.of("advice.remedy.take");
        } else if (gain.criterion() < 0) {
            remedy = Text.of("advice.remedy.addProfit");
        } else {
            remedy = Text.of(
                    "advice.remedy.target", gain.name(), Field.TARGET.title(), Field.WEIGHT.title(), pulling.name());
        }
        return Text.of("report.pair", Text.of("report.pair", fact, cause), remedy);
    }

    /** Of the criteria that the plan pursues, the one whose own best plan loses most. */
    private int pull(Gain gain, Contender plan) {
        Scenario.Kind kind = plan.kind();
        List<Integer> pursued = kind == null
                ? List.of()
                : result.scenario(kind).orElseThrow().source().criteria();
        return criteria()
                .filter(k -> k != gain.criterion())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(k -> !pursued.contains(k))
                        .thenComparingDouble(k -> gain.of(result.best().get(k))))
                .orElse(0);
    }

    private ScoredPlan best(Gain gain) {
        return result.best().stream()
                .filter(plan -> !Double.isNaN(gain.of(plan)))
                .max(Comparator.comparingDouble(gain::of))
                .orElseThrow();
    }

    /** The figures that some plan brings above 0: profits first, ratios last. */
    private List<Gain> gains() {
        List<Gain> gains = new ArrayList<>();
        criteria().filter(k -> problem.criteria().get(k).goal() == Goal.MAX).forEach(k -> {
            Criterion criterion = problem.criteria().get(k);
            gains.add(new Gain(
                    k, criterion.name(), isProfit(criterion), criterion, plan -> Wording.figure(problem, plan, k)));
        });
        int revenue = Suitability.revenue(problem);
        int cost = Suitability.cost(problem);
        if (gains.stream().noneMatch(Gain::money)
                && revenue >= 0
                && cost >= 0
                && problem.criteria()
                        .get(revenue)
                        .unit()
                        .equals(problem.criteria().get(cost).unit())) {
            Criterion earned = problem.criteria().get(revenue);
            Text name = Text.of(
                    "advice.less", earned.name(), problem.criteria().get(cost).name());
            gains.add(new Gain(-1, name, true, earned, plan -> plan.criteria()[revenue] - plan.criteria()[cost]));
        }
        return gains.stream()
                .filter(gain -> gain.of(best(gain)) > 0)
                .sorted(Comparator.comparing(
                                (Gain gain) -> gain.shownAs().expression().isRatio())
                        .thenComparing(gain -> !gain.money()))
                .toList();
    }

    private static boolean isProfit(Criterion criterion) {
        String name = criterion.name().toLowerCase(Locale.ROOT);
        return Arrays.stream(Language.values())
                .flatMap(language ->
                        Arrays.stream(Text.of("advice.profitStems").in(language).split(" ", -1)))
                .anyMatch(name::contains);
    }

    private IntStream criteria() {
        return IntStream.range(0, problem.criteria().size());
    }
}
