package mixplan.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.problem.Goal;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Language;
import mixplan.workbook.write.internal.template.ModelFile;

/** Generated workbooks that hold a Solver model. The same name always gives the same workbook. */
final class CellModels {
    /** The median of published models has 7 variables. */
    private static final String MEDIAN = "solver-median";

    /** 200 plants supply 250 customers. */
    private static final String TRANSPORT = "solver-transport";

    /** What to make in each hour of a year, with the stock as a running balance. */
    private static final String BALANCE = "solver-balance";

    static final List<String> NAMES = List.of(MEDIAN, TRANSPORT, BALANCE);

    private static final int PRODUCTS = 7;
    private static final int RESOURCES = 5;
    private static final int HOURS = 8760;

    private CellModels() {}

    static Path write(String name, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            if (name.equals(MEDIAN)) {
                write(
                        CellModels::mix,
                        ModelFile.entries(
                                Goal.MAX, "@$I$3", "@$B$2:$H$2", List.of(List.of("@$I$4:$I$8", "1", "@$J$4:$J$8"))),
                        out);
            } else if (name.equals(BALANCE)) {
                String made = "@" + Addresses.down(0, 2, HOURS);
                write(
                        CellModels::balance,
                        ModelFile.entries(
                                Goal.MIN,
                                "@$B$1",
                                made,
                                List.of(
                                        List.of("@" + Addresses.down(3, 2, HOURS), "3", "0"),
                                        List.of(made, "1", "120"))),
                        out);
            } else {
                transport(200, 250, out);
            }
        }
        return file;
    }

    /** Shipments start at B3, with their sums and limits at the right and below; then come the costs. */
    private static void transport(int plants, int customers, OutputStream out) throws IOException {
        String last = "$" + Addresses.column(customers) + "$";
        List<List<String>> constraints = List.of(
                List.of(
                        "@" + Addresses.down(customers + 1, 3, plants),
                        "1",
                        "@" + Addresses.down(customers + 2, 3, plants)),
                List.of(
                        "@$B$" + (plants + 3) + ":" + last + (plants + 3),
                        "2",
                        "@$B$" + (plants + 4) + ":" + last + (plants + 4)));
        write(
                grid -> shipments(grid, plants, customers),
                ModelFile.entries(Goal.MIN, "@$B$1", "@$B$3:" + last + (plants + 2), constraints),
                out);
    }

    private static void write(Consumer<SheetCursor> cells, Map<String, String> entries, OutputStream out)
            throws IOException {
        ModelFile.write(
                "Model",
                List.of(new OutputSheet("Model", OutputSheet.Role.INPUT, Palette.NAVY, cells)),
                entries,
                Language.EN,
                out);
    }

    private static void mix(SheetCursor grid) {
        Random random = new Random(7);
        header(grid, "Product ", PRODUCTS);
        figures(grid, "Make", PRODUCTS, j -> 0).endRow();
        for (int i = 0; i <= RESOURCES; i++) {
            sum(
                    figures(grid, i == 0 ? "Profit" : "Resource " + i, PRODUCTS, j -> 1 + random.nextInt(20)),
                    "SUMPRODUCT($B$2:$H$2,B" + grid.row() + ":H" + grid.row() + ")");
            grid.number(i == 0 ? Double.POSITIVE_INFINITY : 500 + random.nextInt(500), Look.INPUT_FIGURE)
                    .endRow();
        }
    }

    /** From row 2 on: what is made, its price, the demand and the stock. */
    private static void balance(SheetCursor grid) {
        Random random = new Random(HOURS);
        double[] demands = random.ints(HOURS, 10, 100).asDoubleStream().toArray();
        double[] stocks = demands.clone();
        Arrays.parallelPrefix(stocks, Double::sum);
        grid.text("Cost", Look.INPUT)
                .formula(
                        "SUMPRODUCT(" + Addresses.down(0, 2, HOURS) + "," + Addresses.down(1, 2, HOURS) + ")+0.5*SUM("
                                + Addresses.down(3, 2, HOURS) + ")",
                        -0.5 * Arrays.stream(stocks).sum(),
                        Digits.GENERAL,
                        Look.INPUT_FIGURE)
                .endRow();
        for (int hour = 0; hour < HOURS; hour++) {
            int row = grid.row();
            grid.number(0, Look.INPUT_FIGURE)
                    .number(5 + random.nextInt(11), Look.INPUT_FIGURE)
                    .number(demands[hour], Look.INPUT_FIGURE);
            grid.formula(
                            (hour == 0 ? "" : "D" + (row - 1) + "+") + "A" + row + "-C" + row,
                            -stocks[hour],
                            Digits.GENERAL,
                            Look.INPUT_FIGURE)
                    .endRow();
        }
    }

    private static void shipments(SheetCursor grid, int plants, int customers) {
        Random random = new Random(50_000);
        String last = Addresses.column(customers);
        sum(
                        grid.text("Cost", Look.INPUT),
                        "SUMPRODUCT(B3:" + last + (plants + 2) + ",B" + (plants + 5) + ":" + last + (2 * plants + 4)
                                + ")")
                .endRow();
        header(grid, "Customer ", customers);
        for (int i = 1; i <= plants; i++) {
            sum(figures(grid, "Plant " + i, customers, j -> 0), "SUM(B" + grid.row() + ":" + last + grid.row() + ")");
            grid.number(Math.ceil(110.0 * customers / plants) + random.nextInt(60), Look.INPUT_FIGURE)
                    .endRow();
        }
        grid.text("Received", Look.INPUT);
        IntStream.rangeClosed(1, customers).forEach(j -> sum(grid, "SUM(" + Addresses.down(j, 3, plants) + ")"));
        grid.endRow();
        figures(grid, "Demand", customers, j -> 50 + random.nextInt(100)).endRow();
        double[] places = random.doubles(2L * (plants + customers), 0, 1000).toArray();
        for (int i = 0; i < plants; i++) {
            int from = 2 * (customers + i);
            figures(
                            grid,
                            "Cost from plant " + (i + 1),
                            customers,
                            j -> 1
                                    + Math.rint(Math.hypot(
                                            places[from] - places[2 * j], places[from + 1] - places[2 * j + 1])))
                    .endRow();
        }
    }

    private static void header(SheetCursor grid, String word, int count) {
        grid.blank(Look.HEADER);
        IntStream.rangeClosed(1, count).forEach(j -> grid.text(word + j, Look.HEADER));
        grid.endRow();
    }

    private static SheetCursor figures(SheetCursor grid, String label, int count, IntToDoubleFunction figure) {
        grid.text(label, Look.INPUT);
        IntStream.range(0, count).forEach(j -> grid.number(figure.applyAsDouble(j), Look.INPUT_FIGURE));
        return grid;
    }

    /** Every variable cell starts at 0, and so does every sum. */
    private static SheetCursor sum(SheetCursor grid, String formula) {
        return grid.formula(formula, 0, Digits.GENERAL, Look.INPUT_FIGURE);
    }
}
