package mixplan.workbook.read.internal.check;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Sparse;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of a component that has a price and a Max but no Demand, and so is not sold, though the Max may be its demand. */
final class UnsoldComponents {
    private UnsoldComponents() {}

    static void check(Understanding read, Notes notes) {
        InputTable table = read.products();
        List<Sparse> prices = read.formulas().stream()
                .flatMap(Understanding.Written::sums)
                .filter(sum -> sum.measure() == Formula.Measure.SOLD && sum.column() >= 0)
                .map(Formula.Summed::column)
                .distinct()
                .map(read.columns()::figures)
                .toList();
        int[] unsold = read.components().stream()
                .filter(j -> Double.isFinite(read.plant().products().get(j).max())
                        && prices.stream().anyMatch(price -> price.get(j) > 0))
                .filter(j -> Stream.of(Field.DEMAND, Field.ORDERS)
                        .noneMatch(field -> read.figures().has(table, j, field)))
                .toArray();
        if (unsold.length > 0) {
            notes.warn(table.note(
                    table.rows().get(unsold[0]),
                    table.column(Field.MAX),
                    "check.unsoldComponent",
                    read.listed(IntStream.of(unsold))));
        }
    }
}
