package mixplan.cellmodel.internal.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Nature;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.problem.Relation;
import mixplan.text.Text;

/**
 * Which variable cells are whole, binary or never negative. A formula may need to know before the constraints that say
 * so have had their turn, so these are read ahead, the first time that one asks.
 */
final class Natures implements IntFunction<Nature> {
    private final StoredModel model;
    private final Supplier<ModelFormulas> formulas;
    private final boolean[] whole;
    private final double[] floors;
    private final double[] caps;
    private final boolean[] lifted;
    private final boolean allWhole;
    private final boolean ignoresWholeness;
    private final boolean floorsAtZero;
    private final boolean liftsFloors;
    private boolean read;

    /** @param formulas gives a calculator of its own, which takes nothing for granted */
    Natures(StoredModel model, int cells, Supplier<ModelFormulas> formulas) {
        this.model = model;
        this.formulas = formulas;
        allWhole = model.number("int", 0) == 1;
        ignoresWholeness = model.ignoresWholeness();
        floorsAtZero = model.floorsAtZero();
        liftsFloors = model.liftsFloors();
        whole = new boolean[cells];
        lifted = new boolean[cells];
        floors = new double[cells];
        caps = new double[cells];
        Arrays.fill(floors, Double.NEGATIVE_INFINITY);
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
    }

    @Override
    public Nature apply(int j) {
        if (!read) {
            read = true;
            ModelFormulas own = formulas.get();
            IntStream.rangeClosed(1, model.constraints()).forEach(number -> read(own, number));
        }
        boolean isWhole = (whole[j] || allWhole) && !ignoresWholeness;
        boolean floored = floors[j] >= 0 || (floorsAtZero && !(lifted[j] && liftsFloors));
        return isWhole && floored && caps[j] < 2
                ? Nature.BINARY
                : new Nature(isWhole, floored ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A fault is left for the constraint's own turn. */
    private void read(ModelFormulas own, int number) {
        Text what = Text.of("cells.part.constraint", number);
        Relation relation = model.relation(number);
        Domain.Kind kind = model.kind(number);
        try {
            long at = 0;
            Matrix right = null;
            for (Region region : own.regions(model.entry("lhs" + number), what)) {
                for (long i = 0; i < Math.min(region.area().size(), ConstraintReader.MOST_CELLS); i++, at++) {
                    Place cell = region.place((int) (i / region.columns()), (int) (i % region.columns()));
                    int j = region.sheet().variable(cell.row(), cell.column());
                    if (j >= 0 && kind != null) {
                        whole[j] = true;
                        floors[j] = Math.max(floors[j], kind == Domain.Kind.WHOLE ? floors[j] : 0);
                        caps[j] = Math.min(caps[j], kind == Domain.Kind.BINARY ? 1 : caps[j]);
                    } else if (j >= 0 && relation != null) {
                        right = right != null
                                ? right
                                : Matrix.of(own.evaluate(own.parse(model.entry("rhs" + number)), cell, what));
                        bound(j, relation, level(own, right, at, j));
                    }
                }
            }
        } catch (Unworkable faulty) {
            // Whatever was not read may lift a floor.
            Arrays.fill(lifted, true);
        }
    }

    /** NaN where it is no plain number. */
    private double level(ModelFormulas own, Matrix right, long at, int j) {
        try {
            Object value = right.spread((int) (at / right.columns()), (int) (at % right.columns()));
            return Scalars.isBlank(value)
                    ? 0
                    : own.calculator().algebra().reduced(value) instanceof Double number ? number : Double.NaN;
        } catch (Unworkable needsNatures) {
            lifted[j] = true;
            return Double.NaN;
        }
    }

    private void bound(int j, Relation relation, double level) {
        lifted[j] |= relation == Relation.AT_LEAST && level < 0;
        if (relation != Relation.AT_MOST && level > floors[j]) {
            floors[j] = level;
        }
        if (relation != Relation.AT_LEAST && level < caps[j]) {
            caps[j] = level;
        }
    }
}
