package mixplan.workbook.write.internal.scenario;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Plan;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.workbook.InputSheet;

/** A resource's count as a plan's sheet has it: its two ends, its changes, and the limits that grow with it. */
record Counts(InputCells cells, Ledger ledger, Plan plan) {
    private static final InputSheet SHEET = InputSheet.RESOURCES;

    boolean has(int resource) {
        return ledger.has(Role.COUNT, resource);
    }

    boolean isGiven(int resource, Field field) {
        return cells.isGiven(SHEET, resource, field);
    }

    double value(Role role, int resource, int period) {
        return ledger.figure(plan, role, resource, period);
    }

    private Live typed(int resource, Field field, int period) {
        return cells.limit(SHEET, resource, field, period, Live.NONE);
    }

    /** The Count, or what a blank one means. */
    private Live count(int resource, int period) {
        boolean limited = Stream.of(Field.MIN_COUNT, Field.MAX_COUNT)
                .anyMatch(field -> !Double.isNaN(cells.limit(SHEET, resource, field, period, new Live("", Double.NaN))
                        .value()));
        return cells.limit(
                SHEET,
                resource,
                Field.COUNT,
                period,
                limited ? cells.limit(SHEET, resource, Field.MIN_COUNT, period, Live.ZERO) : new Live("1", 1));
    }

    /** @param end Min count or Max count. A blank one is the Count, as far as the other end allows */
    Live end(int resource, Field end, int period) {
        boolean least = end == Field.MIN_COUNT;
        Live count = count(resource, period);
        Live other = typed(resource, least ? Field.MAX_COUNT : Field.MIN_COUNT, period);
        return cells.limit(
                SHEET,
                resource,
                end,
                period,
                Double.isInfinite(other.value())
                        ? count
                        : new Live(
                                (least ? "MIN(" : "MAX(") + count.formula() + "," + other.formula() + ")",
                                least
                                        ? Math.min(count.value(), other.value())
                                        : Math.max(count.value(), other.value())));
    }

    /** @param counts by period, the cell of the plan's count */
    Live change(Role role, int resource, int period, IntFunction<String> counts) {
        Live usual = cells.limit(SHEET, resource, Field.COUNT);
        String before = period > 0
                ? counts.apply(period - 1)
                : (Double.isFinite(usual.value()) ? usual : count(resource, 0)).formula();
        String now = counts.apply(period);
        return new Live(
                "MAX(0," + (role == Role.HIRED ? now + "-" + before : before + "-" + now) + ")",
                value(role, resource, period));
    }

    /** A limit for each one, times the count in that cell; empty text where it sets none. */
    Live times(int resource, Field each, int period, String count, Live blank) {
        Live one = cells.limit(SHEET, resource, each, period, blank);
        return new Live(
                "IFERROR(" + one.formula() + "*" + count + ",\"\")",
                Double.isFinite(one.value()) ? one.value() * value(Role.COUNT, resource, period) : one.value());
    }
}
