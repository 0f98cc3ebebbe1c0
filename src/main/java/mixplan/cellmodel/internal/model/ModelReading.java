package mixplan.cellmodel.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.problem.internal.AsRead;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Role;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Notes;

/** What was understood of a model, in words. */
record ModelReading(String sheet) {
    private static final int MOST_LINES = 200;
    private static final int MOST_TERMS = 4;

    AsRead.Section goals(Problem problem, CellModel.Purpose purpose) {
        List<AsRead.Line> lines = new ArrayList<>();
        for (Criterion criterion : problem.criteria()) {
            Note cell = criterion.source().note(Field.FORMULA, Field.FORMULA.title());

            lines.add(new AsRead.Line(
                    cell.sheet() + "!" + cell.cell(),
                    criterion.name(),
                    Text.of(
                            "cells.read.goal." + (purpose.isPursued() ? criterion.goal() : purpose),
                            term(criterion.expression(), problem))));
        }
        return new AsRead.Section(Text.of("cells.read.goals"), lines);
    }

    AsRead.Section variables(Problem problem, List<String> areas, List<Domain> domains) {
        List<AsRead.Line> lines = new ArrayList<>();
        lines.add(new AsRead.Line(
                sheet,
                Text.of("report.plain", Notes.listed(areas)),
                Text.of("cells.read.variableCount", problem.products().size())));
        domains.stream()
                .limit(MOST_LINES)
                .forEach(domain ->
                        lines.add(new AsRead.Line(sheet, domain.cells(), Text.of("cells.kind." + domain.kind()))));
        long free = problem.products().stream().filter(cell -> cell.min() < 0).count();
        if (free > 0) {
            lines.add(
                    new AsRead.Line(sheet, Text.of("cells.read.negative"), Text.of("cells.read.variableCount", free)));
        }
        return new AsRead.Section(Text.of("cells.read.variables"), lines);
    }

    /** Each of Solver's constraints, written out for its first cell. */
    AsRead.Section constraints(Problem problem, List<Comparison> all) {
        return new AsRead.Section(
                Text.of("cells.read.constraints"),
                all.stream()
                        .collect(Collectors.groupingBy(Comparison::source, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .limit(MOST_LINES)
                        .map(cells -> constraint(problem, cells))
                        .toList());
    }

    private static AsRead.Line constraint(Problem problem, List<Comparison> cells) {
        Comparison first = cells.get(0);
        Text meaning = Text.of(
                "cells.read.joined",
                term(first.left(), problem),
                Comparison.sign(first.relation()),
                term(first.right(), problem));
        return new AsRead.Line(
                first.place().seenFrom(""),
                first.name(),
                cells.size() == 1
                        ? meaning
                        : Text.of(
                                "cells.read.likewise",
                                meaning,
                                cells.size() - 1,
                                cells.get(cells.size() - 1).cells()));
    }

    private static Text term(Expression expression, Problem problem) {
        Linear below = expression.denominator();
        return below == null
                ? term(expression.numerator(), problem)
                : Text.of("cells.read.ratio", term(expression.numerator(), problem), term(below, problem));
    }

    /** Such as {@code 3 × B4 + 5 × C4}. */
    private static Text term(Linear term, Problem problem) {
        Sparse amounts = term.perUnit();
        Text sum = term.constant() != 0 || amounts.size() == 0 ? Text.of("report.plain", term.constant()) : null;
        for (int e = 0; e < Math.min(MOST_TERMS, amounts.size()); e++) {
            Origin origin = problem.program().variable(amounts.index(e)).origin();
            Object address =
                    requireNonNull(origin.note(Field.VALUE, Field.VALUE.title()).cell());
            Object name = origin.role() == Role.HELPER ? Text.of(helper(problem, amounts.index(e)), address) : address;
            double amount = amounts.value(e);
            double shown = sum == null ? amount : Math.abs(amount);
            Text part = shown == 1 ? Text.of("report.plain", name) : Text.of("cells.read.joined", shown, "×", name);
            sum = sum == null ? part : Text.of("cells.read.joined", sum, amount < 0 ? "−" : "+", part);
        }
        return amounts.size() > MOST_TERMS
                ? Text.of("cells.read.moreTerms", requireNonNull(sum), amounts.size() - MOST_TERMS)
                : requireNonNull(sum);
    }

    private static String helper(Problem problem, int variable) {
        Derivation derivation = problem.program()
                .derivations()
                .get(variable - problem.products().size());
        return "cells.read.helper." + derivation.getClass().getSimpleName();
    }
}
