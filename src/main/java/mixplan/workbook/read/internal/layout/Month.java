package mixplan.workbook.read.internal.layout;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.formula.Names;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.workbook.read.internal.table.Span;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A month from 1, of a year or with 0 of any. */
record Month(int year, int month) {
    private static final Pattern NUMBERED = Pattern.compile("(\\d{4})[-./](\\d{1,2})|(\\d{1,2})[-./](\\d{4})");
    private static final Pattern WORDED = Pattern.compile("(\\p{L}+)\\.?[-./' ]*(\\d{4}|\\d{2})?(?: ?г\\.?)?");

    boolean fits(Month other) {
        return month == other.month && (year == other.year || year == 0 || other.year == 0);
    }

    int count() {
        return 12 * year + month;
    }

    double days() {
        return month < 1 || month > 12
                ? Span.MONTH.days()
                : YearMonth.of(year == 0 ? 1 : year, month).lengthOfMonth();
    }

    /** The one that a cell names, or null. */
    static @Nullable Month of(Object cell) {
        if (cell instanceof Cells.Dated dated) {
            return new Month(dated.moment().getYear(), dated.moment().getMonthValue());
        }
        // A unit may follow in brackets or after a comma.
        String text =
                Names.key(Cells.text(cell)).replaceFirst("(?<=[\\p{L}.\\d]) ?[,(] ?\\p{L}[\\p{L}.]{0,7}\\)?$", "");
        Matcher numbered = NUMBERED.matcher(text);
        if (numbered.matches()) {
            boolean yearFirst = numbered.group(1) != null;
            return new Month(
                    Integer.parseInt(numbered.group(yearFirst ? 1 : 4)),
                    Integer.parseInt(numbered.group(yearFirst ? 2 : 3)));
        }
        Matcher worded = WORDED.matcher(text);
        int month = worded.matches() ? Vocabulary.month(worded.group(1)) : 0;
        int year = month == 0 || worded.group(2) == null ? 0 : Integer.parseInt(worded.group(2));
        return month == 0 ? null : new Month(year > 0 && year < 100 ? 2000 + year : year, month);
    }

    /** Null without a year. */
    @Nullable
    LocalDate firstDay() {
        return year == 0 || month < 1 || month > 12 ? null : LocalDate.of(year, month, 1);
    }
}
