package mixplan.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Affine;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Term;
import org.jspecify.annotations.Nullable;

/**
 * The linear model of {@link Maximin} at one level: maximise the least {@code (numerator - level * denominator) /
 * scale}. With several terms, that least is a column of its own, after the others.
 *
 * @param stretch the most that the terms can rise for each unit of this model's objective; exactly 1 where all are linear
 * @param cap the objective's own upper bound, near which it bounds nothing; infinite for one term
 * @param termRows those that tie the column to the terms; empty for one term
 */
record Level(double level, Model model, double stretch, double cap, List<Row> termRows) {
    /** Without a plan to go by, the added column goes no lower than this, since an engine cannot work with much more. */
    private static final double FLOOR = -1e9;

    /**
     * @param point scales each ratio, so that near it the objective is in the terms' own units
     * @param plan one that the model must still allow
     */
    static Level of(Model model, List<Term> terms, double level, double @Nullable [] point, double @Nullable [] plan) {
        List<Affine> rises = new ArrayList<>();
        double stretch = terms.stream().anyMatch(term -> term.denominator() == null) ? 1 : 0;
        for (Term term : terms) {
            double scale = term.scaleAt(point == null ? model.lower() : point);
            rises.add(term.over(level).times(1 / scale));
            stretch = term.denominator() == null
                    ? stretch
                    : Math.max(stretch, Math.nextUp(scale / term.leastDenominator()));
        }
        if (terms.size() == 1) {
            return new Level(
                    level,
                    model.withObjective(
                            rises.get(0).coefficients(), rises.get(0).constant()),
                    stretch,
                    Double.POSITIVE_INFINITY,
                    List.of());
        }
        double lowest = rises.stream()
                .mapToDouble(rise -> plan == null ? Math.max(FLOOR, rise.least(model)) : rise.at(plan))
                .min()
                .orElseThrow();
        double cap = 1 + 2 * Math.abs(level);
        List<Row> rows = new ArrayList<>();
        for (Affine rise : rises) {
            rows.add(rise.atLeast("term " + rows.size(), 0).and(model.width(), -1));
        }
        double[] objective = new double[model.width() + 1];
        objective[model.width()] = 1;
        return new Level(
                level,
                model.plusColumns(1, Math.floor(Math.min(0, lowest)) - 1, cap)
                        .plusRows(rows)
                        .withObjective(objective, 0),
                stretch,
                cap,
                rows);
    }

    /** Whether this model may lack plans that the first one has, all of them far below the level. */
    boolean isFloored() {
        return !termRows.isEmpty() && model.lower()[model.width() - 1] < FLOOR;
    }

    boolean isLinear() {
        return stretch == 1;
    }

    /** The bound on the terms that a bound on this model's objective gives. */
    double bound(double objective) {
        return objective >= (1 - Noise.AT_THE_CAP) * cap
                ? Double.POSITIVE_INFINITY
                : level + (objective > 0 || isLinear() ? objective * stretch : 0);
    }

    /** A plan as a point of this model, with the added column as high as it can be. */
    double[] extend(double[] plan) {
        double[] longer = Arrays.copyOf(plan, model.width());
        if (!termRows.isEmpty()) {
            longer[plan.length] = termRows.stream()
                    .mapToDouble(row -> row.at(longer) - row.lower())
                    .reduce(cap, Math::min);
        }
        return longer;
    }
}
