package mixplan.cellmodel.internal.calc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text in which * stands for any letters, ? for one, and ~ takes that meaning from the sign after it. */
public final class Wildcards {
    private static final Pattern PART = Pattern.compile("(?s)~[*?~]|.");

    private Wildcards() {}

    /** Whether a tilde stands before no sign of these, which each function treats in its own way. */
    public static boolean hasStrayTilde(String text) {
        return text.contains("~") && parts(text).anyMatch("~"::equals);
    }

    /** Tells the texts that match as a whole, whatever their case. */
    public static Predicate<String> whole(String text) {
        return text.chars().noneMatch(letter -> letter == '*' || letter == '?' || letter == '~')
                ? text::equalsIgnoreCase
                : pattern(text).asMatchPredicate();
    }

    /** Each piece between two stars takes its first place for good, so that matching never backtracks far. */
    public static Pattern pattern(String text) {
        List<StringBuilder> pieces = new ArrayList<>(List.of(new StringBuilder()));
        parts(text).forEach(part -> {
            if (part.equals("*")) {
                pieces.add(new StringBuilder());
            } else {
                pieces.get(pieces.size() - 1)
                        .append(
                                part.equals("?")
                                        ? "."
                                        : Pattern.quote(part.startsWith("~") ? part.substring(1) : part));
            }
        });
        StringBuilder all = pieces.get(0);
        for (int p = 1; p < pieces.size(); p++) {
            all.append(p < pieces.size() - 1 ? "(?>.*?" + pieces.get(p) + ")" : ".*" + pieces.get(p));
        }
        return Pattern.compile(all.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
    }

    private static Stream<String> parts(String text) {
        return PART.matcher(text).results().map(MatchResult::group);
    }
}
