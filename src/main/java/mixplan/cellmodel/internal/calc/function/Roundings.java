package mixplan.cellmodel.internal.calc.function;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.spreadsheet.internal.grid.Cells;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The functions that round. Each comes down to rounding up, which is exact for a term as well as for a number. */
final class Roundings {
    /** A term cannot be rounded more finely than a solver works. */
    private static final int MOST_DECIMALS = 6;

    private final Invocation call;
    private final Algebra algebra;

    /** A function of a value and two constants. */
    private interface Rounding {
        Object apply(Roundings with, Object value, double second, double third);
    }

    private Roundings(Invocation call) {
        this.call = call;
        algebra = call.algebra();
    }

    static void register(Map<String, Function<Invocation, Object>> all) {
        put(all, "INT", 0, (with, value, second, third) -> with.down(value));
        put(all, "EVEN", 0, (with, value, second, third) -> with.inSteps(value, 2, with.mirrored(with::up)));
        put(all, "ROUND", 0, (with, value, digits, third) -> with.toDigits(value, digits, with::nearest));
        put(all, "ROUNDUP", 0, (with, value, digits, third) -> with.toDigits(value, digits, with::up));
        for (String name : List.of("ROUNDDOWN", "TRUNC")) {
            put(all, name, 0, (with, value, digits, third) -> with.toDigits(value, digits, with::down));
        }
        put(all, "CEILING", 0, (with, value, step, third) -> with.signed(value, step, with::up));
        put(
                all,
                "FLOOR",
                0,
                (with, value, step, third) -> step == 0 && with.call.number(value) != 0
                        ? ErrorEval.DIV_ZERO
                        : with.signed(value, step, with::down));
        for (String name : List.of("CEILING.MATH", "CEILING.PRECISE", "ISO.CEILING")) {
            put(
                    all,
                    name,
                    1,
                    (with, value, step, mode) ->
                            with.inSteps(value, Math.abs(step), mode == 0 ? with::up : with.mirrored(with::up)));
        }
        for (String name : List.of("FLOOR.MATH", "FLOOR.PRECISE")) {
            put(
                    all,
                    name,
                    1,
                    (with, value, step, mode) ->
                            with.inSteps(value, Math.abs(step), mode == 0 ? with::down : with.mirrored(with::down)));
        }
        put(all, "MROUND", 0, (with, value, step, third) -> with.toMultiple(value, step));
        put(
                all,
                "QUOTIENT",
                0,
                (with, value, divisor, third) -> with.mirrored(with::down).apply(with.divided(value, divisor)));
        put(
                all,
                "MOD",
                0,
                (with, value, divisor, third) ->
                        with.algebra.plus(value, -divisor, with.down(with.divided(value, divisor))));
    }

    /** @param second the default of the second argument */
    private static void put(
            Map<String, Function<Invocation, Object>> all, String name, double second, Rounding rounding) {
        all.put(
                name,
                call -> call.lift(
                        x -> rounding.apply(
                                new Roundings(call),
                                call.linear(call.numeric(x.apply(0))),
                                call.number(x.apply(1)),
                                call.number(x.apply(2))),
                        call.operand(0),
                        call.operand(1, second),
                        call.operand(2)));
    }

    private Object up(Object value) {
        return algebra.roundedUp(value);
    }

    private Object down(Object value) {
        return negated(up(negated(value)));
    }

    /** For a value that is not negative. */
    private Object nearest(Object value) {
        return down(algebra.plus(
                value instanceof Double number ? (Object) Cells.exact(number).doubleValue() : value, 1, 0.5));
    }

    private Object negated(Object value) {
        return algebra.times(-1.0, value);
    }

    /** Rounds the size of a value, and keeps its sign. */
    private UnaryOperator<Object> mirrored(UnaryOperator<Object> rounding) {
        return value -> algebra.plus(
                rounding.apply(algebra.positivePart(value)), -1, rounding.apply(algebra.positivePart(negated(value))));
    }

    private Object toDigits(Object value, double digits, UnaryOperator<Object> rounding) {
        int places = (int) digits;
        double power = Math.pow(10, Math.abs(places));
        Object rounded = places > MOST_DECIMALS ? call.fixed(value) : value;
        return places < 0
                ? inSteps(rounded, power, mirrored(rounding))
                : algebra.over(mirrored(rounding).apply(algebra.times(power, rounded)), power);
    }

    private Object inSteps(Object value, double step, UnaryOperator<Object> rounding) {
        return step == 0 ? 0.0 : algebra.times(step, rounding.apply(algebra.over(value, step)));
    }

    /** A negative step takes no positive value. */
    private Object signed(Object value, double step, UnaryOperator<Object> rounding) {
        return step < 0 && call.number(value) > 0 ? ErrorEval.NUM_ERROR : inSteps(value, step, rounding);
    }

    /** The two must have one sign. Microsoft calls a midpoint between decimal multiples undefined. */
    private Object toMultiple(Object value, double step) {
        if (step == 0) {
            return 0.0;
        }
        Object count = algebra.over(value, step);
        if (algebra.nature(count).lowest() < 0 && call.number(count) < 0) {
            return ErrorEval.NUM_ERROR;
        }
        if (step != Math.rint(step) && Cells.exact(call.number(count)).doubleValue() % 1 == 0.5) {
            throw call.unsupported();
        }
        return algebra.times(step, nearest(count));
    }

    /** Programs differ on a quotient that only rounding keeps from being whole, as in MOD(0.3, 0.1). */
    private Object divided(Object value, double divisor) {
        Object quotient = algebra.over(value, divisor);
        if (value instanceof Double number
                && number % divisor != 0
                && Cells.exact((Double) quotient).doubleValue() % 1 == 0) {
            throw call.unsupported();
        }
        return quotient;
    }
}
