package mixplan.method;

import java.util.ArrayList;
import java.util.List;
import mixplan.method.internal.model.Formulation;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Solver;

/** A problem as an analyst would hand it to a solver, for the benchmark's baselines. */
public final class PlainModel {
    public static final double MILLION = 1e6;

    private PlainModel() {}

    /** The model that maximises one linear criterion's value, negated for a goal of min. */
    public static Model of(Problem problem, int criterion, Solver solver) {
        Formulation formulation =
                Formulation.of(problem, solver, Deadline.in(problem.settings().timeLimit()));
        Criterion aim = problem.criteria().get(criterion);
        Affine objective = formulation
                .affine(aim.expression().numerator())
                .times(aim.goal().sign());
        return formulation.model().withObjective(objective.coefficients(), objective.constant());
    }

    /**
     * The model that maximises the least worst deviation, negated and in millionths, which HiGHS takes best.
     *
     * @param yardsticks one for each criterion; all criteria must be linear
     */
    public static Model compromise(Problem problem, List<Yardstick> yardsticks, Solver solver) {
        Formulation formulation =
                Formulation.of(problem, solver, Deadline.in(problem.settings().timeLimit()));
        int worst = formulation.model().width();
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < yardsticks.size(); k++) {
            Yardstick yardstick = yardsticks.get(k);
            int sign = yardstick.goal().sign();
            rows.add(formulation
                    .affine(problem.criteria().get(k).expression().numerator())
                    .times(sign)
                    .atLeast("deviation " + k, sign * yardstick.best())
                    .and(worst, yardstick.base() / yardstick.weight() / MILLION));
        }
        double[] objective = new double[worst + 1];
        objective[worst] = -1;
        return formulation
                .model()
                .plusColumns(1, 0, Double.POSITIVE_INFINITY)
                .plusRows(rows)
                .withObjective(objective, 0);
    }
}
