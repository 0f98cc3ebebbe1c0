package mixplan.spreadsheet.internal.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The cells of a short sheet as the measuring pass took them, which spares the later passes working them out again. */
final class Recording {
    /** Past so many cells, holding them would cost more than it saves. */
    private static final int MOST_CELLS = 12_000;

    private @Nullable List<Entry> entries = new ArrayList<>();

    private record Entry(int row, int column, Consumer<SheetCursor> call) {}

    boolean isOn() {
        return entries != null;
    }

    /** Notes what the cursor is taking where it stands. */
    void add(SheetCursor at, Consumer<SheetCursor> call) {
        if (entries != null) {
            entries.add(new Entry(at.row(), at.column(), call));
            entries = entries.size() > MOST_CELLS ? null : entries;
        }
    }

    /** False where the sheet was too long to keep. */
    boolean replay(SheetCursor cursor) {
        if (entries == null) {
            return false;
        }
        for (Entry entry : entries) {
            cursor.moveTo(entry.row(), entry.column());
            entry.call().accept(cursor);
        }
        return true;
    }
}
