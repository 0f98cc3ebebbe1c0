package mixplan.spreadsheet.internal.grid;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mixplan.spreadsheet.internal.grid.Grid.Area;
import mixplan.spreadsheet.internal.grid.Grid.CellFormula;
import org.jspecify.annotations.Nullable;

/**
 * What .xlsx and .xls have in common, so that twins read alike. A value that a spreadsheet program stored for a formula
 * is trusted, since POI differs from Excel in places; only a missing or dummy one is worked out.
 */
abstract class StoredWorkbook implements FormulaFile {

    private final Map<String, Grid> grids = new HashMap<>();
    private @Nullable Recalculation recalculation;

    /**
     * A sheet's first rows as the file holds them, with an {@link Cells.Uncomputed} for each value not to be trusted.
     */
    abstract Grid read(String name, int rows);

    @Override
    public final Grid sheet(String name) {
        Grid grid = stored(name);
        List<Area> uncomputed = grid.formulaCells().stream()
                .filter(at -> grid.get(at.top(), at.left()) instanceof Cells.Uncomputed)
                .toList();
        if (!uncomputed.isEmpty()) {
            recalculation = recalculation == null ? new Recalculation(this, from1904()) : recalculation;
            recalculation.fill(grid, uncomputed);
        }
        return grid;
    }

    @Override
    public final Grid top(String name) {
        return read(name, TOP_ROWS);
    }

    @Override
    public final Grid top(String name, int rows) {
        return read(name, rows);
    }

    @Override
    public final Grid stored(String name) {
        return grids.computeIfAbsent(name, sheet -> read(sheet, Grid.ROWS));
    }

    /** Scripts store 0 for every formula and leave the work to the spreadsheet program. */
    static void distrustZeros(Grid grid) {
        for (Area at : grid.formulaCells()) {
            Object cell = grid.get(at.top(), at.left());
            Double number = cell instanceof Cells.Dated dated ? Double.valueOf(dated.serial()) : Cells.number(cell);
            if ((number != null && number == 0) || "0".equals(cell)) {
                CellFormula formula = requireNonNull(grid.formula(at.top(), at.left()));
                grid.put(at.top(), at.left(), new Cells.Uncomputed(formula.text()));
            }
        }
    }
}
