package mixplan.workbook.read.internal.layout;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.problem.internal.Due;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.Setting;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Places dates among the periods. A period's header is its first day, and the last period is as long as the others.
 *
 * @param days the first of each period, and the one after the last; empty where the periods have only names
 */
public record PeriodCalendar(PeriodList periods, List<LocalDate> days) {
    /** Periods that have only names get their days from the First day. */
    static PeriodCalendar of(PeriodList periods, @Nullable PeriodLength length, EarlySettings settings, Notes notes) {
        List<LocalDate> days = new ArrayList<>(periods.starts());
        Span span = length == null ? null : length.span();
        LocalDate first = settings.firstDay().orElse(null);
        Span named = span == null ? periods.suggestedLength() : span;
        if (days.isEmpty() && first != null && named != null) {
            IntStream.rangeClosed(0, periods.size()).forEach(t -> days.add(named.after(first, t)));
        } else if (!days.isEmpty() && (span != null || days.size() > 1)) {
            days.add(after(days, length));
        }
        boolean dated = days.size() > periods.size()
                && IntStream.range(1, days.size()).allMatch(t -> days.get(t - 1).isBefore(days.get(t)));
        if (first != null && dated && (first.isBefore(days.get(0)) || !first.isBefore(days.get(1)))) {
            notes.warn(settings.note(
                    Setting.FIRST_DAY,
                    Text.of("cycle.otherFirstDay", first.toString(), days.get(0).toString())));
        }
        return new PeriodCalendar(periods, dated ? List.copyOf(days) : List.of());
    }

    private static LocalDate after(List<LocalDate> starts, @Nullable PeriodLength length) {
        LocalDate last = starts.get(starts.size() - 1);
        Span span = length == null ? null : length.span();
        if (length == null || span == null) {
            return last.plusDays(ChronoUnit.DAYS.between(starts.get(starts.size() - 2), last));
        }
        LocalDate next =
                span.months() > 0 && starts.size() > 1 && starts.stream().allMatch(PeriodLength::endsMonth)
                        ? span.after(last.plusDays(1)).minusDays(1)
                        : span.after(last);
        while (length.daysAWeek() < PeriodLength.WEEK && next.getDayOfWeek().getValue() > length.daysAWeek()) {
            next = next.plusDays(1);
        }
        return next;
    }

    /** Null for a cell that is no date and names no period, and for a date that cannot be placed. */
    public @Nullable Due place(Object cell) {
        LocalDate day = PeriodLength.date(cell);
        if (day != null && !days.isEmpty()) {
            int found = Collections.binarySearch(days, day);
            return new Due(Math.max(0, found < 0 ? -found - 2 : found), day, day.isBefore(days.get(0)));
        }
        int named = periods.find(cell);
        if (named >= 0) {
            return new Due(named, day, false);
        }
        LocalDate month = days.isEmpty()
                ? null
                : Optional.ofNullable(Month.of(cell)).map(Month::firstDay).orElse(null);
        if (month != null
                && (month.isBefore(days.get(0).withDayOfMonth(1)) || !month.isBefore(days.get(periods.size())))) {
            return place(month.toString());
        }
        return Vocabulary.Word.OVERDUE.is(Cells.text(cell)) ? new Due(0, null, true) : null;
    }

    /** Whether the cell is a date before the first period or after the last. */
    public boolean isOutside(Object cell) {
        Due due = place(cell);
        return due != null && due.date() != null && (due.overdue() || due.period() == periods.size());
    }
}
