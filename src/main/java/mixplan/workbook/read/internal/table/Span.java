package mixplan.workbook.read.internal.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import mixplan.formula.Names;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** A length of time that the calendar gives. */
public enum Span {
    DAY(1, 0),
    WEEK(7, 0),
    MONTH(365.25 / 12, 1),
    QUARTER(365.25 / 4, 3),
    YEAR(365.25, 12);

    private final double days;
    private final int months;

    Span(double days, int months) {
        this.days = days;
        this.months = months;
    }

    /** The first that one of the text's words names, or null. */
    public static @Nullable Span in(String text) {
        String unit = UnitText.kinds(Names.key(text)).get("span");
        return unit == null
                ? null
                : valueOf(unit.substring(unit.indexOf('.') + 1).toUpperCase(Locale.ROOT));
    }

    /** The one that the text is and nothing more, as "week" or "1 week"; or null. */
    public static @Nullable Span of(String text) {
        return Names.key(text).matches("(?:1 ?)?\\p{L}+\\.?") ? in(text) : null;
    }

    /** On average. */
    public double days() {
        return days;
    }

    /** 0 for a day or a week. */
    public int months() {
        return months;
    }

    /** The first day of the one that holds the date. A week starts on Monday. */
    public LocalDate start(LocalDate date) {
        return months > 0
                ? date.withDayOfMonth(1).minusMonths((date.getMonthValue() - 1) % months)
                : this == WEEK ? date.with(DayOfWeek.MONDAY) : date;
    }

    public LocalDate after(LocalDate date) {
        return after(date, 1);
    }

    public LocalDate after(LocalDate date, int times) {
        return months > 0 ? date.plusMonths((long) times * months) : date.plusDays(times * (long) days);
    }

    public Text title() {
        return Text.of("names.span." + name());
    }
}
