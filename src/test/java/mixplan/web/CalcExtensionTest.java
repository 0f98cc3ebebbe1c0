package mixplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import mixplan.harness.Desktop;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import mixplan.job.Limits;
import mixplan.web.internal.addin.AddInFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests in {@code src/test/python}, which drive a real LibreOffice, against a real service. */
@Desktop
class CalcExtensionTest {
    private static final String TOKEN = "open-sesame-0123456789";

    @Test
    void theExtensionWorksInCalc(@TempDir Path folder) throws IOException, InterruptedException {
        layOutWorkbooks(folder);
        try (Embedded service = Embedded.start(folder.resolve("data"), Embedded.limits(10), new Access(TOKEN, null))) {
            Path log = folder.resolve("log");
            ProcessBuilder tests = new ProcessBuilder("/usr/bin/python3", "-B", "-s", "-m", "unittest", "-v")
                    .directory(Path.of("src/test/python").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            String address = service.client().address().replaceFirst("/$", "");
            tests.environment()
                    .putAll(Map.of(
                            "MIXPLAN_ADDRESS", address, "MIXPLAN_TOKEN", TOKEN, "MIXPLAN_FOLDER", folder.toString()));
            Process python = tests.start();
            try {
                boolean ended = python.waitFor(20, TimeUnit.MINUTES);
                assertThat(Files.readString(log)).containsPattern("Ran [1-9]\\d* tests.*\\s+OK\\s*$");
                assertThat(ended).isTrue();
            } finally {
                python.descendants().forEach(ProcessHandle::destroyForcibly);
                python.destroyForcibly();
            }
        }
    }

    private static void layOutWorkbooks(Path folder) throws IOException {
        Files.copy(Path.of("templates/workshop-en.xlsx"), folder.resolve("workshop.xlsx"));
        Files.copy(Path.of("templates/solver-en.xlsx"), folder.resolve("solver.xlsx"));
        Files.copy(
                Path.of("src/test/resources/cells/cases/goals-of-second-model.xlsx"),
                folder.resolve("two-models.xlsx"));
        Files.write(folder.resolve("paper.xlsx"), Samples.paper("en"));
        Files.write(folder.resolve("single.xlsx"), Samples.single("Gears", 0, 5));
        Files.write(folder.resolve("faulty.xlsx"), Samples.single("Gears", 0, "many"));
        Files.write(folder.resolve("endless.xlsx"), Samples.endless());
        Files.write(folder.resolve("large.png"), largePicture());
    }

    /** An icon with a private chunk of noise before its last, which Calc keeps without having to draw it. */
    private static byte[] largePicture() throws IOException {
        byte[] icon = AddInFiles.file("icon-16.png");
        byte[] chunk = new byte[(int) Limits.FILE_BYTES];
        new Random(1).nextBytes(chunk);
        ByteBuffer.wrap(chunk).put("noIs".getBytes(StandardCharsets.US_ASCII));
        CRC32 sum = new CRC32();
        sum.update(chunk);
        int frame = 12;
        return ByteBuffer.allocate(icon.length + chunk.length + 8)
                .put(icon, 0, icon.length - frame)
                .putInt(chunk.length - 4)
                .put(chunk)
                .putInt((int) sum.getValue())
                .put(icon, icon.length - frame, frame)
                .array();
    }
}
