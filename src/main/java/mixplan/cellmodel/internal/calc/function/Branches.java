package mixplan.cellmodel.internal.calc.function;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.Expr;
import mixplan.cellmodel.internal.calc.Site;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Quotient;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Symbolic;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The functions that choose among their arguments, and those that ask what kind a value is. */
final class Branches {
    private Branches() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        all.put("IF", Branches::ifThen);
        all.put(
                "CHOOSE",
                call -> choose(
                        call,
                        x -> call.whole(x.apply(0)) < 1 ? call.count() : call.whole(x.apply(0)),
                        ErrorEval.VALUE_INVALID));
        all.put("IFS", call -> choose(call, x -> firstTrue(call, x), ErrorEval.NA));
        all.put("SWITCH", call -> choose(call, x -> firstEqual(call, x), ErrorEval.NA));
        all.put("IFERROR", call -> unless(call, ErrorEval.class::isInstance));
        all.put("IFNA", call -> unless(call, ErrorEval.NA::equals));
        all.put("LET", Branches::let);
        Map<String, Predicate<Object>> kinds = Map.of(
                "ISNUMBER", Scalars::isNumeric,
                "ISBLANK", Scalars::isBlank,
                "ISTEXT", String.class::isInstance,
                "ISNONTEXT", value -> !(value instanceof String),
                "ISERROR", ErrorEval.class::isInstance,
                "ISERR", value -> value instanceof ErrorEval && !value.equals(ErrorEval.NA),
                "ISNA", ErrorEval.NA::equals);
        kinds.forEach((name, kind) -> all.put(name, call -> call.liftAll(x -> kind.test(x.apply(0)))));
    }

    private static Object ifThen(Invocation call) {
        try {
            return choose(call, x -> call.truth(x.apply(0)) ? 1 : 2, false);
        } catch (Unworkable refusal) {
            boolean own = refusal.note()
                    .equals(call.site()
                            .place()
                            .note(
                                    "cells.comparison",
                                    refusal.note().text().arguments().toArray()));
            return (own ? bent(call) : Optional.empty()).orElseThrow(() -> refusal);
        }
    }

    /**
     * An IF that tests a variable is still exact in two cases: where its branches meet at the point of the test, as in
     * {@code IF(a>b, a-b, 0)}, and where it only keeps a ratio from dividing by 0.
     */
    private static Optional<Object> bent(Invocation call) {
        if (!(call.argument(0) instanceof Expr.Applied test) || !test.function().matches("[<>=]+")) {
            return Optional.empty();
        }
        Invocation sides = new Invocation(call.calculator(), test, call.site());
        List<Object> values = Stream.of(sides.operand(0), sides.operand(1), call.operand(1), call.operand(2))
                .map(value -> Scalars.isBlank(value) ? (Object) 0.0 : value)
                .toList();
        if (!Scalars.isNumeric(values.get(0)) || !Scalars.isNumeric(values.get(1))) {
            return Optional.empty();
        }
        Algebra algebra = call.algebra();
        String sign = test.function();
        Object difference = algebra.plus(values.get(0), -1, values.get(1));
        Object ifAbove = values.get(Scalars.holds(sign, 1) ? 2 : 3);
        Object ifBelow = values.get(Scalars.holds(sign, -1) ? 2 : 3);
        if (ifAbove instanceof Quotient ratio
                && Scalars.holds(sign, 1) != Scalars.holds(sign, 0)
                && algebra.multiple(ratio.denominator(), difference) > 0) {
            return Optional.of(ratio);
        }
        if (Scalars.holds(sign, 1) == Scalars.holds(sign, -1)
                || !Stream.of(ifAbove, ifBelow)
                        .allMatch(value -> value instanceof Double || value instanceof Symbolic)) {
            return Optional.empty();
        }
        double slope = algebra.multiple(algebra.plus(ifAbove, -1, ifBelow), difference);
        return Double.isNaN(slope)
                ? Optional.empty()
                : Optional.of(algebra.plus(ifBelow, slope, algebra.extreme(1, List.of(0.0, difference))));
    }

    /**
     * Works out only the argument that is chosen, unless an array does the choosing.
     *
     * @param otherwise the value where the choice falls past the last argument
     */
    private static Object choose(Invocation call, ToIntFunction<IntFunction<Object>> choice, Object otherwise) {
        boolean[] arrays = {false};
        int chosen = choice.applyAsInt(i -> {
            Object value = call.operand(i);
            arrays[0] |= value instanceof Matrix;
            return value instanceof Matrix ? (Object) 1.0 : value;
        });
        if (!arrays[0]) {
            return chosen < call.count() ? call.any(chosen) : otherwise;
        }
        Invocation whole =
                new Invocation(call.calculator(), call.applied(), call.site().asArray());
        return whole.liftAll(x -> {
            int index = choice.applyAsInt(x);
            return index < call.count() ? x.apply(index) : otherwise;
        });
    }

    private static int firstTrue(Invocation call, IntFunction<Object> arguments) {
        int i = 0;
        while (i < call.count() && !call.truth(arguments.apply(i))) {
            i += 2;
        }
        return i + 1;
    }

    private static int firstEqual(Invocation call, IntFunction<Object> arguments) {
        Object wanted = arguments.apply(0);
        int i = 1;
        while (i + 1 < call.count() && Operators.compare(call, wanted, arguments.apply(i)) != 0) {
            i += 2;
        }
        return i + 1 < call.count() ? i + 1 : i;
    }

    private static Object unless(Invocation call, Predicate<Object> failed) {
        Object value = call.operand(0);
        if (value instanceof Matrix) {
            return call.lift(x -> x.apply(failed.test(x.apply(0)) ? 1 : 0), value, call.operand(1));
        }
        return failed.test(value) ? call.operand(1) : value;
    }

    private static Object let(Invocation call) {
        Site site = call.site().asArray();
        for (int i = 0; i + 1 < call.count(); i += 2) {
            if (!(call.argument(i) instanceof Expr.Named named)) {
                throw call.unsupported();
            }
            site = site.with(named.name(), call.calculator().evaluate(call.argument(i + 1), site));
        }
        return call.calculator().evaluate(call.argument(Math.max(0, call.count() - 1)), site);
    }
}
