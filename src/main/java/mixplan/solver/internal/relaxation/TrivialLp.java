package mixplan.solver.internal.relaxation;

import java.util.Arrays;
import mixplan.solver.Certificate;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Status;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/** Solves the relaxations that need no engine: those without rows, and those with at most one column. */
final class TrivialLp {
    private TrivialLp() {}

    /** Null where it takes an engine. */
    static @Nullable Relaxed solve(Model model, Deadline deadline) {
        if (model.height() == 0 || model.width() == 0) {
            return atBounds(model);
        }
        Relaxed lone = model.width() == 1 ? VertexCheck.sharp(model, ratioTest(model), deadline) : null;
        return lone != null && lone.status() == Status.OPTIMAL ? lone : null;
    }

    /** Without rows each column goes to its better bound; without columns the rows hold or they do not. */
    private static Relaxed atBounds(Model model) {
        double[] x = new double[model.width()];
        Arrays.setAll(x, j -> model.objective()[j] > 0 ? model.upper()[j] : model.lower()[j]);
        double[] prices = new double[model.height()];
        for (int i = 0; i < prices.length; i++) {
            if (model.row(i).excess(0) > model.row(i).noise()) {
                prices[i] = model.row(i).upper() < 0 ? 1 : -1;
                return VertexCheck.refutation(model, prices, x);
            }
        }
        return Double.isFinite(model.value(x))
                ? Relaxed.of(Status.OPTIMAL, model, x, slackBasis(model), Certificate.of(model, prices, x))
                : Relaxed.none(Status.UNBOUNDED);
    }

    /** The one column goes the way that pays until a row stops it, however near to its bound an engine would find that. */
    private static Vertex ratioTest(Model model) {
        double gain = model.objective()[0];
        int direction = gain > 0 ? 1 : -1;
        double x = direction > 0 ? model.upper()[0] : model.lower()[0];
        int binding = -1;
        for (int i = 0; i < model.height(); i++) {
            Row row = model.row(i);
            double value = row.size() == 0 ? 0 : row.values()[0];
            double stop = (direction * value > 0 ? row.upper() : row.lower()) / value;
            if (value != 0 && direction * stop < direction * x) {
                x = stop;
                binding = i;
            }
        }
        double[] prices = new double[model.height()];
        boolean[] basic = slackBasis(model);
        if (binding >= 0) {
            prices[binding] = gain / model.row(binding).values()[0];
            basic[0] = true;
            basic[1 + binding] = false;
        }
        return Double.isFinite(x)
                ? new Vertex(Status.OPTIMAL, new double[] {x}, prices, basic)
                : Vertex.none(Status.UNBOUNDED);
    }

    private static boolean[] slackBasis(Model model) {
        boolean[] basic = new boolean[model.width() + model.height()];
        Arrays.fill(basic, model.width(), basic.length, true);
        return basic;
    }
}
