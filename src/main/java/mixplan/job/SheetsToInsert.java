package mixplan.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import mixplan.text.Language;

/** Has a job's sheets made fit for inserting when they are first asked for, and keeps them beside its result. */
record SheetsToInsert(JobStore store, Limits limits) {
    /** Empty where the result is too large to insert. */
    static final String FILE = "sheets.xlsx";

    /** A workbook hardly ever needs a later name, and a caller must not fill the disk with them. */
    private static final int COPIES_KEPT = 3;

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    byte[] of(Job job, Language language, int copy) throws IOException {
        Path kept = job.resultWorkbook().resolveSibling(Math.max(1, copy) + "-" + FILE);
        return Files.exists(kept) ? Files.readAllBytes(kept) : make(job, language, copy, kept);
    }

    /** One at a time, which bounds the memory that they take. */
    private synchronized byte[] make(Job job, Language language, int copy, Path kept) throws IOException {
        if (Files.exists(kept)) {
            return Files.readAllBytes(kept);
        }
        Path folder = store.newScratch();
        try {
            Files.copy(job.resultWorkbook(), folder.resolve(Job.WORKBOOK));
            List<String> task = List.of(SheetsWorker.class.getName(), language.name(), Integer.toString(copy));
            try (WorkerProcess worker = new WorkerProcess(folder, limits.heapMb(), task, () -> {})) {
                if (worker.receive(PATIENCE) == null || !Files.exists(folder.resolve(FILE))) {
                    throw new IOException("The worker made no sheets");
                }
                byte[] sheets = Files.readAllBytes(folder.resolve(FILE));
                if (copy <= COPIES_KEPT) {
                    Disk.rename(folder.resolve(FILE), kept);
                }
                return sheets;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IOException(stopping);
        } finally {
            Disk.discard(folder);
        }
    }
}
