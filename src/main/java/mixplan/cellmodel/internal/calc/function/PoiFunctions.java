package mixplan.cellmodel.internal.calc.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.text.DateSystem;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.spreadsheet.internal.grid.PoiLog;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;

/**
 * The functions of numbers that POI works out as spreadsheets do. It gets nothing but numbers, since it reads texts,
 * blanks and dates in ways of its own. None of them takes a variable.
 */
final class PoiFunctions {
    /**
     * The names by their arguments: n a number, w a whole one, p a positive whole one, d a date, r a range's numbers, a
     * an array of nothing but numbers, and l all the arguments as one list. Those after a bar may be left out, and 0 is
     * a number that may be left empty.
     */
    private static final Map<String, String> SIGNATURES = Map.ofEntries(
            Map.entry("", "PI"),
            Map.entry(
                    "n",
                    "SQRT EXP LN LOG10 SIN COS TAN ASIN ACOS ATAN SINH COSH TANH DEGREES RADIANS FACT ODD"
                            + " NORMSDIST NORMSINV NORM.S.INV"),
            Map.entry("w", "ISEVEN ISODD"),
            Map.entry("n|p", "LOG"),
            Map.entry("pp|pp", "GCD LCM"),
            Map.entry("nn", "ATAN2 COMBIN"),
            Map.entry("nnn", "NORMINV NORM.INV STANDARDIZE"),
            Map.entry("nnnn", "NORMDIST NORM.DIST"),
            Map.entry("pp|p", "ADDRESS"),
            Map.entry("nnn|00", "NPER RATE"),
            Map.entry("nppn", "IPMT PPMT"),
            Map.entry("dd|n", "YEARFRAC DAYS360"),
            Map.entry("l", "MEDIAN SUMSQ STDEV STDEV.S STDEVP STDEV.P VAR VAR.S VARP VAR.P AVEDEV DEVSQ GEOMEAN"),
            Map.entry("rw", "LARGE SMALL"),
            Map.entry("rn", "PERCENTILE"),
            Map.entry("r", "IRR"),
            Map.entry("a", "MDETERM MINVERSE"),
            Map.entry("aa", "CORREL PEARSON COVAR COVARIANCE.P COVARIANCE.S SLOPE INTERCEPT SUMXMY2"),
            Map.entry("naa", "FORECAST FORECAST.LINEAR"));

    /** Of the others, an error value may only mean that POI has given up. */
    private static final Set<String> TRUE_TO_ERRORS = Set.of("SQRT", "LN", "LOG10", "LARGE", "SMALL");

    private PoiFunctions() {}

    static void register(Map<String, Function<Invocation, Object>> all) {
        SIGNATURES.forEach((signature, names) -> Stream.of(names.split(" ", -1))
                .forEach(name -> all.put(
                        name,
                        call -> signature.equals("l")
                                ? apply(call, listed(call, Aggregates.values(call, 0)))
                                : call(call, signature))));
    }

    private static Object call(Invocation call, String signature) {
        String kinds = signature.replace("|", "");
        int needed = (signature + "|").indexOf('|');
        if (call.count() < needed || call.count() > kinds.length()) {
            throw call.unsupported();
        }
        Object[] scalars = new Object[call.count()];
        Object[] arrays = new Object[call.count()];
        for (int i = 0; i < scalars.length; i++) {
            char kind = kinds.charAt(i);
            if (i >= needed && kind != '0' && !call.has(i)) {
                throw call.unsupported();
            }
            boolean array = kind == 'r' || kind == 'a';
            scalars[i] = array ? Scalars.BLANK : call.operand(i);
            arrays[i] = array ? array(call, call.matrix(i), kind == 'r') : Scalars.BLANK;
        }
        return call.lift(
                x -> apply(
                        call,
                        IntStream.range(0, scalars.length)
                                .mapToObj(i -> arrays[i] instanceof Matrix
                                        ? arrays[i]
                                        : (Object) number(call, x.apply(i), kinds.charAt(i)))
                                .toArray()),
                scalars);
    }

    private static double number(Invocation call, Object value, char kind) {
        double number = kind == 'd' ? call.dates().from1900(call.number(value)) : call.number(value);
        boolean suits =
                switch (kind) {
                    case 'd' -> number >= DateSystem.MARCH_1900;
                    case 'p' -> number >= 1 && number % 1 == 0;
                    case 'w' -> number % 1 == 0;
                    default -> true;
                };
        if (!suits) {
            throw call.unsupported();
        }
        return number;
    }

    private static Matrix array(Invocation call, Matrix given, boolean sifted) {
        List<Object> values = new ArrayList<>();
        Aggregates.collect(call, given, values);
        Matrix numbers = listed(call, values);
        if (!sifted && numbers.rows() != (long) given.rows() * given.columns()) {
            throw call.unsupported();
        }
        return sifted ? numbers : given;
    }

    /** The numbers among some values, as a column. */
    private static Matrix listed(Invocation call, List<Object> values) {
        double[] numbers = Aggregates.fixedNumbers(call, values);
        if (numbers.length == 0) {
            throw call.unsupported();
        }
        return Matrix.of(numbers.length, 1, (row, column) -> numbers[row]);
    }

    /** @param arguments numbers, and arrays of them */
    static Object apply(Invocation call, Object... arguments) {
        ValueEval[] values =
                Stream.of(arguments).map(argument -> toPoi(call, argument)).toArray(ValueEval[]::new);
        FunctionMetadata known = FunctionMetadataRegistry.getFunctionByName(call.name());
        ValueEval value;
        PoiLog.silence();
        try {
            value = known != null
                    ? FunctionEval.getBasicFunction(known.getIndex()).evaluate(values, 0, 0)
                    : AnalysisToolPak.instance
                            .findFunction(call.name())
                            .evaluate(values, new OperationEvaluationContext(null, null, 0, 0, 0, null));
        } catch (RuntimeException beyondPoi) {
            throw call.unsupported();
        }
        return fromPoi(call, value);
    }

    private static ValueEval toPoi(Invocation call, Object value) {
        if (!(value instanceof Matrix matrix)) {
            return new NumberEval(call.number(value));
        }
        ValueEval[] entries = new ValueEval[matrix.rows() * matrix.columns()];
        Arrays.setAll(entries, at -> {
            call.work().step();
            return toPoi(call, matrix.get(at / matrix.columns(), at % matrix.columns()));
        });
        return new CacheAreaEval(0, 0, matrix.rows() - 1, matrix.columns() - 1, entries);
    }

    private static Object fromPoi(Invocation call, ValueEval value) {
        if (value instanceof BoolEval truth) {
            return truth.getBooleanValue();
        }
        if (value instanceof NumberEval number && Double.isFinite(number.getNumberValue())) {
            return number.getNumberValue() + 0.0;
        }
        if (value instanceof StringEval text) {
            return text.getStringValue();
        }
        if (value instanceof AreaEval area) {
            return Matrix.of(
                    area.getHeight(),
                    area.getWidth(),
                    (row, column) -> fromPoi(call, area.getRelativeValue(row, column)));
        }
        if (!(value instanceof ErrorEval) || !TRUE_TO_ERRORS.contains(call.name())) {
            throw call.unsupported();
        }
        return value;
    }
}
