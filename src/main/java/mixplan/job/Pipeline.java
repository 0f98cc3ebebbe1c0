package mixplan.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mixplan.job.internal.Intake;
import mixplan.method.Planner;
import mixplan.method.Progress;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.internal.effort.HeadStart;
import mixplan.method.internal.effort.HeadStartFile;
import mixplan.os.internal.OperatingSystem;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.report.Report;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.internal.PlanningWorkbook;
import mixplan.workbook.internal.whatif.KeptTables;
import mixplan.workbook.write.ResultWorkbook;
import org.jspecify.annotations.Nullable;

/** The way from a workbook to its result, the same for the command line and for a worker. */
public final class Pipeline {
    private final long started = System.nanoTime();
    private final PlanningWorkbook input;
    private final List<Note> warnings;
    private Problem problem;

    /** Reads the workbook. Its Time limit counts from this call. */
    public Pipeline(Path workbook) throws NoResult, IOException {
        this(workbook, null);
    }

    /** @param sheet the sheet whose Solver model is asked for; null to leave the choice to the workbook */
    public Pipeline(Path workbook, @Nullable String sheet) throws NoResult, IOException {
        this(workbook, sheet, null);
    }

    /** @param previous the last plan's result workbook, whose recommended plan becomes the Previous plan; or null */
    public Pipeline(Path workbook, @Nullable String sheet, @Nullable Path previous) throws NoResult, IOException {
        this(workbook, sheet, previous, Double.POSITIVE_INFINITY);
    }

    /** @param seconds a longer Time limit is shortened to this, with a warning */
    Pipeline(Path workbook, @Nullable String sheet, @Nullable Path previous, double seconds)
            throws NoResult, IOException {
        input = Intake.open(workbook, sheet, previous, seconds);
        problem = input.problem();
        warnings = new ArrayList<>(input.warnings());
        capTimeLimit(seconds);
    }

    /**
     * For a process that has just started in order to solve. Silences POI's log, as the reader tells what matters in
     * the user's words, and loads the writer's classes on another core.
     */
    public static void prepareProcess() {
        System.setProperty("java.util.logging.config.file", OperatingSystem.CURRENT.nullDevice());
        Threads.start("writer warm-up", ResultWorkbook::warmUp);
    }

    public Settings settings() {
        return problem.settings();
    }

    private void capTimeLimit(double seconds) {
        Settings asked = settings();
        if (asked.timeLimit() > seconds) {
            warnings.add(Note.of(Text.of("job.timeCapped", asked.timeLimit(), seconds)));
            problem = problem.with(new Settings(
                    asked.method(),
                    asked.deviationBase(),
                    seconds,
                    asked.gap(),
                    asked.solver(),
                    asked.curvePoints(),
                    asked.language()));
        }
    }

    /** The tables as read; empty where the workbook has none that a what-if could change. */
    Optional<KeptTables> tables() {
        return input.tables().isEmpty()
                ? Optional.empty()
                : Optional.of(new KeptTables(input.tables(), settings().language()));
    }

    public Result solve(Progress progress) throws NoResult {
        return solve(new HeadStart(input.storedPlans(), Map.of()), progress);
    }

    /** What the job before this one has left in the file, if anything; else the plans that the workbook holds. */
    HeadStart headStart(Path file) {
        return Files.exists(file) ? HeadStartFile.read(file, problem) : new HeadStart(input.storedPlans(), Map.of());
    }

    Result solve(HeadStart headStart, Progress progress) throws NoResult {
        try {
            Result result = new Planner().solve(problem, headStart, started, progress);
            input.verify(result.recommended().plan());
            for (Scenario scenario : problem.criteria().size() > 1 ? result.scenarios() : List.<Scenario>of()) {
                input.verify(scenario.plan().plan());
            }
            return result;
        } catch (NoResult failure) {
            throw failure.worded(problem.program())
                    .after(
                            Stream.concat(warnings.stream(), input.hints().stream())
                                    .toList(),
                            input.asRead());
        }
    }

    public Report report(Result result, Language language) {
        Report report = Report.of(result, warnings, input.asRead(), language)
                .introducedBy(input.introduction(result.recommended().plan()));
        return input.hasAim() ? report : report.withoutAim();
    }

    PlanningWorkbook input() {
        return input;
    }

    /** That of the result workbook, without a dot: a Solver workbook comes back in its own format. */
    public String extension() {
        return input.extension();
    }

    /** The sheet whose Solver model is solved; empty for a workbook of our own tables. */
    public String modelSheet() {
        return input.modelSheet();
    }

    public void writeWorkbook(Report report, OutputStream out) throws IOException {
        input.writeResult(report, out);
    }
}
