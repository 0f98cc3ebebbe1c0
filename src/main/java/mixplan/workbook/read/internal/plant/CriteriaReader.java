package mixplan.workbook.read.internal.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import mixplan.formula.Compiled;
import mixplan.formula.Formulas;
import mixplan.formula.Names;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Goal;
import mixplan.problem.Preference;
import mixplan.problem.internal.Origin;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.Vocabulary.Word;
import org.jspecify.annotations.Nullable;

/** Reads the Criteria table. */
public final class CriteriaReader {
    private static final Set<String> PERCENT =
            Set.of("%", "percent", "per cent", "pct", "проц.", "процент", "проценты", "процентов");

    private final InputTable sheet;
    private final CellReader values;
    private final FormulaCells cells;
    private final Names names = new Names();
    private final List<String> texts = new ArrayList<>();

    CriteriaReader(InputTable sheet, CellReader values) {
        this.sheet = sheet;
        this.values = values;
        cells = new FormulaCells(sheet, Field.FORMULA, values);
        for (InputRow row : sheet.rows()) {
            values.name(sheet, row, names);
            texts.add(cells.text(row));
        }
    }

    Names names() {
        return names;
    }

    List<String> texts() {
        return texts;
    }

    /**
     * The criteria that have no fault.
     *
     * @param formulas null where a fault in another sheet leaves nothing to look their names up in
     * @param compiledOne hears of each criterion once its formula is compiled
     */
    List<Criterion> read(@Nullable Formulas formulas, @Nullable PlantScope scope, Consumer<Origin.Item> compiledOne) {
        List<Criterion> criteria = new ArrayList<>();
        PreferencesReader preferences = new PreferencesReader(sheet, values);
        for (int k = 0; k < texts.size(); k++) {
            int index = k;
            InputRow row = sheet.rows().get(k);
            Goal goal = goal(sheet, row, values);
            String unit = unit(sheet, row);
            Compiled compiled = formulas == null
                    ? null
                    : cells.compile(row, () -> List.of(formulas.criterion(index))).stream()
                            .findFirst()
                            .orElse(null);

            if (compiled != null && unit.equals("%") && timesHundred(compiled.left())) {
                values.notes()
                        .warn(sheet.note(
                                row, sheet.column(Field.UNIT), "read.percentTwice", Names.brief(names.get(k))));
                unit = "";
            }
            Preference preference = preferences.read(
                    row,
                    unit.equals("%"),
                    compiled == null || compiled.expression().isRatio());
            if (compiled != null && scope != null) {
                Criterion criterion = new Criterion(
                        names.get(k),
                        goal,
                        compiled.left(),
                        compiled.expression(),
                        unit,
                        preference,
                        sheet.source(row));
                advise(criterion, scope);
                compiledOne.accept(new Origin.Item(k, criterion.name(), unit, criterion.source()));
                criteria.add(criterion);
            }
        }
        preferences.warnOfIdleOnes();
        return criteria;
    }

    static String unit(InputTable sheet, InputRow row) {
        String typed = CellReader.unit(sheet, row);
        return PERCENT.contains(Names.key(typed)) ? "%" : typed;
    }

    static Goal goal(InputTable sheet, InputRow row, CellReader values) {
        int column = sheet.column(Field.GOAL);
        String text = values.text(sheet, row, column);
        if (text != null && !Word.MAX.is(text) && !Word.MIN.is(text)) {
            values.refuse(sheet, row, column, text.isEmpty() ? "read.blankGoal" : "read.notGoal");
        }
        return text != null && Word.MIN.is(text) ? Goal.MIN : Goal.MAX;
    }

    private void advise(Criterion criterion, PlantScope scope) {
        criterion
                .formula()
                .parts()
                .map(Formula::asSummed)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(sum -> scope.warnOfBlanks(sum, criterion.name()));
        if (!criterion.expression().isRatio()
                && criterion.expression().numerator().isConstant()) {
            values.notes()
                    .warn(criterion
                            .source()
                            .note(Field.FORMULA, Text.of("read.constantCriterion", Names.brief(criterion.name()))));
        }
    }

    /** Whether the formula already turns its fraction into a number of per cent. */
    private static boolean timesHundred(Formula formula) {
        return formula instanceof Formula.Times times
                && times.factors().stream()
                        .anyMatch(factor -> !factor.inverted()
                                && factor.formula() instanceof Formula.Constant number
                                && number.value() == 100)
                && times.factors().stream()
                        .anyMatch(factor -> !(factor.formula() instanceof Formula.Constant)
                                && (factor.inverted() || times.factors().size() == 2));
    }
}
