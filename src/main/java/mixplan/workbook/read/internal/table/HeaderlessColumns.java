package mixplan.workbook.read.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import org.jspecify.annotations.Nullable;

/** Lists the columns that hold data beside a table's rows and have no header, and warns of those with figures or signs. */
final class HeaderlessColumns {
    private HeaderlessColumns() {}

    static void note(InputTable sheet, Notes notes) {
        List<String> texts = sheet.header().texts();
        Grid grid = sheet.grid();
        Map<Integer, List<InputRow>> filled = new TreeMap<>();
        for (InputRow row : sheet.rows()) {
            @Nullable Object[] cells = grid.row(row.index());
            for (int place = 0; place < cells.length; place++) {
                if (cells[place] != null
                        && (place >= texts.size() || texts.get(place).isEmpty())) {
                    filled.computeIfAbsent(place, key -> new ArrayList<>()).add(row);
                }
            }
        }
        filled.forEach((place, rows) -> {
            notes.unused(grid.place(sheet.header().row(), place), grid.label(place));
            List<Object> cells = rows.stream()
                    .map(row -> requireNonNull(grid.get(row.index(), place)))
                    .toList();
            boolean before = place < sheet.place(0);
            // Figures under no period are a fault, which the reader of periods notes.
            if (before
                    ? !(Cells.text(cells.get(0)).matches("1[.)]?") && NumberText.countsUp(cells))
                    : sheet.kind() != InputSheet.PERIODS) {
                IntStream.range(0, rows.size())
                        .filter(r -> isFigureOrSign(cells.get(r)))
                        .findFirst()
                        .ifPresent(r -> notes.warn(
                                grid.note(rows.get(r).index(), place, Text.of("read.noHeader", grid.label(place)))));
            }
        });
    }

    private static boolean isFigureOrSign(Object cell) {
        return Cells.number(cell) != null
                || (cell instanceof String text
                        && (NumberText.parse(text) != null
                                || (RowClassifier.compares(text) && Vocabulary.relation(text) != null)));
    }
}
