package mixplan.web;

import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.text.Text;
import mixplan.web.internal.Refused;
import mixplan.web.internal.section.ListSection;
import mixplan.web.internal.section.Shown;
import mixplan.workbook.internal.whatif.BadChange;

/** The routes of the weekly cycle: a plan's lists, and next period's input. */
record CycleRoutes(Jobs jobs) {
    private static final String CSV = ".csv";

    void page(Call call) throws IOException {
        ListSection section = section(call, call.parameter("list"));
        Map<String, Object> values = section.page(filter(call), call.number("page"));
        values.putAll(Html.heading(section.job(), call.language()));
        Html.page(call, "list-page", section.list().title().in(call.language()), values);
    }

    void csv(Call call) throws IOException {
        String file = call.parameter("list");
        ListSection section = section(call, file.endsWith(CSV) ? file.substring(0, file.length() - CSV.length()) : "");
        call.attach(Api.stem(section.job()) + "." + section.list().key(), "csv");
        call.send("text/csv; charset=utf-8", out -> new ListCsv(section, call.language()).write(filter(call), out));
    }

    void next(Call call) throws IOException {
        Job job = JobLookup.solved(JobLookup.find(call, jobs));
        byte[] workbook;
        try {
            workbook = jobs.nextPeriod(job, call.language());
        } catch (BadChange none) {
            throw new Refused(
                    StatusCodes.CONFLICT,
                    Text.of("job.verbatim", none.messages(call.language()).get(0)));
        } catch (NoSuchFileException gone) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noJob");
        }
        call.send(
                call.attach(Api.stem(job).replaceFirst("(?<=.)\\.next( ?\\(\\d+\\))?$", "") + ".next", "xlsx"),
                workbook);
    }

    private ListSection section(Call call, String key) throws IOException {
        Job job = JobLookup.solved(JobLookup.find(call, jobs));
        return new ListSection(
                job,
                job.agenda().list(key).orElseThrow(() -> new Refused(StatusCodes.NOT_FOUND, "web.error.noList")),
                new Shown(call.language()));
    }

    private static ListSection.Filter filter(Call call) {
        return new ListSection.Filter(call.number("group"), call.parameter("q"));
    }
}
