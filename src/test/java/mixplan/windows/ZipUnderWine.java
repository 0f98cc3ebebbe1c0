package mixplan.windows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static mixplan.harness.Client.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import mixplan.harness.Client;
import mixplan.harness.Run;
import mixplan.harness.Samples;
import mixplan.harness.Service;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip for Windows, as {@code ./mixplan test --windows} has just built it. */
class ZipUnderWine {
    private static final String WORKER = "mixplan.job.Worker";
    private static final String IN_USE = "it is open in another program, such as Excel";

    private static Wine wine;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path machine) throws Exception {
        wine = new Wine(machine);
    }

    @AfterEach
    void stopServices() {
        wine.endJava();
    }

    @AfterAll
    static void shutDown() throws Exception {
        wine.shutDown();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp_solve", "highs", "or-tools"})
    void eachEngineSolvesAWorkbookWithARussianName(String engine) throws Exception {
        writeExample(folder.resolve("План цеха.xlsx"), engine);
        // The JVM's last words on descriptor 1 stand for a talkative native library.
        List<String> talkative = List.of("MIXPLAN_JAVA_OPTIONS=" + wine.javaOptions() + " -Xlog:gc+heap+exit");

        Run run = Run.of(folder, wine.mixplan(talkative, "solve", "План цеха.xlsx", "--json", "--timings"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Samples.compromise(run.json())).containsExactly(2, 1, 2);
        assertThat(run.json().get("solvers").toString()).contains(engine);
        assertThat(run.err()).containsPattern("\"peakBytes\": [1-9]\\d{7}");
        assertThat(Samples.sheets(Files.readAllBytes(folder.resolve("План цеха.result.xlsx"))))
                .contains("Summary");
        assertThat(Samples.names(folder)).hasSize(2);
    }

    @Test
    void aConsoleShowsRussianWhateverItsCodePage() throws Exception {
        Files.write(folder.resolve("plan.xlsx"), Samples.paper("ru"));
        String call = wine.mixplan(List.of(), "solve", "plan.xlsx", "-o", "NUL").stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" "));

        Run run = Run.of(folder, List.of("script", "--quiet", "--return", "--command", call, "/dev/null"));

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).containsIgnoringCase("компромисс");
        assertThat(Samples.names(folder)).containsExactly("plan.xlsx");
    }

    @Test
    @SuppressWarnings("try")
    void anInputThatIsOpenInExcelIsReadButAnOpenResultIsKept() throws Exception {
        Path input = Files.write(folder.resolve("plan.xlsx"), Samples.paper("en"));
        Path result = Files.writeString(folder.resolve("plan.result.xlsx"), "earlier");
        try (OpenWorkbook excel = new OpenWorkbook(wine, input, result)) {
            Run refused = Run.of(folder, wine.mixplan(List.of(), "solve", "plan.xlsx"));
            assertThat(refused.err()).contains("Cannot write plan.result.xlsx: " + IN_USE);
            assertThat(refused.status()).isEqualTo(2);

            Path other = Files.writeString(folder.resolve("итог.xlsx"), "earlier");
            Run solved = Run.of(folder, wine.mixplan(List.of(), "solve", "plan.xlsx", "-o", "итог.xlsx"));
            assertThat(solved.out()).as(solved.err()).isEqualToIgnoringNewLines("итог.xlsx");
            assertThat(Samples.sheets(Files.readAllBytes(other))).contains("Summary");
        }
        assertThat(result).hasContent("earlier");
    }

    @Test
    void withoutJavaItSaysWhereToGetOne() throws Exception {
        Run run = Run.of(folder, wine.mixplan(List.of("JAVA_HOME=C:\\none"), "--version"));

        assertThat(run.err()).contains("Java 17 or later", "https://adoptium.net", "Установите");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void startedFromInsideTheZipItAsksToUnpack() throws Exception {
        Files.copy(wine.home().resolve("mixplan.cmd"), folder.resolve("mixplan.cmd"));

        Run run = Run.of(folder, wine.command(List.of(), "wine", "cmd", "/c", "mixplan.cmd", "serve"));

        assertThat(run.err()).contains("Extract All");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aFolderWithARussianNameWorksOnRussianWindowsAndIsRefusedOnEnglish() throws Exception {
        Path place = folder.resolve("Мои программы");
        wine.succeed(List.of("cp", "-r", wine.home().toString(), place.toString()));
        writeExample(folder.resolve("План.xlsx"), "lp_solve");

        Run english = Run.of(folder, wine.mixplan(place, List.of(), "solve", "План.xlsx"));
        assertThat(english.err()).contains("Latin letters only");
        assertThat(english.status()).isEqualTo(1);

        // Wine takes its language from the name of the locale, so any UTF-8 one will do under that name.
        wine.succeed(List.of(
                "cp",
                "-rL",
                "/usr/lib/locale/C.utf8",
                folder.resolve("ru_RU.UTF-8").toString()));
        List<String> locale = List.of("LOCPATH=" + folder, "LC_ALL=ru_RU.UTF-8");
        Run russian = Run.of(folder, wine.mixplan(place, locale, "solve", "План.xlsx", "--json"));
        assertThat(russian.status()).as(russian.err()).isZero();
        assertThat(Samples.compromise(russian.json())).containsExactly(2, 1, 2);
    }

    @Test
    void aJavaWithAnOldCppRuntimeIsNamedAndLpSolveCarriesOn() throws Exception {
        Path java = folder.resolve("java");
        wine.succeed(List.of("cp", "-r", Wine.JRE.toString(), java.toString()));
        Path runtime = java.resolve("bin/msvcp140.dll");
        byte[] bytes = Files.readAllBytes(runtime);
        // The minor version follows the signature and the version of VS_FIXEDFILEINFO.
        bytes[new String(bytes, ISO_8859_1).lastIndexOf("\u00bd\u0004\u00ef\u00fe") + 8] = 29;
        Files.write(runtime, bytes);
        List<String> old = List.of("JAVA_HOME=" + Wine.path(java));
        writeExample(folder.resolve("auto.xlsx"), "auto");
        writeExample(folder.resolve("highs.xlsx"), "highs");

        Run run = Run.of(folder, wine.mixplan(old, "solve", "auto.xlsx", "--json"));

        assertThat(run.err()).contains("C++ runtime of version 14.40");
        assertThat(Samples.compromise(run.json())).containsExactly(2, 1, 2);
        assertThat(Run.of(folder, wine.mixplan(old, "solve", "highs.xlsx")).err())
                .contains("HiGHS cannot be loaded");
    }

    @Test
    @SuppressWarnings("try")
    void aDoubleClickOpensThePageOfAServiceWithItsApiAndWatchedFolder() throws Exception {
        Path opened = folder.resolve("opened.txt");
        Path browser = Files.writeString(folder.resolve("browser.cmd"), "@echo %~1>" + Wine.path(opened) + "\r\n");
        String handler = "HKCR\\http\\shell\\open";
        wine.succeed(wine.command(List.of(), "wine", "reg", "delete", handler, "/f"));
        wine.succeed(wine.command(
                List.of(),
                "wine",
                "reg",
                "add",
                handler + "\\command",
                "/f",
                "/ve",
                "/d",
                "cmd /c " + Wine.path(browser) + " \"%1\""));
        Path data = wine.home().resolve("data");
        Path inbox = Files.createDirectories(data.resolve("inbox"));
        Path held = Files.write(inbox.resolve("открытый.xlsx"), Samples.paper("en"));
        Path log = folder.resolve("log");
        Client client;
        try (OpenWorkbook excel = new OpenWorkbook(wine, held)) {
            new ProcessBuilder(wine.mixplan(List.of("MIXPLAN_SERVE_OPTIONS=--port 0 --workers 1 --warm-up 1s")))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start()
                    .getOutputStream()
                    .close();
            await().untilAsserted(() ->
                    assertThat(opened).as(Files.readString(log)).content().endsWith("\n"));
            client = new Client(Files.readString(opened).strip());
            assertThat(client.get("/").text()).contains("<form");
            assertThat(client.compromiseOf(Samples.paper("ru"))).containsExactly(2, 1, 2);
            await().untilAsserted(
                            () -> assertThat(Files.readString(log)).contains("открытый.xlsx has to wait: " + IN_USE));
        }
        Files.write(inbox.resolve("План 100% + #1.xlsx"), Samples.paper("ru"));
        Files.write(inbox.resolve("старый.xls"), Samples.xls());
        Files.write(inbox.resolve("ошибка.xlsx"), Samples.single("Gears", 0, "many"));
        await().untilAsserted(() -> assertThat(Samples.names(inbox.resolve("done")))
                .containsExactlyInAnyOrder("открытый.xlsx", "План 100% + #1.xlsx", "старый.xls"));
        assertThat(Samples.names(inbox.resolve("results")))
                .containsExactlyInAnyOrder("открытый.result.xlsx", "План 100% + #1.result.xlsx", "старый.result.xlsx");
        await().untilAsserted(() -> assertThat(Samples.names(inbox.resolve("failed")))
                .containsExactlyInAnyOrder("ошибка.xlsx", "ошибка.problems.txt", "ошибка.marked.xlsx"));

        // Wine keeps an access control list as the nearest POSIX permissions.
        for (String name : List.of("jobs", "scratch")) {
            assertThat(Files.getPosixFilePermissions(data.resolve(name)))
                    .doesNotContainAnyElementsOf(PosixFilePermissions.fromString("------rwx"));
        }
        assertThat(Files.readString(log)).doesNotContain("Could not remove", "Exception");
    }

    @Test
    void aJobOutlivesAKilledWorkerAndTheWorkerEndsWithTheService() throws Exception {
        Path data = folder.resolve("данные");
        try (Service service = new Service(wine.mixplan(List.of()), data)) {
            Client client = service.client();
            client.awaitReady();
            ProcessHandle first = wine.processes(WORKER).get(0);
            Service.signal(first, "STOP");
            String job = client.submit(Samples.paper("en"));
            await().until(() -> client.get(job).json().get("state").asText().equals("running"));
            first.destroyForcibly();

            assertThat(client.awaitEnd(job).get("state").asText()).isEqualTo("done");
            assertThat(Samples.names(data.resolve("scratch")))
                    .as("the living worker's folder")
                    .hasSize(1);
            assertThat(client.delete(job).status()).isEqualTo(204);
            assertThat(Samples.names(data.resolve("jobs"))).isEmpty();

            assertThat(wine.processes(WORKER)).hasSize(1);
            wine.processes("mixplan.jar serve").forEach(ProcessHandle::destroyForcibly);
            await().until(() -> wine.processes(WORKER).isEmpty());
        }
    }

    @Test
    void theMemoryCapHolds() throws Exception {
        try (Service service = new Service(wine.mixplan(List.of()), folder.resolve("data"), "--memory", "64")) {
            JsonNode job = service.client().awaitEnd(service.client().submit(Samples.endless()));

            assertThat(job.get("state").asText()).isEqualTo("failed");
            assertThat(job.toString()).contains("more than 64 MB");
        }
    }

    @Test
    void noServiceOutlivesItsTest() throws Exception {
        try (Service service = new Service(wine.mixplan(List.of()), folder.resolve("data"))) {
            service.client().awaitReady();
            List<ProcessHandle> started = new ArrayList<>(wine.processes("mixplan.jar serve"));
            started.addAll(wine.processes(WORKER));

            wine.endJava();

            assertThat(started).hasSize(2).allMatch(Service::gone);
        }
    }

    private static void writeExample(Path file, String engine) throws IOException {
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(Samples.paper("en")));
                OutputStream out = Files.newOutputStream(file)) {
            Sheet settings = book.createSheet("Settings");
            Row header = settings.createRow(0);
            header.createCell(0).setCellValue("Setting");
            header.createCell(1).setCellValue("Value");
            Row row = settings.createRow(1);
            row.createCell(0).setCellValue("Solver");
            row.createCell(1).setCellValue(engine);
            book.write(out);
        }
    }
}
