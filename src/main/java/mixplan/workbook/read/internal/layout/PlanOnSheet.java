package mixplan.workbook.read.internal.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.spreadsheet.internal.grid.WorkbookFiles;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.SheetFinder;
import org.jspecify.annotations.Nullable;

/** The recommended plan as a result workbook shows it in its master schedule, with whatever the planner has typed over. */
public final class PlanOnSheet {
    /** A row has a name, a figure and a total before its periods. */
    private static final int FIRST_PERIOD = 3;

    private final Grid grid;
    private final Language language;
    private List<LocalDate> days = List.of();
    private final List<String> periods = new ArrayList<>();

    /** Their rows, by the key of their name. */
    private final Map<String, List<Integer>> products = new HashMap<>();

    private final Map<String, List<Integer>> resources = new HashMap<>();

    private PlanOnSheet(Grid grid, Language language) {
        this.grid = grid;
        this.language = language;
        Map<String, List<Integer>> block = null;
        for (int row = 1; row < grid.height(); row++) {
            if (says(row, 2, Text.of("schedule.total"))) {
                block = says(row - 1, 0, Text.of("schedule.products"))
                        ? products
                        : says(row - 1, 0, Text.of("book.use")) ? resources : null;
                if (says(row - 1, 0, Text.of("schedule.products"))) {
                    readPeriods(row);
                }
            } else if (block != null && grid.get(row, 1) != null) {
                block.computeIfAbsent(Names.key(Cells.text(grid.get(row, 0))), name -> new ArrayList<>())
                        .add(row);
            }
        }
    }

    /** @throws Unreadable where the workbook is no result of a plan over periods */
    public static PlanOnSheet in(Path result) throws IOException {
        return in(result, false);
    }

    /** The same with its {@link #days}, for which the result's input sheets are read too. */
    public static PlanOnSheet datedIn(Path result) throws IOException {
        return in(result, true);
    }

    private static PlanOnSheet in(Path result, boolean dated) throws IOException {
        try (WorkbookFile book = WorkbookFiles.open(result, new ReadLimits())) {
            PlanOnSheet plan = in(book);
            plan.days = dated ? daysOf(book) : List.of();
            return plan;
        }
    }

    private static PlanOnSheet in(WorkbookFile book) {
        for (Language language : Language.values()) {
            String name = Text.of("advice.title").in(language);
            PlanOnSheet plan = book.sheetNames().contains(name) ? new PlanOnSheet(book.sheet(name), language) : null;
            if (plan != null && !plan.periods.isEmpty()) {
                return plan;
            }
        }
        throw new Unreadable("cycle.noSchedule");
    }

    private static List<LocalDate> daysOf(WorkbookFile book) {
        Notes unheeded = new Notes();
        InputTables tables = new InputTables(book, new SheetFinder(book, unheeded), new ReadLimits(), unheeded);
        return tables.periods().isPresent() ? tables.calendar().days() : List.of();
    }

    /** The first day of each period, and the day after the last; empty where its periods have only names. */
    public List<LocalDate> days() {
        return days.size() == periods.size() + 1 ? days : List.of();
    }

    private boolean says(int row, int column, Text text) {
        return Cells.text(grid.get(row, column)).equals(text.in(language));
    }

    private void readPeriods(int row) {
        for (int column = FIRST_PERIOD;
                grid.get(row, column) != null && !says(row, column, Text.of("book.check"));
                column++) {
            periods.add(Cells.text(grid.get(row, column)));
        }
    }

    public List<String> periods() {
        return periods;
    }

    /** By period; empty where the plan lacks the product. */
    public double[] made(String product) {
        double[] made = of(product, Text.of("schedule.line.MADE"));
        return made.length > 0 ? made : of(product, Text.of("schedule.bought"));
    }

    private double[] of(String product, Text label) {
        int row = row(products, product, label);
        return row < 0
                ? new double[0]
                : IntStream.range(0, periods.size())
                        .mapToDouble(t -> figure(row, FIRST_PERIOD + t))
                        .toArray();
    }

    /** The first period's figure in a product's row of this label; 0 where it has none. */
    public double first(String product, Text label) {
        int row = row(products, product, label);
        return row < 0 ? 0 : figure(row, FIRST_PERIOD);
    }

    public double firstOfResource(String resource, Text label) {
        int row = row(resources, resource, label);
        return row < 0 ? 0 : figure(row, FIRST_PERIOD);
    }

    /** A lead time or a unit may follow the label. */
    private int row(Map<String, List<Integer>> block, String name, Text label) {
        List<Integer> rows = block.getOrDefault(Names.key(name), List.of());
        String words = Names.tidy(label.in(language));
        boolean exact =
                rows.stream().anyMatch(row -> Cells.text(grid.get(row, 1)).equals(words));
        for (int row : rows) {
            String found = Cells.text(grid.get(row, 1));
            if (found.equals(words) || (!exact && (found.startsWith(words + ", ") || found.startsWith(words + " (")))) {
                return row;
            }
        }
        return -1;
    }

    private double figure(int row, int column) {
        Object cell = grid.get(row, column);
        Double number = cell == null ? Double.valueOf(0) : Cells.number(cell);
        if (number == null) {
            throw new Unreadable(grid.note(row, column, Text.of("cycle.notPlanned", Names.brief(Cells.text(cell)))));
        }
        if (number < -Noise.TRACE) {
            throw new Unreadable(
                    grid.note(row, column, Text.of("cycle.belowZero", Cells.text(grid.get(row, 0)), number)));
        }
        return Math.max(0, number);
    }

    /** A Previous plan table, from the quantities of each product by period. */
    public static Table asTable(List<String> periods, Map<String, double[]> made, Language language) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(new Table.Column(Field.PRODUCT.title().in(language), Field.PRODUCT)));
        periods.forEach(period -> columns.add(new Table.Column(period, null)));
        List<@Nullable Object[]> rows = new ArrayList<>();
        made.forEach((product, row) -> rows.add(
                Stream.concat(Stream.of(product), DoubleStream.of(row).boxed()).toArray()));
        return new Table(InputSheet.PREVIOUS_PLAN.title().in(language), columns, rows);
    }
}
