package mixplan.solver.internal.relaxation;

import java.util.Arrays;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Certificate;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Status;
import mixplan.solver.Vertex;
import mixplan.solver.internal.basis.Basis;

/**
 * Checks an engine's optimum against the rows and against its own {@link Certificate}. A rough one has a true bound and
 * can guide a search. A sharp one also keeps the rows as a plan must, and its bound proves it.
 */
final class VertexCheck {
    private VertexCheck() {}

    /** Failed unless it is sharp, as it is or after refinement at its basis. */
    static Relaxed sharp(Model model, Vertex vertex, Deadline deadline) {
        if (vertex.status() != Status.OPTIMAL) {
            return Relaxed.none(Status.FAILED);
        }
        Relaxed given = certify(model, vertex, Noise.ELIMINATION);
        if (isSharp(model, given)) {
            return given;
        }
        Relaxed cleaned = Double.isInfinite(given.bound())
                ? certify(model, withoutSpecks(model, vertex), Noise.ELIMINATION)
                : given;
        if (cleaned.bound() < given.bound() && isSharp(model, cleaned)) {
            return cleaned;
        }
        Basis basis = Basis.of(model, vertex.basic(), deadline);
        if (basis != null) {
            Vertex refined = basis.refine(vertex);
            for (double snap : new double[] {Noise.ELIMINATION, 0}) {
                Relaxed answer = certify(model, refined, snap);
                if (isSharp(model, answer)) {
                    return answer;
                }
            }
        }
        return Relaxed.none(Status.FAILED);
    }

    /** What rounding leaves of a price of 0 can make a column without a cap seem to pay for ever. */
    private static Vertex withoutSpecks(Model model, Vertex vertex) {
        double speck =
                Noise.ELIMINATION * Row.of("objective", model.objective(), 0, 0).largest();
        double[] prices = vertex.prices().clone();
        Arrays.setAll(prices, i -> Math.abs(prices[i]) * model.row(i).largest() <= speck ? 0 : prices[i]);
        return new Vertex(vertex.status(), vertex.values(), prices, vertex.basic());
    }

    static Relaxed rough(Model model, Vertex vertex) {
        if (vertex.status() != Status.OPTIMAL) {
            return Relaxed.none(Status.FAILED);
        }
        Relaxed answer = certify(model, vertex, Noise.ELIMINATION);
        return keepsRows(model, answer.values(), true)
                        && excess(model, answer)
                                <= Noise.ROUGH * answer.certificate().magnitude()
                ? answer
                : Relaxed.none(Status.FAILED);
    }

    static boolean isSharp(Model model, Relaxed answer) {
        double[] x = answer.values();
        double terms = Math.abs(model.offset());
        for (int j = 0; j < x.length; j++) {
            terms += Math.abs(model.objective()[j] * x[j]);
        }
        return keepsRows(model, x, false)
                && excess(model, answer)
                        <= Noise.SIMPLEX * terms
                                + Noise.SUM * answer.certificate().magnitude();
    }

    static boolean isPlan(Model model, Relaxed answer) {
        return answer.status() == Status.OPTIMAL && keepsRows(model, answer.values(), false);
    }

    /** Of two rough answers: one that could be a plan, and then the lower bound. */
    static Relaxed better(Model model, Relaxed one, Relaxed other) {
        if (one.status() != Status.OPTIMAL || other.status() != Status.OPTIMAL) {
            return one.status() == Status.OPTIMAL ? one : other;
        }
        boolean keeps = keepsRows(model, one.values(), false);
        return (keeps == keepsRows(model, other.values(), false) ? one.bound() <= other.bound() : keeps) ? one : other;
    }

    /** @param snap a value this near to a bound is put on it */
    private static Relaxed certify(Model model, Vertex vertex, double snap) {
        double[] x = vertex.values().clone();
        for (int j = 0; j < x.length; j++) {
            double near = snap * Math.max(1, Math.abs(x[j]));
            x[j] = x[j] <= model.lower()[j] + near
                    ? model.lower()[j]
                    : x[j] >= model.upper()[j] - near ? model.upper()[j] : x[j];
        }
        return Relaxed.of(Status.OPTIMAL, model, x, vertex.basic(), Certificate.of(model, vertex.prices(), x));
    }

    private static boolean keepsRows(Model model, double[] x, boolean roughly) {
        for (Row row : model.rows()) {
            double excess = row.excess(row.at(x)) - row.noise();
            if (!(excess <= 0)
                    && !(excess
                            <= (roughly
                                    ? Noise.ROUGH * (row.magnitude(x) + row.largest())
                                    : Noise.SIMPLEX * row.magnitude(x)))) {
                return false;
            }
        }
        return true;
    }

    /** How far the bound lies above the point, beyond what the rows' own noise adds to it. */
    private static double excess(Model model, Relaxed answer) {
        double excess = answer.bound() - model.value(answer.values());
        for (int i = 0; i < model.height(); i++) {
            excess -= Math.abs(answer.certificate().prices()[i]) * model.row(i).noise();
        }
        return excess;
    }

    /** Infeasible where the prices prove it, and otherwise failed. */
    static Relaxed refutation(Model model, double[] prices, double[] x) {
        Certificate certificate = Certificate.ofFeasibility(model, prices, x);
        return certificate.refutes()
                ? Relaxed.of(Status.INFEASIBLE, model, x, new boolean[model.width() + model.height()], certificate)
                : Relaxed.none(Status.FAILED);
    }
}
