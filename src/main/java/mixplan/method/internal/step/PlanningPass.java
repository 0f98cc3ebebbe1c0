package mixplan.method.internal.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.method.Combination;
import mixplan.method.Curve;
import mixplan.method.Priorities;
import mixplan.method.Recommendation;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.method.Sensitivity;
import mixplan.method.internal.effort.OpenGaps;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.Round;
import mixplan.method.internal.effort.Rounds;
import mixplan.method.internal.effort.Steps;
import mixplan.method.internal.model.Point;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** One pass through steps 1 to 8, which gives every step a plan. A later pass reuses all that is already proven. */
public final class PlanningPass implements Rounds.Gapped {
    private final Round round;
    private final Optimiser optimiser;
    private final Problem problem;
    private final Steps steps;
    private final BestPlans best;
    private final List<Integer> all;
    private final List<Combination> combinations = new ArrayList<>();

    private final List<Note> warnings = new ArrayList<>();
    private OpenGaps openGaps = OpenGaps.NONE;
    private List<Scenario> scenarios = List.of();
    private @Nullable ScoredPlan exactCompromise;
    private @Nullable Recommendation recommendation;
    private Priorities.@Nullable Main main;
    private List<Priorities.Step> concessions = List.of();

    private PlanningPass(Round round, Optimiser optimiser, Steps steps) throws NoResult {
        this.round = round;
        this.optimiser = optimiser;
        this.steps = steps;
        problem = optimiser.problem();
        all = IntStream.range(0, problem.criteria().size()).boxed().toList();
        best = BestPlans.find(optimiser, steps);
    }

    /**
     * @param enlarged the optimiser for the best case, where there is one
     * @param early is shown the pass, on a step's thread, as soon as it has a plan to recommend
     */
    public static PlanningPass make(
            Round round, Optimiser optimiser, @Nullable Optimiser enlarged, Steps steps, Consumer<PlanningPass> early)
            throws NoResult {
        PlanningPass draft = new PlanningPass(round, optimiser, steps);
        draft.combine();
        Scenarios scenarios = new Scenarios(draft.problem, draft.best, draft.combinations);
        draft.scenarios = scenarios.pick();
        draft.warnings.addAll(optimiser.takeWarnings());
        draft.recommendAndImprove(early);
        draft.warnings.addAll(optimiser.takeWarnings());
        draft.openGaps = optimiser.takeOpenGaps();
        if (enlarged != null) {
            draft.addBestCase(enlarged, scenarios.optimistic().criteria());
        }
        return draft;
    }

    /** Step 1 alone, for a later pass to take up. Gives the gaps that it leaves open. */
    public static Rounds.Gapped seekBestPlans(Optimiser optimiser, Steps steps) throws NoResult {
        BestPlans.find(optimiser, steps);
        optimiser.takeWarnings();
        OpenGaps open = optimiser.takeOpenGaps();
        return () -> open;
    }

    /** How many steps a pass reports. */
    public static int steps(Problem problem, boolean bestCase) {
        int criteria = problem.criteria().size();
        int priorities = (MainCriterion.isAsked(problem) ? 1 : 0) + (Concessions.isAsked(problem) ? 1 : 0);
        return criteria + Combinations.sets(criteria).size() + priorities + 3 + (bestCase ? criteria + 2 : 0);
    }

    /** The best plans and the recommended one. */
    public List<Plan> plans() {
        return Stream.concat(
                        best.plans().stream(),
                        Stream.of(requireNonNull(recommendation).plan()))
                .map(ScoredPlan::plan)
                .toList();
    }

    public Round round() {
        return round;
    }

    public BestPlans best() {
        return best;
    }

    @Override
    public OpenGaps openGaps() {
        return openGaps;
    }

    public Result result(List<Curve> curves, List<Sensitivity> sensitivity, List<String> solvers, List<Note> more) {
        return new Result(
                problem,
                best.plans(),
                best.yardsticks(),
                List.copyOf(combinations),
                scenarios,
                requireNonNull(exactCompromise),
                new Priorities(main, concessions),
                curves,
                sensitivity,
                solvers,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
                requireNonNull(recommendation));
    }

    private void recommendAndImprove(Consumer<PlanningPass> early) throws NoResult {
        Steps.Step<Recommendation> recommending = new Steps.Step<>(
                Text.of("advice.step"),
                fork -> {
                    Recommendation first = recommend(fork);
                    recommendation = first;
                    early.accept(this);
                    return first;
                },
                first -> {});
        scenarios = improve(optimiser, scenarios, List.of(recommending));
        List<ScoredPlan> improved = scenarios.stream()
                .map(Scenario::improved)
                .filter(Objects::nonNull)
                .toList();
        recommendation = RecommendedPlan.orBetter(optimiser, best, requireNonNull(recommendation), improved);
    }

    /** The exact compromise comes after the blends, and starts from them. */
    private Recommendation recommend(Optimiser fork) {
        ScoredPlan exact = combinesExactly()
                ? combinations.get(combinations.size() - 1).plan()
                : ExactCompromise.of(fork, best, all);
        exact = all.size() > 1 ? ExactCompromise.orBetter(fork, best, all, exact, found()) : exact;
        exactCompromise = exact;
        Recommendation found = RecommendedPlan.of(fork, best, exact, found());
        warnings.addAll(fork.takeWarnings());
        return found;
    }

    /** Whether the combinations are exact compromises themselves. */
    private boolean combinesExactly() {
        return all.size() > 1 && problem.settings().method() != Settings.Method.PAPER;
    }

    private void combine() throws NoResult {
        List<Steps.Step<?>> work = new ArrayList<>();
        if (Concessions.isAsked(problem)) {
            work.add(new Steps.Step<List<Priorities.Step>>(
                    Text.of("method.step.concessions"),
                    fork -> Concessions.of(fork, best),
                    found -> concessions = found));
        }

        if (MainCriterion.isAsked(problem)) {
            work.add(new Steps.Step<Priorities.Main>(
                    Text.of("method.step.main"), fork -> MainCriterion.of(fork, best), found -> main = found));
        }
        for (List<Integer> set : Combinations.sets(all.size())) {
            work.add(new Steps.Step<Combination>(
                    Combinations.title(problem, set),
                    fork -> Combinations.of(fork, best, set),
                    combinations::add,
                    true));
        }
        steps.run(optimiser, work);
        if (combinesExactly()) {
            List<ScoredPlan> found = found();
            combinations.replaceAll(each -> {
                ScoredPlan plan = ExactCompromise.orBetter(optimiser, best, each.criteria(), each.plan(), found);
                return new Combination(each.criteria(), plan.worstDeviation(each.criteria()), null, false, plan);
            });
        }
    }

    /** The plans that no exact compromise may be worse than. */
    private List<ScoredPlan> found() {
        List<ScoredPlan> found = new ArrayList<>(best.plans());
        combinations.forEach(combination -> found.add(combination.plan()));
        Optional.ofNullable(main).map(Priorities.Main::plan).ifPresent(found::add);
        concessions.forEach(step -> found.add(step.plan()));
        return found;
    }

    /**
     * The scenarios with their improved plans; scenarios that coincide share one.
     *
     * @param beside other steps, which start first
     */
    private List<Scenario> improve(Optimiser within, List<Scenario> picked, List<Steps.Step<?>> beside)
            throws NoResult {
        Map<Integer, ScoredPlan> improved = new HashMap<>();
        int[] same = picked.stream()
                .mapToInt(scenario -> IntStream.range(0, picked.size())
                        .filter(s -> picked.get(s)
                                .plan()
                                .plan()
                                .sameAs(scenario.plan().plan()))
                        .findFirst()
                        .orElseThrow())
                .toArray();
        List<Steps.Step<?>> work = new ArrayList<>(beside);
        Arrays.stream(same)
                .distinct()
                .forEach(s -> work.add(new Steps.Step<Optional<ScoredPlan>>(
                        Text.of("method.step.improved"),
                        fork -> ImprovedPlan.of(fork, picked.get(s)),
                        found -> found.ifPresent(plan -> improved.put(s, plan)),
                        true)));
        steps.run(within, work);
        return IntStream.range(0, same.length)
                .mapToObj(s -> {
                    Scenario scenario = picked.get(s);
                    return new Scenario(
                            scenario.kind(),
                            scenario.problem(),
                            scenario.yardsticks(),
                            scenario.source(),
                            scenario.agreeing(),
                            improved.get(same[s]));
                })
                .toList();
    }

    /** The optimistic combination once more, from its best plans on. Its failing leaves the other scenarios standing. */
    private void addBestCase(Optimiser enlarged, List<Integer> criteria) {
        try {
            best.plans().forEach(plan -> enlarged.offer(Point.of(plan)));
            BestPlans larger = BestPlans.find(enlarged, steps);
            List<Scenario> found = new ArrayList<>();
            steps.run(
                    enlarged,
                    List.of(new Steps.Step<Combination>(
                            Text.of("method.step.bestCase"),
                            fork -> Combinations.of(fork, larger, criteria),
                            source -> found.add(new Scenario(
                                    Scenario.Kind.BEST_CASE,
                                    enlarged.problem(),
                                    larger.yardsticks(),
                                    source,
                                    List.of(criteria),
                                    null)))));
            scenarios = Stream.concat(scenarios.stream(), improve(enlarged, found, List.of()).stream())
                    .toList();
        } catch (NoResult ending) {
            if (!steps.isCalledOff()) {
                warnings.add(noBestCase(ending));
            }
        }
        enlarged.takeWarnings().stream()
                .filter(note -> note.text().key().equals("plant.assumedLots"))
                .forEach(warnings::add);
        openGaps = openGaps.plus(enlarged.takeOpenGaps());
    }

    public static Note noBestCase(NoResult ending) {
        Note cause = ending.problems().get(0);
        return new Note(cause.sheet(), cause.cell(), Text.of("method.noBestCase", cause.text()));
    }
}
