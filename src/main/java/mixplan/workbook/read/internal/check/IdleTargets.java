package mixplan.workbook.read.internal.check;

import java.util.List;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Goal;
import mixplan.problem.internal.Role;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of a Safety stock that no formula counts, and that so has no effect; and of {@code short()} where there is no target. */
final class IdleTargets {
    private IdleTargets() {}

    static void check(Understanding read, Notes notes) {
        boolean targeted = read.problem().program().variables().stream()
                .anyMatch(variable -> variable.origin().role() == Role.SHORT);
        List<Understanding.Written> counting = read.formulas().stream()
                .filter(formula -> formula.sums().anyMatch(sum -> sum.measure() == Formula.Measure.SHORT))
                .toList();
        if (targeted && counting.isEmpty() && read.hasAllCriteria()) {
            String column = read.formulas().stream()
                    .flatMap(Understanding.Written::sums)
                    .filter(sum -> sum.measure() == Formula.Measure.STOCK && sum.column() >= 0)
                    .findFirst()
                    .map(sum -> read.products().title(sum.column()))
                    .orElse("1");
            Criterion first = read.problem().criteria().get(0);
            notes.warn(read.products()
                    .headerNote(
                            read.products().column(Field.SAFETY_STOCK),
                            "cycle.idleTarget",
                            first.goal() == Goal.MAX ? "-" : "+",
                            column.matches("[\\p{L}\\d ]+") ? column : "[" + column + "]",
                            first.name()));
        } else if (!targeted && !counting.isEmpty() && read.products().column(Field.MIN_STOCK) >= 0) {
            notes.warn(counting.get(0).note("cycle.noTarget"));
        }
    }
}
