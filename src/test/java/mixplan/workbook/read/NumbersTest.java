package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.spreadsheet.internal.grid.NumberStyle;
import mixplan.workbook.read.internal.table.NumberText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "17 000|17000",
                "17\u00a0000|17000",
                "17\u202f000|17000",
                "14 750,00|14750",
                "1,234.50|1234.5",
                "1.234,50|1234.5",
                "1,234,567|1234567",
                "1'234.5|1234.5",
                "0,125|0.125",
                "1234,567|1234.567",
                "60 %|0.6",
                "0,01%|0.0001",
                "$1,234.50|1234.5",
                "17 000 ₽|17000",
                "17 000 руб.|17000",
                "-$5|-5",
                "$-5|-5",
                "−5|-5",
                "(500)|-500",
                "+7|7",
                ".5|0.5",
                "1.5E+3|1500",
                "'12|12",
                "１２．５|12.5"
            })
    void readsANumberTypedAsText(String text, double value) {
        assertThat(NumberText.parse(text))
                .extracting(NumberText::value, NumberText::grouped)
                .containsExactly(value, value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "17 000 rub",
                "1 2",
                "12 34",
                "1,23,456",
                "1.2.3",
                "01.02.2024",
                "1/2",
                "10-20",
                "5k",
                "10²",
                "--5",
                "(-5)",
                "$5%",
                ".",
                "1,5.2",
                "NaN",
                "0x10",
                "5d",
                "1,2 345"
            })
    void takesNothingElseForOne(String text) {
        assertThat(NumberText.parse(text)).isNull();
    }

    @Test
    void readsBackWhatAnyLocaleWrites() {
        Random random = new Random(3);
        for (String tag : List.of("en-US", "ru-RU", "de-DE", "fr-FR", "de-CH")) {
            NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(tag));
            for (int run = 0; run < 2_000; run++) {
                double value = Math.round(random.nextGaussian() * Math.pow(10, random.nextInt(12)))
                        / Math.pow(10, random.nextInt(4));
                NumberText read = NumberText.parse(format.format(value));
                assertThat(List.of(read.value(), read.grouped()))
                        .as(format.format(value))
                        .contains(value);
            }
        }
    }

    @Test
    void anyTextGivesANumberWithItsDigitsOrNone() {
        String alphabet = "0123456789012345,. \u00a0'-+%$()e₽x";
        Random random = new Random(4);
        int numbers = 0;
        for (int run = 0; run < 100_000; run++) {
            String text = random.ints(random.nextInt(9), 0, alphabet.length())
                    .mapToObj(i -> alphabet.substring(i, i + 1))
                    .collect(Collectors.joining());
            NumberText read = NumberText.parse(text);
            if (read != null && !text.contains("e")) {
                assertThat(BigDecimal.valueOf(read.value())
                                .abs()
                                .stripTrailingZeros()
                                .unscaledValue())
                        .as(text)
                        .isEqualTo(new BigDecimal(text.replaceAll("\\D", ""))
                                .stripTrailingZeros()
                                .unscaledValue());
                numbers++;
            }
        }
        assertThat(numbers).isGreaterThan(10_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234|0,5|1.234",
                "1,234|17 000|1.234",
                "1,234|2,500.00|1234",
                "1,234|2.5|1234",
                "1.234|2.500,00|1234",
                "1.234|2.5|1.234",
                "1.234|7|1.234"
            })
    void settlesADoubtfulNumberFromTheOthers(String doubtful, String other, double value) throws Exception {
        Problem problem = Draft.plant(folder)
                .set("Products!E2", "'" + doubtful)
                .set("Resources!B2", "'" + other)
                .problem();

        assertThat(problem.criteria().get(0).expression().numerator().perUnit().get(0))
                .isEqualTo(value);
    }

    @Test
    void refusesADoubtfulNumberThatNothingSettlesOrThatTheOthersDisagreeOn() throws Exception {
        String message =
                "Products!E2: Price of \"Rollers\" is the text \"1,234\", which can be 1234 or 1.234. Enter it as a number, with no thousands separator.";
        Draft draft = Draft.plant(folder).set("Products!E2", "1,234");

        assertThat(draft.faults()).containsExactly(message);
        assertThat(draft.set("Products!E3", "1,234.5").set("Products!F3", "0,5").faults())
                .containsExactly(message);
    }

    @Test
    void readsADecimalCommaInAFormula() throws Exception {
        Draft draft = Draft.plant(folder).set("Criteria!C2", "1,125 * Gears");
        assertThat(draft.faults())
                .singleElement()
                .asString()
                .endsWith("Write 1125 for thousands or 1.1250 for a decimal.");

        Problem problem = draft.set("Criteria!C2", "1,125 * Gears + 0,5 * Rollers + 5 000")
                .problem();
        assertThat(problem.criteria().get(0).expression().numerator())
                .isEqualTo(new Linear(Sparse.of(0.5, 1.125), Sparse.EMPTY, 5000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "—", "no limit", "без ограничений", "∞", "нет", " "})
    void aDashOrAWordCanSayThatThereIsNoMax(String none) throws Exception {
        assertThat(Draft.plant(folder)
                        .set("Products!C3", none)
                        .problem()
                        .products()
                        .get(1)
                        .max())
                .isInfinite();
    }

    @ParameterizedTest
    @CsvSource({
        "0.00%, PERCENT",
        "'0\" %\"', PLAIN",
        "'#,##0.00\" days\"', PLAIN",
        "'#,##0 [$kr-414];[Red]-#,##0', PLAIN",
        "0.00E+00, PLAIN",
        "General, PLAIN",
        "'0\\h', PLAIN",
        "'#,##0 р.', PLAIN",
        "d-mmm, DATE",
        "[h]:mm, DATE",
        "mm:ss.0, DATE",
        "'[$-419]d mmmm yyyy \"г.\";@', DATE",
        "00000, PADDED"
    })
    void tellsWhatANumberFormatMeans(String code, NumberStyle.Kind kind) {
        assertThat(NumberStyle.of(170, code).kind()).isEqualTo(kind);
    }
}
