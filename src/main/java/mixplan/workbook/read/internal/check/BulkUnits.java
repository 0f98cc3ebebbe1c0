package mixplan.workbook.read.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Product;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Warns of products that are measured in tonnes, litres or the like, and are whole only because Whole is blank. */
final class BulkUnits {
    private BulkUnits() {}

    static void check(Understanding read, Notes notes) {
        InputTable table = read.products();
        List<Product> products = read.plant().products();
        String headed = inHeaders(read);
        Map<String, Boolean> bulk = new HashMap<>();
        IntFunction<String> unit =
                j -> products.get(j).unit().isEmpty() ? headed : products.get(j).unit();
        int[] doubtful = IntStream.range(0, products.size())
                .filter(j -> products.get(j).whole() && table.rows().get(j).get(table.column(Field.WHOLE)) == null)
                .filter(j ->
                        bulk.computeIfAbsent(unit.apply(j), text -> UnitText.isBulk(text.toLowerCase(Locale.ROOT))))
                .filter(j -> !read.figures().has(table, j, Field.MULTIPLE))
                .toArray();
        if (doubtful.length > 0) {
            int column = IntStream.of(table.column(Field.WHOLE), table.column(Field.UNIT), table.nameColumn())
                    .filter(c -> c >= 0)
                    .findFirst()
                    .orElseThrow();
            notes.warn(table.note(
                    table.rows().get(doubtful[0]),
                    column,
                    "check.bulk",
                    read.listed(IntStream.of(doubtful)),
                    Names.brief(unit.apply(doubtful[0]))));
        }
    }

    /** The products' unit as "Max, t" or "Price per tonne" gives it; empty where no header names such a one. */
    private static String inHeaders(Understanding read) {
        InputTable table = read.products();
        return IntStream.range(0, table.columns().size())
                .mapToObj(c -> read.columns().isUsed(c)
                        ? UnitText.of(table.title(c)).per()
                        : table.columns().get(c).field() == null
                                ? ""
                                : UnitText.of(Vocabulary.unit(table.title(c))).own())
                .map(UnitText::bare)
                .filter(UnitText::isBulk)
                .findFirst()
                .orElse("");
    }
}
