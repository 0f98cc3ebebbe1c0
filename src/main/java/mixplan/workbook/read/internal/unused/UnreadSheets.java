package mixplan.workbook.read.internal.unused;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.UsageMatrix;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Lists the sheets that hold data and that nothing reads, and says what each might be that names our products, resources or periods. */
public final class UnreadSheets {
    /** So many rows of each are looked at. */
    private static final int ROWS = 2000;

    /** A shorter number is as likely a figure as a code. */
    private static final int SHORTEST_CODE = 4;

    private final InputTables tables;
    private final Names products;
    private final Names resources;

    private enum Named {
        PRODUCT,
        RESOURCE,
        PERIOD
    }

    /** What a sheet names, and the words of its name and of its headers. */
    private static final class Contents {
        private final Map<Named, Set<String>> names = new EnumMap<>(Named.class);
        private final Set<Named> across = EnumSet.noneOf(Named.class);
        private final Set<Named> down = EnumSet.noneOf(Named.class);
        private final StringBuilder words = new StringBuilder();

        boolean has(Named kind) {
            return names.containsKey(kind);
        }

        boolean says(String topic) {
            return Vocabulary.speaksOf(topic, words.toString());
        }
    }

    private UnreadSheets(InputTables tables) {
        this.tables = tables;
        products = tables.find(InputSheet.PRODUCTS).map(UsageMatrix::names).orElseGet(Names::new);
        resources = tables.find(InputSheet.RESOURCES).map(UsageMatrix::names).orElseGet(Names::new);
    }

    public static void check(InputTables tables, Notes notes) {
        Map<String, Grid> others = new LinkedHashMap<>();
        tables.otherSheets().forEach(name -> others.put(name, tables.top(name, ROWS)));
        others.values().removeIf(grid -> !holdsData(grid));
        if (others.isEmpty()) {
            return;
        }
        // A sheet counts that the cell formulas of one that counts refer to.
        Deque<Grid> counting =
                new ArrayDeque<>(tables.all().stream().map(InputTable::grid).toList());
        while (!counting.isEmpty()) {
            Grid grid = counting.pop();
            others.values().removeIf(other -> refersTo(grid, other.name()) && counting.add(other));
        }
        UnreadSheets sheets = new UnreadSheets(tables);
        others.forEach((name, grid) -> {
            notes.unreadSheets().add(name);
            Contents contents = sheets.contents(grid);
            if (!contents.names.isEmpty() && !notes.speaksOfSheet(name)) {
                List<String> named = contents.names.values().stream()
                        .flatMap(Set::stream)
                        .map(Names::brief)
                        .toList();
                notes.warn(new Note(
                        name,
                        null,
                        Text.of(
                                "check.unreadSheet",
                                name,
                                Notes.listed(named, 3),
                                Text.of("check.sheet." + sheets.guess(contents)))));
            }
        });
    }

    /** One row of words is a title, or a header with nothing under it. */
    private static boolean holdsData(Grid grid) {
        List<List<Object>> rows = IntStream.range(0, grid.height())
                .mapToObj(row -> Stream.of(grid.row(row))
                        .flatMap(Stream::<Object>ofNullable)
                        .toList())
                .filter(cells -> !cells.isEmpty())
                .limit(2)
                .toList();
        return rows.size() > 1 || rows.stream().flatMap(List::stream).anyMatch(cell -> Cells.number(cell) != null);
    }

    private static boolean refersTo(Grid grid, String sheet) {
        Pattern name = Pattern.compile("(?:(?<![\\p{L}\\p{N}_.\\]])" + Pattern.quote(sheet) + "|'"
                + Pattern.quote(sheet.replace("'", "''")) + "')!");
        return grid.formulaCells().stream()
                .anyMatch(at -> name.matcher(requireNonNull(grid.formula(at.top(), at.left()))
                                .text())
                        .find());
    }

    private Contents contents(Grid grid) {
        Contents contents = new Contents();
        contents.words.append(grid.name());
        Map<Object, Optional<Named>> known = new HashMap<>();
        Map<Integer, Named> above = new HashMap<>();
        for (int row = 0; row < grid.height(); row++) {
            boolean header = contents.names.isEmpty();
            Named before = null;
            for (int column = 0; column < grid.row(row).length; column++) {
                Object cell = grid.get(row, column);
                Named kind = cell == null
                        ? null
                        : known.computeIfAbsent(cell, this::kind).orElse(null);
                if (kind != null) {
                    contents.names
                            .computeIfAbsent(kind, key -> new LinkedHashSet<>())
                            .add(Cells.text(cell));
                    if (kind == before) {
                        contents.across.add(kind);
                    }
                    if (kind == above.put(column, kind)) {
                        contents.down.add(kind);
                    }
                    before = kind;
                } else if (header && cell instanceof String text) {
                    contents.words.append(' ').append(Names.brief(text));
                }
            }
        }
        return contents;
    }

    private Optional<Named> kind(Object cell) {
        String text = Cells.text(cell);
        if (text.length() < SHORTEST_CODE && text.chars().noneMatch(Character::isLetter)) {
            return Optional.empty();
        }
        return Stream.of(text, Vocabulary.stem(text))
                .flatMap(name -> Stream.ofNullable(
                        products.indexOf(name) >= 0
                                ? Named.PRODUCT
                                : resources.indexOf(name) >= 0 ? Named.RESOURCE : null))
                .findFirst()
                .or(() -> tables.periods().filter(list -> list.find(cell) >= 0).map(list -> Named.PERIOD));
    }

    private String guess(Contents sheet) {
        if (!sheet.has(Named.PRODUCT) && !sheet.has(Named.RESOURCE)) {
            return "calendar";
        }
        if (sheet.says("RECEIPTS") && (sheet.says("ORDER") || sheet.has(Named.PERIOD))) {
            return "receipts";
        }
        if (sheet.has(Named.PRODUCT) && sheet.says("CHANGEOVER")) {
            return "changeover";
        }
        if (sheet.has(Named.PRODUCT)
                && (sheet.has(Named.RESOURCE)
                        || (sheet.across.contains(Named.PRODUCT) && sheet.down.contains(Named.PRODUCT))
                        || sheet.says("RECIPE"))) {
            return sheet.has(Named.PERIOD) ? "byPeriod" : "usage";
        }
        if (sheet.has(Named.PERIOD)) {
            return "byPeriod";
        }
        if (sheet.says("STOCK") && tables.periods().isPresent()) {
            return sheet.has(Named.PRODUCT) ? "stock" : "onHand";
        }
        return !sheet.has(Named.PRODUCT) ? "resources" : sheet.says("ORDER") ? "orders" : "products";
    }
}
