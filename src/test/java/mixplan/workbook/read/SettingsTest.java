package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import mixplan.problem.Settings;
import mixplan.problem.Settings.DeviationBase;
import mixplan.problem.Settings.Method;
import mixplan.problem.Settings.Solver;
import mixplan.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void readsEverySettingInEitherLanguage() throws Exception {
        Settings expected = new Settings(
                Method.EXACT, DeviationBase.RANGE, 120, 0.005, Solver.OR_TOOLS, Settings.ALL_POINTS, Language.RU);

        assertThat(with(
                                "Method|exact",
                                "Deviation base|Range",
                                "Time limit|120",
                                "Gap|0.5%",
                                "Solver|or-tools",
                                "Curve points|all",
                                "Language|ru",
                                "Format version|1")
                        .problem()
                        .settings())
                .isEqualTo(expected);
        assertThat(with(
                                "Метод|точный",
                                "База отклонения|размах",
                                "Лимит времени, мин|2",
                                "Допуск, %|0,5",
                                "Решатель|OR Tools",
                                "Точек на кривой|все",
                                "Язык|русский")
                        .problem()
                        .settings())
                .isEqualTo(expected);
        assertThat(with("Method|", "Time limit|1 min", "Gap|0.01 %", "Curve points|-")
                        .problem()
                        .settings())
                .isEqualTo(Settings.defaults(Language.EN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Gap|1; Settings!B2: Gap is 1. Enter a share as a percentage or a fraction: 1% or 0.01.
            Gap|-0.1; Settings!B2: Gap is -0.1. Enter 0 for an exact answer, or a share below 100%, such as 0.01%.
            Method|fast; Settings!B2: Method is "fast". Enter one of: paper, exact.
            Time limit|0; Settings!B2: Time limit is "0". Enter a number of seconds above 0 and up to 604,800, such as 60.
            Time limit|2 days; Settings!B2: Time limit is "2 days". Enter a number of seconds above 0 and up to 604,800, such as 60.
            Curve points|2.5; Settings!B2: Curve points is "2.5". Enter a whole number from 2 to 10,000, 0 for no curves, or all.
            Time limt|5; Settings!A2: There is no setting "Time limt". Did you mean "Time limit"?
            """)
    void refuses(String row, String message) throws Exception {
        assertThat(with(row).faults()).containsExactly(message);
    }

    @Test
    void aBareGapIsAFractionAndALargeOneIsPointedOut() throws Exception {
        assertThat(with("Gap|0.0001").warnings()).isEmpty();
        assertThat(with("Gap|0.01").warnings())
                .containsExactly(
                        "Settings!B2: Gap is 0.01, which was read as 1 %. If you mean 0.01%, type the per cent sign.");
    }

    @Test
    void aSettingMayNotHaveTwoValues() throws Exception {
        assertThat(with("Gap|0", "gap|1%").faults())
                .singleElement()
                .asString()
                .startsWith("Settings!A3: \"gap\" is already in A2.");
    }

    @Test
    void aNewerFormatIsRefusedAlone() throws Exception {
        assertThat(with("Format version|2").without("Criteria").faults())
                .containsExactly(
                        "Settings!B2: The workbook is in format 2, and this release of Mixplan reads formats up to 1. Update Mixplan, or copy the data into this release's template.");
    }

    private Draft with(String... rows) {
        return Draft.plant(folder)
                .sheet(
                        "Settings",
                        Stream.concat(Stream.of("Setting|Value"), Stream.of(rows))
                                .toArray(String[]::new));
    }
}
