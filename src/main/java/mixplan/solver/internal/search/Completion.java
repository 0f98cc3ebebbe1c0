package mixplan.solver.internal.search;

import java.util.Arrays;
import mixplan.solver.Columns;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Propagation;
import mixplan.solver.Relaxed;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.internal.relaxation.Sifting;
import mixplan.solver.internal.structure.Restriction;
import mixplan.solver.internal.structure.TopScores;

/** Makes the most of a rounded point: continuous columns are solved for again, and what room is left is filled. */
final class Completion {
    private Completion() {}

    /** The best continuous values for the point's whole ones, with the bound on all such. */
    static Solution continuous(Engines engines, Model model, double[] x, Effort effort) {
        double[] lower = model.lower().clone();
        double[] upper = model.upper().clone();
        double[] near = model.nearest(x);
        for (int j = 0; j < near.length; j++) {
            if (model.whole()[j]) {
                lower[j] = near[j];
                upper[j] = near[j];
            }
        }
        if (!Propagation.tightenLoosely(model, lower, upper)) {
            return Solution.none(Status.INFEASIBLE);
        }
        Restriction rest = Restriction.of(model, lower, upper);
        effort.spend(2 * NodeWork.of(rest.part()));
        Relaxed best = Sifting.solve(engines, rest.part(), null, effort.end());
        return best.status() == Status.OPTIMAL
                ? new Solution(
                        Status.OPTIMAL, rest.lift(best.values()), rest.part().value(best.values()), best.bound(), null)
                : Solution.none(best.status());
    }

    /** Moves each column of a feasible plan as far as it pays and fits, those that the prices favour first. */
    static double[] fill(Model model, double[] plan, double[] reduced) {
        double[] x = plan.clone();
        double[] activity = new double[model.height()];
        Arrays.setAll(activity, i -> model.row(i).at(x));
        double[] favour = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double gain = model.objective()[j];
            favour[j] = gain != 0 && room(model, j, x[j], activity) > 0
                    ? Math.abs(gain) / (Math.abs(gain) + Math.abs(reduced[j]))
                    : 0;
        }
        for (int j : TopScores.of(favour, x.length)) {
            double by = Math.signum(model.objective()[j]) * room(model, j, x[j], activity);
            if (Double.isFinite(by)) {
                x[j] += by;
                model.columns().addTo(activity, j, by);
            }
        }
        return x;
    }

    /** How far the column can move the way that pays. */
    private static double room(Model model, int j, double at, double[] activity) {
        double direction = Math.signum(model.objective()[j]);
        double room = direction > 0 ? model.upper()[j] - at : at - model.lower()[j];
        Columns columns = model.columns();
        for (int e = columns.start()[j]; e < columns.start()[j + 1] && room > 0; e++) {
            int i = columns.rows()[e];
            double rate = direction * columns.values()[e];
            room = Math.min(
                    room, ((rate > 0 ? model.row(i).upper() : model.row(i).lower()) - activity[i]) / rate);
        }
        return Math.max(0, model.whole()[j] ? Math.floor(room) : room);
    }
}
