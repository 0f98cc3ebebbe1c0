package mixplan.workbook.read.internal.unused;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.LongForm;
import mixplan.workbook.read.internal.layout.PeriodList;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.TableFields;

/** Lists the columns that hold data and that nothing reads, and gives one warning for each that holds figures or signs. */
public final class UnusedColumns {
    /** More plain warnings than this on one sheet become one, which names all their columns. */
    private static final int APART = 4;

    private static final int NAMED = 60;

    /** What a column may have been meant as; the first that fits is said. */
    private static final List<BiFunction<UnreadColumn, InputTables, Optional<Note>>> GUESSES = List.of(
            LikelyMeanings::ofPeriods,
            LikelyMeanings::inDoubt,
            LikelyMeanings::batchSize,
            LikelyMeanings::share,
            LikelyMeanings::costOfExtra,
            LikelyMeanings::hiddenByProducts,
            LikelyMeanings::notPerUnit,
            LikelyMeanings::byItsWords,
            RepeatedUsage::of,
            LookAlikes::of);

    private UnusedColumns() {}

    /** @param isUsed whether something reads a column of the user's own, or may do once the faults are mended */
    public static void check(InputTables tables, BiPredicate<InputTable, Integer> isUsed, Notes notes) {
        for (InputTable table : tables.all()) {
            BitSet read = new BitSet();
            IntStream.range(0, table.columns().size())
                    .filter(c -> table.columns().get(c).field() != null
                            || table.isKey(c)
                            || table.isLabel(c)
                            || table.kind() == InputSheet.PREVIOUS_PLAN
                            || isUsed.test(table, c))
                    .forEach(read::set);
            if (table.kind() == InputSheet.PERIODS) {
                PeriodList.columns(table).forEach(read::set);
                LongForm.figures(table, tables.figureSheets().contains(table))
                        .keySet()
                        .forEach(read::set);
            }
            LookAlikes.checkUsed(table, isUsed, notes);
            CellFormulaInputs.addTo(read, table);
            List<UnreadColumn> unread = IntStream.range(0, table.columns().size())
                    .filter(c -> !read.get(c) && table.isTyped(c))
                    .mapToObj(c -> new UnreadColumn(table, c))
                    .filter(column -> column.cells().anyMatch(cell -> !NumberText.isDash(Cells.text(cell))))
                    .toList();
            unread.forEach(column -> notes.unused(
                    table.grid().place(table.header().row(), table.place(column.index())), column.header()));
            warn(unread, tables, notes);
        }
    }

    private static void warn(List<UnreadColumn> unread, InputTables tables, Notes notes) {
        List<UnreadColumn> plain = new ArrayList<>();
        for (UnreadColumn column : unread) {
            if (!notes.speaksOf(column.note("check.unusedElsewhere"))) {
                Optional<Note> guess = GUESSES.stream()
                        .flatMap(each -> each.apply(column, tables).stream())
                        .findFirst();
                guess.ifPresent(notes::warn);
                if (guess.isEmpty() && column.matters()) {
                    plain.add(column);
                }
            }
        }
        if (plain.size() > APART) {
            List<String> headers = plain.stream()
                    .skip(1)
                    .map(column -> Names.brief(column.header()))
                    .toList();
            notes.warn(plain.get(0).note("check.unusedMany", Notes.listed(headers, NAMED), remedy(plain.get(0))));
        } else {
            plain.forEach(column -> notes.warn(column.note("check.unused", remedy(column))));
        }
    }

    private static Text remedy(UnreadColumn column) {
        InputSheet kind = column.table().kind();
        return kind.isOfCycle()
                        || kind == InputSheet.PERIODS
                        || kind == InputSheet.SETTINGS
                        || kind == InputSheet.CRITERIA
                ? Text.of(
                        "check.unusedElsewhere",
                        TableFields.of(kind).all().stream().map(Field::title).toList())
                : Text.of("check.unusedOn." + kind, Names.brief(column.header()));
    }
}
