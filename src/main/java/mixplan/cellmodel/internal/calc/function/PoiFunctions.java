package mixplan.cellmodel.internal.calc.function;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.jspecify.annotations.Nullable;

/** Every other function, as POI has it. None of them takes a variable. */
final class PoiFunctions {
    /** These give another value each time, so only the stored one is the user's. */
    private static final Set<String> VOLATILE = Set.of("RAND", "RANDBETWEEN", "NOW", "TODAY");

    /** A range with this many rows is a whole column. */
    private static final int WHOLE_COLUMN = 1 << 16;

    private PoiFunctions() {}

    static Object call(Invocation call) {
        if (VOLATILE.contains(call.name())) {
            throw call.unsupported();
        }
        FunctionMetadata known = FunctionMetadataRegistry.getFunctionByName(call.name());
        byte[] kinds = known == null ? new byte[0] : known.getParameterClassCodes();
        Object[] scalars = new Object[call.count()];
        @Nullable Object[] whole = new Object[call.count()];
        for (int i = 0; i < scalars.length; i++) {
            byte kind = kinds.length == 0 ? Ptg.CLASS_REF : kinds[Math.min(i, kinds.length - 1)];
            whole[i] = !call.has(i)
                    ? MissingArgEval.instance
                    : kind == Ptg.CLASS_VALUE ? null : kind == Ptg.CLASS_ARRAY ? call.matrix(i) : call.any(i);
            scalars[i] = whole[i] == null ? call.operand(i) : Scalars.BLANK;
        }
        return call.lift(
                x -> apply(
                        call,
                        call.name(),
                        IntStream.range(0, scalars.length)
                                .mapToObj(i -> whole[i] == null ? x.apply(i) : whole[i])
                                .toArray()),
                scalars);
    }

    static Object apply(Invocation call, String name, Object... arguments) {
        Place cell = call.site().place();
        ValueEval[] values =
                Stream.of(arguments).map(argument -> toPoi(call, argument)).toArray(ValueEval[]::new);
        FunctionMetadata known = FunctionMetadataRegistry.getFunctionByName(name);
        FreeRefFunction newer = known == null ? AnalysisToolPak.instance.findFunction(name) : null;
        try {
            if (known != null) {
                return fromPoi(
                        call,
                        FunctionEval.getBasicFunction(known.getIndex()).evaluate(values, cell.row(), cell.column()));
            }
            if (newer != null) {
                return fromPoi(
                        call,
                        newer.evaluate(
                                values,
                                new OperationEvaluationContext(null, null, 0, cell.row(), cell.column(), null)));
            }
        } catch (Unworkable | ErrorResult own) {
            throw own;
        } catch (RuntimeException beyondPoi) {
            throw call.unsupported();
        }
        throw call.unsupported();
    }

    private static ValueEval toPoi(Invocation call, Object given) {
        Object value = call.fixed(given);
        if (value instanceof Double number) {
            return new NumberEval(number);
        }
        if (value instanceof String text) {
            return new StringEval(text);
        }
        if (value instanceof Boolean truth) {
            return BoolEval.valueOf(truth);
        }
        if (value instanceof Matrix matrix) {
            return new Shown(call, matrix);
        }
        if (value instanceof ValueEval own) {
            return own;
        }
        throw call.unsupported();
    }

    private static Object fromPoi(Invocation call, ValueEval value) {
        if (value instanceof BoolEval truth) {
            return truth.getBooleanValue();
        }
        if (value instanceof NumberEval number) {
            return ErrorResult.caught(() -> Scalars.finite(number.getNumberValue()));
        }
        if (value instanceof StringEval text) {
            call.work().hold(text.getStringValue().length() / Double.BYTES);
            return text.getStringValue();
        }
        if (value instanceof AreaEval area) {
            return Matrix.of(
                    area.getHeight(),
                    area.getWidth(),
                    (row, column) -> fromPoi(call, area.getRelativeValue(row, column)));
        }
        if (value.equals(ErrorEval.FUNCTION_NOT_IMPLEMENTED)) {
            throw call.unsupported();
        }
        return value instanceof ErrorEval ? value : Scalars.BLANK;
    }

    /** An array as POI's functions see it. */
    private static final class Shown extends AreaEvalBase {
        private final Invocation call;
        private final Matrix matrix;

        Shown(Invocation call, Matrix matrix) {
            super(
                    0,
                    0,
                    matrix.rows() < WHOLE_COLUMN ? matrix.rows() - 1 : Math.min(matrix.rows() - 1, matrix.extent()),
                    matrix.columns() - 1);
            this.call = call;
            this.matrix = matrix;
        }

        @Override
        public ValueEval getRelativeValue(int row, int column) {
            return toPoi(call, matrix.get(row, column));
        }

        @Override
        public ValueEval getRelativeValue(int sheet, int row, int column) {
            return getRelativeValue(row, column);
        }

        @Override
        public AreaEval offset(int top, int bottom, int left, int right) {
            return new Shown(call, matrix.part(top, left, bottom - top + 1, right - left + 1));
        }

        @Override
        public TwoDEval getRow(int row) {
            return offset(row, row, 0, getWidth() - 1);
        }

        @Override
        public TwoDEval getColumn(int column) {
            return offset(0, getHeight() - 1, column, column);
        }
    }
}
