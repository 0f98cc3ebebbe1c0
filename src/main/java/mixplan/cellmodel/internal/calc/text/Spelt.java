package mixplan.cellmodel.internal.calc.text;

import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.spreadsheet.internal.grid.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The number, date or time that a text spells. A file does not say in which region it was made, so a spelling counts
 * only if every region that reads it at all reads it alike. The others are doubtful.
 */
public final class Spelt {
    private static final Pattern NUMBER =
            Pattern.compile(" *+([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?) *+(%?) *+");

    /** No comma that groups thousands stands so. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile(" *+[+-]?(?:0,\\d++|\\d{4,}+,\\d++|\\d++,(?:\\d{4,}+|\\d{1,2}+))%? *+");

    private static final Pattern DATE = Pattern.compile("(\\d{1,4})([-./])(\\d{1,2})\\2(\\d{1,4})(?: ++(.++))?");
    private static final Pattern TIME = Pattern.compile("(?i)(\\d{1,4}):([0-5]?\\d)(?::([0-5]?\\d))?(?: ++([AP])M)?");

    /** All that may stand among the digits of a number, a date or a time in some region. */
    private static final Pattern AMONG_DIGITS =
            Pattern.compile("(?iu)(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
                    + "(?:uary|ruary|ch|il|e|y|ust|t?ember|t|ober)?"
                    + "|(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)(?:ар|рал|т|ел|уст|тябр|ябр|бр|абр)?[ьяа]?"
                    + "|(?<= )[ap]m?$|(?<=\\d)e(?=[+-]?\\d)|(?<=\\d) ?(?:руб|р|г)\\.|[\\d\\h.,:/'()%+\\-\\p{Sc}]");

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int LONGEST = 40;

    private Spelt() {}

    /** A plain number, with a decimal point. */
    public static @Nullable Double number(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return null;
        }
        double value = Double.parseDouble(number.group(1)) / (number.group(2).isEmpty() ? 1 : 100);
        return Double.isFinite(value) ? value : null;
    }

    /** A number with a comma that can only be a decimal one. */
    public static @Nullable Double withComma(String text) {
        return DECIMAL_COMMA.matcher(text).matches() ? number(text.replace(',', '.')) : null;
    }

    /** A plain number, a date or a time. */
    public static @Nullable Double value(String text, DateSystem dates) {
        if (text.isEmpty() || " +-.0123456789".indexOf(text.charAt(0)) < 0) {
            return null;
        }
        Double number = number(text);
        return number != null ? number : moment(text, dates);
    }

    /** A date with its year in full, a time, or both. */
    public static @Nullable Double moment(String text, DateSystem dates) {
        Matcher date = DATE.matcher(text.strip());
        if (!date.matches()) {
            return time(text.strip());
        }
        int first = Integer.parseInt(date.group(1));
        int middle = Integer.parseInt(date.group(3));
        int last = Integer.parseInt(date.group(4));
        boolean dotted = date.group(2).equals(".");
        Double day = date.group(1).length() == 4
                ? (dotted ? null : serial(first, middle, last, dates))
                : dotted || first > 12 || first == middle
                        ? serial(last, middle, first, dates)
                        : middle > 12 ? serial(last, first, middle, dates) : null;
        Double time = date.group(5) == null ? Double.valueOf(0) : time(date.group(5));
        return day == null || time == null ? null : day + time;
    }

    private static @Nullable Double serial(int year, int month, int day, DateSystem dates) {
        boolean exists = year >= 1904
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? Double.valueOf(dates.serial(year, month, day)) : null;
    }

    private static @Nullable Double time(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || (time.group(4) != null && Integer.parseInt(time.group(1)) > 12)) {
            return null;
        }
        int hour = Integer.parseInt(time.group(1));
        int hours = time.group(4) == null ? hour : hour % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
        int seconds = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
        return (hours * 3600.0 + Integer.parseInt(time.group(2)) * 60 + seconds) / DateSystem.SECONDS_A_DAY;
    }

    /** For a text that has no {@link #value}: whether some region might give it one. */
    public static boolean isDoubtful(String text) {
        return text.length() <= LONGEST
                && DIGITS.matcher(text).find()
                && AMONG_DIGITS.matcher(text).replaceAll("").isEmpty();
    }

    /**
     * Whether a doubtful text might be this number: by its digits, as a fraction or a time, or as a part of that date.
     */
    public static boolean couldBe(String text, double number, DateSystem dates) {
        if (!isDoubtful(text)) {
            return false;
        }
        if (bareDigits(text).equals(bareDigits(Cells.plain(number)))
                || (number != Math.rint(number) && text.matches(".*[/:AaPp].*"))) {
            return true;
        }
        if (number < DateSystem.MARCH_1900 || !dates.has(number)) {
            return false;
        }
        DateSystem.Day day = dates.day((int) number);
        List<Integer> parts = List.of(day.year(), day.year() % 100, day.month(), day.day(), 0);
        return DIGITS.matcher(text)
                .results()
                .allMatch(digits -> digits.group().length() <= 4 && parts.contains(Integer.valueOf(digits.group())));
    }

    private static String bareDigits(String text) {
        return text.replaceAll("\\D", "").replaceAll("^0+|0+$", "");
    }
}
