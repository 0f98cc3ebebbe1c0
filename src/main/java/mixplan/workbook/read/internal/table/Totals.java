package mixplan.workbook.read.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.formula.Names;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.workbook.read.internal.table.Vocabulary.Word;
import org.jspecify.annotations.Nullable;

/** Running sums of a table's columns, which tell a row of totals from a product that is called Total. */
public final class Totals {

    /** Every spelling of a total holds one of these, which spares most names the look-up. */
    private static final List<String> ROOTS =
            List.of("total", "sum", "all", "average", "итог", "всего", "сумма", "средне");

    private static final List<String> SUMMING = List.of("SUM(", "SUBTOTAL(");

    private final InputTable sheet;
    private final int[] columns;
    private final double[] all;
    private final double[] group;
    private int rows;

    Totals(InputTable sheet, int[] columns) {
        this.sheet = sheet;
        this.columns = columns;
        all = new double[columns.length];
        group = new double[columns.length];
    }

    /** Whether the text may label a total: "Total", "Total for shop 1", "Gears total". */
    public static boolean isLabel(String text) {
        String key = Names.key(text);
        for (String root : ROOTS) {
            if (key.contains(root)) {
                return Word.TOTAL.opens(key) || Word.TOTAL.is(key.substring(key.lastIndexOf(' ') + 1));
            }
        }
        return false;
    }

    /** Whether the text says nothing but that it is a total. No product is called "Итого по цеху". */
    public static boolean isPlainLabel(String text) {
        String key = Names.key(text);
        return Word.TOTAL.is(key.split("[,(]", 2)[0])
                || Stream.of("итого ", "всего ", "total for ").anyMatch(key::startsWith);
    }

    void add(InputRow row) {
        rows++;
        for (int c = 0; c < columns.length; c++) {
            double figure = figure(row.get(columns[c]));
            all[c] += figure;
            group[c] += figure;
        }
    }

    void closeGroup() {
        Arrays.fill(group, 0);
    }

    /** Whether a cell formula sums a column, or most of the row's figures are the sums of those above. */
    boolean addsUp(InputRow row) {
        int figures = 0;
        int sums = 0;
        for (int c = 0; c < columns.length; c++) {
            int place = sheet.place(columns[c]);
            Grid.CellFormula formula = sheet.grid().formula(row.index(), place);
            if (formula != null && sumsItsColumn(formula)) {
                return true;
            }
            double figure = figure(row.get(columns[c]));
            if (figure != 0) {
                figures++;
                double allowed = Noise.TYPED_TOTAL * Math.abs(figure);
                sums += Math.abs(figure - all[c]) <= allowed || Math.abs(figure - group[c]) <= allowed ? 1 : 0;
            }
        }
        return sums > 0 && (rows > 1 ? 2 * sums > figures : sums == figures);
    }

    private static boolean sumsItsColumn(Grid.CellFormula formula) {
        String text = formula.text().toUpperCase(Locale.ROOT).replace("$", "");
        String letters = Cells.letters(formula.column());
        return SUMMING.stream().anyMatch(text::startsWith)
                && Pattern.compile("[(,]" + letters + "\\d+:" + letters + "\\d+\\)")
                        .matcher(text)
                        .find();
    }

    /** The number in a cell, typed as text or not; 0 where it holds none. */
    public static double figure(@Nullable Object cell) {
        if (cell instanceof String text) {
            NumberText typed = NumberText.parse(text);
            return typed == null ? 0 : typed.value();
        }
        Double number = Cells.number(cell);
        return number == null ? 0 : number;
    }
}
