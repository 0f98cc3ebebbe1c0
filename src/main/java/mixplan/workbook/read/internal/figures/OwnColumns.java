package mixplan.workbook.read.internal.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import mixplan.formula.Names;
import mixplan.problem.Sparse;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.Vocabulary;

/** The user's own columns of the Products or the Resources table. Each is read only once something refers to it. */
public final class OwnColumns {
    private final InputTable sheet;
    private final CellReader values;
    private final Names headers = new Names();
    private final Map<String, List<Integer>> byHeader = new HashMap<>();
    private final Map<String, List<Integer>> byStem = new HashMap<>();
    private final PeriodFigures byPeriod;
    private final Map<Integer, Sparse> read = new HashMap<>();
    private final Map<Integer, List<Integer>> blanks = new HashMap<>();

    public OwnColumns(InputTable sheet, PeriodFigures byPeriod, CellReader values) {
        this.byPeriod = byPeriod;
        this.sheet = sheet;
        this.values = values;
        for (int column = 0; column < sheet.columns().size(); column++) {
            String header = sheet.title(column);
            headers.add(header);
            if (sheet.columns().get(column).field() == null) {
                byHeader.computeIfAbsent(Names.key(header), key -> new ArrayList<>())
                        .add(column);
                byStem.computeIfAbsent(Names.key(Vocabulary.stem(header)), key -> new ArrayList<>())
                        .add(column);
            }
        }
    }

    public InputTable sheet() {
        return sheet;
    }

    public Names headers() {
        return headers;
    }

    /** The columns with this header, or failing that with this header and a unit. */
    public List<Integer> named(String name) {
        String key = Names.key(name);
        return byHeader.getOrDefault(key, byStem.getOrDefault(key, List.of()));
    }

    public boolean isUsed(int column) {
        return read.containsKey(column);
    }

    public boolean holdsFigures(int column) {
        return sheet.rows().stream()
                .map(row -> row.get(column))
                .anyMatch(cell ->
                        Cells.number(cell) != null || (cell instanceof String text && NumberText.parse(text) != null));
    }

    /** The column by product, with 0 for a blank and for a cell at fault. */
    public Sparse figures(int column) {
        return read.computeIfAbsent(column, this::read);
    }

    /** The same in one period. */
    public Sparse figures(int column, int period) {
        return byPeriod.over(sheet, column, period, figures(column));
    }

    /** Reads the columns that a fault elsewhere has kept from being asked for, so that their faults show at once too. */
    public void readAll(List<String> names) {
        names.stream()
                .map(this::named)
                .filter(fitting -> fitting.size() == 1 && holdsFigures(fitting.get(0)))
                .forEach(fitting -> figures(fitting.get(0)));
    }

    /** Warns, once, of the blanks in a column that a criterion reads. */
    public void warnOfBlanks(int column, String criterion, IntPredicate counts) {
        figures(column);
        List<InputRow> rows = Objects.requireNonNullElse(blanks.remove(column), List.<Integer>of()).stream()
                .filter(counts::test)
                .map(sheet.rows()::get)
                .toList();
        if (!rows.isEmpty()) {
            List<String> names = rows.stream()
                    .map(row -> Names.brief(row.text(sheet.nameColumn())))
                    .toList();
            values.notes()
                    .warn(sheet.note(
                            rows.get(0),
                            column,
                            "read.blankFigures",
                            sheet.title(column),
                            Notes.listed(names),
                            criterion));
        }
    }

    private Sparse read(int column) {
        Sparse.Builder figures = new Sparse.Builder();
        List<Integer> blank = new ArrayList<>();
        for (int product = 0; product < sheet.rows().size(); product++) {
            InputRow row = sheet.rows().get(product);
            if (row.get(column) == null) {
                if (!byPeriod.fills(sheet, product, column)) {
                    blank.add(product);
                }
                continue;
            }
            double figure = values.number(sheet, row, column, 0);
            if (row.get(column) == null) {
                row.set(column, 0.0);
            }
            figures.add(product, Double.isNaN(figure) ? 0 : figure);
        }
        blanks.put(column, blank);
        return figures.build();
    }
}
