package mixplan.cellmodel.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.Note;
import mixplan.problem.Preference;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.problem.internal.AsRead;
import mixplan.spreadsheet.internal.grid.DefinedName;
import mixplan.text.Language;
import mixplan.text.Percent;
import mixplan.text.Text;
import mixplan.workbook.read.internal.check.Magnitudes;
import mixplan.workbook.read.internal.plant.AddedTables;
import mixplan.workbook.read.internal.table.Notes;

/** Reads one stored model, and with it the criteria and settings that the user has added. */
public final class ModelReader {
    private static final int MOST_FAULTS = 20;
    private static final int MINIMISE = 2;
    private static final int REACH = 3;

    private final StoredModel model;
    private final CellBook book;
    private final SheetCells sheet;
    private final Notes notes;
    private final VariableCells variables = new VariableCells();
    private final List<Region> areas = new ArrayList<>();
    private final ProgramParts parts = new ProgramParts();
    private final ModelFormulas formulas;
    private final Labels labels;
    private final ConstraintReader constraints;
    private CellModel.Purpose purpose = CellModel.Purpose.ANY_PLAN;

    /** @throws Unworkable where the variable cells cannot be told */
    public ModelReader(StoredModel model, CellBook book, List<DefinedName> names, Notes notes) {
        this.model = model;
        this.book = book;
        this.notes = notes;
        sheet = requireNonNull(book.sheet(model.sheet()));
        Place corner = sheet.place(0, 0);
        ModelFormulas plain = new ModelFormulas(Calculator.ofNumbers(book, corner, List.of()), sheet);
        List<Region> given = model.variables().stream()
                .flatMap(text -> plain.regions(text, Text.of("cells.part.variables")).stream())
                .toList();
        given.forEach(variables::add);
        Calculator terms = Calculator.ofTerms(book, corner, variables.start());
        given.forEach(region -> areas.add(new Region(terms, region.sheet(), region.area())));
        formulas = new ModelFormulas(terms, sheet);
        labels = new Labels(terms, names, Site.of(sheet, corner));
        constraints = new ConstraintReader(formulas, variables, labels, parts);
    }

    /** Empty where faults have been noted. */
    public Optional<CellModel> read(AddedTables added) {
        Settings settings = added.settings();
        Set<Note> faults = new LinkedHashSet<>();
        List<Criterion> criteria = new ArrayList<>();
        attempt(faults, () -> areas.forEach(region -> variables.name(region, labels)));
        attempt(faults, () -> criteria.addAll(criteria(added, settings.language())));
        int count = model.constraints();
        for (int number = 1; number <= count && faults.size() < MOST_FAULTS; number++) {
            int constraint = number;
            attempt(faults, () -> constraints.read(model, constraint));
        }
        if (faults.isEmpty() && !book.isStale()) {
            attempt(faults, () -> StoredValues.check(formulas.calculator(), sheet.place(0, 0), variables.start()));
        }
        faults.forEach(notes::fault);
        if (notes.hasFaults()) {
            return Optional.empty();
        }
        formulas.calculator().doubts().forEach(notes::warn);
        List<String> addresses = areas.stream().map(labels::address).toList();
        applyOptions(String.join(", ", addresses));
        Problem problem =
                parts.problem(variables, formulas.calculator().algebra().maxima(), criteria, withGap(settings));
        Magnitudes.check(problem, notes);
        return notes.hasFaults()
                ? Optional.empty()
                : Optional.of(new CellModel(
                        sheet.name(),
                        problem,
                        purpose,
                        variables.places(),
                        addresses,
                        variables.start(),
                        constraints.all(),
                        variables.domains(),
                        asRead(problem, addresses)));
    }

    private AsRead asRead(Problem problem, List<String> addresses) {
        ModelReading reading = new ModelReading(sheet.name());
        return new AsRead(
                Stream.of(
                                reading.goals(problem, purpose),
                                reading.variables(problem, addresses, variables.domains()),
                                reading.constraints(problem, constraints.all()))
                        .filter(section -> !section.lines().isEmpty())
                        .toList(),
                List.of());
    }

    /** One fault of each entry is told, so that a formula copied down a column is one fault. */
    private static void attempt(Set<Note> faults, Runnable step) {
        try {
            step.run();
        } catch (Unworkable refusal) {
            if (faults.stream()
                    .noneMatch(fault -> fault.text().equals(refusal.note().text())
                            && fault.text().key().startsWith("cells.tooM"))) {
                faults.add(refusal.note());
            }
        }
    }

    private void applyOptions(String cells) {
        boolean relaxed = model.number("rlx", 0) == 1;
        if (model.number("int", 0) == 1) {
            variables.restrict(
                    new Domain(
                            Domain.Kind.WHOLE,
                            cells,
                            IntStream.range(0, variables.start().size()).boxed().toList()),
                    relaxed);
        }
        if (model.number("neg", 1) == 1) {
            variables.floorAtZero(cells);
        }
        if (relaxed
                && IntStream.rangeClosed(1, model.constraints()).anyMatch(n -> model.number("rel" + n, 0) > REACH)) {
            notes.warn(areas.get(0).place(0, 0).note("cells.relaxed"));
        }
    }

    /** Solver's own tolerance counts where it is the tighter one, unless the user has set a Gap for us. */
    private Settings withGap(Settings given) {
        boolean usual = given.gap() == Settings.defaults(given.language()).gap();
        double gap = usual ? Math.max(0, Math.min(given.gap(), model.number("tol", 1))) : given.gap();
        return new Settings(
                given.method(),
                given.deviationBase(),
                given.timeLimit(),
                gap,
                given.solver(),
                given.curvePoints(),
                given.language());
    }

    private List<Criterion> criteria(AddedTables added, Language language) {
        Criterion own = objective(language);
        if (!added.hasCriteria()) {
            return List.of(own);
        }
        List<Criterion> criteria = added.criteria(this::goal, ProgramParts.IN_CELLS);
        if (purpose == CellModel.Purpose.OPTIMUM
                && criteria.stream().noneMatch(each -> each.expression().equals(own.expression()))) {
            notes.warn(own.source().note(Field.FORMULA, Text.of("cells.objectiveLeftOut", own.name())));
        }
        purpose = CellModel.Purpose.CRITERIA;
        return criteria;
    }

    /** The value of a Formula cell of the Criteria sheet, whose text may be a reference without its equals sign. */
    private Expression goal(String sheetName, int row, int column) {
        SheetCells criteria = requireNonNull(book.sheet(sheetName));
        Calculator terms = formulas.calculator();
        Place place = criteria.place(row, column);
        Object value = formulas.number(
                () -> {
                    Object held = terms.value(criteria, row, column);
                    Expr typed = held instanceof String text
                            ? formulas.parse(text.strip().replaceFirst("^=", ""))
                            : null;
                    Object meant = typed == null || typed instanceof Expr.Unparsed
                            ? held
                            : terms.operand(typed, Site.of(sheet, place));
                    return Scalars.isNumeric(meant) ? meant : Scalars.isBlank(held) ? "" : held;
                },
                place,
                Text.of("cells.part.criterion"));
        Expression expression = terms.work().within(place, () -> terms.algebra().expression(value));
        if (!expression.isRatio() && expression.numerator().isConstant()) {
            notes.warn(place.note("cells.constantObjective"));
        }
        return expression;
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
        String entry = model.entries().get("opt");
        Region cell = entry == null || entry.equals("\"\"")
                ? null
                : formulas.regions(entry, what).get(0).part(0, 0, 1, 1);
        int type = (int) model.number("typ", 1);
        Goal goal = type == MINIMISE ? Goal.MIN : Goal.MAX;
        if (cell == null || Scalars.isBlank(cell.get(0, 0))) {
            Place place = (cell == null ? areas.get(0) : cell).place(0, 0);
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
        Calculator terms = formulas.calculator();
        Expression expression = terms.work().within(place, () -> terms.algebra().expression(value));
        String label = labels.of(cell).get(0);
        purpose = type == REACH ? CellModel.Purpose.VALUE : CellModel.Purpose.OPTIMUM;
        if (type == REACH) {
            constraints.reach(cell, label, target(place));
        } else if (!expression.isRatio() && expression.numerator().isConstant()) {
            notes.warn(place.note("cells.constantObjective"));
        }
        boolean percentage = cell.sheet().grid().get(place.row(), place.column()) instanceof Percent;
        String name =
                Labels.beside(label.isEmpty() ? Text.of("cells.objective").in(language) : label, labels.address(place));
        return new Criterion(
                name, goal, ProgramParts.IN_CELLS, expression, percentage ? "%" : "", Preference.NONE, place.source());
    }
}
