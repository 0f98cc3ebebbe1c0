package mixplan.workbook.read.internal.plant;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mixplan.arithmetic.internal.Noise;
import mixplan.formula.Names;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.feature.Features;
import mixplan.problem.Field;
import mixplan.problem.Product;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.read.internal.check.Shares;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.CellReader.Figure;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary.Word;

/** Reads the fixed columns of the Products table. */
public final class ProductsReader {

    private final InputTable sheet;
    private final CellReader values;
    private final Language language;
    private final boolean marksWithSigns;

    /** The optional columns of figures that the table has. The figures stay in their cells, for the plant to take. */
    private final Map<Field, FigureCells> optional = new EnumMap<>(Field.class);

    private final List<Field> questions = new ArrayList<>();

    private ProductsReader(InputTable sheet, CellReader values, Language language) {
        this.sheet = sheet;
        this.values = values;
        this.language = language;
        int whole = sheet.column(Field.WHOLE);
        marksWithSigns = sheet.rows().stream().anyMatch(row -> row.text(whole).equals("+"));
        for (Field field : TableFields.of(InputSheet.PRODUCTS).optional()) {
            int column = sheet.column(field);
            if (Features.holds(field, ColumnSpec.Kind.YES_OR_NO)) {
                questions.add(field);
            } else if (column >= 0 && TableFields.holdsFigures(field)) {
                optional.put(
                        field, new FigureCells(values, Features.column(field).orElseThrow(), sheet.title(column)));
                sheet.retitle(column, FigureCells.header(field, sheet.title(column)));
            }
        }
    }

    static List<Product> read(InputTable sheet, Names names, CellReader values, Language language) {
        ProductsReader reader = new ProductsReader(sheet, values, language);
        Map<String, Boolean> answers = new HashMap<>();
        return sheet.rows().stream()
                .map(row -> reader.product(row, names, answers))
                .toList();
    }

    private Product product(InputRow row, Names names, Map<String, Boolean> answers) {
        String name = values.name(sheet, row, names);
        Map<Field, Double> figures = new EnumMap<>(Field.class);
        optional.forEach((field, cells) -> figures.put(field, cells.read(sheet, row, sheet.column(field))));
        double multiple = figures.getOrDefault(Field.MULTIPLE, 0.0);
        boolean told = row.get(sheet.column(Field.WHOLE)) != null;
        boolean whole = says(row, Field.WHOLE, answers, !(multiple % 1 > 0));
        if (told && whole && multiple % 1 > 0) {
            values.refuse(sheet, row, sheet.column(Field.MULTIPLE), "plant.fractionalMultiple");
        }
        questions.forEach(field -> says(row, field, answers, false));
        Product product = new Product(
                name,
                CellReader.unit(sheet, row),
                quantity(row, Field.MIN, 0),
                quantity(row, Field.MAX, Double.POSITIVE_INFINITY),
                whole,
                quantity(row, Field.MIN_LOT, 0),
                sheet.source(row));
        check(row, product);
        double demand = figures.getOrDefault(Field.DEMAND, Double.NaN);
        if (figures.getOrDefault(Field.ORDERS, 0.0) > demand) {
            values.refuse(
                    sheet,
                    row,
                    sheet.column(Field.ORDERS),
                    "read.above",
                    sheet.title(sheet.column(Field.DEMAND)),
                    Cells.exact(demand));
        }
        return product;
    }

    private double quantity(InputRow row, Field field, double blank) {
        int column = sheet.column(field);
        // It stays in its cell, as it lets a by-product be bought.
        boolean open = field == Field.MAX && Word.NO_LIMIT.is(row.text(column));
        Figure figure = open ? null : values.figure(sheet, row, column);
        if (figure == null) {
            return blank;
        }
        if (figure.value() < 0) {
            return values.refuse(sheet, row, column, "read.negativeQuantity").value();
        }

        double nearest = Math.rint(figure.value());
        if (nearest != figure.value() && Math.abs(nearest - figure.value()) <= Noise.CANCELLED * nearest) {
            row.set(column, nearest);
            return nearest;
        }
        return figure.value() + 0.0;
    }

    /** @param answers the spellings met so far, which spares a long table the look-up */
    private boolean says(InputRow row, Field field, Map<String, Boolean> answers, boolean blank) {
        int column = sheet.column(field);
        boolean typed = row.get(column) instanceof String;
        String text = values.text(sheet, row, column);
        if (text == null || text.isEmpty()) {
            return blank;
        }
        Boolean whole = answers.get(text);
        boolean dash = whole == null && NumberText.isDash(text);
        if (whole == null) {
            whole = Word.YES.is(text);
            if (!whole && !Word.NO.is(text) && !(dash && (marksWithSigns || field != Field.WHOLE))) {
                values.refuse(sheet, row, column, "read.notYesOrNo");
                return false;
            }
            if (!dash) {
                answers.put(text, whole);
            }
        }
        if (!typed) {
            row.set(column, Text.of(whole ? "read.yes" : "read.no").in(language));
        }
        return whole;
    }

    /** A share gets a warning of its own, and setting Whole to no would not mend it. */
    private boolean isShare(InputRow row, int column) {
        return sheet.title(column).contains("%")
                || Shares.isPercent(sheet.grid().get(row.index(), sheet.place(column)));
    }

    private void check(InputRow row, Product product) {
        int min = sheet.column(Field.MIN);
        int max = sheet.column(Field.MAX);
        if (product.min() > product.max()) {
            values.refuse(sheet, row, min, "read.above", sheet.title(max), Cells.exact(product.max()));
            return;
        }
        double least = product.whole() ? Math.ceil(product.min()) : product.min();
        double most = product.whole() ? Math.floor(product.max()) : product.max();
        if (least > most) {
            values.refuse(sheet, row, min, "read.noWholeBetween", sheet.title(max), Cells.exact(product.max()));
            return;
        }
        if (least > product.min() && !isShare(row, min)) {
            values.warn(sheet, row, min, "read.fractionalMin", Cells.exact(least));
        }
        if (most < product.max() && !isShare(row, max)) {
            values.warn(sheet, row, max, "read.fractionalMax", Cells.exact(most));
        }
        if (product.minLot() > most && least > 0) {
            values.refuse(sheet, row, sheet.column(Field.MIN_LOT), "read.above", sheet.title(max), Cells.exact(most));
        } else if (product.minLot() > most && most > 0) {
            values.warn(sheet, row, sheet.column(Field.MIN_LOT), "read.lotAboveMax", Cells.exact(most));
        }
    }
}
