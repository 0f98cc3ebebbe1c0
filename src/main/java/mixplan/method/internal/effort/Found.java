package mixplan.method.internal.effort;

import mixplan.arithmetic.internal.Noise;
import mixplan.method.Proof;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.Problem;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a task so far.
 *
 * @param point the best plan; null where there is none
 * @param bound on the task's worth
 * @param answer the solver's own last word, with what it knows of ties and a basis to go on from
 * @param round the last that it has had
 * @param assumed whether the status and the bound hold only within a largest lot that was assumed
 */
public record Found(
        Status status,
        @Nullable Point point,
        double bound,
        double gap,
        Solver.Answer answer,
        Round round,
        boolean assumed) {
    /** Whether more effort could not change the status. */
    public boolean settled() {
        return status != Status.STOPPED && status != Status.FAILED;
    }

    /** Whether it is proven that the task has no plan. */
    public boolean refuted() {
        return status == Status.INFEASIBLE && !assumed;
    }

    public Proof proof() {
        if (assumed) {
            return new Proof(Proof.Kind.ASSUMED, Double.POSITIVE_INFINITY);
        }
        return new Proof(
                status == Status.OPTIMAL
                        ? Proof.Kind.OPTIMAL
                        : status == Status.FAILED ? Proof.Kind.SOLVER_FAILED : Proof.Kind.STOPPED,
                gap);
    }

    /** The same knowledge about another plan for the task, no worse than the proof allows. */
    public Found at(Point other, Task task, Problem problem) {
        double otherGap = task.gap(problem, other, bound);
        // An equal plan's value is summed from other terms, and differs in the last digits.
        otherGap = otherGap <= gap + Noise.CONTINUOUS_VALUE ? Math.min(gap, otherGap) : otherGap;
        Status otherStatus = otherGap <= problem.settings().gap()
                ? Status.OPTIMAL
                : status == Status.OPTIMAL ? Status.STOPPED : status;
        return new Found(otherStatus, other, bound, otherGap, answer, round, assumed);
    }
}
