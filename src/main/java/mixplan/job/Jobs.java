package mixplan.job;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import mixplan.job.internal.Models;
import mixplan.text.Language;
import mixplan.workbook.internal.whatif.Change;

/** Takes workbooks, has worker processes solve them, and keeps the results until they expire. */
public final class Jobs implements Closeable {
    private static final Duration SWEEP = Duration.ofMinutes(1);

    private final Map<String, Job> uploads = new ConcurrentHashMap<>();
    private final List<Supervisor> supervisors = new ArrayList<>();
    private final Limits limits;
    private final JobStore store;
    private final JobQueue queue;
    private final SheetsToInsert sheets;
    private final Thread sweeper;

    /** A workbook that arrives as a stream. */
    @FunctionalInterface
    public interface Upload {
        /** Writes the workbook, and returns the name that the user knows it by. */
        String writeTo(OutputStream out) throws IOException;

        /** The same, for an upload that may bring the last plan's result too. That goes into a new file at this place. */
        default String writeTo(OutputStream out, Path previous) throws IOException {
            return writeTo(out);
        }

        /** The sheet whose Solver model is asked for; empty to leave the choice to the workbook. */
        default String sheet() {
            return "";
        }
    }

    /** Opens the data folder, takes up the jobs that had not ended, and starts the workers. */
    public Jobs(Path data, Limits limits) throws IOException {
        this.limits = limits;
        store = new JobStore(data);
        queue = new JobQueue(limits.queue());
        sheets = new SheetsToInsert(store, limits);
        for (Job job : store.load()) {
            uploads.put(job.id(), job);
            if (job.endedAt() == null) {
                queue.add(job);
            }
        }
        for (int i = 0; i < limits.workers(); i++) {
            supervisors.add(new Supervisor(store, queue, limits));
        }
        sweeper = Threads.start("expiry", this::sweep);
    }

    public Limits limits() {
        return limits;
    }

    /** Whether a worker is up and has solved the example. */
    public boolean ready() {
        return supervisors.stream().anyMatch(Supervisor::ready);
    }

    /**
     * Accepts an upload. Once this returns, the job outlives any crash.
     *
     * @throws Refusal where the queue is full or the workbook too large
     */
    public Job submit(Upload upload) throws IOException {
        return submit(upload, store::accept);
    }

    /**
     * Accepts a job whose tables are another's with some figures changed. The other stays as it is.
     *
     * @param base one that has {@link Job#tables}
     * @param typedIn the language whose decimal mark figures typed as text have
     * @throws BadChange where a name is unknown, or the changed workbook has a fault
     */
    public Job whatIf(Job base, List<Change> changes, Language typedIn) throws IOException {
        return Trials.submit(this, store, base, changes, typedIn);
    }

    /**
     * Next period's input workbook, from a solved job.
     *
     * @throws BadChange where its plan has no periods
     */
    public byte[] nextPeriod(Job job, Language language) throws IOException {
        return Trials.nextPeriod(job, language);
    }

    Job submit(Upload upload, Acceptance acceptance) throws IOException {
        queue.hold();
        try {
            Job job = receive(upload, acceptance);
            uploads.put(job.id(), job);
            queue.add(job);
            return job;
        } finally {
            queue.release();
        }
    }

    /**
     * Solves a workbook for a caller that keeps its own durable record and bounds its own demand. The job cannot be
     * found by id and does not outlive the service; the caller removes it.
     */
    public Job submitUnlisted(Upload upload, Starts starts) throws IOException {
        Job job = receive(upload, (draft, name) -> new Job("", name, Instant.now(), draft, starts));
        queue.add(job);
        return job;
    }

    /** Makes a job of a folder that holds its input. */
    interface Acceptance {
        Job accept(Path draft, String name) throws IOException;
    }

    private Job receive(Upload upload, Acceptance acceptance) throws IOException {
        Path draft = store.newScratch();
        try {
            StringBuilder name = new StringBuilder();
            Disk.write(
                    draft.resolve(Job.INPUT),
                    out -> name.append(upload.writeTo(new Capped(out), draft.resolve(Job.PREVIOUS))));
            if (!upload.sheet().isEmpty()) {
                Disk.write(
                        draft.resolve(Models.ASKED),
                        out -> out.write(upload.sheet().getBytes(StandardCharsets.UTF_8)));
            }
            return acceptance.accept(draft, name.toString());
        } catch (IOException | RuntimeException e) {
            Disk.discard(draft);
            throw e;
        }
    }

    /**
     * A solved job's own sheets, as a workbook from which a spreadsheet can copy them; empty where they are too large.
     *
     * @param language that of the result workbook
     * @param copy from 2 on it is part of the sheets' names
     */
    public Optional<byte[]> sheetsToInsert(Job job, Language language, int copy) throws IOException {
        return Optional.of(sheets.of(job, language, copy)).filter(workbook -> workbook.length > 0);
    }

    public Optional<Job> find(String id) {
        return Optional.ofNullable(uploads.get(id));
    }

    /** How many jobs wait before this one. */
    public int ahead(Job job) {
        return queue.ahead(job);
    }

    /** Cancels the job if it has not ended, and removes its files. Only a cancelled job can still be found. */
    public void remove(Job job) {
        queue.remove(job);
        if (!job.end(null, Instant.now())) {
            uploads.remove(job.id());
        }
        store.remove(job);
    }

    private void sweep() {
        try {
            while (true) {
                Instant oldest = Instant.now().minus(limits.keep());
                for (Job job : uploads.values()) {
                    Instant ended = job.endedAt();
                    if (ended != null && ended.isBefore(oldest)) {
                        remove(job);
                    }
                }
                Thread.sleep(Math.min(SWEEP.toMillis(), limits.keep().toMillis()));
            }
        } catch (InterruptedException e) {
            // The service is stopping.
        }
    }

    /** Ends the workers. Jobs that have not ended run again at the next start. */
    @Override
    public void close() throws IOException {
        sweeper.interrupt();
        supervisors.forEach(Supervisor::stop);
        supervisors.forEach(Supervisor::join);
        Threads.join(sweeper);
        store.close();
    }

    /** Refuses more bytes than a workbook may have. */
    private static final class Capped extends FilterOutputStream {
        private long written;

        Capped(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            written += length;
            if (written > Limits.FILE_BYTES) {
                throw Refusal.tooLarge();
            }
            out.write(bytes, offset, length);
        }
    }
}
