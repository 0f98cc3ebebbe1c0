package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.text.Language;
import mixplan.workbook.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasesTest {
    @ParameterizedTest
    @CsvSource({"paper-en, EN", "paper-ru, RU"})
    void readsThePapersExample(String name, Language language) throws Exception {
        Input input = WorkbookReader.read(Path.of("src/test/resources/cases", name + ".xlsx"));
        Problem problem = input.problem();
        Plan plan = new Plan(6, 5, 3);

        assertThat(input.warnings()).isEmpty();
        assertThat(problem.settings()).isEqualTo(Settings.defaults(language));
        assertThat(problem.criteria().stream()
                        .map(criterion -> criterion.expression().at(plan)))
                .containsExactly(215_000.0, 181_250.0, 33_750.0, 33_750.0 / 181_250);
        assertThat(problem.resources().stream().map(resource -> plan.total(resource.use())))
                .containsExactly(40.0, 17.0, 29.0);
        assertThat(input.useColumns()).containsExactly(7, 8, 9);
        assertThat(problem.allows(plan)).isTrue();
        assertThat(problem.allows(new Plan(4, 4, 6))).isFalse();
    }

    @Test
    void readsSetups() throws Exception {
        Problem problem = WorkbookReader.read(Path.of("src/test/resources/cases/trap-setups.xlsx"))
                .problem();

        assertThat(problem.criteria().get(0).expression().at(new Plan(10, 0, 0.5)))
                .isEqualTo(4100 + 260 - 21_000 - 29_000);
    }
}
