package mixplan.workbook.read.internal.check;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.problem.Product;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of products for which nothing says what they take, where others have a recipe. What is bought has none. */
final class MissingUsage {
    private MissingUsage() {}

    static void check(Understanding read, Notes notes) {
        InputTable table = read.products();
        List<Product> products = read.plant().products();
        int[] useColumns =
                IntStream.of(read.useColumns()).filter(column -> column >= 0).toArray();
        BitSet known = read.inUsage();
        for (int j = known.nextClearBit(0); j < products.size(); j = known.nextClearBit(j + 1)) {
            for (int c = 0; c < useColumns.length && !known.get(j); c++) {
                known.set(j, !read.isBlank(table, j, useColumns[c]));
            }
        }
        if (known.isEmpty() || known.cardinality() == products.size()) {
            return;
        }
        known.or(read.components());
        known.or(read.problem().program().bought());
        known.or(read.idle());
        known.or(HeadingRows.headings(read));
        int[] bare = IntStream.range(0, products.size())
                .filter(j -> !known.get(j)
                        && read.problem().products().get(j).max() != 0
                        && !products.get(j).name().isEmpty())
                .toArray();
        if (bare.length > 0) {
            notes.warn(table.note(
                    table.rows().get(bare[0]),
                    table.nameColumn(),
                    read.plant().usage().isEmpty() ? "check.noUseInColumns" : "check.noUsage",
                    read.listed(IntStream.of(bare))));
        }
    }
}
