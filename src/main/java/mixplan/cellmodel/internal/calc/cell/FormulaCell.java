package mixplan.cellmodel.internal.calc.cell;

import java.util.Map;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.spreadsheet.internal.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A cell that a formula fills.
 *
 * @param stored the value in the file; null where there is none
 * @param index its number among the workbook's formula cells
 */
public record FormulaCell(
        SheetCells sheet,
        Place place,
        Grid.CellFormula formula,
        @Nullable Object stored,
        int index) {
    /** Where its formula is worked out: for an array formula, at the first of its cells. */
    public Site site() {
        return formula.array() == null
                ? new Site(
                        sheet,
                        place,
                        place.row() - formula.row(),
                        place.column() - formula.column(),
                        null,
                        false,
                        Map.of())
                : new Site(
                        sheet,
                        new Place(sheet.name(), formula.row(), formula.column()),
                        0,
                        0,
                        formula.array(),
                        true,
                        Map.of());
    }
}
