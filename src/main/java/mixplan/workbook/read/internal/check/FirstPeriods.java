package mixplan.workbook.read.internal.check;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import mixplan.plant.internal.ColumnFigures;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of {@code previous()} of a count or a stock, which is 0 in the first period though the workbook has an opening figure. */
final class FirstPeriods {
    private static final Pattern TYPED_ZERO = Pattern.compile("[;,]\\s*0\\s*\\)");

    private FirstPeriods() {}

    static void check(Understanding read, Notes notes) {
        for (Understanding.Written formula : read.formulas()) {
            boolean opens = formula.parts().stream()
                    .filter(part -> part instanceof Formula.Previous previous
                            && previous.first().equals(new Formula.Constant(0)))
                    .flatMap(Formula::parts)
                    .anyMatch(part -> part instanceof Formula.Summed sum && hasOpening(read, sum.measure()));
            if (opens && !TYPED_ZERO.matcher(formula.text()).find()) {
                notes.warn(formula.note("check.firstPeriod"));
            }
        }
    }

    private static boolean hasOpening(Understanding read, Formula.Measure measure) {
        Field field = measure == Formula.Measure.COUNT
                ? Field.COUNT
                : measure == Formula.Measure.STOCK ? Field.OPENING_STOCK : null;
        ColumnFigures opening = field == null ? null : read.plant().figures().get(field);
        return opening != null && DoubleStream.of(opening.usual()).anyMatch(figure -> figure > 0);
    }
}
