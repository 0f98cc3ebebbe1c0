package mixplan.cellmodel.internal.calc.cell;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.spreadsheet.internal.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a formula is worked out.
 *
 * @param down with {@code across}, how far its relative references move
 * @param filled the cells of its array formula
 * @param array whether a range counts whole where one value is expected, and not by the cell in line with this one
 * @param locals the values that LET has named
 */
public record Site(
        SheetCells sheet,
        Place place,
        int down,
        int across,
        Grid.@Nullable Area filled,
        boolean array,
        Map<String, Object> locals) {
    /** For a formula of the Solver model itself, which no cell holds. */
    public static Site of(SheetCells sheet, Place place) {
        return new Site(sheet, place, 0, 0, null, true, Map.of());
    }

    public Site asArray() {
        return array ? this : new Site(sheet, place, down, across, filled, true, locals);
    }

    public Site with(String name, Object value) {
        Map<String, Object> more = new HashMap<>(locals);
        more.put(name.toUpperCase(Locale.ROOT), value);
        return new Site(sheet, place, down, across, filled, array, more);
    }

    /** A defined name is written for the cell A1, and is always worked out as an array. */
    public Site inName() {
        return new Site(sheet, place, place.row(), place.column(), filled, true, Map.of());
    }
}
