package mixplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.text.Language;
import mixplan.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultJsonTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @ParameterizedTest
    @ValueSource(strings = {"paper-en", "paper-exact"})
    void hasEveryKeyAndValueOfTheExpectedResult(String name) throws Exception {
        JsonNode expected = MAPPER.readTree(
                Path.of("src/test/resources/cases", name + ".expected.json").toFile());
        holds(Solved.ofCase(name).json(), expected, "");
    }

    private static void holds(JsonNode found, JsonNode expected, String path) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field -> holds(found.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (expected.isArray()) {
            assertThat(found.size()).as(path).isEqualTo(expected.size());
            IntStream.range(0, expected.size()).forEach(i -> holds(found.get(i), expected.get(i), path + "/" + i));
        } else if (expected.isNumber()) {
            assertThat(found.isNumber()).as(path).isTrue();
            assertThat(found.asDouble()).as(path).isCloseTo(expected.asDouble(), within(1e-4));
        } else {
            assertThat(found).as(path).isEqualTo(expected);
        }
    }

    @Test
    void leavesACurvesQuantitiesOutPastTwoHundredProducts(@TempDir Path folder) throws Exception {
        for (int count : List.of(200, 201)) {
            String products =
                    IntStream.range(0, count).mapToObj(j -> "P" + j + "|1|no|1").collect(Collectors.joining("\n"));
            JsonNode json = Solved.ofTables(
                            folder,
                            "Products\nProduct|Max|Whole|Price\n" + products
                                    + "\n\nCriteria\nCriterion|Goal|Formula\nSales|max|total(Price)\nEffort|min|P0 + 1")
                    .json();
            assertThat(json.at("/curves/0/points/0/criteria")).hasSize(2);
            assertThat(json.at("/curves/0/points/0/quantities")).hasSize(count == 200 ? 200 : 0);
            assertThat(json.at("/best/Sales/quantities")).hasSize(count);
        }
    }

    @Test
    void writesWhyThereIsNoResult() throws IOException {
        Text text = Text.of("report.plain", "a\"b <b>");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultJson.write(
                new NoResult(
                        NoResult.Reason.INFEASIBLE,
                        List.of(new Note("Ресурсы", "B7", text), Note.of(text)),
                        Language.RU),
                out);
        assertThat(MAPPER.readTree(out.toByteArray())).isEqualTo(MAPPER.readTree("""
                {"status": "infeasible", "problems": [
                  {"sheet": "Ресурсы", "cell": "B7", "message": "a\\"b <b>"},
                  {"sheet": null, "cell": null, "message": "a\\"b <b>"}],
                 "warnings": [], "unused": [],"unread": [], "asRead": []}"""));
    }
}
