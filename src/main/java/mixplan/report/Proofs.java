package mixplan.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Priorities;
import mixplan.method.Proof;
import mixplan.method.Recommendation;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.problem.Problem;
import mixplan.report.internal.Wording;
import mixplan.text.Percent;
import mixplan.text.Text;

/** What is proven about each plan of a result. Only a search that closed its gap is ever called optimal. */
final class Proofs {
    private final Result result;
    private final boolean aimed;

    /** The plans that minimise a worst deviation, whose gaps are differences in deviation. */
    private final Set<ScoredPlan> compromises = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param aimed whether one plan can be better than another */
    Proofs(Result result, boolean aimed) {
        this.result = result;
        this.aimed = aimed;
        if (result.problem().criteria().size() > 1) {
            compromises.add(result.exactCompromise());
            compromises.add(result.recommended());
        }
        Stream.concat(
                        result.combinations().stream(),
                        result.scenarios().stream().map(Scenario::source))
                .filter(combination -> combination.criteria().size() > 1)
                .forEach(combination -> compromises.add(combination.plan()));
    }

    boolean isAimed() {
        return aimed;
    }

    Text sentence(ScoredPlan plan) {
        Text sentence = words("report.proof.", plan);
        if (!compromises.contains(plan) || plan.proof().kind() == Proof.Kind.BLEND) {
            return sentence;
        }
        boolean held = result.recommendation().basis() == Recommendation.Basis.HELD_TO_TARGETS
                && plan.equals(result.recommended());
        return Text.of(held ? "report.proof.ofDeviationAtTargets" : "report.proof.ofDeviation", sentence);
    }

    Text label(ScoredPlan plan) {
        return words("report.label.", plan);
    }

    /** The label without the reason for a gap, which a running search does not have yet. */
    Text distance(ScoredPlan plan) {
        if (plan.proof().gap() <= result.problem().settings().gap()
                && plan.proof().kind() != Proof.Kind.BLEND) {
            return label(plan);
        }
        return Double.isFinite(plan.proof().gap())
                ? Text.of("report.label.within", gap(plan))
                : Text.of("report.label.noBound");
    }

    /** What is proven of the aims that come before the criteria. */
    List<Text> ofAims() {
        Problem problem = result.problem();
        List<Text> open = problem.program().aims().stream()
                .filter(aim -> !aim.isProven(problem.settings()))
                .map(aim -> Text.of(
                        "cycle.proof.aim",
                        aim.title(),
                        aim.term().at(result.recommended().plan()),
                        Math.floor(aim.bound())))
                .toList();
        if (open.isEmpty()) {
            return problem.program().aims().stream()
                    .filter(aim -> aim.level() > 0)
                    .map(aim -> aim.isFrozen() ? "cycle.proof.frozen" : "cycle.proof.least")
                    .distinct()
                    .map(Text::of)
                    .toList();
        }
        return List.of(Text.of("cycle.proof.open", Wording.few(open)));
    }

    /** One sentence on all the searches behind the scenarios and the priorities. */
    Text overall() {
        if (!aimed) {
            return Text.of("report.overall.noAim");
        }
        List<ScoredPlan> searched = searched();
        List<ScoredPlan> open = searched.stream()
                .filter(plan -> plan.proof().kind() != Proof.Kind.OPTIMAL)
                .toList();
        if (open.isEmpty()) {
            double gap = widest(searched).proof().gap();
            boolean blends = result.scenarios().stream()
                    .anyMatch(scenario -> scenario.plan().proof().kind() == Proof.Kind.BLEND);
            Text proven = gap <= Noise.WHOLE_VALUE
                    ? Text.of("report.overall.exact")
                    : Text.of("report.overall.proven", new Percent(roundedUp(gap)));
            return blends ? Text.of("report.pair", proven, Text.of("report.overall.blends")) : proven;
        }
        boolean assumed = open.stream().anyMatch(plan -> plan.proof().kind() == Proof.Kind.ASSUMED);
        boolean failed = open.stream().anyMatch(plan -> plan.proof().kind() == Proof.Kind.SOLVER_FAILED);
        ScoredPlan widest = widest(open);
        return Text.of(
                "report.overall.open",
                open.size(),
                searched.size(),
                Double.isFinite(widest.proof().gap())
                        ? Text.of("report.overall.widest", gap(widest))
                        : Text.of("report.overall.unknown"),
                assumed
                        ? Text.of("report.overall.assumed")
                        : failed
                                ? Text.of("report.overall.failed", Text.of("names.setting.SOLVER"))
                                : Text.of("report.overall.stopped", Text.of("names.setting.TIME_LIMIT")));
    }

    private List<ScoredPlan> searched() {
        List<ScoredPlan> plans = new ArrayList<>(result.best());
        plans.add(result.exactCompromise());
        plans.add(result.recommended());
        result.combinations().forEach(combination -> plans.add(combination.plan()));
        for (Scenario scenario : result.scenarios()) {
            plans.add(scenario.plan());
            Optional.ofNullable(scenario.improved()).ifPresent(plans::add);
        }
        Optional.ofNullable(result.priorities().main())
                .map(Priorities.Main::plan)
                .ifPresent(plans::add);
        result.priorities().concessions().forEach(step -> plans.add(step.plan()));
        Set<ScoredPlan> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return plans.stream()
                .filter(plan -> plan.proof().kind() != Proof.Kind.BLEND && seen.add(plan))
                .toList();
    }

    private static ScoredPlan widest(List<ScoredPlan> plans) {
        return Collections.max(
                plans, Comparator.comparingDouble(plan -> plan.proof().gap()));
    }

    private Text words(String prefix, ScoredPlan plan) {
        Proof proof = plan.proof();
        if (!aimed) {
            return Text.of(prefix + "noAim");
        }
        if (proof.kind() == Proof.Kind.BLEND) {
            return Text.of(prefix + "BLEND");
        }
        if (proof.kind() == Proof.Kind.OPTIMAL) {
            return proof.gap() <= Noise.WHOLE_VALUE
                    ? Text.of(prefix + "exact")
                    : Text.of(prefix + "OPTIMAL", gap(plan));
        }
        if (proof.gap() <= result.problem().settings().gap()
                && !result.problem().hasProvenAims()) {
            return Text.of(prefix + "afterOpenAims");
        }
        Text distance =
                Double.isFinite(proof.gap()) ? Text.of(prefix + "within", gap(plan)) : Text.of(prefix + "noBound");
        return Text.of(prefix + proof.kind(), distance);
    }

    private Object gap(ScoredPlan plan) {
        double gap = roundedUp(plan.proof().gap());
        return compromises.contains(plan) ? Wording.points(gap) : new Percent(gap);
    }

    /** Two digits, never fewer than are proven. */
    private static double roundedUp(double gap) {
        return BigDecimal.valueOf(gap)
                .round(new MathContext(10))
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue();
    }
}
