package mixplan.spreadsheet.internal.grid;

import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import mixplan.text.Percent;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's number format says about the meaning of its number.
 *
 * @param digits the width that a code is padded to with zeros
 * @param firstDate for {@link Kind#DATE}, the least number that is a date and not a length of time
 */
public record NumberStyle(Kind kind, int digits, double firstDate) {
    static final NumberStyle PLAIN = new NumberStyle(Kind.PLAIN, 0, 0);

    private static final NumberStyle PERCENT = new NumberStyle(Kind.PERCENT, 0, 0);
    private static final NumberStyle DATE = new NumberStyle(Kind.DATE, 0, 1);

    /** Hours and minutes alone may also show the time of a date, but hardly of one in 1900. */
    private static final NumberStyle CLOCK = new NumberStyle(Kind.DATE, 0, 367);

    private static final NumberStyle ELAPSED = new NumberStyle(Kind.DATE, 0, Double.POSITIVE_INFINITY);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");

    /** The last day that a spreadsheet can show. */
    private static final double LAST_DAY = 2_958_465;

    /** The meanings that a format can give. */
    public enum Kind {
        PLAIN,
        PERCENT,
        DATE,
        PADDED
    }

    /** @param code null for a built-in format */
    public static NumberStyle of(int id, @Nullable String code) {
        if (code == null) {
            return switch (id) {
                case 9, 10 -> PERCENT;
                case 18, 19, 20, 21, 32, 33, 45, 47 -> CLOCK;
                case 46 -> ELAPSED;
                default -> (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DATE : PLAIN;
            };
        }
        String bare =
                LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").replace("general", "");
        if (bare.contains("%")) {
            return PERCENT;
        }
        if (code.length() > 1 && code.chars().allMatch(c -> c == '0')) {
            return new NumberStyle(Kind.PADDED, code.length(), 0);
        }
        // POI's test misses dates with words in them, such as d mmmm yyyy "г.", so it gets the bare code.
        boolean date = bare.chars().anyMatch(c -> "dmyhs".indexOf(c) >= 0)
                && (bare.chars().noneMatch(c -> c == '0' || c == '#') || DateUtil.isADateFormat(-1, bare));
        if (!date) {
            return PLAIN;
        }
        boolean clock = bare.matches("[^dy]*[hs][^dy]*");
        return bare.contains("[") ? ELAPSED : clock ? CLOCK : DATE;
    }

    /** The cell that holds the number in this style. */
    Object cell(Double number, boolean from1904) {
        if (!Double.isFinite(number)) {
            return new Cells.Failed("#NUM!");
        }
        return switch (kind) {
            case PLAIN -> number;
            case PERCENT -> new Percent(number);
            case PADDED -> number >= 0 && number == Math.rint(number) ? new Cells.Padded(number, digits) : number;
            case DATE -> {
                LocalDateTime moment =
                        number < 0 || number > LAST_DAY ? null : DateUtil.getLocalDateTime(number, from1904, true);
                yield moment == null ? number : new Cells.Dated(number, moment, number < firstDate);
            }
        };
    }
}
