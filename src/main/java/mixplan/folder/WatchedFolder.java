package mixplan.folder;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import mixplan.job.Disk;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.job.Log;
import mixplan.job.Outcome;
import mixplan.job.Refusal;
import mixplan.job.Threads;
import mixplan.text.Text;

/**
 * Solves the workbooks that appear in a folder. It looks twice a second and relies on no file events, so a network
 * share works as a local disk does. It takes no more files at a time than there are workers, which leaves the rest in
 * place for another service.
 */
public final class WatchedFolder implements Closeable {
    private static final long LOOK_MILLIS = 500;

    private final Map<Claim, Solving> solving = new HashMap<>();
    private final Map<Claim, Arrivals> rewritten = new HashMap<>();
    private final Semaphore wake = new Semaphore(0);
    private final Path watched;
    private final Jobs jobs;
    private final Duration quietTime;
    private final Arrivals arrivals;
    private final Thread thread;
    private Set<List<Object>> troubles = new HashSet<>();
    private Set<List<Object>> earlierTroubles = Set.of();
    private WorkingFolder workingFolder;
    private volatile boolean closed;

    /** A job on a copy of the input as it was at that stamp. */
    private record Solving(Job job, Stamp stamp) {}

    /** A step that may fail now and succeed at a later look. */
    private interface Step {
        void run() throws IOException;
    }

    /** @param quietTime how long a file that is cut off may stay unchanged before it is failed */
    public WatchedFolder(Path folder, Jobs jobs, Duration quietTime) throws IOException {
        watched = Files.createDirectories(folder).toAbsolutePath();
        this.jobs = jobs;
        this.quietTime = quietTime;
        arrivals = new Arrivals(quietTime);
        workingFolder = new WorkingFolder(watched);
        thread = Threads.start("watched folder", this::watch);
    }

    private void watch() {
        try {
            while (!closed) {
                attempt(watched, this::look);
                earlierTroubles = troubles;
                troubles = new HashSet<>();
                if (wake.tryAcquire(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
                    wake.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void look() throws IOException {
        if (!workingFolder.stands()) {
            WorkingFolder lost = workingFolder;
            workingFolder = new WorkingFolder(watched);
            solving.values().forEach(work -> jobs.remove(work.job()));
            solving.clear();
            rewritten.clear();
            lost.close();
        }
        attempt(watched, workingFolder::takeOverAbandoned);
        advanceClaims();
        for (Path file : arrivals.look(watched)) {
            if (!closed && hasRoom() && arrivals.complete(file)) {
                attempt(file, () -> workingFolder.take(file));
                advanceClaims();
            }
        }
    }

    private boolean hasRoom() {
        return solving.size() < jobs.limits().workers();
    }

    private void advanceClaims() throws IOException {
        for (Path folder : workingFolder.claims()) {
            Optional<Claim> claim = Claim.in(folder);
            if (claim.isPresent()) {
                attempt(claim.get().input(), () -> advance(claim.get()));
            }
        }
        for (Claim claim : List.copyOf(solving.keySet())) {
            if (Stamp.of(claim.input()) == null) {
                // Somebody has taken the file back.
                jobs.remove(requireNonNull(solving.remove(claim)).job());
            }
        }
    }

    private void advance(Claim claim) throws IOException {
        Solving work = solving.get(claim);
        if (work != null) {
            collect(claim, work);
        } else if (!claim.answered() && hasRoom() && settled(claim)) {
            submit(claim);
        }
        if (claim.answered()) {
            try (NamingLock naming = workingFolder.tryNaming()) {
                if (naming != null) {
                    Log.say("folder.log.moved", watched.relativize(claim.deliver(watched)));
                }
            }
        }
    }

    /** A file whose writer still had it open, and wrote on after it was taken, must finish arriving again. */
    private boolean settled(Claim claim) throws IOException {
        Arrivals again = rewritten.get(claim);
        if (again != null && !(again.look(claim.folder()).contains(claim.input()) && again.complete(claim.input()))) {
            return false;
        }
        rewritten.remove(claim);
        return true;
    }

    private void submit(Claim claim) throws IOException {
        Stamp stamp = Stamp.of(claim.input());
        if (stamp == null) {
            return;
        }
        try (InputStream in = Files.newInputStream(claim.input(), LinkOption.NOFOLLOW_LINKS)) {
            Job job = jobs.submitUnlisted(
                    out -> {
                        in.transferTo(out);
                        return Name.of(claim.input()).toString();
                    },
                    claim.starts());
            solving.put(claim, new Solving(job, stamp));
            job.whenEnded(wake::release);
        } catch (Refusal e) {
            claim.answer(Outcome.failed(e.text(), Log.language()), null);
        } catch (AccessDeniedException e) {
            claim.answer(Outcome.failed(Text.of("folder.unreadable"), Log.language()), null);
        }
    }

    private void collect(Claim claim, Solving work) throws IOException {
        Outcome outcome = work.job().outcome();
        if (!work.stamp().equals(Stamp.of(claim.input()))) {
            rewritten.put(claim, new Arrivals(quietTime));
            claim.starts().forget();
        } else if (outcome != null) {
            claim.answer(outcome, work.job());
        } else {
            return;
        }
        solving.remove(claim);
        jobs.remove(work.job());
    }

    /** Logs a trouble when it starts, not at each look for as long as it lasts. */
    private void attempt(Path subject, Step step) {
        try {
            step.run();
        } catch (IOException | RuntimeException e) {
            Text cause = e instanceof IOException io ? Disk.explain(io) : Text.of("job.bug", e.toString());
            List<Object> trouble = List.of(subject, cause);
            if (troubles.add(trouble) && !earlierTroubles.contains(trouble)) {
                Log.say("folder.log.trouble", subject, cause);
            }
        }
    }

    /** Files that have been taken stay in the working folder, for the next service to start on this folder. */
    @Override
    public void close() throws IOException {
        closed = true;
        wake.release();
        Threads.join(thread);

        workingFolder.close();
    }
}
