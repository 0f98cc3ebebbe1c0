package mixplan.cellmodel.internal.calc.function;

import java.util.function.Function;
import java.util.function.IntFunction;
import mixplan.cellmodel.internal.calc.cell.Evaluator;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Matrix;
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

    Object lift(Function<IntFunction<Object>, Object> function, Object... operands) {
        return Matrix.lift(work(), function, operands);
    }

    /** Applies a function of scalars to all the arguments. */
    Object liftAll(Function<IntFunction<Object>, Object> function) {
        Object[] operands = new Object[count()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = operand(i);
        }
        return lift(function, operands);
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

    double number(Object value) {
        return (Double) Scalars.numeric(fixed(value));
    }

    int whole(Object value) {
        return (int) number(value);
    }

    boolean truth(Object value) {
        if (value instanceof String text && (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE"))) {
            return text.equalsIgnoreCase("TRUE");
        }
        return number(value) != 0;
    }

    Unworkable unsupported() {
        return site.place().refusal("cells.unknownFunction", Names.brief(name()));
    }
}
