package mixplan.workbook.read.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.formula.Names;
import mixplan.spreadsheet.internal.grid.Cells;
import org.jspecify.annotations.Nullable;

/**
 * A number typed as text: "17 000", "14 750,00", "1,234.50", "60 %", "$5", "(500)".
 *
 * @param value with a lone mark read as the decimal mark
 * @param grouped with that mark read as a thousands separator where it can be one, as in "1,234"; else the same
 * @param marks what the text shows about its author's use of commas and points
 */
public record NumberText(double value, double grouped, boolean percent, Marks marks) {
    /** The ways of using a comma and a point. */
    public enum Marks {
        NONE,
        DECIMAL_POINT,
        DECIMAL_COMMA,
        GROUPING_COMMA,
        GROUPING_POINT,
        GROUPING_SPACE,
        DOUBTFUL_COMMA,
        DOUBTFUL_POINT
    }

    private static final int LONGEST = 400;
    private static final String DASHES = "-−–—‒‑―";
    private static final String CURRENCY = "(?:\\p{Sc}|(?:руб\\.?|р\\.))";
    private static final Pattern FORM = Pattern.compile("(?<sign>[-+])? ?(?<before>\\p{Sc} ?(?<inner>-)?)?"
            + "(?<digits>[\\d.,][\\d., ']*?)(?<exponent>e[-+]?\\d{1,3})? ?(?:(?<percent>%)|(?<after>" + CURRENCY
            + "))?");

    /** Null where the text is no number. */
    public static @Nullable NumberText parse(String typed) {
        if (typed.length() > LONGEST) {
            return null;
        }
        String text = plain(typed);
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher form =
                FORM.matcher(bracketed ? text.substring(1, text.length() - 1).strip() : text);
        if (!form.matches()) {
            return null;
        }
        boolean percent = form.group("percent") != null;
        int minuses =
                ("-".equals(form.group("sign")) ? 1 : 0) + (form.group("inner") == null ? 0 : 1) + (bracketed ? 1 : 0);
        if (minuses > 1 || (form.group("before") != null && (percent || form.group("after") != null))) {
            return null;
        }
        String exponent = form.group("exponent");
        int power = (exponent == null ? 0 : Integer.parseInt(exponent.substring(1))) - (percent ? 2 : 0);
        return digits(form.group("digits").strip(), minuses > 0 ? "-" : "", "e" + power, percent, exponent != null);
    }

    /** Whether the text is a dash, which stands for none. */
    public static boolean isDash(String text) {
        String tidy = Names.tidy(text);
        return !tidy.isEmpty() && tidy.length() <= 3 && tidy.chars().allMatch(c -> DASHES.indexOf(c) >= 0);
    }

    private static @Nullable NumberText digits(
            String digits, String sign, String power, boolean percent, boolean scientific) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        boolean decimal = last >= 0 && digits.indexOf(digits.charAt(last)) == last;
        String whole = decimal ? digits.substring(0, last) : digits;
        String fraction = decimal ? digits.substring(last + 1) : "";
        int separator = whole.chars().filter(c -> c < '0').findFirst().orElse(0);
        String bare = separator == 0 ? whole : ungrouped(whole, (char) separator);
        if (bare == null || (bare + fraction).isEmpty() || fraction.chars().anyMatch(c -> c < '0')) {
            return null;
        }
        double value = Double.parseDouble(sign + "0" + bare + "." + fraction + power) + 0.0;
        boolean comma = decimal && digits.charAt(last) == ',';
        if (separator == 0
                && fraction.length() == 3
                && !bare.isEmpty()
                && bare.length() <= 3
                && bare.charAt(0) != '0'
                && !scientific
                && !percent) {
            double grouped = Double.parseDouble(sign + bare + fraction);
            return new NumberText(value, grouped, false, comma ? Marks.DOUBTFUL_COMMA : Marks.DOUBTFUL_POINT);
        }
        return new NumberText(value, value, percent, marks(separator, !fraction.isEmpty(), comma));
    }

    private static Marks marks(int separator, boolean decimal, boolean comma) {
        if (separator == ',' || separator == '.') {
            return separator == ',' ? Marks.GROUPING_COMMA : Marks.GROUPING_POINT;
        }
        if (decimal) {
            return comma ? Marks.DECIMAL_COMMA : Marks.DECIMAL_POINT;
        }
        return separator == ' ' ? Marks.GROUPING_SPACE : Marks.NONE;
    }

    /** The digits without their separator; null unless it parts them in threes. */
    private static @Nullable String ungrouped(String whole, char separator) {
        StringBuilder bare = new StringBuilder();
        for (int i = 0; i < whole.length(); i++) {
            char c = whole.charAt(i);
            boolean due = (whole.length() - i) % 4 == 0;
            if (due ? c != separator || i == 0 : c < '0' || (i == 0 && c == '0')) {
                return null;
            }
            bare.append(due ? "" : String.valueOf(c));
        }
        return bare.toString();
    }

    /** The text with ASCII digits, signs and spaces, and without the apostrophe that forces text in a spreadsheet. */
    private static String plain(String typed) {
        char[] text = Names.key(typed).toCharArray();
        for (int i = 0; i < text.length; i++) {
            char c = text[i];
            if (Character.isDigit(c)) {
                text[i] = Character.forDigit(Character.digit(c, 10), 10);
            } else if (DASHES.indexOf(c) >= 0) {
                text[i] = '-';
            }
        }
        int start = text.length > 0 && text[0] == '\'' ? 1 : 0;
        return new String(text, start, text.length - start);
    }

    /** Whether the cells number their rows: each is a whole number, and more than the one before. */
    public static boolean countsUp(List<Object> cells) {
        double last = -1;
        for (Object cell : cells) {
            NumberText number = parse(Cells.text(cell).replaceFirst("[.)]$", ""));
            if (number == null || number.value() % 1 != 0 || number.value() <= last) {
                return false;
            }
            last = number.value();
        }
        return true;
    }
}
