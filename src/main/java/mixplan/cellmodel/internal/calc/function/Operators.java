package mixplan.cellmodel.internal.calc.function;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Scalars;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** Arithmetic and comparisons, and the functions of single values that are linear in them. */
final class Operators {
    private Operators() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        all.put("+", call -> binary(call, (a, b) -> call.algebra().plus(a, 1, b)));
        all.put(
                "-",
                call -> call.count() == 1
                        ? unary(call, a -> call.algebra().times(-1.0, a))
                        : binary(call, (a, b) -> call.algebra().plus(a, -1, b)));
        all.put("*", call -> binary(call, call.algebra()::times));
        all.put("/", call -> binary(call, call.algebra()::over));
        all.put("^", call -> binary(call, call.algebra()::power));
        all.put("POWER", call -> binary(call, call.algebra()::power));
        all.put("%", call -> unary(call, a -> call.algebra().over(a, 100.0)));
        all.put("ABS", call -> unary(call, call.algebra()::absolute));
        all.put(
                "VALUE",
                call -> call.liftAll(
                        x -> x.apply(0) instanceof Boolean ? ErrorEval.VALUE_INVALID : call.numeric(x.apply(0))));
        all.put("SIGN", call -> unary(call, a -> call.choices().bySign(call.linear(a), 1.0, 0.0, -1.0)));
        all.put("N", call -> call.liftAll(x -> x.apply(0) instanceof String ? (Object) 0.0 : call.numeric(x.apply(0))));

        for (String sign : List.of("=", "<>", "<", "<=", ">", ">=")) {
            all.put(sign, call -> call.liftAll(x -> holds(call, x.apply(0), sign, x.apply(1))));
        }
        List.of("PV", "FV", "PMT").forEach(name -> all.put(name, Operators::annuity));
    }

    private static Object unary(Invocation call, UnaryOperator<Object> operator) {
        return call.liftAll(x -> operator.apply(call.numeric(x.apply(0))));
    }

    private static Object binary(Invocation call, BinaryOperator<Object> operator) {
        return call.liftAll(x -> operator.apply(call.numeric(x.apply(0)), call.numeric(x.apply(1))));
    }

    /** A truth value, or where a term is compared with a number a choice among such. Neither side may be a choice. */
    static Object holds(Invocation call, Object left, String sign, Object right) {
        if ((Scalars.varies(left) || Scalars.varies(right))
                && Stream.of(left, right)
                        .map(Scalars::sound)
                        .allMatch(side -> Scalars.isNumeric(side) || Scalars.isBlank(side))) {
            return call.choices()
                    .bySign(
                            call.algebra()
                                    .plus(call.linear(Scalars.numeric(left)), -1, call.linear(Scalars.numeric(right))),
                            Scalars.holds(sign, 1),
                            Scalars.holds(sign, 0),
                            Scalars.holds(sign, -1));
        }
        boolean unordered = Scalars.holds(sign, 1) == Scalars.holds(sign, -1);
        return Scalars.holds(
                sign,
                unordered ? Scalars.compare(left, right, String.CASE_INSENSITIVE_ORDER) : call.compare(left, right));
    }

    /** Each of these is linear in its two amounts of money. */
    private static Object annuity(Invocation call) {
        return call.lift(
                x -> {
                    Algebra.Total total = call.algebra().total();
                    for (double first : new double[] {1, 0}) {
                        Object unit = PoiFunctions.apply(
                                call,
                                call.number(x.apply(0)),
                                call.number(x.apply(1)),
                                first,
                                1 - first,
                                call.number(x.apply(4)));
                        total.add(call.number(unit), call.numeric(x.apply(first == 1 ? 2 : 3)));
                    }
                    return total.value();
                },
                call.operand(0),
                call.operand(1),
                call.operand(2),
                call.operand(3),
                call.operand(4, 0.0));
    }
}
