package mixplan.workbook.read.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.table.Header;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Mentions;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Totals;
import mixplan.workbook.read.internal.table.Unit;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Lists a matrix of resources and products pair by pair, as a Usage table whose notes point at the matrix's cells. */
public final class UsageMatrix {
    private static final List<Field> FIELDS = List.of(Field.PRODUCT, Field.RESOURCE, Field.AMOUNT);

    private final InputTable products;
    private final Names productNames;
    private final Notes notes;
    private final List<Pair> pairs = new ArrayList<>();

    /** The cells of a product's name, a resource's name and an amount, with any unit that stands beside them. */
    private record Pair(Grid grid, List<Grid.Place> cells, String unit) {}

    public UsageMatrix(InputTable products, Notes notes) {
        this.products = products;
        this.notes = notes;
        productNames = names(products);
    }

    public static Names names(InputTable table) {
        return Names.of(
                table.rows().stream().map(row -> row.text(table.nameColumn())).toList());
    }

    /**
     * Takes the columns of Resources that are headed with products, and returns their places in its grid.
     *
     * @param hasUse whether something else already gives a resource's use
     */
    public Set<Integer> takeFrom(InputTable resources, Mentions mentions, Predicate<String> hasUse) {
        List<Integer> columns = IntStream.range(0, resources.columns().size())
                .filter(c -> resources.columns().get(c).field() == null && product(resources.title(c)) >= 0)
                .filter(c -> !mentions.sumsColumn(resources.title(c), InputSheet.RESOURCES)
                        || resources.rows().stream().noneMatch(row -> hasUse.test(row.text(resources.nameColumn()))))
                .mapToObj(resources::place)
                .toList();
        int before = pairs.size();
        List<Note> twice = new ArrayList<>();
        int names = resources.place(resources.nameColumn());
        for (InputRow row : resources.rows()) {
            String name = row.text(resources.nameColumn());
            List<Integer> filled = columns.stream()
                    .filter(column -> resources.grid().get(row.index(), column) != null)
                    .toList();
            if (!filled.isEmpty() && hasUse.test(name)) {
                twice.add(resources
                        .grid()
                        .note(row.index(), filled.get(0), Text.of("plant.matrixTwice", Names.brief(name))));
            } else {
                filled.forEach(column -> add(
                        resources.grid(),
                        nameRow(resources.grid(), resources.header(), column),
                        column,
                        row.index(),
                        names,
                        true,
                        ""));
            }
        }
        if (pairs.size() == before) {
            return Set.of();
        }
        twice.forEach(notes::warn);
        notes.matrix(resources.grid().place(resources.header().row(), names), true);
        return Set.copyOf(columns);
    }

    /** The row of a header of several tiers that names the column's product. */
    private int nameRow(Grid grid, Header header, int column) {
        return IntStream.range(header.row(), header.end())
                .filter(row -> product(Cells.text(grid.get(row, column))) >= 0)
                .findFirst()
                .orElse(header.row());
    }

    /** Takes a whole sheet, with products across and resources down or the other way round; false where it is none. */
    public boolean takeSheet(Grid grid, Names resources) {
        for (int row = 0; row < Math.min(grid.height(), Header.SEARCHED_ROWS); row++) {
            List<String> texts = Header.at(grid, row).texts();
            long ofProducts =
                    texts.stream().skip(1).filter(text -> product(text) >= 0).count();
            long ofResources = texts.stream()
                    .skip(1)
                    .filter(text -> find(resources, text) >= 0)
                    .count();
            boolean figures = Stream.of(grid.row(row))
                    .anyMatch(cell -> cell instanceof Double
                            && product(Cells.text(cell)) < 0
                            && find(resources, Cells.text(cell)) < 0);
            if (ofProducts + ofResources > 0 && !figures) {
                return takeUnder(grid, row, ofProducts >= ofResources, resources);
            }
        }
        return false;
    }

    private boolean takeUnder(Grid grid, int top, boolean productsAcross, Names resources) {
        List<String> texts = Header.at(grid, top).texts();
        Predicate<String> isDown = text -> product(text) >= 0 || (productsAcross && find(resources, text) >= 0);
        int names = IntStream.range(0, texts.size())
                .filter(column -> IntStream.range(top + 1, grid.height())
                        .anyMatch(row -> isDown.test(Cells.text(grid.get(row, column)))))
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(column -> grid.get(top + 1, column) instanceof String)
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(-1);
        int width = IntStream.range(top, grid.height())
                .map(row -> grid.row(row).length)
                .max()
                .orElse(0);
        int units = Header.at(grid, top).columnOf(Field.UNIT);
        for (int column = 0; names >= 0 && column < width; column++) {
            String header = column < texts.size() ? texts.get(column) : "";
            if (column < names || (column > names && isAside(header, resources))) {
                noteAside(grid, top, column, header);
            } else if (column > names) {
                for (int row = top + 1; row < grid.height(); row++) {
                    if (grid.get(row, column) != null) {
                        add(
                                grid,
                                top,
                                column,
                                row,
                                names,
                                productsAcross,
                                units < 0 || !productsAcross
                                        ? Vocabulary.unit(texts.get(names))
                                        : Cells.text(grid.get(row, units)));
                    }
                }
            }
        }
        if (names >= 0) {
            notes.matrix(grid.place(top, names), productsAcross);
        }
        return names >= 0;
    }

    private boolean isAside(String header, Names resources) {
        return product(header) < 0
                && find(resources, header) < 0
                && (header.isEmpty()
                        || Totals.isLabel(header)
                        || Vocabulary.Word.NOTE.opens(header)
                        || TableFields.of(InputSheet.RESOURCES).all().stream()
                                .anyMatch(field -> Vocabulary.fit(field, header) != Vocabulary.Fit.NONE));
    }

    private void noteAside(Grid grid, int top, int column, String header) {
        List<Object> cells = IntStream.range(top + 1, grid.height())
                .boxed()
                .flatMap(row -> Stream.ofNullable(grid.get(row, column)))
                .toList();
        if (!cells.isEmpty()) {
            notes.unused(grid.place(top, column), header.isEmpty() ? grid.label(column) : header);
        }
        boolean keys = Vocabulary.Word.ROW_NUMBER.is(header) || Vocabulary.Word.CODE.isIn(header);
        if (!keys && cells.stream().anyMatch(cell -> Cells.number(cell) != null)) {
            notes.warn(grid.note(top, column, Text.of("plant.besideMatrix", grid.label(column))));
        }
    }

    private void add(Grid grid, int top, int column, int row, int names, boolean productsAcross, String unit) {
        Grid.Place across = new Grid.Place("", top, column);
        Grid.Place down = new Grid.Place("", row, names);
        pairs.add(new Pair(
                grid,
                List.of(
                        productsAcross ? across : down,
                        productsAcross ? down : across,
                        new Grid.Place("", row, column)),
                unit));
    }

    private int product(String header) {
        return find(productNames, header);
    }

    private static int find(Names names, String header) {
        return header.isEmpty()
                ? -1
                : names.indexOf(header) >= 0 ? names.indexOf(header) : names.indexOf(Vocabulary.stem(header));
    }

    public boolean isEmpty() {
        return pairs.isEmpty();
    }

    /** The rows of the workbook's own Usage table, if it has one, and then the pairs. */
    public InputTable table(
            @Nullable InputTable own, Names resources, String name, Language language, ReadLimits limits) {
        List<Table.Column> columns = new ArrayList<>(
                own != null
                        ? own.columns()
                        : FIELDS.stream()
                                .map(field -> new Table.Column(field.title().in(language), field))
                                .toList());
        int typed = columns.size();
        List<String> units = pairs.stream().map(pair -> unit(pair, resources)).toList();
        if (units.stream().anyMatch(unit -> !unit.isEmpty()) && (own == null || own.column(Field.UNIT) < 0)) {
            columns.add(new Table.Column(Field.UNIT.title().in(language), Field.UNIT));
        }
        List<InputRow> rows = own == null ? List.of() : own.rows();
        Grid listed = products.grid().rearranged(name, (row, column) -> {
            if (own != null && row <= rows.size()) {
                return own.grid()
                        .place(
                                row == 0
                                        ? own.header().row()
                                        : rows.get(row - 1).index(),
                                own.place(Math.min(column, typed - 1)));
            }
            Pair pair = pairs.get(Math.max(0, row - 1 - rows.size()));
            Field field = columns.get(column).field();
            Grid.Place cell = pair.cells().get(field == Field.PRODUCT ? 0 : field == Field.RESOURCE ? 1 : 2);
            return pair.grid().place(cell.row(), cell.column());
        });
        Map<Integer, Field> fields = new HashMap<>();
        for (int c = 0; c < columns.size(); c++) {
            Field field = columns.get(c).field();
            listed.put(0, c, columns.get(c).header());
            for (int r = 0; r < rows.size() && c < typed; r++) {
                listed.put(r + 1, c, rows.get(r).get(c));
            }
            if (field != null) {
                fields.put(c, field);
            }
            for (int p = 0; field != null && (FIELDS.contains(field) || field == Field.UNIT) && p < pairs.size(); p++) {
                listed.put(
                        rows.size() + p + 1,
                        c,
                        field == Field.UNIT ? units.get(p) : value(pairs.get(p), field, resources));
            }
        }
        return new InputTable(InputSheet.USAGE, listed, Header.at(listed, 0), fields, limits);
    }

    /** A unit beside a product's name is what the amount is for, unless the product cannot be counted in it. */
    private String unit(Pair pair, Names resources) {
        String ofProduct = unit(pair, 0, productNames);
        Grid.Place name = pair.cells().get(0);
        int product = ofProduct.isEmpty() ? -1 : product(Cells.text(pair.grid().get(name.row(), name.column())));
        Unit counted =
                product < 0 ? Unit.NONE : Unit.of(products.rows().get(product).text(products.column(Field.UNIT)), true);
        boolean ofAmount = UnitText.kinds(Names.key(ofProduct)).containsKey("time")
                || !UnitText.of(ofProduct).per().isEmpty()
                || (counted.isTelling() && counted.in(Unit.of(ofProduct, false)).isEmpty());
        String own = Stream.of(unit(pair, 1, resources), known(pair.unit()), ofAmount ? ofProduct : "")
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return ofAmount || ofProduct.isEmpty() || !UnitText.of(own).per().isEmpty() ? own : own + "/" + ofProduct;
    }

    private String unit(Pair pair, int cell, Names names) {
        String label = Cells.text(pair.grid()
                .get(pair.cells().get(cell).row(), pair.cells().get(cell).column()));
        return names.indexOf(label) >= 0 || productNames.indexOf(label) >= 0 ? "" : known(Vocabulary.unit(label));
    }

    private static String known(String unit) {
        return unit.isEmpty() || UnitText.kinds(Names.key(unit)).isEmpty() ? "" : UnitText.bare(unit);
    }

    /** A name in a header may carry a unit. */
    private @Nullable Object value(Pair pair, Field field, Names resources) {
        Grid.Place at = pair.cells().get(FIELDS.indexOf(field));
        Object cell = pair.grid().get(at.row(), at.column());
        Names names = field == Field.PRODUCT ? productNames : resources;
        int index = field == Field.AMOUNT ? -1 : find(names, Cells.text(cell));
        return index < 0 ? cell : names.get(index);
    }
}
