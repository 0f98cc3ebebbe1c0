package mixplan.job.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mixplan.job.Phrase;
import mixplan.job.View;
import mixplan.workbook.internal.CellBlock;
import org.jspecify.annotations.Nullable;

/**
 * The Solver models of a job's workbook, as stored in its {@code models.json}. Later releases read this file: add to
 * this record, and rename nothing.
 *
 * @param sheets those that hold a model
 * @param solved the sheet whose model the result is for; empty where it is for none
 * @param extension that of the result workbook
 * @param inFile the plan that the file held; null without a result, and in a job that an earlier release solved
 * @param moreGoals how to add a second goal; null where there is nothing to tell
 * @param aimless whether it has no objective
 * @param variables the variable cells, and {@code read} those on which the plan depends; null as {@code inFile} is
 *
 */
public record Models(
        List<String> sheets,
        String solved,
        String extension,
        View.@Nullable Option inFile,
        @Nullable Phrase moreGoals,
        boolean aimless,
        @Nullable List<CellBlock> variables,
        @Nullable List<CellBlock> read) {
    /** Of a job that has no such file. */
    public static final Models NONE = unsolved(List.of());

    /** Beside a job's input, where a sheet was asked for: its name. */
    public static final String ASKED = "sheet";

    /** The kind of the plan that the file held. */
    public static final String IN_FILE = "IN_FILE";

    public static final String FILE = "models.json";

    public static Models unsolved(List<String> sheets) {
        return new Models(sheets, "", "xlsx", null, null, false, null, null);
    }

    public static @Nullable String asked(Path input) throws IOException {
        Path file = input.resolveSibling(ASKED);
        return Files.exists(file) ? Files.readString(file) : null;
    }
}
