package mixplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Largest;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Proof;
import mixplan.method.Recommendation;
import mixplan.method.Result;
import mixplan.method.ScoredPlan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.report.internal.TightLimits;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/**
 * The sentences about the recommended plan: what it is, what it makes and gives, what holds it back, how sure it is.
 */
final class AdviceWords {
    private static final int PERIODS_NAMED = 4;

    private final Result result;
    private final Problem problem;
    private final Recommendation recommendation;
    private final ScoredPlan plan;
    private final Ledger ledger;

    AdviceWords(Result result, Ledger ledger) {
        this.result = result;
        this.ledger = ledger;
        problem = result.problem();
        recommendation = result.recommendation();
        plan = recommendation.plan();
    }

    /** Why this is the plan to take, and where it misses the targets, that it does. */
    List<Text> meaning() {
        boolean met = recommendation.meetsTargets() && !recommendation.targets().isEmpty();
        Text what = problem.criteria().size() == 1
                ? Text.of("advice.meaning.single", problem.criteria().get(0).name())
                : Text.of(met ? "advice.meaning.targets" : "advice.meaning.balance");
        return recommendation.meetsTargets()
                ? List.of(what)
                : List.of(what, Text.of("advice.meaning." + recommendation.basis()));
    }

    /** What is made, and then what is bought. */
    Text makes() {
        double[] made = ledger.made(plan.plan());
        double[] bought = new double[made.length];
        problem.program().bought().stream().forEach(j -> {
            bought[j] = made[j];
            made[j] = 0;
        });
        Optional<Text> making = listed(problem.program().output().size() == 0 ? "advice.sets" : "advice.makes", made);
        return Stream.concat(making.stream(), listed("advice.buys", bought).stream())
                .reduce((one, other) -> Text.of("report.pair", one, other))
                .orElse(Text.of("advice.makesNothing"));
    }

    private Optional<Text> listed(String key, double[] made) {
        double[] sizes = Arrays.stream(made)
                .map(each -> each == 0 ? Double.NaN : Math.abs(each))
                .toArray();
        List<Text> largest = IntStream.of(Largest.of(sizes, Wording.LISTED_IN_FULL))
                .mapToObj(j -> figure(
                        problem.products().get(j).name(),
                        made[j],
                        problem.products().get(j).unit()))
                .toList();
        int count = (int) Arrays.stream(made).filter(each -> each != 0).count();
        return count == 0 ? Optional.empty() : Optional.of(Text.of(key, Wording.firstOf(largest, count)));
    }

    Text gives() {
        return Text.of(
                "advice.gives",
                Wording.all(criteria()
                        .mapToObj(k -> Text.of("report.figure", name(k), Wording.value(problem, plan, k)))
                        .toList()));
    }

    List<Text> holds() {
        Program program = problem.program();
        TightLimits tight = new TightLimits(program, plan.plan());
        List<Text> lines = new ArrayList<>();
        add(lines, "usedUp", acrossPeriods(tight.usedUp(), Limit::origin, this::use));
        add(
                lines,
                "rules",
                acrossPeriods(
                        tight.bindingRules(),
                        Limit::origin,
                        rule -> Text.of("method.quoted", rule.origin().name())));
        add(lines, "atMax", quantities(tight.atBound(true)));
        if (lines.size() < 2) {
            add(
                    lines,
                    "atMin",
                    Stream.concat(
                            acrossPeriods(
                                    tight.required(),
                                    Limit::origin,
                                    limit -> figure(
                                            limit.origin().name(),
                                            limit.lower(),
                                            limit.origin().unit())),
                            quantities(tight.atBound(false))));
        }
        lines.addAll(new AssumedLimits(result, ledger).sentences());
        balance().ifPresent(lines::add);
        return lines.isEmpty() ? List.of(Text.of("advice.holds.nothing")) : lines;
    }

    private static void add(List<Text> lines, String key, Stream<Text> items) {
        List<Text> all = items.toList();
        if (!all.isEmpty()) {
            lines.add(Text.of("advice.holds." + key, Wording.few(all)));
        }
    }

    private Text use(Limit limit) {
        boolean overtime = limit.overtime() >= 0 && plan.plan().quantity(limit.overtime()) > 0;
        return Text.of(
                overtime ? "advice.useWithOvertime" : "advice.use",
                limit.origin().name(),
                limit.term().at(plan.plan()),
                Wording.amount(limit.cap(plan.plan()), limit.origin().unit()));
    }

    private Stream<Text> quantities(List<Integer> variables) {
        Function<Integer, Origin> origins = j -> problem.program().variable(j).origin();
        return acrossPeriods(variables, origins, j -> {
            Origin origin = origins.apply(j);
            return figure(called(origin, origin.name()), plan.plan().quantity(j), origin.unit());
        });
    }

    /** What is tight in several periods is told once, and the more periods, the earlier. */
    private static <T> Stream<Text> acrossPeriods(List<T> tight, Function<T, Origin> origins, Function<T, Text> alone) {
        Map<List<Object>, List<T>> byItem = tight.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(
                                origins.apply(each).role(),
                                origins.apply(each).item().index(),
                                origins.apply(each).period().isWhole()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byItem.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .map(group -> {
                    Origin first = origins.apply(group.get(0));
                    if (group.size() == 1 || first.period().isWhole()) {
                        return alone.apply(group.get(0));
                    }
                    Object name = called(first, first.item().name());
                    return group.size() > PERIODS_NAMED
                            ? Text.of("advice.inManyPeriods", name, group.size())
                            : Text.of(
                                    "advice.inPeriods",
                                    name,
                                    group.stream()
                                            .map(each ->
                                                    origins.apply(each).period().name())
                                            .toList());
                });
    }

    private static Object called(Origin origin, String name) {
        return origin.role() == Role.SOLD ? Text.of("advice.salesOf", name) : name;
    }

    private static Text figure(Object name, double value, String unit) {
        return Text.of("report.figure", name, Wording.amount(value, unit));
    }

    /** What keeps the criterion that fares worst from its best: a target, or the criterion that would pay for it. */
    private Optional<Text> balance() {
        int worst = criteria()
                .boxed()
                .max(Comparator.comparingDouble(k -> plan.deviations()[k]))
                .orElseThrow();
        if (problem.criteria().size() == 1
                || plan.worstDeviation() <= problem.settings().gap() + Noise.SIMPLEX) {
            return Optional.empty();
        }
        ScoredPlan alone = result.best().get(worst);
        List<Text> targets = recommendation.targets().stream()
                .filter(target -> Cautions.misses(problem, result.exactCompromise(), target))
                .map(target -> PriorityWords.held(problem.criteria().get(target.criterion()), target.level()))
                .toList();
        if (recommendation.basis() == Recommendation.Basis.HELD_TO_TARGETS && !targets.isEmpty()) {
            return Optional.of(Text.of(
                    "advice.holds.target", name(worst), Wording.value(problem, alone, worst), Wording.few(targets)));
        }
        return criteria()
                .filter(k -> alone.deviations()[k] > plan.deviations()[k] + Noise.SIMPLEX)
                .boxed()
                .max(Comparator.comparingDouble(k -> alone.deviations()[k]))
                .map(k -> Text.of(
                        "advice.holds.criterion",
                        name(worst),
                        Wording.value(problem, alone, worst),
                        name(k),
                        Wording.value(problem, alone, k)));
    }

    /** What is proven of the plan, and of the best values that it is measured against. */
    List<Text> certainty(Proofs proofs) {
        List<Text> lines = new ArrayList<>();
        boolean proven = plan.proof().kind() == Proof.Kind.OPTIMAL;
        if (proven) {
            lines.add(Text.of("advice.keepsLimits"));
        }
        lines.add(proofs.sentence(plan));
        if (result.best().size() > 1
                && result.best().stream().anyMatch(best -> best.proof().kind() != Proof.Kind.OPTIMAL)) {
            lines.add(Text.of("advice.bestsOpen"));
        }
        if (plan.proof().kind() == Proof.Kind.STOPPED && proofs.isAimed()) {
            lines.add(Text.of("report.overall.stopped", Text.of("names.setting.TIME_LIMIT")));
        }
        return lines;
    }

    private IntStream criteria() {
        return IntStream.range(0, problem.criteria().size());
    }

    private String name(int criterion) {
        return problem.criteria().get(criterion).name();
    }
}
