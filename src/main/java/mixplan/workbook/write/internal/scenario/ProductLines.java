package mixplan.workbook.write.internal.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Series;
import mixplan.workbook.InputSheet;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a plan's table of products. Each product has one for what is made; where the plan tells them apart, rows
 * follow for its routes, for what other products use of it, and for what is sold. Over periods there are also rows for
 * stock and backlog, for Demand and Orders, and for the limits that differ between periods.
 */
final class ProductLines {

    /** So many rows of Usage still fit one cell formula; a component in more takes further rows. */
    private static final int USES_A_LINE = 30;

    private static final List<Series> AFTER_SALES = Series.ofProducts().stream()
            .filter(series -> series.compareTo(Series.SOLD) > 0)
            .toList();

    private final List<Line> lines = new ArrayList<>();
    private final Ledger ledger;
    private final InputCells cells;
    private final int[] firsts;

    /**
     * @param role {@link Role#BALANCE} for what other products use, {@link Role#RULE} for a limit, and {@link
     *     Role#AGE} for what is still within its shelf life
     * @param usage the rows of Usage that it sums
     * @param limit the field that it shows
     */
    record Line(
            Role role,
            int product,
            String route,
            List<Integer> usage,
            @Nullable Field limit) {}

    ProductLines(Problem problem, Ledger ledger, InputCells cells) {
        this.ledger = ledger;
        this.cells = cells;
        firsts = new int[problem.products().size() + 1];
        for (int j = 0; j < problem.products().size(); j++) {
            add(j);
            firsts[j + 1] = lines.size();
        }
    }

    private void add(int j) {

        boolean ordered = !ledger.cycle().booked() && cells.isGiven(InputSheet.PRODUCTS, j, Field.ORDERS);
        boolean demanded = cells.isGiven(InputSheet.PRODUCTS, j, Field.DEMAND);
        boolean unasked = ledger.selling().sellsUnasked(j);
        if (ledger.hasPeriods()
                && (demanded || (!ordered && unasked && cells.has(InputSheet.PRODUCTS, Field.DEMAND)))) {
            addLimit(j, Field.DEMAND);
        }
        if (ledger.hasPeriods() && ordered) {
            addLimit(j, Field.ORDERS);
        }
        add(j, Role.DUE);
        add(j, Role.MADE);
        ledger.routes()
                .getOrDefault(j, Map.of())
                .keySet()
                .forEach(route -> lines.add(new Line(Role.ROUTE, j, route, List.of(), null)));
        addVarying(j, Role.MADE);
        add(j, Role.GOOD);
        if (ledger.hasPeriods() && !ledger.balance(j).arrival().routes().isEmpty()) {
            lines.add(new Line(Role.ARRIVED, j, "", List.of(), null));
        }
        add(j, Role.RECEIVED);
        addUses(j);
        if (!ledger.hasPeriods() || unasked || ordered || demanded || ledger.has(Role.DUE, j)) {
            add(j, Role.SOLD);
        }
        for (Series series : AFTER_SALES) {
            if (series == Series.CHANGE) {
                add(j, Role.PREVIOUS);
            }
            add(j, series.role());
            addVarying(j, series.role());
        }
        if (ledger.hasPeriods() && ledger.balance(j).life() != Balance.KEEPS) {
            lines.add(new Line(Role.AGE, j, "", List.of(), null));
        }
    }

    /** What perishes counts what others give off among its arrivals, and so has that in rows of its own. */
    private void addUses(int j) {
        Map<Boolean, List<Integer>> kinds = cells.usageOfComponent(j).stream()
                .collect(Collectors.partitioningBy(row -> ledger.has(Role.WASTE, j) && cells.givesOff(row)));
        for (List<Integer> rows : List.of(requireNonNull(kinds.get(false)), requireNonNull(kinds.get(true)))) {
            for (int from = 0; from < rows.size(); from += USES_A_LINE) {
                lines.add(new Line(
                        Role.BALANCE, j, "", rows.subList(from, Math.min(rows.size(), from + USES_A_LINE)), null));
            }
        }
    }

    private void add(int product, Role role) {
        if (ledger.has(role, product)) {
            lines.add(new Line(role, product, "", List.of(), null));
        }
    }

    private void addVarying(int product, Role role) {
        for (ColumnSpec column : ledger.hasPeriods() ? Features.restricting(role) : List.<ColumnSpec>of()) {
            if (cells.varies(
                    InputSheet.PRODUCTS,
                    product,
                    cells.table(InputSheet.PRODUCTS).columnOf(column.field()))) {
                addLimit(product, column.field());
            }
        }
    }

    private void addLimit(int product, Field field) {
        lines.add(new Line(Role.RULE, product, "", List.of(), field));
    }

    int size() {
        return lines.size();
    }

    Line get(int line) {
        return lines.get(line);
    }

    /** The variable that a row shows in a period, or -1. */
    int variable(Line line, int period) {
        return line.role() == Role.ROUTE
                ? requireNonNull(requireNonNull(ledger.routes().get(line.product()))
                                .get(line.route()))
                        .get(period)
                : ledger.index(line.role(), line.product(), period);
    }

    /** Whether row j is product j, as on the Products sheet. */
    boolean isPlain() {
        return lines.size() == firsts.length - 1;
    }

    /** The product's first row. */
    int first(int product) {
        return firsts[product];
    }

    /** The product's rows of a role. */
    int[] all(Role role, int product) {
        return IntStream.range(firsts[product], firsts[product + 1])
                .filter(line -> lines.get(line).role() == role)
                .toArray();
    }

    /** The product's row of a role, or -1. Without periods, what has no row of sales sells all that is made. */
    int of(Role role, int product) {
        int line = find(product, each -> each.role() == role);
        return line < 0 && role == Role.SOLD && !ledger.hasPeriods() ? firsts[product] : line;
    }

    /** The row of what arrives: by all routes, or the good part where the product has one, or else all that is made. */
    int arriving(int product) {
        int byRoutes = of(Role.ARRIVED, product);
        return byRoutes >= 0 ? byRoutes : of(ledger.has(Role.GOOD, product) ? Role.GOOD : Role.MADE, product);
    }

    /** How many periods later a figure of that row counts. */
    int delay(int product) {
        return of(Role.ARRIVED, product) >= 0
                ? 0
                : ledger.balance(product).arrival().leadTime();
    }

    /** Of the making, or of the route, that a row shows. */
    int leadTime(int line) {
        Balance.Arrival arrival = ledger.balance(get(line).product()).arrival();
        return get(line).role() == Role.MADE
                ? arrival.leadTime()
                : get(line).role() == Role.ROUTE && !arrival.routes().isEmpty()
                        ? arrival.routes()
                                .get(line - of(Role.ROUTE, get(line).product()))
                                .leadTime()
                        : 0;
    }

    /** Of a product that perishes, the rows of what others give off. */
    int[] givenOff(int product) {
        return IntStream.of(all(Role.BALANCE, product))
                .filter(line -> cells.givesOff(lines.get(line).usage().get(0)))
                .toArray();
    }

    /** The product's row of a limit, or -1. */
    int of(Field limit, int product) {
        return find(product, line -> line.limit() == limit);
    }

    /** The row that a row of Usage is multiplied by. */
    int driver(int usage) {
        int product = cells.usageProduct(usage);
        if (isPlain()) {
            return product;
        }
        String route = cells.text(usage, Field.ROUTE);
        int line = route.isEmpty() ? -1 : find(product, each -> each.route().equals(route));
        return line < 0 ? of(Role.MADE, product) : line;
    }

    private int find(int product, Predicate<Line> test) {
        for (int line = firsts[product]; line < firsts[product + 1]; line++) {
            if (test.test(lines.get(line))) {
                return line;
            }
        }
        return -1;
    }
}
