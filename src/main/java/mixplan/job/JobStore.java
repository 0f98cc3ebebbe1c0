package mixplan.job;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import mixplan.os.internal.OperatingSystem;
import mixplan.text.Text;

/**
 * The data folder. A job is accepted, gains its result and is removed by one rename each, so that every state found
 * after a crash is a whole one.
 *
 * <pre>
 * format                   the version mark
 * jobs/ID/job.json, input  an accepted job
 * jobs/ID/sheet            the sheet whose Solver model was asked for, if one was
 * jobs/ID/previous         the last plan's result, if one came with the workbook
 * jobs/ID/orders-before    in a what-if, the deliveries of the job before it, if that had any
 * jobs/ID/head-start       in a what-if, the plans and bases of the job before it, if that kept any
 * jobs/ID/result/                    its outcome.json and result files, once it has ended
 * scratch/                 work in hand, cleared at each start
 * </pre>
 */
final class JobStore implements Closeable {
    private static final int FORMAT = 1;
    private static final String MARK = "mixplan data ";
    private static final String TICKET = "job.json";
    private static final int ID_BYTES = 16;

    private final SecureRandom random = new SecureRandom();
    private final Path jobs;
    private final Path scratch;
    private final FileChannel lock;

    private record Ticket(String name, String accepted) {}

    JobStore(Path data) throws IOException {
        jobs = data.toAbsolutePath().resolve("jobs");
        scratch = jobs.resolveSibling("scratch");
        Files.createDirectories(data);
        FileChannel held = Disk.tryLock(data.resolve("lock"));
        if (held == null) {
            throw new Refusal(Refusal.Kind.DATA_FOLDER, Text.of("job.data.inUse", data));
        }
        lock = held;
        try {
            checkFormat(data);
            Disk.discard(scratch);
            for (Path folder : List.of(jobs, scratch)) {
                Files.createDirectories(folder);
                OperatingSystem.CURRENT.makePrivate(folder);
            }
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    private void checkFormat(Path data) throws IOException {
        Path mark = data.resolve("format");
        if (Files.exists(mark)) {
            if (!Files.readString(mark, StandardCharsets.ISO_8859_1).strip().equals(MARK + FORMAT)) {
                throw new Refusal(Refusal.Kind.DATA_FOLDER, Text.of("job.data.newer", data));
            }
        } else if (Files.exists(jobs) || Files.exists(scratch)) {
            throw new Refusal(Refusal.Kind.DATA_FOLDER, Text.of("job.data.foreign", data));
        } else {
            Disk.replace(mark, out -> out.write((MARK + FORMAT + "\n").getBytes(StandardCharsets.UTF_8)));
            Disk.sync(data);
        }
    }

    /** The stored jobs, oldest first. A damaged one is logged and left as it is. */
    List<Job> load() throws IOException {
        List<Job> found = new ArrayList<>();
        for (Path folder : Disk.list(jobs)) {
            try {
                Ticket ticket = Json.read(folder.resolve(TICKET), Ticket.class);
                Job job = new Job(
                        folder.getFileName().toString(), ticket.name(), Instant.parse(ticket.accepted()), folder);
                loadOutcome(job);
                found.add(job);
            } catch (IOException | RuntimeException e) {
                Log.say("job.log.damaged", folder, e);
            }
        }
        found.sort(Comparator.comparing(Job::accepted));
        return found;
    }

    private static void loadOutcome(Job job) {
        Path result = job.folder().resolve(Job.RESULT);
        try {
            Path file = result.resolve(Job.OUTCOME);
            job.end(
                    Json.read(file, Outcome.class),
                    Files.getLastModifiedTime(file).toInstant());
        } catch (IOException e) {
            // Without a readable outcome the job is still to be solved.
            Disk.discard(result);
        }
    }

    /** A new, empty folder for work in hand. */
    Path newScratch() throws IOException {
        return Files.createDirectory(scratch.resolve(newId()));
    }

    /** Makes a job, durably, of a scratch folder that holds the input. */
    Job accept(Path draft, String name) throws IOException {
        String id = newId();
        Job job = new Job(id, name, Instant.now(), jobs.resolve(id));
        Json.write(draft.resolve(TICKET), new Ticket(name, job.accepted().toString()));
        Disk.sync(draft);
        Disk.rename(draft, job.folder());
        Disk.sync(jobs);
        return job;
    }

    /** Gives a job the scratch folder that holds its outcome. Should a power cut undo this, the job runs again. */
    Outcome finish(Job job, Path result) throws IOException {
        Outcome outcome = Json.read(result.resolve(Job.OUTCOME), Outcome.class);
        Disk.sync(result);
        Disk.rename(result, job.folder().resolve(Job.RESULT));
        return outcome;
    }

    /** Stores an outcome that no worker wrote. If the disk takes none, the job runs again after a restart. */
    void finish(Job job, Outcome outcome) {
        Path result = scratch.resolve(newId());
        try {
            Json.write(Files.createDirectory(result).resolve(Job.OUTCOME), outcome);
            finish(job, result);
        } catch (IOException e) {
            Disk.discard(result);
        }
    }

    void remove(Job job) {
        Path gone = scratch.resolve(newId());
        try {
            Disk.rename(job.folder(), gone);
            Disk.discard(gone);
        } catch (IOException e) {
            Disk.discard(job.folder());
        }
    }

    private String newId() {
        byte[] bytes = new byte[ID_BYTES];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
