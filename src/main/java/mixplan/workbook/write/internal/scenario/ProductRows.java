package mixplan.workbook.write.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.RowFormula;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.InputSheet;
import mixplan.workbook.write.internal.sheet.Formats;
import org.jspecify.annotations.Nullable;

/** A plan's table of products, each row with a live check of its limits. */
final class ProductRows {

    private final SheetCursor grid;
    private final Problem problem;
    private final Plan plan;
    private final Formats formats;
    private final ScenarioColumns columns;
    private final InputCells cells;
    private final LiveSums sums;

    /** What rows have in common that end in the same formulas. */
    private record Kind(Role role, boolean sold, boolean whole, int decimals) {}

    /** @param bounds by column of limits; null where this kind of row has none */
    private record Tail(@Nullable LiveColumn[] bounds, RowFormula check) {}

    ProductRows(
            SheetCursor grid,
            SheetPlan shown,
            Formats formats,
            ScenarioColumns columns,
            InputCells cells,
            LiveSums sums) {
        this.grid = grid;
        problem = shown.problem();
        plan = shown.plan().plan();
        this.formats = formats;
        this.columns = columns;
        this.cells = cells;
        this.sums = sums;
    }

    /** The limits that get a column. A component with no Demand is not sold, which is a limit too. */
    static List<Field> bounds(InputCells cells, Ledger ledger) {
        return Stream.concat(ProductLines.OF_MAKING.stream(), Stream.of(Field.ORDERS, Field.DEMAND))
                .filter(field ->
                        cells.has(InputSheet.PRODUCTS, field) || (field == Field.DEMAND && ledger.has(Role.SOLD)))
                .toList();
    }

    void write(ProductLines lines, Ledger ledger) {
        List<Field> bounds = bounds(cells, ledger);
        columns.header("book.quantities", Field.PRODUCT, "book.thisPlan");
        bounds.forEach(field -> grid.text(grid.say(field.title()), Look.FIGURE_HEADER));
        columns.endCheckedHeader(lines.size());
        Map<Kind, Tail> tails = new HashMap<>();
        for (int at = 0; at < lines.size(); at++) {
            ProductLines.Line line = lines.get(at);
            Product product = problem.products().get(line.product());
            int variable = lines.variable(line, 0);
            String formula =
                    line.role() == Role.BALANCE ? sums.used(line.usage(), 0).formula() : derived(lines, line);
            double quantity = variable < 0 ? sums.used(line.usage(), 0).value() : plan.quantity(variable);
            boolean made = line.role() == Role.MADE;
            grid.text(
                    made ? product.name() : grid.say("plan.line." + line.role(), product.name(), line.route()),
                    made ? Look.TEXT : Look.QUIET_TEXT);
            grid.text(product.unit(), Look.QUIET_TEXT);
            if (formula.isEmpty()) {
                grid.number(quantity, formats.quantity(line.product(), quantity), Look.EDITABLE);
            } else {
                grid.formula(
                        formula,
                        quantity,
                        formats.quantity(line.product(), quantity),
                        made ? Look.KEY_FIGURE : Look.FIGURE);
            }
            columns.beside(
                    other -> variable < 0
                            ? Double.POSITIVE_INFINITY
                            : other.plan().quantity(variable),
                    value -> formats.quantity(line.product(), value));
            Kind kind = new Kind(
                    line.role(),
                    line.role() == Role.SOLD || (made && lines.of(Role.SOLD, line.product()) == at),
                    product.whole(),
                    formula.isEmpty() ? Integer.MAX_VALUE : decimals(lines, line));
            Tail tail = tails.computeIfAbsent(kind, key -> tail(key, bounds, ledger));
            for (LiveColumn bound : tail.bounds()) {
                if (bound == null) {
                    grid.blank(Look.TEXT);
                } else {
                    bound.write(grid, line.product(), Digits.of(bound.value(line.product())), Look.QUIET_FIGURE);
                }
            }
            columns.endCheckedRow(tail.check());
        }
    }

    private Tail tail(Kind kind, List<Field> bounds, Ledger ledger) {
        List<Field> own = bounds.stream()
                .filter(field -> ProductLines.OF_MAKING.contains(field) ? kind.role() == Role.MADE : kind.sold())
                .toList();
        @Nullable LiveColumn[] shown = new LiveColumn[bounds.size()];
        own.forEach(field -> shown[bounds.indexOf(field)] = bound(field, kind.role(), ledger));
        return new Tail(shown, new RowFormula(check(kind.role(), bounds, own, kind.whole(), kind.decimals())));
    }

    /** What is made by all routes together, or what is left to sell; empty for a quantity that is typed. */
    private String derived(ProductLines lines, ProductLines.Line line) {
        if (line.role() == Role.SOLD) {
            return sums.line(lines.of(Role.MADE, line.product()), 0) + "-"
                    + sums.lines(lines.all(Role.BALANCE, line.product()), 0);
        }
        int[] routes =
                line.role() == Role.MADE && !lines.isPlain() ? lines.all(Role.ROUTE, line.product()) : new int[0];
        return routes.length == 0 ? "" : sums.lines(routes, 0);
    }

    /** The decimals past which a derived figure is noise. */
    private int decimals(ProductLines lines, ProductLines.Line line) {
        double size = plan.quantity(lines.variable(lines.get(lines.of(Role.MADE, line.product())), 0));
        for (int used : lines.all(Role.BALANCE, line.product())) {
            size += Math.abs(sums.used(lines.get(used).usage(), 0).value());
        }
        return SpreadsheetNoise.decimals(2 * Problem.CONTINUOUS_TOLERANCE * Math.max(1, size));
    }

    /** Beside components, Orders with no Demand are also the most that is sold, and a component with neither sells none. */
    private LiveColumn bound(Field field, Role role, Ledger ledger) {
        if (field != Field.DEMAND || !ledger.has(Role.SOLD)) {
            return cells.limits(InputSheet.PRODUCTS, field, LiveColumn.of(Live.NONE));
        }
        LiveColumn unordered = LiveColumn.of(role == Role.SOLD ? Live.ZERO : Live.NONE);
        return cells.limits(InputSheet.PRODUCTS, field, cells.limits(InputSheet.PRODUCTS, Field.ORDERS, unordered));
    }

    /** The pattern of a row's check. */
    private String check(Role role, List<Field> bounds, List<Field> own, boolean whole, int decimals) {
        if (role == Role.BALANCE) {
            return columns.kept();
        }
        String quantity = Addresses.column(LiveFormulas.PLAN) + RowFormula.ROW;
        UnaryOperator<String> over = level -> decimals == Integer.MAX_VALUE
                ? quantity + "-" + level
                : "ROUND(" + quantity + "-" + level + "," + decimals + ")";
        String check = whole
                ? columns.when(over.apply("ROUND(" + quantity + ",0)") + "<>0", "notWhole", columns.kept())
                : columns.kept();
        for (int b = own.size() - 1; b >= 0; b--) {
            String bound = Addresses.column(columns.details() + bounds.indexOf(own.get(b))) + RowFormula.ROW;
            String beyond = over.apply("N(" + bound + ")");
            check = switch (own.get(b)) {
                case MIN -> columns.when(beyond + "<0", "belowMin", check);
                case ORDERS -> columns.when(beyond + "<0", "belowOrders", check);
                case MAX -> columns.when("AND(ISNUMBER(" + bound + ")," + beyond + ">0)", "aboveMax", check);
                case DEMAND -> columns.when("AND(ISNUMBER(" + bound + ")," + beyond + ">0)", "aboveDemand", check);
                case MULTIPLE ->
                    columns.when(
                            "IF(N(" + bound + ")>0,ROUND(" + quantity + "/" + bound + "-ROUND(" + quantity + "/" + bound
                                    + ",0),6),0)<>0",
                            "notMultiple",
                            check);
                default -> columns.when("AND(" + over.apply("0") + ">0," + beyond + "<0)", "belowLot", check);
            };
        }
        return columns.when(
                "IF(ISTEXT(" + quantity + "),TRUE," + over.apply("0") + "<0)",
                role == Role.SOLD ? "tooFewMade" : "noQuantity",
                check);
    }
}
