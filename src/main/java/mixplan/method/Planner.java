package mixplan.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mixplan.method.internal.diagnosis.Denominators;
import mixplan.method.internal.diagnosis.Endings;
import mixplan.method.internal.effort.Budget;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.Rounds;
import mixplan.method.internal.effort.Steps;
import mixplan.method.internal.model.Formulation;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Strengthening;
import mixplan.method.internal.model.TaskModel;
import mixplan.method.internal.step.BestPlans;
import mixplan.method.internal.step.Bottlenecks;
import mixplan.method.internal.step.Combinations;
import mixplan.method.internal.step.PlanningPass;
import mixplan.method.internal.step.TradeOffs;
import mixplan.problem.Criterion;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.problem.internal.Role;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Engines;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.solver.internal.highs.HighsEngine;
import mixplan.solver.lpsolve.LpSolveEngine;
import mixplan.solver.ortools.OrToolsEngine;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** Applies every method to a problem, within its time limit. */
public final class Planner {
    /** The shares of the time that narrowing the gaps leaves for bottlenecks, and for curves where there are any. */
    private static final double BOTTLENECK_SHARE = 0.05;

    private static final double CURVE_SHARE = 0.2;

    /** The most of the time that goes into cuts before the first plan is sought. */
    private static final double CUT_SHARE = 0.1;

    private final Engine lpSolve;
    private final BooleanSupplier lpSolveLoads;
    private final Engine orTools;
    private final UnaryOperator<Engine> highsAsSeen;

    public Planner() {
        this(new LpSolveEngine(), LpSolveEngine::isAvailable, new OrToolsEngine(), UnaryOperator.identity());
    }

    /** @param highsAsSeen gives the engine to use for a job's HiGHS */
    Planner(Engine lpSolve, BooleanSupplier lpSolveLoads, Engine orTools, UnaryOperator<Engine> highsAsSeen) {
        this.highsAsSeen = highsAsSeen;
        this.lpSolve = lpSolve;
        this.lpSolveLoads = lpSolveLoads;
        this.orTools = orTools;
    }

    /** @param startedNanoTime when the job began, by {@link System#nanoTime}; the time limit counts from then */
    public Result solve(Problem problem, long startedNanoTime, Progress progress) throws NoResult {
        return solve(problem, List.of(), startedNanoTime, progress);
    }

    /** @param starts plans to begin from, so that no search ends with a worse one; those that break a limit are ignored */
    public Result solve(Problem problem, List<Plan> starts, long startedNanoTime, Progress progress) throws NoResult {
        double limit = problem.settings().timeLimit();
        Budget budget = new Budget(
                limit, new Deadline(startedNanoTime).plus(limit - Math.min(limit / 4, writingSeconds(problem))));
        try (HighsEngine highs = new HighsEngine(budget.end())) {
            return solve(problem, starts, highsAsSeen.apply(highs), budget, progress);
        }
    }

    private Result solve(Problem problem, List<Plan> starts, Engine highs, Budget budget, Progress progress)
            throws NoResult {
        List<Note> warnings = new ArrayList<>();
        Engines engines = engines(problem.settings(), highs, warnings);
        Solver solver = new Solver(engines);
        Optimiser optimiser = optimiser(problem, solver, budget);
        starts.stream().filter(problem::allows).forEach(plan -> optimiser.offer(Point.of(problem, plan)));
        Optimiser enlarged = enlarged(problem, solver, budget, warnings);
        int pairs = TradeOffs.pairs(problem).size();
        int count = PlanningPass.steps(problem, enlarged != null)
                + problem.criteria().size()
                + pairs;
        try (Steps steps = new Steps(progress)) {
            Deadline draftEnd = budget.end().share(1 - BOTTLENECK_SHARE - (pairs > 0 ? CURVE_SHARE : 0));
            PlanningPass draft = Rounds.run(
                    budget,
                    draftEnd,
                    Rounds.MOST_ROUNDS,
                    round -> {
                        steps.expect(count, round);
                        return PlanningPass.make(
                                optimiser,
                                enlarged,
                                steps,
                                pass -> steps.show(pass.result(List.of(), List.of(), engines.names(), warnings)));
                    },
                    PlanningPass::openGaps,
                    problem.criteria().size() == 1
                            ? null
                            : round -> {
                                steps.expect(count, round);
                                return PlanningPass.seekBestPlans(optimiser, steps);
                            });
            optimiser.takeWarnings();
            optimiser.takeOpenGaps();
            steps.leave(problem.criteria().size() + pairs);
            budget.begin(0, budget.end(), List.of());
            List<Sensitivity> sensitivity = bottlenecks(optimiser, draft.best(), steps);
            List<Curve> curves = curves(optimiser, draft.best(), steps);
            warnings.addAll(optimiser.takeWarnings());
            return draft.result(curves, sensitivity, engines.names(), warnings);
        }
    }

    /** What is kept back for writing the result. */
    private static double writingSeconds(Problem problem) {
        double figures = problem.program().limits(Role.RESOURCE).stream()
                        .mapToDouble(limit -> limit.term().perUnit().size())
                        .sum()
                + problem.program().size()
                        * (20.0 + Combinations.sets(problem.criteria().size()).size());
        return 0.8 + 4e-6 * figures;
    }

    private Engines engines(Settings settings, Engine highs, List<Note> warnings) throws NoResult {
        return switch (settings.solver()) {
            case AUTO -> {
                if (lpSolveLoads.getAsBoolean()) {
                    yield Engines.byShape(lpSolve, highs, orTools);
                }
                warnings.add(Note.of(Text.of("method.onOrTools")));
                yield Engines.byShape(orTools, highs, orTools);
            }
            case LP_SOLVE -> {
                require(lpSolveLoads.getAsBoolean(), "method.noLpSolve", settings);
                yield Engines.only(lpSolve);
            }
            case HIGHS -> {
                require(highs.loads(), "method.noHighs", settings);
                yield new Engines(highs, highs, 1);
            }
            case OR_TOOLS -> new Engines(orTools, orTools, 1);
        };
    }

    private static void require(boolean loads, String otherwise, Settings settings) throws NoResult {
        if (!loads) {
            throw new NoResult(NoResult.Reason.FAILED, List.of(Note.of(Text.of(otherwise))), settings.language());
        }
    }

    private static Optimiser optimiser(Problem problem, Solver solver, Budget budget) throws NoResult {
        Formulation plain = Formulation.of(problem, solver, budget.end());
        if (!plain.unbounded().isEmpty()) {
            throw budget.end().passed()
                    ? Endings.withoutPlan(Status.STOPPED, problem)
                    : Endings.needMax(problem, plain.unbounded());
        }
        Formulation formulation =
                Strengthening.of(plain, problem.criteria(), solver, budget.end().share(CUT_SHARE));

        return new Optimiser(
                new TaskModel(problem, formulation, Denominators.check(problem, formulation, solver, budget)),
                solver,
                budget);
    }

    private static @Nullable Optimiser enlarged(Problem problem, Solver solver, Budget budget, List<Note> warnings) {
        try {
            return problem.program().canBeEnlarged() ? optimiser(problem.enlarged(), solver, budget) : null;
        } catch (NoResult ending) {
            warnings.add(PlanningPass.noBestCase(ending));
            return null;
        }
    }

    private static List<Sensitivity> bottlenecks(Optimiser optimiser, BestPlans best, Steps steps) throws NoResult {
        List<Criterion> criteria = optimiser.problem().criteria();
        List<Sensitivity> found = new ArrayList<>();
        steps.run(
                optimiser,
                IntStream.range(0, criteria.size())
                        .mapToObj(k -> new Steps.Step<Optional<Sensitivity>>(
                                Text.of(
                                        "method.step.bottlenecks",
                                        criteria.get(k).name()),
                                fork -> Bottlenecks.of(fork, best, k),
                                each -> each.ifPresent(found::add)))
                        .toList());
        return found;
    }

    private static List<Curve> curves(Optimiser optimiser, BestPlans best, Steps steps) throws NoResult {
        record Swept(List<Curve> curves, List<Double> openGaps) {}
        List<Criterion> criteria = optimiser.problem().criteria();
        List<List<Integer>> pairs = TradeOffs.pairs(optimiser.problem());
        int lastRound = optimiser.problem().settings().gap() == 0 ? Rounds.MOST_ROUNDS : 1;
        return Rounds.run(
                        optimiser.budget(),
                        optimiser.budget().end(),
                        lastRound,
                        round -> {
                            List<Curve> curves = new ArrayList<>();
                            steps.leave(pairs.size());
                            steps.run(
                                    optimiser,
                                    pairs.stream()
                                            .map(pair -> new Steps.Step<Curve>(
                                                    Text.of(
                                                            "method.step.curve",
                                                            criteria.get(pair.get(0))
                                                                    .name(),
                                                            criteria.get(pair.get(1))
                                                                    .name()),
                                                    fork -> TradeOffs.of(fork, best, pair),
                                                    curves::add))
                                            .toList());
                            return new Swept(curves, optimiser.takeOpenGaps());
                        },
                        Swept::openGaps)
                .curves();
    }
}
