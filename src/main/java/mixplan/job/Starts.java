package mixplan.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import mixplan.text.Language;
import mixplan.text.Text;

/**
 * Counts on disk how often work on a workbook began and was cut off by the death of the service, so that a workbook
 * that brings the whole service down is not tried for ever. The count is the length of a file.
 */
public record Starts(Path folder) {
    static final int MOST = 10;

    /** Counts one more start; false if there have been too many. */
    boolean tryAnother() {
        try {
            Files.write(
                    file(),
                    new byte[] {'.'},
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND,
                    LinkOption.NOFOLLOW_LINKS);
            return Files.size(file()) <= MOST;
        } catch (IOException e) {
            // A disk that takes no count takes no result either, and the job will say so.
            return true;
        }
    }

    /** An orderly stop says nothing against the workbook. */
    public void forget() {
        Disk.discard(file());
    }

    static Outcome exhausted() {
        return Outcome.failed(Text.of("job.interrupted", MOST), Language.EN);
    }

    private Path file() {
        return folder.resolve("starts");
    }
}
