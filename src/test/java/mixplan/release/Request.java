package mixplan.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.regex.Pattern;
import mixplan.harness.Client;

/**
 * A request to a service, written as {@code METHOD path body}. The body is optional: JSON, a form, or the name of one of
 * the release's workbooks.
 */
record Request(String line) {
    private static final Pattern JOB = Pattern.compile("/jobs/(\\p{XDigit}{32})");
    private static final Pattern UNSEEN = Pattern.compile("(?s)<script.*?</script>|<time.*?</time>|<[^>]*>|&#?\\w+;");
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,\\u00a0]\\d+)*");

    Client.Reply send(Client client, Release release) throws IOException, InterruptedException {
        String[] parts = line.split(" ", 3);
        String body = parts.length < 3 ? "" : parts[2];
        if (body.endsWith(".xlsx")) {
            BodyPublisher workbook = BodyPublishers.ofFile(release.file(body));
            return client.send(parts[0], parts[1], workbook, "Accept", "application/json");
        }
        String type = body.startsWith("{") ? "application/json" : "application/x-www-form-urlencoded";
        return client.send(parts[0], parts[1], BodyPublishers.ofString(body), "Content-Type", type);
    }

    /**
     * Sends it, and gives what a later release must answer too: the status and type; of JSON the keys; of a job's page
     * the numbers shown; of a result, or a job that it starts, the {@link Figures}.
     */
    ObjectNode answer(Client client, Release release) throws IOException, InterruptedException {
        Client.Reply reply = send(client, release);
        String type = reply.header("Content-Type").replaceFirst(";.*", "");
        ObjectNode answer = JsonNodeFactory.instance
                .objectNode()
                .put("status", reply.status())
                .put("type", type);
        String job = jobOf(reply);
        if (!job.isEmpty()) {
            // The job's description depends on how far it has come, so only its end is compared.
            client.awaitEnd("/api/jobs/" + job);
            answer.set(
                    "figures",
                    Figures.of(client.get("/api/jobs/" + job + "/result.json").json()));
        } else if (type.equals("application/json")) {
            JsonNode json = reply.json();
            if (json.has("best")) {
                answer.set("figures", Figures.of(json));
            } else {
                JsonKeys.of(json).forEach(answer.putArray("keys")::add);
            }
        } else if (type.equals("text/html") && JOB.matcher(line).find()) {
            NUMBER.matcher(UNSEEN.matcher(reply.text()).replaceAll(" "))
                    .results()
                    .map(number -> number.group())
                    .distinct()
                    .forEach(answer.putArray("numbers")::add);
        }
        return answer;
    }

    /** The id of the job that a reply leads to; empty if there is none. */
    static String jobOf(Client.Reply reply) {
        return JOB.matcher(reply.header("Location"))
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
    }
}
