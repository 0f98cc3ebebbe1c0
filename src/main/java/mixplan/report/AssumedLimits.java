package mixplan.report;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mixplan.method.Result;
import mixplan.problem.Plan;
import mixplan.problem.internal.Assumption;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/** The sentences on limits that nobody typed, where the recommended plan stands at one and might gain without it. */
record AssumedLimits(Result result, Ledger ledger) {
    List<Text> sentences() {
        Program program = result.problem().program();
        Plan plan = result.recommended().plan();
        Map<Assumption, Set<String>> held = new EnumMap<>(Assumption.class);
        for (int j = 0; j < program.size(); j++) {
            Variable variable = program.variable(j);
            Assumption assumed = plan.quantity(j) + 1 > variable.max()
                    ? variable.assumedCap().orElse(null)
                    : null;
            if (assumed != null && mayGain(assumed, j, variable.origin())) {
                held.computeIfAbsent(assumed, key -> new LinkedHashSet<>())
                        .add(variable.origin().item().name());
            }
        }
        return held.entrySet().stream()
                .map(each -> each.getKey()
                        .about(Wording.few(each.getValue().stream()
                                .map(name -> Text.of("method.quoted", name))
                                .toList())))
                .toList();
    }

    /**
     * Prices at the margin miss what whole quantities and set-ups would gain, so what a criterion pays for counts too. That a component could be got rid of by selling it for nothing does not, nor that an order costs less if it is never delivered.
     */
    private boolean mayGain(Assumption assumed, int variable, Origin origin) {
        return switch (assumed) {
            case BY_PRODUCT, COUNT_OF_ONE -> true;
            case UNSOLD_COMPONENT -> isPaidFor(variable, origin);
            case LATE_AT_END -> isPriced(variable) && isBehind(origin);
            default -> isPaidFor(variable, origin) || isPriced(variable);
        };
    }

    private boolean isPaidFor(int variable, Origin origin) {
        int made = ledger.index(
                Role.MADE, origin.item().index(), Math.max(0, origin.period().index()));
        return Gains.anyOf(result.problem(), variable, made);
    }

    /** Whether the last period has a backlog to catch up on, or leaves demand unmet. */
    private boolean isBehind(Origin origin) {
        Plan plan = result.recommended().plan();
        int product = origin.item().index();
        int last = origin.period().index();
        int sold = ledger.index(Role.SOLD, product, last);
        return (last > 0 && ledger.figure(plan, Role.LATE, product, last - 1) > 0)
                || plan.quantity(sold)
                        < result.problem().program().variable(sold).max();
    }

    private boolean isPriced(int variable) {
        return result.sensitivity().stream()
                .anyMatch(each ->
                        result.problem().criteria().get(each.criterion()).goal().sign() * each.reducedCosts()[variable]
                                > 0);
    }
}
