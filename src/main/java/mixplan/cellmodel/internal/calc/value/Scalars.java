package mixplan.cellmodel.internal.calc.value;

import java.util.Comparator;
import java.util.Locale;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.util.NumberComparer;
import org.apache.poi.ss.util.NumberToTextConverter;

/**
 * A spreadsheet's rules for single values. One is a Double, String, Boolean, {@link ErrorEval}, {@link #BLANK}, {@link
 * Symbolic}, {@link Quotient} or {@link Choice}.
 */
public final class Scalars {
    public static final Object BLANK = BlankEval.instance;

    private Scalars() {}

    public static boolean isBlank(Object value) {
        return value instanceof BlankEval;
    }

    public static boolean varies(Object value) {
        return value instanceof Symbolic || value instanceof Quotient || value instanceof Choice;
    }

    /** @throws Unworkable for a choice, of which that cannot be said */
    public static boolean isNumeric(Object value) {
        if (value instanceof Choice choice) {
            throw choice.misused();
        }
        return value instanceof Double || varies(value);
    }

    /** The value itself, unless it is an error. */
    public static Object sound(Object value) {
        if (value instanceof ErrorEval error) {
            throw new ErrorResult(error);
        }
        return value;
    }

    /** The value as arithmetic takes it: a Double, or what varies. No text passes. */
    public static Object numeric(Object value) {
        if (value instanceof String) {
            throw new ErrorResult(ErrorEval.VALUE_INVALID);
        }
        return isNumeric(sound(value)) ? value : Boolean.TRUE.equals(value) ? (Object) 1.0 : (Object) 0.0;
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

    /**
     * Numbers come before texts, and those before truth values. Two numbers must not vary.
     *
     * @param texts orders two texts
     */
    public static int compare(Object left, Object right, Comparator<String> texts) {
        Object a = isBlank(sound(left)) ? blankLike(right) : left;
        Object b = isBlank(sound(right)) ? blankLike(a) : right;
        if (a instanceof Double x && b instanceof Double y) {
            return NumberComparer.compare(x + 0.0, y + 0.0);
        }
        if (a instanceof String x && b instanceof String y) {
            return texts.compare(x, y);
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
