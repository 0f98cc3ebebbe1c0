package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Use;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import org.jspecify.annotations.Nullable;

/**
 * Notes what is found in a plant at the cells that it came from.
 *
 * @param usage null where the workbook has no such table, and so no use
 */
record TableFindings(Notes notes, @Nullable InputTable usage) implements Findings {

    @Override
    public void fault(Note note) {
        notes.fault(note);
    }

    @Override
    public void fault(Use use, Text text) {
        InputTable table = requireNonNull(usage);
        notes.fault(table.note(table.rows().get(use.row()), table.column(Field.RESOURCE), text));
    }

    @Override
    public void warn(Note note) {
        notes.warn(note);
    }
}
