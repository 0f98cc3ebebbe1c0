package mixplan.cellmodel.internal.calc.cell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.jspecify.annotations.Nullable;

/** One sheet for working out: each cell is a scalar, a {@link FormulaCell} or a {@link Changing}. */
public final class SheetCells {
    private static final Object[] NONE = {};

    /** The most cells that formulas may fill. */
    private static final int FORMULAS = 1_000_000;

    private final Grid grid;
    private final int index;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    /** A variable cell. */
    public record Changing(int variable) {}

    SheetCells(Grid grid, int index, List<FormulaCell> formulas) {
        this.grid = grid;
        this.index = index;
        for (int r = 0; r < grid.height(); r++) {
            @Nullable Object[] cells = grid.row(r).clone();
            for (int c = 0; c < cells.length; c++) {
                cells[c] = scalar(cells[c]);
            }
            rows.add(cells);
        }
        grid.blankTexts().forEach((cell, text) -> put(cell.row(), cell.column(), text));
        for (Grid.Area at : grid.formulaCells()) {
            Grid.CellFormula formula = requireNonNull(grid.formula(at.top(), at.left()));
            Grid.Area area = formula.array() == null ? at : formula.array();
            if (!formula.text().isEmpty() && area.top() == at.top() && area.left() == at.left()) {
                fill(area, formula, formulas);
            }
        }
    }

    private void fill(Grid.Area area, Grid.CellFormula formula, List<FormulaCell> formulas) {
        if (formulas.size() + area.size() > FORMULAS) {
            throw place(area.top(), area.left()).refusal("cells.tooManyFormulas", FORMULAS);
        }
        for (int r = area.top(); r <= area.bottom(); r++) {
            for (int c = area.left(); c <= area.right(); c++) {
                Object stored = grid.get(r, c);
                FormulaCell cell = new FormulaCell(
                        this,
                        place(r, c),
                        formula,
                        stored != null ? scalar(stored) : get(r, c) instanceof String text ? text : "",
                        formulas.size());
                formulas.add(cell);
                put(r, c, cell);
            }
        }
    }

    private static @Nullable Object scalar(@Nullable Object cell) {
        if (cell == null || cell instanceof Double || cell instanceof String || cell instanceof Boolean) {
            return cell;
        }
        if (cell instanceof Cells.Failed failed) {
            return Stream.of(
                            ErrorEval.NULL_INTERSECTION,
                            ErrorEval.DIV_ZERO,
                            ErrorEval.REF_INVALID,
                            ErrorEval.NAME_INVALID,
                            ErrorEval.NUM_ERROR,
                            ErrorEval.NA)
                    .filter(error -> error.getErrorString().equals(failed.code()))
                    .findFirst()
                    .orElse(ErrorEval.VALUE_INVALID);
        }
        return cell instanceof Cells.Dated dated ? Double.valueOf(dated.serial()) : Cells.number(cell);
    }

    public String name() {
        return grid.name();
    }

    /** Its place among the workbook's sheets. */
    public int index() {
        return index;
    }

    /** The sheet as the file holds it. */
    public Grid grid() {
        return grid;
    }

    public Place place(int row, int column) {
        return new Place(name(), row, column);
    }

    /** The value in the file, which is blank for a formula without one. */
    public Object stored(int row, int column) {
        return Objects.requireNonNullElse(scalar(grid.get(row, column)), Scalars.BLANK);
    }

    /** The formula that fills a cell, unless it is a variable cell. */
    public @Nullable FormulaCell formula(int row, int column) {
        return get(row, column) instanceof FormulaCell cell ? cell : null;
    }

    /** The number of a variable cell, or -1. */
    public int variable(int row, int column) {
        return get(row, column) instanceof Changing cell ? cell.variable() : -1;
    }

    public void makeVariable(int row, int column, int variable) {
        put(row, column, new Changing(variable));
    }

    public int height() {
        return rows.size();
    }

    public int width(int row) {
        return rows.get(row).length;
    }

    @Nullable
    public Object get(int row, int column) {
        @Nullable Object[] cells = row < rows.size() ? rows.get(row) : NONE;
        return column < cells.length ? cells[column] : null;
    }

    private void put(int row, int column, Object cell) {
        while (rows.size() <= row) {
            rows.add(NONE);
        }
        if (column >= width(row)) {
            rows.set(row, Arrays.copyOf(rows.get(row), Math.max(column + 1, 2 * width(row))));
        }
        rows.get(row)[column] = cell;
    }
}
