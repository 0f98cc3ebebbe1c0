package mixplan.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Locale;
import mixplan.job.Json;

/** Times an upload until the API tells of a plan, and then how long stopping with it takes. */
final class FirstPlanTiming {
    private static final long POLL_MILLIS = 50;

    private FirstPlanTiming() {}

    /** The timing's output is that plan. */
    static Timing run(Service service, byte[] workbook) throws IOException, InterruptedException {
        long started = System.nanoTime();
        String job = WhatIfTiming.id(service.post("/api/jobs", workbook));
        JsonNode progress;
        do {
            Thread.sleep(POLL_MILLIS);
            progress = Json.MAPPER.readTree(service.get("/api/jobs/" + job)).get("progress");
        } while (!progress.isNull() && !progress.hasNonNull("best"));
        long shown = System.nanoTime();
        service.post("/api/jobs/" + job + "/stop", new byte[0]);
        WhatIfTiming.awaitEnd(service, job);
        return new Timing(
                (shown - started) / 1e9,
                String.format(
                        Locale.ROOT,
                        "%s Stopped and written in %.2f s more.",
                        progress.at("/best/text").asText("None before the end."),
                        (System.nanoTime() - shown) / 1e9));
    }
}
