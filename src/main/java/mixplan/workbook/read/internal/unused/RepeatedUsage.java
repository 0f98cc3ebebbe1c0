package mixplan.workbook.read.internal.unused;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.table.Vocabulary.Word;

/** Rows of Usage for one product and resource are added up. Where an unread column tells them apart, they may be alternatives. */
final class RepeatedUsage {
    private RepeatedUsage() {}

    static Optional<Note> of(UnreadColumn column, InputTables tables) {
        InputTable usage = column.table();
        if (usage.kind() != InputSheet.USAGE
                || (column.isKey()
                        && NumberText.countsUp(column.cells().toList())
                        && Word.ROW_NUMBER.is(column.header()))
                || Word.NOTE.opens(column.header())
                || Vocabulary.fit(Field.UNIT, column.header()) != Vocabulary.Fit.NONE) {
            return Optional.empty();
        }
        Map<List<String>, InputRow> firsts = new HashMap<>();
        for (InputRow row : usage.rows()) {
            List<String> pair = List.of(
                    row.text(usage.column(Field.PRODUCT)),
                    row.text(usage.column(Field.RESOURCE)),
                    row.text(usage.column(Field.ROUTE)));
            InputRow first = firsts.putIfAbsent(pair, row);
            if (first != null && !Names.key(first.text(column.index())).equals(Names.key(row.text(column.index())))) {
                return Optional.of(usage.note(
                        row,
                        column.index(),
                        "check.repeatedUsage",
                        Names.brief(column.header()),
                        Names.brief(pair.get(0)),
                        Names.brief(pair.get(1)),
                        usage.address(first.index(), column.index())));
            }
        }
        return Optional.empty();
    }
}
