package mixplan.workbook.write.internal.scenario;

import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;

/** A cell formula with the value that it has in the plan as solved. An infinite value stands for empty text. */
record Live(String formula, double value) {
    static final Live NONE = new Live("\"\"", Double.POSITIVE_INFINITY);
    static final Live ZERO = new Live("0", 0);

    /** An empty formula stands for a plain number. */
    void write(SheetCursor grid, Digits digits, Look look) {
        if (formula.isEmpty()) {
            grid.number(value, digits, look);
        } else {
            grid.formula(formula, value, digits, look);
        }
    }
}
