package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Criterion;
import mixplan.problem.Linear;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Solver;
import mixplan.solver.Term;
import mixplan.solver.Tolerance;
import org.jspecify.annotations.Nullable;

/** Adds {@link LotSizingCuts} to a plan over periods with set-ups, round by round, for as long as they lower a bound. */
public final class Strengthening {
    private static final int MOST_ROUNDS = 25;

    /** It ends after so many idle rounds in a row. */
    private static final int IDLE_ROUNDS = 2;

    private final Formulation formulation;
    private final Solver solver;
    private final Deadline deadline;
    private final List<List<Echelons.Outlet>> products;
    private int named;

    private Strengthening(Formulation formulation, Solver solver, Deadline deadline) {
        this.formulation = formulation;
        this.solver = solver;
        this.deadline = deadline;
        products = new Echelons(formulation.program())
                .all().stream()
                        .filter(outlets -> outlets.get(0).item().arriving.stream()
                                .anyMatch(j -> j >= 0 && formulation.flag(j) >= 0))
                        .toList();
    }

    /** The same formulation with the cuts that bind at the relaxed optimum of some linear criterion. */
    public static Formulation of(Formulation formulation, List<Criterion> criteria, Solver solver, Deadline deadline) {
        if (formulation.model().width() == formulation.program().size()) {
            return formulation;
        }
        Strengthening strengthening = new Strengthening(formulation, solver, deadline);
        List<Row> cuts = new ArrayList<>();
        // Those that count set-ups gain most, and so go first.
        criteria.stream()
                .filter(criterion -> !strengthening.products.isEmpty()
                        && !criterion.expression().isRatio())
                .sorted(Comparator.comparing(criterion ->
                        criterion.expression().numerator().perSetup().size() == 0))
                .forEach(criterion -> cuts.addAll(strengthening.cuts(
                        formulation.model().plusRows(cuts).divisible(),
                        Term.linear(formulation
                                .affine(criterion.expression().numerator())
                                .times(criterion.goal().sign())))));
        return formulation.plusRows(cuts);
    }

    private List<Row> cuts(Model plain, Term aim) {
        Relaxed relaxed = relax(plain, aim, null);
        if (relaxed == null) {
            return List.of();
        }
        double first = relaxed.bound();
        List<Row> held = List.of();
        for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < IDLE_ROUNDS; round++) {
            List<Row> more = new ArrayList<>(held);
            more.addAll(broken(relaxed.values()));
            Relaxed next = more.size() == held.size() ? null : relax(plain.plusRows(more), aim, relaxed);
            if (next == null) {
                break;
            }
            idle = relaxed.bound() - next.bound()
                            > Math.max(
                                    Noise.IDLE_CUTS * (first - next.bound()),
                                    Noise.IDLE_CUTS * Noise.CUT_GAIN * Math.abs(first))
                    ? 0
                    : idle + 1;
            relaxed = next;
            held = IntStream.range(0, more.size())
                    .filter(i -> !next.basic()[plain.width() + plain.height() + i])
                    .mapToObj(more::get)
                    .toList();
        }
        return first - relaxed.bound() > Noise.CUT_GAIN * Math.abs(first) ? held : List.of();
    }

    private List<Row> broken(double[] x) {
        LotSizingCuts cuts = new LotSizingCuts(
                formulation.program(),
                formulation.variables(x),
                j -> formulation.flag(j) < 0 ? 1 : x[formulation.flag(j)]);
        List<Row> rows = new ArrayList<>();
        for (List<Echelons.Outlet> outlets : products) {
            for (Linear term : deadline.passed() ? List.<Linear>of() : cuts.of(outlets)) {
                rows.add(formulation.row("cut " + named++, term, Double.NEGATIVE_INFINITY, 0));
            }
        }
        return rows;
    }

    private @Nullable Relaxed relax(Model model, Term aim, @Nullable Relaxed related) {
        return solver.maximise(model, List.of(aim), Tolerance.EXACT, null, related, Effort.quick(0, deadline))
                .solution()
                .root();
    }
}
