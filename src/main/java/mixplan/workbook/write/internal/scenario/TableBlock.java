package mixplan.workbook.write.internal.scenario;

import java.util.function.ToIntBiFunction;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.xlsx.Addresses;

/**
 * Where a table of a plan's sheet has its figures.
 *
 * @param plain whether row i is item i, as on its input sheet
 * @param line by role and item: the row from 0, or -1 where there is none
 * @param column by role and period
 */
record TableBlock(
        int firstRow,
        int size,
        boolean plain,
        ToIntBiFunction<Role, Integer> line,
        ToIntBiFunction<Role, Integer> column) {

    String cell(Role role, int row, int period) {
        return Addresses.at(column.applyAsInt(role, period), firstRow + row);
    }

    String range(Role role, int period) {
        return Addresses.down(column.applyAsInt(role, period), firstRow, size);
    }
}
