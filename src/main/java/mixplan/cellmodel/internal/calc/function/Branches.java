package mixplan.cellmodel.internal.calc.function;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.value.Choice;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Scalars;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** The functions that choose among their arguments, and those that ask what kind a value is. */
final class Branches {
    private Branches() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        all.put("IF", call -> choose(call, x -> ifTrue(call, x.apply(0), () -> 1, () -> 2), false));
        all.put(
                "CHOOSE",
                call -> choose(
                        call,
                        x -> call.choices()
                                .map(x.apply(0), index -> call.whole(index) < 1 ? call.count() : call.whole(index)),
                        ErrorEval.VALUE_INVALID));
        all.put("NOT", call -> call.liftAll(x -> ifTrue(call, x.apply(0), () -> false, () -> true)));
        all.put("TRUE", call -> true);
        all.put("FALSE", call -> false);
        all.put("NA", call -> ErrorEval.NA);
        all.put("IFS", call -> choose(call, x -> firstTrue(call, x, 0), ErrorEval.NA));
        all.put(
                "SWITCH",
                call -> choose(
                        call,
                        x -> call.choices().map(x.apply(0), wanted -> firstEqual(call, wanted, x, 1)),
                        ErrorEval.NA));
        all.put("IFERROR", call -> unless(call, ErrorEval.class::isInstance));
        all.put("IFNA", call -> unless(call, ErrorEval.NA::equals));
        all.put("LET", Branches::let);
        Map<String, Predicate<Object>> kinds = Map.of(
                "ISNUMBER",
                Scalars::isNumeric,
                "ISBLANK",
                Scalars::isBlank,
                "ISTEXT",
                String.class::isInstance,
                "ISLOGICAL",
                Boolean.class::isInstance,
                "ISNONTEXT",
                value -> !(value instanceof String),
                "ISERROR",
                ErrorEval.class::isInstance,
                "ISERR",
                value -> value instanceof ErrorEval && !value.equals(ErrorEval.NA),
                "ISNA",
                ErrorEval.NA::equals);
        kinds.forEach((name, kind) -> all.put(name, call -> call.liftAll(x -> kind.test(x.apply(0)))));
    }

    private static Object ifTrue(Invocation call, Object test, Supplier<Object> then, Supplier<Object> otherwise) {
        return call.choices()
                .map(call.condition(test), holds -> (Boolean) Scalars.sound(holds) ? then.get() : otherwise.get());
    }

    /**
     * Works out only the argument that is chosen, unless an array or a variable does the choosing.
     *
     * @param choice gives the argument's number as an Integer, or a choice among such
     * @param otherwise the value where the choice falls past the last argument
     */
    private static Object choose(Invocation call, Function<IntFunction<Object>, Object> choice, Object otherwise) {
        boolean[] arrays = {false};
        Object chosen = choice.apply(i -> {
            Object value = call.operand(i);
            arrays[0] |= value instanceof Matrix;
            return value instanceof Matrix ? (Object) 1.0 : value;
        });
        if (!arrays[0] && chosen instanceof Integer index) {
            return index < call.count() ? call.any(index) : otherwise;
        }
        Object[] operands = arrays[0]
                ? new Invocation(call.evaluator(), call.applied(), call.site().asArray()).operands()
                : IntStream.range(0, call.count())
                        .mapToObj(i -> branch(call, i))
                        .toArray();
        return Matrix.lift(
                call.work(),
                x -> call.choices().map(choice.apply(x), pick -> {
                    int index = (Integer) Scalars.sound(pick);
                    Object value = index < call.count() ? x.apply(index) : otherwise;
                    // An array has no blanks, so that MIN(IF(...)) sees a 0 for each.
                    return arrays[0] && Scalars.isBlank(value) ? 0.0 : value;
                }),
                operands);
    }

    /** Outside an array formula, only the function that takes a range tells whether it is meant whole. */
    private static Object branch(Invocation call, int i) {
        Object value = call.any(i);
        if (value instanceof Region.Several
                || (value instanceof Region region
                        && !region.isSingle()
                        && !call.site().array())) {
            throw call.refusal("cells.choice");
        }
        return value instanceof Matrix matrix && matrix.isSingle() ? matrix.get(0, 0) : value;
    }

    private static Object firstTrue(Invocation call, IntFunction<Object> arguments, int from) {
        return from >= call.count()
                ? from
                : ifTrue(call, arguments.apply(from), () -> from + 1, () -> firstTrue(call, arguments, from + 2));
    }

    private static Object firstEqual(Invocation call, Object wanted, IntFunction<Object> arguments, int from) {
        if (from + 1 >= call.count()) {
            return from;
        }
        return ifTrue(
                call,
                call.choices().map(arguments.apply(from), value -> Operators.holds(call, wanted, "=", value)),
                () -> from + 1,
                () -> firstEqual(call, wanted, arguments, from + 2));
    }

    private static Object unless(Invocation call, Predicate<Object> failed) {
        Object value = call.operand(0);
        if (value instanceof Matrix || value instanceof Choice) {
            return Matrix.lift(
                    call.work(),
                    x -> call.choices().map(x.apply(0), each -> failed.test(each) ? x.apply(1) : each),
                    value,
                    call.operand(1, 0.0));
        }
        return failed.test(value) ? call.operand(1, 0.0) : value;
    }

    private static Object let(Invocation call) {
        Site site = call.site().asArray();
        for (int i = 0; i + 1 < call.count(); i += 2) {
            if (!(call.argument(i) instanceof Expr.Named named)) {
                throw call.unsupported();
            }
            site = site.with(named.name(), call.evaluator().evaluate(call.argument(i + 1), site));
        }
        return call.evaluator().evaluate(call.argument(Math.max(0, call.count() - 1)), site);
    }
}
