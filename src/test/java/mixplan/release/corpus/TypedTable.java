package mixplan.release.corpus;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A sheet's table, header first, and the habits with which people lay one out. Cells are typed as for a {@code Draft}. */
final class TypedTable {
    private final Dice dice;
    private final String sheet;
    private List<List<String>> rows = new ArrayList<>();

    TypedTable(Dice dice, String sheet, String... header) {
        this.dice = dice;
        this.sheet = sheet;
        row(header);
    }

    /** A table with its column of names. */
    static TypedTable of(Dice dice, String sheet, String header, List<String> names) {
        TypedTable table = new TypedTable(dice, sheet, header);
        names.forEach(table::row);
        return table;
    }

    String sheet() {
        return sheet;
    }

    boolean isEmpty() {
        return rows.size() == 1;
    }

    void row(String... cells) {
        rows.add(new ArrayList<>(List.of(cells)));
    }

    /** Adds a column, with a cell for each row below the header, counted from 0. */
    void column(String header, IntFunction<String> cell) {
        for (int r = 0; r < rows.size(); r++) {
            rows.get(r).add(r == 0 ? header : cell.apply(r - 1));
        }
    }

    /** Puts the columns after the first so many in any order. */
    void shuffleColumns(int fixed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, fixed).boxed().toList());
        order.addAll(dice.shuffled(IntStream.range(fixed, width()).boxed().toList()));
        rows.replaceAll(row -> new ArrayList<>(order.stream().map(row::get).toList()));
    }

    void addTotals() {
        List<String> totals = new ArrayList<>(List.of(dice.word("Total|TOTAL|Grand total", "Итого|Всего|ИТОГО:")));
        for (int c = 1; c < width(); c++) {
            int column = c;
            totals.add(rows.stream()
                    .skip(1)
                    .map(row -> row.get(column))
                    .filter(cell -> cell.matches("[\\d.]+"))
                    .map(BigDecimal::new)
                    .reduce(BigDecimal::add)
                    .map(BigDecimal::toPlainString)
                    .orElse(""));
        }
        rows.add(totals);
    }

    void turn() {
        List<List<String>> upright = rows;
        rows = new ArrayList<>();
        for (int c = 0; c < upright.get(0).size(); c++) {
            int column = c;
            rows.add(
                    new ArrayList<>(upright.stream().map(row -> row.get(column)).toList()));
        }
    }

    /** The sheet's rows with bars between the cells, perhaps under titles, away from A1, or with a gap or a remark. */
    String[] laidOut() {
        List<String> lines = new ArrayList<>();
        rows.forEach(
                row -> lines.add(String.join("|", row.stream().map(this::typed).toList())));
        if (dice.chance(0.08)) {
            lines.set(0, lines.get(0).toUpperCase(Locale.ROOT));
        }
        if (dice.chance(0.08)) {
            lines.add(dice.between(1, lines.size()), "");
        }
        if (dice.chance(0.06)) {
            lines.addAll(List.of("", dice.word("Note: figures of March", "Примечание: данные за март")));
        }
        if (dice.chance(0.25)) {
            String title = dice.oneOf(dice.words(
                    "Plan for 2026|North works|Prices and costs|Approved by the director",
                    "План на 2026 год|Северный завод|Цены и затраты|Утверждаю"));
            lines.addAll(0, dice.oneOf(List.of(List.of(title), List.of(title, ""), List.of(title, sheet, ""))));
        }
        String margin = dice.chance(0.15) ? "|".repeat(dice.between(1, 3)) : "";
        return lines.stream().map(line -> margin + line).toArray(String[]::new);
    }

    /** A code keeps its zeros, and a figure is now and then text. */
    private String typed(String cell) {
        if (cell.matches("0\\d+")) {
            return "'" + cell;
        }
        return cell.matches("[\\d.]+") && dice.chance(0.03) ? "'" + cell.replace(".", dice.word(".", ",")) : cell;
    }

    private int width() {
        return rows.get(0).size();
    }
}
