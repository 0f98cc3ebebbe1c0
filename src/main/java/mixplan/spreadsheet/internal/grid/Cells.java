package mixplan.spreadsheet.internal.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import mixplan.formula.Names;
import mixplan.problem.Source;
import mixplan.text.Percent;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a cell can hold: null, a String, a Double, a Boolean, a {@link Percent} or one of the records here. They are
 * plain objects so that millions of cells need no wrapper each.
 */
public final class Cells {
    /**
     * A number formatted as a date or a time.
     *
     * @param span whether it is a length of time or a time of day, such as 36:00 or 0:45, and so has no date
     */
    public record Dated(double serial, LocalDateTime moment, boolean span) {
        public static Dated of(LocalDate day) {
            return new Dated(DateUtil.getExcelDate(day), day.atStartOfDay(), false);
        }

        Duration duration() {
            return Duration.ofMillis(Math.round(serial * Duration.ofDays(1).toMillis()));
        }
    }

    /** A whole number formatted with leading zeros, as codes are. */
    record Padded(double value, int digits) {}

    /** An error value such as #N/A. */
    public record Failed(String code) {}

    /** A cell formula with no value that can be trusted. */
    public record Uncomputed(String formula) {}

    /** A cell covered by a merged one that holds the value. */
    public record Merged(Object value) {}

    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private Cells() {}

    /** The cell's number however it is formatted, unless as a date; otherwise null. */
    public static @Nullable Double number(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number;
        }
        if (cell instanceof Percent percent) {
            return percent.fraction();
        }
        return cell instanceof Padded padded ? Double.valueOf(padded.value()) : null;
    }

    /** The cell much as a spreadsheet shows it; empty for a blank. */
    public static String text(@Nullable Object cell) {
        if (cell instanceof String text) {
            return Names.tidy(text);
        }
        if (cell instanceof Double number) {
            return plain(number);
        }
        if (cell instanceof Percent percent) {
            return plain(100 * percent.fraction()) + "%";
        }
        if (cell instanceof Padded padded) {
            String digits = plain(padded.value());
            return "0".repeat(Math.max(0, padded.digits() - digits.length())) + digits;
        }
        if (cell instanceof Dated dated) {
            LocalDateTime moment = dated.moment();
            LocalDate day = moment.toLocalDate();
            return dated.span()
                    ? hoursAndMinutes(dated.duration())
                    : moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? day.toString()
                            : day + " " + moment.toLocalTime();
        }
        if (cell instanceof Failed failed) {
            return failed.code();
        }
        if (cell instanceof Uncomputed uncomputed) {
            return "=" + uncomputed.formula();
        }
        if (cell instanceof Merged merged) {
            return text(merged.value());
        }
        return cell == null ? "" : cell.toString().toUpperCase(Locale.ROOT);
    }

    private static String hoursAndMinutes(Duration exact) {
        Duration span = exact.plusMillis(500);
        String text = String.format(Locale.ROOT, "%02d:%02d", span.toHours(), span.toMinutesPart());
        return span.toSecondsPart() == 0 ? text : String.format(Locale.ROOT, "%s:%02d", text, span.toSecondsPart());
    }

    /** The cell as a {@link mixplan.workbook.Table} holds it. */
    public static @Nullable Object stored(@Nullable Object cell) {
        if (cell == null || cell instanceof Double || cell instanceof String || cell instanceof Boolean) {
            return cell;
        }
        if (cell instanceof Percent percent) {
            return percent.fraction();
        }
        if (cell instanceof Merged merged) {
            return stored(merged.value());
        }
        if (cell instanceof Dated dated) {
            return dated.span() ? dated.duration() : dated.moment();
        }
        return text(cell);
    }

    /** A number in the digits that a spreadsheet keeps, with no grouping. */
    public static String plain(double number) {
        if (number == Math.rint(number) && Math.abs(number) < 1e18) {
            return Long.toString((long) number);
        }
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal decimal =
                BigDecimal.valueOf(number).round(SPREADSHEET_DIGITS).stripTrailingZeros();
        return Math.abs(number) < 1e-9 || Math.abs(number) >= 1e18 ? decimal.toString() : decimal.toPlainString();
    }

    /** A number as an argument of a message, with every digit that the user typed. */
    public static BigDecimal exact(double number) {
        return BigDecimal.valueOf(number).round(SPREADSHEET_DIGITS);
    }

    /** The letters of a column that counts from 0. */
    public static String letters(int column) {
        return Source.letters(column);
    }
}
