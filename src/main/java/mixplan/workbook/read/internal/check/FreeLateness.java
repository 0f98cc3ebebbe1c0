package mixplan.workbook.read.internal.check;

import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.text.Text;
import mixplan.workbook.Setting;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of lateness that is allowed and that no formula counts, so that a plan may put off every delivery to the end. */
final class FreeLateness {
    private FreeLateness() {}

    static void check(Understanding read, Notes notes) {
        Problem problem = read.problem();
        Program program = problem.program();
        Cycle cycle = program.cycle();
        if ((cycle.booked() ? cycle.ordersFirst() : read.products().column(Field.MAY_BE_LATE) < 0)
                || !read.hasAllCriteria()) {
            return;
        }
        BitSet counted = new BitSet();
        Stream.of(
                        problem.criteria().stream()
                                .map(criterion -> criterion.expression().numerator()),
                        problem.criteria().stream()
                                .flatMap(criterion ->
                                        Stream.ofNullable(criterion.expression().denominator())),
                        program.limits(Role.RULE).stream().map(Limit::term),
                        program.derivations().stream().flatMap(derivation -> program.maxArguments(derivation).stream()))
                .flatMap(Function.identity())
                .map(Linear::perUnit)
                .flatMapToInt(amounts -> IntStream.range(0, amounts.size()).map(amounts::index))
                .mapToObj(j -> program.variable(j).origin())
                .filter(origin -> origin.role() == Role.LATE)
                .forEach(origin -> counted.set(origin.item().index()));
        int[] free = program.variables().stream()
                .filter(variable -> variable.origin().role() == Role.LATE && variable.max() > 0)
                .mapToInt(variable -> variable.origin().item().index())
                .filter(j -> !counted.get(j))
                .distinct()
                .toArray();
        if (free.length > 0 && cycle.booked()) {
            notes.warn(read.tables()
                    .settings()
                    .note(Setting.ORDERS_FIRST, Text.of("cycle.freeLateness", read.listed(IntStream.of(free)))));
        } else if (free.length > 0) {
            notes.warn(read.products()
                    .note(
                            read.products().rows().get(free[0]),
                            read.products().column(Field.MAY_BE_LATE),
                            "check.freeLateness",
                            read.listed(IntStream.of(free))));
        }
    }
}
