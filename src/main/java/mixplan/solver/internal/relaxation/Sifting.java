package mixplan.solver.internal.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Certificate;
import mixplan.solver.Deadline;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Status;
import mixplan.solver.Vertex;
import mixplan.solver.internal.interior.Barrier;
import mixplan.solver.internal.structure.Restriction;
import mixplan.solver.internal.structure.Shape;
import mixplan.solver.internal.structure.TopScores;
import org.jspecify.annotations.Nullable;

/**
 * Solves a relaxation. In a wide one most columns sit at a bound, so the engine sees only a working set; the rest are
 * priced here and brought in until none would pay. The first set comes from a related relaxation's basis where that is
 * near, and else from {@link Barrier}.
 */
public final class Sifting {
    /** Below this many columns the engine is quicker on its own. */
    private static final int NARROW = 100;

    /** Columns of the first working set beyond one a row. */
    private static final int SPARE = 20;

    /** A related basis is near where no row has moved by more than this many of its columns' usual part in it. */
    private static final int NEAR = 4;

    private final Engines engines;
    private final Model model;
    private final Deadline deadline;
    private final boolean[] working;

    private Sifting(Engines engines, Model model, Deadline deadline) {
        this.engines = engines;
        this.model = model;
        this.deadline = deadline;
        working = new boolean[model.width()];
    }

    /** The relaxation must not be unbounded; see {@link Rays}. */
    public static Relaxed solve(Engines engines, Model model, @Nullable Relaxed related, Deadline deadline) {
        Vertex start = related == null || related.status() != Status.OPTIMAL ? null : related.carriedTo(model);
        Sifting sifting = new Sifting(engines, model, deadline);
        Relaxed trivial = sifting.atBetterBounds();
        if (trivial != null || deadline.passed()) {
            return trivial == null ? unsolved(model, start) : trivial;
        }
        Relaxed folded = engines.isTall()
                ? null
                : Folding.solve(model, related, (smaller, near) -> solve(engines, smaller, near, deadline));
        if (folded != null) {
            return folded;
        }
        if (engines.isTall() || model.width() < NARROW || model.width() < 1.5 * model.height()) {
            return CheckedLp.solveOnce(engines, model, start, deadline);
        }
        Relaxed answer = start != null && !sifting.roundsFromGuess(start.basic()) && sifting.chooseNear(start)
                ? sifting.sift(start, true)
                : null;
        return answer != null ? answer : sifting.fromGuess();
    }

    /** A related relaxation's prices still give a bound. */
    private static Relaxed unsolved(Model model, @Nullable Vertex start) {
        return start == null || model.horizon() == null
                ? Relaxed.none(Status.STOPPED)
                : Relaxed.of(
                        Status.STOPPED,
                        model,
                        start.values(),
                        start.basic(),
                        Certificate.of(model, start.prices(), start.values()));
    }

    /** The answer where every column can simply take its better bound, as for least cost. */
    private @Nullable Relaxed atBetterBounds() {
        Relaxed free = CheckedLp.solveOnce(engines, model.withRows(List.of()), null, deadline);
        if (free.status() != Status.OPTIMAL || !model.divisible().allows(free.values())) {
            return null;
        }
        Vertex slack = free.carriedTo(model);
        return Relaxed.of(
                Status.OPTIMAL,
                model,
                free.values(),
                slack.basic(),
                Certificate.of(model, slack.prices(), free.values()));
    }

    /** Chooses the working set around a related basis, unless too much has changed. */
    private boolean chooseNear(Vertex start) {
        double[] x = start.values();
        for (int i = 0; i < model.height(); i++) {
            Row row = model.row(i);
            double excess = row.excess(row.at(x));
            double usual = row.magnitude(x) / Math.max(1, row.size());
            if ((start.prices()[i] == 0 ? excess : Math.abs(excess)) > NEAR * usual + row.noise()) {
                return false;
            }
        }
        Certificate certificate = Certificate.of(model, start.prices(), x);
        int[] paying = paying(certificate, x, model.width());
        if (paying.length > SPARE + model.height() / 2) {
            return false;
        }
        double[] nearness = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            working[j] = start.basic()[j] || (x[j] > model.lower()[j] && x[j] < model.upper()[j]);
            double reduced = Math.abs(certificate.reduced()[j]);
            nearness[j] = working[j] || model.lower()[j] == model.upper()[j] ? 0 : 1 / (reduced + Float.MIN_NORMAL);
        }
        bringIn(paying);
        bringIn(TopScores.of(nearness, 2 * SPARE + 2 * paying.length + model.height() / 4));
        return true;
    }

    private Relaxed fromGuess() {
        Arrays.fill(working, false);
        Restriction free = Restriction.of(model, model.lower(), model.upper());
        Barrier.Guess guess = new Barrier(free.part()).guess(deadline);

        double[] x = free.lift(guess.values());
        double[] prices = free.liftPrices(guess.prices());
        Relaxed refuted = VertexCheck.refutation(model, prices, x);
        if (refuted.status() == Status.INFEASIBLE) {
            return refuted;
        }
        int width = free.part().width();
        int height = free.part().height();
        boolean[] basic = new boolean[model.width() + model.height()];
        Arrays.fill(basic, model.width(), basic.length, true);
        for (int row : free.rows()) {
            basic[model.width() + row] = false;
        }
        int[] likely = TopScores.of(guess.interest(), height + height / 2 + SPARE);
        for (int rank = 0; rank < likely.length; rank++) {
            int k = likely[rank];
            basic[k < width ? free.columns()[k] : model.width() + free.rows()[k - width]] = rank < height;
            if (k < width) {
                working[free.columns()[k]] = true;
            }
        }
        if (roundsFromGuess(basic)) {
            Certificate certificate = Certificate.of(model, prices, x);
            if (Math.abs(certificate.bound() - model.value(x)) < Noise.GUESSED_OPTIMUM * certificate.magnitude()) {
                return Relaxed.of(Status.OPTIMAL, model, x, basic, certificate);
            }
        }
        for (int j = 0; j < x.length; j++) {
            double fromLower = x[j] - model.lower()[j];
            double fromUpper = model.upper()[j] - x[j];
            working[j] |= Barrier.isInside(fromLower, fromUpper);
            x[j] = working[j] ? x[j] : fromLower <= fromUpper ? model.lower()[j] : model.upper()[j];
        }
        Relaxed answer = sift(new Vertex(Status.STOPPED, x, prices, basic), false);
        return answer != null ? answer : CheckedLp.solveOnce(engines, model, null, deadline);
    }

    /** Whether the basis is too large for a simplex, and the point will be rounded anyway. Its bound is checked as any is. */
    private boolean roundsFromGuess(boolean[] basic) {
        return IntStream.range(0, model.width())
                        .filter(j -> basic[j] && model.whole()[j])
                        .count()
                > Shape.DENSE_ROWS;
    }

    /** Null where the working set does not lead to an answer, or with {@code impatient} not soon. */
    private @Nullable Relaxed sift(Vertex start, boolean impatient) {
        Vertex at = start;
        for (int batch = SPARE + model.height(); ; batch = Math.min(2 * batch, model.width())) {
            double[] lower = at.values().clone();
            double[] upper = at.values().clone();
            for (int j = 0; j < lower.length; j++) {
                if (working[j]) {
                    lower[j] = model.lower()[j];
                    upper[j] = model.upper()[j];
                }
            }
            Restriction set = Restriction.of(model, lower, upper);
            Engines suited = set.part().height() > Shape.DENSE_ROWS ? engines.suitedTo(set.part()) : engines;
            Relaxed part = impatient
                    ? CheckedLp.tryOnce(suited, set.part(), set.narrow(at), deadline)
                    : CheckedLp.solveOnce(suited, set.part(), set.narrow(at), deadline);

            boolean optimal = part.status() == Status.OPTIMAL;
            if (!optimal && (impatient || part.status() != Status.INFEASIBLE)) {
                return part.status() == Status.STOPPED ? part : null;
            }
            Vertex found = set.lift(part);
            Certificate certificate = optimal
                    ? Certificate.of(model, found.prices(), found.values())
                    : Certificate.ofFeasibility(model, found.prices(), found.values());
            int[] paying = paying(certificate, found.values(), batch);
            if (optimal ? paying.length == 0 : certificate.refutes()) {
                return Relaxed.of(part.status(), model, found.values(), found.basic(), certificate);
            }
            if (paying.length == 0 || (impatient && paying.length == batch)) {
                return null;
            }
            bringIn(paying);
            at = optimal ? found : at;
        }
    }

    /** The columns outside the working set that would pay to move, most first. */
    private int[] paying(Certificate certificate, double[] x, int most) {
        double[] gain = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double reduced = certificate.reduced()[j];
            boolean moves = reduced > 0 ? x[j] < model.upper()[j] : x[j] > model.lower()[j];
            gain[j] = moves && !working[j] ? Math.abs(reduced) : 0;
        }
        return TopScores.of(gain, most);
    }

    private void bringIn(int[] columns) {
        for (int j : columns) {
            working[j] = true;
        }
    }
}
