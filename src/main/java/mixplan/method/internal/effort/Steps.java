package mixplan.method.internal.effort;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import mixplan.method.Progress;
import mixplan.method.Result;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.text.Text;

/** Runs a job's independent steps side by side, and reports how far it has come. */
public final class Steps implements AutoCloseable {

    private final ExecutorService threads = Executors.newFixedThreadPool(Policy.CORES + 1, work -> {
        Thread thread = new Thread(work, "mixplan-step");
        thread.setDaemon(true);
        return thread;
    });
    private final Progress progress;
    private final BooleanSupplier calledOff;
    private int done;
    private int total;
    private int narrowings;

    /** The work of one step. */
    public interface Work<T> {
        T run(Optimiser optimiser) throws NoResult;
    }

    /**
     * A step with the name that progress shows, and whoever takes its result.
     *
     * @param aside whether the user is not waiting for it
     */
    public record Step<T>(Text title, Work<T> work, Consumer<T> taker, boolean aside) {
        public Step(Text title, Work<T> work, Consumer<T> taker) {
            this(title, work, taker, false);
        }
    }

    /** @param calledOff once it says so, no more steps begin */
    public Steps(Progress progress, BooleanSupplier calledOff) {
        this.calledOff = calledOff;
        this.progress = progress;
    }

    /** Starts the count anew; the rounds after the quick one show as narrowing the gaps. */
    public synchronized void expect(int steps, Round round) {
        done = 0;
        total = steps;
        narrowings = round.sinceQuick();
    }

    /** Moves the count on to where just these last steps are left. */
    public synchronized void leave(int steps) {
        done = total - steps;
        narrowings = 0;
    }

    /** Runs the steps, each on a fork of the optimiser, and then hands their results over in the steps' order. */
    public void run(Optimiser optimiser, List<? extends Step<?>> steps) throws NoResult {
        if (isCalledOff()) {
            throw new NoResult(
                    NoResult.Reason.TIMEOUT,
                    List.of(Note.of(Text.of("method.taken"))),
                    optimiser.problem().settings().language());
        }
        List<Optimiser> forks = new ArrayList<>();
        List<Future<Runnable>> running = new ArrayList<>();
        Semaphore turns = new Semaphore(Policy.CORES, /* fair= */ true);
        for (Step<?> step : steps) {
            Optimiser fork = optimiser.fork(step.aside());
            forks.add(fork);
            running.add(threads.submit(() -> {
                turns.acquire();
                try {
                    return run(step, fork);
                } finally {
                    turns.release();
                }
            }));
        }
        List<Runnable> handovers = new ArrayList<>();
        for (Future<Runnable> future : running) {
            handovers.add(await(future));
        }
        forks.forEach(optimiser::join);
        handovers.forEach(Runnable::run);
    }

    private <T> Runnable run(Step<T> step, Optimiser fork) throws NoResult {
        announce(step.title());
        T result = step.work().run(fork);
        count();
        return () -> step.taker().accept(result);
    }

    public synchronized void announce(Text title) {
        progress.report(
                narrowings == 0 ? title : Text.of("method.step.narrowing", title, narrowings + 1),
                done,
                Math.max(total, done + 1));
    }

    public boolean isCalledOff() {
        return calledOff.getAsBoolean();
    }

    public synchronized void show(Result draft) {
        progress.draft(draft);
    }

    private synchronized void count() {
        done++;
    }

    /** Starts work beside the steps. */
    public <T> Future<T> meanwhile(Callable<T> work) {
        return threads.submit(work);
    }

    public static <T> T await(Future<T> future) throws NoResult {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The job was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof NoResult ending) {
                throw ending;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("A step failed: " + e.getCause(), e.getCause());
        }
    }

    /** Waits for steps that outlive a failed one, so that their native memory is free when the job ends. */
    @Override
    public void close() {
        threads.shutdownNow();
        try {
            threads.awaitTermination(1, TimeUnit.DAYS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
