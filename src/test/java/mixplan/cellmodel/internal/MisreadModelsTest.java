package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Small models that are easily read as another than their author meant. */
class MisreadModelsTest {
    private static final Path CASES = Path.of("src/test/resources/cells/cases");

    /** Unsorted keys leave no right answer. */
    private static final Map<String, String> REFUSED =
            Map.of("vlookup-row-appended", "M!F2: VLOOKUP makes an approximate search");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachGivesItsValue() throws IOException {
        return new ObjectMapper()
                .readTree(CASES.resolve("expected.json").toFile()).properties().stream()
                        .map(each ->
                                DynamicTest.dynamicTest(each.getKey(), () -> check(each.getKey(), each.getValue())));
    }

    private void check(String name, JsonNode expected) throws Exception {
        Path file = CASES.resolve(name + ".xlsx");
        if (REFUSED.containsKey(name)) {
            assertThatThrownBy(() -> Answer.of(file, null, folder)).hasMessageStartingWith(REFUSED.get(name));
            return;
        }
        Answer answer = Answer.of(file, null, folder);
        if (expected.has("best")) {
            assertThat(answer.best())
                    .isCloseTo(expected.get("best").elements().next().doubleValue(), within(1e-9));
        } else {
            assertThat(answer.report().warningLines())
                    .singleElement()
                    .asString()
                    .contains(expected.at("/names/0").asText(), "typed number");
        }
    }

    @Test
    void whatWasTakenForGrantedIsTold() throws Exception {
        assertThat(warnings("no-sense-stored", null))
                .singleElement()
                .asString()
                .contains("Model!C4", "as OpenSolver would");
        assertThat(warnings("libreoffice-non-negative", null))
                .singleElement()
                .asString()
                .contains("M!A1", "LibreOffice");
        assertThat(warnings("goals-of-second-model", null)).noneMatch(line -> line.contains("does not depend"));
        assertThat(warnings("goals-of-second-model", "Spring"))
                .anyMatch(line -> line.contains("that model's own objective"));
        assertThat(Answer.of(CASES.resolve("goals-of-second-model.xlsx"), "Spring", folder)
                        .best())
                .isEqualTo(180);

        ModelDraft bare = ModelDraft.furniture();
        bare.book().removeName(bare.book().getName("solver_typ"));
        Answer largest = bare.solve(folder);
        assertThat(largest.best()).isEqualTo(3600);
        assertThat(largest.report().warningLines()).singleElement().asString().contains("as Excel's Solver would");
    }

    @Test
    void aConstraintThatMatchesNoRowIsTold() throws Exception {
        Answer answer = ModelDraft.furniture()
                .row("D6", "=SUMIF(B1:C1,\"Beds\",B2:C2)")
                .limit("D6", "<=", "5")
                .solve(folder);
        assertThat(answer.report().warningLines())
                .singleElement()
                .asString()
                .startsWith("Model!D6: ")
                .contains("limits nothing");
    }

    private List<String> warnings(String name, @Nullable String sheet) throws Exception {
        return Answer.of(CASES.resolve(name + ".xlsx"), sheet, folder).report().warningLines();
    }
}
