package mixplan.web;

import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.job.View;
import mixplan.job.internal.Trial;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.web.internal.Refused;
import mixplan.web.internal.section.CurveSection;
import mixplan.web.internal.section.Shown;
import mixplan.web.internal.section.TrialSection;
import mixplan.web.internal.section.WhatIfSection;
import mixplan.workbook.internal.whatif.BadChange;
import mixplan.workbook.internal.whatif.Change;
import org.jspecify.annotations.Nullable;

/** The routes by which a browser tries changes. With {@code inline}, a form is answered with a part of a page. */
record WhatIf(Jobs jobs, Recent recent) {
    private static final int LONGEST_BODY = 16 << 20;

    /** How long a request waits for news of a try, before it answers that there is none. */
    private static final long WAIT_MILLIS = 1500;

    /** The job that the address names, if a what-if can start from it. */
    static Job base(Call call, Jobs jobs) throws Refused {
        Job job = JobLookup.find(call, jobs);
        JobLookup.outcome(job);
        if (job.tables().isEmpty()) {
            throw new Refused(StatusCodes.CONFLICT, "whatif.unavailable");
        }
        return job;
    }

    static byte[] body(Call call) throws Refused {
        byte[] body;
        try {
            body = call.exchange().getInputStream().readNBytes(LONGEST_BODY + 1);
        } catch (IOException e) {
            throw new Refused(StatusCodes.BAD_REQUEST, "whatif.cutOff");
        }
        if (body.length > LONGEST_BODY) {
            throw new Refused(StatusCodes.REQUEST_ENTITY_TOO_LARGE, Text.of("whatif.tooLarge", LONGEST_BODY >> 20));
        }
        return body;
    }

    static Job submit(Call call, Jobs jobs, Job base, List<Change> changes) throws IOException {
        return Uploads.admit(() -> {
            try {
                return jobs.whatIf(base, changes, call.language());
            } catch (NoSuchFileException e) {
                throw new Refused(StatusCodes.NOT_FOUND, "web.error.noJob");
            }
        });
    }

    /** The form on a page of its own, where a search by name works without scripts. */
    void form(Call call) throws IOException {
        show(call, base(call, jobs), Map.of(), List.of());
    }

    void send(Call call) throws IOException {
        Job base = base(call, jobs);
        Map<String, String> form = fields(body(call));
        try {
            List<Change> changes = form.containsKey("take")
                    ? new CurveSection(JobLookup.view(base), call.language()).targets(form.get("take"))
                    : WhatIfSection.fields(base, call.language()).orElseThrow().changes(form);
            Job job = submit(call, jobs, base, changes);
            if (isInline(call)) {
                call.redirect(
                        "/jobs/" + job.id() + "/trial?lang=" + call.language().code());
            } else {
                recent.add(call, job);
                soon(call, job, job.ended(), later -> later.redirect("/jobs/" + job.id()));
            }
        } catch (BadChange bad) {
            call.status(StatusCodes.UNPROCESSABLE_ENTITY);
            if (isInline(call)) {
                Html.fragment(call, "refusals", Map.of("refusals", bad.messages(call.language())));
            } else {
                show(call, base, form, bad.messages(call.language()));
            }
        }
    }

    /** A try's plan beside the one before it, or how far the try has come; {@code seen} counts the previews shown. */
    void trial(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        Trial trial = job.trial().orElseThrow(() -> new Refused(StatusCodes.NOT_FOUND, "web.error.noPage"));
        soon(call, job, job.news(call.number("seen")), later -> {
            View view = job.state() == Job.State.DONE ? JobLookup.view(job) : null;
            Map<String, Object> values = new TrialSection(job, trial, new Shown(later.language())).values(view, true);
            Html.fragment(later, "trial", Map.of("trial", values));
        });
    }

    /** What a job's page shows of what-ifs: the form, and in a try what changed. */
    Map<String, Object> sections(Job job, @Nullable View view, Language language) throws IOException {
        Map<String, Object> values = new HashMap<>(new WhatIfSection(job, view, language).values("", Map.of()));

        values.put("trial", false);
        Trial trial = job.trial().orElse(null);
        if (trial != null) {
            Map<String, Object> own = new TrialSection(job, trial, new Shown(language)).values(view, false);
            own.put("base", jobs.find(trial.base()).isPresent() ? trial.base() : "");
            values.put("trial", own);
        }
        return values;
    }

    private static void show(Call call, Job base, Map<String, String> typed, List<String> refusals) throws IOException {
        View view = base.state() == Job.State.DONE ? JobLookup.view(base) : null;
        String query = typed.getOrDefault("find", call.parameter("find"));
        Map<String, Object> values = new HashMap<>(new WhatIfSection(base, view, call.language()).values(query, typed));
        values.putAll(Html.heading(base, call.language()));
        values.put("refusals", refusals);
        values.put("size", "");
        Html.page(call, "what-if-page", base.name(), values);
    }

    private static void soon(Call call, Job job, CompletableFuture<Job> awaited, Route route) {
        Answers.after(call, awaited.completeOnTimeout(job, WAIT_MILLIS, TimeUnit.MILLISECONDS), route);
    }

    private static boolean isInline(Call call) {
        return !call.parameter("inline").isEmpty();
    }

    private static Map<String, String> fields(byte[] body) throws Refused {
        Map<String, String> fields = new LinkedHashMap<>();
        try {
            for (String pair : new String(body, StandardCharsets.UTF_8).split("&", -1)) {
                String[] parts = pair.split("=", 2);
                if (parts.length == 2) {
                    fields.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new Refused(StatusCodes.BAD_REQUEST, "whatif.cutOff");
        }
        return fields;
    }
}
