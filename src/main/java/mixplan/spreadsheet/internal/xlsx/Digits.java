package mixplan.spreadsheet.internal.xlsx;

import java.time.Duration;
import mixplan.arithmetic.internal.Noise;

/** The number formats. */
public enum Digits {
    GENERAL("General", 0),
    CODE("0", 0),
    WHOLE("#,##0", 0),
    TWO("#,##0.00", 3),
    FOUR("#,##0.0000", 5),
    SIX("0.000000", 7),
    SCIENTIFIC("0.000E+00", 0),
    WHOLE_PERCENT("0%", 1),
    PERCENT("0.00%", 4),
    FINE_PERCENT("0.000000%", 8),
    DATE("m/d/yy", 0),
    ISO_DATE("yyyy-mm-dd", 4),
    TIME("m/d/yy h:mm", 0),
    MINUTES("[h]:mm", 3),
    SECONDS("[h]:mm:ss", 6);

    /** From here on a spreadsheet no longer keeps every digit. */
    private static final double HUGE = 1e15;

    final String code;
    private final int tail;

    Digits(String code, int tail) {
        this.code = code;
        this.tail = tail;
    }

    /** The format for a figure by itself. */
    public static Digits of(double value) {
        return value == Math.rint(value) && Math.abs(value) < HUGE ? WHOLE : fractional(value);
    }

    /** The format for a figure from a solver, whose last digits are noise. */
    public static Digits near(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) <= Noise.SIMPLEX * Math.abs(value) ? of(whole) : fractional(value);
    }

    /** The format for figures of about this size that need not be whole. */
    public static Digits fractional(double value) {
        double size = Math.abs(value);
        if (size >= HUGE || (size < 1e-4 && size > 0)) {
            return SCIENTIFIC;
        }
        if (size >= 1e7) {
            return WHOLE;
        }
        return size < 0.01 && size > 0 ? SIX : size < 1 && size > 0 ? FOUR : TWO;
    }

    public static Digits percent(double fraction) {
        double size = Math.abs(fraction);
        if (size >= 1e9 || (size < 1e-7 && size > 0)) {
            return SCIENTIFIC;
        }
        return size < 1e-4 && size > 0 ? FINE_PERCENT : PERCENT;
    }

    /** The format for a length of time, which a cell holds in days. */
    public static Digits duration(Duration span) {
        return span.toSecondsPart() == 0 && span.toMillisPart() == 0 ? MINUTES : SECONDS;
    }

    /** Whether this format rounds the value away to 0. */
    public boolean hides(double value) {
        double unit =
                switch (this) {
                    case WHOLE -> 1;
                    case TWO -> 1e-2;
                    case FOUR, PERCENT -> 1e-4;
                    case SIX -> 1e-6;
                    case FINE_PERCENT -> 1e-8;
                    default -> 0;
                };
        return Math.abs(value) < unit / 2;
    }

    /** How many characters the value takes in this format, at most. */
    int length(double value) {
        return switch (this) {
            case SCIENTIFIC, DATE -> 11;
            case TIME -> 16;
            case MINUTES, SECONDS -> whole(24 * value) + tail;
            case GENERAL ->
                Math.min(12, whole(value) + (value == Math.rint(value) ? 1 : Math.abs(value) < 0.01 ? 11 : 6));
            case WHOLE_PERCENT, PERCENT, FINE_PERCENT -> whole(100 * value) + tail + 2;
            default -> whole(value) * 4 / 3 + tail + 1;
        };
    }

    private static int whole(double value) {
        double size = Math.abs(value);
        return size < 10 ? 1 : size < 1000 ? 3 : (int) Math.log10(size) + 1;
    }
}
