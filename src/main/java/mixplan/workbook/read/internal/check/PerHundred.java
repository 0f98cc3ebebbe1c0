package mixplan.workbook.read.internal.check;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Product;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.UnitText;

/** Warns of a header that gives its figures for 100 units, or for any number but one. */
final class PerHundred {
    private PerHundred() {}

    static void check(Understanding read, Notes notes) {
        InputTable products = read.products();
        for (int column = 0; column < products.columns().size(); column++) {
            long count = read.columns().isUsed(column) ? count(products.title(column), read) : 1;
            if (count > 1 && !isScaled(read, column, count)) {
                notes.warn(products.headerNote(column, "check.perHundred", Names.brief(products.title(column)), count));
            }
        }
        if (read.plant().usage().isEmpty()) {
            return;
        }
        InputTable usage = read.usage();
        Set<String> told = new HashSet<>();
        Units.usageUnits(read).forEach((line, unit) -> {
            long count = read.row(line).get(usage.column(Field.PER)) == null ? count(unit, read) : 1;
            if (count > 1 && told.add(unit)) {
                notes.warn(usage.note(
                        read.row(line),
                        usage.column(Field.AMOUNT),
                        "check.perHundredInUsage",
                        UnitText.bare(unit),
                        count));
            }
        });
    }

    /** 1 also where the products are counted in just such hundreds. */
    private static long count(String header, Understanding read) {
        long count = UnitText.count(UnitText.of(header).per());
        return count > 1
                        && read.plant().products().stream()
                                .map(Product::unit)
                                .distinct()
                                .allMatch(
                                        unit -> UnitText.count(UnitText.of(unit).own()) == count)
                ? 1
                : count;
    }

    /** Whether only formulas read the column, and each of them allows for the count. */
    private static boolean isScaled(Understanding read, int column, long count) {
        return IntStream.of(read.useColumns()).noneMatch(use -> use == column)
                && read.formulas().stream()
                        .filter(formula -> formula.sums()
                                .anyMatch(sum ->
                                        sum.column() == column && !sum.measure().hasResourceColumn()))
                        .allMatch(formula -> formula.parts().contains(new Formula.Constant((double) count))
                                || formula.parts().contains(new Formula.Constant(1.0 / count)));
    }
}
