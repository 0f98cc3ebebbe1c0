package mixplan.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.job.Json;
import mixplan.job.Outcome;
import mixplan.job.internal.InHand;
import mixplan.job.internal.Shift;
import mixplan.text.Language;
import mixplan.web.internal.Refused;
import mixplan.workbook.internal.whatif.BadChange;

/** The routes under {@code /api}. */
record Api(Jobs jobs) {
    void submit(Call call) throws IOException {
        accepted(call, Uploads.accept(call, jobs));
    }

    void whatIf(Call call) throws IOException {
        Job base = WhatIf.base(call, jobs);
        try {
            accepted(call, WhatIf.submit(call, jobs, base, ChangeJson.read(WhatIf.body(call))));
        } catch (BadChange bad) {
            call.status(StatusCodes.UNPROCESSABLE_ENTITY).send(Call.JSON, out -> bad.writeJson(call.language(), out));
        }
    }

    private void accepted(Call call, Job job) throws IOException {
        describe(call.status(StatusCodes.ACCEPTED).with("Location", address(job)), job);
    }

    void stop(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        job.stopWithPlan();
        accepted(call, job);
    }

    void describe(Call call) throws IOException {
        describe(call, JobLookup.find(call, jobs));
    }

    private void describe(Call call, Job job) throws IOException {
        // In this order, a job that ends meanwhile is never told as failed without its problems.
        Job.State state = job.state();
        Job.Step step = job.step();
        Outcome outcome = job.outcome();
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("id", job.id())
                .put("name", job.name())
                .put("state", state.name().toLowerCase(Locale.ROOT))
                .put("accepted", job.accepted().toString())
                .putNull("progress");
        if (state == Job.State.QUEUED) {
            json.putObject("progress").put("ahead", jobs.ahead(job));
        } else if (step != null) {
            InHand best = job.inHand();
            json.putObject("progress")
                    .put("step", step.name().in(call.language()))
                    .put("done", step.done())
                    .put("total", step.total())
                    .put("stopping", job.isStopping())
                    .set("best", best == null ? null : best.json(call.language()));
        }
        ArrayNode problems = json.putArray("problems");
        if (outcome != null && state != Job.State.RUNNING && state != Job.State.QUEUED) {
            json.put("status", outcome.status());
            List<String> models = job.models().sheets();
            if (!models.isEmpty()) {
                models.forEach(json.putArray("models")::add);
            }
            if (outcome.marked() != null) {
                json.put("marked", address(job) + "/marked");
            }
            add(outcome.problems(), outcome.language(), problems);
            if (outcome.solved() && job.trial().isPresent()) {
                add(job.agenda().shifts(), call.language(), json);
            }
            if (!outcome.solved()) {
                add(job.reading().warnings(), outcome.language(), json.putArray("warnings"));
            }
        }
        call.send(Call.JSON, Json.MAPPER.writeValueAsBytes(json));
    }

    private static void add(List<Outcome.Fault> notes, Language language, ArrayNode to) {
        notes.forEach(note -> to.addObject()
                .put("sheet", note.sheet())
                .put("cell", note.cell())
                .put("message", note.message().in(language)));
    }

    private static void add(List<Shift> shifts, Language language, ObjectNode to) {
        for (Shift shift : shifts) {
            to.withArrayProperty("orders")
                    .addObject()
                    .put("change", shift.kind().name().toLowerCase(Locale.ROOT))
                    .put("order", shift.order())
                    .put("customer", shift.customer())
                    .put("product", shift.product())
                    .put("quantity", shift.quantity())
                    .put("was", shift.was() == null ? null : shift.was().in(language))
                    .put("is", shift.now().in(language))
                    .put("periodsLate", shift.periodsLate());
        }
    }

    void workbook(Call call) throws IOException {
        sendWorkbook(call, JobLookup.find(call, jobs));
    }

    void json(Call call) throws IOException {
        sendJson(call, JobLookup.find(call, jobs));
    }

    void marked(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        String extension = JobLookup.outcome(job).marked();
        if (extension == null) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noMarked");
        }
        call.send(call.attach(stem(job) + ".marked", extension), job.markedWorkbook());
    }

    void remove(Call call) throws IOException {
        jobs.remove(JobLookup.find(call, jobs));
        call.status(StatusCodes.NO_CONTENT);
    }

    void solve(Call call) throws IOException {
        Job job = Uploads.accept(call, jobs);
        call.with("Link", "<" + address(job) + ">; rel=\"related\"");
        Answers.after(call, job.ended(), later -> {
            Outcome outcome = JobLookup.outcome(job);
            if (!outcome.solved()) {
                sendJson(
                        later.status(
                                outcome.ours() ? StatusCodes.INTERNAL_SERVER_ERROR : StatusCodes.UNPROCESSABLE_ENTITY),
                        job);
            } else if (later.header("Accept").toLowerCase(Locale.ROOT).contains(Call.JSON)) {
                sendJson(later, job);
            } else {
                sendWorkbook(later, job);
            }
        });
    }

    void health(Call call) throws IOException {
        if (!jobs.ready()) {
            throw new Refused(StatusCodes.SERVICE_UNAVAILABLE, "web.error.starting");
        }
        call.send(Call.JSON, Json.MAPPER.writeValueAsBytes(Map.of("status", "ok")));
    }

    private static void sendWorkbook(Call call, Job job) throws IOException {
        JobLookup.solved(job);
        call.send(call.attach(stem(job) + ".result", job.models().extension()), job.resultWorkbook());
    }

    private static void sendJson(Call call, Job job) throws IOException {
        Outcome outcome = JobLookup.outcome(job);
        if (outcome.solved()) {
            call.send(Call.JSON, job.resultJson());
        } else {
            call.send(Call.JSON, out -> outcome.writeJson(job.reading(), out));
        }
    }

    private static String address(Job job) {
        return "/api/jobs/" + job.id();
    }

    static String stem(Job job) {
        return job.name().replaceFirst("(?<=.)\\.\\p{Alpha}{3,4}$", "");
    }
}
