package mixplan.workbook.read.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.Grid.Area;
import mixplan.spreadsheet.internal.grid.WorkbookFile;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.Vocabulary.Fit;
import org.jspecify.annotations.Nullable;

/**
 * The header of a sheet's table, wherever it stands under titles and however many rows it takes.
 *
 * @param row its first row
 * @param end the row after its last
 * @param texts by column of the grid; empty where a column has no header
 */
public record Header(int row, int end, List<String> texts) {
    /** How many filled rows may stand above a header. */
    public static final int SEARCHED_ROWS = WorkbookFile.TOP_ROWS;

    private static final int COMPLETE = 1000;

    /** The row that looks most like the header, which may still lack a column; empty for a sheet with nothing on it. */
    public static Optional<Header> find(Grid grid, InputSheet sheet) {
        Header best = null;
        int bestScore = -1;
        int seen = 0;
        for (int row = 0; row < grid.height() && seen < SEARCHED_ROWS; row++) {
            Header header = at(grid, row);
            if (header.texts().stream().allMatch(String::isEmpty)) {
                continue;
            }
            seen++;
            int score = header.score(sheet);
            if (score > bestScore) {
                best = header;
                bestScore = score;
            }
            // A row of group names over the header may pass for one, but the row below then does better.
            boolean convincing = score >= COMPLETE && (header.fields(sheet) > 1 || holdsNumbers(grid, row + 1));
            if (convincing && at(grid, row + 1).score(sheet) <= score) {
                break;
            }
        }
        return Optional.ofNullable(best).map(header -> header.withOtherTiers(grid, sheet));
    }

    /** The row taken as a header. */
    public static Header at(Grid grid, int row) {
        return new Header(row, row + 1, texts(grid, row));
    }

    /** Counts the required columns most, then each field, then the format's own titles, then any header. */
    private int score(InputSheet sheet) {
        boolean titled = TableFields.of(sheet).required().stream()
                .allMatch(field -> texts.stream().anyMatch(text -> Vocabulary.fit(field, text) == Fit.EXACT));
        return (isComplete(sheet) && filled() > 1 ? COMPLETE : 0)
                + 10 * fields(sheet)
                + (titled ? 2 : 0)
                + Math.min(filled(), 100);
    }

    private int fields(InputSheet sheet) {
        return (int) TableFields.of(sheet).fields().stream().filter(this::has).count();
    }

    private int filled() {
        return (int) texts.stream()
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .count();
    }

    public boolean isComplete(InputSheet sheet) {
        return TableFields.of(sheet).required().stream().allMatch(this::has)
                || (sheet == InputSheet.RULES && has(Field.RULE));
    }

    public boolean has(Field field) {
        return columnOf(field) >= 0;
    }

    /** The first column that fits the field, or -1. */
    public int columnOf(Field field) {
        for (int column = 0; column < texts.size(); column++) {
            if (!texts.get(column).isEmpty() && Vocabulary.fit(field, texts.get(column)) != Fit.NONE) {
                return column;
            }
        }
        return -1;
    }

    /** Joins a second row of headers or units: one that has no name and no figure, or that the name's header spans. */
    private Header withOtherTiers(Grid grid, InputSheet sheet) {
        int name = columnOf(TableFields.of(sheet).name());
        if (name < 0) {
            return this;
        }
        int last = grid.merges().stream()
                .filter(merge -> merge.top() == row && merge.left() == name)
                .mapToInt(Area::bottom)
                .findFirst()
                .orElse(row);
        if (last == row && (sheet == InputSheet.PRODUCTS || sheet == InputSheet.RESOURCES) && isTier(grid, name)) {
            last++;
        }
        List<String> joined = new ArrayList<>(texts);
        for (Area merge : grid.merges()) {
            if (merge.top() < row && merge.bottom() >= row && merge.left() == merge.right()) {
                joined.addAll(Collections.nCopies(Math.max(0, merge.left() + 1 - joined.size()), ""));
                joined.set(merge.left(), Cells.text(grid.get(merge.top(), merge.left())));
            }
        }
        Set<Integer> groups = grid.merges().stream()
                .filter(merge -> merge.top() == row && merge.right() > merge.left())
                .map(Area::left)
                .collect(Collectors.toSet());
        for (int tier = row + 1; tier <= Math.min(last, row + 3); tier++) {
            List<String> lower = texts(grid, tier);
            for (int column = 0; column < lower.size(); column++) {
                if (column == joined.size()) {
                    joined.add("");
                }
                String upper = joined.get(column);
                boolean groupName = tier == row + 1
                        && groups.contains(column)
                        && !lower.get(column).isEmpty()
                        && !Vocabulary.isUnit(lower.get(column), false);
                joined.set(column, groupName ? lower.get(column) : join(upper, lower.get(column), sheet));
            }
        }
        return new Header(row, last + 1, joined);
    }

    /** Gives the title to a column that holds nothing but signs, as Solver's users leave it without a header. */
    public Header withSigns(Grid grid, String title) {
        for (int column = 0; column < texts.size() && !has(Field.SIGN); column++) {
            int at = column;
            List<String> cells = IntStream.range(end, grid.height())
                    .mapToObj(below -> Cells.text(grid.get(below, at)))
                    .filter(text -> !text.isEmpty())
                    .toList();
            if (!cells.isEmpty()
                    && cells.stream()
                            .allMatch(text -> RowClassifier.compares(text) && Vocabulary.relation(text) != null)) {
                List<String> titled = new ArrayList<>(texts);
                titled.set(column, title);
                return new Header(row, end, titled);
            }
        }
        return this;
    }

    private boolean isTier(Grid grid, int name) {
        List<@Nullable Object> cells = Arrays.asList(grid.row(row + 1));
        return grid.get(row + 1, name) == null
                && cells.stream().filter(Objects::nonNull).count() > 1
                && cells.stream()
                        .allMatch(cell ->
                                cell == null || (cell instanceof String text && NumberText.parse(text) == null));
    }

    private static String join(String upper, String lower, InputSheet sheet) {
        if (upper.isEmpty() || lower.isEmpty()) {
            return upper + lower;
        }
        // Under "Lathe", "min" is a unit; under "Output", "Min" is the field.
        boolean field = TableFields.of(sheet).fields().stream()
                .anyMatch(f -> f != Field.UNIT && Vocabulary.fit(f, lower) == Fit.EXACT);
        return field && Character.isUpperCase(lower.charAt(0)) ? lower : upper + ", " + lower;
    }

    private static boolean holdsNumbers(Grid grid, int row) {
        return Stream.of(grid.row(row)).anyMatch(cell -> Cells.number(cell) != null);
    }

    private static List<String> texts(Grid grid, int row) {
        return Stream.of(grid.row(row)).map(Cells::text).toList();
    }
}
