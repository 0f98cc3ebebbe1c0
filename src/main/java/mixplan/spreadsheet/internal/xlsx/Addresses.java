package mixplan.spreadsheet.internal.xlsx;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.List;
import java.util.stream.IntStream;

/** Addresses and literals as cell formulas spell them. Columns count from 0 and rows from 1. */
public final class Addresses {
    private static final int LETTERS = 26;

    /** The most characters that Excel takes between quotes. */
    private static final int LONGEST_LITERAL = 255;

    /** The most arguments that Excel takes in one call. */
    private static final int MOST_ARGUMENTS = 255;

    private Addresses() {}

    public static String column(int column) {
        String last = String.valueOf((char) ('A' + column % LETTERS));
        return column < LETTERS ? last : column(column / LETTERS - 1) + last;
    }

    public static String at(int column, int row) {
        return column(column) + row;
    }

    /** A fixed range of cells down one column. */
    public static String down(int column, int firstRow, int count) {
        String letters = "$" + column(column) + "$";
        return letters + firstRow + ":" + letters + (firstRow + count - 1);
    }

    /** A range along one row. */
    public static String along(int firstColumn, int row, int count) {
        return at(firstColumn, row) + ":" + at(firstColumn + count - 1, row);
    }

    /** What goes before an address on another sheet. */
    public static String on(String sheet) {
        return "'" + sheet.replace("'", "''") + "'!";
    }

    /** For our own words; users' text never enters a formula. */
    public static String quoted(String text) {
        if (text.length() > LONGEST_LITERAL) {
            return quoted(text.substring(0, LONGEST_LITERAL)) + "&" + quoted(text.substring(LONGEST_LITERAL));
        }
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** A call of a function that may take its arguments in batches, as MAX does. */
    public static String call(String function, List<String> arguments) {
        if (arguments.size() <= MOST_ARGUMENTS) {
            return function + "(" + String.join(",", arguments) + ")";
        }
        return call(
                function,
                IntStream.iterate(0, from -> from < arguments.size(), from -> from + MOST_ARGUMENTS)
                        .mapToObj(from -> call(
                                function, arguments.subList(from, Math.min(arguments.size(), from + MOST_ARGUMENTS))))
                        .toList());
    }

    public static String literal(double value) {
        String digits = digits(value);
        return value < 0 ? "(" + digits + ")" : digits;
    }

    /** Digits that read back as the same double. */
    public static String digits(double value) {
        long whole = (long) value;
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString(whole)
                : NumberOutput.toString(value, true);
    }
}
