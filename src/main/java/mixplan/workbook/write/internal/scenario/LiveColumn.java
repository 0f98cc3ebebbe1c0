package mixplan.workbook.write.internal.scenario;

import java.util.function.IntToDoubleFunction;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.RowFormula;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.write.internal.sheet.InputSheets;

/** A {@link Live} for each row of an input table, all spelt alike. Rows count from 0. */
record LiveColumn(RowFormula formula, IntToDoubleFunction values) {
    LiveColumn(String pattern, IntToDoubleFunction values) {
        this(new RowFormula(pattern), values);
    }

    /** The same in every row. */
    static LiveColumn of(Live live) {
        return new LiveColumn(live.formula(), row -> live.value());
    }

    String pattern() {
        return formula.pattern();
    }

    double value(int row) {
        return values.applyAsDouble(row);
    }

    Live at(int row) {
        return new Live(formula.at(InputSheets.FIRST_ROW + row), value(row));
    }

    void write(SheetCursor grid, int row, Digits digits, Look look) {
        grid.formula(formula, InputSheets.FIRST_ROW + row, value(row), digits, look);
    }
}
