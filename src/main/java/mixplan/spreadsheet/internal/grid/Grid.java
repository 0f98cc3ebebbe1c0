package mixplan.spreadsheet.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mixplan.formula.Names;
import mixplan.problem.Note;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** The filled cells of one sheet; see {@link Cells}. Rows and columns count from 0. */
public final class Grid {
    public static final int ROWS = 1 << 20;
    public static final int COLUMNS = 1 << 14;

    /** A block of cells, with both corners. */
    public record Area(int top, int left, int bottom, int right) {
        public boolean contains(int row, int column) {
            return top <= row && row <= bottom && left <= column && column <= right;
        }

        public long size() {
            return (bottom - top + 1L) * (right - left + 1);
        }
    }

    /**
     * A cell's formula.
     *
     * @param row with {@code column}, the cell that the text was written for, which for a shared formula is another
     * @param array the cells that an array formula fills
     */
    public record CellFormula(
            String text,
            int row,
            int column,
            NumberStyle style,
            @Nullable Area array) {}

    /** An Excel table whose last rows are its own totals. */
    private record TotalledTable(Area area, int totalsRows) {}

    /** A cell of the workbook. */
    public record Place(String sheet, int row, int column) {}

    /** Where the cells of a grid stand in the workbook. */
    public interface Places {
        Place of(int row, int column);
    }

    private static final Object[] BLANK = {};
    private static final int BLANK_TEXT_BYTES = 64;

    private final String name;
    private final ReadLimits limits;
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private final List<Area> merges = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final List<TotalledTable> tables = new ArrayList<>();
    private final Map<Long, CellFormula> formulas = new LinkedHashMap<>();
    private final Map<Long, String> blankTexts = new HashMap<>();
    private final Places places;
    private final boolean across;
    private int usualWidth = 1;
    private boolean filtered;

    Grid(String name, ReadLimits limits) {
        this(name, limits, (row, column) -> new Place(name, row, column), false);
    }

    private Grid(String name, ReadLimits limits, Places places, boolean across) {
        this.places = places;
        this.across = across;
        this.name = name;
        this.limits = limits;
    }

    public String name() {
        return name;
    }

    /** One past the last row that holds anything. */
    public int height() {
        return rows.size();
    }

    /** The row's cells; blank ones at its end may be missing. */
    @Nullable
    public Object[] row(int row) {
        return row < rows.size() ? rows.get(row) : BLANK;
    }

    @Nullable
    public Object get(int row, int column) {
        @Nullable Object[] cells = row(row);
        return column < cells.length ? cells[column] : null;
    }

    /** Text that shows as nothing is a blank. */
    public void put(int row, int column, @Nullable Object value) {
        Object cell = value;
        if (value instanceof String text && isBlank(text)) {
            limits.spend(BLANK_TEXT_BYTES);
            blankTexts.put((long) row * COLUMNS + column, text);
            cell = null;
        }
        @Nullable Object[] cells = row(row);
        if (column >= cells.length) {
            if (cell == null) {
                return;
            }
            int width = Math.max(column + 1, cells.length == 0 ? usualWidth : cells.length + cells.length / 2);
            limits.spend(16 + 4L * (width - cells.length));
            cells = Arrays.copyOf(cells, width);
            while (rows.size() <= row) {
                rows.add(BLANK);
            }
            rows.set(row, cells);
        }
        usualWidth = Math.min(column + 1, 64);
        limits.spend(cell instanceof String ? 0 : cell instanceof Cells.Dated ? 96 : 24);
        cells[column] = cell;
    }

    /** The texts that show as nothing, which a formula still tells from a blank. */
    public Map<Place, String> blankTexts() {
        return blankTexts.entrySet().stream()
                .collect(Collectors.toMap(
                        cell -> new Place(name, (int) (cell.getKey() / COLUMNS), (int) (cell.getKey() % COLUMNS)),
                        Map.Entry::getValue));
    }

    public List<Area> merges() {
        return merges;
    }

    void merge(Area area) {
        limits.spend(40);
        merges.add(area);
    }

    public BitSet hiddenRows() {
        return hiddenRows;
    }

    /** Whether a filter is on, so that hidden rows may be its doing. */
    public boolean isFiltered() {
        return filtered;
    }

    void markFiltered() {
        filtered = true;
    }

    /**
     * The rows that Excel tables declare as their totals. A table that only stands beside the data, with most of what
     * its rows hold outside it, does not count. Where the column of names is known, {@link #totalsRows(int)} is exact.
     */
    public BitSet totalsRows() {
        return totalsRows(this::holdsMostOfItsRows);
    }

    /** The totals rows of the Excel tables that take in this column. */
    public BitSet totalsRows(int column) {
        return totalsRows(table -> table.left() <= column && column <= table.right());
    }

    private BitSet totalsRows(Predicate<Area> counts) {
        BitSet totals = new BitSet();
        for (TotalledTable table : tables) {
            if (counts.test(table.area())) {
                int end = table.area().bottom() + 1;
                totals.set(end - table.totalsRows(), end);
            }
        }
        return totals;
    }

    private boolean holdsMostOfItsRows(Area table) {
        long insideLessOutside = 0;
        for (int r = table.top(); r <= table.bottom() && r < height(); r++) {
            @Nullable Object[] cells = row(r);
            for (int c = 0; c < cells.length; c++) {
                insideLessOutside += cells[c] == null ? 0 : table.left() <= c && c <= table.right() ? 1 : -1;
            }
        }
        return insideLessOutside > 0;
    }

    /** Notes an Excel table; one with no totals, or with nothing else, says nothing about its rows. */
    void addTable(Area area, int totalsRows) {
        if (totalsRows > 0 && totalsRows <= area.bottom() - area.top()) {
            limits.spend(60);
            tables.add(new TotalledTable(area, totalsRows));
        }
    }

    void putFormula(int row, int column, CellFormula formula) {
        limits.spend(150 + formula.text().length());
        formulas.put((long) row * COLUMNS + column, formula);
    }

    @Nullable
    public CellFormula formula(int row, int column) {
        return formulas.get((long) row * COLUMNS + column);
    }

    /** The cells that hold formulas, in sheet order, each as an area of one cell. */
    public List<Area> formulaCells() {
        return formulas.keySet().stream()
                .map(at -> new Area(
                        (int) (at / COLUMNS), (int) (at % COLUMNS), (int) (at / COLUMNS), (int) (at % COLUMNS)))
                .toList();
    }

    public Note note(int row, int column, Text text) {
        return new Note(places.of(row, column).sheet(), address(row, column), text);
    }

    public Place place(int row, int column) {
        return places.of(row, column);
    }

    /** The cell's address in the workbook, such as B2. */
    public String address(int row, int column) {
        Place place = places.of(row, column);
        return Cells.letters(place.column()) + (place.row() + 1);
    }

    /** Whether the rows of this grid are the columns of its sheet. */
    public boolean isAcross() {
        return across;
    }

    /** What the workbook calls a column of this grid: its letters, or where it is a row there, its number. */
    public String label(int column) {
        return across ? String.valueOf(column + 1) : Cells.letters(column);
    }

    /** An empty grid, for cells that stand elsewhere in the workbook. */
    public Grid rearranged(String otherName, Places otherPlaces) {
        return new Grid(otherName, limits, otherPlaces, false);
    }

    /** The values from a cell on, with rows and columns swapped. */
    public Grid transposed(int top, int left) {
        Grid turned = new Grid(name, limits, (row, column) -> new Place(name, column, row), true);
        for (int r = top; r < height(); r++) {
            for (int c = left; c < row(r).length; c++) {
                turned.put(c, r, get(r, c));
            }
        }
        merges.stream()
                .filter(area -> area.top() >= top && area.left() >= left)
                .forEach(area -> turned.merge(new Area(area.left(), area.top(), area.right(), area.bottom())));
        return turned;
    }

    private static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Names.isBlank(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
