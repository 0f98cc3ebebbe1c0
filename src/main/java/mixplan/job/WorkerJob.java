package mixplan.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import mixplan.cellmodel.internal.SolverWorkbooks;
import mixplan.job.internal.Agenda;
import mixplan.job.internal.InHand;
import mixplan.job.internal.Models;
import mixplan.job.internal.Reading;
import mixplan.job.internal.Views;
import mixplan.method.Progress;
import mixplan.method.Result;
import mixplan.method.internal.effort.HeadStart;
import mixplan.method.internal.effort.HeadStartFile;
import mixplan.problem.NoResult;
import mixplan.report.Report;
import mixplan.report.ResultJson;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.internal.whatif.KeptTables;
import mixplan.workbook.mark.MarkedWorkbook;
import org.jspecify.annotations.Nullable;

/** One job inside a worker: from the input file to a folder with the outcome and the result files. */
final class WorkerJob {
    private final Path input;
    private final Path folder;
    private final double maxSeconds;
    private final Consumer<Message> service;
    private final BooleanSupplier taken;
    private Language language = Language.EN;
    private int steps;
    private int filesTold;

    /** @param taken whether the user wants the plan in hand */
    WorkerJob(Message.Solve order, Consumer<Message> service, BooleanSupplier taken) {
        this.taken = taken;
        input = Path.of(order.input());
        folder = Path.of(order.folder());
        maxSeconds = order.maxSeconds();
        this.service = service;
    }

    /** The workbook's language, once it has been read. */
    Language language() {
        return language;
    }

    Outcome run() throws IOException {
        Outcome outcome;
        try {
            solve();
            outcome = new Outcome(Outcome.SOLVED, language, List.of(), null);
        } catch (NoResult failure) {
            Json.write(folder.resolve(Job.READING), Reading.of(failure.warnings(), failure.asRead()));
            storeModels(Models::unsolved);
            outcome = Outcome.of(failure, mark(failure));
        }
        Json.write(folder.resolve(Job.OUTCOME), outcome);
        return outcome;
    }

    private void solve() throws NoResult, IOException {
        Path previous = input.resolveSibling(Job.PREVIOUS);
        Pipeline pipeline =
                new Pipeline(input, Models.asked(input), Files.exists(previous) ? previous : null, maxSeconds);
        language = pipeline.settings().language();
        service.accept(new Message.Read(pipeline.settings().timeLimit(), language));
        HeadStart headStart = pipeline.headStart(input.resolveSibling(HeadStartFile.NAME));
        Result result;
        try {
            result = pipeline.solve(headStart, listener(pipeline));
        } catch (NoResult failure) {
            keepTables(pipeline);
            throw failure;
        }
        step(Text.of("job.step.writing"), steps, steps);
        Report report = pipeline.report(result, language);
        FutureTask<Boolean> others = new FutureTask<>(() -> {
            Disk.write(folder.resolve(Job.JSON), out -> ResultJson.write(report, out));
            Views views = views(pipeline, report);
            storeModels(sheets -> views.models(sheets, pipeline.input()));
            Json.write(folder.resolve(Job.READING), Reading.of(List.of(), report.asRead()));
            Json.write(folder.resolve(Job.VIEW), views.view());
            if (report.week().hasLists()) {
                Json.write(
                        folder.resolve(Agenda.FILE),
                        Agenda.store(report.week(), folder, input.resolveSibling(Job.ORDERS_BEFORE)));
            }
            keepTables(pipeline);
            if (pipeline.tables().isPresent() && HeadStartFile.pays(result, headStart)) {
                Disk.write(folder.resolve(HeadStartFile.NAME), out -> HeadStartFile.write(result, headStart, out));
            }
            return true;
        });
        Threads.start("json", others);
        Disk.write(folder.resolve(Job.WORKBOOK), out -> pipeline.writeWorkbook(report, out));
        await(others);
    }

    private static Views views(Pipeline pipeline, Report report) {
        return report.language() == Language.EN
                ? new Views(report, pipeline.report(report.result(), Language.RU))
                : new Views(pipeline.report(report.result(), Language.EN), report);
    }

    private Progress listener(Pipeline pipeline) {
        boolean whatIf = Files.exists(input.resolveSibling(Job.TRIAL));
        return new Progress() {
            @Override
            public void report(Text name, int done, int total) {
                step(name, done, total);
            }

            @Override
            public void draft(Result soFar) {
                put(InHand.of(soFar)).map(Message.Drafted::new).ifPresent(service);
                if (whatIf) {
                    put(views(pipeline, pipeline.report(soFar, language)).preview())
                            .map(Message.Previewed::new)
                            .ifPresent(service);
                }
            }

            @Override
            public boolean stopsAtDraft() {
                return taken.getAsBoolean();
            }
        };
    }

    /** Writes what is too long for a message, and gives the file's name. A disk that takes none is told of when the result is due. */
    private Optional<String> put(Object told) {
        String file = "told-" + ++filesTold;
        try {
            Files.write(folder.resolve(file), Json.MAPPER.writeValueAsBytes(told));
        } catch (IOException e) {
            Disk.discard(folder.resolve(file));
            return Optional.empty();
        }
        return Optional.of(file);
    }

    /** A job without a plan keeps them too, so that a what-if can ease a limit. */
    private void keepTables(Pipeline pipeline) throws IOException {
        KeptTables tables = pipeline.tables().orElse(null);
        if (tables != null) {
            Disk.write(folder.resolve(Job.TABLES), tables::store);
        }
    }

    /** Writing the result counts as one more step after the planner's. */
    private void step(Text name, int done, int total) {
        steps = total;
        service.accept(new Message.Stepped(new Job.Step(Phrase.of(name), done, total + 1)));
    }

    private static void await(Future<Boolean> work) throws IOException {
        try {
            work.get();
        } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw new IllegalStateException(e);
        }
    }

    /** Writes the marked copy and returns its extension. The faults are worth having even where that fails. */
    private @Nullable String mark(NoResult failure) {
        if (failure.problems().stream().allMatch(note -> note.cell() == null)) {
            return null;
        }
        Path copy = folder.resolve(Job.MARKED);
        AtomicReference<Optional<String>> extension = new AtomicReference<>(Optional.empty());
        try {
            Disk.write(
                    copy,
                    out -> extension.set(MarkedWorkbook.write(
                            input, failure.problems(), failure.warnings(), failure.language(), out)));
            return requireNonNull(extension.get()).orElse(null);
        } catch (IOException | RuntimeException e) {
            Log.fault(e);
            Disk.discard(copy);
            return null;
        }
    }

    private void storeModels(Function<List<String>, Models> ofSheets) throws IOException {
        List<String> sheets = SolverWorkbooks.modelSheets(input);
        if (!sheets.isEmpty()) {
            Json.write(folder.resolve(Models.FILE), ofSheets.apply(sheets));
        }
    }
}
