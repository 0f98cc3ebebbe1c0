package mixplan.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mixplan.job.internal.Agenda;
import mixplan.job.internal.InHand;
import mixplan.job.internal.ListFile;
import mixplan.job.internal.Models;
import mixplan.job.internal.Preview;
import mixplan.job.internal.Reading;
import mixplan.job.internal.SheetUpload;
import mixplan.job.internal.Trial;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** One workbook on its way to a result. Safe for any thread. */
public final class Job {
    static final String INPUT = "input";
    static final String PREVIOUS = "previous";
    static final String ORDERS_BEFORE = "orders-before";
    static final String RESULT = "result";
    static final String OUTCOME = "outcome.json";
    static final String WORKBOOK = "result.xlsx";
    static final String JSON = "result.json";
    static final String VIEW = "view.json";
    static final String READING = "reading.json";
    static final String MARKED = "marked";
    static final String TABLES = "tables.json";
    static final String TRIAL = "what-if.json";

    /** The API has these in lower case. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    /** The step under way, with how many are done of how many; the total is 0 until it is known. */
    public record Step(Phrase name, int done, int total) {}

    private final String id;
    private final String name;
    private final Instant accepted;
    private final Path folder;
    private final Starts starts;
    private final CompletableFuture<Job> ended = new CompletableFuture<>();
    private State state = State.QUEUED;
    private @Nullable Step step;
    private @Nullable Preview preview;
    private @Nullable InHand inHand;
    private boolean stopping;
    private int previews;
    private CompletableFuture<Job> news = new CompletableFuture<>();
    private @Nullable Outcome outcome;
    private @Nullable Instant endedAt;
    private @Nullable Runnable stopWorker;

    Job(String id, String name, Instant accepted, Path folder) {
        this(id, name, accepted, folder, new Starts(folder));
    }

    Job(String id, String name, Instant accepted, Path folder, Starts starts) {
        this.starts = starts;
        this.id = id;
        this.name = name;
        this.accepted = accepted;
        this.folder = folder;
    }

    public String id() {
        return id;
    }

    /** The name that the user's file had. It is only ever shown. */
    public String name() {
        return name;
    }

    public Instant accepted() {
        return accepted;
    }

    public synchronized State state() {
        return state;
    }

    public synchronized @Nullable Step step() {
        return step;
    }

    /** The best plan so far; null until there is one, and once the job has ended. */
    public synchronized @Nullable InHand inHand() {
        return inHand;
    }

    /** Asks for the plan in hand as the result, or else for the first that is found. It does nothing to a job that has ended. */
    public synchronized void stopWithPlan() {
        stopping = true;
    }

    public synchronized boolean isStopping() {
        return stopping && endedAt == null;
    }

    /** The latest plan of a what-if that is still running. */
    public synchronized @Nullable Preview preview() {
        return preview;
    }

    /** How many previews there have been. */
    public synchronized int previews() {
        return previews;
    }

    /** Like {@link #ended}, but it also completes once there have been more than so many previews. */
    public synchronized CompletableFuture<Job> news(int seen) {
        return previews > seen ? CompletableFuture.completedFuture(this) : news.copy();
    }

    /** Null until the job is done or has failed. */
    public synchronized @Nullable Outcome outcome() {
        return outcome;
    }

    public synchronized @Nullable Instant endedAt() {
        return endedAt;
    }

    /** A future of the caller's own that completes once the job is done, has failed or is cancelled. */
    public CompletableFuture<Job> ended() {
        return ended.copy();
    }

    /** Runs a brief action that cannot fail, once the job has ended. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void whenEnded(Runnable action) {
        ended.thenRun(action);
    }

    public Path resultWorkbook() {
        return folder.resolve(RESULT).resolve(WORKBOOK);
    }

    public Path resultJson() {
        return folder.resolve(RESULT).resolve(JSON);
    }

    public Path markedWorkbook() {
        return folder.resolve(RESULT).resolve(MARKED);
    }

    /** What the page shows of a solved job. */
    public View view() throws IOException {
        return Json.read(folder.resolve(RESULT).resolve(VIEW), View.class);
    }

    /** What was understood of the workbook; nothing for a job that has not ended, or that an earlier release ran. */
    public Reading reading() throws IOException {
        try {
            return Json.read(folder.resolve(RESULT).resolve(READING), Reading.class);
        } catch (NoSuchFileException none) {
            return Reading.NOTHING;
        }
    }

    /** The planner's first questions and the lists; none without periods, or in a job that an earlier release solved. */
    public Agenda agenda() throws IOException {
        try {
            return Json.read(folder.resolve(RESULT).resolve(Agenda.FILE), Agenda.class);
        } catch (NoSuchFileException none) {
            return Agenda.NONE;
        }
    }

    public Path rows(Agenda.Listing list) {
        return ListFile.in(folder.resolve(RESULT), list.key());
    }

    /** The file of the tables as read; empty where the job keeps none, so that no what-if can start from it. */
    public Optional<Path> tables() {
        return Optional.of(folder.resolve(RESULT).resolve(TABLES)).filter(Files::exists);
    }

    /** What was changed to make this job, where it is a what-if. */
    public Optional<Trial> trial() throws IOException {
        Path file = folder.resolve(TRIAL);
        return Files.exists(file) ? Optional.of(Json.read(file, Trial.class)) : Optional.empty();
    }

    Starts starts() {
        return starts;
    }

    Path folder() {
        return folder;
    }

    /** Marks the job as running; false if it has been cancelled. */
    synchronized boolean start(Runnable stopWorker) {
        if (endedAt != null) {
            return false;
        }
        this.stopWorker = stopWorker;
        state = State.RUNNING;
        step = new Step(Phrase.of(Text.of("job.step.reading")), 0, 0);
        return true;
    }

    synchronized void progress(Step now) {
        step = state == State.RUNNING ? now : null;
    }

    synchronized void hold(InHand latest) {
        inHand = endedAt == null ? latest : null;
    }

    void show(Preview latest) {
        CompletableFuture<Job> awaited;
        synchronized (this) {
            if (endedAt != null) {
                return;
            }
            preview = latest;
            previews++;
            awaited = news;
            news = new CompletableFuture<>();
        }
        awaited.complete(this);
    }

    /** Ends the job with its outcome, or with null cancels it; false if it has ended already. */
    boolean end(@Nullable Outcome how, Instant when) {
        CompletableFuture<Job> awaited;
        synchronized (this) {
            if (endedAt != null) {
                return false;
            }
            if (how == null && stopWorker != null) {
                stopWorker.run();
            }
            state = how == null ? State.CANCELLED : how.solved() ? State.DONE : State.FAILED;
            outcome = how;
            endedAt = when;
            step = null;
            stopWorker = null;
            preview = null;
            inHand = null;
            awaited = news;
        }
        awaited.complete(this);
        ended.complete(this);
        return true;
    }

    /** The Solver models that the job's workbook holds; none until the job has ended. */
    public Models models() throws IOException {
        try {
            return Json.read(folder().resolve(RESULT).resolve(Models.FILE), Models.class);
        } catch (NoSuchFileException none) {
            return Models.NONE;
        }
    }

    /** The job's workbook once more, for the model of this sheet. */
    public Jobs.Upload again(String sheet) {
        return new SheetUpload(sheet, out -> {
            Files.copy(folder().resolve(INPUT), out);
            return name();
        });
    }
}
