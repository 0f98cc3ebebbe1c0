package mixplan.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mixplan.method.PlainModel;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.Tolerance;
import mixplan.solver.lpsolve.LpSolveEngine;
import mixplan.solver.ortools.OrToolsEngine;

/** The engines' own branch and bound on one best plan, that of the last linear criterion, with nothing of ours. */
final class Baselines {
    private Baselines() {}

    /** @param result Mixplan's own, to compare with */
    static List<String> run(Problem problem, JsonNode result, double seconds) {
        OptionalInt last = IntStream.range(0, problem.criteria().size())
                .filter(k -> !problem.criteria().get(k).expression().isRatio())
                .max();
        if (last.isEmpty() || !LpSolveEngine.isAvailable() || !OrToolsEngine.isAvailable()) {
            return List.of("none: they need a linear criterion and both engines");
        }
        Criterion criterion = problem.criteria().get(last.getAsInt());
        Engine lpSolve = new LpSolveEngine();
        Model model = PlainModel.of(problem, last.getAsInt(), new Solver(Engines.only(lpSolve)));
        double ours = criterion.goal().sign()
                * result.get("best")
                        .get(criterion.name())
                        .get("criteria")
                        .get(criterion.name())
                        .doubleValue();
        return List.of(
                time(
                        "lp_solve's branch and bound, " + criterion.name() + " alone",
                        ours,
                        () -> lpSolve.branch(model, null, Tolerance.EXACT, Deadline.in(seconds))),
                time(
                        "CBC through OR-Tools, " + criterion.name() + " alone",
                        ours,
                        () -> OrToolsEngine.branchByCbc(
                                model, problem.settings().gap(), Deadline.in(seconds))));
    }

    private static String time(String what, double ours, Supplier<Solution> search) {
        long started = System.nanoTime();
        Solution found = search.get();
        double seconds = (System.nanoTime() - started) / 1e9;
        double behind = (ours - found.value()) / Math.abs(ours);
        String plan = found.values() == null
                ? "no plan"
                : Benchmark.percent(Math.abs(behind)) + (behind < 0 ? " above ours" : " below ours");
        return String.format(
                Locale.ROOT,
                "%s: %.2f s, %s, %s",
                what,
                seconds,
                found.status().name().toLowerCase(Locale.ROOT),
                plan);
    }
}
