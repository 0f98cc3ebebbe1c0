package mixplan.workbook.read.internal.check;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Formula;
import mixplan.problem.Resource;
import mixplan.problem.internal.Role;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of blanks in a column of Resources that a criterion reads, for the resources that they could count for. */
final class BlankResourceFigures {
    private BlankResourceFigures() {}

    static void check(Understanding read, Notes notes) {
        List<Resource> resources = read.problem().resources();
        BitSet told = new BitSet();
        for (int k = 0; k < read.problem().criteria().size(); k++) {
            for (Formula.Summed sum : read.formulas()
                    .get(k)
                    .sums()
                    .filter(each -> each.measure().isOfResources()
                            && each.column() >= 0
                            && each.among().isAll())
                    .toList()) {
                InputTable table = read.resources();
                int[] blank = counting(read, sum.measure())
                        .filter(i -> read.isBlank(table, i, sum.column()))
                        .toArray();
                if (blank.length > 0 && !told.get(sum.column())) {
                    told.set(sum.column());
                    notes.warn(table.note(
                            table.rows().get(blank[0]),
                            sum.column(),
                            "read.blankFigures",
                            table.title(sum.column()),
                            Notes.listed(IntStream.of(blank)
                                    .mapToObj(i -> Names.brief(resources.get(i).name()))
                                    .toList()),
                            read.problem().criteria().get(k).name()));
                }
            }
        }
    }

    /** The resources that have such a figure. */
    private static IntStream counting(Understanding read, Formula.Measure measure) {
        List<Resource> resources = read.problem().resources();
        return switch (measure) {
            case OVERTIME -> IdleOvertime.resources(read).stream();
            case USE ->
                IntStream.range(0, resources.size())
                        .filter(i -> resources.get(i).use().size() > 0);
            default ->
                read.problem().program().variables().stream()
                        .filter(count -> count.origin().role() == Role.COUNT
                                && (measure == Formula.Measure.COUNT || count.min() < count.max()))
                        .mapToInt(count -> count.origin().item().index())
                        .distinct();
        };
    }
}
