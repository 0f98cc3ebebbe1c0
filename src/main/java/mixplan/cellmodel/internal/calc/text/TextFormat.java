package mixplan.cellmodel.internal.calc.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.spreadsheet.internal.grid.Cells;

/**
 * The formats of TEXT whose meaning does not depend on the region: numbers as English has them, and dates in English or
 * Russian letters. The letters tell which Excel a format was written for, since it works in no other.
 */
public final class TextFormat {
    private static final Pattern ZEROS = Pattern.compile("(0{1,15}|\\$?#,##0)(?:\\.(0{1,15}))?(%?)");
    private static final Pattern ENGLISH = Pattern.compile("(?i)(?:yyyy|yy|m{1,4}|d{1,4}|[-./ ])++");
    private static final Pattern RUSSIAN = Pattern.compile("(?iu)(?:гггг|гг|м{1,2}(?!м)|д{1,2}(?!д)|[-. ])++");
    private static final Pattern RUN = Pattern.compile("(.)\\1*");

    private TextFormat() {}

    /** Empty for any other format, and for a number that the format cannot show. */
    public static Optional<String> apply(String format, double number, DateSystem dates) {
        Matcher zeros = ZEROS.matcher(format);
        if (zeros.matches()) {
            return Optional.of(digits(zeros, number));
        }
        String letters = format.toLowerCase(Locale.ROOT);
        boolean dated = (ENGLISH.matcher(format).matches()
                        || RUSSIAN.matcher(format).matches())
                && letters.chars().anyMatch(Character::isLetter)
                && RUN.matcher(letters).results().allMatch(run -> run.group().length() <= 4);
        return dated && dates.has(number)
                ? Optional.of(RUN.matcher(letters).replaceAll(run -> part(run.group(), (int) number, dates)))
                : Optional.empty();
    }

    private static String digits(Matcher format, double number) {
        BigDecimal shown = Cells.exact(number)
                .movePointRight(format.group(3).isEmpty() ? 0 : 2)
                .setScale(format.group(2) == null ? 0 : format.group(2).length(), RoundingMode.HALF_UP);
        if (format.group(1).contains("#")) {
            String grouped = String.format(Locale.US, "%,." + shown.scale() + "f", shown.abs());
            return (shown.signum() < 0 ? "-" : "") + format.group(1).replace("#,##0", grouped) + format.group(3);
        }
        String digits = shown.abs().toPlainString();
        int before = digits.contains(".") ? digits.indexOf('.') : digits.length();
        return (shown.signum() < 0 ? "-" : "")
                + "0".repeat(Math.max(0, format.group(1).length() - before))
                + digits
                + format.group(3);
    }

    private static String part(String run, int serial, DateSystem dates) {
        DateSystem.Day day = dates.day(serial);
        TextStyle style = run.length() == 3 ? TextStyle.SHORT : TextStyle.FULL;
        return switch (run.charAt(0)) {
            case 'y', 'г' -> padded(run.length() == 2 ? day.year() % 100 : day.year(), run);
            case 'm', 'м' ->
                run.length() > 2 ? Month.of(day.month()).getDisplayName(style, Locale.US) : padded(day.month(), run);
            case 'd', 'д' ->
                run.length() > 2
                        ? DayOfWeek.of(dates.weekday(serial) + 1).getDisplayName(style, Locale.US)
                        : padded(day.day(), run);
            default -> run;
        };
    }

    private static String padded(int number, String run) {
        return (number < 10 && run.length() > 1 ? "0" : "") + number;
    }
}
