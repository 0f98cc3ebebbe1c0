package mixplan.workbook.read.internal.check;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of Demand where every criterion is a cost and nothing calls for output, so that Orders is likely meant. */
final class DemandNotOrders {
    private DemandNotOrders() {}

    static void check(Understanding read, Notes notes) {
        Program program = read.problem().program();
        if (read.products().column(Field.DEMAND) < 0
                || program.cycle().booked()
                || !read.hasAllCriteria()
                || read.problem().criteria().isEmpty()
                || !read.problem().criteria().stream().allMatch(criterion -> isCost(criterion, program))
                || program.limits().stream().anyMatch(DemandNotOrders::callsForOutput)
                || program.variables().stream().anyMatch(variable -> has(variable, Field.ORDERS))) {
            return;
        }
        program.variables().stream()
                .filter(variable -> has(variable, Field.DEMAND)
                        && read.plant()
                                        .products()
                                        .get(variable.origin().item().index())
                                        .min()
                                == 0)
                .findFirst()
                .ifPresent(
                        variable -> notes.warn(variable.origin().note(Field.DEMAND, Text.of("check.demandNotOrders"))));
    }

    private static boolean has(Variable variable, Field field) {
        return variable.bounds().stream().anyMatch(bound -> bound.field() == field && bound.level() > 0);
    }

    /** Whether nothing that a plan does can improve it. A max() or an abs() may well price a shortfall. */
    private static boolean isCost(Criterion criterion, Program program) {
        Linear term = criterion.expression().numerator();
        return !criterion.expression().isRatio()
                && Stream.of(term.perUnit(), term.perSetup())
                        .allMatch(amounts -> IntStream.range(0, amounts.size())
                                .allMatch(e -> criterion.goal().sign() * amounts.value(e) <= 0
                                        && program.variable(amounts.index(e))
                                                        .origin()
                                                        .role()
                                                != Role.HELPER));
    }

    private static boolean callsForOutput(Limit limit) {
        double idle = limit.term().constant();
        return limit.origin().role() != Role.BALANCE && (idle < limit.lower() || idle > limit.upper());
    }
}
