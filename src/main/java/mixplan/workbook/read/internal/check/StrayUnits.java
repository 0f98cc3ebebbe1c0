package mixplan.workbook.read.internal.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Unit;

/**
 * Warns of a unit that is not converted where it stands: in a title above a table, or in the name of a period. A column Unit
 * settles it.
 */
final class StrayUnits {
    /** A word, but no single letter unless a comma or a bracket sets it off: the г of 2027 г. is no gram. */
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}[3³]?|(?<=[,(] ?)\\p{L}[3³]?(?![\\p{L}.]+ ?\\p{L})");

    private StrayUnits() {}

    static void check(Understanding read, Notes notes) {
        Set<Unit> own = new HashSet<>();
        IntStream.range(0, read.plant().products().size())
                .forEach(j -> own.add(read.units().of(j, false)));
        IntStream.range(0, read.plant().resources().size())
                .forEach(i -> own.add(read.units().of(i, true)));
        own.removeIf(unit -> !unit.isMeasure());
        for (InputTable table :
                own.isEmpty() ? List.<InputTable>of() : read.tables().all()) {
            if ((table.kind() == InputSheet.PERIODS || table.kind() == InputSheet.USAGE)
                    && !table.header().has(Field.UNIT)) {
                int rows = table.header().row()
                        + (table.kind() == InputSheet.PERIODS && table.column(Field.PERIOD) < 0 ? 1 : 0);
                check(table.grid(), rows, own, notes);
            }
        }
        notes.matrices().stream()
                .map(Notes.Matrix::corner)
                .filter(corner -> !own.isEmpty() && corner.row() > 0)
                .forEach(corner -> check(read.tables().top(corner.sheet(), corner.row()), corner.row(), own, notes));
    }

    private static void check(Grid grid, int rows, Set<Unit> own, Notes notes) {
        for (int row = 0; row < Math.min(rows, grid.height()); row++) {
            for (int column = 0; column < grid.row(row).length; column++) {
                for (MatchResult word : WORD.matcher(Cells.text(grid.get(row, column)))
                        .results()
                        .toList()) {
                    Unit written = Unit.of(word.group(), false);
                    Unit other = own.stream()
                            .filter(unit -> written.in(unit).isPresent() && written.differsFrom(unit))
                            .findFirst()
                            .orElse(null);
                    if (other != null) {
                        notes.warn(grid.note(row, column, Text.of("check.strayUnit", written.own(), other.own())));
                        return;
                    }
                }
            }
        }
    }
}
