package mixplan.workbook.internal.next;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Series;
import mixplan.problem.internal.Variable;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.draft.DraftPeriods;
import mixplan.workbook.internal.draft.DraftTable;
import mixplan.workbook.read.internal.layout.PlanOnSheet;

/** What the first period leaves to the second: stock, sales that wait, materials on hand and counts. */
final class Carried {
    /** A figure that lies within the noise of a sum from one of so many digits is that one. */
    private static final MathContext TYPED = new MathContext(10);

    private static final int DIGITS = 12;

    private final Problem problem;
    private final Ledger ledger;
    private final PlanOnSheet plan;
    private final Language language;
    private final Map<InputSheet, DraftTable> drafts = new EnumMap<>(InputSheet.class);
    private final DraftPeriods periods;

    Carried(Input input, Ledger ledger, PlanOnSheet plan, Language language) {
        this.plan = plan;
        this.language = language;
        problem = input.problem();
        this.ledger = ledger;
        periods = new DraftPeriods(requireNonNull(input.tables().get(InputSheet.PERIODS)));
        input.tables().forEach((sheet, table) -> {
            if (sheet == InputSheet.PRODUCTS || sheet == InputSheet.RESOURCES) {
                drafts.put(sheet, new DraftTable(sheet, table));
            }
        });
    }

    Map<InputSheet, Table> tables() {
        Map<InputSheet, Table> tables = new EnumMap<>(Map.of(InputSheet.PERIODS, periods.table()));
        drafts.forEach((sheet, draft) -> tables.put(sheet, draft.table()));
        return tables;
    }

    /** Rounded down, a supply could lack a trace of what a frozen lot takes. */
    static double supply(double figure) {
        return tidy(figure, RoundingMode.CEILING);
    }

    static double need(double figure) {
        return tidy(figure, RoundingMode.FLOOR);
    }

    private static double tidy(double figure, RoundingMode safe) {
        double typed = BigDecimal.valueOf(figure).round(TYPED).doubleValue();
        return Math.abs(typed - figure) <= Noise.SUM * figure
                ? typed
                : BigDecimal.valueOf(figure)
                        .round(new MathContext(DIGITS, safe))
                        .doubleValue();
    }

    void stock() {
        DraftTable table = requireNonNull(drafts.get(InputSheet.PRODUCTS));
        for (int j = 0; j < table.height(); j++) {
            String name = problem.products().get(j).name();
            table.set(
                    j, table.withColumn(Field.OPENING_STOCK, language), supply(plan.first(name, Series.STOCK.title())));
            double late = plan.first(name, Series.LATE.title());
            if (late > 0 && !ledger.cycle().booked() && periods.names().size() > 1) {
                owe(table, j, late);
            }
        }
    }

    /** What was sold and not delivered is ordered for the next period, on top of its demand. */
    private void owe(DraftTable table, int product, double late) {
        if (!isGiven(table, product, Field.DEMAND) && !isGiven(table, product, Field.ORDERS)) {
            table.set(
                    product,
                    table.withColumn(Field.DEMAND, language),
                    Text.of("plant.noLimit").in(language));
        }
        Variable sold = problem.program().variable(ledger.sales(product, 1));
        double owed = problem.products().get(product).whole() ? Math.ceil(late - Noise.BETWEEN_SOLVES) : late;
        if (isGiven(table, product, Field.DEMAND) && Double.isFinite(sold.max())) {
            periods.set(table.names().get(product), header(table, Field.DEMAND), 1, supply(sold.max() + owed));
        }
        periods.set(table.names().get(product), header(table, Field.ORDERS), 1, need(sold.min() + owed));
    }

    private String header(DraftTable table, Field field) {
        int column = table.withColumn(field, language);
        return table.columns().get(column).header();
    }

    private boolean isGiven(DraftTable table, int row, Field field) {
        int column = table.columnOf(field);
        return column >= 0
                && (table.get(row, column) != null || periods.has(table.names().get(row), header(table, field)));
    }

    void resources() {
        DraftTable table = drafts.get(InputSheet.RESOURCES);
        for (int i = 0; table != null && i < table.height(); i++) {
            String name = problem.resources().get(i).name();
            if (ledger.onHand(i) >= 0) {
                double left = problem.program().limits().get(ledger.onHand(i)).upper()
                        - plan.firstOfResource(name, Text.of("schedule.resource.USED"));
                table.set(i, table.columnOf(Field.ON_HAND), supply(Math.max(0, left)));
            }
            if (ledger.has(Role.COUNT, i)) {
                count(table, i, plan.firstOfResource(name, Text.of("schedule.resource.COUNT")));
            }
        }
    }

    /** Count is both the count before the first period and what a blank limit means, so the old one goes into the periods. */
    private void count(DraftTable table, int resource, double count) {
        Object usual = table.get(resource, table.columnOf(Field.COUNT));
        IntToDoubleFunction least = t -> problem.program()
                .variable(ledger.index(Role.COUNT, resource, t))
                .min();
        if (count
                == (usual instanceof Double typed
                        ? typed
                        : least.applyAsDouble(Math.min(1, periods.names().size() - 1)))) {
            return;
        }
        String name = table.names().get(resource);
        String header = header(table, Field.COUNT);
        boolean bounded = Stream.of(Field.MIN_COUNT, Field.MAX_COUNT)
                .allMatch(end -> table.get(resource, table.columnOf(end)) != null);
        for (int t = 0; !bounded && t < periods.names().size(); t++) {
            if (periods.get(name, header, t) == null) {
                periods.set(name, header, t, usual != null ? usual : least.applyAsDouble(t));
            }
        }
        table.set(resource, table.columnOf(Field.COUNT), count);
    }
}
