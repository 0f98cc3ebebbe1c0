package mixplan.spreadsheet.internal.grid;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mixplan.spreadsheet.internal.grid.Grid.Area;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A grid as POI's evaluator sees it: a formula with a stored value is just that value. */
record GridSheet(int index, Grid grid, Runnable onVisit) implements EvaluationSheet {
    @Override
    public @Nullable EvaluationCell getCell(int row, int column) {
        onVisit.run();
        Object value = grid.get(row, column);
        return value == null ? null : new GridCell(this, row, column, value);
    }

    @Override
    public int getLastRowNum() {
        return grid.height() - 1;
    }

    @Override
    public boolean isRowHidden(int row) {
        return grid.hiddenRows().get(row);
    }

    @Override
    public void clearAllCachedResultValues() {}

    private record GridCell(GridSheet sheet, int row, int column, Object value) implements EvaluationCell {
        @Override
        public Object getIdentityKey() {
            return List.of(sheet.index(), row, column);
        }

        @Override
        public EvaluationSheet getSheet() {
            return sheet;
        }

        @Override
        public int getRowIndex() {
            return row;
        }

        @Override
        public int getColumnIndex() {
            return column;
        }

        @Override
        public CellType getCellType() {
            if (value instanceof Cells.Uncomputed) {
                return CellType.FORMULA;
            }
            if (value instanceof Cells.Failed) {
                return CellType.ERROR;
            }
            return value instanceof String
                    ? CellType.STRING
                    : value instanceof Boolean ? CellType.BOOLEAN : CellType.NUMERIC;
        }

        @Override
        public double getNumericCellValue() {
            return value instanceof Cells.Dated dated ? dated.serial() : requireNonNull(Cells.number(value));
        }

        @Override
        public String getStringCellValue() {
            return (String) value;
        }

        @Override
        public boolean getBooleanCellValue() {
            return (Boolean) value;
        }

        @Override
        public int getErrorCellValue() {
            return FormulaError.forString(((Cells.Failed) value).code()).getCode();
        }

        @Override
        public CellRangeAddress getArrayFormulaRange() {
            Area area = requireNonNull(
                    requireNonNull(sheet.grid().formula(row, column)).array());
            return new CellRangeAddress(area.top(), area.bottom(), area.left(), area.right());
        }

        @Override
        public boolean isPartOfArrayFormulaGroup() {
            Grid.CellFormula formula = sheet.grid().formula(row, column);
            return formula != null && formula.array() != null;
        }

        @Override
        public CellType getCachedFormulaResultType() {
            return CellType.BLANK;
        }
    }
}
