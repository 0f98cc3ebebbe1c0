package mixplan.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import mixplan.method.internal.diagnosis.Denominators;
import mixplan.method.internal.diagnosis.Endings;
import mixplan.method.internal.effort.HeadStart;
import mixplan.method.internal.effort.OpenGaps;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.Policy;
import mixplan.method.internal.effort.Round;
import mixplan.method.internal.effort.Rounds;
import mixplan.method.internal.effort.Steps;
import mixplan.method.internal.model.Formulation;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Strengthening;
import mixplan.method.internal.model.TaskModel;
import mixplan.method.internal.step.BestPlans;
import mixplan.method.internal.step.Bottlenecks;
import mixplan.method.internal.step.FirstThings;
import mixplan.method.internal.step.PlanningPass;
import mixplan.method.internal.step.TradeOffs;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.solver.Depth;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.solver.internal.structure.Shape;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** One job's way through its first aims, its rounds, and then through the bottlenecks and the curves. */
final class Planning implements FirstThings.Host {
    private final Engines engines;
    private final Solver solver;
    private final Policy policy;
    private final Rounds rounds;
    private final Steps steps;
    private final Drafts drafts;
    private final List<Note> warnings;
    private final List<List<Integer>> pairs;

    /** Once its first aims are settled, with those held. */
    private Problem problem;

    private record Swept(List<Curve> curves, OpenGaps openGaps) implements Rounds.Gapped {}

    Planning(Problem problem, Engines engines, Policy policy, Steps steps, Drafts drafts, List<Note> warnings) {
        this.drafts = drafts;
        this.problem = problem;
        this.engines = engines;
        this.policy = policy;
        this.steps = steps;
        this.warnings = warnings;
        solver = new Solver(engines);
        rounds = new Rounds(policy);
        pairs = TradeOffs.pairs(problem);
    }

    Result run(HeadStart given) throws NoResult {
        HeadStart headStart = given.orPrevious(problem.program());
        TaskModel plain = models(problem);
        if (problem.program().aims().isEmpty()) {
            return plan(plain, headStart, headStart.plans());
        }
        FirstThings first = new FirstThings(problem, this, solver, policy, steps);
        problem = first.hold(plain.formulation().model(), headStart.plans());
        if (drafts.isTaken()) {
            warnings.add(Note.of(Text.of("method.taken")));
            return result(drafts.latest().orElseThrow(), List.of(), List.of());
        }
        return plan(models(problem), headStart.from(List.of()), first.plans());
    }

    @Override
    public void show(Problem held, Plan plan) {
        try {
            Optimiser idle = new Optimiser(models(held), solver, rounds, HeadStart.none(), true);
            idle.offer(Point.of(held, plan));
            rounds.sketch(
                    round -> PlanningPass.make(round, idle, null, steps, early -> drafts.offer(early, this::show)),
                    () -> false);
        } catch (NoResult ending) {
            // The criteria's own search tells the user, should they have no value.
        }
    }

    private Result plan(TaskModel plain, HeadStart headStart, List<Plan> known) throws NoResult {
        Model model = plain.formulation().model();
        List<Plan> starts = new ArrayList<>(known);
        Future<TaskModel> tightened = steps.meanwhile(() -> tightened(plain, policy));
        if (policy.sketches(model)) {
            Optimiser sketcher = optimiser(plain, headStart, starts);
            rounds.sketch(round -> pass(round, sketcher, null), () -> !tightened.isDone())
                    .ifPresent(sketch -> starts.addAll(sketch.plans()));
        }
        Optimiser optimiser = optimiser(Steps.await(tightened), headStart, starts);
        PlanningPass last = search(optimiser, policy.first(model));
        optimiser.takeWarnings();
        optimiser.takeOpenGaps();
        steps.leave(problem.criteria().size() + pairs.size());
        rounds.begin(Round.QUICK);
        boolean exact = last.round().depth().reaches(Depth.QUICK);
        drafts.heed(false);
        List<Sensitivity> sensitivity = exact ? bottlenecks(optimiser, last.best()) : List.of();
        drafts.heed(true);
        List<Curve> curves = exact && !pairs.isEmpty() ? curves(optimiser, last.best()) : List.of();
        warnings.addAll(optimiser.takeWarnings());
        if (drafts.isTaken()) {
            warnings.add(Note.of(Text.of("method.taken")));
        } else if (!exact) {
            warnings.add(Note.of(Text.of("method.estimated")));
        }
        return result(last, curves, sensitivity);
    }

    /** The last pass; or the one in hand, where the user takes it or the first round fails. */
    private PlanningPass search(Optimiser optimiser, Round first) throws NoResult {
        Optimiser enlarged = drafts.isTaken() ? null : enlarged();
        Optional<PlanningPass> last = Rounds.unlessCutShort(
                () -> rounds.run(
                        first,
                        Round.LAST,
                        policy.roundsEnd(first.equals(Round.QUICK) && !pairs.isEmpty()),
                        Shape.isLotSizing(optimiser.models().formulation().model()),
                        round -> pass(round, optimiser, enlarged),
                        problem.criteria().size() == 1 ? null : round -> bestPlans(round, optimiser)),
                () -> drafts.latest().isPresent());
        return last.filter(pass -> !drafts.isTaken()).or(drafts::latest).orElseThrow();
    }

    private List<Curve> curves(Optimiser optimiser, BestPlans best) throws NoResult {
        Round last = problem.settings().gap() == 0 ? Round.LAST : Round.QUICK.next();
        return Rounds.unlessCutShort(
                        () -> rounds.run(Round.QUICK, last, policy.end(), false, round -> sweep(optimiser, best), null),
                        drafts::isTaken)
                .map(Swept::curves)
                .orElse(List.of());
    }

    @Override
    public TaskModel models(Problem of) throws NoResult {
        Formulation plain = Formulation.of(of, solver, policy.end());
        if (!plain.unbounded().isEmpty()) {
            throw policy.end().passed()
                    ? Endings.withoutPlan(Status.STOPPED, of)
                    : Endings.needMax(of, plain.unbounded());
        }
        return new TaskModel(of, plain, Denominators.check(of, plain, solver, policy));
    }

    @Override
    public TaskModel tightened(TaskModel plain, Policy within) {
        return within.first(plain.formulation().model()).equals(Round.QUICK)
                ? plain.within(Strengthening.of(
                        plain.formulation(),
                        plain.problem().criteria(),
                        solver,
                        within.end().share(Policy.CUT_SHARE)))
                : plain;
    }

    private Optimiser optimiser(TaskModel models, HeadStart headStart, List<Plan> starts) {
        Optimiser optimiser = new Optimiser(models, solver, rounds, headStart, false);
        starts.stream().filter(problem::allows).forEach(plan -> optimiser.offer(Point.of(problem, plan)));
        return optimiser;
    }

    /** That of the best case, where there is one. */
    private @Nullable Optimiser enlarged() {
        try {
            return problem.program().canBeEnlarged()
                    ? new Optimiser(
                            tightened(models(problem.enlarged()), policy), solver, rounds, HeadStart.none(), true)
                    : null;
        } catch (NoResult ending) {
            warnings.add(PlanningPass.noBestCase(ending));
            return null;
        }
    }

    private void count(Round round) {
        steps.expect(
                PlanningPass.steps(problem, problem.program().canBeEnlarged())
                        + problem.criteria().size()
                        + pairs.size(),
                round);
    }

    private PlanningPass pass(Round round, Optimiser optimiser, @Nullable Optimiser enlarged) throws NoResult {
        count(round);
        return PlanningPass.make(round, optimiser, enlarged, steps, early -> drafts.offer(early, this::show));
    }

    private void show(PlanningPass pass) {
        steps.show(result(pass, List.of(), List.of()));
    }

    private Rounds.Gapped bestPlans(Round round, Optimiser optimiser) throws NoResult {
        count(round);
        return PlanningPass.seekBestPlans(optimiser, steps);
    }

    private Result result(PlanningPass pass, List<Curve> curves, List<Sensitivity> sensitivity) {
        return pass.result(curves, sensitivity, engines.names(), warnings);
    }

    private List<Sensitivity> bottlenecks(Optimiser optimiser, BestPlans best) throws NoResult {
        List<Sensitivity> found = new ArrayList<>();
        List<Steps.Step<Optional<Sensitivity>>> work = IntStream.range(
                        0, problem.criteria().size())
                .mapToObj(k -> new Steps.Step<Optional<Sensitivity>>(
                        Text.of("method.step.bottlenecks", name(k)),
                        fork -> Bottlenecks.of(fork, best, k),
                        each -> each.ifPresent(found::add)))
                .toList();
        steps.run(optimiser, work);
        return found;
    }

    private Swept sweep(Optimiser optimiser, BestPlans best) throws NoResult {
        List<Curve> curves = new ArrayList<>();
        List<Steps.Step<Curve>> work = pairs.stream()
                .map(pair -> new Steps.Step<Curve>(
                        Text.of("method.step.curve", name(pair.get(0)), name(pair.get(1))),
                        fork -> TradeOffs.of(fork, best, pair),
                        curves::add))
                .toList();
        steps.leave(pairs.size());
        steps.run(optimiser, work);
        return new Swept(curves, optimiser.takeOpenGaps());
    }

    private String name(int criterion) {
        return problem.criteria().get(criterion).name();
    }
}
