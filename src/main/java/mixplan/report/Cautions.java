package mixplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Priorities;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.report.internal.Contender;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/** What a planner would trip over among the plans on offer, each with its remedy. */
final class Cautions {
    private final Result result;
    private final Problem problem;
    private final Ledger ledger;
    private final List<Contender> plans;

    Cautions(Result result, Ledger ledger) {
        this.result = result;
        this.ledger = ledger;
        problem = result.problem();
        plans = Contender.of(result);
    }

    static boolean misses(Problem problem, ScoredPlan plan, Priorities.Target target) {
        Criterion criterion = problem.criteria().get(target.criterion());
        double shortfall = criterion.goal().sign() * (target.level() - plan.criteria()[target.criterion()]);
        return Double.isNaN(shortfall)
                || shortfall > Noise.BETWEEN_SOLVES * criterion.expression().magnitude(plan.plan());
    }

    List<Text> all() {
        return about(plans);
    }

    /** Those that concern one of the plans. */
    List<Text> about(ScoredPlan plan) {
        return about(plans.stream()
                .filter(each -> each.plan().plan().sameAs(plan.plan()))
                .toList());
    }

    private List<Text> about(List<Contender> some) {
        List<Text> lines = new ArrayList<>(new LossWords(result).sentences(some));
        result.recommendation().targets().stream()
                .flatMap(target -> missed(target, some).stream())
                .reduce((a, b) -> Text.of("report.pair", a, b))
                .ifPresent(missed -> lines.add(Text.of("report.pair", missed, targetRemedy())));
        mandatoryIsLarger(some).ifPresent(lines::add);
        return lines;
    }

    private Optional<Text> missed(Priorities.Target target, List<Contender> among) {
        int k = target.criterion();
        List<Text> missing = among.stream()
                .filter(each -> misses(problem, each.plan(), target))
                .map(each -> Text.of("advice.planWith", each.title(), Wording.value(problem, each.plan(), k)))
                .toList();
        Text wanted = PriorityWords.held(problem.criteria().get(k), target.level());
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of("advice.missed", wanted, Wording.few(missing)));
    }

    private Text targetRemedy() {
        return switch (result.recommendation().basis()) {
            case UNHINDERED, HELD_TO_TARGETS -> Text.of("advice.missed.met");
            case TARGETS_CONFLICT -> Text.of("advice.missed.conflict");
            case TARGETS_UNSETTLED -> Text.of("advice.missed.unsettled", Text.of("names.setting.TIME_LIMIT"));
        };
    }

    /** The word suggests a floor under every other plan, which it is not. */
    private Optional<Text> mandatoryIsLarger(List<Contender> among) {
        Plan mandatory = plan(Scenario.Kind.MANDATORY);
        Plan compromise = plan(Scenario.Kind.COMPROMISE);
        if (problem.program().output(mandatory)
                        <= (1 + Noise.BETWEEN_SOLVES) * problem.program().output(compromise)
                || among.stream().noneMatch(each -> each.plan().plan().sameAs(mandatory))) {
            return Optional.empty();
        }
        double[] more = ledger.made(mandatory);
        double[] less = ledger.made(compromise);
        int j = IntStream.range(0, more.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> more[i] - less[i]))
                .orElseThrow();
        Product product = problem.products().get(j);
        return Optional.of(Text.of(
                "advice.mandatoryLarger",
                product.name(),
                Wording.amount(more[j], product.unit()),
                less[j],
                Field.MIN.title()));
    }

    private Plan plan(Scenario.Kind kind) {
        return result.scenario(kind).orElseThrow().plan().plan();
    }
}
