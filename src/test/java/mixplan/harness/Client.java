package mixplan.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Talks to a running service. Headers are given as name, value, name, value. */
public record Client(String address) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** An answer, read to its end. */
    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), StandardCharsets.UTF_8);
        }

        public JsonNode json() throws IOException {
            return JSON.readTree(bytes());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }
    }

    /** Waits long enough for a busy machine. */
    public static ConditionFactory await() {
        return Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(25))
                .atMost(Duration.ofMinutes(2));
    }

    public Reply get(String path, String... headers) throws IOException, InterruptedException {
        return send("GET", path, BodyPublishers.noBody(), headers);
    }

    public Reply post(String path, byte[] body, String... headers) throws IOException, InterruptedException {
        return send("POST", path, BodyPublishers.ofByteArray(body), headers);
    }

    public Reply delete(String path) throws IOException, InterruptedException {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    public Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address).resolve(path))
                .timeout(Duration.ofMinutes(2))
                .method(method, body);
        return new Reply(HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofByteArray()));
    }

    /** Hands in a workbook, and returns the job's path in the API. */
    public String submit(byte[] workbook) throws IOException, InterruptedException {
        Reply reply = post("/api/jobs", workbook);
        assertThat(reply.status()).as(reply.text()).isEqualTo(202);
        return reply.header("Location");
    }

    public List<Integer> compromiseOf(byte[] workbook) throws IOException, InterruptedException {
        return Samples.compromise(
                post("/api/solve", workbook, "Accept", "application/json").json());
    }

    public void awaitReady() {
        await().until(() -> get("/healthz").status() == 200);
    }

    public JsonNode awaitEnd(String job) {
        return await().until(
                        () -> get(job).json(),
                        json -> !json.get("state").asText().matches("queued|running"));
    }

    /** Waits until the workbook has been read and the planner is at work. */
    public void awaitSolving(String job) {
        await().until(() -> get(job).json().at("/progress/total").asInt() > 0);
    }
}
