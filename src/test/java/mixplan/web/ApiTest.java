package mixplan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import mixplan.harness.Client;
import mixplan.harness.Client.Reply;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import mixplan.job.Limits;
import mixplan.text.Language;
import mixplan.workbook.write.Template;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ApiTest {
    private static final String[] FORM = {"Content-Type", "multipart/form-data; boundary=edge"};
    private static final int QUEUE = 8;

    @TempDir
    static Path data;

    private static Embedded service;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        service = Embedded.start(data, Embedded.limits(QUEUE), new Access(null, null));
        client = service.client();
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    private static byte[] form(String field, String name, byte[] content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(
                ("--edge\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\nhello\r\n--edge\r\nContent-Disposition: form-data; filename=\""
                                + name + "\"; name=\"" + field + "\"\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        out.writeBytes(content);
        out.writeBytes("\r\n--edge--\r\n".getBytes(StandardCharsets.UTF_8));
        return out.toByteArray();
    }

    private static Path folderOf(String job) {
        return data.resolve(job.substring("/api/".length()));
    }

    @Test
    void aJobGoesFromUploadToResultToRemoval() throws Exception {
        Reply accepted = client.post("/api/jobs", form("file", "План цеха.xlsx", Samples.paper("ru")), FORM);
        String job = accepted.header("Location");
        assertThat(accepted.status()).isEqualTo(202);
        assertThat(job)
                .matches("/api/jobs/[0-9a-f]{32}")
                .endsWith(accepted.json().get("id").asText());
        JsonNode ended = client.awaitEnd(job);
        assertThat(ended.get("state").asText()).isEqualTo("done");
        assertThat(ended.get("name").asText()).isEqualTo("План цеха.xlsx");
        assertThat(Samples.compromise(client.get(job + "/result.json").json())).containsExactly(2, 1, 2);
        Reply workbook = client.get(job + "/result.xlsx");
        assertThat(Samples.sheets(workbook.bytes())).contains("Сводка");
        assertThat(workbook.header("Content-Disposition"))
                .endsWith("UTF-8''%D0%9F%D0%BB%D0%B0%D0%BD%20%D1%86%D0%B5%D1%85%D0%B0.result.xlsx");
        assertThat(folderOf(job)).exists();
        assertThat(client.delete(job).status()).isEqualTo(204);
        assertThat(client.get(job).status()).isEqualTo(404);
        assertThat(folderOf(job)).doesNotExist();
    }

    @Test
    void solveWaitsForTheWorkbookOrSaysWhyThereIsNone() throws Exception {
        assertThat(Samples.sheets(client.post("/api/solve", Samples.paper("en")).bytes()))
                .contains("Summary");
        for (var bad : Map.of("invalid", new byte[0], "infeasible", Samples.infeasible())
                .entrySet()) {
            Reply reply = client.post("/api/solve", bad.getValue());
            assertThat(reply.status()).isEqualTo(422);
            assertThat(reply.json().get("status").asText()).isEqualTo(bad.getKey());
            assertThat(reply.json().get("problems")).isNotEmpty();
        }
    }

    @Test
    void aFaultyWorkbookIsOfferedBackMarked() throws Exception {
        String job = client.submit(Samples.single("Gears", 0, "plenty"));
        JsonNode ended = client.awaitEnd(job);
        assertThat(ended.get("state").asText()).isEqualTo("failed");
        assertThat(ended.at("/problems/0/cell").asText()).isEqualTo("C2");
        assertThat(client.get(job + "/result.json").json().get("problems")).isEqualTo(ended.get("problems"));
        assertThat(client.get(job + "/result.xlsx").status()).isEqualTo(404);
        assertThat(Samples.sheets(client.get(ended.get("marked").asText()).bytes()))
                .contains("Products");
    }

    @Test
    void theQueueIsBoundedAndCancellingFreesTheWorker() throws Exception {
        String running = client.submit(Samples.endless());
        client.awaitSolving(running);
        List<String> waiting = new ArrayList<>();
        for (int i = 0; i < QUEUE; i++) {
            waiting.add(client.submit(Samples.paper("en")));
        }
        Reply full = client.post("/api/jobs", Samples.paper("en"));
        assertThat(full.status()).isEqualTo(503);
        assertThat(full.header("Retry-After")).matches("\\d+");
        assertThat(client.get(waiting.get(2)).json().at("/progress/ahead").asInt())
                .isEqualTo(2);
        assertThat(client.get(running + "/result.xlsx").status()).isEqualTo(409);

        for (String job : List.of(waiting.remove(0), running)) {
            client.delete(job);
            assertThat(client.get(job).json().get("state").asText()).isEqualTo("cancelled");
            assertThat(folderOf(job)).doesNotExist();
        }
        assertThat(waiting)
                .allMatch(job -> client.awaitEnd(job).get("state").asText().equals("done"));
    }

    @Test
    void aRunningJobTellsItsBestPlanAndStoppingMakesThatTheResult() throws Exception {
        String job = client.submit(Samples.endless());
        String queued = client.submit(Samples.endless());
        assertThat(client.post(queued + "/stop", new byte[0]).status()).isEqualTo(202);
        Client.await()
                .until(() -> client.get(job).json().at("/progress/best/gap").isNumber());
        JsonNode best = client.get(job + "?lang=ru").json().at("/progress/best");
        assertThat(best.get("text").asText()).startsWith("Лучший план");
        assertThat(best.get("criteria")).hasSize(2);

        assertThat(client.post(job + "/stop", new byte[0]).status()).isEqualTo(202);

        for (String each : List.of(job, queued)) {
            assertThat(client.awaitEnd(each).get("state").asText()).isEqualTo("done");
            JsonNode result = client.get(each + "/result.json").json();
            assertThat(result.get("warnings").toString()).contains("stopped on request");
            assertThat(result.at("/recommended/worstDeviation").asDouble())
                    .isCloseTo(best.get("worstDeviation").asDouble(), within(1e-3));
            assertThat(client.get(each + "/result.xlsx").status()).isEqualTo(200);
        }
        assertThat(client.post(job + "/stop", new byte[0]).json().get("state").asText())
                .isEqualTo("done");
        String next = client.submit(Samples.paper("en"));
        client.awaitEnd(next);
        assertThat(client.get(next + "/result.json").text()).doesNotContain("stopped on request");
    }

    @Test
    void clientsAtOnceEachGetTheirOwnResult() {
        List<CompletableFuture<List<Integer>>> answers = IntStream.range(0, QUEUE)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> assertDoesNotThrow(() -> client.compromiseOf(Samples.single("Gears", 0, i + 1))),
                        work -> new Thread(work).start()))
                .toList();
        IntStream.range(0, QUEUE).forEach(i -> assertThat(answers.get(i).join()).containsExactly(i + 1));
    }

    @Test
    void whatIsTooLargeOrMalformedIsRefusedAndNotKept() throws Exception {
        List<String> before = Samples.names(data.resolve("jobs"));
        byte[] large = new byte[(int) Limits.FILE_BYTES + 1];
        assertThat(client.post("/api/jobs", large).status()).isEqualTo(413);
        assertThat(client.post("/jobs", form("file", "a.xlsx", large), FORM).text())
                .contains("larger than 50 MB");
        assertThat(client.send("POST", "/api/jobs", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                        .status())
                .isEqualTo(413);
        byte[] good = form("file", "a.xlsx", Samples.paper("en"));
        for (byte[] bad : List.of(
                form("other", "a.xlsx", Samples.paper("en")),
                form("file", "", new byte[0]),
                Arrays.copyOf(good, good.length / 2))) {
            assertThat(client.post("/api/jobs", bad, FORM).status()).isEqualTo(400);
        }
        assertThat(client.post("/api/jobs", good, "Content-Type", "multipart/form-data")
                        .status())
                .isEqualTo(400);
        assertThat(Samples.names(data.resolve("jobs"))).isEqualTo(before);
    }

    @Test
    void aFileNameSteersNeitherPathNorHeader() throws Exception {
        String job = client.post("/api/jobs?name=..%2F..%5Ca%22b%0D%0AX-Extra:%201.xlsx", Samples.paper("en"))
                .header("Location");
        assertThat(client.awaitEnd(job).get("name").asText()).isEqualTo("a\"bX-Extra: 1.xlsx");
        Reply reply = client.get(job + "/result.xlsx");
        assertThat(reply.header("X-Extra")).isEmpty();
        assertThat(reply.header("Content-Disposition"))
                .startsWith("attachment; filename=\"a_bX-Extra_ 1.result.xlsx\"; ");
        assertThat(Samples.names(folderOf(job))).containsExactly("input", "job.json", "result", "starts");
    }

    @ParameterizedTest
    @EnumSource(Template.class)
    void everyTemplateIsOnOfferInBothLanguages(Template template) throws Exception {
        for (Language language : Language.values()) {
            String path = "/templates/" + template.fileName(language);
            assertThat(client.get("/", "Accept-Language", language.code()).text())
                    .contains(path);
            assertThat(Samples.sheets(client.get(path).bytes()))
                    .contains(language == Language.RU ? "Критерии" : "Criteria");
        }
    }

    @Test
    void everyRouteOfTheOpenApiFileIsServed() throws Exception {
        List<String> paths = client.get("/openapi.yaml")
                .text()
                .lines()
                .filter(line -> line.startsWith("  /"))
                .toList();
        assertThat(paths).hasSize(14);
        for (String path : paths) {
            Reply reply = client.send("PUT", path.strip().replaceAll("[{}:]", ""), BodyPublishers.noBody());
            assertThat(reply.status()).as(path).isEqualTo(405);
        }
        assertThat(client.get("/api/nothing").status()).isEqualTo(404);
        assertThat(client.send("HEAD", "/", BodyPublishers.noBody()).status()).isEqualTo(200);
    }
}
