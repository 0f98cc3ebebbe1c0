package mixplan.workbook.read.internal.layout;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Names the period that follows a plan's last, in the manner of the others. */
public final class FollowingPeriod {
    private static final Pattern COUNTED = Pattern.compile("(.*?)(?<!\\d)(\\d{1,3})(\\D*(?:\\d{4}\\D*)?)");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(\\d{4}|\\d{2})(?!\\d)");
    private static final Pattern FULL_YEAR = Pattern.compile("(\\d{4})");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final int MONTHS = 12;
    private static final int QUARTERS = 4;

    private FollowingPeriod() {}

    /** @param day its first, where the periods have days */
    public static String after(List<String> names, @Nullable LocalDate day, Language language) {
        String last = names.get(names.size() - 1);
        Names taken = Names.of(names.subList(1, names.size()));
        return Stream.concat(
                        Stream.of(dated(last, day), month(names), quarter(last), week(last, day), counted(last))
                                .flatMap(Optional::stream),
                        IntStream.rangeClosed(1, names.size())
                                .mapToObj(n -> Text.of("cycle.next.period", Integer.toString(n))
                                        .in(language)))
                .filter(name -> taken.indexOf(name) < 0)
                .findFirst()
                .orElseThrow();
    }

    private static Optional<String> dated(String last, @Nullable LocalDate day) {
        return Optional.ofNullable(day)
                .filter(known -> PeriodLength.date(last) != null)
                .map(LocalDate::toString);
    }

    private static Optional<String> month(List<String> names) {
        String last = names.get(names.size() - 1);
        Month month = Month.of(last);
        if (month == null || month.month() < 1 || month.month() > MONTHS) {
            return Optional.empty();
        }
        Month before = names.size() > 1 ? Month.of(names.get(names.size() - 2)) : null;
        YearMonth own = YearMonth.of(month.year(), month.month());
        YearMonth next =
                own.plusMonths(before == null ? 1 : Math.floorMod(month.month() - before.month() - 1, MONTHS) + 1);
        Matcher word = WORD.matcher(last);
        if (!word.lookingAt()) {
            return Optional.of(next.toString());
        }
        boolean brief = names.stream().allMatch(name -> name.matches("\\p{L}{3}(\\P{L}.*)?"));
        String spelt = next.getMonth()
                .getDisplayName(
                        TextStyle.FULL_STANDALONE,
                        word.group().matches("\\p{IsCyrillic}+") ? Locale.forLanguageTag("ru") : Locale.ENGLISH);
        String initial = spelt.substring(0, 1);
        String rest = last.substring(word.end());
        return Optional.of((Character.isUpperCase(last.charAt(0))
                        ? initial.toUpperCase(Locale.ROOT)
                        : initial.toLowerCase(Locale.ROOT))
                + spelt.substring(1, brief ? 3 : spelt.length())
                + (next.getYear() > own.getYear() ? raised(YEAR, rest) : rest));
    }

    /** The first follows the fourth. */
    private static Optional<String> quarter(String last) {
        Matcher parts = COUNTED.matcher(last);
        boolean fourth = parts.matches()
                && Integer.parseInt(parts.group(2)) == QUARTERS
                && (Span.in(last) == Span.QUARTER
                        || Vocabulary.abbreviates(Span.QUARTER, Names.key(last).replaceAll("\\P{L}", "")));
        return fourth ? Optional.of(raised(FULL_YEAR, parts.group(1) + 1 + parts.group(3))) : Optional.empty();
    }

    /** Weeks that are numbered as the calendar's start again with its year. */
    private static Optional<String> week(String last, @Nullable LocalDate day) {
        Matcher parts = COUNTED.matcher(last);
        boolean wraps = day != null
                && parts.matches()
                && day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) == 1
                && Integer.parseInt(parts.group(2)) == day.minusWeeks(1).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return wraps ? Optional.of(raised(FULL_YEAR, parts.group(1) + 1 + parts.group(3))) : Optional.empty();
    }

    /** Its last short number goes up by one, or else its year. */
    private static Optional<String> counted(String last) {
        Matcher parts = COUNTED.matcher(last);
        return Optional.of(
                        parts.matches()
                                ? parts.group(1) + plusOne(parts.group(2)) + parts.group(3)
                                : raised(FULL_YEAR, last))
                .filter(name -> !name.equals(last));
    }

    private static String raised(Pattern number, String text) {
        return number.matcher(text).replaceFirst(found -> plusOne(found.group()));
    }

    private static String plusOne(String digits) {
        return String.format(Locale.ROOT, "%0" + digits.length() + "d", Integer.parseInt(digits) + 1);
    }
}
