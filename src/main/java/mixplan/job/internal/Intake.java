package mixplan.job.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mixplan.cellmodel.internal.SolverWorkbooks;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.text.Text;
import mixplan.workbook.internal.PlanningWorkbook;
import mixplan.workbook.internal.TableWorkbook;
import mixplan.workbook.read.WorkbookReader;
import org.jspecify.annotations.Nullable;

/** Tells the kind of a workbook, and reads it as that. */
public final class Intake {
    private Intake() {}

    /** @throws NoResult as {@code INVALID}, where it is no workbook that we read or has faults */
    public static PlanningWorkbook open(Path file) throws NoResult, IOException {
        return open(file, null);
    }

    /** @param sheet the sheet whose Solver model is asked for; null to leave the choice to the workbook */
    public static PlanningWorkbook open(Path file, @Nullable String sheet) throws NoResult, IOException {
        return open(file, sheet, null, Double.POSITIVE_INFINITY);
    }

    /**
     * @param previous the last plan's result, or null
     * @param seconds the most that the workbook's Time limit may be
     */
    public static PlanningWorkbook open(Path file, @Nullable String sheet, @Nullable Path previous, double seconds)
            throws NoResult, IOException {
        Optional<PlanningWorkbook> model = SolverWorkbooks.open(file, sheet, seconds);
        if (model.isPresent() && previous != null) {
            throw new NoResult(
                    NoResult.Reason.INVALID,
                    List.of(Note.of(Text.of("cycle.previousWithoutPeriods"))),
                    model.get().problem().settings().language());
        }
        return model.isPresent() ? model.get() : new TableWorkbook(WorkbookReader.read(file, previous));
    }
}
