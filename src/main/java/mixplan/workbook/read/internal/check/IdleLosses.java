package mixplan.workbook.read.internal.check;

import java.util.List;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.RecentColumns;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Warns of {@code waste()} where nothing perishes, and of a Loss that a formula has kept from counting as one. */
final class IdleLosses {

    private IdleLosses() {}

    static void check(Understanding read, Notes notes) {
        List<Balance> balances = read.problem().program().balances();
        for (Understanding.Written formula : read.formulas()) {
            if (formula.sums().anyMatch(sum -> sum.measure() == Formula.Measure.WASTE)
                    && balances.stream().noneMatch(balance -> balance.has(Role.WASTE))) {
                notes.warn(formula.note("check.noWaste"));
            }
        }
        InputTable products = read.products();
        for (int c = 0; c < products.columns().size() && products.column(Field.YIELD) < 0; c++) {
            int column = c;
            if (read.columns().isUsed(c)
                    && Vocabulary.fit(Field.LOSS, products.title(c)) != Vocabulary.Fit.NONE
                    && RecentColumns.isBeyondDoubt(
                            Field.LOSS,
                            products.title(c),
                            products.rows().stream()
                                    .map(row -> Cells.text(products.grid().get(row.index(), products.place(column))))
                                    .filter(text -> !text.isEmpty())
                                    .toList())
                    && read.columns().figures(c).size() > 0) {
                notes.warn(products.headerNote(c, "check.lossIsOwn", Names.brief(products.title(c))));
            }
        }
    }
}
