package mixplan.workbook.read.internal.plant;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.internal.Due;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.PeriodCalendar;
import mixplan.workbook.read.internal.layout.PeriodLength;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.units.UseUnits;
import org.jspecify.annotations.Nullable;

/** Reads the cells that the lists of the weekly cycle have in common. Each gives -1, NaN or null where a fault was noted. */
final class ListRows {
    private final InputTable sheet;
    private final CellReader values;
    private final UseUnits units;
    private final NameLookup products;
    private final InputTables tables;
    private final boolean ofOpenQuantities;
    private final Map<Object, Optional<Due>> placed = new HashMap<>();

    ListRows(InputTable sheet, InputTables tables, Names names, CellReader values, UseUnits units) {
        this.sheet = sheet;
        this.tables = tables;
        this.values = values;
        this.units = units;
        ofOpenQuantities = sheet.column(Field.QUANTITY) >= 0
                && Vocabulary.isOpenQuantity(sheet.title(sheet.column(Field.QUANTITY)));
        IntStream.range(0, sheet.columns().size())
                .filter(c -> Vocabulary.Word.ROW_NUMBER.is(sheet.title(c))
                        || (Vocabulary.speaksOf("PLACED", sheet.title(c))
                                && sheet.rows().stream()
                                        .limit(1)
                                        .anyMatch(row -> PeriodLength.date(row.get(c)) != null)))
                .forEach(sheet::useAsLabel);
        products = new NameLookup(
                sheet, Field.PRODUCT, names, tables.find(InputSheet.PRODUCTS).orElse(null), values);
    }

    int product(InputRow row) {
        int product = products.find(row);
        products.settle(row, product);
        return product;
    }

    /** In the product's unit; 0 for a blank. */
    double amount(InputRow row, Field field, int product) {
        int column = sheet.column(field);
        if (product >= 0) {
            units.convertLine(sheet, row, column, product);
        }
        CellReader.Figure figure = values.figure(sheet, row, column);
        return figure == null
                ? 0
                : figure.percent()
                        ? values.refuse(sheet, row, column, "plant.notPercent").value()
                        : figure.value();
    }

    /** The same for a line, which must have some. */
    double quantity(InputRow row, int product) {
        double quantity = amount(row, Field.QUANTITY, product);
        return quantity <= 0
                ? values.refuse(sheet, row, sheet.column(Field.QUANTITY), "cycle.notPositive")
                        .value()
                : quantity;
    }

    @Nullable
    Due due(InputRow row) {
        int column = sheet.column(Field.DUE);
        Object cell = row.get(column) instanceof Cells.Merged merged ? merged.value() : row.get(column);
        PeriodCalendar calendar = tables.calendar();
        Due due = cell == null
                ? null
                : placed.computeIfAbsent(cell, key -> Optional.ofNullable(calendar.place(key)))
                        .orElse(null);
        if (due == null) {
            values.refuse(
                    sheet,
                    row,
                    column,
                    PeriodLength.date(cell) == null ? "cycle.notDate" : "cycle.undated",
                    calendar.periods().periods().get(0).name());
        } else {
            LocalDate date = due.date();
            row.set(
                    column,
                    date != null
                            ? Cells.Dated.of(date)
                            : due.overdue()
                                    ? cell
                                    : calendar.periods()
                                            .periods()
                                            .get(due.period())
                                            .name());
        }
        return due;
    }

    String text(InputRow row, Field field) {
        return Objects.requireNonNullElse(values.text(sheet, row, sheet.column(field)), "");
    }

    /** Warns of lines that an export calls closed or cancelled, which count like any. */
    void noteClosed() {
        for (int c = 0; c < sheet.columns().size(); c++) {
            int column = c;
            List<InputRow> closed = !Vocabulary.Word.STATUS.isIn(sheet.title(c))
                    ? List.of()
                    : sheet.rows().stream()
                            .filter(row -> Vocabulary.Word.CLOSED.is(row.text(column)))
                            .toList();
            if (!closed.isEmpty()) {
                values.warn(sheet, closed.get(0), c, "cycle.closedLines", closed.size());
            }
        }
    }

    /** Warns of stock that has expired, and of counts of several days, which count like any. */
    void noteDays() {
        List<LocalDate> days = tables.calendar().days();
        for (int c = 0; c < sheet.columns().size(); c++) {
            int column = c;
            boolean expiry = Vocabulary.speaksOf("EXPIRY", sheet.title(c)) && !days.isEmpty();
            boolean counted = Vocabulary.fit(Field.PERIOD, sheet.title(c)) != Vocabulary.Fit.NONE;
            sheet.rows().stream()
                    .filter(row -> Optional.ofNullable(expiry || counted ? PeriodLength.date(row.get(column)) : null)
                            .filter(day -> expiry
                                    ? day.isBefore(days.get(0))
                                    : !day.equals(PeriodLength.date(
                                            sheet.rows().get(0).get(column))))
                            .isPresent())
                    .findFirst()
                    .ifPresent(row -> values.warn(sheet, row, column, expiry ? "cycle.expired" : "cycle.otherDay"));
        }
    }

    /** Whether an export has nothing left open of the line. */
    boolean isSettled(InputRow row) {
        int column = sheet.column(Field.QUANTITY);
        return ofOpenQuantities && row.text(column).matches("0([.,]0*)?");
    }

    /** The table as the result carries it: its quantities are in their products' units by now. */
    Table table() {
        int column = sheet.column(Field.QUANTITY);
        if (Unit.ofField(sheet.title(column)).isTelling()) {
            sheet.retitle(column, Vocabulary.titleLike(Field.QUANTITY, sheet.title(column)));
        }
        return sheet.table();
    }
}
