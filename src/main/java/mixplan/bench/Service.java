package mixplan.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.job.Memory;

/** A service of the benchmark's own, on a free loopback port, that has finished warming up. */
final class Service implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final int START_SECONDS = 120;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final URI address;

    Service(Path launcher, Path data) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(launcher.toString(), "serve", "--port", "0", "--data", data.toString());
        builder.environment().remove("MIXPLAN_TOKEN");
        process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        String first =
                new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8)).readLine();
        Matcher printed = ADDRESS.matcher(first == null ? "" : first);
        if (!printed.find()) {
            throw new IOException("The service did not start; run \"mixplan serve\" to see why");
        }
        address = URI.create(printed.group());
        awaitRest();
    }

    /** Waits until the service is healthy and its workers are idle. */
    private void awaitRest() throws IOException, InterruptedException {
        long before = -1;
        for (int second = 0; second < START_SECONDS; second++) {
            Thread.sleep(1000);
            long now = process.descendants()
                    .mapToLong(worker -> worker.info()
                            .totalCpuDuration()
                            .orElse(Duration.ZERO)
                            .toMillis())
                    .sum();
            if (now - before < 50 && send(request("/healthz")).statusCode() == 200) {
                return;
            }
            before = now;
        }
        throw new IOException("The service did not become ready");
    }

    byte[] workbook(byte[] upload) throws IOException, InterruptedException {
        return solve(upload, "*/*");
    }

    JsonNode json(byte[] upload) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(solve(upload, "application/json"));
    }

    private byte[] solve(byte[] upload, String accept) throws IOException, InterruptedException {
        return body(
                request("/api/solve").header("Accept", accept).POST(HttpRequest.BodyPublishers.ofByteArray(upload)));
    }

    byte[] download(String path) throws IOException, InterruptedException {
        return body(request(path));
    }

    String get(String path) throws IOException, InterruptedException {
        return new String(download(path), StandardCharsets.UTF_8);
    }

    String post(String path, byte[] body) throws IOException, InterruptedException {
        return new String(
                body(request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body))), StandardCharsets.UTF_8);
    }

    private byte[] body(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = send(request);
        if (response.statusCode() / 100 != 2) {
            throw new IOException(
                    "HTTP " + response.statusCode() + ": " + new String(response.body(), StandardCharsets.UTF_8));
        }
        return response.body();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path)).timeout(PATIENCE);
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    /** Each worker's resident megabytes. */
    List<Long> workerMemory() {
        return process.descendants()
                .map(worker -> Memory.resident(worker.pid()) >> 20)
                .toList();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
