package mixplan.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers as they stand in sentences: grouped, with the language's decimal mark and no idle digits. */
public final class Figures {
    private static final MathContext SMALL_DIGITS = new MathContext(4, RoundingMode.HALF_UP);
    private static final MathContext SMALL_PERCENT_DIGITS = new MathContext(2, RoundingMode.HALF_UP);
    private static final char NO_BREAK_SPACE = '\u00a0';

    private Figures() {}

    /** Two decimals, or four significant digits where that shows more. */
    public static String number(double value, Language language) {
        return rounded(value, Math.abs(value) < 10 ? SMALL_DIGITS : null, language);
    }

    /** Two decimals, or two significant digits below one per cent. */
    public static String percent(double fraction, Language language) {
        return rounded(100 * fraction, Math.abs(fraction) < 0.01 ? SMALL_PERCENT_DIGITS : null, language)
                + NO_BREAK_SPACE
                + '%';
    }

    /** Every digit of the value, for a figure that the user is to type in. */
    public static String exact(BigDecimal value, Language language) {
        String plain = value.abs().stripTrailingZeros().toPlainString();
        int point = plain.indexOf('.');
        StringBuilder out = new StringBuilder(language == Language.RU ? plain.replace('.', ',') : plain);
        for (int at = (point < 0 ? plain.length() : point) - 3; at > 0; at -= 3) {
            out.insert(at, language == Language.RU ? NO_BREAK_SPACE : ',');
        }
        return value.signum() < 0 ? "-" + out : out.toString();
    }

    private static String rounded(double value, @Nullable MathContext digits, Language language) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? Bundles.pattern("names.notAvailable", language) : value > 0 ? "∞" : "-∞";
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        return exact(digits == null ? decimal.setScale(2, RoundingMode.HALF_UP) : decimal.round(digits), language);
    }
}
