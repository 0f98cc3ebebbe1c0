package mixplan.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mixplan.job.Json;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;

/** Times a what-if from the change being sent to its plan being there to show beside the old one. */
final class WhatIfTiming {
    /** Tries that go untimed, as the service itself writes and reads a workbook for each. */
    private static final int WARM_UPS = 3;

    private static final double MORE = 1.1;
    private static final String PLAN = "class=\"gives\"";

    private WhatIfTiming() {}

    /**
     * The timing's output is the change: more of the first resource that has a limit, or else another weight.
     *
     * @param base a job that has ended
     * @param runs 0 for a single one, with no warm-up
     */
    static Timing run(Service service, String base, Problem problem, int runs)
            throws IOException, InterruptedException {
        ObjectNode json = Json.MAPPER.createObjectNode();
        // A resource has the sum over all periods, and the change is for each.
        int periods = new Ledger(problem).periods().size();
        problem.resources().stream()
                .filter(resource -> Double.isFinite(resource.available()))
                .findFirst()
                .ifPresentOrElse(
                        resource -> json.putObject("resources")
                                .putObject(resource.name())
                                .put("Available", Math.ceil(MORE * resource.available() / periods)),
                        () -> json.putObject("criteria")
                                .putObject(problem.criteria().get(0).name())
                                .put("Weight", 2));
        byte[] change = Json.MAPPER.writeValueAsBytes(json);

        List<Timing> timings = new ArrayList<>();
        for (int run = 0; run < (runs == 0 ? 1 : WARM_UPS + runs); run++) {
            long started = System.nanoTime();
            String job = id(service.post("/api/jobs/" + base + "/what-if", change));
            String part;
            do {
                part = service.get("/jobs/" + job + "/trial");
            } while (part.contains("data-again") && !part.contains(PLAN));
            timings.add(new Timing(
                    (System.nanoTime() - started) / 1e9, json + (part.contains(PLAN) ? "" : ", which leaves no plan")));
            if (runs == 0) {
                service.post("/api/jobs/" + job + "/stop", new byte[0]);
            }
            awaitEnd(service, job);
        }
        return Timing.median(timings.subList(runs == 0 ? 0 : WARM_UPS, timings.size()));
    }

    static void awaitEnd(Service service, String job) throws IOException, InterruptedException {
        while (service.get("/api/jobs/" + job).matches("(?s).*\"state\":\"(queued|running)\".*")) {
            Thread.sleep(20);
        }
    }

    static String id(String job) throws IOException {
        return Json.MAPPER.readTree(job).get("id").asText();
    }
}
