package mixplan.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mixplan.release.corpus.Corpus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every workbook of the corpus that a release solved is still solved, to the same figures. */
class CorpusTest {
    private static final Path CORRECTED = Corpus.FILE.resolveSibling("corrected.json");

    /** The result JSON by workbook. */
    private static final Map<String, JsonNode> TODAY = new TreeMap<>();

    @BeforeAll
    static void solveEach(@TempDir Path folder) throws IOException {
        try (Stream<Path> workbooks = Files.list(Zip.unpack(Corpus.FILE, folder))) {
            for (Path workbook : workbooks.toList()) {
                TODAY.put(workbook.getFileName().toString(), Figures.solve(workbook));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("mixplan.release.Release#all")
    void whatAReleaseSolvedGivesTheSameFigures(Release release) throws IOException {
        JsonNode frozen = release.json("corpus.json");
        assertThat(frozen.fieldNames()).toIterable().containsExactlyElementsOf(TODAY.keySet());
        assertThat(frozen).filteredOn(Figures::isSolved).hasSizeGreaterThan(TODAY.size() / 3);

        Map<String, JsonNode> corrected = corrected(release);
        List<String> broken = new ArrayList<>();
        TODAY.forEach((name, result) -> {
            JsonNode right = corrected.getOrDefault(name, frozen.get(name));
            List<String> differences = Figures.differences(right, Figures.of(result), Figures.ROUNDING);
            if (Figures.isSolved(frozen.get(name)) && !differences.isEmpty()) {
                broken.add(name + ": " + (Figures.isSolved(result) ? differences : result.at("/problems/0")));
            }
        });

        assertThat(broken)
                .as("workbooks of %s that %s solved", Corpus.FILE, release)
                .isEmpty();
        corrected.forEach((name, right) -> assertThat(Figures.differences(right, frozen.get(name), Figures.ROUNDING))
                .as("what %s corrects in %s", CORRECTED, name)
                .isNotEmpty());
    }

    @Test
    void eachIsSolvedOrRefusedForAFaultOfItsOwn() {
        assertThat(TODAY)
                .isNotEmpty()
                .allSatisfy((name, result) -> assertThat(result.get("status").asText())
                        .as(name)
                        .isIn("solved", "invalid", "infeasible", "unbounded"));
    }

    /** The right figures where the release's were wrong. The file gives them, or names a release that had them. */
    private static Map<String, JsonNode> corrected(Release release) throws IOException {
        Map<String, JsonNode> figures = new TreeMap<>();
        for (JsonNode correction :
                new ObjectMapper().readTree(CORRECTED.toFile()).path(release.commit())) {
            assertThat(correction.path("reason").asText()).isNotBlank();
            for (Map.Entry<String, JsonNode> workbook :
                    correction.required("workbooks").properties()) {
                JsonNode right = workbook.getValue();
                figures.put(
                        workbook.getKey(),
                        right.isTextual()
                                ? Release.of(right.asText()).json("corpus.json").required(workbook.getKey())
                                : right);
            }
        }
        return figures;
    }
}
