package mixplan.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Certificate;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Simplex;
import mixplan.solver.Status;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * A relaxation whose every answer is checked: an optimum against the rows and a {@link Certificate}, and "infeasible"
 * against a certificate from the problem of least violation. An answer that fails is sought again with careful
 * settings and from the other engines, and last with the rows a hair wider.
 */
public final class CheckedLp implements AutoCloseable {
    /** First a hair; then more than a certificate needs to refute and less than a plan may be off by; then enough for a bound. */
    private static final double[] WIDENINGS = {Noise.WHOLE_VALUE, 3 * Noise.WITHIN_SIMPLEX, Noise.BETWEEN_SOLVES};

    /** The share of the time left after which another engine takes over. */
    private static final double LEADER_SHARE = 1.0 / 3;

    private final Engines engines;
    private final Model model;
    private final boolean guiding;
    private @Nullable Vertex start;
    private @Nullable Simplex simplex;
    private @Nullable Model violation;
    private @Nullable Simplex violationSimplex;

    /** @param guiding whether points only guide a search, so that a rough one will do and no other engine is called */
    public CheckedLp(Engines engines, Model model, @Nullable Vertex start, boolean guiding) {
        this.engines = engines;
        this.model = model;
        this.start = start;
        this.guiding = guiding;
    }

    public static Relaxed solveOnce(Engines engines, Model model, @Nullable Vertex start, Deadline deadline) {
        try (CheckedLp lp = new CheckedLp(engines, model, start, false)) {
            return lp.solve(model.lower(), model.upper(), deadline);
        }
    }

    /** The optimum where the leader finds it at once, and otherwise failed, with no more tries and no proof why. */
    static Relaxed tryOnce(Engines engines, Model model, Vertex start, Deadline deadline) {
        Relaxed plain = TrivialLp.solve(model, deadline);
        if (plain != null) {
            return plain;
        }
        try (Simplex simplex = engines.leader().open(model, start, false)) {
            return VertexCheck.sharp(model, simplex.solve(model.lower(), model.upper(), deadline), deadline);
        }
    }

    public Relaxed solve(double[] lower, double[] upper, Deadline deadline) {
        Model bounded = model.withBounds(lower, upper);
        Relaxed plain = TrivialLp.solve(bounded, deadline);
        if (plain != null) {
            return plain;
        }
        if (deadline.passed()) {
            return Relaxed.none(Status.STOPPED);
        }
        List<Engine> relaxers = guiding ? List.of(engines.leader()) : engines.relaxers();
        if (simplex == null) {
            simplex = engines.leader().open(model, start, false);
            start = null;
        }
        // Where the leader is the one for tall models, no other would be quicker.
        Deadline leaderEnd = relaxers.size() > 1 && !engines.isTall() ? deadline.share(LEADER_SHARE) : deadline;
        Vertex first = simplex.solve(lower, upper, leaderEnd);
        Relaxed answer =
                first.status() == Status.INFEASIBLE ? refute(bounded, leaderEnd) : accept(bounded, first, deadline);
        if (settled(answer)) {
            return answer;
        }
        close();
        return seekAgain(relaxers, bounded, VertexCheck.rough(bounded, first), leaderEnd, deadline);
    }

    /** Asks each engine in turn. Where two give a plan but no sharp bound, or none gives either, the best of the rough ones stands. */
    private Relaxed seekAgain(
            List<Engine> relaxers, Model bounded, Relaxed first, Deadline leaderEnd, Deadline deadline) {
        Relaxed rough = first;
        for (int k = leaderEnd.passed() ? 1 : 0; k < relaxers.size() && !deadline.passed(); k++) {
            Engine engine = relaxers.get(k);
            Relaxed answer =
                    engines.enlist(engine) ? retry(engine, bounded, k > 0, k > 0 ? deadline : leaderEnd) : rough;
            if (answer.status() == Status.INFEASIBLE
                    || (settled(answer) && (guiding || VertexCheck.isSharp(bounded, answer)))) {
                return answer;
            }
            rough = VertexCheck.better(bounded, rough, answer);
            if (k > 0 && VertexCheck.isPlan(bounded, rough)) {
                break;
            }
        }
        return settled(rough) ? rough : Relaxed.none(deadline.passed() ? Status.STOPPED : Status.FAILED);
    }

    private Relaxed accept(Model bounded, Vertex vertex, Deadline deadline) {
        Relaxed sharp = VertexCheck.sharp(bounded, vertex, deadline);
        return guiding && !settled(sharp) ? VertexCheck.rough(bounded, vertex) : sharp;
    }

    private static boolean settled(Relaxed answer) {
        return answer.status() == Status.OPTIMAL || answer.status() == Status.INFEASIBLE;
    }

    /** @param untried whether the engine has not yet had the model with its usual settings */
    private Relaxed retry(Engine engine, Model bounded, boolean untried, Deadline deadline) {
        Vertex second = once(engine, bounded, !untried, deadline);
        Relaxed answer = accept(bounded, second, deadline);
        if (untried && !settled(answer) && second.status() != Status.INFEASIBLE) {
            second = once(engine, bounded, true, deadline);
            answer = accept(bounded, second, deadline);
        }
        if (settled(answer)) {
            return answer;
        }
        Relaxed rough = VertexCheck.rough(bounded, second);
        if (VertexCheck.isPlan(bounded, rough)) {
            return rough;
        }
        Vertex least = once(engine, leastViolation(bounded), true, deadline);
        answer = refutation(bounded, least);
        for (int k = 0; k < WIDENINGS.length && !settled(answer) && least.status() == Status.OPTIMAL; k++) {
            List<Row> wider = new ArrayList<>();
            for (Row row : bounded.rows()) {
                double by = row.noise()
                        + WIDENINGS[k]
                                * (row.magnitude(least.values()) + (k == WIDENINGS.length - 1 ? row.largest() : 0));
                wider.add(row.between(row.lower() - by, row.upper() + by));
            }
            answer = VertexCheck.rough(bounded, once(engine, bounded.withRows(wider), false, deadline));
        }
        return answer.status() == Status.INFEASIBLE ? answer : VertexCheck.better(bounded, answer, rough);
    }

    private static Vertex once(Engine engine, Model model, boolean careful, Deadline deadline) {
        if (deadline.passed()) {
            return Vertex.none(Status.STOPPED);
        }
        try (Simplex fresh = engine.open(model, null, careful)) {
            return fresh.solve(model.lower(), model.upper(), deadline);
        }
    }

    private Relaxed refute(Model bounded, Deadline deadline) {
        if (violation == null) {
            violation = leastViolation(model);
        }
        if (violationSimplex == null) {
            violationSimplex = engines.leader().open(violation, null, false);
        }
        double[] lower = violation.lower().clone();
        double[] upper = violation.upper().clone();
        System.arraycopy(bounded.lower(), 0, lower, 0, model.width());
        System.arraycopy(bounded.upper(), 0, upper, 0, model.width());
        return refutation(bounded, violationSimplex.solve(lower, upper, deadline));
    }

    private static Relaxed refutation(Model model, Vertex least) {
        if (least.status() != Status.OPTIMAL) {
            return Relaxed.none(Status.FAILED);
        }
        return VertexCheck.refutation(model, least.prices(), Arrays.copyOf(least.values(), model.width()));
    }

    /** The model with a column that lets each side of each row give way, and the least giving way as its aim. */
    private static Model leastViolation(Model model) {
        List<Row> rows = new ArrayList<>();
        int width = model.width();
        for (Row row : model.rows()) {
            Row elastic = Double.isFinite(row.upper()) ? row.and(width++, -row.largest()) : row;
            rows.add(Double.isFinite(row.lower()) ? elastic.and(width++, row.largest()) : elastic);
        }
        double[] objective = new double[width];
        Arrays.fill(objective, model.width(), width, -1);
        return model.plusColumns(width - model.width(), 0, Double.POSITIVE_INFINITY)
                .withRows(rows)
                .withObjective(objective, 0);
    }

    @Override
    public void close() {
        if (simplex != null) {
            simplex.close();
            simplex = null;
        }
        if (violationSimplex != null) {
            violationSimplex.close();
            violationSimplex = null;
        }
    }
}
