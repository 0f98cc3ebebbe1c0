package mixplan.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import mixplan.job.Json;

/**
 * An upload that was followed through the API to its end.
 *
 * @param firstPlan its output is that plan in words
 */
record WatchedJob(String id, Timing firstPlan, Timing whole) {
    private static final long POLL_MILLIS = 50;

    static WatchedJob run(Service service, byte[] workbook) throws IOException, InterruptedException {
        return run(service, workbook, false);
    }

    /** @param brief whether it is stopped at its first plan */
    static WatchedJob run(Service service, byte[] workbook, boolean brief) throws IOException, InterruptedException {
        long started = System.nanoTime();
        String id = WhatIfTiming.id(service.post("/api/jobs", workbook));
        JsonNode progress;
        do {
            Thread.sleep(POLL_MILLIS);
            progress = Json.MAPPER.readTree(service.get("/api/jobs/" + id)).get("progress");
        } while (!progress.isNull() && !progress.hasNonNull("best"));
        Timing first = new Timing(
                (System.nanoTime() - started) / 1e9, progress.at("/best/text").asText("None before the end."));
        if (brief) {
            service.post("/api/jobs/" + id + "/stop", new byte[0]);
        }
        WhatIfTiming.awaitEnd(service, id);
        return new WatchedJob(id, first, new Timing((System.nanoTime() - started) / 1e9, ""));
    }
}
