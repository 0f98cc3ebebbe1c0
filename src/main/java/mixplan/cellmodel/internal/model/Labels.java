package mixplan.cellmodel.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.formula.Names;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.DefinedName;
import mixplan.spreadsheet.internal.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Names cells by the user's defined names, or else by the captions to their left and above. */
final class Labels {
    /** How many cells away a caption may stand. */
    private static final int FARTHEST = 1000;

    /** How many cells away a merged caption may stand, which takes longer to find. */
    private static final int FARTHEST_MERGED = 20;

    private static final int LONGEST = 40;
    /** Signs, and the words that stand over any model. */
    private static final Pattern IDLE = Pattern.compile(
            "[^\\p{L}\\p{N}]*|(?iu)(->|→)?\\s*(max|min|макс|мин)\\.?"
                    + "|(?iu)[lr]\\.?h\\.?s\\.?|(decision )?variables?|(лев|прав)\\p{L}*[. ]+ч(асть)?\\.?|значени[ея]|переменные");

    private static final Pattern TAIL = Pattern.compile("[\\s:=<>→-]+$");
    private static final Pattern NOT_THE_USERS =
            Pattern.compile("(?i)_xl.*|(open)?solver_.*|mixplan_.*|print_.*|_filter.*|wb.*");

    private final String home;
    private final Map<Region, String> named = new HashMap<>();
    private final Calculator calculator;

    Labels(Calculator calculator, List<DefinedName> names, Site site) {
        this.calculator = calculator;
        home = site.sheet().name();
        for (DefinedName name : names) {
            if (!NOT_THE_USERS.matcher(name.name()).matches()
                    && calculator.book().parse(name.formula(), 0) instanceof Expr.Range range
                    && calculator.regions(range, site) instanceof Region region) {
                named.putIfAbsent(region, name.name().replace('_', ' ').strip());
            }
        }
    }

    /** A label for each cell of a range, row by row; empty where there is none. */
    List<String> of(Region region) {
        List<String> rows = captions(region, true);
        List<String> columns = captions(region, false);
        String whole = named.getOrDefault(region, "");
        List<String> labels = new ArrayList<>();
        for (int r = 0; r < region.rows(); r++) {
            for (int c = 0; c < region.columns(); c++) {
                String row = region.rows() == 1 && !whole.isEmpty() ? whole : rows.get(r);
                String column = region.columns() == 1 && !whole.isEmpty() ? whole : columns.get(c);
                String joined = row.isEmpty() || column.isEmpty() || row.equals(column)
                        ? (row.isEmpty() ? column : row)
                        : row + " / " + column;
                labels.add(named.getOrDefault(region.part(r, c, 1, 1), joined.isEmpty() ? whole : joined));
            }
        }
        return labels;
    }

    /** A label with an address beside it. */
    static String beside(String label, String address) {
        return label.isEmpty() ? address : label + " (" + address + ")";
    }

    String address(Place cell) {
        return cell.seenFrom(home);
    }

    String address(Region region) {
        return address(region.place(0, 0))
                + (region.isSingle()
                        ? ""
                        : ":"
                                + region.place(region.rows() - 1, region.columns() - 1)
                                        .address());
    }

    /** The caption of each row, or of each column. Where texts do not tell them apart, the figures next to them may. */
    private List<String> captions(Region region, boolean ofRows) {
        int count = ofRows ? region.rows() : region.columns();
        List<String> texts = IntStream.range(0, count)
                .mapToObj(i -> nearest(region, i, ofRows, false))
                .toList();
        if (count == 1 || Set.copyOf(texts).size() > 1) {
            return texts;
        }
        List<String> figures = IntStream.range(0, count)
                .mapToObj(i -> nearest(region, i, ofRows, true))
                .toList();
        return Set.copyOf(figures).size() == count && !figures.contains("") ? figures : texts;
    }

    private String nearest(Region region, int index, boolean leftward, boolean numbering) {
        Grid grid = region.sheet().grid();
        Place from = leftward ? region.place(index, 0) : region.place(0, index);
        // A lone cell with a caption beside it has no column to be headed by.
        boolean captioned = !leftward
                && region.isSingle()
                && !caption(shown(grid, from.row(), from.column() - 1)).isEmpty();
        int blanks = 0;
        for (int step = 1; step <= FARTHEST && !captioned && (leftward || blanks < 2); step++) {
            int row = from.row() - (leftward ? 0 : step);
            int column = from.column() - (leftward ? step : 0);
            if (row < 0 || column < 0) {
                break;
            }
            Object cell = step <= FARTHEST_MERGED ? shown(grid, row, column) : grid.get(row, column);
            blanks += cell == null && region.sheet().variable(row, column) < 0 ? 1 : 0;
            String text = numbering ? number(region, cell, row, column, index) : caption(cell);
            FormulaCell formula = text.isEmpty() ? null : region.sheet().formula(row, column);
            if (!text.isEmpty() && (formula == null || !calculator.reachesVariables(formula))) {
                return text;
            }
        }
        return "";
    }

    /** A date, or a number that counts up by one from its neighbour in a header. */
    private static String number(Region region, @Nullable Object cell, int row, int column, int index) {
        Double number = Cells.number(cell);
        if (number == null || region.sheet().variable(row, column) >= 0) {
            return cell instanceof Cells.Dated ? Cells.text(cell) : "";
        }
        int toward = index == 0 ? 1 : -1;
        boolean leftward = column < region.area().left();
        Double next = Cells.number(
                region.sheet().grid().get(row + (leftward ? toward : 0), column + (leftward ? 0 : toward)));
        return next != null && next - number == toward ? Cells.text(cell) : "";
    }

    private static @Nullable Object shown(Grid grid, int row, int column) {
        Object cell = column < 0 ? null : grid.get(row, column);
        for (int m = 0; cell == null && m < Math.min(grid.merges().size(), 2000); m++) {
            Grid.Area merge = grid.merges().get(m);
            cell = merge.contains(row, column) ? grid.get(merge.top(), merge.left()) : null;
        }
        return cell;
    }

    private static String caption(@Nullable Object cell) {
        if (!(cell instanceof String typed) || IDLE.matcher(typed.strip()).matches()) {
            return "";
        }
        String text = TAIL.matcher(Names.tidy(typed.substring(0, Math.min(typed.length(), 4 * LONGEST))))
                .replaceFirst("");
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)).strip() + "…";
    }
}
