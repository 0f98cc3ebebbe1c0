package mixplan.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.harness.Run;
import mixplan.release.corpus.Corpus;
import org.apache.commons.io.file.PathUtils;

/** Runs a built release and keeps what later builds are held to. It adds what is missing, and changes nothing frozen. */
public final class Freezer {
    private static final int CORPUS_SIZE = 360;

    /** The templates that are kept with their results, by the sample's name. */
    private static final Map<String, String> SAMPLES = Map.of(
            "example", "example-en.xlsx",
            "workshop", "workshop-en.xlsx",
            "bakery-ru", "bakery-ru.xlsx",
            "seasons", "seasons-en.xlsx",
            "seasons-ru", "seasons-ru.xlsx",
            "solver", "solver-en.xlsx");

    private final Release release;
    private final Path app;
    private final Path scratch;
    private final List<String> mixplan;

    private Freezer(Release release, Path app, Path scratch) {
        this.release = release;
        this.app = app;
        this.scratch = scratch;
        mixplan = List.of(app.resolve("mixplan").toString());
    }

    /** Takes a commit that {@link Release#all} lists, and the folder with its {@code mixplan.jar}. */
    public static void main(String[] arguments) throws Exception {
        Release release = Release.of(arguments[0]);
        Path scratch = Files.createTempDirectory("freezer");
        try {
            new Freezer(release, Path.of(arguments[1]).toAbsolutePath(), scratch).freeze();
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    private void freeze() throws Exception {
        Files.createDirectories(release.classes().getParent());
        if (lacks("api.jar")) {
            Files.write(release.classes(), ApiOutline.of(app.resolve("mixplan.jar")));
        }
        if (lacks("commands.txt")) {
            Files.write(release.file("commands.txt"), Commands.of(mixplan, scratch));
        }
        for (Map.Entry<String, String> sample : SAMPLES.entrySet()) {
            freezeSample(sample.getKey(), app.resolve("templates").resolve(sample.getValue()));
        }
        freezeSample("invalid", Release.all().get(0).file("invalid.xlsx"));
        if (lacks("data.zip")) {
            try (Stream<Path> templates = Files.list(app.resolve("templates"))) {
                List<String> names = templates
                        .map(file -> file.getFileName().toString())
                        .sorted()
                        .toList();
                ServiceRecording.freeze(release, mixplan, names, scratch.resolve("data"));
            }
        }
        freezeCorpus();
    }

    private void freezeSample(String name, Path workbook) throws IOException, InterruptedException {
        if (Files.exists(workbook) && lacks(name + ".xlsx")) {
            String input = Files.copy(workbook, release.file(name + ".xlsx")).toString();
            Run run = Run.of(scratch, List.of(mixplan.get(0), "solve", input, "--json"));
            Files.writeString(release.file(name + ".json"), run.json().toString());
        }
    }

    /** Solves the corpus on the jar of the release. Where the corpus has grown, the earlier figures must come out again. */
    private void freezeCorpus() throws IOException, InterruptedException, URISyntaxException {
        Corpus.growTo(CORPUS_SIZE, scratch);
        if (!lacks("corpus.json") && release.json("corpus.json").size() == CORPUS_SIZE) {
            return;
        }
        Path workbooks = Zip.unpack(Corpus.FILE, scratch.resolve("corpus"));
        Path figures = scratch.resolve("corpus.json");
        Path tests = Path.of(Figures.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Run run = Run.of(
                scratch,
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.library.path=" + app.resolve("native"),
                        "-cp",
                        app.resolve("mixplan.jar") + File.pathSeparator + tests,
                        Figures.class.getName(),
                        workbooks.toString(),
                        figures.toString()));
        assertThat(run.status()).as(run.err()).isZero();
        if (!lacks("corpus.json")) {
            JsonNode again = new ObjectMapper().readTree(figures.toFile());
            assertThat(Figures.differences(release.json("corpus.json"), again, Figures.ROUNDING))
                    .as("the figures that are frozen")
                    .isEmpty();
        }
        Files.write(release.file("corpus.json"), Files.readAllBytes(figures));
    }

    private boolean lacks(String file) {
        return !Files.exists(release.file(file));
    }
}
