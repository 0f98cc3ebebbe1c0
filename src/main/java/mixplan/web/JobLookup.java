package mixplan.web;

import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.job.Outcome;
import mixplan.job.View;
import mixplan.web.internal.Refused;

/** The job that a request names and its parts, or the refusal that says why there are none. */
final class JobLookup {
    private JobLookup() {}

    static Job find(Call call, Jobs jobs) throws Refused {
        return jobs.find(call.parameter("id")).orElseThrow(() -> new Refused(StatusCodes.NOT_FOUND, "web.error.noJob"));
    }

    static Outcome outcome(Job job) throws Refused {
        Outcome outcome = job.outcome();
        if (outcome != null) {
            return outcome;
        }
        throw job.state() == Job.State.CANCELLED
                ? new Refused(StatusCodes.NOT_FOUND, "web.cancelled")
                : new Refused(StatusCodes.CONFLICT, "web.error.notYet");
    }

    static View view(Job job) throws IOException {
        try {
            return job.view();
        } catch (NoSuchFileException e) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noResult");
        }
    }

    /** The same job, if it has a result. */
    static Job solved(Job job) throws Refused {
        if (!outcome(job).solved()) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noResult");
        }
        return job;
    }
}
