package mixplan.workbook.write.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Selling;
import mixplan.problem.internal.Variable;
import mixplan.report.internal.Blends;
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
    private record Kind(Role role, boolean sold, boolean soldUnasked, boolean whole, int decimals) {}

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
    static List<ColumnSpec> bounds(InputCells cells, Ledger ledger) {
        return Stream.of(Role.MADE, Role.SOLD)
                .flatMap(role -> Features.restricting(role).stream())
                .filter(column -> cells.has(InputSheet.PRODUCTS, column.field())
                        || (column.field() == Field.DEMAND && ledger.selling().ordersAreExact()))
                .toList();
    }

    void write(ProductLines lines, Ledger ledger) {
        List<ColumnSpec> bounds = bounds(cells, ledger);
        columns.header("book.quantities", Field.PRODUCT, "book.thisPlan");
        bounds.forEach(column -> grid.text(grid.say(column.field().title()), Look.FIGURE_HEADER));
        boolean blend = Blends.isBlend(problem);
        if (blend) {
            grid.text(grid.say("plan.share"), Look.FIGURE_HEADER);
        }
        double output = problem.program().output(plan);
        columns.endCheckedHeader(lines.size());
        Map<Kind, Tail> tails = new HashMap<>();
        for (int at = 0; at < lines.size(); at++) {
            ProductLines.Line line = lines.get(at);
            Product product = problem.products().get(line.product());
            int variable = lines.variable(line, 0);
            Live figure = figure(lines, line, ledger);
            String formula = figure.formula();
            double quantity = figure.value();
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
                    other -> line.role() == Role.BALANCE
                            ? Double.POSITIVE_INFINITY
                            : variable < 0
                                    ? ledger.figure(other.plan(), line.role(), line.product(), 0)
                                    : other.plan().quantity(variable),
                    value -> formats.quantity(line.product(), value));
            Kind kind = new Kind(
                    line.role(),
                    line.role() == Role.SOLD || (made && lines.of(Role.SOLD, line.product()) == at),
                    ledger.selling().sellsUnasked(line.product()),
                    product.whole() && line.role() != Role.STOCK,
                    formula.isEmpty() ? Integer.MAX_VALUE : decimals(lines, line));
            Tail tail = tails.computeIfAbsent(kind, key -> tail(key, bounds, ledger));
            for (LiveColumn bound : tail.bounds()) {
                if (bound == null) {
                    grid.blank(Look.TEXT);
                } else {
                    bound.write(grid, line.product(), Digits.of(bound.value(line.product())), Look.QUIET_FIGURE);
                }
            }
            if (blend && made) {
                grid.formula(
                        "IFERROR(" + sums.line(at, 0) + "/"
                                + sums.formula(new Formula.Summed(Formula.Measure.MADE, -1, Formula.Among.ALL), 0)
                                + ",0)",
                        output > 0 ? quantity / output : 0,
                        Digits.PERCENT,
                        Look.FIGURE);
            }
            columns.endCheckedRow(tail.check());
        }
    }

    private Tail tail(Kind kind, List<ColumnSpec> bounds, Ledger ledger) {
        List<ColumnSpec> own = bounds.stream()
                .filter(column -> column.restricts(Role.MADE) ? kind.role() == Role.MADE : kind.sold())
                .toList();
        @Nullable LiveColumn[] shown = new LiveColumn[bounds.size()];
        own.forEach(column -> shown[bounds.indexOf(column)] =
                bound(column.field(), kind.role() == Role.SOLD && !kind.soldUnasked(), ledger.selling()));
        return new Tail(shown, new RowFormula(check(kind, bounds, own)));
    }

    /** The formula is empty for a quantity that is typed. */
    private Live figure(ProductLines lines, ProductLines.Line line, Ledger ledger) {
        int j = line.product();
        if (line.role() == Role.BALANCE) {
            return sums.used(line.usage(), 0);
        }
        if (line.role() == Role.GOOD) {
            return sums.good(j, 0);
        }
        double quantity = plan.quantity(lines.variable(line, 0));
        if (line.role() == Role.SOLD) {
            return new Live(sold(lines, j, ledger), quantity);
        }
        if (line.role() == Role.STOCK) {
            return new Live(
                    "ROUND(" + spare(lines, j) + "-" + sums.line(lines.of(Role.SOLD, j), 0) + ","
                            + decimals(lines, line) + ")",
                    quantity);
        }
        int[] routes = line.role() == Role.MADE && !lines.isPlain() ? lines.all(Role.ROUTE, j) : new int[0];
        return new Live(routes.length == 0 ? "" : sums.lines(routes, 0), quantity);
    }

    /** What arrives of a product, less what others use. */
    private String spare(ProductLines lines, int j) {
        int[] used = lines.all(Role.BALANCE, j);
        return sums.line(lines.arriving(j), 0) + (used.length == 0 ? "" : "-" + sums.lines(used, 0));
    }

    /** All that is spare, as far as it can be sold. Where the plan leaves over what it could sell, that is typed. */
    private String sold(ProductLines lines, int j, Ledger ledger) {
        String whole = "INT(ROUND(" + spare(lines, j) + ",6))";
        if (!ledger.has(Role.STOCK, j)) {
            return ledger.balance(j).remainders()[0] > 0 ? whole : spare(lines, j);
        }
        Variable sold = problem.program().variable(ledger.index(Role.SOLD, j, 0));
        double more =
                Math.min(ledger.figure(plan, Role.STOCK, j, 0), sold.max() - ledger.figure(plan, Role.SOLD, j, 0));
        if (more > 0 && more >= sold.step()) {
            return "";
        }
        String cap = bound(Field.DEMAND, true, ledger.selling()).at(j).formula();
        return "MIN(" + (sold.whole() ? whole : spare(lines, j)) + ",IF(ISNUMBER(" + cap + "),"
                + (sold.whole() ? "INT(" + cap + ")" : cap) + ",1E+300))";
    }

    /** The decimals past which a derived figure is noise. */
    private int decimals(ProductLines lines, ProductLines.Line line) {
        double size = plan.quantity(lines.variable(lines.get(lines.of(Role.MADE, line.product())), 0));
        for (int used : lines.all(Role.BALANCE, line.product())) {
            size += Math.abs(sums.used(lines.get(used).usage(), 0).value());
        }
        return SpreadsheetNoise.decimals(2 * Problem.CONTINUOUS_TOLERANCE * Math.max(1, size));
    }

    /** A blank Demand shows what the product may sell all the same. */
    private LiveColumn bound(Field field, boolean unsold, Selling selling) {
        LiveColumn blank = LiveColumn.of(Live.NONE);
        if (field == Field.DEMAND && selling.ordersAreExact()) {

            blank = cells.limits(InputSheet.PRODUCTS, Field.ORDERS, unsold ? LiveColumn.of(Live.ZERO) : blank);
        }
        return cells.limits(InputSheet.PRODUCTS, field, blank);
    }

    /** The pattern of a row's check. */
    private String check(Kind kind, List<ColumnSpec> bounds, List<ColumnSpec> own) {
        if (kind.role() == Role.BALANCE || kind.role() == Role.GOOD) {
            return columns.kept();
        }
        String quantity = Addresses.column(ScenarioColumns.PLAN) + RowFormula.ROW;
        String noise = kind.decimals() == Integer.MAX_VALUE ? "" : "0.5E" + -kind.decimals();
        String check = kind.whole()
                ? columns.when(
                        LimitChecks.above("ABS(" + quantity + "-ROUND(" + quantity + ",0))", "0", noise),
                        "notWhole",
                        columns.kept())
                : columns.kept();
        for (int b = own.size() - 1; b >= 0; b--) {
            ColumnSpec column = own.get(b);
            String limit = Addresses.column(columns.details() + bounds.indexOf(column)) + RowFormula.ROW;
            check = columns.when(
                    LimitChecks.broken(column.sense(), quantity, LimitChecks.cell(column.sense(), limit), noise),
                    column.field().name(),
                    check);
        }
        return columns.when(
                "IF(ISTEXT(" + quantity + "),TRUE," + quantity + (noise.isEmpty() ? "" : "+" + noise) + "<0)",
                kind.role() == Role.SOLD || kind.role() == Role.STOCK ? "tooFewMade" : "noQuantity",
                check);
    }
}
