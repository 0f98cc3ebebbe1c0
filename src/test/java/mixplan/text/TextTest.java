package mixplan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextTest {
    private static final Path BUNDLES = Path.of("src/main/resources/mixplan/text");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1234567.891|1,234,567.89|1_234_567,89", "0.012345|0.01235|0,01235", "-1500|-1,500|-1_500", "0|0|0"
            })
    void showsNumbersAsEachLanguageWritesThem(double value, String english, String russian) {
        assertThat(Figures.number(value, Language.EN)).isEqualTo(english);
        assertThat(Figures.number(value, Language.RU)).isEqualTo(russian.replace('_', '\u00a0'));
    }

    @Test
    void keepsTheDigitsOfASmallPercentage() {
        assertThat(Figures.percent(0.0000074, Language.EN)).isEqualTo("0.00074\u00a0%");
    }

    static List<Path> englishBundles() throws IOException {
        try (Stream<Path> files = Files.list(BUNDLES)) {
            return files.filter(file -> !file.toString().endsWith("_ru.properties"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("englishBundles")
    void russianHasEveryKeyWithTheSameArguments(Path english) throws IOException {
        Path russian = Path.of(english.toString().replace(".properties", "_ru.properties"));
        assertThat(placesByKey(russian)).isEqualTo(placesByKey(english));
    }

    private static Map<String, Set<String>> placesByKey(Path bundle) throws IOException {
        Properties patterns = new Properties();
        try (Reader reader = Files.newBufferedReader(bundle)) {
            patterns.load(reader);
        }
        Map<String, Set<String>> places = new TreeMap<>();
        for (String key : patterns.stringPropertyNames()) {
            places.put(
                    key,
                    Pattern.compile("\\{\\d}")
                            .matcher(patterns.getProperty(key))
                            .results()
                            .map(found -> found.group())
                            .collect(Collectors.toSet()));
        }
        return places;
    }
}
