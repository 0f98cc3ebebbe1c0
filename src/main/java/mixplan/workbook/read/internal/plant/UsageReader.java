package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mixplan.formula.Names;
import mixplan.plant.internal.Use;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.units.UseUnits;

/** Reads the Usage table: what each product takes of each resource or component, a pair a row. */
public final class UsageReader {
    private final List<Use> lines = new ArrayList<>();
    private final List<InputRow> kept = new ArrayList<>();
    private final Map<Integer, String> firstCells = new HashMap<>();
    private final Map<String, String> routes = new HashMap<>();
    private final Map<List<Object>, Double> leadTimes = new HashMap<>();
    private final Map<Field, FigureCells> readers = new EnumMap<>(Field.class);

    /** A name that is both a resource and a product is the resource. */
    void read(InputTables tables, Names productNames, Names resourceNames, CellReader values, UseUnits units) {
        InputTable sheet = tables.find(InputSheet.USAGE).orElseThrow();
        InputTable products = tables.find(InputSheet.PRODUCTS).orElseThrow();
        InputTable resources = tables.find(InputSheet.RESOURCES).orElse(null);
        NameLookup product = new NameLookup(sheet, Field.PRODUCT, productNames, products, values);
        NameLookup resource = new NameLookup(sheet, Field.RESOURCE, resourceNames, resources, values);
        NameLookup component = new NameLookup(sheet, Field.RESOURCE, productNames, products, values);
        if (resources == null
                && !sheet.rows().isEmpty()
                && sheet.rows().stream().allMatch(row -> component.find(row) < 0)) {
            values.notes().fault(new Note(sheet.name(), null, Text.of("read.usageWithoutResources")));
            return;
        }

        for (InputRow row : sheet.rows()) {
            int j = product.find(row);
            int i = resource.find(row);
            int c = i < 0 ? component.find(row) : -1;
            if ((j < 0 && product.isTotal(row)) || (i < 0 && c < 0 && resource.isTotal(row))) {
                values.notes().warn(sheet.note(row, sheet.nameColumn(), "read.totalRow"));
                continue;
            }
            product.settle(row, j);
            (c < 0 ? resource : component).settle(row, Math.max(i, c));
            if (i >= 0 && !firstCells.containsKey(i)) {
                firstCells.put(i, sheet.name() + "!" + sheet.address(row.index(), sheet.column(Field.RESOURCE)));
            }
            if (j >= 0 && Math.max(i, c) >= 0) {
                units.convertRow(sheet, row, j, Math.max(i, c), i >= 0);
            }
            Use line = line(sheet, row, j, i, c, values);
            if (j >= 0 && Math.max(i, c) >= 0) {
                lines.add(line);
            }
            kept.add(row);
        }
        sheet.rows().clear();
        sheet.rows().addAll(kept);
        units.finish(sheet);
        if (sheet.column(Field.SCRAP) >= 0) {
            sheet.retitle(
                    sheet.column(Field.SCRAP), FigureCells.header(Field.SCRAP, sheet.title(sheet.column(Field.SCRAP))));
        }
    }

    private Use line(InputTable sheet, InputRow row, int product, int resource, int component, CellReader values) {
        int amounts = sheet.column(Field.AMOUNT);
        double setup = values.number(sheet, row, sheet.column(Field.SETUP), 0);
        if (row.get(amounts) == null && setup == 0 && product >= 0 && Math.max(resource, component) >= 0) {
            values.warn(sheet, row, amounts, "read.blankAmount");
        }
        double amount = values.number(sheet, row, amounts, 0);
        if (row.get(amounts) == null) {
            row.set(amounts, 0.0);
        }
        double per = values.number(sheet, row, sheet.column(Field.PER), 1);
        if (per <= 0) {
            values.refuse(sheet, row, sheet.column(Field.PER), "plant.notPer");
        }
        int column = sheet.column(Field.ROUTE);
        String typed = column < 0 ? null : values.text(sheet, row, column);
        String route = typed == null || typed.isEmpty() || NumberText.isDash(typed)
                ? ""
                : routes.computeIfAbsent(Names.key(typed), key -> typed);
        row.set(column, route.isEmpty() ? null : route);
        return new Use(
                product,
                resource,
                component,
                Double.isFinite(amount / per) ? amount / per * (1 + scrap(sheet, row, amount, values)) : 0,
                Double.isNaN(setup) ? 0 : setup,
                route,
                leadTime(sheet, row, List.of(product, route), values),
                kept.size());
    }

    private double scrap(InputTable sheet, InputRow row, double amount, CellReader values) {
        int column = sheet.column(Field.SCRAP);
        double share = row.get(column) == null
                ? 0
                : cells(sheet, column, Field.LOSS, values).read(sheet, row, column);
        if (share > 0 && amount < 0) {
            values.refuse(sheet, row, column, "plant.scrapOfByProduct");
        }
        return Double.isNaN(share) ? 0 : share;
    }

    /** On a row with no route it may as well be the component's. */
    private int leadTime(InputTable sheet, InputRow row, List<Object> route, CellReader values) {
        int column = sheet.column(Field.LEAD_TIME);
        double periods = row.get(column) == null
                ? Double.NaN
                : cells(sheet, column, Field.LEAD_TIME, values).read(sheet, row, column);
        if (Double.isNaN(periods)) {
            return -1;
        }
        if (route.contains("")) {
            if (periods > 0) {
                values.warn(sheet, row, column, "plant.leadTimeOfNoRoute");
            }
            return -1;
        }
        double first = leadTimes.computeIfAbsent(route, key -> periods);
        if (first != periods) {
            values.warn(sheet, row, column, "plant.leadTimesDiffer");
        }
        return (int) Math.min(periods, ReadLimits.PERIODS);
    }

    /** @param like the column of Products that holds the same kind of figure */
    private FigureCells cells(InputTable sheet, int column, Field like, CellReader values) {
        return readers.computeIfAbsent(
                like, field -> new FigureCells(values, Features.column(like).orElseThrow(), sheet.title(column)));
    }

    /** One for each row, where no fault was noted. */
    List<Use> lines() {
        return lines;
    }

    boolean names(int resource) {
        return firstCells.containsKey(resource);
    }

    /** The first cell that names the resource, as Usage!B2. */
    String firstCell(int resource) {
        return requireNonNull(firstCells.get(resource));
    }
}
