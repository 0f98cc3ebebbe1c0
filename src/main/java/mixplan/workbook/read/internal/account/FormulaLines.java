package mixplan.workbook.read.internal.account;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Preference;
import mixplan.problem.Problem;
import mixplan.problem.Rule;
import mixplan.problem.Sparse;
import mixplan.problem.internal.AsRead;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Percent;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.internal.groups.Groups;
import mixplan.workbook.read.internal.check.Understanding;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;

/** The criteria and the rules in words, and the groups and constants that they name. */
final class FormulaLines {
    private static final int RULES = 50;

    private final Understanding read;
    private final Problem problem;

    FormulaLines(Understanding read) {
        this.read = read;
        problem = read.problem();
    }

    List<AsRead.Line> criteria() {
        return problem.criteria().stream().map(this::line).toList();
    }

    private AsRead.Line line(Criterion criterion) {
        Text words = new FormulaWords(read).of(criterion.formula());
        List<Text> clauses = new ArrayList<>(List.of(Text.of("asread.goal." + criterion.goal(), words)));
        if (read.hasPeriods()) {
            clauses.add(Text.of("asread.holds.together"));
        }
        Preference preference = criterion.preference();
        if (preference.weight() != 1) {
            clauses.add(Text.of("asread.figure", Field.WEIGHT.title(), preference.weight()));
        }
        Map<Field, Optional<Object>> figures = new EnumMap<>(Map.of(
                Field.PRIORITY, Optional.<Object>ofNullable(preference.priority()),
                Field.TARGET, Optional.ofNullable(preference.target()).map(criterion::shown),
                Field.TARGET_SHARE,
                        Optional.ofNullable(preference.targetShare()).<Object>map(Percent::new),
                Field.CONCESSION, Optional.ofNullable(preference.concession()).<Object>map(Percent::new),
                Field.CONCESSION_AMOUNT,
                        Optional.ofNullable(preference.concessionAmount()).map(criterion::shown)));
        figures.forEach((field, figure) ->
                figure.ifPresent(value -> clauses.add(Text.of("asread.figure", field.title(), value))));
        return new AsRead.Line(
                Account.place(criterion.source(), Field.FORMULA),
                Names.brief(criterion.name()),
                Account.joined(clauses));
    }

    List<AsRead.Line> rules() {
        Map<Integer, List<Period>> periods = problem.program().limits(Role.RULE).stream()
                .map(Limit::origin)
                .filter(origin -> origin.item().index() < RULES)
                .collect(Collectors.groupingBy(
                        origin -> origin.item().index(), Collectors.mapping(Origin::period, Collectors.toList())));
        return Account.first(
                IntStream.range(0, problem.rules().size()).boxed().toList(),
                RULES,
                r -> line(problem.rules().get(r), requireNonNull(periods.get(r))));
    }

    private AsRead.Line line(Rule rule, List<Period> periods) {
        Text words = Text.of(
                "asread.rule." + rule.relation(),
                new FormulaWords(read).of(rule.left()),
                new FormulaWords(read).of(rule.right()));
        Text when = periods.size() > 1
                ? Text.of("asread.holds.each")
                : periods.get(0).isWhole()
                        ? Text.of("asread.holds.together")
                        : Text.of(
                                periods.get(0).isRun() ? "asread.holds.run" : "asread.holds.in",
                                periods.get(0).name());
        return new AsRead.Line(
                Account.place(rule.source(), Field.CONDITION),
                Names.brief(rule.name()),
                read.hasPeriods() ? Account.joined(List.of(words, when)) : words);
    }

    List<AsRead.Line> names() {
        List<Formula.Among> groups = read.formulas().stream()
                .flatMap(Understanding.Written::sums)
                .map(Formula.Summed::among)
                .filter(Formula.Among::isGroup)
                .distinct()
                .toList();
        List<Formula.Named> constants = read.formulas().stream()
                .flatMap(formula -> formula.parts().stream())
                .filter(Formula.Named.class::isInstance)
                .map(Formula.Named.class::cast)
                .distinct()
                .toList();
        InputTable products = read.products();
        Groups members = new Groups(
                products.columns(),
                products.rows().stream().map(InputRow::cells).toList());
        return Stream.concat(
                        Account.first(groups, Account.LINES, group -> line(group, members.members(group))).stream(),
                        Account.first(constants, Account.LINES, this::line).stream())
                .toList();
    }

    private AsRead.Line line(Formula.Among group, Sparse members) {
        InputTable products = read.products();
        return new AsRead.Line(
                TableLines.place(products, group.column()),
                Names.brief(group.value()),
                Text.of(
                        "asread.group",
                        Names.brief(products.title(group.column())),
                        read.listed(IntStream.range(0, members.size()).map(members::index))));
    }

    private AsRead.Line line(Formula.Named constant) {
        InputTable settings = read.tables().find(InputSheet.SETTINGS).orElseThrow();
        return new AsRead.Line(
                Account.place(settings.source(settings.rows().get(constant.row())), Field.VALUE),
                Names.brief(constant.name()),
                Text.of("asread.constant", Cells.exact(constant.value())));
    }
}
