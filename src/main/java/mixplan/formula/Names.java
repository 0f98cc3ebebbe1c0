package mixplan.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mixplan.text.Text;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** A list of names that finds one however it is typed: in any case, with stray spaces, with е for ё. */
public final class Names {
    private static final String CYRILLIC_TWINS = "авекмнорстухі";
    private static final String LATIN_TWINS = "abekmhopctyxi";
    private static final int LONGEST_SHOWN = 80;
    private static final char FIRST_JAMO = '\u1100';
    private static final char LAST_JAMO = '\u11ff';

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final List<String> outlines = new ArrayList<>();

    public static Names of(Collection<String> names) {
        Names all = new Names();
        names.forEach(all::add);
        return all;
    }

    /** Appends the name, and returns the index of an earlier one that is the same, or -1. */
    public int add(String name) {
        Integer earlier = byKey.putIfAbsent(key(name), names.size());
        names.add(name);
        return earlier == null ? -1 : earlier;
    }

    /** The index of the first such name, or -1. */
    public int indexOf(String name) {
        return byKey.getOrDefault(key(name), -1);
    }

    public int size() {
        return names.size();
    }

    public String get(int index) {
        return names.get(index);
    }

    /** The name that this one is most likely a slip for. */
    public Optional<String> nearest(String name) {
        while (outlines.size() < names.size()) {
            outlines.add(outline(names.get(outlines.size())));
        }
        String sought = outline(name);
        int allowed = Math.min(4, (sought.length() + 1) / 3);
        String best = null;
        String longer = null;
        for (int i = 0; i < names.size() && allowed >= 0; i++) {
            String other = outlines.get(i);
            int slips = slips(sought, other, allowed);
            if (slips >= 0) {
                best = names.get(i);
                allowed = slips - 1;
            } else if (longer == null
                    && Math.min(sought.length(), other.length()) >= 3
                    && (other.contains(sought) || sought.contains(other))) {
                longer = names.get(i);
            }
        }
        return Optional.ofNullable(best == null ? longer : best);
    }

    /** A sentence that offers the nearest name, or the fallback where none is near. */
    public Text suggestion(String name, Text fallback) {
        return nearest(name)
                .map(near -> Text.of(mixesAlphabets(name, near) ? "formula.meantTwin" : "formula.meant", brief(near)))
                .orElse(fallback);
    }

    /** Whether a slip of the keyboard or two turns one name into the other. */
    public static boolean isSlip(String typed, String name) {
        String right = outline(name);
        return slips(outline(typed), right, right.length() < 7 ? 1 : 2) >= 0;
    }

    /** The text with no invisible characters, one plain space for each inner run of spaces, and composed accents. */
    public static String tidy(String text) {
        StringBuilder out = new StringBuilder(text.length());
        boolean gap = false;
        boolean decomposed = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isSpace(c)) {
                gap = !out.isEmpty();
            } else if (!isInvisible(c)) {
                if (gap) {
                    out.append(' ');
                }
                out.append(c);
                gap = false;
                decomposed |= c > '~'
                        && (Character.getType(c) == Character.NON_SPACING_MARK || (c >= FIRST_JAMO && c <= LAST_JAMO));
            }
        }
        return decomposed
                ? Normalizer.normalize(out, Normalizer.Form.NFC)
                : text.contentEquals(out) ? text : out.toString();
    }

    /** What two spellings of one name have in common. */
    public static String key(String name) {
        String key = tidy(name).toLowerCase(Locale.ROOT);
        char[] folded = null;
        for (int i = 0; i < key.length(); i++) {
            if (key.charAt(i) > '~') {
                folded = folded == null ? key.toCharArray() : folded;
                folded[i] = folded(folded[i]);
            }
        }
        return folded == null ? key : new String(folded);
    }

    private static char folded(char c) {
        return switch (c) {
            case 'ё' -> 'е';
            case '’', '‘' -> '\'';
            case '“', '”', '„', '«', '»' -> '"';
            case '–', '—', '−', '\u2011' -> '-';
            default -> c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
        };
    }

    /** The user's text, cut to a length that suits a message. */
    public static String brief(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_SHOWN
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "…";
    }

    /** Whether the character shows as nothing or as a space. */
    public static boolean isBlank(char c) {
        return isSpace(c) || isInvisible(c);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
    }

    /** Joiners are kept: they shape words in Persian and Indic scripts. */
    private static boolean isInvisible(char c) {
        return c > '~' && c != '\u200c' && c != '\u200d' && Character.getType(c) == Character.FORMAT;
    }

    private static int slips(String one, String other, int allowed) {
        if (Math.abs(one.length() - other.length()) > allowed) {
            return -1;
        }
        return one.equals(other) ? 0 : new DamerauLevenshteinDistance(allowed).apply(one, other);
    }

    private static boolean mixesAlphabets(String typed, String name) {
        return latinised(key(typed)).equals(latinised(key(name)));
    }

    /** The name's letters and digits, with Cyrillic letters replaced by the Latin ones that look the same. */
    public static String outline(String name) {
        String letters = latinised(key(brief(name)));
        StringBuilder out = new StringBuilder(letters.length());
        for (int i = 0; i < letters.length(); i++) {
            char c = letters.charAt(i);
            if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static String latinised(String key) {
        char[] letters = key.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int twin = CYRILLIC_TWINS.indexOf(letters[i]);
            letters[i] = twin < 0 ? letters[i] : LATIN_TWINS.charAt(twin);
        }
        return new String(letters);
    }
}
