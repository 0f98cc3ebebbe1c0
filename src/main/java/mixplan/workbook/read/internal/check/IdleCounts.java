package mixplan.workbook.read.internal.check;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of {@code count()} and its like where nothing is counted, and of a count that the plan may raise for nothing. */
final class IdleCounts {
    private static final Set<Formula.Measure> OF_COUNTS =
            Set.of(Formula.Measure.COUNT, Formula.Measure.HIRED, Formula.Measure.RELEASED);

    private IdleCounts() {}

    static void check(Understanding read, Notes notes) {
        List<Variable> counts = read.problem().program().variables().stream()
                .filter(variable -> variable.origin().role() == Role.COUNT)
                .toList();
        BitSet counted = new BitSet();
        counts.forEach(count -> counted.set(count.origin().item().index()));
        BitSet priced = new BitSet();
        for (Understanding.Written formula : read.formulas()) {
            List<Formula.Among> whose = formula.sums()
                    .filter(sum -> OF_COUNTS.contains(sum.measure()))
                    .map(Formula.Summed::among)
                    .toList();
            if (whose.stream().anyMatch(among -> among.isAll() ? counted.isEmpty() : !counted.get(among.item()))) {
                notes.warn(formula.note("check.noCount"));
            }
            whose.forEach(among -> priced.set(
                    Math.max(0, among.item()),
                    among.isAll() ? read.problem().resources().size() : among.item() + 1));
        }
        for (Variable count : read.hasAllCriteria() ? counts : List.<Variable>of()) {
            int resource = count.origin().item().index();
            if (count.min() < count.max()
                    && !priced.get(resource)
                    && !read.figures().has(read.resources(), resource, Field.AT_LEAST_EACH)) {
                priced.set(resource);
                String name = count.origin().item().name();
                notes.warn(count.origin()
                        .note(Field.MAX_COUNT, Text.of("check.freeCount", Names.brief(name), Spelling.of(name))));
            }
        }
    }
}
