package mixplan.workbook.read.internal.check;

import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;

/** Warns of quantities that add up to 1 and are whole only because Whole is blank, so that one of them takes all. */
final class WholeShares {
    private WholeShares() {}

    static void check(Understanding read, Notes notes) {
        InputTable table = read.products();
        Program program = read.problem().program();
        program.limits().stream()
                .filter(limit -> limit.origin().role() != Role.BALANCE && addsUpToOne(limit))
                .map(limit -> limit.term().perUnit())
                .map(amounts -> IntStream.range(0, amounts.size())
                        .mapToObj(e -> program.variable(amounts.index(e)))
                        .toList())
                .filter(parts -> parts.stream()
                        .allMatch(part -> part.origin().role() == Role.MADE
                                && part.whole()
                                && table.rows()
                                                .get(part.origin().item().index())
                                                .get(table.column(Field.WHOLE))
                                        == null))
                .findFirst()
                .ifPresent(parts -> notes.warn(parts.get(0)
                        .origin()
                        .note(
                                Field.WHOLE,
                                Text.of(
                                        "check.wholeShares",
                                        read.listed(parts.stream()
                                                .mapToInt(part ->
                                                        part.origin().item().index())
                                                .distinct())))));
    }

    private static boolean addsUpToOne(Limit limit) {
        Sparse amounts = limit.term().perUnit();
        double total = limit.upper() - limit.term().constant();
        return limit.lower() == limit.upper()
                && amounts.size() > 1
                && limit.term().perSetup().size() == 0
                && IntStream.range(0, amounts.size()).allMatch(e -> amounts.value(e) == total);
    }
}
