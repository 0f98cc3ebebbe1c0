package mixplan.workbook.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.internal.AsRead;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.spreadsheet.internal.grid.WorkbookFiles;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.Input;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.PlanOnSheet;
import mixplan.workbook.read.internal.plant.PlantReader;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.SheetFinder;
import org.jspecify.annotations.Nullable;

/** Reads an input workbook in one pass that finds every fault it can. */
public final class WorkbookReader {
    /** The largest file that is read, in megabytes. */
    public static final int FILE_MB = ReadLimits.FILE_MB;

    private final ReadLimits limits = new ReadLimits();
    private final Notes notes = new Notes();
    private Language language = Language.EN;

    private WorkbookReader() {}

    /**
     * Reads the file, which is never changed. What it holds decides its format, not its name.
     *
     * @throws NoResult as {@code INVALID}, where the file is no workbook that we read or has faults
     * @throws IOException where the file cannot be opened at all
     */
    public static Input read(Path file) throws NoResult, IOException {
        return read(file, null);
    }

    /** @param previous a result workbook, whose recommended plan becomes the Previous plan; or null */
    public static Input read(Path file, @Nullable Path previous) throws NoResult, IOException {
        WorkbookReader reader = new WorkbookReader();
        try (WorkbookFile book = WorkbookFiles.open(file, reader.limits)) {
            return reader.read(book, previous);
        } catch (Unreadable refusal) {
            NoResult invalid = reader.invalid(List.of(refusal.note()), AsRead.NOTHING);
            invalid.initCause(refusal.getCause());
            throw invalid;
        }
    }

    /** Its faults are not at cells of the workbook that is being read. */
    private static PlanOnSheet planIn(Path result) throws IOException {
        try {
            return PlanOnSheet.datedIn(result);
        } catch (Unreadable refusal) {
            throw new Unreadable(
                    Note.of(Text.of("cycle.inPrevious", refusal.note().text())));
        }
    }

    private Input read(WorkbookFile book, @Nullable Path previous) throws NoResult, IOException {
        SheetFinder sheets = new SheetFinder(book, notes);
        language = sheets.language();
        PlanOnSheet earlier = previous == null ? null : planIn(previous);
        InputTables tables = new InputTables(book, sheets, limits, notes);
        PlantReader plant = new PlantReader(tables, language, earlier, notes);
        language = plant.settings().language();
        return plant.read().orElseThrow(() -> invalid(notes.faults(), plant.asRead()));
    }

    private NoResult invalid(List<Note> faults, AsRead asRead) {
        return new NoResult(NoResult.Reason.INVALID, faults, language).after(notes.warnings(), asRead);
    }
}
