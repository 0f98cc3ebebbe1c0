package mixplan.workbook.read.internal.check;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Vocabulary;

/** Warns of a row that was read as a product, but looks like the heading of a group or like the resources' limits. */
final class HeadingRows {
    private static final List<Field> LIMITS = List.of(Field.MAX, Field.DEMAND, Field.MIN, Field.ORDERS);

    private HeadingRows() {}

    static void check(Understanding read, Notes notes) {
        InputTable table = read.products();
        int count = table.rows().size();
        BitSet headings = headings(read);
        for (int j = headings.nextSetBit(0); j >= 0; j = headings.nextSetBit(j + 1)) {
            InputRow row = table.rows().get(j);
            String name = row.text(table.nameColumn());
            int first = headings.nextClearBit(j);
            int next = headings.nextSetBit(first);
            Object members = read.listed(IntStream.range(first, next < 0 ? count : next));
            Field limit = LIMITS.stream()
                    .filter(field -> row.get(table.column(field)) instanceof Double)
                    .findFirst()
                    .orElse(null);
            notes.warn(
                    limit == null
                            ? table.note(row, table.nameColumn(), "check.namedHeading", Names.brief(name), members)
                            : table.note(
                                    row,
                                    table.column(limit),
                                    "check.heading",
                                    Names.brief(name),
                                    members,
                                    limit.title(),
                                    Spelling.of(name),
                                    Spelling.sign(limit),
                                    row.text(table.column(limit))));
        }
        InputRow last = table.rows().get(count - 1);
        String label = last.text(table.nameColumn());
        if (count > 1
                && Vocabulary.fit(Field.AVAILABLE, label) != Vocabulary.Fit.NONE
                && !read.tables().mentions().refersTo(label, true)) {
            notes.warn(table.note(last, table.nameColumn(), "check.limitsRow", Names.brief(label)));
        }
    }

    /** The products that have no figure of their own, play no part in the plan, and stand above one that does. */
    static BitSet headings(Understanding read) {
        InputTable table = read.products();
        int count = table.rows().size();
        int[] own = IntStream.range(0, table.columns().size())
                .filter(read.columns()::isUsed)
                .toArray();
        BitSet active = read.inUsage();
        active.or(read.components());
        for (int j = active.nextClearBit(0); j < count; j = active.nextClearBit(j + 1)) {
            for (int c = 0; c < own.length && !active.get(j); c++) {
                active.set(j, !read.isBlank(table, j, own[c]));
            }
        }
        int end = active.length();
        if (active.nextClearBit(0) >= end) {
            return new BitSet();
        }
        for (Understanding.Written formula : read.formulas()) {
            if (formula.field() == Field.FORMULA || formula.sums().count() > 1) {
                formula.sums()
                        .filter(sum ->
                                !sum.measure().isOfResources() && sum.among().item() >= 0)
                        .forEach(sum -> active.set(sum.among().item()));
            }
        }
        BitSet headings = new BitSet();
        IntStream.range(0, end)
                .filter(j ->
                        !active.get(j) && !read.plant().products().get(j).name().isEmpty())
                .forEach(headings::set);
        return headings;
    }
}
