package mixplan.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import mixplan.job.Pipeline;
import mixplan.method.Progress;
import mixplan.problem.NoResult;
import mixplan.report.ResultJson;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Workbooks as planners type them: each gives its right plan, or a word about why not. */
class PlannersCasesTest {

    private static final ObjectMapper MAPPER = new ObjectMapper();

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (String kind : List.of("planners", "meaning")) {
            Path folder = Path.of("src/test/resources", kind);
            MAPPER.readTree(folder.resolve("expected.json").toFile())
                    .properties()
                    .forEach(each -> cases.add(Arguments.of(each.getKey(), each.getValue(), folder)));
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheRightPlanOrSaysWhyNot(String name, JsonNode expected, Path folder) throws IOException {
        JsonNode answer = answer(folder.resolve(name + ".xlsx"));
        List<String> said = Stream.of("problems", "warnings")
                .flatMap(key -> answer.path(key).findValuesAsText("message").stream())
                .toList();
        boolean right = expected.has("best")
                && expected.get("best").properties().stream()
                        .allMatch(best -> Math.abs(answer.path("best")
                                                .path(best.getKey())
                                                .path("criteria")
                                                .path(best.getKey())
                                                .asDouble(Double.NaN)
                                        - best.getValue().asDouble())
                                < 1e-4);
        List<String> words = texts(expected.has("names") ? expected.get("names") : expected.path("orNames"));
        if (words.isEmpty()) {
            assertThat(right).as("the right plan in %s", answer).isTrue();
            assertThat(said).as("nothing to warn of").hasSize(name.equals("unused-resource") ? 1 : 0);
        } else if (!right) {
            assertThat(Stream.concat(said.stream(), texts(answer.path("summary")).stream()))
                    .anyMatch(message -> words.stream().allMatch(message::contains));
        }
        texts(expected.path("never"))
                .forEach(word -> assertThat(answer.toString()).doesNotContain(word));
        List<JsonNode> plans = answer.findValues("quantities");
        texts(expected.path("notMade"))
                .forEach(product -> assertThat(plans)
                        .isNotEmpty()
                        .allMatch(plan -> plan.path(product).asDouble() == 0));
        texts(expected.path("absent"))
                .forEach(product -> assertThat(plans).isNotEmpty().noneMatch(plan -> plan.has(product)));
    }

    private static List<String> texts(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false)
                .map(JsonNode::asText)
                .toList();
    }

    private static JsonNode answer(Path workbook) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Pipeline pipeline = new Pipeline(workbook);
            ResultJson.write(
                    pipeline.report(
                            pipeline.solve(Progress.NONE), pipeline.settings().language()),
                    out);
        } catch (NoResult failure) {
            ResultJson.write(failure, out);
        }
        return MAPPER.readTree(out.toByteArray());
    }
}
