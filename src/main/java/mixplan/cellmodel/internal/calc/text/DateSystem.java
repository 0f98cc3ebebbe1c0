package mixplan.cellmodel.internal.calc.text;

import java.time.LocalDate;

/** How a workbook numbers its days. That of 1900 has a 0 January and a 29 February 1900, as Excel does. */
public enum DateSystem {
    FROM_1900(0),
    FROM_1904(1462);

    public static final int SECONDS_A_DAY = 86_400;

    /** The first serial number from which on the system of 1900 agrees with the calendar. */
    public static final int MARCH_1900 = 61;

    private static final int LAST_DAY = 2_958_465;
    private static final LocalDate ZERO = LocalDate.of(1899, 12, 30);

    private final int shift;

    /** A day as a spreadsheet has it, which need not be in the calendar. */
    public record Day(int year, int month, int day) {}

    DateSystem(int shift) {
        this.shift = shift;
    }

    /** The serial number that the same day has in the system of 1900. */
    public double from1900(double serial) {
        return serial + shift;
    }

    public boolean has(double serial) {
        return serial >= 0 && from1900(serial) < LAST_DAY + 1;
    }

    /** Months and days past their ends run on into the next. */
    public int serial(int year, int month, int day) {
        long first = LocalDate.of(year, 1, 1).plusMonths(month - 1L).toEpochDay() - ZERO.toEpochDay();
        return (int) (first < MARCH_1900 ? first - 1 : first) + day - 1 - shift;
    }

    /** For a serial number that the system {@link #has}. */
    public Day day(int serial) {
        int days = serial + shift;
        if (days == 0 || days == MARCH_1900 - 1) {
            return days == 0 ? new Day(1900, 1, 0) : new Day(1900, 2, 29);
        }
        LocalDate date = ZERO.plusDays(days < MARCH_1900 ? days + 1 : days);
        return new Day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** From 0 for Monday. */
    public int weekday(int serial) {
        return Math.floorMod(serial + shift - 2, 7);
    }
}
