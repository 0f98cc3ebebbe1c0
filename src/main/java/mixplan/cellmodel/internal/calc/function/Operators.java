package mixplan.cellmodel.internal.calc.function;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Scalars;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** Arithmetic, comparisons and joined text, and the functions of single values that are linear in them. */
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
        all.put("VALUE", call -> unary(call, a -> a));
        all.put(
                "N",
                call -> call.liftAll(x -> x.apply(0) instanceof String ? (Object) 0.0 : Scalars.numeric(x.apply(0))));
        all.put("&", call -> call.liftAll(x -> join(call, x.apply(0), x.apply(1))));
        for (String sign : List.of("=", "<>", "<", "<=", ">", ">=")) {
            all.put(sign, call -> call.liftAll(x -> Scalars.holds(sign, compare(call, x.apply(0), x.apply(1)))));
        }
        List.of("PV", "FV", "PMT").forEach(name -> all.put(name, Operators::annuity));
    }

    private static Object unary(Invocation call, UnaryOperator<Object> operator) {
        return call.liftAll(x -> operator.apply(Scalars.numeric(x.apply(0))));
    }

    private static Object binary(Invocation call, BinaryOperator<Object> operator) {
        return call.liftAll(x -> operator.apply(Scalars.numeric(x.apply(0)), Scalars.numeric(x.apply(1))));
    }

    private static Object join(Invocation call, Object left, Object right) {
        String text = Scalars.text(call.fixed(left)) + Scalars.text(call.fixed(right));
        call.work().hold(text.length() / Double.BYTES);
        return text.length() > Short.MAX_VALUE ? ErrorEval.VALUE_INVALID : text;
    }

    /** A number comes before any text, whatever its value. */
    static int compare(Invocation call, Object left, Object right) {
        return left instanceof String || right instanceof String
                ? Scalars.compare(left, right)
                : Scalars.compare(call.fixed(left), call.fixed(right));
    }

    /** Each of these is linear in its two amounts of money. */
    private static Object annuity(Invocation call) {
        return call.lift(
                x -> {
                    Algebra.Total total = call.algebra().total();
                    for (double first : new double[] {1, 0}) {
                        Object unit = PoiFunctions.apply(
                                call, call.name(), x.apply(0), x.apply(1), first, 1 - first, x.apply(4));
                        total.add(call.number(unit), Scalars.numeric(x.apply(first == 1 ? 2 : 3)));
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
