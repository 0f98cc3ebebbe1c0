package mixplan.workbook.read.internal.layout;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Span;
import org.jspecify.annotations.Nullable;

/**
 * How long the periods of a plan are.
 *
 * @param span null for a number of days that has no name, such as 14
 * @param days by period
 * @param daysAWeek fewer than 7 where the periods are days that skip the weekends
 */
public record PeriodLength(@Nullable Span span, double[] days, int daysAWeek) {
    public static final int WEEK = 7;
    private static final int WORKING_WEEK = 5;
    private static final String TIME = "(?:[ T]\\d\\d?:\\d\\d(?::\\d\\d)?)?";
    private static final Pattern ISO = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)" + TIME);
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})" + TIME);

    public static PeriodLength of(Span span, int periods) {
        return new PeriodLength(
                span, DoubleStream.generate(span::days).limit(periods).toArray(), WEEK);
    }

    /** That of periods which start on these days; null where they are unevenly spaced, or there is only one. */
    public static @Nullable PeriodLength of(List<LocalDate> starts) {
        if (starts.size() < 2) {
            return null;
        }
        for (Span span : Span.values()) {
            if (all(
                    starts,
                    (one, next) -> span.after(one).equals(next)
                            || (span.months() > 0
                                    && endsMonth(one)
                                    && span.after(one.plusDays(1)).equals(next.plusDays(1))))) {
                return of(span, starts.size());
            }
        }
        if (all(
                starts,
                (one, next) ->
                        one.isBefore(next) && one.plusDays(1).datesUntil(next).allMatch(PeriodLength::isWeekend))) {
            return new PeriodLength(
                    Span.DAY,
                    of(Span.DAY, starts.size()).days(),
                    WORKING_WEEK
                            + (int) starts.stream()
                                    .filter(PeriodLength::isWeekend)
                                    .map(LocalDate::getDayOfWeek)
                                    .distinct()
                                    .count());
        }
        long step = ChronoUnit.DAYS.between(starts.get(0), starts.get(1));
        return step > 0 && all(starts, (one, next) -> one.plusDays(step).equals(next))
                ? new PeriodLength(
                        null,
                        DoubleStream.generate(() -> step).limit(starts.size()).toArray(),
                        WEEK)
                : null;
    }

    /** That of the dates down a table's column Period; null likewise. */
    public static @Nullable PeriodLength ofRows(InputTable table) {
        return of(LongForm.dates(table));
    }

    private static boolean all(List<LocalDate> days, BiPredicate<LocalDate, LocalDate> follows) {
        return IntStream.range(1, days.size()).allMatch(t -> follows.test(days.get(t - 1), days.get(t)));
    }

    static boolean endsMonth(LocalDate day) {
        return day.getDayOfMonth() == day.lengthOfMonth();
    }

    private static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    }

    /** The day that a cell gives, as a date or as text; or null. */
    public static @Nullable LocalDate date(@Nullable Object cell) {
        if (cell instanceof Cells.Dated dated) {
            return dated.span() ? null : dated.moment().toLocalDate();
        }
        Matcher iso = ISO.matcher(Cells.text(cell));
        Matcher dotted = DOTTED.matcher(Cells.text(cell));
        try {
            return iso.matches() ? day(iso, 1, 3) : dotted.matches() ? day(dotted, 3, 1) : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static LocalDate day(Matcher parts, int year, int day) {
        return LocalDate.of(
                Integer.parseInt(parts.group(year)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(day)));
    }

    /** How many of a unit go into one period, or with -1 into an average one. */
    public double in(Span unit, int period) {
        if (span != null && span.months() > 0 && unit.months() > 0) {
            return (double) span.months() / unit.months();
        }
        double length = period >= 0 || span == null ? days[Math.max(0, period)] : span.days();
        return length * (unit == Span.DAY ? 1 : (double) WEEK / daysAWeek) / unit.days();
    }

    /** The same for working days. */
    public double inWorkingDays(int period) {
        return span == Span.DAY ? 1 : in(Span.WEEK, period) * WORKING_WEEK;
    }

    /** The days that pass from one period to the next, on average. */
    public double daysApart() {
        return in(Span.WEEK, -1) * WEEK;
    }

    public Text title() {
        return span == null ? Text.of("names.span.days", days[0]) : span.title();
    }
}
