package mixplan.workbook.read.internal.check;

import java.util.BitSet;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of {@code overtime()} where there can be none, and of Overtime that costs nothing. */
final class IdleOvertime {
    private IdleOvertime() {}

    static void check(Understanding read, Notes notes) {
        BitSet allowed = resources(read);
        for (Understanding.Written formula : read.formulas()) {
            if (formula.sums()
                    .anyMatch(sum -> sum.measure() == Formula.Measure.OVERTIME
                            && (sum.among().isAll()
                                    ? allowed.isEmpty()
                                    : !allowed.get(sum.among().item())))) {
                notes.warn(formula.note("check.noOvertime"));
            }
        }
        if (allowed.isEmpty() || !read.hasAllCriteria()) {
            return;
        }
        BitSet priced = priced(read);
        for (int i : allowed.stream().filter(resource -> !priced.get(resource)).toArray()) {
            String name = read.problem().resources().get(i).name();
            notes.warn(read.resources()
                    .note(
                            read.resources().rows().get(i),
                            read.resources()
                                    .column(
                                            read.figures().has(read.resources(), i, Field.OVERTIME_EACH)
                                                    ? Field.OVERTIME_EACH
                                                    : Field.OVERTIME),
                            "check.freeOvertime",
                            Names.brief(name),
                            Spelling.of(name)));
        }
    }

    /** The resources that may have overtime. */
    static BitSet resources(Understanding read) {
        BitSet allowed = new BitSet();
        read.problem().program().limits().stream()
                .filter(limit -> limit.overtime() >= 0)
                .forEach(limit -> allowed.set(limit.origin().item().index()));
        return allowed;
    }

    /** Those whose overtime a formula reckons with, if only at a price of 0, or whose use stands in a max() or the like. */
    private static BitSet priced(Understanding read) {
        BitSet priced = new BitSet();
        for (Understanding.Written formula : read.formulas()) {
            boolean extreme = formula.parts().stream().anyMatch(Formula.Extreme.class::isInstance);
            formula.sums()
                    .filter(sum -> sum.measure() == Formula.Measure.OVERTIME
                            || (extreme && sum.measure() == Formula.Measure.USE))
                    .forEach(sum -> priced.set(
                            Math.max(0, sum.among().item()),
                            sum.among().isAll()
                                    ? read.problem().resources().size()
                                    : sum.among().item() + 1));
        }
        return priced;
    }
}
