package mixplan.job.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Solver models of a job's workbook, as stored in its {@code models.json}. Later releases read this file: add to
 * this record, and rename nothing.
 *
 * @param sheets those that hold a model
 * @param solved the sheet whose model the result is for; empty where it is for none
 * @param extension that of the result workbook
 */
public record Models(List<String> sheets, String solved, String extension) {
    /** Of a job that has no such file. */
    public static final Models NONE = new Models(List.of(), "", "xlsx");

    /** Beside a job's input, where a sheet was asked for: its name. */
    public static final String ASKED = "sheet";

    public static final String FILE = "models.json";

    public static @Nullable String asked(Path input) throws IOException {
        Path file = input.resolveSibling(ASKED);
        return Files.exists(file) ? Files.readString(file) : null;
    }
}
