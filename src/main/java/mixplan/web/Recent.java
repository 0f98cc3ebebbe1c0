package mixplan.web;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.job.Job;
import mixplan.job.Jobs;

/**
 * The jobs that a browser has opened lately. The list lives in that browser's cookie and nowhere else, so it tells
 * nobody an id that they did not have.
 */
record Recent(Jobs jobs) {
    private static final String COOKIE = "recent";
    private static final int MOST = 12;

    List<Job> of(Call call) {
        return Arrays.stream(call.cookie(COOKIE).split("\\.", -1))
                .flatMap(id -> jobs.find(id).stream())
                .filter(job -> job.state() != Job.State.CANCELLED)
                .toList();
    }

    void add(Call call, Job job) {
        String ids = Stream.concat(Stream.of(job), of(call).stream())
                .map(Job::id)
                .distinct()
                .limit(MOST)
                .collect(Collectors.joining("."));
        call.setCookie(COOKIE, ids, Duration.ofDays(365));
    }
}
