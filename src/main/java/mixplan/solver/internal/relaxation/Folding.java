package mixplan.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Certificate;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Status;
import mixplan.solver.internal.structure.Switch;
import org.jspecify.annotations.Nullable;

/**
 * Solves a relaxation without its {@link Switch} rows, which would outnumber all the others. A set-up that only costs
 * is as small as it may be, {@code quantity / most}, so it folds into the quantity's column. The prices of the rows
 * left out follow from the rest, and the certificate on the whole model shows whether the assumption held.
 */
final class Folding {
    /** A few switches cost the simplex less than folding does. */
    private static final int FEW = 20;

    private final Model model;
    private final List<Switch> switches;
    private final int[] rows;

    private Folding(Model model, List<Switch> switches) {
        this.model = model;
        this.switches = switches;
        BitSet links = new BitSet();
        for (Switch each : switches) {
            links.set(each.mostRow());
            links.set(each.leastRow() < 0 ? each.mostRow() : each.leastRow());
        }
        rows = IntStream.range(0, model.height()).filter(i -> !links.get(i)).toArray();
    }

    /** Null where there is little to fold, or a set-up pays for itself. */
    static @Nullable Relaxed solve(
            Model model, @Nullable Relaxed related, BiFunction<Model, @Nullable Relaxed, Relaxed> relax) {
        List<Switch> switches = model.height() <= FEW ? List.of() : Switch.in(model);
        if (switches.size() <= FEW) {
            return null;
        }
        Folding folding = new Folding(model, switches);
        Relaxed folded = relax.apply(folding.folded(), related == null ? null : folding.withoutFlags(related));
        return folded.status() == Status.OPTIMAL || folded.status() == Status.INFEASIBLE
                ? folding.unfold(folded)
                : folded;
    }

    private Relaxed withoutFlags(Relaxed related) {
        boolean[] basic = related.basic().clone();
        switches.stream()
                .filter(each -> each.flag() < related.values().length)
                .forEach(each -> basic[each.flag()] = false);
        return new Relaxed(related.status(), related.values(), basic, related.certificate(), related.rowNames());
    }

    private Model folded() {
        double[] upper = model.upper().clone();
        boolean[] isFlag = new boolean[model.width()];
        for (Switch each : switches) {
            upper[each.flag()] = 0;
            isFlag[each.flag()] = true;
        }
        List<Row> kept = new ArrayList<>();
        for (int i : rows) {
            Row row = model.row(i);
            boolean hasFlag = Arrays.stream(row.columns()).anyMatch(j -> isFlag[j]);
            kept.add(
                    hasFlag
                            ? Row.of(row.name(), fold(row.dense(model.width())), row.lower(), row.upper())
                                    .withNoise(row.noise())
                            : row);
        }
        return model.withRows(kept)
                .withBounds(model.lower(), upper)
                .withObjective(fold(model.objective().clone()), model.offset());
    }

    private double[] fold(double[] coefficients) {
        for (Switch each : switches) {
            coefficients[each.quantity()] += coefficients[each.flag()] / each.most();
            coefficients[each.flag()] = 0;
        }
        return coefficients;
    }

    private @Nullable Relaxed unfold(Relaxed folded) {
        boolean optimal = folded.status() == Status.OPTIMAL;
        int width = model.width();
        double[] x = folded.values().clone();
        double[] prices = new double[model.height()];
        boolean[] basic = Arrays.copyOf(folded.basic(), width + model.height());
        Arrays.fill(basic, width, basic.length, true);
        for (int k = 0; k < rows.length; k++) {
            prices[rows[k]] = folded.certificate().prices()[k];
            basic[width + rows[k]] = folded.basic()[width + k];
        }
        for (Switch each : switches) {
            double gain = (optimal ? model.objective()[each.flag()] : 0)
                    - model.columns().dot(each.flag(), prices);
            x[each.flag()] = x[each.quantity()] / each.most();
            prices[each.mostRow()] = Math.max(0, -gain / each.most());
            basic[each.flag()] = true;
            basic[width + each.mostRow()] = false;
        }
        if (!optimal) {
            Relaxed refuted = VertexCheck.refutation(model, prices, x);
            return refuted.status() == Status.INFEASIBLE ? refuted : null;
        }
        Certificate certificate = Certificate.of(model, prices, x);
        return certificate.bound() <= folded.bound() + Noise.ELIMINATION * certificate.magnitude()
                ? Relaxed.of(Status.OPTIMAL, model, x, basic, certificate)
                : null;
    }
}
