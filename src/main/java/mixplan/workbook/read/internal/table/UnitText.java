package mixplan.workbook.read.internal.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.formula.Names;

/**
 * A unit or a header, parted where it says per what: "kg" and "100 pcs" of "kg per 100 pcs".
 *
 * @param per empty where it does not say
 */
public record UnitText(String own, String per) {
    private static final Pattern PER = Pattern.compile("/|(?<!\\p{L})(?:(?:per|an?|each|every|на|за"
            + "|в(?= (?:час|смену|минуту|сутки|день|неделю|нед|месяц|мес|квартал|год)(?!\\p{L})))\\s"
            + "|(?=(?:daily|weekly|monthly|quarterly|yearly|annual|еже\\p{L}+)(?!\\p{L})))");
    private static final Pattern WORD = Pattern.compile("\\p{L}+[23²³]?|\\p{Sc}");
    private static final Pattern NUMBER = Pattern.compile("^\\s*(\\d{1,3}(?:[ ,.]\\d{3})+|\\d{1,9})(?![.,/-]?\\d)");
    private static final Map<String, String> UNITS = load();
    private static final Map<String, Integer> COUNTS =
            Map.of("count.dozen", 12, "count.hundred", 100, "scale.thousand", 1000, "scale.million", 1_000_000);

    public static UnitText of(String text) {
        String key = Names.tidy(text).toLowerCase(Locale.ROOT);
        Matcher per = PER.matcher(key);
        return per.find()
                ? new UnitText(key.substring(0, per.start()), key.substring(per.end()))
                : new UnitText(key, "");
    }

    /** The units in the text by their kind, such as mass.kg under mass. */
    public static Map<String, String> kinds(String text) {
        Map<String, String> kinds = new HashMap<>();
        words(text)
                .map(UNITS::get)
                .filter(Objects::nonNull)
                .forEach(unit -> kinds.putIfAbsent(unit.substring(0, unit.indexOf('.')), unit));
        return kinds;
    }

    /** Whether the text is nothing but a measure of something that can be divided: "t" is, and "25 kg bag" is not. */
    public static boolean isBulk(String text) {
        return !NUMBER.matcher(text).find()
                && words(text).allMatch(UNITS::containsKey)
                && Stream.of("mass", "volume", "length", "area").anyMatch(kinds(text)::containsKey);
    }

    /** How many the text opens with: 100 of "100 pcs", 1000 of "k pcs", and 1 where it says nothing or names a year. */
    public static long count(String text) {
        Matcher number = NUMBER.matcher(text);
        if (number.find() && number.group(1).length() < 12) {
            long count = Long.parseLong(number.group(1).replaceAll("\\D", ""));
            return count == 0 || (count > 2000 && count < 2100) ? 1 : count;
        }
        return words(text)
                .limit(1)
                .map(word -> COUNTS.getOrDefault(UNITS.getOrDefault(word, ""), 1))
                .findFirst()
                .orElse(1);
    }

    /** The unit without the punctuation that sets it off in a header. */
    public static String bare(String unit) {
        return Names.brief(unit.replaceAll("^[\\s,(\\[]+|[\\s)\\]]+$", ""));
    }

    public static boolean isHours(String unit) {
        return "time.h".equals(kinds(Names.key(unit)).get("time"));
    }

    /** The kind and name of the unit that a word is, such as mass.kg; empty for any other word. */
    public static String named(String word) {
        return UNITS.getOrDefault(word, "");
    }

    public static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    private static Map<String, String> load() {
        Properties lists = Vocabulary.load("units.properties");
        Map<String, String> units = new HashMap<>();
        for (String unit : lists.stringPropertyNames()) {
            for (String spelling : lists.getProperty(unit, "").split("\\|", -1)) {
                units.put(spelling, unit);
            }
        }
        return units;
    }
}
