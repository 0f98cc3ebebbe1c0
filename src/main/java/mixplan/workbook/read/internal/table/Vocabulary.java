package mixplan.workbook.read.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Relation;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import org.jspecify.annotations.Nullable;

/** The format's words in both languages, with the other spellings that people use for them. */
public final class Vocabulary {
    /** How well a name fits, best first. */
    public enum Fit {
        EXACT,
        SYNONYM,
        WEAK,
        NONE
    }

    /** Words that stand in cells. */
    public enum Word {
        YES,
        NO,
        MAX,
        MIN,
        NO_LIMIT,
        NONE,
        TOTAL,
        NOTE,
        SWITCH,
        IDENTIFIER,
        PAPER,
        EXACT,
        BEST,
        RANGE,
        AUTO,
        LP_SOLVE,
        OR_TOOLS,
        HIGHS,
        ALL,
        EN,
        RU,
        SECONDS,
        MINUTES,
        MEASURE,
        OTHER_MEASURE,
        ROW_NUMBER,
        CODE,
        BATCH,
        FIXED,
        EXTRA,
        PRICE,
        PIECES,
        WORK_TIME,
        SPEED,
        SHARE,
        AVERAGE,
        PERIODS,
        PERCENT,
        MAKE,
        BUY,
        FORECAST,
        CAPACITY,
        FILLER,
        WORKING,
        COUNTED,
        NAMED_UNIT,
        OPEN,
        OVERDUE,
        TARGET,
        LIMIT,
        STATUS,
        CLOSED;

        /** Digits count only as they stand, so that -1 and 0.1 are not 1. */
        public boolean is(String text) {
            boolean words = text.chars().anyMatch(Character::isLetter);
            return spellings("word." + name()).contains(words ? Names.outline(text) : Names.key(text));
        }

        /** Whether one of the text's words is this one. */
        public boolean isIn(String text) {
            return BETWEEN_WORDS.splitAsStream(text).anyMatch(word -> !word.isEmpty() && is(word));
        }

        /** Whether the text is this word or starts with it. */
        public boolean opens(String text) {
            return is(firstWord(text)) || is(text);
        }
    }

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Properties LISTS = load("vocabulary.properties");
    private static final Map<String, List<String>> SPELLINGS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    public static Fit fit(InputSheet sheet, String name) {
        String outline = Names.outline(name);
        if (titles(sheet.title()).contains(outline)) {
            return Fit.EXACT;
        }
        return spellings("sheet." + sheet.name()).contains(outline) ? Fit.SYNONYM : Fit.NONE;
    }

    public static Fit fit(Field field, String header) {
        Field each = TableFields.each(field);
        if (each != null && fit(each, header) != Fit.NONE) {
            return Fit.NONE;
        }
        String outline = Names.outline(header);
        String stem = Names.outline(stem(header));
        List<String> titles = titles(field.title());
        List<String> synonyms = spellings("field." + field.name());
        if (titles.contains(outline)) {
            return Fit.EXACT;
        }
        if (synonyms.contains(outline) || titles.contains(stem) || synonyms.contains(stem)) {
            return Fit.SYNONYM;
        }
        return weakness(field, header) >= 0 ? Fit.WEAK : Fit.NONE;
    }

    /** Whether a column of this header would do for the names, and is not one that only SAP's habit makes so. */
    public static boolean namesItems(Field field, String header) {
        return fit(field, header) != Fit.NONE
                && !spellings("last." + field.name()).contains(Names.outline(header));
    }

    /** The header's place among the field's weak synonyms, or -1. */
    static int weakness(Field field, String header) {
        List<String> weak = spellings("weak." + field.name());
        int whole = weak.indexOf(Names.outline(header));
        int found = whole >= 0 ? whole : weak.indexOf(Names.outline(stem(header)));
        if (found >= 0 || (field != Field.PRODUCT && field != Field.RESOURCE)) {
            return found;
        }
        // Exports say Item ID, Work centre no. or Код изделия.
        String rest = BETWEEN_WORDS
                .splitAsStream(stem(header))
                .filter(word -> !Word.IDENTIFIER.is(word))
                .collect(Collectors.joining());
        String thing = Names.outline(rest);
        boolean fits = titles(field.title()).contains(thing)
                || spellings("field." + field.name()).contains(thing)
                || weak.contains(thing)
                || spellings("of." + field.name()).contains(thing);
        return fits ? weak.size() : spellings("last." + field.name()).contains(thing) ? weak.size() + 1 : -1;
    }

    /** The sign that the text is, or null. */
    public static @Nullable Relation relation(String text) {
        String sign = Names.key(text).replace(" ", "").replace("'", "");
        return Stream.of(Relation.values())
                .filter(relation -> spellings("sign." + relation)
                        .contains(sign.chars().anyMatch(Character::isLetter) ? Names.outline(sign) : sign))
                .findFirst()
                .orElse(null);
    }

    /** Whether a column of this header holds what is left of an order. */
    public static boolean isOpenQuantity(String header) {
        return fit(Field.QUANTITY, header) != Fit.NONE && Word.OPEN.isIn(header);
    }

    /** Whether periods such as W1 start with these letters where they have that length. */
    public static boolean abbreviates(Span span, String letters) {
        return spellings("period." + span).contains(Names.outline(letters));
    }

    /** Whether a sheet of this name may list what goes into a blend. */
    static boolean namesIngredients(String sheet) {
        return spellings("sheet.INGREDIENTS").contains(Names.outline(sheet));
    }

    /** Whether one of the text's words belongs to a topic. */
    public static boolean speaksOf(String topic, String text) {
        return BETWEEN_WORDS.splitAsStream(text).map(Names::outline).anyMatch(spellings("topic." + topic)::contains);
    }

    /** The month from 1 that the word names, or 0. */
    public static int month(String word) {
        String outline = Names.outline(word);
        return IntStream.rangeClosed(1, 12)
                .filter(month -> spellings("month." + month).contains(outline))
                .findFirst()
                .orElse(0);
    }

    public static boolean fits(Setting setting, String name) {
        String stem = Names.outline(stem(name));
        return titles(setting.title()).contains(stem)
                || titles(setting.title()).contains(Names.outline(name))
                || spellings("setting." + setting.name()).contains(Names.outline(name))
                || spellings("setting." + setting.name()).contains(stem);
    }

    /** Whether the name is a slip or two away from the title in either language. */
    public static boolean misspells(Text title, String name) {
        return Stream.of(Language.values()).anyMatch(language -> Names.isSlip(stem(name), title.in(language)));
    }

    /** Whether the name holds the title as a word among others. */
    public static boolean mentions(Text title, String name) {
        String words = " " + words(name) + " ";
        return Stream.of(Language.values()).anyMatch(language -> words.contains(" " + words(title.in(language)) + " "));
    }

    /** Whether a header that is not read as the field may have been meant as it. */
    public static boolean resembles(Field field, String header) {
        return fit(field, header) != Fit.NONE
                || misspells(field.title(), header)
                || mentions(field.title(), header)
                || fit(field, firstWord(header)) == Fit.SYNONYM
                || spellings("opening." + field.name()).contains(Names.outline(firstWord(header)))
                || spellings("hint." + field.name()).contains(Names.outline(stem(header)))
                || spellings("field." + field.name()).stream()
                        .anyMatch(synonym -> synonym.length() > 5 && Names.isSlip(stem(header), synonym));
    }

    /** A header without its unit: "Price" of "Price, RUB", "Price (RUB)", "Price [RUB]" and "Price in RUB/kg". */
    public static String stem(String header) {
        for (int i = 1; i < header.length(); i++) {
            if (",([".indexOf(header.charAt(i)) >= 0) {
                return header.substring(0, i).strip();
            }
        }
        int end = header.length();
        for (int i = end - 1; i > 0; i--) {
            if (header.charAt(i) == ' ' || header.charAt(i) == '/') {
                if (!isUnit(header.substring(i + 1, end), true)) {
                    break;
                }
                end = i;
            }
        }
        return header.substring(0, end);
    }

    /** What follows the header's stem. */
    public static String unit(String header) {
        return header.substring(stem(header).length());
    }

    /**
     * Whether the text holds nothing but units.
     *
     * @param any whether money, time and per cent count, beside the units that products come in
     */
    static boolean isUnit(String text, boolean any) {
        if (!any && text.chars().anyMatch(c -> c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL)) {
            return false;
        }
        return BETWEEN_WORDS
                .splitAsStream(text)
                .allMatch(word -> word.isEmpty() || Word.MEASURE.is(word) || (any && Word.OTHER_MEASURE.is(word)));
    }

    /** Whether a header says that its figures are in per cent, by the sign or in words. */
    public static boolean isInPercent(String header) {
        return header.contains("%") || Word.PERCENT.isIn(header);
    }

    /** The field's own title, in the language of a header that stood for it. */
    public static String titleLike(Field field, String header) {
        return field.title().in(isCyrillic(header) ? Language.RU : Language.EN);
    }

    public static boolean isCyrillic(String text) {
        return text.chars().anyMatch(c -> c >= 'Ѐ' && c <= 'ӿ');
    }

    private static String firstWord(String text) {
        int end = 0;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.substring(0, end);
    }

    private static String words(String text) {
        StringBuilder words = new StringBuilder();
        Names.key(text).chars().forEach(c -> words.append(Character.isLetter(c) ? (char) c : ' '));
        return Names.tidy(words.toString());
    }

    private static List<String> titles(Text title) {
        return SPELLINGS.computeIfAbsent(
                title.key(),
                key -> List.of(Names.outline(title.in(Language.EN)), Names.outline(title.in(Language.RU))));
    }

    private static List<String> spellings(String list) {
        return SPELLINGS.computeIfAbsent(list, key -> {
            List<String> spellings = new ArrayList<>();
            for (String word : LISTS.getProperty(key, "").split("\\|", -1)) {
                if (!word.isEmpty()) {
                    String outline = Names.outline(word);
                    spellings.add(outline.isEmpty() ? word : outline);
                }
            }
            return spellings;
        });
    }

    public static Properties load(String resource) {
        Properties lists = new Properties();
        try (Reader reader = new InputStreamReader(
                requireNonNull(Vocabulary.class.getResourceAsStream("/mixplan/workbook/read/" + resource)),
                StandardCharsets.UTF_8)) {
            lists.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lists;
    }
}
