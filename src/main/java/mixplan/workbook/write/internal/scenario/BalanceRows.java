package mixplan.workbook.write.internal.scenario;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.workbook.InputSheet;

/** The figures of one product in a master schedule. What is made and sold is typed; the rest follows from its balance. */
final class BalanceRows {

    private final Plan plan;
    private final Ledger ledger;
    private final InputCells cells;
    private final ProductLines lines;
    private final LiveSums sums;
    private final Balance balance;
    private final int product;
    private final double turnover;

    BalanceRows(Plan plan, Ledger ledger, InputCells cells, ProductLines lines, LiveSums sums, int product) {
        this.plan = plan;
        this.ledger = ledger;
        this.cells = cells;
        this.lines = lines;
        this.sums = sums;
        this.product = product;
        balance = ledger.balance(product);
        turnover = ledger.total(plan, Role.MADE, product)
                + ledger.total(plan, Role.STOCK, product)
                + ledger.total(plan, Role.SOLD, product)
                + balance.opening()
                + balance.received(0, balance.periods() - 1);
    }

    /** All that passes through the product's stock, which its noise is measured against. */
    double turnover() {
        return turnover;
    }

    /** The formula is empty for a figure that is typed. */
    Live figure(ProductLines.Line line, int t) {
        return switch (line.role()) {
            case BALANCE -> sums.used(line.usage(), t);
            case ROUTE -> new Live("", plan.quantity(lines.variable(line, t)));
            case MADE -> made(t);
            case GOOD -> sums.good(product, t);
            case ARRIVED -> arrived(t);
            case STOCK -> stock(t);
            case LATE -> isBooked() ? waiting(t) : late(t);
            case WASTE -> waste(t);
            case AGE -> fresh(t);
            case RECEIVED -> given(balance.receipts()[t]);
            case DUE -> given(balance.due(t));
            case PREVIOUS -> given(ledger.cycle().was(product, t));
            case SHORT -> shortfall(t);
            case CHANGE -> change(t);
            default -> new Live("", value(line.role(), t));
        };
    }

    private double value(Role role, int t) {
        return ledger.figure(plan, role, product, t);
    }

    /** A figure that is no decision, and so is not there to be typed over. */
    private static Live given(double figure) {
        return Double.isNaN(figure) ? Live.NONE : new Live(Addresses.literal(figure), figure);
    }

    private Live shortfall(int t) {
        Live target = cells.limit(InputSheet.PRODUCTS, product, Field.SAFETY_STOCK, t, Live.ZERO);
        return new Live("MAX(0," + target.formula() + term("-", Role.STOCK, t) + ")", value(Role.SHORT, t));
    }

    private Live change(int t) {
        return Double.isNaN(ledger.cycle().was(product, t))
                ? Live.ZERO
                : new Live("ABS(" + term("", Role.MADE, t) + term("-", Role.PREVIOUS, t) + ")", value(Role.CHANGE, t));
    }

    /** With order lines, what is sold is what ships, and the backlog has no part in the stock. */
    private boolean isBooked() {
        return !balance.queues().isEmpty();
    }

    /** Orders are served first. Where the plan sells its forecast while they wait, that is a decision, and so is typed. */
    private Live waiting(int t) {
        double late = value(Role.LATE, t);
        double owed = (t == 0 ? 0 : value(Role.LATE, t - 1)) + balance.due(t) - value(Role.SOLD, t);
        return late - Math.max(0, owed) > SpreadsheetNoise.of(turnover)
                ? new Live("", late)
                : new Live(
                        rounded("MAX(0," + term("", Role.DUE, t) + term("+", Role.LATE, t - 1) + term("-", Role.SOLD, t)
                                + ")"),
                        late);
    }

    private Live made(int t) {
        int[] routes = lines.all(Role.ROUTE, product);
        return new Live(routes.length == 0 ? "" : sums.lines(routes, t), value(Role.MADE, t));
    }

    private Live arrived(int t) {
        String sum = IntStream.of(lines.all(Role.ROUTE, product))
                .filter(route -> t >= lines.leadTime(route))
                .mapToObj(route -> sums.line(route, t - lines.leadTime(route)) + "*"
                        + sums.share(product, t - lines.leadTime(route)).formula())
                .collect(Collectors.joining("+"));
        return new Live(
                sum.isEmpty() ? "0" : sum,
                balance.arrived(t, t).at(plan) - balance.arrived(t, t).constant());
    }

    /** Where the stock is fixed, a fraction of a unit above it is dropped. */
    private Live stock(int t) {
        String stock = rounded(net(t, Role.STOCK) + (isBooked() ? "" : term("+", Role.LATE, t)));
        String fixed = Addresses.literal(value(Role.STOCK, t));
        return new Live(
                balance.remainders()[t] > 0 ? "INT(" + stock + "-" + fixed + ")+" + fixed : stock,
                value(Role.STOCK, t));
    }

    private String rounded(String formula) {
        return "ROUND(" + formula + "," + SpreadsheetNoise.decimals(SpreadsheetNoise.of(Math.max(1, turnover))) + ")";
    }

    private String opening() {
        return cells.has(InputSheet.PRODUCTS, Field.OPENING_STOCK)
                ? cells.amount(
                                InputSheet.PRODUCTS,
                                product,
                                cells.table(InputSheet.PRODUCTS).columnOf(Field.OPENING_STOCK))
                        .formula()
                : "0";
    }

    /** What is carried over and what arrives, less what goes out but for one figure: the stock less the backlog. */
    private String net(int t, Role without) {
        StringBuilder carried = new StringBuilder(t == 0 ? opening() : "");
        StringBuilder flows = new StringBuilder();
        for (Balance.Term term : balance.terms()) {
            String sign = term.perUnit() < 0 ? "-" : "+";
            if (term.lag() > 0 && !(isBooked() && term.role() == Role.LATE)) {
                carried.append(term(sign, term.role(), t - term.lag()));
            } else if (!term.isUse() && !term.role().isLevel() && term.role() != without) {
                flows.append(term(sign, term.role(), t));
            }
        }
        int made = t - lines.delay(product);
        int[] used = lines.all(Role.BALANCE, product);
        return carried.substring(carried.charAt(0) == '+' ? 1 : 0)
                + (made < 0 ? "" : "+" + sums.line(lines.arriving(product), made))
                + term("+", Role.RECEIVED, t)
                + flows
                + (used.length == 0 ? "" : "-" + sums.lines(used, t));
    }

    private String term(String sign, Role role, int t) {
        int line = t < 0 ? -1 : lines.of(role, product);
        return line < 0 ? "" : sign + sums.line(line, t);
    }

    /**
     * What the stock lacks, as far as sales are still to be delivered. Where the plan keeps customers waiting beside a
     * stock that it could have shipped, that is a decision, and so is typed.
     */
    private Live late(int t) {
        double late = value(Role.LATE, t);
        Live least = cells.limit(InputSheet.PRODUCTS, product, Field.MIN_STOCK, t, Live.ZERO);
        if (t == balance.periods() - 1) {
            return Live.ZERO;
        }
        if (Math.min(late, value(Role.STOCK, t) - least.value()) > SpreadsheetNoise.of(turnover)) {
            return new Live("", late);
        }
        String owed = "0" + term("+", Role.LATE, t - 1) + term("+", Role.SOLD, t);
        return new Live(rounded("MAX(0,MIN(" + owed + "," + least.formula() + "-(" + net(t, Role.STOCK) + ")))"), late);
    }

    /** What is past its shelf life. Where the plan throws away more, that is a decision, and so is typed. */
    private Live waste(int t) {
        double waste = value(Role.WASTE, t);
        if (Math.min(waste, balance.fresh(t).at(plan) - value(Role.STOCK, t) + (isBooked() ? 0 : value(Role.LATE, t)))
                > SpreadsheetNoise.of(turnover) + Problem.CONTINUOUS_TOLERANCE * turnover) {
            return new Live("", waste);
        }
        return new Live(rounded("MAX(0," + net(t, Role.WASTE) + term("-", Role.AGE, t) + ")"), waste);
    }

    /** What has arrived within the shelf life. */
    private Live fresh(int t) {
        int first = t - balance.life() + 1;
        int line = lines.arriving(product);
        int from = Math.max(0, first - lines.delay(product));
        int to = t - lines.delay(product);
        StringBuilder sum = new StringBuilder(first <= 0 ? opening() + "+" : "");
        sum.append(from > to ? "0" : "SUM(" + sums.line(line, from) + ":" + sums.line(line, to) + ")");
        int received = lines.of(Role.RECEIVED, product);
        if (received >= 0 && first <= t) {
            sum.append("+SUM(" + sums.line(received, Math.max(0, first)) + ":" + sums.line(received, t) + ")");
        }
        for (int given : lines.givenOff(product)) {
            sum.append(
                    first > t ? "" : "-SUM(" + sums.line(given, Math.max(0, first)) + ":" + sums.line(given, t) + ")");
        }
        return new Live(sum.toString(), balance.fresh(t).at(plan));
    }
}
