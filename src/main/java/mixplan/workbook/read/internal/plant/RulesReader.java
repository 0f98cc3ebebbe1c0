package mixplan.workbook.read.internal.plant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mixplan.formula.Compiled;
import mixplan.formula.FormulaException;
import mixplan.formula.Formulas;
import mixplan.formula.Names;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Linear;
import mixplan.problem.Rule;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Period;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.text.Percent;
import mixplan.text.Text;
import mixplan.workbook.read.internal.layout.PeriodList;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads the Rules table. A rule holds in each period, unless its Period cell names one or a run of them, or says all. */
public final class RulesReader {
    private final InputTable sheet;
    private final Formulas formulas;
    private final List<Criterion> criteria;
    private final CellReader values;
    private final FormulaCells cells;
    private final int column;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private long terms;

    /** @param criteria all of them, or none where some are at fault */
    RulesReader(InputTable sheet, Formulas formulas, List<Criterion> criteria, CellReader values) {
        this.sheet = sheet;
        this.formulas = formulas;
        this.criteria = criteria;
        this.values = values;
        cells = new FormulaCells(sheet, Field.CONDITION, values);
        column = sheet.column(Field.CONDITION);
    }

    /** One for each condition, as it is in the first period in which it holds. */
    List<Rule> rules() {
        return rules;
    }

    /** One for each condition and period. */
    List<Limit> limits() {
        return limits;
    }

    /** @param compiledOne hears of each row once its condition is compiled */
    void read(@Nullable PeriodList periods, Consumer<Origin.Item> compiledOne) {
        for (InputRow row : sheet.rows()) {
            String name = values.text(sheet, row, sheet.nameColumn());
            String text = cells.text(row);
            List<Period> held = text.isEmpty() ? List.of() : periods(row, periods, text);
            List<Compiled> all = held.isEmpty() ? List.of() : cells.compile(row, () -> compile(row, text, held));
            int sides = all.size() / Math.max(1, held.size());
            for (int side = 0; side < sides; side++) {
                String title =
                        name == null || name.isEmpty() ? Names.tidy(all.get(0).spelling()) : name;
                int first = limits.size();
                for (int t = 0; t < held.size(); t++) {
                    limits.add(Limit.rule(
                            rules.size(),
                            rule(title, all.get(t * sides + side), row),
                            held.get(t),
                            criteria,
                            text.strip().endsWith("%")));
                }
                rules.add(rule(title, all.get(side), row));
                advise(row, text, all.get(side), limits.subList(first, limits.size()));
                compiledOne.accept(limits.get(first).origin().item());
            }
        }
    }

    private List<Compiled> compile(InputRow row, String text, List<Period> held) throws FormulaException {
        List<Compiled> all = new ArrayList<>();
        for (Period period : held) {
            for (Compiled compiled : formulas.conditions(text, period.index(), period.last())) {
                Linear denominator = compiled.expression().denominator();
                terms += size(compiled.expression().numerator()) + (denominator == null ? 0 : size(denominator));
                if (terms > ReadLimits.RULE_TERMS) {
                    throw new Unreadable(sheet.note(row, column, "read.tooManyTerms", ReadLimits.RULE_TERMS));
                }
                all.add(compiled);
            }
        }
        return all;
    }

    /** Empty where a fault was noted. A rule on criteria alone is about the whole plan. */
    private List<Period> periods(InputRow row, @Nullable PeriodList list, String text) {
        int at = sheet.column(Field.PERIOD);
        Object cell = row.get(at);
        if (list == null || (cell != null && Vocabulary.Word.ALL.is(row.text(at)) && list.find(cell) < 0)) {
            return List.of(Period.WHOLE);
        }
        if (cell == null) {
            return formulas.isOfCriteriaAlone(text) ? List.of(Period.WHOLE) : list.periods();
        }
        Period period = list.run(cell);
        if (period == null) {
            values.refuse(
                    sheet,
                    row,
                    at,
                    "plant.notPeriod",
                    Notes.listed(list.periods().stream().map(Period::name).toList()));
            return List.of();
        }
        row.set(at, period.name());
        return List.of(period);
    }

    private Rule rule(String name, Compiled compiled, InputRow row) {
        return new Rule(
                name,
                compiled.left(),
                requireNonNull(compiled.relation()),
                compiled.right(),
                compiled.expression().numerator(),
                compiled.expression().denominator(),
                sheet.source(row));
    }

    private void advise(InputRow row, String text, Compiled compiled, List<Limit> own) {
        if (own.stream().allMatch(limit -> limit.term().isConstant() && limit.denominator() == null)) {
            values.notes().warn(sheet.note(row, column, "read.constantRule"));
        }
        if (!text.contains("%")) {
            Stream.of(
                            barePercent(compiled.left(), compiled.right(), criteria),
                            barePercent(compiled.right(), compiled.left(), criteria))
                    .flatMap(Optional::stream)
                    .forEach(fault -> values.notes().warn(sheet.note(row, column, fault)));
        }
    }

    private static int size(Linear term) {
        return term.perUnit().size() + term.perSetup().size();
    }

    /** "Profitability >= 15" asks for 1,500 %. */
    private static Optional<Text> barePercent(Formula one, Formula other, List<Criterion> criteria) {
        if (one instanceof Formula.Value value
                && other instanceof Formula.Constant number
                && number.value() > 1
                && !criteria.isEmpty()
                && criteria.get(value.criterion()).isPercentage()) {
            return Optional.of(Text.of(
                    "read.barePercentInRule",
                    criteria.get(value.criterion()).name(),
                    Cells.plain(number.value()),
                    new Percent(number.value())));
        }
        return Optional.empty();
    }
}
