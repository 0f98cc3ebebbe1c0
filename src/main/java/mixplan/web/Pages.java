package mixplan.web;

import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.job.Limits;
import mixplan.job.Outcome;
import mixplan.job.View;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.web.internal.Refused;
import mixplan.web.internal.section.CurveSection;
import mixplan.web.internal.section.ListSection;
import mixplan.web.internal.section.ModelSection;
import mixplan.web.internal.section.ProductTable;
import mixplan.web.internal.section.ProgressSection;
import mixplan.web.internal.section.ReadingSection;
import mixplan.web.internal.section.ResultPage;
import mixplan.web.internal.section.Shown;
import mixplan.workbook.write.Template;

/** The routes that a browser uses. Every page works as plain HTML; scripts add charts and spare reloads. */
final class Pages {
    /** A job that ends this soon is shown at once, with no progress page before it. */
    private static final long QUICK_MILLIS = 700;

    private static final int FAULTS_SHOWN = 200;

    private final Jobs jobs;
    private final Assets assets;
    private final Recent recent;
    private final WhatIf whatIf;

    Pages(Jobs jobs, Assets assets) {
        this.jobs = jobs;
        this.assets = assets;
        recent = new Recent(jobs);
        whatIf = new WhatIf(jobs, recent);
    }

    WhatIf whatIf() {
        return whatIf;
    }

    void home(Call call) throws IOException {
        Language language = call.language();
        Map<String, Object> values = form(language);
        values.put(
                "templates",
                Arrays.stream(Template.values())
                        .map(template -> Map.of(
                                "file", template.fileName(language),
                                "name", Text.of("web.template." + template).in(language),
                                "about", Text.of("web.about." + template).in(language)))
                        .toList());
        List<Map<String, Object>> listed = recent.of(call).stream()
                .sorted(Comparator.comparing(Job::accepted).reversed())
                .map(job -> Html.heading(job, language))
                .toList();
        values.put("recent", listed);
        values.put("https", AddInRoutes.address(call).startsWith("https:"));
        values.put("hasRecent", !listed.isEmpty());
        values.put("kept", Text.of("web.kept", span(jobs.limits().keep())).in(language));
        Html.page(call, "home", Text.of("web.title"), values);
    }

    void upload(Call call) throws IOException {
        open(call, Uploads.accept(call, jobs));
    }

    void example(Call call) throws IOException {
        open(call, Uploads.submit(jobs, out -> {
            out.write(assets.bytes(Template.EXAMPLE, call.language()));
            return Template.EXAMPLE.fileName(call.language());
        }));
    }

    /** Solves the model of another sheet of a job's workbook, as a job of its own. */
    void model(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        if (job.models().sheets().isEmpty()) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noResult");
        }
        open(call, Uploads.submit(jobs, job.again(call.parameter("sheet"))));
    }

    private void open(Call call, Job job) {
        recent.add(call, job);
        Answers.after(
                call,
                job.ended().completeOnTimeout(job, QUICK_MILLIS, TimeUnit.MILLISECONDS),
                later -> later.redirect("/jobs/" + job.id()));
    }

    void job(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        Language language = call.language();
        recent.add(call, job);
        Map<String, Object> values = form(language);
        values.putAll(Html.heading(job, language));
        Outcome outcome = job.outcome();
        String template;
        if (outcome == null) {
            template = job.state() == Job.State.CANCELLED ? "cancelled" : "waiting";
            values.putAll(progress(job, language));
        } else if (outcome.solved()) {
            template = "result";
            View view = JobLookup.view(job);
            values.putAll(new ResultPage(ModelSection.beside(view, job.models()), language)
                    .values(call.parameter("q"), call.number("page")));
            values.putAll(whatIf.sections(job, view, language));
            values.putAll(ListSection.ofJob(job, language));
        } else {
            template = "faults";
            values.putAll(faults(outcome, language));
            values.putAll(whatIf.sections(job, null, language));
        }
        values.putAll(ReadingSection.values(job.reading(), language));
        values.putAll(ModelSection.values(job, language));
        Html.page(call, template, job.name(), values);
    }

    /** The part of the waiting page that changes; no content once the job has ended. */
    void progress(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        if (job.endedAt() != null) {
            call.status(StatusCodes.NO_CONTENT);
        } else {
            Html.fragment(call, "progress", progress(job, call.language()));
        }
    }

    void products(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        Map<String, Object> table = new ProductTable(
                        ModelSection.beside(JobLookup.view(job), job.models()), call.language())
                .page(call.parameter("q"), call.number("page"));
        Html.fragment(
                call,
                "products",
                Map.of(
                        "id",
                        job.id(),
                        "products",
                        table,
                        ModelSection.CELLS,
                        !job.models().solved().isEmpty()));
    }

    void point(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        CurveSection curves = new CurveSection(JobLookup.view(job), call.language());
        Map<String, Object> values = new HashMap<>(curves.point(call.number("curve"), call.number("point")));
        values.put("id", job.id());
        values.put("whatIf", job.tables().isPresent());
        Html.fragment(call, "point", values);
    }

    void stop(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        job.stopWithPlan();
        open(call, job);
    }

    void remove(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        jobs.remove(job);
        call.redirect(job.state() == Job.State.CANCELLED ? "/jobs/" + job.id() : "/");
    }

    private static Map<String, Object> form(Language language) {
        return new HashMap<>(Map.of(
                "formats", Text.of("web.formats", Limits.FILE_MB).in(language),
                "maxBytes", Limits.FILE_BYTES,
                "tooLarge", Text.of("job.tooLarge", Limits.FILE_MB).in(language)));
    }

    private Map<String, Object> progress(Job job, Language language) {
        return new ProgressSection(job, new Shown(language)).values(jobs.ahead(job));
    }

    private static Map<String, Object> faults(Outcome outcome, Language language) {
        int hidden = outcome.problems().size() - FAULTS_SHOWN;
        return Map.of(
                "verdict", Text.of("job.status." + outcome.status()).in(language),
                "advice", Text.of("web.advice." + outcome.status()).in(language),
                "marked", outcome.marked() != null,
                "located", outcome.problems().stream().anyMatch(fault -> fault.sheet() != null),
                "more", hidden > 0 ? Text.of("web.moreFaults", hidden).in(language) : "",
                "faults",
                        outcome.problems().stream()
                                .limit(FAULTS_SHOWN)
                                .map(fault -> Map.of(
                                        "sheet", Objects.requireNonNullElse(fault.sheet(), ""),
                                        "cell", Objects.requireNonNullElse(fault.cell(), ""),
                                        "message", fault.message().in(language)))
                                .toList());
    }

    private static Text span(Duration time) {
        if (time.toHours() >= 48) {
            return Text.of("web.days", time.toDays());
        }
        return time.toMinutes() >= 120
                ? Text.of("web.hours", time.toHours())
                : Text.of("web.minutes", time.toSeconds() / 60.0);
    }
}
