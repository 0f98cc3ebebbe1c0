package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Series;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.workbook.InputSheet;

/** The sums of a formula, and the use of resources and components, as cell formulas over one period of a plan's sheet. */
final class LiveSums {
    private final Ledger ledger;
    private final Plan plan;
    private final CalculationSheet calculation;
    private final InputCells cells;
    private final ProductLines lines;
    private final TableBlock products;
    private final TableBlock resources;
    private final TakenSums taken;

    /** What tells one list of terms on the Calculation sheet from another. */
    private record Use(int resource, boolean setups) {}

    private record Fixed(Sparse amounts) {}

    LiveSums(
            Plan plan,
            Ledger ledger,
            CalculationSheet calculation,
            ProductLines lines,
            TableBlock products,
            TableBlock resources) {
        this.plan = plan;
        this.ledger = ledger;
        this.calculation = calculation;
        this.lines = lines;
        this.products = products;
        this.resources = resources;
        cells = calculation.cells();
        taken = new TakenSums(plan, ledger, calculation, lines, products);
    }

    String line(int line, int period) {
        return products.cell(Role.MADE, line, period);
    }

    /** The sum of some adjoining rows. */
    String lines(int[] lines, int period) {
        return lines.length == 1
                ? line(lines[0], period)
                : "SUM(" + line(lines[0], period) + ":" + line(lines[lines.length - 1], period) + ")";
    }

    String use(int resource, int period) {
        int column = cells.useColumn(resource);
        if (column >= 0) {
            return formula(new Formula.Summed(Formula.Measure.MADE, column, Formula.Among.ALL), period);
        }
        List<Integer> usage = cells.usageOfResource(resource);
        List<String> sums = new ArrayList<>();
        for (boolean setups : cells.has(InputSheet.USAGE, Field.SETUP) ? List.of(false, true) : List.of(false)) {
            CalculationSheet.Addends addends = new CalculationSheet.Addends(
                    usage.size(),
                    e -> lines.driver(usage.get(e)),
                    (grid, e, t) -> cells.usage(setups).write(grid, usage.get(e), Digits.GENERAL, Look.INPUT_FIGURE),
                    0);
            sums.add(calculation.sum(
                    new Use(resource, setups),
                    addends,
                    products.range(Role.MADE, period),
                    lines.size(),
                    setups,
                    period));
        }
        return String.join("+", sums);
    }

    /** What some rows of Usage take of a component. It stands among the quantities, so it names each cell that it reads. */
    Live used(List<Integer> usage, int period) {
        List<String> terms = new ArrayList<>();
        double value = 0;
        for (int row : usage) {
            int driver = lines.driver(row);
            double quantity = plan.quantity(lines.variable(lines.get(driver), period));
            Live amount = cells.usage(false).at(row);
            terms.add(amount.formula() + "*" + line(driver, period));
            value += amount.value() * quantity;
            if (cells.has(InputSheet.USAGE, Field.SETUP)) {
                terms.add(cells.usage(true).at(row).formula() + "*(" + line(driver, period) + ">0)");
                value += quantity > 0 ? cells.usage(true).value(row) : 0;
            }
        }
        return new Live(String.join("+", terms), value);
    }

    /** The part of what is made in a period that arrives. */
    Live good(int product, int period) {
        return new Live(
                line(lines.of(Role.MADE, product), period) + "*"
                        + share(product, period).formula(),
                ledger.figure(plan, Role.GOOD, product, period));
    }

    /** Its share, by the cells that give it. */
    Live share(int product, int period) {
        Live share = new Live("1", 1);
        List<Balance.Share> columns = ledger.balance(product).arrival().shares();
        for (int c = columns.size() - 1; c >= 0; c--) {
            Balance.Share column = columns.get(c);
            if (cells.has(InputSheet.PRODUCTS, column.field())) {
                Live own = cells.limit(
                        InputSheet.PRODUCTS, product, column.field(), period, column.lost() ? rest(share) : share);
                share = column.lost() ? rest(own) : own;
            }
        }
        return share;
    }

    private static Live rest(Live share) {
        return share.formula().equals("1") ? Live.ZERO : new Live("(1-" + share.formula() + ")", 1 - share.value());
    }

    String formula(Formula.Summed sum, int period) {
        if (isIdle(sum, period)) {
            return "0";
        }
        if (sum.measure() == Formula.Measure.TAKEN) {
            return taken.formula(sum, period);
        }
        boolean setups = sum.measure() == Formula.Measure.SETUPS;
        Role role = Series.of(sum.measure()).role();
        InputSheet sheet = sheet(sum);
        TableBlock block = sum.measure().isOfResources() ? resources : products;
        String range = block.range(role, period);
        if (sum.among().isAll()
                && block.plain()
                && block.size() > 0
                && block.line().applyAsInt(role, 0) >= 0) {
            return "SUMPRODUCT(" + (sum.column() < 0 ? "" : cells.column(sheet, sum.column()) + ",")
                    + (setups ? "--(" + range + ">0)" : range) + ")";
        }
        int[] members = IntStream.of(cells.members(sum.among(), sheet))
                .filter(item -> block.line().applyAsInt(role, item) >= 0)
                .toArray();
        if (members.length == 0) {
            return "0";
        }
        if (sum.among().item() >= 0) {
            String cell = block.cell(role, block.line().applyAsInt(role, members[0]), period);
            String figure = setups ? "N(" + cell + ">0)" : cell;
            return sum.column() < 0
                    ? figure
                    : "(" + amount(sum, members[0], period).formula() + "*" + figure + ")";
        }
        boolean varies = IntStream.of(members).anyMatch(item -> cells.varies(sheet, item, sum.column()));
        CalculationSheet.Addends addends = new CalculationSheet.Addends(
                members.length,
                e -> block.line().applyAsInt(role, members[e]),
                (grid, e, t) -> amount(sum, members[e], t).write(grid, Digits.GENERAL, Look.INPUT_FIGURE),
                varies ? ledger.periods().size() : 0);
        return calculation.sum(sum, addends, range, block.size(), setups, period);
    }

    /** One row of each of some products, summed. */
    String over(int[] some, Object key, IntUnaryOperator line, int period) {
        CalculationSheet.Addends addends =
                new CalculationSheet.Addends(some.length, e -> line.applyAsInt(some[e]), e -> 1);
        return calculation.sum(key, addends, products.range(Role.MADE, period), lines.size(), false, period);
    }

    private Live amount(Formula.Summed sum, int item, int period) {
        return sum.column() < 0 ? new Live("", 1) : cells.amount(sheet(sum), item, sum.column(), period);
    }

    /** A closing stock is that of the last period alone. */
    private boolean isIdle(Formula.Summed sum, int period) {
        return sum.measure() == Formula.Measure.CLOSING
                && period < ledger.periods().size() - 1;
    }

    double value(Formula.Summed sum, int period) {
        if (isIdle(sum, period)) {
            return 0;
        }
        if (sum.measure() == Formula.Measure.TAKEN) {
            return taken.value(sum, period);
        }
        Role role = Series.of(sum.measure()).role();
        return IntStream.of(cells.members(sum.among(), sheet(sum)))
                .mapToDouble(item -> {
                    double figure = ledger.figure(plan, role, item, period);
                    double amount =
                            figure == 0 || sum.column() < 0 ? 1 : cells.figure(sheet(sum), item, sum.column(), period);
                    return figure != 0 && sum.measure() == Formula.Measure.SETUPS ? amount : amount * figure;
                })
                .sum();
    }

    static InputSheet sheet(Formula.Summed sum) {
        return sum.measure().hasResourceColumn() ? InputSheet.RESOURCES : InputSheet.PRODUCTS;
    }

    /** The part of a term that the products' rows show in one period, with its amounts fixed. */
    Live fixed(Linear term, int period) {
        Sparse.Builder perUnit = new Sparse.Builder();
        Sparse.Builder perSetup = new Sparse.Builder();
        double value = 0;
        for (int line = 0; line < lines.size(); line++) {
            ProductLines.Line row = lines.get(line);
            int variable = lines.variable(row, period);
            if (variable >= 0
                    && ledger.has(Role.DUE, row.product())
                    && (row.role() == Role.SOLD || row.role() == Role.LATE)) {
                double rate = ledger.rate(term.perUnit(), row.role(), row.product(), period);
                perUnit.add(line, rate);
                value += rate * ledger.figure(plan, row.role(), row.product(), period);
            } else if (variable >= 0) {
                perUnit.add(line, term.perUnit().get(variable));
                perSetup.add(line, term.perSetup().get(variable));
                value += term.perUnit().get(variable) * plan.quantity(variable)
                        + (plan.quantity(variable) > 0 ? term.perSetup().get(variable) : 0);
            }
        }
        return new Live(fixed(perUnit.build(), false, period) + "+" + fixed(perSetup.build(), true, period), value);
    }

    private String fixed(Sparse amounts, boolean setups, int period) {
        CalculationSheet.Addends addends = new CalculationSheet.Addends(amounts.size(), amounts::index, amounts::value);
        return calculation.sum(
                new Fixed(amounts), addends, products.range(Role.MADE, period), lines.size(), setups, period);
    }
}
