package mixplan.workbook.read.internal.check;

import java.util.List;
import mixplan.formula.Names;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Problem;
import mixplan.problem.Resource;
import mixplan.problem.Rule;
import mixplan.problem.Source;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Program;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Notes;
import org.jspecify.annotations.Nullable;

/** Objects to rows of the model whose figures are too large, or too far apart, for a solver to be trusted with. */
public final class Magnitudes {
    private final Program program;
    private final Notes notes;

    private Magnitudes(Program program, Notes notes) {
        this.program = program;
        this.notes = notes;
    }

    public static void check(Problem problem, Notes notes) {
        Magnitudes magnitudes = new Magnitudes(problem.program(), notes);
        for (Resource resource : problem.resources()) {
            magnitudes.check(Linear.perUnit(resource.use()), null, resource.name(), resource.source(), Field.RESOURCE);
        }
        for (Criterion criterion : problem.criteria()) {
            Expression expression = criterion.expression();
            magnitudes.check(
                    expression.numerator(),
                    expression.denominator(),
                    criterion.name(),
                    criterion.source(),
                    Field.FORMULA);
        }
        for (Rule rule : problem.rules()) {
            magnitudes.check(rule.difference(), rule.denominator(), rule.name(), rule.source(), Field.CONDITION);
        }
    }

    private void check(Linear term, @Nullable Linear denominator, String name, Source source, Field field) {
        if (check(term, Names.brief(name), source, field) && denominator != null) {
            check(denominator, Names.brief(name), source, field);
        }
    }

    /** Whether there was nothing to say. */
    private boolean check(Linear term, String name, Source source, Field field) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        int leastAt = 0;
        int mostAt = 0;
        for (Sparse amounts : List.of(term.perUnit(), term.perSetup())) {
            for (int e = 0; e < amounts.size(); e++) {
                double size = Math.abs(amounts.value(e));
                leastAt = size < least ? amounts.index(e) : leastAt;
                mostAt = size > most ? amounts.index(e) : mostAt;
                least = Math.min(least, size);
                most = Math.max(most, size);
            }
        }
        double largest = Math.max(most, Math.abs(term.constant()));
        if (largest > ReadLimits.LARGEST || (most > 0 && most < ReadLimits.SMALLEST)) {
            String shown = Cells.plain(largest > ReadLimits.LARGEST ? largest : most);
            notes.fault(source.note(field, Text.of("read.outOfScale", name, shown)));
            return false;
        }
        if (most > ReadLimits.WIDEST_SPAN * least && Math.max(leastAt, mostAt) < program.size()) {
            notes.warn(source.note(
                    field,
                    Text.of(
                            "read.wideSpan",
                            name,
                            Cells.plain(least),
                            Names.brief(program.variable(leastAt).origin().name()),
                            Cells.plain(most),
                            Names.brief(program.variable(mostAt).origin().name()))));
            return false;
        }
        return true;
    }
}
