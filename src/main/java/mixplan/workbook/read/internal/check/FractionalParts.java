package mixplan.workbook.read.internal.check;

import java.util.BitSet;
import java.util.List;
import mixplan.formula.Names;
import mixplan.plant.internal.Use;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of a whole component that is used in fractions. Without periods there is no stock to take what is left over. */
final class FractionalParts {
    private FractionalParts() {}

    static void check(Understanding read, Notes notes) {
        List<Product> products = read.plant().products();
        BitSet told = new BitSet();
        for (Use line : read.hasPeriods() ? List.<Use>of() : read.plant().usage()) {
            int part = line.component();
            if (part >= 0 && !told.get(part) && products.get(part).whole() && isFractional(read, line)) {
                told.set(part);
                notes.warn(read.usage()
                        .note(
                                read.row(line),
                                read.usage().column(Field.AMOUNT),
                                "check.fractionalPart",
                                Names.brief(products.get(part).name()),
                                Names.brief(products.get(line.product()).name())));
            }
        }
    }

    private static boolean isFractional(Understanding read, Use line) {
        boolean whole = read.plant().products().get(line.product()).whole();
        double step = read.figures().value(read.products(), line.product(), Field.MULTIPLE, 0, 0);
        return (!whole && step == 0 && line.amount() != 0)
                || !isWhole(line.amount() * (step > 0 ? step : 1))
                || !isWhole(line.setup());
    }

    private static boolean isWhole(double amount) {
        return Math.abs(amount - Math.rint(amount)) <= Problem.CONTINUOUS_TOLERANCE * Math.abs(amount);
    }
}
