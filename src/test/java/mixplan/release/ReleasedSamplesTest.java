package mixplan.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mixplan.harness.Run;
import mixplan.harness.Slow;
import mixplan.job.Pipeline;
import mixplan.method.Progress;
import mixplan.problem.NoResult;
import mixplan.report.Report;
import mixplan.report.ResultJson;
import mixplan.workbook.read.Draft;
import mixplan.workbook.read.WorkbookReader;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The templates, result workbooks, JSON and commands of each release. */
@Slow
class ReleasedSamplesTest {
    private static final String RESULT = ".result.xlsx";

    @TempDir
    Path folder;

    static List<Arguments> samples() throws IOException {
        List<Arguments> samples = new ArrayList<>();
        for (Release release : Release.all()) {
            try (Stream<Path> files = Files.list(release.file(""))) {
                List<String> results = files.map(file -> file.getFileName().toString())
                        .filter(name -> name.endsWith(RESULT))
                        .sorted()
                        .toList();
                assertThat(results).as("the results of %s", release).isNotEmpty();
                results.forEach(name -> samples.add(Arguments.of(release, name.replace(RESULT, ""))));
            }
        }
        return samples;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anInputGivesTheSameOptimaAndEveryKeyAndSheetOfOld(Release release, String name) throws Exception {
        JsonNode old = release.json(name + ".json");

        JsonNode now = solveHere(release.file(name + ".xlsx"));

        assertThat(JsonKeys.of(now)).containsAll(JsonKeys.of(old));
        assertSameFigures(old, now);
        assertThat(sheets(folder.resolve("out.xlsx"))).containsAll(sheets(release.file(name + RESULT)));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aResultCanBeSentInAgain(Release release, String name) throws Exception {
        Path input = release.file(name + ".xlsx");
        Path result = release.file(name + RESULT);

        assertSameFigures(release.json(name + ".json"), Figures.solve(result));
        if (new Pipeline(input).modelSheet().isEmpty()) {
            assertThat(Draft.meaning(WorkbookReader.read(result).problem()))
                    .isEqualTo(Draft.meaning(WorkbookReader.read(input).problem()));
        }
    }

    @ParameterizedTest
    @MethodSource("mixplan.release.Release#all")
    void theSolveCommandPrintsThatJsonAndWritesThatWorkbook(Release release) throws Exception {
        JsonNode now = solveByCommand(release.file("example.xlsx"), 0);

        assertThat(JsonKeys.of(now)).containsAll(JsonKeys.of(release.json("example.json")));
        assertThat(sheets(folder.resolve("out.xlsx"))).containsAll(sheets(release.file("example" + RESULT)));
    }

    @ParameterizedTest
    @MethodSource("mixplan.release.Release#all")
    void faultsKeepTheirKeysAndCells(Release release) throws Exception {
        JsonNode old = release.json("invalid.json");

        JsonNode now = solveByCommand(release.file("invalid.xlsx"), 3);

        assertThat(JsonKeys.of(now)).containsAll(JsonKeys.of(old));
        assertThat(now.get("status")).isEqualTo(old.get("status"));
        assertThat(now.get("problems").findValuesAsText("cell"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(old.get("problems").findValuesAsText("cell"));
    }

    @Test
    void everyCommandAndFlagIsStillThere() throws Exception {
        List<String> today = Commands.of(Run.mixplan(List.of()), folder);

        for (Release release : Release.all()) {
            assertThat(today).as("%s", release).containsAll(Files.readAllLines(release.file("commands.txt")));
        }
    }

    private static void assertSameFigures(JsonNode old, JsonNode now) {
        JsonNode released = Figures.of(old);
        assertThat(released.get("best")).isNotEmpty();
        assertThat(Figures.differences(released, Figures.of(now), Figures.DEFAULT_GAP))
                .isEmpty();
    }

    private JsonNode solveHere(Path input) throws IOException, NoResult {
        Pipeline pipeline = new Pipeline(input);
        Report report = pipeline.report(
                pipeline.solve(Progress.NONE), pipeline.settings().language());
        try (OutputStream out = Files.newOutputStream(folder.resolve("out.xlsx"))) {
            pipeline.writeWorkbook(report, out);
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultJson.write(report, json);
        return new ObjectMapper().readTree(json.toByteArray());
    }

    private JsonNode solveByCommand(Path input, int status) throws Exception {
        Run run = Run.of(folder, Run.mixplan(List.of(), "solve", input.toString(), "-o", "out.xlsx", "--json"));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return run.json();
    }

    private static List<String> sheets(Path file) throws IOException {
        List<String> names = new ArrayList<>();
        try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
            workbook.forEach(sheet -> names.add(sheet.getSheetName()));
        }
        return names;
    }
}
