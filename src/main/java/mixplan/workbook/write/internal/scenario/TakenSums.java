package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Plan;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.workbook.InputSheet;

/** A column of Resources times what some products use of each resource, as a cell formula over one period of a plan's sheet. */
final class TakenSums {
    private final Plan plan;
    private final Ledger ledger;
    private final CalculationSheet calculation;
    private final InputCells cells;
    private final ProductLines lines;
    private final TableBlock products;
    private final Map<Key, List<Use>> uses = new HashMap<>();

    private record Key(Formula.Summed sum, boolean setups) {}

    /** What a row of the plan takes of a resource, by period. */
    private record Use(int line, int resource, IntFunction<Live> amount) {}

    TakenSums(Plan plan, Ledger ledger, CalculationSheet calculation, ProductLines lines, TableBlock products) {
        this.plan = plan;
        this.ledger = ledger;
        this.calculation = calculation;
        this.lines = lines;
        this.products = products;
        cells = calculation.cells();
    }

    private Stream<Key> keys(Formula.Summed sum) {
        return (cells.has(InputSheet.USAGE, Field.SETUP) ? Stream.of(false, true) : Stream.of(false))
                .map(setups -> new Key(sum, setups));
    }

    String formula(Formula.Summed sum, int period) {
        return keys(sum)
                .map(key -> {
                    List<Use> own = uses.computeIfAbsent(key, this::list);
                    CalculationSheet.Addends addends = new CalculationSheet.Addends(
                            own.size(),
                            e -> own.get(e).line(),
                            (grid, e, t) -> amount(sum, own.get(e), t).write(grid, Digits.GENERAL, Look.INPUT_FIGURE),
                            ledger.hasPeriods() ? ledger.periods().size() : 0);
                    return calculation.sum(
                            key, addends, products.range(Role.MADE, period), lines.size(), key.setups(), period);
                })
                .collect(Collectors.joining("+", "(", ")"));
    }

    double value(Formula.Summed sum, int period) {
        return keys(sum)
                .flatMapToDouble(key -> uses.computeIfAbsent(key, this::list).stream()
                        .mapToDouble(use -> {
                            double quantity = plan.quantity(lines.variable(lines.get(use.line()), period));
                            return amount(sum, use, period).value() * (key.setups() ? Math.signum(quantity) : quantity);
                        }))
                .sum();
    }

    private Live amount(Formula.Summed sum, Use use, int period) {
        Live figure = cells.amount(InputSheet.RESOURCES, use.resource(), sum.column(), period);
        Live amount = use.amount().apply(period);
        return new Live(figure.formula() + "*" + amount.formula(), figure.value() * amount.value());
    }

    private List<Use> list(Key key) {
        BitSet chosen = new BitSet();
        IntStream.of(cells.members(key.sum().among(), InputSheet.PRODUCTS)).forEach(chosen::set);
        List<Use> all = new ArrayList<>();
        for (int i = 0; i < cells.table(InputSheet.RESOURCES).rows().size(); i++) {
            int resource = i;
            int column = cells.useColumn(i);
            if (column >= 0 && !key.setups()) {
                chosen.stream()
                        .forEach(j -> all.add(new Use(
                                lines.of(Role.MADE, j),
                                resource,
                                t -> cells.amount(InputSheet.PRODUCTS, j, column, t))));
            }
            cells.usageOfResource(i).stream()
                    .filter(row -> chosen.get(cells.usageProduct(row)))
                    .forEach(row -> all.add(new Use(
                            lines.driver(row),
                            resource,
                            t -> cells.usage(key.setups()).at(row))));
        }
        return all;
    }
}
