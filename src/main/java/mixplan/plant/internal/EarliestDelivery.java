package mixplan.plant.internal;

import java.util.List;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/** Finds the orders that are due before anything can have been made, and that the opening stock and the receipts do not cover. */
final class EarliestDelivery {

    private EarliestDelivery() {}

    static void check(ProgramBuilder program, Findings findings) {
        List<Integer> order = program.materials().order();
        int[] waitsForParts = new int[program.plant().products().size()];
        for (int at = order.size() - 1; at >= 0; at--) {
            Balance balance = program.balance(order.get(at));
            // Whatever else adds to the stock, as the making of a product that gives this one off, may do so at once.
            boolean fed = balance.terms().stream()
                    .anyMatch(term -> term.adds() && !term.role().isLevel());
            int earliest = fed ? 0 : balance.arrival().leadTime() + waitsForParts[balance.product()];
            for (Balance.Term term : balance.terms()) {
                if (term.role() == Role.MADE
                        && term.perUnit() < 0
                        && balance.opening() + balance.received(0, balance.periods() - 1) == 0) {
                    waitsForParts[term.item()] = Math.max(waitsForParts[term.item()], earliest);
                }
            }
            if (!balance.has(Role.LATE) || earliest >= balance.periods()) {
                checkOrders(program, balance, earliest, findings);
            }
        }
    }

    private static void checkOrders(ProgramBuilder program, Balance balance, int earliest, Findings findings) {
        double left = balance.opening();
        for (int t = 0; t < Math.min(balance.periods(), earliest); t++) {
            left += balance.receipts()[t];
            Variable sold = program.variable(balance.variable(Role.SOLD, t));
            if (sold.min() - left > Problem.CONTINUOUS_TOLERANCE * sold.min()) {
                findings.fault(sold.origin()
                        .note(
                                Field.ORDERS,
                                Text.of(
                                        "plant.orderTooEarly",
                                        program.plant().name(balance.product()),
                                        sold.origin().period().name(),
                                        earliest)));
                return;
            }
            left = Math.max(0, left - sold.min());
        }
    }
}
