package mixplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mixplan.harness.Run;
import mixplan.harness.Samples;
import mixplan.harness.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class CommandLineTest {
    @TempDir
    Path folder;

    private Path input;

    @BeforeEach
    void writeInput() throws IOException {
        input = Files.write(folder.resolve("plan 2.0.xlsx"), Samples.paper("en"));
    }

    private static Run mixplan(Object... arguments) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        Locale locale = Locale.getDefault();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        try {
            Locale.setDefault(Locale.ENGLISH);
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(said, true, StandardCharsets.UTF_8));
            int status = Main.run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
            assertThat(said.toString(StandardCharsets.UTF_8)).doesNotContain("\tat ", "Exception");
            return new Run(status, printed.toString(StandardCharsets.UTF_8), said.toString(StandardCharsets.UTF_8));
        } finally {
            Locale.setDefault(locale);
            System.setOut(out);
            System.setErr(err);
        }
    }

    @Test
    void writesTheResultBesideTheInputAndPrintsItsPath() throws IOException {
        Run run = mixplan("solve", input);
        Path result = folder.resolve("plan 2.0.result.xlsx");
        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo(result + "\n");
        assertThat(Samples.sheets(Files.readAllBytes(result))).contains("Summary", "Compromise");
        assertThat(Samples.names(folder)).hasSize(2);
        assertThat(input).hasBinaryContent(Samples.paper("en"));
    }

    @Test
    void nextWritesAnInputAndPreviousTakesAResult() throws IOException {
        Path week = Files.copy(Path.of("templates/orders-en.xlsx"), folder.resolve("week.xlsx"));
        Path result = folder.resolve("week.result.xlsx");
        mixplan("solve", week);

        Run next = mixplan("next", result);

        assertThat(next.out()).isEqualTo(folder.resolve("week.next.xlsx") + "\n");
        assertThat(next.err()).contains("Fill in the new period 2027-04-12");
        assertThat(mixplan("solve", folder.resolve("week.next.xlsx")).err()).contains("8 of 9");
        assertThat(mixplan("solve", week, "--previous", result, "-o", folder.resolve("again.xlsx"))
                        .err())
                .contains("No quantity has changed.");
        assertThat(mixplan("next", week).status()).isEqualTo(3);
        assertThat(mixplan("solve", week, "--previous", input).err()).contains("The previous result cannot be used.");
    }

    @Test
    void printsJsonAndTimingsApart() throws IOException {
        Run run = mixplan("solve", input, "--json", "--timings", "-o", folder.resolve("out.xlsx"));
        assertThat(Samples.compromise(run.json())).containsExactly(2, 1, 2);
        String timings = run.err()
                .lines()
                .filter(line -> line.startsWith("{"))
                .findFirst()
                .orElseThrow();
        assertThat(new ObjectMapper().readTree(timings).fieldNames())
                .toIterable()
                .containsExactly("read", "solve", "write", "peakBytes");
        assertThat(folder.resolve("out.xlsx")).isNotEmptyFile();
    }

    @Test
    void neverWritesOverTheInputUnderAnyOfItsNames() throws IOException {
        Path soft = Files.createSymbolicLink(folder.resolve("soft.xlsx"), input);
        Path hard = Files.createLink(folder.resolve("hard.xlsx"), input);
        for (Path output : List.of(input, soft, hard, folder.resolve(".").resolve(input.getFileName()))) {
            Run run = mixplan("solve", input, "-o", output);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("is the input workbook");
        }
        assertThat(input).hasBinaryContent(Samples.paper("en"));
    }

    @Test
    void anInvalidWorkbookNamesTheCellAndLeavesAnEarlierResult() throws IOException {
        Files.write(input, Samples.single("Gears", 0, "plenty"));
        Path earlier = Files.writeString(folder.resolve("out.xlsx"), "earlier");
        Run run = mixplan("solve", input, "--json", "-o", earlier);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("Products!C2: ");
        assertThat(run.json().at("/problems/0/cell").asText()).isEqualTo("C2");
        assertThat(earlier).hasContent("earlier");
        assertThat(Samples.names(folder)).hasSize(2);
    }

    @Test
    void noPlanIsStatusFourAndWritesNothing() throws IOException {
        for (var workbook : Map.of("infeasible", Samples.infeasible(), "unbounded", Samples.single("Gears", 0, ""))
                .entrySet()) {
            Run run = mixplan("solve", Files.write(input, workbook.getValue()), "--json");
            assertThat(run.status()).isEqualTo(4);
            assertThat(run.json().get("status").asText()).isEqualTo(workbook.getKey());
        }
        assertThat(Samples.names(folder)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "frobnicate|frobnicate",
                "solve|IN.xlsx",
                "solve DIR/absent.xlsx|There is no file",
                "solve DIR|not a plain file",
                "solve IN -o DIR|is a folder",
                "solve IN -o DIR/absent/out.xlsx|There is no folder",
                "template|--output",
                "template --language de -o DIR/t.xlsx|--language",
                "template --blank --name bakery -o DIR/t.xlsx|not both",
                "serve --data DIR/d --port 0 --public-url https://plan.test|access token",
                "serve --data DIR/d --port 0 --no-auth --public-url https://plan.test/path|without a path",
                "serve --data DIR/d --port 0 --token-file DIR/absent|Cannot read",
                "serve --data DIR/d --port 0 --workers 0|--workers must be from 1",
                "serve --data DIR/d --port 0 --keep soon|is not a time"
            })
    void aWrongCallIsStatusTwo(String call, String message) throws IOException {
        Run run = mixplan(Arrays.stream(call.split(" ", -1))
                .map(word -> word.equals("IN") ? input : word.replace("DIR", folder.toString()))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        assertThat(Samples.names(folder)).hasSize(1);
    }

    /** The data folder is a file, so that not even a broken guard would open the port. */
    @Test
    void anyHostButLoopbackNeedsAGoodToken() throws IOException {
        Run open = mixplan("serve", "--host", "0.0.0.0", "--port", "0", "--data", input);
        assertThat(open.status()).isEqualTo(2);
        assertThat(open.err()).contains("MIXPLAN_TOKEN", "--no-auth");
        Run weak = mixplan(
                "serve",
                "--port",
                "0",
                "--data",
                input,
                "--token-file",
                Files.writeString(folder.resolve("token"), "1234\n"));
        assertThat(weak.status()).isEqualTo(2);
        assertThat(weak.err()).contains("at least 16");
    }

    @ParameterizedTest
    @CsvSource({"--language=en, Products", "--language=ru, Продукция", "--blank, Criteria", "--name=workshop, Usage"})
    void writesATemplate(String option, String sheet) throws IOException {
        Path output = folder.resolve("t.xlsx");
        assertThat(mixplan("template", option, "-o", output).status()).isZero();
        assertThat(Samples.sheets(Files.readAllBytes(output))).contains(sheet);
    }

    @Test
    void aTakenPortIsOneSentence() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = Run.of(folder, Run.mixplan(List.of(), "serve", "--port", Integer.toString(taken.getLocalPort())));
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("choose another with --port").hasLineCount(1);
        }
    }

    @Test
    void tooSmallAHeapIsOneSentenceAndNoFile() throws Exception {
        Files.write(input, Samples.plant(90_000, 0));
        Run run = Run.of(folder, Run.mixplan(List.of("-Xmx16m"), "solve", input.toString(), "--json"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("MIXPLAN_HEAP").doesNotContain("\tat ");
        assertThat(run.json().get("status").asText()).isEqualTo("failed");
        assertThat(Samples.names(folder)).hasSize(1);
    }

    @Test
    void enterTakesTheBestPlanSoFar() throws Exception {
        Path input = Files.write(folder.resolve("long.xlsx"), Samples.endless());
        Process process =
                new ProcessBuilder(Run.mixplan(List.of(), "solve", input.toString(), "--stop-on-enter")).start();
        try {
            Iterator<String> lines = process.errorReader().lines().iterator();
            String line = lines.next();
            while (!line.startsWith("Best so far")) {
                line = lines.next();
            }
            process.getOutputStream().write('\n');
            process.getOutputStream().flush();
            assertThat(lines).toIterable().anyMatch(later -> later.contains("stopped on request"));
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroy();
        }
        assertThat(folder.resolve("long.result.xlsx")).exists();
    }

    @Test
    void longWorkShowsProgressAndAnInterruptionLeavesNoFile() throws Exception {
        Files.write(input, Samples.endless());
        Process process = new ProcessBuilder(Run.mixplan(List.of(), "solve", input.toString())).start();
        try {
            assertThat(process.errorReader()
                            .lines()
                            .anyMatch(line -> line.matches("\\d+ s: .+ \\(step \\d+ of \\d+\\)")))
                    .isTrue();
        } finally {
            process.destroy();
            process.waitFor();
        }
        assertThat(Samples.names(folder)).hasSize(1);
    }
}
