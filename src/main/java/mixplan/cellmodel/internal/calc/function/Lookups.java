package mixplan.cellmodel.internal.calc.function;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Scalars;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The look-ups. POI finds the place among constants; what stands there may vary. */
final class Lookups {
    private Lookups() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        all.put("VLOOKUP", call -> inTable(call, call.matrix(1)));
        all.put("HLOOKUP", call -> inTable(call, References.transposed(call.matrix(1))));
        all.put("LOOKUP", Lookups::inVector);
        all.put("XLOOKUP", Lookups::inRanges);
        all.put(
                "XMATCH",
                call -> call.lift(
                        x -> PoiFunctions.apply(call, "XMATCH", x.apply(0), call.matrix(1), x.apply(1), x.apply(2)),
                        call.operand(0),
                        call.operand(2, 0.0),
                        call.operand(3, 1.0)));
        all.put("FILTER", Lookups::filter);
    }

    /** From 0. */
    private static int find(Invocation call, Object wanted, Matrix keys, boolean sorted) {
        return call.whole(PoiFunctions.apply(call, "MATCH", Scalars.sound(wanted), keys, sorted ? 1.0 : 0.0)) - 1;
    }

    private static Object inTable(Invocation call, Matrix table) {
        return call.lift(
                x -> {
                    int column = call.whole(x.apply(1));
                    int row = find(call, x.apply(0), table.part(0, 0, table.rows(), 1), call.truth(x.apply(2)));
                    return column < 1
                            ? ErrorEval.VALUE_INVALID
                            : column > table.columns() ? ErrorEval.REF_INVALID : table.part(row, column - 1, 1, 1);
                },
                call.operand(0),
                call.operand(2),
                call.count() > 3 ? call.operand(3) : true);
    }

    private static Object inVector(Invocation call) {
        Matrix table = upright(call.matrix(1));
        Matrix results = call.has(2) ? upright(call.matrix(2)) : table;
        return call.lift(
                x -> {
                    Object wanted = call.fixed(Scalars.sound(x.apply(0)));
                    // The last entry of the same kind that is no larger, which passes over errors as Excel's search
                    // does.
                    for (int row = Math.min(table.extent(), results.rows()) - 1; row >= 0; row--) {
                        Object key = call.fixed(table.get(row, 0));
                        if (key.getClass() == wanted.getClass() && Scalars.compare(key, wanted) <= 0) {
                            return results.part(row, results.columns() - 1, 1, 1);
                        }
                    }
                    return ErrorEval.NA;
                },
                call.operand(0));
    }

    private static Matrix upright(Matrix matrix) {
        return matrix.columns() > matrix.rows() ? References.transposed(matrix) : matrix;
    }

    private static Object inRanges(Invocation call) {
        Matrix keys = call.matrix(1);
        Matrix results = call.matrix(2);
        boolean down = keys.columns() == 1 && keys.rows() == results.rows();
        if (!down && (keys.rows() > 1 || keys.columns() != results.columns())) {
            return ErrorEval.VALUE_INVALID;
        }
        return call.lift(
                x -> {
                    Object found =
                            PoiFunctions.apply(call, "XMATCH", Scalars.sound(x.apply(0)), keys, x.apply(1), x.apply(2));
                    if (found.equals(ErrorEval.NA) && call.has(3)) {
                        return call.any(3);
                    }
                    int at = call.whole(found) - 1;
                    return down ? results.part(at, 0, 1, results.columns()) : results.part(0, at, results.rows(), 1);
                },
                call.operand(0),
                call.operand(4, 0.0),
                call.operand(5, 1.0));
    }

    private static Object filter(Invocation call) {
        Matrix given = call.matrix(1);
        boolean down = given.columns() == 1;
        Matrix tests = down ? given : References.transposed(given);
        Matrix values = down ? call.matrix(0) : References.transposed(call.matrix(0));
        if (tests.columns() > 1 || tests.rows() != values.rows()) {
            return ErrorEval.VALUE_INVALID;
        }
        int[] kept = IntStream.range(0, tests.rows())
                .filter(row -> call.truth(tests.get(row, 0)))
                .toArray();
        if (kept.length == 0) {
            return call.has(2) ? call.any(2) : ErrorEval.VALUE_INVALID;
        }
        Matrix rows = Matrix.of(kept.length, values.columns(), (row, column) -> values.get(kept[row], column));
        return down ? rows : References.transposed(rows);
    }
}
