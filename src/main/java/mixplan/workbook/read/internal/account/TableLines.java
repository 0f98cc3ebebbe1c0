package mixplan.workbook.read.internal.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.internal.AsRead;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.check.Understanding;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Which sheet and which column was taken for what. */
final class TableLines {
    private TableLines() {}

    static List<AsRead.Line> sheets(InputTables tables, Notes notes) {
        List<AsRead.Line> lines = new ArrayList<>();
        for (InputTable table : tables.all()) {
            // A result gains a Settings sheet, and must read the same when it is sent in again.
            boolean plainSettings = Vocabulary.fit(InputSheet.SETTINGS, table.name()) == Vocabulary.Fit.EXACT;
            if ((!table.rows().isEmpty() || table.kind() == InputSheet.ORDERS)
                    && !isListedMatrix(table, notes)
                    && !plainSettings) {
                Text meaning = tables.figureSheets().contains(table)
                        ? Text.of("asread.sheet.figure", table.rows().size())
                        : Text.of(
                                table.grid().isAcross() ? "asread.sheet.across" : "asread.sheet.down",
                                table.kind().title(),
                                table.rows().size());
                lines.add(new AsRead.Line(place(table, Math.max(0, table.nameColumn())), table.name(), meaning));
            }
        }
        notes.matrices()
                .forEach(matrix -> lines.add(new AsRead.Line(
                        Account.place(matrix.corner()),
                        matrix.corner().sheet(),
                        Text.of(
                                matrix.productsAcross()
                                        ? "asread.matrix.productsAcross"
                                        : "asread.matrix.productsDown"))));
        List<String> others = tables.otherSheets();
        if (!others.isEmpty() && !lines.isEmpty()) {
            lines.add(new AsRead.Line(
                    "", Text.of("asread.otherSheets"), Text.of("asread.notRead", Notes.listed(others, Account.LINES))));
        }
        return lines;
    }

    /** Whether the table is one that we made of a matrix, with no header of the user's. */
    private static boolean isListedMatrix(InputTable table, Notes notes) {
        if (table.kind() != InputSheet.USAGE || notes.matrices().isEmpty()) {
            return false;
        }
        int amount = table.place(table.column(Field.AMOUNT));
        return table.grid().place(0, amount).equals(table.grid().place(1, amount));
    }

    /**
     * The fields that hold data. On the sheets of formulas and settings, only those under another header than ours.
     *
     * @param own the lines for a table's columns of the user's own
     */
    static List<AsRead.Line> columns(InputTables tables, Notes notes, Function<InputTable, List<AsRead.Line>> own) {
        List<AsRead.Line> lines = new ArrayList<>();
        for (InputTable table : tables.all()) {
            boolean ofPlant = List.of(InputSheet.PRODUCTS, InputSheet.RESOURCES, InputSheet.USAGE)
                    .contains(table.kind());
            for (int c = 0; c < table.columns().size() && !isListedMatrix(table, notes); c++) {
                Field field = table.columns().get(c).field();
                if (field != null
                        && table.isTyped(c)
                        && isFilled(table, c)
                        && (ofPlant || Vocabulary.fit(field, table.title(c)) != Vocabulary.Fit.EXACT)) {
                    lines.add(line(
                            table,
                            c,
                            ofPlant
                                    ? Text.of("asread.column", field.title(), Text.of("asread.field." + field))
                                    : field.title()));
                }
            }
            lines.addAll(own.apply(table));
        }
        return lines;
    }

    static List<AsRead.Line> own(
            Understanding read, InputTable table, BiPredicate<InputTable, Integer> isUsed, Notes notes) {
        Set<Grid.Place> unused =
                notes.unused().stream().map(Notes.Unused::header).collect(Collectors.toSet());
        List<Integer> columns = IntStream.range(0, table.columns().size())
                .filter(c -> table.kind() != InputSheet.PERIODS
                        && table.kind() != InputSheet.PREVIOUS_PLAN
                        && table.columns().get(c).field() == null
                        && table.isTyped(c))
                .filter(c -> isFilled(table, c)
                        && !unused.contains(table.grid().place(table.header().row(), table.place(c))))
                .boxed()
                .toList();
        return Account.first(
                columns,
                Account.LINES,
                c -> line(
                        table,
                        c,
                        table.isKey(c)
                                ? Text.of("asread.own.key")
                                : isUsed.test(table, c)
                                        ? meaning(read, table, c)
                                        : Text.of(table.isLabel(c) ? "asread.own.label" : "asread.own.input")));
    }

    private static Text meaning(Understanding read, InputTable table, int column) {
        boolean ofProducts = table.kind() == InputSheet.PRODUCTS;
        int[] useColumns = read.useColumns();
        Stream<Text> uses = IntStream.range(0, ofProducts ? useColumns.length : 0)
                .filter(i -> useColumns[i] == column)
                .mapToObj(i -> Text.of(
                        "asread.own.use",
                        Names.brief(read.problem().resources().get(i).name())));
        Stream<Text> sums = read.formulas().stream()
                .flatMap(Understanding.Written::sums)
                .filter(sum -> (sum.measure().hasResourceColumn() != ofProducts && sum.column() == column)
                        || (ofProducts && sum.among().column() == column))
                .map(sum -> Text.of(
                        ofProducts && sum.among().column() == column
                                ? "asread.own.groups"
                                : "asread.own." + sum.measure()));
        List<Text> clauses = Stream.concat(uses, sums).distinct().toList();
        return clauses.isEmpty() ? Text.of("asread.own.named") : Text.of("asread.own", Account.joined(clauses));
    }

    private static boolean isFilled(InputTable table, int column) {
        return table.rows().stream().anyMatch(row -> row.get(column) != null && !NumberText.isDash(row.text(column)));
    }

    private static AsRead.Line line(InputTable table, int column, Text meaning) {
        return new AsRead.Line(place(table, column), Names.brief(table.title(column)), meaning);
    }

    /** The cell of a column's header. */
    static String place(InputTable table, int column) {
        return Account.place(table.grid().place(table.header().row(), table.place(column)));
    }
}
