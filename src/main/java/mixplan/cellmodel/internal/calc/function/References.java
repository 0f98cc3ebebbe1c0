package mixplan.cellmodel.internal.calc.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.spreadsheet.internal.grid.Grid;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The operators and functions that give a range, or tell where one is. */
final class References {
    private References() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        all.put(":", call -> combine(call, true));
        all.put(" ", call -> combine(call, false));
        all.put(",", References::union);
        all.put("INDEX", References::index);
        all.put("OFFSET", References::offset);
        all.put("INDIRECT", References::indirect);
        all.put("ANCHORARRAY", References::spilled);
        all.put(
                "SINGLE",
                call -> call.any(0) instanceof Region region
                        ? region.inLineWith(call.site().place())
                        : call.matrix(0).get(0, 0));
        all.put("ROWS", call -> (double) call.matrix(0).rows());
        all.put("COLUMNS", call -> (double) call.matrix(0).columns());
        all.put("ROW", call -> position(call, true));
        all.put("COLUMN", call -> position(call, false));
        all.put("TRANSPOSE", call -> transposed(call.matrix(0)));
        all.put("FORMULATEXT", References::formulaText);
    }

    static Matrix transposed(Matrix matrix) {
        return Matrix.of(matrix.columns(), matrix.rows(), (row, column) -> matrix.get(column, row));
    }

    /** The least range around two, or else what they share. */
    private static Object combine(Invocation call, boolean around) {
        Region first = call.region(0);
        Region second = call.region(1);
        if (first.sheet().index() != second.sheet().index()) {
            return ErrorEval.VALUE_INVALID;
        }
        Grid.Area a = first.area();
        Grid.Area b = second.area();
        IntBinaryOperator start = around ? Math::min : Math::max;
        IntBinaryOperator end = around ? Math::max : Math::min;
        Grid.Area area = new Grid.Area(
                start.applyAsInt(a.top(), b.top()),
                start.applyAsInt(a.left(), b.left()),
                end.applyAsInt(a.bottom(), b.bottom()),
                end.applyAsInt(a.right(), b.right()));
        return area.top() > area.bottom() || area.left() > area.right()
                ? ErrorEval.NULL_INTERSECTION
                : new Region(call.evaluator(), first.sheet(), area);
    }

    private static Object union(Invocation call) {
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < call.count(); i++) {
            List<Region> part = Region.all(Scalars.sound(call.any(i)));
            if (part.isEmpty()) {
                return ErrorEval.VALUE_INVALID;
            }
            regions.addAll(part);
        }
        call.work().hold(regions.size());
        return new Region.Several(regions);
    }

    private static Object index(Invocation call) {
        Object source = Scalars.sound(
                call.evaluator().evaluate(call.argument(0), call.site().asArray()));
        List<? extends Matrix> areas =
                source instanceof Region.Several several ? several.regions() : List.of(Matrix.of(source));
        return call.lift(
                x -> {
                    int area = call.whole(x.apply(2));
                    if (area < 1 || area > areas.size()) {
                        return ErrorEval.REF_INVALID;
                    }
                    Matrix matrix = areas.get(area - 1);
                    boolean across = call.count() == 2 && matrix.rows() == 1;
                    int row = across ? 0 : call.whole(x.apply(0));
                    int column = call.whole(x.apply(across ? 0 : 1));
                    if (row < 0 || column < 0) {
                        return ErrorEval.VALUE_INVALID;
                    }
                    return row > matrix.rows() || column > matrix.columns()
                            ? ErrorEval.REF_INVALID
                            : matrix.part(
                                    Math.max(0, row - 1),
                                    Math.max(0, column - 1),
                                    row == 0 ? matrix.rows() : 1,
                                    column == 0 ? matrix.columns() : 1);
                },
                call.operand(1),
                call.operand(2),
                call.operand(3, 1.0));
    }

    /** A negative height or width reaches back from the corner. */
    private static Object offset(Invocation call) {
        Region base = call.region(0);
        return call.lift(
                x -> {
                    int height = call.whole(x.apply(2));
                    int width = call.whole(x.apply(3));
                    return base.part(
                            call.whole(x.apply(0)) + Math.min(0, height + 1),
                            call.whole(x.apply(1)) + Math.min(0, width + 1),
                            Math.abs(height),
                            Math.abs(width));
                },
                call.operand(1),
                call.operand(2),
                call.operand(3, (double) base.rows()),
                call.operand(4, (double) base.columns()));
    }

    private static Object indirect(Invocation call) {
        Site site = call.site();
        return call.lift(
                x -> {
                    if (!call.truth(x.apply(1))) {
                        throw call.unsupported();
                    }
                    Expr target = call.evaluator()
                            .book()
                            .parse(
                                    Scalars.text(call.fixed(x.apply(0))),
                                    site.place().row());
                    return target instanceof Expr.Range || target instanceof Expr.Named || target instanceof Expr.Linked
                            ? call.evaluator().evaluate(target, Site.of(site.sheet(), site.place()))
                            : ErrorEval.REF_INVALID;
                },
                call.operand(0),
                call.operand(1, true));
    }

    /** What Excel shows as {@code A1#}. */
    private static Object spilled(Invocation call) {
        Region anchor = call.region(0);
        FormulaCell cell =
                anchor.sheet().formula(anchor.area().top(), anchor.area().left());
        Grid.Area area = cell == null ? null : cell.formula().array();
        return area == null ? ErrorEval.REF_INVALID : new Region(call.evaluator(), anchor.sheet(), area);
    }

    private static Object position(Invocation call, boolean down) {
        Place own = call.site().place();
        Grid.Area area = call.has(0)
                ? call.region(0).area()
                : Objects.requireNonNullElse(
                        call.site().filled(), new Grid.Area(own.row(), own.column(), own.row(), own.column()));
        int first = down ? area.top() : area.left();
        int count = (down ? area.bottom() : area.right()) - first + 1;
        return count == 1 || !call.site().array()
                ? (Object) (first + 1.0)
                : Matrix.of(down ? count : 1, down ? 1 : count, (row, column) -> first + row + column + 1.0);
    }

    private static Object formulaText(Invocation call) {
        Region region = call.region(0);
        FormulaCell cell =
                region.sheet().formula(region.area().top(), region.area().left());
        return cell == null ? ErrorEval.NA : "=" + call.evaluator().book().text(cell);
    }
}
