package mixplan.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A sentence for users. The key's first segment names its bundle: {@code read.noSheet} stands in {@code
 * mixplan/text/read.properties} and {@code read_ru.properties}.
 *
 * <p>{@code {0}}, {@code {1}} and so on take the arguments; nothing else in a pattern is special. An argument is a
 * string (kept as it is), a number, a {@link BigDecimal} (shown in full), a {@link Percent}, another {@code Text}, or a
 * list of these (joined by commas).
 */
public record Text(String key, List<Object> arguments) {
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    public static Text of(String key, Object... arguments) {
        return new Text(key, List.of(arguments));
    }

    public String in(Language language) {
        String pattern = Bundles.pattern(key, language);
        if (arguments.isEmpty()) {
            return pattern;
        }
        return PLACE.matcher(pattern)
                .replaceAll(place ->
                        Matcher.quoteReplacement(show(arguments.get(Integer.parseInt(place.group(1))), language)));
    }

    private static String show(Object argument, Language language) {
        if (argument instanceof Text text) {
            return text.in(language);
        }
        if (argument instanceof Percent percent) {
            return Figures.percent(percent.fraction(), language);
        }
        if (argument instanceof BigDecimal decimal) {
            return Figures.exact(decimal, language);
        }
        if (argument instanceof Number number) {
            return Figures.number(number.doubleValue(), language);
        }
        if (argument instanceof List<?> list) {
            return list.stream().map(item -> show(item, language)).collect(Collectors.joining(", "));
        }
        return argument.toString();
    }
}
