package mixplan.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import mixplan.harness.Embedded;
import mixplan.harness.Slow;
import mixplan.web.Access;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On the data folder that a release's service left, every route answers as that service did. */
@Slow
class ReleasedServiceTest {
    /** The parts of an answer to which a later release may add. */
    private static final List<String> GROWING = List.of("keys", "numbers");

    @ParameterizedTest
    @MethodSource("mixplan.release.Release#all")
    void itsJobsAreShownAndTakenFurther(Release release, @TempDir Path folder) throws Exception {
        Path data = Zip.unpack(release.file("data.zip"), folder.resolve("data"));
        JsonNode answers = release.json("answers.json");
        SoftAssertions all = new SoftAssertions();
        all.assertThat(answers).isNotEmpty();
        try (Embedded service = Embedded.start(data, Embedded.limits(1), new Access(null, null))) {
            service.client().awaitReady();
            for (JsonNode answer : answers) {
                ObjectNode old = (ObjectNode) answer;
                String request = old.remove("request").asText();

                JsonNode now = new Request(request).answer(service.client(), release);

                for (String part : GROWING) {
                    all.assertThat(old.path(part)).as("%s of %s", part, request).isSubsetOf(now.path(part));
                }
                all.assertThat(Figures.differences(old.without(GROWING), now, Figures.DEFAULT_GAP))
                        .as(request)
                        .isEmpty();
            }
        }
        all.assertAll();
    }
}
