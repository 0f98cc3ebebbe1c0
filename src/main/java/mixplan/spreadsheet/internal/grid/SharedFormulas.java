package mixplan.spreadsheet.internal.grid;

import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;

/** A formula that a file holds once for many cells. */
public final class SharedFormulas {
    private SharedFormulas() {}

    /** Moves a shared formula's relative references to another cell. POI's own way loses the names of other sheets. */
    public static void move(Ptg token, int down, int across) {
        if (token instanceof RefPtgBase cell) {
            cell.setRow(cell.getRow() + (cell.isRowRelative() ? down : 0));
            cell.setColumn(cell.getColumn() + (cell.isColRelative() ? across : 0));
        } else if (token instanceof AreaPtgBase area) {
            area.setFirstRow(area.getFirstRow() + (area.isFirstRowRelative() ? down : 0));
            area.setLastRow(area.getLastRow() + (area.isLastRowRelative() ? down : 0));
            area.setFirstColumn(area.getFirstColumn() + (area.isFirstColRelative() ? across : 0));
            area.setLastColumn(area.getLastColumn() + (area.isLastColRelative() ? across : 0));
            area.sortTopLeftToBottomRight();
        }
    }
}
