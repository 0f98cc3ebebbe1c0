package mixplan.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import mixplan.job.internal.InHand;
import mixplan.job.internal.Preview;
import mixplan.problem.Settings;
import mixplan.text.Language;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** Keeps one worker process alive, feeds it jobs, and holds each job to its deadline and memory cap. */
final class Supervisor {
    /** A worker may be killed from outside, so its job gets a second one; a crash that repeats is the job's own. */
    private static final int TRIES = 2;

    private static final Duration WATCH = Duration.ofMillis(100);
    private static final Duration START_UP = Duration.ofMinutes(2);
    private static final int LONGEST_PAUSE_SECONDS = 15;

    /** A worker that holds this share of its cap between jobs is replaced, lest the next job pay for it. */
    private static final double SWOLLEN = 0.75;

    private final JobStore store;
    private final JobQueue queue;
    private final Limits limits;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Thread thread;
    private volatile @Nullable WorkerProcess current;
    private volatile boolean warm;
    private @Nullable Job inHand;
    private int crashes;

    Supervisor(JobStore store, JobQueue queue, Limits limits) {
        this.store = store;
        this.queue = queue;
        this.limits = limits;
        thread = Threads.start("supervisor", this::supervise);
    }

    boolean ready() {
        WorkerProcess worker = current;
        return warm && worker != null && worker.alive();
    }

    void stop() {
        stopped.countDown();
        WorkerProcess worker = current;
        if (worker != null) {
            worker.kill();
        }
    }

    void join() {
        Threads.join(thread);
    }

    private boolean running() {
        return stopped.getCount() > 0;
    }

    private void supervise() {
        try {
            long pause = 0;
            while (!stopped.await(pause, TimeUnit.SECONDS)) {
                pause = employWorker() ? 0 : Math.min(2 * pause + 1, LONGEST_PAUSE_SECONDS);
                if (pause > 1 && running()) {
                    Log.say("job.log.noWorker");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (inHand != null) {
            inHand.starts().forget();
        }
    }

    /** Uses one worker for as long as it lasts; false if it never became ready. */
    private boolean employWorker() throws InterruptedException {

        try (WorkerProcess worker = new WorkerProcess(
                store.newScratch(),
                limits.heapMb(),
                List.of(Worker.class.getName(), limits.warmUp().toString()),
                queue::wake)) {
            current = worker;
            if (!running() || !awaitReady(worker)) {
                return false;
            }
            warm = true;
            do {
                inHand = inHand != null ? inHand : queue.take(worker::alive);
                if (inHand != null && attempt(inHand, worker)) {
                    inHand = null;
                    crashes = 0;
                }
            } while (worker.alive() && worker.residentMb() < SWOLLEN * limits.residentMb());
            return true;
        } catch (IOException | RuntimeException e) {
            Log.fault(e);
            return false;
        } finally {
            warm = false;
        }
    }

    private boolean awaitReady(WorkerProcess worker) throws InterruptedException {
        long deadline = System.nanoTime() + START_UP.plus(limits.warmUp()).toNanos();
        Message message = null;
        while (message == null && System.nanoTime() - deadline < 0) {
            if (inHand != null || !queue.isEmpty()) {
                worker.send(new Message.Hurry());
            }
            message = worker.receive(WATCH);
        }
        return message instanceof Message.Ready;
    }

    /** Runs the job once; false if it is to run again. */
    private boolean attempt(Job job, WorkerProcess worker) throws InterruptedException {
        if (!job.start(worker::kill)) {
            return true;
        }
        if (!job.starts().tryAnother()) {
            return fail(job, Starts.exhausted());
        }
        Path result = null;
        try {
            result = store.newScratch();
            worker.send(new Message.Solve(
                    job.folder().resolve(Job.INPUT).toString(), result.toString(), seconds(limits.maxTime())));
            return follow(job, worker, result);
        } catch (IOException e) {
            return fail(job, Outcome.failed(Text.of("job.notSaved", Disk.explain(e)), Language.EN));
        } finally {
            if (result != null) {
                if (!worker.alive()) {
                    worker.close();
                }
                Disk.discard(result);
            }
        }
    }

    private boolean follow(Job job, WorkerProcess worker, Path result) throws InterruptedException, IOException {
        long started = System.nanoTime();
        Language language = Language.EN;
        double timeLimit = Math.min(Settings.defaults(language).timeLimit(), seconds(limits.maxTime()));
        boolean told = false;
        while (true) {
            if (!told && job.isStopping()) {
                worker.send(new Message.Take());
                told = true;
            }
            Message message = worker.receive(WATCH);
            if (message instanceof Message.Ready) {
                job.end(store.finish(job, result), Instant.now());
                return true;
            } else if (message instanceof Message.Gone) {
                return lost(job, worker, language);
            } else if (message instanceof Message.Broke broke) {
                worker.kill();
                return fail(job, broke.outcome());
            } else if (message instanceof Message.Stepped stepped) {
                job.progress(stepped.step());
            } else if (message instanceof Message.Previewed previewed) {
                job.show(take(result.resolve(previewed.file()), Preview.class));
            } else if (message instanceof Message.Drafted drafted) {
                job.hold(take(result.resolve(drafted.file()), InHand.class));
            } else if (message instanceof Message.Read read) {
                timeLimit = read.timeLimit();
                language = read.language();
            }
            double deadline = timeLimit + seconds(limits.grace());
            boolean late = (System.nanoTime() - started) / 1e9 > deadline;
            if (late || worker.residentMb() > limits.residentMb()) {
                worker.kill();
                Text why = late ? Text.of("job.hung", deadline) : Text.of("job.overResident", limits.residentMb());
                return fail(job, Outcome.failed(why, language));
            }
        }
    }

    private static <T> T take(Path file, Class<T> type) throws IOException {
        T told = Json.read(file, type);
        Files.delete(file);
        return told;
    }

    private boolean lost(Job job, WorkerProcess worker, Language language) throws InterruptedException {
        if (job.state() == Job.State.CANCELLED) {
            return true;
        }
        if (!running()) {
            return false;
        }
        if (worker.ranOutOfHeap()) {
            return fail(job, Outcome.failed(Text.of("job.outOfHeap", limits.heapMb()), language));
        }
        if (++crashes < TRIES) {
            Log.say("job.log.retry", job.name());
            job.progress(new Job.Step(Phrase.of(Text.of("job.step.again")), 0, 0));
            return false;
        }
        return fail(job, Outcome.failed(Text.of("job.crashed"), language));
    }

    private boolean fail(Job job, Outcome outcome) {
        store.finish(job, outcome);
        if (job.end(outcome, Instant.now())) {
            Log.say(
                    "job.log.failed",
                    job.name(),
                    outcome.problems().get(0).message().in(Log.language()));
        }
        return true;
    }

    private static double seconds(Duration duration) {
        return duration.toMillis() / 1e3;
    }
}
