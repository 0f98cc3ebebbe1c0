package mixplan.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import mixplan.method.internal.effort.HeadStart;
import mixplan.method.internal.effort.Policy;
import mixplan.method.internal.effort.Steps;
import mixplan.method.internal.step.Combinations;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.problem.internal.Role;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Engines;
import mixplan.solver.internal.highs.HighsEngine;
import mixplan.solver.lpsolve.LpSolveEngine;
import mixplan.solver.ortools.OrToolsEngine;
import mixplan.text.Text;

/** Applies every method to a problem, within its time limit. */
public final class Planner {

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
        return solve(problem, new HeadStart(starts, Map.of()), startedNanoTime, progress);
    }

    /** As a what-if does, which begins from the plans and bases of the job before it. */
    public Result solve(Problem problem, HeadStart headStart, long startedNanoTime, Progress progress) throws NoResult {
        double limit = problem.settings().timeLimit();
        Drafts drafts = new Drafts(progress);
        Policy policy = new Policy(
                limit,
                new Deadline(startedNanoTime, drafts::callOff)
                        .plus(limit - Math.min(limit / 4, writingSeconds(problem))),
                problem.criteria().size(),
                headStart.isWarmFor(problem.program()));
        try (HighsEngine highs = new HighsEngine(policy.end());
                Steps steps = new Steps(progress, drafts::callOff)) {
            List<Note> warnings = new ArrayList<>();
            Engines engines = engines(problem.settings(), highsAsSeen.apply(highs), warnings);
            return new Planning(problem, engines, policy, steps, drafts, warnings).run(headStart);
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
}
