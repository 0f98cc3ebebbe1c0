package mixplan.cellmodel.internal.calc.function;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import mixplan.cellmodel.internal.calc.cell.Evaluator;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.text.DateSystem;
import mixplan.cellmodel.internal.calc.text.Spelt;
import mixplan.cellmodel.internal.calc.text.TextOrder;
import mixplan.cellmodel.internal.calc.text.Wildcards;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Choice;
import mixplan.cellmodel.internal.calc.value.Choices;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Quotient;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.formula.Names;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** One call of a function or an operator. Its arguments are worked out only when it asks for them. */
public record Invocation(Evaluator evaluator, Expr.Applied applied, Site site) {
    String name() {
        return applied.function();
    }

    int count() {
        return applied.arguments().size();
    }

    Algebra algebra() {
        return evaluator.algebra();
    }

    Choices choices() {
        return algebra().choices();
    }

    DateSystem dates() {
        return evaluator.book().dates();
    }

    Workload work() {
        return evaluator.work();
    }

    /** Whether the argument was given. */
    boolean has(int i) {
        return i < count() && !(argument(i) instanceof Expr.Omitted);
    }

    Expr argument(int i) {
        return i < count() ? applied.arguments().get(i) : new Expr.Omitted();
    }

    /** The argument as it is, which keeps a reference. */
    Object any(int i) {
        return evaluator.evaluate(argument(i), site);
    }

    /** An argument where one value is expected. */
    Object operand(int i) {
        return evaluator.operand(argument(i), site);
    }

    Object operand(int i, Object otherwise) {
        return has(i) ? operand(i) : otherwise;
    }

    /** An argument that is worked out as an array in any formula. */
    Matrix matrix(int i) {
        Object value = Scalars.sound(evaluator.evaluate(argument(i), site.asArray()));
        if (value instanceof Region.Several) {
            throw new ErrorResult(ErrorEval.VALUE_INVALID);
        }
        return Matrix.of(value);
    }

    Region region(int i) {
        if (Scalars.sound(any(i)) instanceof Region region) {
            return region;
        }
        throw unsupported();
    }

    /** Applies a function of scalars: entry by entry to arrays, and to each value that a choice may come to. */
    Object lift(Function<IntFunction<Object>, Object> function, Object... operands) {
        return Matrix.lift(
                work(),
                x -> {
                    Object[] values = new Object[operands.length];
                    Arrays.setAll(values, x);
                    return forked(function, values);
                },
                operands);
    }

    private Object forked(Function<IntFunction<Object>, Object> function, Object[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Choice) {
                int chosen = i;
                return choices().map(values[i], value -> {
                    Object[] known = values.clone();
                    known[chosen] = value;
                    return forked(function, known);
                });
            }
        }
        return function.apply(i -> values[i]);
    }

    /** Applies a function of scalars to all the arguments. */
    Object liftAll(Function<IntFunction<Object>, Object> function) {
        return lift(function, operands());
    }

    Object[] operands() {
        Object[] operands = new Object[count()];
        Arrays.setAll(operands, this::operand);
        return operands;
    }

    /**
     * An argument that has a default only where the formula stops short of it. After a comma, an empty one is blank.
     */
    Object trailing(int i, Object otherwise) {
        return i < count() ? operand(i) : otherwise;
    }

    /** A scalar that this function cannot take from a variable. */
    Object fixed(Object value) {
        if (!Scalars.varies(value)) {
            return value;
        }
        if (algebra().reduced(value) instanceof Double number) {
            return number;
        }
        throw Character.isLetter(name().charAt(0))
                ? site.place().refusal("cells.function", name())
                : site.place().refusal(name().equals("&") ? "cells.joined" : "cells.comparison", name());
    }

    /** The value as arithmetic takes it: a Double, or what varies. */
    Object numeric(Object value) {
        if (!(value instanceof String text)) {
            return Scalars.numeric(value);
        }
        Double number = Spelt.value(text, dates());
        if (number == null && Spelt.isDoubtful(text)) {
            throw doubtful(text);
        }
        return number == null ? Scalars.numeric(text) : number;
    }

    double number(Object value) {
        return (Double) numeric(fixed(value));
    }

    String text(Object value) {
        Object known = fixed(value);
        if ((known instanceof Boolean || (known instanceof Double number && number != Math.rint(number)))
                && evaluator.book().spellsRegionally(known)) {
            throw refusal("cells.regionalText", Scalars.text(known));
        }
        return Scalars.text(known);
    }

    /** Orders two values that do not vary. */
    int compare(Object left, Object right) {
        return Scalars.compare(
                left,
                right,
                (a, b) -> TextOrder.compare(a, b)
                        .orElseThrow(() -> refusal("cells.textOrder", Names.brief(a), Names.brief(b))));
    }

    /** A text with wildcards, which must mean the same to every function. */
    String wildcards(String text) {
        if (Wildcards.hasStrayTilde(text)) {
            throw refusal("cells.tilde", Names.brief(text));
        }
        return text;
    }

    int whole(Object value) {
        return (int) number(value);
    }

    boolean truth(Object value) {
        return (Boolean) condition(fixed(value));
    }

    /** The value as IF takes it: a truth value, or a choice among such. */
    Object condition(Object value) {
        return choices().map(value, each -> {
            if (each instanceof String text && (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE"))) {
                return text.equalsIgnoreCase("TRUE");
            }
            return choices().bySign(linear(Scalars.numeric(each)), true, false, true);
        });
    }

    /** A numeric value that may vary, but not as a ratio. */
    Object linear(Object value) {
        return value instanceof Quotient ? fixed(value) : value;
    }

    Unworkable refusal(String key, Object... arguments) {
        return site.place().refusal(key, arguments);
    }

    Unworkable doubtful(String text) {
        return refusal("cells.doubtful", Names.brief(text));
    }

    Unworkable unsupported() {
        return site.place().refusal("cells.unknownFunction", Names.brief(name()));
    }
}
