package mixplan.web.internal.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.job.Job;
import mixplan.job.internal.InHand;

/** How far a job has come, and its best plan so far. */
public record ProgressSection(Job job, Shown shown) {
    /** @param ahead how many jobs wait before it */
    public Map<String, Object> values(int ahead) {
        Job.Step step = job.step();
        InHand best = job.inHand();
        Map<String, Object> values =
                new HashMap<>(Map.of("id", job.id(), "stopping", job.isStopping(), "total", "", "count", ""));
        values.put("best", best == null ? false : best(best));
        if (step == null) {
            values.put("step", shown.text("queued"));
            values.put("count", ahead == 0 ? "" : shown.text("ahead", ahead));
            return values;
        }
        values.put("step", step.name().in(shown.language()));
        if (step.total() > 0) {
            int now = Math.min(step.done() + 1, step.total());
            values.put("done", step.done());
            values.put("total", step.total());
            values.put("count", shown.text("steps", now, step.total(), step.total() - now));
        }
        return values;
    }

    private Map<String, Object> best(InHand best) {
        List<Map<String, String>> gives = IntStream.range(0, best.values().length)
                .mapToObj(k -> Map.of(
                        "name", best.criteria().get(k).name(),
                        "value", shown.value(best.criteria().get(k), best.values()[k]),
                        "unit", Shown.unit(best.criteria().get(k)),
                        "note", ""))
                .toList();
        return Map.of("gives", gives, "standing", best.standing().in(shown.language()));
    }
}
