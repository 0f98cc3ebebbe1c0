package mixplan.cellmodel.internal.calc.text;

import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The order of texts, as far as spreadsheets agree on it: signs, digits, Latin letters and Cyrillic ones, whatever
 * their case. They differ on hyphens, on accents and on the order of signs among themselves.
 */
public final class TextOrder {
    private static final Pattern PASSED_OVER = Pattern.compile("['-]");
    private static final String ORDER = "0123456789abcdefghijklmnopqrstuvwxyzабвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    private static final String SIGNS = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    /** Some programs take the second of each pair for the first with an accent. */
    private static final Set<String> AKIN = Set.of("её", "ёе", "ий", "йи");

    private TextOrder() {}

    /** Below, at or above 0; empty where programs may differ. */
    public static OptionalInt compare(String left, String right) {
        OptionalInt order = byFirstDifference(left, right);
        if (order.isEmpty() || order.getAsInt() == 0) {
            return order;
        }
        // Excel passes over hyphens and apostrophes, and LibreOffice does not.
        OptionalInt bare = byFirstDifference(
                PASSED_OVER.matcher(left).replaceAll(""),
                PASSED_OVER.matcher(right).replaceAll(""));
        return bare.equals(order) ? order : OptionalInt.empty();
    }

    private static OptionalInt byFirstDifference(String left, String right) {
        for (int i = 0; i < Math.min(left.length(), right.length()); i++) {
            char a = Character.toLowerCase(left.charAt(i));
            char b = Character.toLowerCase(right.charAt(i));
            if (a != b) {
                boolean known = rank(a) >= 0 && rank(b) >= 0 && rank(a) != rank(b) && !AKIN.contains("" + a + b);
                return known ? OptionalInt.of(Integer.signum(rank(a) - rank(b))) : OptionalInt.empty();
            }
        }
        return OptionalInt.of(Integer.signum(left.length() - right.length()));
    }

    /** Negative where it is not known. */
    private static int rank(char letter) {
        int place = ORDER.indexOf(letter);
        return place >= 0 ? 2 + place : Math.min(1, SIGNS.indexOf(letter));
    }
}
