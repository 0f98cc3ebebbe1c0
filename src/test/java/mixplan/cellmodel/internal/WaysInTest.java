package mixplan.cellmodel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import mixplan.folder.WatchedFolder;
import mixplan.harness.Client;
import mixplan.harness.Embedded;
import mixplan.harness.Run;
import mixplan.harness.Samples;
import mixplan.harness.Slow;
import mixplan.web.Access;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Solver workbook goes in by the command line, the API, the page and the folder. */
@Slow
class WaysInTest {
    private static Embedded service;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        service = Embedded.start(data, Embedded.limits(4), new Access(null, null));
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    /** An .xls whose first model is not linear. */
    private static byte[] threeModels() throws IOException {
        return ModelDraft.furniture(new HSSFWorkbook())
                .row("D3", "=B2*C2")
                .on("План & <б>")
                .row("A1", 0, "=3*A1")
                .model("max", "B1", "A1")
                .limit("A1", "<=", "7")
                .on("Third")
                .row("A1", 0, "=A1")
                .model("max", "B1", "A1")
                .limit("A1", "<=", "2")
                .calculated()
                .bytes();
    }

    @Test
    void theCommandLineKeepsTheFormat() throws Exception {
        Path file = Files.write(folder.resolve("plan.xls"), threeModels());
        Run run = Run.of(folder, Run.mixplan(List.of(), "solve", file.toString(), "--sheet", "Third", "--json"));
        assertThat(run.json().at("/recommended/cells/Third!A1").intValue()).isEqualTo(2);
        assertThat(Answer.of(folder.resolve("plan.result.xls"), null).best()).isEqualTo(2);
    }

    @Test
    void theApiTakesASheet() throws Exception {
        Client.Reply reply = service.client()
                .post(
                        "/api/solve?name=plan.xls&sheet=" + URLEncoder.encode("План & <б>", StandardCharsets.UTF_8),
                        threeModels());
        assertThat(reply.header("Content-Type")).isEqualTo("application/vnd.ms-excel");
        assertThat(reply.header("Content-Disposition")).contains("\"plan.result.xls\"");
        assertThat(Answer.of(Files.write(folder.resolve("reply"), reply.bytes()), null)
                        .best())
                .isEqualTo(21);
        assertThat(service.client()
                        .post("/api/solve?sheet=Fourth", threeModels())
                        .status())
                .isEqualTo(422);
    }

    @Test
    void aRefusalComesWithAMarkedCopyAndThePageOffersTheOtherModels() throws Exception {
        Client client = service.client();
        String job = client.submit(threeModels());
        JsonNode ended = client.awaitEnd(job);
        assertThat(ended.get("status").asText()).isEqualTo("invalid");
        assertThat(ended.get("models")).hasSize(3);
        try (Workbook marked = new HSSFWorkbook(
                new ByteArrayInputStream(client.get(job + "/marked").bytes()))) {
            assertThat(marked.getSheet("Model")
                            .getRow(2)
                            .getCell(3)
                            .getCellComment()
                            .getString()
                            .getString())
                    .contains("not linear");
        }
        String page = client.get(job.substring("/api".length())).text();
        assertThat(page).contains("План &amp; &lt;б&gt;</button>");
        String action = Pattern.compile("formaction=\"([^\"]*Third)\"")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        String next = client.post(action, new byte[0]).header("Location");
        client.awaitEnd("/api" + next);
        assertThat(client.get(next).text())
                .contains("The Solver model of the sheet &quot;Third&quot;", "Variable cells")
                .contains("Was in the file", "was 0", "type Objective (B1), max and", "Other sheets with a model")
                .doesNotContain("What to make", "Compromise", "id=\"warnings\"");
    }

    @Test
    void theFolderDeliversItInItsOwnFormat() throws Exception {
        Files.write(
                folder.resolve("plan.xls"),
                ModelDraft.furniture(new HSSFWorkbook()).calculated().bytes());
        WatchedFolder watcher = new WatchedFolder(folder, service.jobs(), Duration.ofMillis(100));
        try (watcher) {
            Client.await().until(() -> Files.exists(folder.resolve("done/plan.xls")));
        }
        assertThat(Samples.names(folder.resolve("results"))).containsExactly("plan.result.xls");
    }
}
