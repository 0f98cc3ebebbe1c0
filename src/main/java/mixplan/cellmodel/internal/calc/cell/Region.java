package mixplan.cellmodel.internal.calc.cell;

import java.util.List;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.spreadsheet.internal.grid.Grid;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** A range of cells as a value. */
public record Region(Evaluator evaluator, SheetCells sheet, Grid.Area area) implements Matrix {
    /** Several ranges as one value: a union, or one range on several sheets. */
    public record Several(List<Region> regions) {}

    @Override
    public int rows() {
        return area.bottom() - area.top() + 1;
    }

    @Override
    public int columns() {
        return area.right() - area.left() + 1;
    }

    @Override
    public int extent() {
        return Math.max(0, Math.min(rows(), sheet.height() - area.top()));
    }

    @Override
    public Object get(int row, int column) {
        return evaluator.value(sheet, area.top() + row, area.left() + column);
    }

    /** It may reach outside this range, as with OFFSET. */
    @Override
    public Region part(int top, int left, int height, int width) {
        long first = (long) area.top() + top;
        long firstColumn = (long) area.left() + left;
        if (first < 0
                || firstColumn < 0
                || height < 1
                || width < 1
                || first + height > Grid.ROWS
                || firstColumn + width > Grid.COLUMNS) {
            throw new ErrorResult(ErrorEval.REF_INVALID);
        }
        return new Region(
                evaluator,
                sheet,
                new Grid.Area((int) first, (int) firstColumn, (int) first + height - 1, (int) firstColumn + width - 1));
    }

    /** The ranges that are one row or one column shorter at the end, as the cell before has it in a running total. */
    public Stream<Region> shorter() {
        return Stream.concat(
                rows() > 1 ? Stream.of(part(0, 0, rows() - 1, columns())) : Stream.empty(),
                columns() > 1 ? Stream.of(part(0, 0, rows(), columns() - 1)) : Stream.empty());
    }

    /** What this range has beyond one of the {@link #shorter} ones. */
    public Region beyond(Region start) {
        return start.rows() < rows() ? part(start.rows(), 0, 1, columns()) : part(0, start.columns(), rows(), 1);
    }

    public Place place(int row, int column) {
        return sheet.place(area.top() + row, area.left() + column);
    }

    /** The ranges that a value consists of; none where it is no reference. */
    public static List<Region> all(Object value) {
        return value instanceof Several several
                ? several.regions()
                : value instanceof Region region ? List.of(region) : List.of();
    }

    /** Excel's implicit intersection: the value in line with a cell. */
    public Object inLineWith(Place cell) {
        int row = rows() == 1 ? 0 : cell.row() - area.top();
        int column = columns() == 1 ? 0 : cell.column() - area.left();
        return row >= 0 && row < rows() && column >= 0 && column < columns()
                ? get(row, column)
                : ErrorEval.VALUE_INVALID;
    }
}
