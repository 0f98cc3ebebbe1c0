package mixplan.workbook.write.internal.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.workbook.InputSheet;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a plan's table of products. Each product has one for what is made; where the plan tells them apart, rows
 * follow for its routes, for what other products use of it, and for what is sold. Over periods there are also rows for
 * stock and backlog, for Demand and Orders, and for the limits that differ between periods.
 */
final class ProductLines {
    static final List<Field> OF_MAKING = List.of(Field.MIN, Field.MAX, Field.MIN_LOT, Field.MULTIPLE);
    static final List<Field> OF_STOCK = List.of(Field.MIN_STOCK, Field.MAX_STOCK);

    /** So many rows of Usage still fit one cell formula; a component in more takes further rows. */
    private static final int USES_A_LINE = 30;

    private final List<Line> lines = new ArrayList<>();
    private final Ledger ledger;
    private final InputCells cells;
    private final int[] firsts;

    /**
     * @param role {@link Role#BALANCE} for what other products use, and {@link Role#RULE} for a limit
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
        List<Integer> usage = cells.usageOfComponent(j);
        boolean ordered = cells.isGiven(InputSheet.PRODUCTS, j, Field.ORDERS);
        boolean demanded = cells.isGiven(InputSheet.PRODUCTS, j, Field.DEMAND);
        if (ledger.hasPeriods()
                && (demanded || (!ordered && usage.isEmpty() && cells.has(InputSheet.PRODUCTS, Field.DEMAND)))) {
            addLimit(j, Field.DEMAND);
        }
        if (ledger.hasPeriods() && ordered) {
            addLimit(j, Field.ORDERS);
        }
        add(j, Role.MADE);
        ledger.routes()
                .getOrDefault(j, Map.of())
                .keySet()
                .forEach(route -> lines.add(new Line(Role.ROUTE, j, route, List.of(), null)));
        addVarying(j, OF_MAKING);
        for (int from = 0; from < usage.size(); from += USES_A_LINE) {
            lines.add(new Line(
                    Role.BALANCE, j, "", usage.subList(from, Math.min(usage.size(), from + USES_A_LINE)), null));
        }
        if (!ledger.hasPeriods() || usage.isEmpty() || ordered || demanded) {
            add(j, Role.SOLD);
        }
        add(j, Role.STOCK);
        addVarying(j, OF_STOCK);
        add(j, Role.LATE);
    }

    private void add(int product, Role role) {
        if (ledger.index(role, product, 0) >= 0) {
            lines.add(new Line(role, product, "", List.of(), null));
        }
    }

    private void addVarying(int product, List<Field> fields) {
        for (Field field : fields) {
            if (ledger.hasPeriods()
                    && cells.varies(
                            InputSheet.PRODUCTS,
                            product,
                            cells.table(InputSheet.PRODUCTS).columnOf(field))) {
                addLimit(product, field);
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

    /** The product's row of a limit, or -1. */
    int of(Field limit, int product) {
        return find(product, line -> line.limit() == limit);
    }

    /** The row that a row of Usage is multiplied by. */
    int driver(int product, String route) {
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
