package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Reads a Stock sheet into the Opening stock of Products. A product's rows add up. */
record StockReader(InputTable sheet, ListRows cells, CellReader values) {
    void putInto(InputTable products) {
        cells.noteClosed();
        cells.noteDays();
        Map<Integer, BigDecimal> totals = new TreeMap<>();
        Map<Integer, InputRow> lastRows = new HashMap<>();
        for (InputRow row : sheet.rows()) {
            int product = cells.product(row);
            double amount = cells.amount(row, Field.ON_HAND, product);
            if (product >= 0 && !Double.isNaN(amount)) {
                totals.merge(product, BigDecimal.valueOf(amount), BigDecimal::add);
                lastRows.put(product, row);
            }
        }
        int column = products.column(Field.OPENING_STOCK) >= 0
                ? products.column(Field.OPENING_STOCK)
                : products.addColumn(
                        Vocabulary.titleLike(Field.OPENING_STOCK, sheet.title(sheet.column(Field.ON_HAND))),
                        Field.OPENING_STOCK);
        List<String> replaced = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        for (int j = 0; j < products.rows().size(); j++) {
            InputRow item = products.rows().get(j);
            String name = Names.brief(item.text(products.nameColumn()));
            double typed = item.get(column) instanceof Double figure ? figure : 0;
            BigDecimal total = totals.get(j);
            double stock = total == null ? typed : Math.max(0, total.doubleValue());
            if (typed > 0 && (total == null || typed != stock)) {
                (total == null ? kept : replaced).add(name);
            }
            if (total != null) {
                item.set(column, stock);
                if (total.signum() < 0) {
                    values.notes()
                            .warn(sheet.note(
                                    requireNonNull(lastRows.get(j)),
                                    sheet.column(Field.ON_HAND),
                                    "cycle.negativeStock",
                                    name,
                                    total));
                }
            }
        }
        if (!replaced.isEmpty()) {
            values.notes()
                    .warn(sheet.headerNote(sheet.column(Field.ON_HAND), "cycle.stockReplaces", Notes.listed(replaced)));
        }
        if (!kept.isEmpty()) {
            values.notes().warn(products.headerNote(column, "cycle.stockKept", Notes.listed(kept), sheet.name()));
        }
    }
}
