package mixplan.cellmodel.internal.calc.value;

import java.util.Locale;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.util.NumberComparer;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet's rules for single values. One is a Double, String, Boolean, {@link ErrorEval}, {@link #BLANK}, {@link
 * Symbolic} or {@link Quotient}.
 */
public final class Scalars {
    public static final Object BLANK = BlankEval.instance;

    private Scalars() {}

    public static boolean isBlank(Object value) {
        return value instanceof BlankEval;
    }

    public static boolean varies(Object value) {
        return value instanceof Symbolic || value instanceof Quotient;
    }

    public static boolean isNumeric(Object value) {
        return value instanceof Double || varies(value);
    }

    /** The value itself, unless it is an error. */
    public static Object sound(Object value) {
        if (value instanceof ErrorEval error) {
            throw new ErrorResult(error);
        }
        return value;
    }

    /** The value as arithmetic takes it: a Double, or what varies. */
    public static Object numeric(Object value) {
        if (isNumeric(sound(value))) {
            return value;
        }
        if (value instanceof String text) {
            Double number = parse(text);
            if (number == null) {
                throw new ErrorResult(ErrorEval.VALUE_INVALID);
            }
            return number;
        }
        return Boolean.TRUE.equals(value) ? 1.0 : 0.0;
    }

    /** The number that a text spells, if any. */
    public static @Nullable Double parse(String text) {
        String bare = text.strip();
        if (bare.isEmpty() || "+-.0123456789".indexOf(bare.charAt(0)) < 0) {
            return null;
        }
        boolean percent = bare.endsWith("%");
        Double number = OperandResolver.parseDouble(percent ? bare.substring(0, bare.length() - 1) : bare);
        return number == null || !percent ? number : Double.valueOf(number / 100);
    }

    public static Double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new ErrorResult(ErrorEval.NUM_ERROR);
        }
        return value + 0.0;
    }

    /** For a value that does not vary. */
    public static String text(Object value) {
        if (sound(value) instanceof Double number) {
            return NumberToTextConverter.toText(number);
        }
        return isBlank(value)
                ? ""
                : value instanceof String text ? text : value.toString().toUpperCase(Locale.ROOT);
    }

    /** Numbers come before texts, and those before truth values. Two numbers must not vary. */
    public static int compare(Object left, Object right) {
        Object a = isBlank(sound(left)) ? blankLike(right) : left;
        Object b = isBlank(sound(right)) ? blankLike(a) : right;
        if (a instanceof Double x && b instanceof Double y) {
            return NumberComparer.compare(x + 0.0, y + 0.0);
        }
        if (a instanceof String x && b instanceof String y) {
            return x.compareToIgnoreCase(y);
        }
        return a instanceof Boolean x && b instanceof Boolean y ? x.compareTo(y) : rank(a) - rank(b);
    }

    /** Whether a comparison's sign, such as {@code <=}, holds for the outcome of {@link #compare}. */
    public static boolean holds(String sign, int order) {
        return sign.indexOf(order < 0 ? '<' : order > 0 ? '>' : '=') >= 0;
    }

    private static Object blankLike(Object other) {
        return other instanceof String ? "" : other instanceof Boolean ? (Object) false : (Object) 0.0;
    }

    private static int rank(Object value) {
        return value instanceof Boolean ? 2 : value instanceof String ? 1 : 0;
    }
}
