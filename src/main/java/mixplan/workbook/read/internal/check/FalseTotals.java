package mixplan.workbook.read.internal.check;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Totals;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Warns of a row that was left out as a total, though its figures are not the sums of those above. */
final class FalseTotals {
    private static final List<Field> LIMITS =
            List.of(Field.MAX, Field.DEMAND, Field.MIN, Field.ORDERS, Field.AVAILABLE, Field.AT_LEAST);

    private FalseTotals() {}

    static void check(Understanding read, Notes notes) {
        check(read.products(), read.columns()::isUsed, notes);
        read.tables().find(InputSheet.RESOURCES).ifPresent(table -> check(table, column -> false, notes));
    }

    private static void check(InputTable table, IntPredicate isUsed, Notes notes) {
        int[] columns = IntStream.concat(
                        LIMITS.stream().mapToInt(table::column).filter(c -> c >= 0),
                        IntStream.range(0, table.columns().size()).filter(isUsed))
                .toArray();
        double[] all = new double[columns.length];
        int next = 0;
        for (InputRow total : table.totalRows()) {
            int first = next;
            double[] group = new double[columns.length];
            for (; next < table.rows().size() && table.rows().get(next).index() < total.index(); next++) {
                for (int c = 0; c < columns.length; c++) {
                    double figure = Totals.figure(table.rows().get(next).get(columns[c]));
                    all[c] += figure;
                    group[c] += figure;
                }
            }
            List<InputRow> above = next == table.rows().size() || first == next
                    ? table.rows()
                    : table.rows().subList(first, next);
            int[] odd = IntStream.range(0, columns.length)
                    .filter(c -> isOdd(table, total, columns[c], all[c], group[c]))
                    .map(c -> columns[c])
                    .toArray();
            boolean sums = IntStream.of(columns)
                            .filter(c -> Totals.figure(total.get(c)) != 0)
                            .count()
                    > odd.length;
            if (odd.length > 0 && !Vocabulary.Word.AVERAGE.isIn(total.text(table.nameColumn()))) {
                warn(table, total, odd[0], above, sums, notes);
            }
        }
    }

    private static boolean isOdd(InputTable table, InputRow total, int column, double all, double group) {
        double figure = Totals.figure(total.get(column));
        return figure != 0
                && table.grid().formula(total.index(), table.place(column)) == null
                && Math.min(Math.abs(figure - all), Math.abs(figure - group)) > Noise.FALSE_TOTAL * Math.abs(figure);
    }

    /** @param sums whether another of the row's figures is a true total */
    private static void warn(
            InputTable table, InputRow total, int column, List<InputRow> above, boolean sums, Notes notes) {
        Field limit = table.columns().get(column).field();
        if (limit == null && sums) {
            return;
        }
        notes.retract(table.note(total, table.nameColumn(), "read.totalRow"));
        String figure = Cells.plain(Totals.figure(total.get(column)));
        if (limit == null) {
            notes.warn(table.note(
                    total, table.nameColumn(), "check.totalOfNothing", Names.brief(table.title(column)), figure));
            return;
        }
        Object together = table.kind() == InputSheet.PRODUCTS
                        && above.size() == table.rows().size()
                ? Text.of("check.call.MADE", "1")
                : above.stream()
                        .limit(20)
                        .map(row -> Spelling.of(row.text(table.nameColumn())))
                        .collect(Collectors.joining(" + ", "", above.size() > 20 ? " + …" : ""));
        notes.warn(table.note(
                total,
                column,
                "check.totalAsLimit",
                Names.brief(table.title(column)),
                figure,
                together,
                Spelling.sign(limit)));
    }
}
