package mixplan.solver;

import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.internal.relaxation.Rays;
import mixplan.solver.internal.relaxation.Sifting;
import mixplan.solver.internal.search.Maximin;
import mixplan.solver.internal.search.Search;
import mixplan.solver.internal.structure.Face;
import org.jspecify.annotations.Nullable;

/** The way in: maximises the least of one or more terms over a model, and says what is proven. */
public final class Solver {
    private final Engines engines;

    /**
     * A solution, with what is known of other plans that are as good.
     *
     * @param ties whether the relaxation may have more than one optimum
     * @param unique whether the plan is the relaxation's only optimum, so that no other plan is as good
     * @param face all the optima, where no column is whole
     */
    public record Answer(
            Solution solution,
            boolean ties,
            boolean unique,
            @Nullable Face face) {
        public Answer(Solution solution, boolean ties, boolean unique) {
            this(solution, ties, unique, null);
        }

        /** @param optima those of the model's relaxation; null where it was not solved */
        public static Answer of(Solution solution, Model model, @Nullable Face optima) {
            double[] plan = solution.values();
            if (optima == null || !optima.isVertex()) {
                return new Answer(solution, true, false, model.hasFree(true) ? null : optima);
            }
            boolean unique = plan != null
                    && IntStream.range(0, plan.length)
                            .allMatch(j -> Math.abs(plan[j] - optima.point()[j]) <= Noise.WHOLE_COUNT);
            return new Answer(solution, false, unique, model.hasFree(true) ? null : optima);
        }
    }

    public Solver(Engines engines) {
        this.engines = engines;
    }

    /**
     * Unbounded is said of the relaxation: whether the model has any whole plan is then still open.
     *
     * @param start a plan to beat; where it is not feasible, a search over periods may still mend it
     * @param related a like model's relaxation, whose basis may save work
     */
    public Answer maximise(
            Model model,
            List<Term> terms,
            Tolerance tolerance,
            double @Nullable [] start,
            @Nullable Relaxed related,
            Effort effort) {
        for (int j = 0; j < model.width(); j++) {
            if (model.lower()[j] > model.upper()[j]) {
                return new Answer(Solution.none(Status.INFEASIBLE), false, false);
            }
        }
        Engines suited = engines.suitedTo(model);
        if (terms.size() > 1 || terms.get(0).denominator() != null) {
            return new Maximin(suited, model, terms, tolerance, effort).solve(start, related);
        }
        Affine aim = terms.get(0).numerator();
        Model linear = model.withObjective(aim.coefficients(), aim.constant());
        Solution endless = Rays.find(suited, linear, related, effort.end());
        if (endless.status() == Status.UNBOUNDED) {
            return new Answer(endless, false, false);
        }
        Relaxed root = endless.status() == Status.OPTIMAL
                ? Sifting.solve(suited, linear, related, effort.relaxationEnd())
                : Relaxed.none(endless.status());
        Solution solution = new Search(suited, linear, tolerance, start, effort).from(root);
        return Answer.of(
                solution,
                linear,
                root.status() == Status.OPTIMAL ? Face.of(linear, root, new double[linear.width()]) : null);
    }

    /** Maximises a linear term exactly, in one go. */
    public Solution maximise(Model model, Affine aim, Effort effort) {
        return maximise(model, List.of(Term.linear(aim)), Tolerance.EXACT, null, null, effort)
                .solution();
    }
}
