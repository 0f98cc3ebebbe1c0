package mixplan.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mixplan.method.PlainModel;
import mixplan.method.Yardstick;
import mixplan.method.internal.step.PayoffColumn;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.highs.HighsEngine;
import mixplan.solver.internal.structure.Shape;
import mixplan.solver.lpsolve.LpSolveEngine;
import mixplan.solver.ortools.OrToolsEngine;
import mixplan.text.Figures;
import mixplan.text.Language;

/** The engines called directly on one best plan at a time, with nothing of ours, and without reading or writing. */
final class Baselines {
    private Baselines() {}

    /**
     * HiGHS on every linear criterion, and where all are linear on their exact compromise. Unless the model is tall, also
     * lp_solve and CBC on the last linear one.
     *
     * @param result Mixplan's own, to compare with
     */
    static List<String> run(Problem problem, JsonNode result, double seconds) {
        int[] linear = IntStream.range(0, problem.criteria().size())
                .filter(k -> !problem.criteria().get(k).expression().isRatio())
                .toArray();
        if (linear.length == 0 || !LpSolveEngine.isAvailable() || !OrToolsEngine.isAvailable()) {
            return List.of("none: they need a linear criterion and all engines");
        }
        Engine lpSolve = new LpSolveEngine();
        double gap = problem.settings().gap();
        List<String> lines = new ArrayList<>();
        try (HighsEngine highs = new HighsEngine(Deadline.in(0))) {
            Solver solver = new Solver(Engines.byShape(lpSolve, highs, new OrToolsEngine()));
            for (int k : linear) {
                Criterion criterion = problem.criteria().get(k);
                Model model = PlainModel.of(problem, k, solver);
                String name = criterion.name();
                double ours = criterion.goal().sign() * value(result.get("best").get(name), criterion);
                lines.add(time(
                        "HiGHS, " + name + " alone",
                        ours,
                        () -> HighsEngine.plainly(model, gap, Deadline.in(seconds))));
                if (k == linear[linear.length - 1] && !Shape.isTall(model)) {
                    lines.add(time(
                            "lp_solve's branch and bound, " + name + " alone",
                            ours,
                            () -> lpSolve.branch(model, null, Tolerance.EXACT, Deadline.in(seconds))));
                    lines.add(time(
                            "CBC through OR-Tools, " + name + " alone",
                            ours,
                            () -> OrToolsEngine.branchByCbc(model, gap, Deadline.in(seconds))));
                }
            }
            List<Yardstick> yardsticks = yardsticks(problem, result);
            if (linear.length > 1 && yardsticks.size() == problem.criteria().size()) {
                Model model = PlainModel.compromise(problem, yardsticks, solver);
                double worst =
                        result.get("exactCompromise").get("worstDeviation").doubleValue();
                lines.add(time(
                        "HiGHS, the exact compromise alone",
                        -PlainModel.MILLION * worst,
                        () -> HighsEngine.plainly(model, worst > 0 ? gap / worst : gap, Deadline.in(seconds))));
            }
        }
        return lines;
    }

    /** Those of the linear criteria whose base is above 0, from the result's best plans. */
    private static List<Yardstick> yardsticks(Problem problem, JsonNode result) {
        List<Yardstick> yardsticks = new ArrayList<>();
        for (Criterion criterion : problem.criteria()) {
            double best = value(result.get("best").get(criterion.name()), criterion);
            PayoffColumn column = PayoffColumn.of(
                    criterion,
                    problem.settings(),
                    best,
                    result.get("best").valueStream().mapToDouble(plan -> value(plan, criterion)));
            if (column.chosen() > 0 && !criterion.expression().isRatio()) {
                yardsticks.add(column.yardstick(0));
            }
        }
        return yardsticks;
    }

    private static double value(JsonNode plan, Criterion criterion) {
        return plan.get("criteria").get(criterion.name()).doubleValue();
    }

    private static String time(String what, double ours, Supplier<Solution> search) {
        long started = System.nanoTime();
        Solution found = search.get();
        double seconds = (System.nanoTime() - started) / 1e9;
        double behind = (ours - found.value()) / (ours == 0 ? 1 : Math.abs(ours));
        String plan = found.values() == null
                ? "no plan"
                : Figures.percent(Math.abs(behind), Language.EN) + (behind < 0 ? " above ours" : " below ours");
        return String.format(
                Locale.ROOT,
                "%s: %.2f s, %s, %s",
                what,
                seconds,
                found.status().name().toLowerCase(Locale.ROOT),
                plan);
    }
}
