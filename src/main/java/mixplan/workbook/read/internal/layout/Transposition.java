package mixplan.workbook.read.internal.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.table.Header;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Turns a table that runs across its sheet, with its headers down one column, into an ordinary one. */
public final class Transposition {
    /** The headers of such a table are looked for in so many rows and columns. */
    private static final int ROWS = 300;

    private static final int COLUMNS = 8;

    private final Grid grid;
    private final InputSheet kind;
    private final Mentions mentions;
    private final Map<String, Boolean> headers = new HashMap<>();

    private Transposition(Grid grid, InputSheet kind, Mentions mentions) {
        this.grid = grid;
        this.kind = kind;
        this.mentions = mentions;
    }

    /**
     * The grid itself, unless it lacks something as it stands, and more of what the workbook refers to is found in it
     * when it is turned.
     */
    public static Grid upright(Grid grid, InputSheet kind, Mentions mentions, Language language, Notes notes) {
        if ((kind != InputSheet.PRODUCTS && kind != InputSheet.RESOURCES) || grid.height() > Grid.COLUMNS) {
            return grid;
        }
        return new Transposition(grid, kind, mentions).upright(language, notes);
    }

    private Grid upright(Language language, Notes notes) {
        Header header = Header.find(grid, kind).orElse(null);
        int name = header == null ? -1 : header.columnOf(TableFields.of(kind).name());
        long plain = header == null || name < 0 ? 0 : count(header.texts().stream(), this::isHeader);
        if (header == null || plain > 2 || (name >= 0 && readsWhole(header, name))) {
            return grid;
        }
        int left = IntStream.range(0, COLUMNS)
                .boxed()
                .max(Comparator.<Integer>comparingLong(column -> count(down(column, 0), this::isHeader))
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow();
        int top = namesRow(left);
        if (top < 0) {
            return grid;
        }
        // Products may be called like resources or like columns, but Usage knows them for products.
        if (kind == InputSheet.PRODUCTS && name >= 0 && count(down(name, header.end()), mentions::isUsageProduct) > 0) {
            return grid;
        }
        plain += name < 0 ? 0 : count(down(name, header.end()), this::isName);
        long turned = count(down(left, top + 1), this::isHeader)
                + count(Header.at(grid, top).texts().stream().skip(left + 1L), this::isName);
        return turned > plain ? turn(top, left, language, notes) : grid;
    }

    /** Whether the table makes sense as it stands, whatever its products or resources are called. */
    private boolean readsWhole(Header header, int name) {
        List<String> titles = header.texts().stream()
                .filter(text -> !text.isEmpty() && !text.equals(header.texts().get(name)))
                .toList();
        List<String> names =
                down(name, header.end()).filter(text -> !text.isEmpty()).toList();
        boolean headed = titles.stream().anyMatch(this::isField)
                && count(titles.stream(), this::isHeader) >= Math.min(2, titles.size());
        if (headed && names.stream().noneMatch(this::isField)) {
            return true;
        }
        if (kind == InputSheet.RESOURCES) {
            // A resource may be called like a limit, but Usage knows it for a resource.
            if (titles.stream().anyMatch(mentions::isUsageResource)
                    && names.stream().noneMatch(mentions::isUsageResource)) {
                return false;
            }
            return Stream.of(Field.AVAILABLE, Field.AT_LEAST)
                    .anyMatch(limit -> bestFit(limit, titles) != Vocabulary.Fit.NONE
                            && bestFit(limit, titles).compareTo(bestFit(limit, names)) <= 0);
        }
        Names columns = Names.of(titles.stream()
                .flatMap(title -> Stream.of(title, Vocabulary.stem(title)))
                .toList());
        // A function takes a product as well as a column.
        boolean sumsColumns = count(titles.stream(), title -> mentions.sumsColumn(title, kind))
                > count(names.stream(), text -> mentions.sumsColumn(text, kind));
        boolean lacksColumn = !sumsColumns
                && names.stream()
                        .anyMatch(text -> mentions.suggestsColumn(text, kind)
                                && columns.indexOf(text) < 0
                                && columns.indexOf(Vocabulary.stem(text)) < 0
                                && !mentions.givesUse(text)
                                && !mentions.hasFiguresByPeriod(text));
        Names rows = Names.of(names);
        boolean lacksRow = titles.stream()
                .anyMatch(title -> isName(title) && !mentions.sumsColumn(title, kind) && rows.indexOf(title) < 0);
        return !lacksColumn
                && !lacksRow
                && (titles.stream().anyMatch(this::isHeader) || names.stream().anyMatch(mentions::inFormula));
    }

    private static Vocabulary.Fit bestFit(Field field, List<String> texts) {
        return texts.stream()
                .map(text -> Vocabulary.fit(field, text))
                .min(Comparator.naturalOrder())
                .orElse(Vocabulary.Fit.NONE);
    }

    /** The row with the header of the names; or else the first full row of the block that holds the other headers. */
    private int namesRow(int left) {
        int first = IntStream.range(0, Math.min(ROWS, grid.height()))
                .filter(row -> isHeader(Cells.text(grid.get(row, left))))
                .findFirst()
                .orElse(-1);
        int top = -1;
        for (int row = first - 1; row >= 0 && (top < 0 || filled(row, left) > 0); row--) {
            if (filled(row, left) > 0
                    && Vocabulary.fit(TableFields.of(kind).name(), Cells.text(grid.get(row, left)))
                            != Vocabulary.Fit.NONE) {
                return row;
            }
            top = filled(row, left) >= Math.max(1, filled(first, left)) ? row : top;
        }
        return top;
    }

    private Grid turn(int top, int left, Language language, Notes notes) {
        Grid turned = grid.transposed(top, left);
        Field name = TableFields.of(kind).name();
        if (Vocabulary.fit(name, Cells.text(grid.get(top, left))) == Vocabulary.Fit.NONE) {
            turned.put(left, top, name.title().in(language));
        }
        for (int row = left + 1; row < turned.height(); row++) {
            String label = Cells.text(turned.get(row, top));
            boolean aside = !label.isEmpty()
                    && !isName(label)
                    && Stream.of(Field.UNIT, Field.AVAILABLE, Field.SIGN)
                            .anyMatch(field -> Vocabulary.fit(field, label) != Vocabulary.Fit.NONE);
            if (aside) {
                notes.warn(turned.note(row, top, Text.of("plant.notAnItem", Names.brief(label))));
                notes.unused(turned.place(row, top), label);
                for (int column = 0; column < turned.row(row).length; column++) {
                    turned.put(row, column, null);
                }
            }
        }
        return turned;
    }

    private long filled(int row, int left) {
        return Stream.of(grid.row(row)).skip(left + 1L).filter(Objects::nonNull).count();
    }

    private Stream<String> down(int column, int from) {
        return IntStream.range(from, Math.min(from + ROWS, grid.height()))
                .mapToObj(row -> grid.get(row, column) instanceof String text ? text : "");
    }

    private static long count(Stream<String> texts, Predicate<String> test) {
        return texts.filter(text -> !text.isEmpty() && test.test(text)).count();
    }

    private boolean isHeader(String text) {
        return !text.isEmpty()
                && headers.computeIfAbsent(text, key -> mentions.suggestsColumn(key, kind) || isField(key));
    }

    private boolean isField(String text) {
        TableFields fields = TableFields.of(kind);
        return fields.telling().stream()
                .anyMatch(field -> field != fields.name()
                        && Vocabulary.fit(field, text)
                                        .compareTo(
                                                field == Field.OPENING_STOCK
                                                        ? Vocabulary.Fit.SYNONYM
                                                        : Vocabulary.Fit.WEAK)
                                <= 0);
    }

    private boolean isName(String text) {
        return !isHeader(text) && mentions.refersTo(text, true);
    }
}
