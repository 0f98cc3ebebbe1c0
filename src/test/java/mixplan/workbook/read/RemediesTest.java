package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.report.Solved;
import mixplan.text.Language;
import mixplan.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A remedy that tells the user what to type is typed. Those of the warnings are in {@link ChecksTest}. */
class RemediesTest {
    @TempDir
    Path folder;

    private static NoResult ending(Draft draft) throws IOException {
        Path file = draft.save();
        return catchThrowableOfType(NoResult.class, () -> Solved.of(file));
    }

    /** The part of the first fault's message that the pattern's group finds. */
    private static String told(Pottery plant, String pattern) throws IOException {
        NoResult ending = ending(plant.draft());
        Matcher found =
                Pattern.compile(pattern).matcher(ending.problems().get(0).text().in(ending.language()));
        assertThat(found.find()).as(ending.getMessage()).isTrue();
        return found.group(1);
    }

    @ParameterizedTest
    @EnumSource
    void eitherOr(Language language) throws Exception {
        for (String attempt : List.of("OR(Bowl = 0, Vase = 0)", "Bowl * Vase = 0")) {
            Pottery plant = Pottery.of(folder, language, "Rules: Condition; " + attempt);
            String rule = told(plant, "(\\p{L}+\\([AА]\\) \\+ \\S+ <= 1)");
            plant.retype(attempt, rule.replaceAll("\\([AА]\\)", "(Bowl)").replaceAll("\\([BБ]\\)", "(Vase)"))
                    .gives(1670);
        }
    }

    @ParameterizedTest
    @EnumSource
    void atMostTwoProducts(Language language) throws Exception {
        Pottery plant = Pottery.of(folder, language, "Rules: Condition; COUNT(Product) <= 2");
        plant.with("Rules: Condition; " + told(plant, "(\\S+1\\) <= 2)")).gives(1810);
    }

    @ParameterizedTest
    @EnumSource
    void aColumnWithoutAFunction(Language language) throws Exception {
        Pottery plant = Pottery.of(folder, language).retype("total(Gain)", "Gain");
        plant.retype("max|Gain", "max|" + told(plant, "(\\p{L}+\\(\\p{L}+\\))")).gives(1890);
    }

    @ParameterizedTest
    @EnumSource
    void aMissingSignAndMissingBrackets(Language language) throws Exception {
        Pottery times = Pottery.of(folder, language, "Rules: Condition; Mug >= 2 Vase");
        times.retype("2 Vase", told(times, "(2 \\* \\p{L}+)")).gives(1867);
        Pottery code =
                Pottery.of(folder, language, "Rules: Condition; V-100 <= 0").retype("Vase", "V-100");
        code.retype("V-100 <=", told(code, "(\\[.*])") + " <=").gives(1400);
    }

    @ParameterizedTest
    @EnumSource
    void aNumberWithItsScale(Language language) throws Exception {
        Pottery plant = Pottery.of(folder, language).retype("433", "0.5 k");
        plant.retype("0.5 k", told(plant, "(\\d+)\\.$")).gives(2125);
    }

    @ParameterizedTest
    @EnumSource
    void endlessOvertime(Language language) throws Exception {
        Pottery plant = Pottery.of(folder, language, "Resources: Resource|Available|Overtime; Kiln|250|1e30")
                .retype("total(Gain)", "total(Gain) - overtime(Kiln)");
        plant.retype("1e30", told(plant, ": ([\\p{L} ]+)$")).gives(2100);
    }

    @Test
    void aPlanThatMakesNothingIsOfferedOrders() throws Exception {
        Pottery plant = Pottery.of(folder, Language.EN)
                .retype("max|total", "min|total")
                .retype("Kiln|433", "Kiln|900")
                .retype("Margin|", "Output|max|total(1); Cost|");
        assertThat(Solved.of(plant.draft().save()).report().warningLines())
                .anyMatch(line -> line.contains("make nothing") && line.contains("Orders"));
        assertThat(Solved.of(plant.retype("Product|Max", "Product|Orders")
                                .draft()
                                .save())
                        .report()
                        .warningLines())
                .noneMatch(line -> line.contains("make nothing"));
    }

    @Test
    void theChangeThatAConflictNamesAdmitsAPlan() throws Exception {
        Set<String> typed = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("seeds", 24); seed++) {
            Pottery plant = tight(new Random(seed), seed % 2 == 0);
            NoResult ending = ending(plant.draft());
            for (Note note : ending == null || ending.reason() != NoResult.Reason.INFEASIBLE
                    ? List.<Note>of()
                    : ending.problems()) {
                for (Text change : find(note.text(), "method.change.alone")
                        .map(alone -> (Text) alone.arguments().get(0))
                        .toList()) {
                    String place = note.sheet() + "!" + note.cell();
                    String figure = change.key().equals("method.change.clear")
                            ? ""
                            : ((BigDecimal) change.arguments().get(2)).toPlainString();
                    assertThat(ending(plant.draft().set(place, figure)))
                            .as("seed %d: %s", seed, note.line(Language.EN))
                            .isNull();
                    typed.add(place.replaceAll("\\d", ""));
                }
            }
        }
        assertThat(typed).as("the columns typed in").hasSizeGreaterThan(5);
    }

    /** Each rule asks for more than the Max and the kiln allow. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Mug >= 900; 900; %s",
                "Mug + 2 * Vase = 777.5; 777.5; %s",
                "0 - Bowl <= -5000; -5000; %s",
                "Mug / (total(1) + 10) >= 120%; 120%; %s%%",
                "Mug >= Vase + 900; 900; 900 - %s",
                "Vase + 900 <= Mug; <= Mug; <= Mug + %s"
            })
    void theChangeToARuleAdmitsAPlan(String rule, String old, String typed) throws Exception {
        Pottery plant = Pottery.of(folder, Language.EN, "Rules: Condition; " + rule);
        String advice = ending(plant.draft()).problems().stream()
                .filter(note -> "Rules".equals(note.sheet()))
                .findFirst()
                .orElseThrow()
                .line(Language.EN);
        Matcher figure =
                Pattern.compile("right side of .* (?:to|by) (-?[\\d.,]*\\d)").matcher(advice);
        assertThat(figure.find()).as(advice).isTrue();

        String changed = rule.replace(old, typed.formatted(figure.group(1).replace(",", "")));

        assertThat(ending(plant.retype(rule, changed).draft())).as(changed).isNull();
    }

    private static Stream<Text> find(Object argument, String key) {
        return argument instanceof Text text
                ? text.key().equals(key)
                        ? Stream.of(text)
                        : text.arguments().stream().flatMap(inner -> find(inner, key))
                : Stream.empty();
    }

    private Pottery tight(Random random, boolean periods) {
        IntFunction<String> some = most -> random.nextBoolean() ? "" : String.valueOf(1 + random.nextInt(most));
        Function<String, String> product = name -> String.join(
                "|",
                name,
                some.apply(6),
                String.valueOf(6 + random.nextInt(9)),
                some.apply(12),
                random.nextBoolean() ? "" : "12",
                some.apply(4),
                some.apply(6),
                "3");
        Pottery plant = Pottery.of(
                folder,
                Language.EN,
                "Products: Product|Min|Max|Orders|Demand|Multiple|Min lot|Gain; " + product.apply("Mug") + "; "
                        + product.apply("Bowl"),
                "Resources: Resource|Available|Sign|Overtime; Kiln|%d|%s|%s"
                        .formatted(10 + random.nextInt(40), random.nextInt(4) == 0 ? "=" : "<=", some.apply(5))
                        .replace("|=|", "|'=|"),
                "Usage: Product|Resource|Amount|Setup; Mug|Kiln|1.5|" + some.apply(3) + "; Bowl|Kiln|3"
                        + (random.nextBoolean() ? "; Bowl|Mug|1" : ""));
        return periods
                ? plant.with("Periods: Name|Figure|Jan|Feb; Mug|Orders|%s|%s; Kiln|Available|%s|"
                        .formatted(some.apply(12), some.apply(12), some.apply(30)))
                : plant;
    }
}
