package mixplan.workbook.read.internal.unused;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.table.Vocabulary.Word;

/** A column of the user's own that holds data, and that nothing reads. */
record UnreadColumn(InputTable table, int index) {
    /** A figure with a sign before it or a unit after it. */
    private static final Pattern DRESSED = Pattern.compile("[<>=≤≥~\\p{Sc} ]*\\d[\\d .,]*(?:\\p{L}{1,5}\\.?|\\p{Sc})?");

    String header() {
        return table.title(index);
    }

    Stream<Object> cells() {
        return table.rows().stream().flatMap(row -> Stream.ofNullable(row.get(index)));
    }

    /** At the header, with the header as the first argument. */
    Note note(String key, Object... more) {
        return table.headerNote(
                index,
                key,
                Stream.concat(Stream.of(Names.brief(header())), Stream.of(more)).toArray());
    }

    /** Whether it holds figures or signs. Codes and the numbers of the rows are neither. */
    boolean matters() {
        return !isKey()
                && (cells().anyMatch(cell ->
                                Cells.number(cell instanceof Cells.Merged merged ? merged.value() : cell) != null
                                        || (cell instanceof Cells.Dated dated && dated.span()))
                        || 2
                                        * cells().limit(200)
                                                .filter(UnreadColumn::isFigureOrSign)
                                                .count()
                                >= cells().limit(200).count());
    }

    private static boolean isFigureOrSign(Object cell) {
        return cell instanceof Cells.Uncomputed
                || (cell instanceof String text
                        && (NumberText.parse(text) != null
                                || Vocabulary.relation(text) != null
                                || DRESSED.matcher(text.strip()).matches()));
    }

    /** "Item ID" and "Код изделия" are headers of codes, and "No. of machines" is not. */
    boolean isKey() {
        List<String> words = List.of(Vocabulary.stem(header()).split("[^\\p{L}№#]+"));
        String first = words.isEmpty() ? "" : words.get(0);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        boolean codes = Word.CODE.is(first)
                || Word.CODE.is(last)
                || (words.size() > 1
                        && ((Word.IDENTIFIER.is(last) || last.equals("#"))
                                || first.equals("№")
                                || (Vocabulary.isCyrillic(first) && Word.IDENTIFIER.is(first))))
                || (table.kind() != InputSheet.USAGE
                        && Vocabulary.namesItems(TableFields.of(table.kind()).name(), header()));
        return codes
                ? cells().allMatch(cell -> !(cell instanceof Double number) || number % 1 == 0)
                : Word.ROW_NUMBER.is(header()) && NumberText.countsUp(cells().toList());
    }
}
