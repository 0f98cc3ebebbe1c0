package mixplan.method.internal.effort;

import java.util.Iterator;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.internal.model.Formulation;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.method.internal.model.TaskModel;
import mixplan.problem.Problem;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import org.jspecify.annotations.Nullable;

/** Adds up the solver's answers for the cases of one task, and an earlier attempt's, into what is then known. */
final class Tally {
    private final Task task;
    private final Problem problem;
    private final TaskModel models;
    private final Formulation formulation;
    private final double earlierBound;
    private @Nullable Point point;
    private Solver.Answer bestAnswer = new Solver.Answer(Solution.none(Status.INFEASIBLE), false, false);
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean failed;
    private int casesWithPlans;

    /** @param known a bound from other tasks */
    Tally(Task task, TaskModel models, @Nullable Found before, double known) {
        this.task = task;
        this.models = models;
        formulation = models.formulation();
        problem = models.problem();
        point = before == null ? null : before.point();
        earlierBound = before == null ? known : Math.min(known, before.bound());
    }

    double worth() {
        return point == null ? Double.NEGATIVE_INFINITY : task.worth(problem, point);
    }

    /** Takes a feasible plan where the search has met none and has not refuted the task. */
    void fallBackOn(Point idle) {
        if (bound > Double.NEGATIVE_INFINITY && Double.isFinite(task.worth(problem, idle))) {
            point = idle;
        }
    }

    /** Counts a case that is not solved. */
    void passOver(double ceiling) {
        bound = Math.max(bound, ceiling);
    }

    void add(Solver.Answer answer) {
        Solution solution = answer.solution();
        double[] values = solution.values();
        double proven = solution.bound();
        failed |= solution.status() == Status.FAILED;
        bestAnswer = solution.value() >= bestAnswer.solution().value() ? answer : bestAnswer;
        if (values != null && solution.status() != Status.UNBOUNDED) {
            casesWithPlans++;
            Iterator<Point> points = formulation
                    .plans(values)
                    .map(plan -> Point.of(problem, plan))
                    .iterator();
            failed |= !points.hasNext();
            if (points.hasNext()) {
                Point found = withoutLoss(points, solution.value());
                double worth = task.worth(problem, found);
                // The plan's worth is summed anew from the input, and differs from the solver's in the last digits.
                proven = proven == solution.value() && Double.isFinite(worth) ? worth : proven;
                point = Double.isFinite(worth) && worth >= worth() ? found : point;
            }
        }
        bound = Math.max(bound, proven);
    }

    /**
     * The tidy point, which comes first, unless tidying has cost it some worth. Beside a huge figure even a speck counts,
     * and the solver's proof is then not one for the plan without it.
     */
    private Point withoutLoss(Iterator<Point> points, double solversWorth) {
        Point tidy = points.next();
        double noise = Noise.CONTINUOUS_VALUE * task.magnitude(problem, tidy);
        double least = task.worth(problem, tidy) + noise;
        Point raw = noise > 0 && solversWorth > least && points.hasNext() ? points.next() : tidy;
        return task.worth(problem, raw) > least ? raw : tidy;
    }

    Found found(Round round) {
        boolean assumed = models.restsOnAssumption(task, worth());
        double best = Math.max(worth(), Math.min(bound, earlierBound));
        Solver.Answer answer = casesWithPlans > 1 ? new Solver.Answer(bestAnswer.solution(), true, false) : bestAnswer;
        if (bestAnswer.solution().status() == Status.UNBOUNDED) {
            return new Found(Status.UNBOUNDED, null, best, Double.POSITIVE_INFINITY, answer, round, assumed);
        }
        double gap = point == null ? Double.POSITIVE_INFINITY : task.gap(problem, point, best);
        Status status;
        if (best == Double.NEGATIVE_INFINITY) {
            status = Status.INFEASIBLE;
        } else if (gap <= problem.settings().gap()) {
            status = Status.OPTIMAL;
        } else {
            status = failed ? Status.FAILED : Status.STOPPED;
        }
        return new Found(status, point, best, gap, answer, round, assumed);
    }
}
