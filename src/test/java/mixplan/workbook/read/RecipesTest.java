package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.report.Report;
import mixplan.report.Solved;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Types in each recipe of the manual, and expects the figure that the manual gives. */
class RecipesTest {
    private static final Pattern TABLE = Pattern.compile("\\*\\*(\\w+)\\*\\*\n\n((?:\\|.*\n)+)");
    private static final Pattern BEST = Pattern.compile("The best \\w+ is ([\\d,]+(?:\\.\\d+)?)\\.");

    static Stream<Arguments> recipes() throws IOException {
        String[] sections = Files.readString(Path.of("docs/recipes.md")).split("\n## ", -1);
        return Stream.of(sections)
                .map(section -> Arguments.of(
                        section.lines().findFirst().orElseThrow(),
                        (section.contains("stands alone") ? "" : sections[0]) + section,
                        section));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("recipes")
    void givesWhatItSays(String title, String withBase, String recipe, @TempDir Path folder) throws Exception {
        Draft draft = Draft.empty(folder);
        TABLE.matcher(withBase)
                .results()
                .forEach(table -> draft.sheet(
                        table.group(1),
                        table.group(2)
                                .lines()
                                .filter(line -> !line.startsWith("|-"))
                                .map(line -> line.replace("`", "")
                                        .replaceAll(" *\\| *", "|")
                                        .replaceAll("^\\||\\|$", ""))
                                .toArray(String[]::new)));
        Report report = Solved.of(draft.save()).report();

        assertThat(report.warningLines()).as(title).isEmpty();
        assertThat(report.result().best().get(0).criteria()[0])
                .isCloseTo(
                        Double.parseDouble(BEST.matcher(recipe)
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(1)
                                .replace(",", "")),
                        within(1e-6));
    }
}
