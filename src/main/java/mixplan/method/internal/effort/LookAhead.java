package mixplan.method.internal.effort;

import java.util.Arrays;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.internal.model.Task;
import mixplan.method.internal.model.TaskModel;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Solver;
import mixplan.solver.Term;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.structure.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Finds a basis that suits a large linear task and its first tie too, by adding a trace of that criterion to its aim. Each
 * of the two would else take the interior point from nothing.
 */
final class LookAhead {
    /** From so many rows on, a relaxation takes long enough for this. */
    private static final int LARGE = 1000;

    private LookAhead() {}

    /** Null where the task is not of that kind. */
    static @Nullable Relaxed basis(
            TaskModel models, Solver solver, Deadline end, Task task, int tie, @Nullable Relaxed related) {
        Model plain = models.formulation().model();
        // A floor that binds leaves few ties.
        if (task.isDeviation()
                || !task.floors().isEmpty()
                || task.criteria().size() != 1
                || plain.height() < LARGE
                || plain.hasFree(true)
                || !Shape.isTall(plain)
                || !models.optional(task).isEmpty()) {
            return null;
        }
        TaskModel.Case part = models.build(task, List.of());
        Term aim = part.terms().get(0);
        Term next = models.term(tie);
        if (aim.denominator() != null || next.denominator() != null) {
            return null;
        }
        double[] own = aim.numerator().coefficients();
        double[] added = next.numerator().coefficients();
        double trace = Noise.TIE_WEIGHT
                * Row.of("", own, 0, 0).largest()
                / Row.of("", added, 0, 0).largest();
        double[] both = new double[own.length];
        Arrays.setAll(both, j -> own[j] + trace * added[j]);
        return solver.maximise(
                        part.model(),
                        List.of(Term.linear(new Affine(both, 0))),
                        Tolerance.EXACT,
                        null,
                        related,
                        Effort.quick(0, end))
                .solution()
                .root();
    }
}
