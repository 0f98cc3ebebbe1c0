package mixplan.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import mixplan.harness.Client;
import mixplan.harness.Service;

/** Has a release's own service fill a data folder, and notes what it answers on every route that it has. */
final class ServiceRecording {
    private static final String CHANGE = "{\"resources\": {\"Machines\": {\"Available\": 36}}}";
    private static final String CHANGE_BY_PERIOD = "{\"resources\": {\"Press\": {\"Available\": 1200}}}";

    /** The requests that fill the folder. Later ones name a job as {@code <name>}. */
    private static final List<List<String>> JOBS = List.of(
            List.of("example", "POST /api/jobs?name=example.xlsx example.xlsx"),
            List.of("invalid", "POST /api/jobs?name=invalid.xlsx invalid.xlsx"),
            List.of("seasons", "POST /api/jobs?name=seasons.xlsx seasons.xlsx"),
            List.of("solver", "POST /api/jobs?name=solver.xlsx solver.xlsx"),
            List.of("what-if", "POST /api/jobs/<example>/what-if " + CHANGE));

    private static final List<String> OF_EACH_JOB = List.of(
            "GET /api/jobs/ID",
            "GET /api/jobs/ID/result.json",
            "GET /api/jobs/ID/result.xlsx",
            "GET /api/jobs/ID/marked",
            "GET /api/jobs/ID/brief.json",
            "GET /api/jobs/ID/sheets.xlsx",
            "GET /jobs/ID",
            "GET /jobs/ID?lang=ru",
            "GET /jobs/ID/progress",
            "GET /jobs/ID/products",
            "GET /jobs/ID/point?curve=0&point=0",
            "GET /jobs/ID/what-if",
            "GET /jobs/ID/trial");

    private static final List<String> OTHERS = List.of(
            "GET /",
            "GET /healthz",
            "GET /openapi.yaml",
            "GET /add-in/",
            "GET /add-in/manifest.xml",
            "GET /add-in/mixplan.oxt",
            "POST /example",
            "POST /jobs?name=example.xlsx example.xlsx",
            "POST /api/jobs example.xlsx",
            "POST /api/solve example.xlsx",
            "POST /api/solve invalid.xlsx",
            "POST /api/jobs/<example>/what-if " + CHANGE,
            "POST /api/jobs/<what-if>/what-if {\"products\": {\"Gears\": {\"Max\": 3}}}",
            "POST /api/jobs/<seasons>/what-if " + CHANGE_BY_PERIOD,
            "POST /jobs/<example>/what-if take=0-0",
            "POST /jobs/<solver>/model?sheet=Model",
            "POST /jobs/<invalid>/remove",
            "DELETE /api/jobs/<example>");

    private final Release release;
    private final Client client;
    private final Map<String, String> jobs = new LinkedHashMap<>();

    private ServiceRecording(Release release, Client client) {
        this.release = release;
        this.client = client;
    }

    /** Writes {@code data.zip} and {@code answers.json}. */
    static void freeze(Release release, List<String> mixplan, List<String> templates, Path data)
            throws IOException, InterruptedException {
        try (Service service = new Service(mixplan, data)) {
            ServiceRecording recording = new ServiceRecording(release, service.client());
            recording.submitJobs();
            byte[] stored = pack(data);
            Files.writeString(release.file("answers.json"), recording.answers(templates));
            Files.write(release.file("data.zip"), stored);
        }
    }

    private void submitJobs() throws IOException, InterruptedException {
        client.awaitReady();
        for (List<String> job : JOBS) {
            String line = withIds(job.get(1));
            if (!line.endsWith(".xlsx") || Files.exists(release.file(job.get(0) + ".xlsx"))) {
                Client.Reply reply = new Request(line).send(client, release);
                assertThat(reply.status()).as(reply.text()).isIn(202, 404);
                if (reply.status() == 202) {
                    jobs.put(job.get(0), Request.jobOf(reply));
                    client.awaitEnd(reply.header("Location"));
                }
            }
        }
    }

    private String answers(List<String> templates) throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        jobs.values().forEach(id -> OF_EACH_JOB.forEach(line -> lines.add(line.replace("ID", id))));
        templates.forEach(name -> lines.add("GET /templates/" + name));
        OTHERS.stream().map(this::withIds).filter(line -> !line.contains("<")).forEach(lines::add);
        List<String> answers = new ArrayList<>();
        for (String line : lines) {
            JsonNode answer = new Request(line).answer(client, release).put("request", line);
            // What a release lacks, or has not for this job, a later one may offer.
            if (!List.of(404, 409).contains(answer.get("status").asInt())) {
                answers.add(answer.toString());
            }
        }
        return "[\n" + String.join(",\n", answers) + "\n]\n";
    }

    private String withIds(String line) {
        String filled = line;
        for (Map.Entry<String, String> job : jobs.entrySet()) {
            filled = filled.replace("<" + job.getKey() + ">", job.getValue());
        }
        return filled;
    }

    private static byte[] pack(Path data) throws IOException {
        Map<String, byte[]> stored = new TreeMap<>(Map.of("format", Files.readAllBytes(data.resolve("format"))));
        try (Stream<Path> files = Files.walk(data.resolve("jobs"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                stored.put(data.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return Zip.pack(stored, Deflater.BEST_COMPRESSION);
    }
}
