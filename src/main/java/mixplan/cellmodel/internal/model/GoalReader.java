package mixplan.cellmodel.internal.model;

import java.util.List;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Helpers;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.Preference;
import mixplan.problem.internal.RunningBalances;
import mixplan.text.Language;
import mixplan.text.Percent;
import mixplan.text.Text;
import mixplan.workbook.read.internal.plant.AddedTables;
import mixplan.workbook.read.internal.table.Notes;

/** Reads what a model pursues: Solver's objective, or the rows of a Criteria sheet. */
final class GoalReader {
    private static final int MAXIMISE = 1;
    private static final int MINIMISE = 2;
    private static final int REACH = 3;

    private final StoredModel model;
    private final ModelFormulas formulas;
    private final Labels labels;
    private final ConstraintReader constraints;
    private final Notes notes;
    private final Place firstVariable;

    private CellModel.Purpose purpose = CellModel.Purpose.ANY_PLAN;

    GoalReader(
            StoredModel model,
            ModelFormulas formulas,
            Labels labels,
            ConstraintReader constraints,
            Place firstVariable,
            Notes notes) {
        this.model = model;
        this.formulas = formulas;
        this.labels = labels;
        this.constraints = constraints;
        this.notes = notes;
        this.firstVariable = firstVariable;
    }

    CellModel.Purpose purpose() {
        return purpose;
    }

    List<Criterion> read(AddedTables added) {
        Criterion own = objective(added.settings().language());
        if (!added.hasCriteria()) {
            return List.of(own);
        }
        List<Criterion> criteria = added.criteria(this::goal, ProgramParts.IN_CELLS);
        List<Criterion> idle = criteria.stream()
                .filter(each -> Comparison.isConstant(each.expression()))
                .toList();
        if (idle.size() == criteria.size()) {
            notes.warn(idle.get(0).source().note(Field.FORMULA, Text.of("cells.criteriaIdle", model.sheet())));
            return List.of(own);
        }
        idle.forEach(each -> notes.warn(each.source().note(Field.FORMULA, Text.of("cells.constantObjective"))));
        if (purpose == CellModel.Purpose.OPTIMUM
                && criteria.stream().noneMatch(each -> each.expression().equals(own.expression()))) {
            notes.warn(own.source().note(Field.FORMULA, Text.of("cells.objectiveLeftOut", own.name())));
        }
        purpose = CellModel.Purpose.CRITERIA;
        return criteria;
    }

    private Expression goal(AddedTables.GoalCell cell) {
        Place place = new Place(cell.sheet(), cell.row(), cell.column());
        return expression(formulas.number(() -> formulas.goal(place), place, Text.of("cells.part.criterion")), place);
    }

    /** A goal is written out in full, so that each variable cell has its whole figure in it. */
    private Expression expression(Object value, Place place) {
        Algebra algebra = formulas.calculator().algebra();
        Expression goal = formulas.calculator().work().within(place, () -> algebra.expression(value));
        RunningBalances balances =
                RunningBalances.among(algebra.helpers().all().stream().map(Helpers.Helper::derivation));
        Linear below = goal.denominator();
        return new Expression(balances.writtenOut(goal.numerator()), below == null ? null : balances.writtenOut(below));
    }

    /** The value to reach, which LibreOffice may keep as a reference. */
    private Object target(Place objective) {
        Text what = Text.of("cells.part.objective");
        Object value = formulas.evaluate(formulas.parse(model.entries().getOrDefault("val", "0")), objective, what);
        return formulas.number(
                () -> Matrix.of(value instanceof Region.Several ? "" : value).get(0, 0), objective, what);
    }

    private Criterion objective(Language language) {
        Text what = Text.of("cells.part.objective");
        String entry = model.entry("opt");
        Region cell = entry.isEmpty() || entry.equals("\"\"")
                ? null
                : formulas.regions(entry, what).get(0).part(0, 0, 1, 1);
        int stored = (int) model.number("typ", 0);
        int type = stored >= MAXIMISE && stored <= REACH ? stored : model.isOpenSolvers() ? MINIMISE : MAXIMISE;
        Goal goal = type == MINIMISE ? Goal.MIN : Goal.MAX;
        if (cell == null || ModelFormulas.looksEmpty(cell)) {
            Place place = cell == null ? firstVariable : cell.place(0, 0);
            if (cell != null) {
                notes.warn(place.note("cells.emptyObjective"));
            }
            return new Criterion(
                    Text.of("cells.anyPlan").in(language),
                    goal,
                    ProgramParts.IN_CELLS,
                    new Expression(Linear.constant(0), null),
                    "",
                    Preference.NONE,
                    place.source());
        }
        Place place = cell.place(0, 0);
        Object value = formulas.number(cell, what);
        Expression expression = expression(value, place);
        String label = labels.of(cell).get(0);
        purpose = type == REACH ? CellModel.Purpose.VALUE : CellModel.Purpose.OPTIMUM;
        if (type != stored) {
            notes.warn(place.note("cells.noSense." + goal));
        }
        if (type == REACH) {
            constraints.reach(cell, label, target(place));
        } else if (Comparison.isConstant(expression)) {
            notes.warn(place.note("cells.constantObjective"));
        }
        boolean percentage = cell.sheet().grid().get(place.row(), place.column()) instanceof Percent;
        String name =
                Labels.beside(label.isEmpty() ? Text.of("cells.objective").in(language) : label, labels.address(place));
        return new Criterion(
                name, goal, ProgramParts.IN_CELLS, expression, percentage ? "%" : "", Preference.NONE, place.source());
    }
}
