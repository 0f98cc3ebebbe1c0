package mixplan.job;

import static mixplan.harness.Client.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import mixplan.folder.WatchedFolder;
import mixplan.harness.Client;
import mixplan.harness.Embedded;
import mixplan.harness.Run;
import mixplan.harness.Slow;
import mixplan.web.Access;
import mixplan.workbook.read.Draft;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hours against working days leave no plan. The warning that says why must reach the user by every way out. */
@Slow
class WarningsWithoutPlanTest {
    private static final String WHY = "are taken as they stand";

    @TempDir
    Path folder;

    private Path workbook() throws IOException {
        return Draft.empty(folder)
                .sheet("Products", "Product|Min|Gain|Wheel (h)|<i>Zeta", "Mug|200|7|6|1")
                .sheet("Resources", "Resource|Unit|Available", "Wheel|days|80")
                .sheet("Criteria", "Criterion|Goal|Formula", "Margin|max|total(Gain)")
                .save();
    }

    @Test
    void byCommandLineApiPageAndFolder() throws Exception {
        Path file = workbook();
        Run run = Run.of(folder, Run.mixplan(List.of(), "solve", file.toString(), "--json"));
        JsonNode answer = run.json();
        assertThat(run.err()).contains("No plan exists", "Warning: Resources!C2: ", WHY);
        assertThat(answer.get("status").asText()).isEqualTo("infeasible");
        assertThat(answer.get("warnings").findValuesAsText("cell")).containsExactly("C2", "E1");
        assertThat(answer.get("unused").toString()).isEqualTo("[{\"sheet\":\"Products\",\"column\":\"<i>Zeta\"}]");
        assertThat(answer.get("asRead").findValuesAsText("meaning")).contains("Use is at most 80 days (Available)");

        Path inbox = Files.createDirectory(folder.resolve("inbox"));
        Files.copy(file, inbox.resolve("mugs.xlsx"));
        try (Embedded service = Embedded.start(
                Files.createDirectory(folder.resolve("data")), Embedded.limits(4), new Access(null, null))) {
            Client client = service.client();
            String job = client.submit(Files.readAllBytes(file));
            assertThat(client.awaitEnd(job).get("warnings")).isEqualTo(answer.get("warnings"));
            assertThat(client.get(job + "/result.json").json()).isEqualTo(answer);
            String page = job.replace("/api", "");
            assertThat(client.get(page).text())
                    .contains(WHY, "As read", "at most 80 days", "&lt;i&gt;Zeta")
                    .doesNotContain("<i>Zeta");
            assertThat(client.get(page + "?lang=ru").text()).contains("взяты как есть", "Как прочитано");
            assertMarked(client.get(job + "/marked").bytes());

            WatchedFolder watcher = new WatchedFolder(inbox, service.jobs(), Duration.ofMinutes(10));
            try (watcher) {
                await().until(() -> Files.exists(inbox.resolve("failed/mugs.xlsx")));
            }
            assertThat(inbox.resolve("failed/mugs.problems.txt"))
                    .content(StandardCharsets.UTF_8)
                    .contains("No plan exists", WHY);
        }
    }

    private static void assertMarked(byte[] copy) throws IOException {
        try (XSSFWorkbook marked = new XSSFWorkbook(new ByteArrayInputStream(copy))) {
            Cell both = marked.getSheet("Resources").getRow(1).getCell(2);
            Cell warned = marked.getSheet("Products").getRow(0).getCell(4);
            assertThat(both.getCellComment().getString().getString()).contains("No plan exists", WHY);
            assertThat(warned.getCellComment().getString().getString()).contains("Warning: Nothing reads");
            assertThat(warned.getCellStyle().getFillForegroundColorColor())
                    .isNotNull()
                    .isNotEqualTo(both.getCellStyle().getFillForegroundColorColor());
        }
    }
}
