package mixplan.workbook.write.internal.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Sparse;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.RowFormula;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.groups.Groups;
import mixplan.workbook.write.internal.sheet.InputSheets;
import org.jspecify.annotations.Nullable;

/** Finds the cells of the result's own input sheets, for formulas that follow them. */
final class InputCells {
    /** The column of the first period on the Periods sheet. */
    private static final int FIRST_PERIOD = 2;

    private final Input input;
    private final Groups groups;

    /** What goes before an address on each sheet. */
    private final Map<InputSheet, String> prefixes = new EnumMap<>(InputSheet.class);

    /** The Usage rows by resource, and by component. */
    private final List<List<Integer>> ofResources = new ArrayList<>();

    private final Map<String, List<Integer>> ofComponents = new HashMap<>();

    /** The rows of Periods by name and figure. */
    private final Map<List<String>, Integer> ofFigures = new HashMap<>();

    private final Map<Boolean, LiveColumn> usages = new HashMap<>();

    InputCells(Input input) {
        this.input = input;
        input.tables().forEach((sheet, table) -> prefixes.put(sheet, Addresses.on(table.name())));
        Table byPeriod = input.tables().get(InputSheet.PERIODS);
        for (int row = 0; byPeriod != null && row < byPeriod.rows().size(); row++) {
            ofFigures.put(
                    List.of(text(InputSheet.PERIODS, row, Field.NAME), text(InputSheet.PERIODS, row, Field.FIGURE)),
                    row);
        }
        Table products = table(InputSheet.PRODUCTS);
        groups = new Groups(products.columns(), products.rows());
        input.problem().resources().forEach(resource -> ofResources.add(new ArrayList<>()));
        for (int row = 0; row < input.usageResources().length; row++) {
            int resource = input.usageResources()[row];
            (resource >= 0
                            ? ofResources.get(resource)
                            : ofComponents.computeIfAbsent(text(row, Field.RESOURCE), name -> new ArrayList<>()))
                    .add(row);
        }
    }

    Table table(InputSheet sheet) {
        return requireNonNull(input.tables().get(sheet));
    }

    boolean has(InputSheet sheet, Field field) {
        return input.tables().containsKey(sheet) && table(sheet).columnOf(field) >= 0;
    }

    /** The cell itself, whatever it holds; its value is infinite unless that is a number. */
    Live cell(InputSheet sheet, int row, int column) {
        Table table = table(sheet);
        return new Live(
                prefixes.get(sheet) + Addresses.column(column) + (InputSheets.FIRST_ROW + row),
                table.rows().get(row)[column] instanceof Double figure ? figure : Double.POSITIVE_INFINITY);
    }

    /** A limit's figure, or empty text where it sets none. */
    Live limit(InputSheet sheet, int row, Field field) {
        return has(sheet, field) ? limit(sheet, row, field, Live.NONE) : Live.NONE;
    }

    /** A cap's figure; empty text where the cell says "no limit", and another figure where it is blank. */
    Live limit(InputSheet sheet, int row, Field field, Live blank) {
        return limits(sheet, field, LiveColumn.of(blank)).at(row);
    }

    /** The same for every row. */
    LiveColumn limits(InputSheet sheet, Field field, LiveColumn blank) {
        if (!has(sheet, field)) {
            return blank;
        }
        int column = table(sheet).columnOf(field);
        List<@Nullable Object[]> rows = table(sheet).rows();
        String cell = inAnyRow(sheet, column);
        String otherwise = blank.pattern().equals(Live.NONE.formula())
                ? blank.pattern()
                : "IF(ISBLANK(" + cell + ")," + blank.pattern() + ",\"\")";
        return new LiveColumn("IF(ISNUMBER(" + cell + ")," + cell + "," + otherwise + ")", row -> {
            Object content = rows.get(row)[column];
            return content instanceof Double figure
                    ? figure
                    : content == null ? blank.value(row) : Double.POSITIVE_INFINITY;
        });
    }

    private String inAnyRow(InputSheet sheet, int column) {
        return prefixes.get(sheet) + Addresses.column(column) + RowFormula.ROW;
    }

    /** A figure, or 0 for a blank. */
    Live amount(InputSheet sheet, int row, int column) {
        Live cell = cell(sheet, row, column);
        return new Live("N(" + cell.formula() + ")", Double.isFinite(cell.value()) ? cell.value() : 0);
    }

    /** The row of Periods that gives a product's or a resource's column, or -1. */
    private int periodsRow(InputSheet sheet, int item, int column) {
        return column < 0 || ofFigures.isEmpty()
                ? -1
                : ofFigures.getOrDefault(
                        List.of(
                                text(sheet, item, sheet == InputSheet.PRODUCTS ? Field.PRODUCT : Field.RESOURCE),
                                table(sheet).columns().get(column).header()),
                        -1);
    }

    /** Whether Periods has a row for this figure. */
    boolean varies(InputSheet sheet, int item, int column) {
        return periodsRow(sheet, item, column) >= 0;
    }

    /** Whether the item has this figure, on its own sheet or on Periods. */
    boolean isGiven(InputSheet sheet, int item, Field field) {
        if (!has(sheet, field)) {
            return false;
        }
        int column = table(sheet).columnOf(field);
        int row = periodsRow(sheet, item, column);
        return table(sheet).rows().get(item)[column] != null
                || (row >= 0
                        && Stream.of(table(InputSheet.PERIODS).rows().get(row))
                                .skip(FIRST_PERIOD)
                                .anyMatch(Objects::nonNull));
    }

    /** A limit in one period: the cell on Periods, else the one on the item's own sheet, else the figure for a blank. */
    Live limit(InputSheet sheet, int item, Field field, int period, Live blank) {
        if (!has(sheet, field)) {
            return blank;
        }
        int column = table(sheet).columnOf(field);
        return inPeriod(periodsRow(sheet, item, column), period, unlessBlank(sheet, item, column, blank));
    }

    /** A figure in one period, or 0 for a blank. */
    Live amount(InputSheet sheet, int item, int column, int period) {
        return inPeriod(periodsRow(sheet, item, column), period, amount(sheet, item, column));
    }

    /** The value of that alone, which spares spelling its formula. */
    double figure(InputSheet sheet, int item, int column, int period) {
        int row = periodsRow(sheet, item, column);
        Object own = row < 0 ? null : table(InputSheet.PERIODS).rows().get(row)[FIRST_PERIOD + period];
        if (own != null) {
            return own instanceof Double figure ? figure : Double.POSITIVE_INFINITY;
        }
        return number(table(sheet), item, column);
    }

    private Live inPeriod(int row, int period, Live usual) {
        return row < 0 ? usual : unlessBlank(InputSheet.PERIODS, row, FIRST_PERIOD + period, usual);
    }

    /** As short as the cell's present content allows, since a schedule has such a formula for every figure. */
    private Live unlessBlank(InputSheet sheet, int row, int column, Live blank) {
        Live cell = cell(sheet, row, column);
        Object content = table(sheet).rows().get(row)[column];
        String filled = content instanceof String
                ? "IF(ISNUMBER(" + cell.formula() + ")," + cell.formula() + ",\"\")"
                : cell.formula();
        return new Live(
                "IF(ISBLANK(" + cell.formula() + ")," + blank.formula() + "," + filled + ")",
                content == null ? blank.value() : cell.value());
    }

    /** A whole column of a table. */
    String column(InputSheet sheet, int column) {
        return Addresses.on(table(sheet).name())
                + Addresses.down(
                        column, InputSheets.FIRST_ROW, table(sheet).rows().size());
    }

    int[] members(Formula.Among among, InputSheet sheet) {
        if (!among.isGroup()) {
            return among.isAll()
                    ? IntStream.range(0, table(sheet).rows().size()).toArray()
                    : new int[] {among.item()};
        }
        Sparse members = groups.members(among);
        return IntStream.range(0, members.size()).map(members::index).toArray();
    }

    /** The Products column that gives the resource's use, or -1. */
    int useColumn(int resource) {
        return input.useColumns()[resource];
    }

    List<Integer> usageOfResource(int resource) {
        return ofResources.get(resource);
    }

    List<Integer> usageOfComponent(int product) {
        return ofComponents.getOrDefault(input.problem().products().get(product).name(), List.of());
    }

    /** Whether a row of Usage is one by which something comes out, and does not go in. */
    boolean givesOff(int row) {
        return usage(false).value(row) < 0
                || (has(InputSheet.USAGE, Field.SETUP) && usage(true).value(row) < 0);
    }

    int usageProduct(int row) {
        return input.usageProducts()[row];
    }

    /** A name in a row of Usage; empty where there is none. */
    String text(int row, Field field) {
        return text(InputSheet.USAGE, row, field);
    }

    String text(InputSheet sheet, int row, Field field) {
        int column = table(sheet).columnOf(field);
        return column >= 0 && table(sheet).rows().get(row)[column] instanceof String text ? text : "";
    }

    /** What each row of Usage takes for a unit, or with {@code setup} once. */
    LiveColumn usage(boolean setup) {
        return usages.computeIfAbsent(setup, this::readUsage);
    }

    /** Sums read the rows by resource, and so find the figures sooner side by side than in the table. */
    private LiveColumn readUsage(boolean setup) {
        Table usage = table(InputSheet.USAGE);
        int column = usage.columnOf(setup ? Field.SETUP : Field.AMOUNT);
        LiveColumn one = LiveColumn.of(new Live("1", 1));
        LiveColumn per = setup ? one : limits(InputSheet.USAGE, Field.PER, one);
        int scrap = setup ? -1 : usage.columnOf(Field.SCRAP);
        double[] amounts = new double[usage.rows().size()];
        Arrays.setAll(amounts, row -> number(usage, row, column) / per.value(row) * (1 + number(usage, row, scrap)));
        return new LiveColumn(
                "N(" + inAnyRow(InputSheet.USAGE, column) + ")" + (per.equals(one) ? "" : "/" + per.pattern())
                        + (scrap < 0 ? "" : "*(1+N(" + inAnyRow(InputSheet.USAGE, scrap) + "))"),
                row -> amounts[row]);
    }

    /** 0 for a blank, and in the column -1. */
    private static double number(Table table, int row, int column) {
        return column >= 0 && table.rows().get(row)[column] instanceof Double figure ? figure : 0;
    }
}
