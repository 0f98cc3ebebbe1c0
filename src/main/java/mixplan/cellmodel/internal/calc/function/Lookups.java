package mixplan.cellmodel.internal.calc.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Symbolic;
import org.apache.poi.ss.formula.eval.ErrorEval;

/**
 * The look-ups. The keys are constants; what stands beside them may vary, and so may a number that is sought among
 * sorted keys.
 */
final class Lookups {
    private Lookups() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        all.put("VLOOKUP", call -> inTable(call, call.matrix(1)));
        all.put("HLOOKUP", call -> inTable(call, References.transposed(call.matrix(1))));
        all.put("LOOKUP", Lookups::inVector);
        all.put("XLOOKUP", Lookups::inRanges);
        all.put("MATCH", Lookups::match);
        all.put(
                "XMATCH",
                call -> call.lift(
                        x -> position(search(call, x, new Keys(call, vector(call, ErrorEval.VALUE_INVALID)))),
                        call.operand(0),
                        call.operand(2, 0.0),
                        call.operand(3, 1.0)));
        List.of("RANK", "RANK.EQ").forEach(name -> all.put(name, Lookups::rank));
        all.put("FILTER", Lookups::filter);
    }

    private static int found(int row) {
        if (row < 0) {
            throw new ErrorResult(ErrorEval.NA);
        }
        return row;
    }

    private static Object position(int row) {
        return found(row) + 1.0;
    }

    /** The second argument as a column. */
    private static Matrix vector(Invocation call, ErrorEval otherwise) {
        Matrix keys = upright(call.matrix(1));
        if (keys.columns() > 1) {
            throw new ErrorResult(otherwise);
        }
        return keys;
    }

    private static Object match(Invocation call) {
        Keys keys = new Keys(call, vector(call, ErrorEval.NA));
        return call.lift(
                x -> {
                    int sign = (int) Math.signum(call.number(x.apply(1)));
                    return position(sign == 0 ? keys.exact(x.apply(0), true, false) : keys.sorted(x.apply(0), sign));
                },
                call.operand(0),
                call.trailing(2, 1.0));
    }

    private static Object rank(Invocation call) {
        List<Object> values = new ArrayList<>();
        Aggregates.collect(call, call.region(1), values);
        double[] numbers = Aggregates.fixedNumbers(call, values);
        return call.lift(
                x -> {
                    double own = call.number(x.apply(0));
                    boolean rising = call.truth(x.apply(1));
                    return DoubleStream.of(numbers).noneMatch(number -> number == own)
                            ? ErrorEval.NA
                            : 1.0
                                    + DoubleStream.of(numbers)
                                            .filter(number -> rising ? number < own : number > own)
                                            .count();
                },
                call.operand(0),
                call.operand(2));
    }

    /** What stands in the last row whose key is not above the value. For a term, that is a staircase of tests. */
    private static Object stepped(Keys keys, Object wanted, IntFunction<Object> beside) {
        Invocation call = keys.call();
        if (!(call.algebra().reduced(wanted) instanceof Symbolic)) {
            return beside.apply(found(keys.sorted(wanted, 1)));
        }
        int[] rows = keys.ofKind(0.0);
        if (!keys.areSorted(rows, 0.0, 1)) {
            throw keys.unsorted();
        }
        Object value = ErrorEval.NA;
        for (int row : rows) {
            Object reached = Matrix.of(beside.apply(row)).get(0, 0);
            Object below = value;
            value = call.choices()
                    .map(
                            Operators.holds(call, wanted, ">=", keys.column().get(row, 0)),
                            holds -> holds.equals(true) ? reached : below);
        }
        return value;
    }

    private static Object inTable(Invocation call, Matrix table) {
        Keys keys = new Keys(call, table.part(0, 0, table.rows(), 1));
        return call.lift(
                x -> {
                    int column = call.whole(x.apply(1));
                    IntFunction<Object> beside = row -> column < 1
                            ? ErrorEval.VALUE_INVALID
                            : column > table.columns() ? ErrorEval.REF_INVALID : table.part(row, column - 1, 1, 1);
                    return call.truth(x.apply(2))
                            ? stepped(keys, x.apply(0), beside)
                            : beside.apply(found(keys.exact(x.apply(0), true, false)));
                },
                call.operand(0),
                call.operand(2),
                call.trailing(3, true));
    }

    private static Object inVector(Invocation call) {
        Matrix table = upright(call.matrix(1));
        Matrix results = call.has(2) ? upright(call.matrix(2)) : table;
        Keys keys = new Keys(call, table.part(0, 0, table.rows(), 1));
        return call.lift(
                x -> stepped(keys, x.apply(0), row -> {
                    if (row >= results.rows() || (call.has(2) && results.columns() > 1)) {
                        throw call.unsupported();
                    }
                    return results.part(row, results.columns() - 1, 1, 1);
                }),
                call.operand(0));
    }

    /** By XMATCH's value, match mode and search mode. */
    private static int search(Invocation call, IntFunction<Object> arguments, Keys keys) {
        Object wanted = call.fixed(Scalars.sound(arguments.apply(0)));
        int mode = call.whole(arguments.apply(1));
        int way = call.whole(arguments.apply(2));
        if (mode < -1 || mode > 2 || way == 0 || Math.abs(way) > (mode == 2 ? 1 : 2)) {
            throw call.unsupported();
        }
        IntUnaryOperator from =
                end -> mode % 2 == 0 ? keys.exact(wanted, mode == 2, end < 0) : keys.nearest(wanted, mode, end < 0);
        // A binary search may end at any of several equal keys.
        if (Math.abs(way) == 2
                && !(keys.areSorted(keys.ofKind(wanted), wanted, way / 2)
                        && from.applyAsInt(1) == from.applyAsInt(-1))) {
            throw keys.unsorted();
        }
        return from.applyAsInt(way);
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
                    int row = search(call, x, new Keys(call, down ? keys : References.transposed(keys)));
                    if (row < 0 && call.has(3)) {
                        return call.any(3);
                    }
                    int at = found(row);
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
