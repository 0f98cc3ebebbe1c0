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
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.value.Nature;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.problem.Criterion;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.problem.internal.AsRead;
import mixplan.spreadsheet.internal.grid.DefinedName;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.text.Text;
import mixplan.workbook.internal.CellBlock;
import mixplan.workbook.read.internal.check.Magnitudes;
import mixplan.workbook.read.internal.plant.AddedTables;
import mixplan.workbook.read.internal.table.Notes;

/** Reads one stored model, and with it the criteria and settings that the user has added. */
public final class ModelReader {
    private static final int MOST_FAULTS = 20;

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
    private final GoalReader goals;
    private final Workload.Allowance time;

    /** @throws Unworkable where the variable cells cannot be told */
    public ModelReader(
            StoredModel model, CellBook book, List<DefinedName> names, Workload.Allowance time, Notes notes) {
        this.time = time;
        this.model = model;
        this.book = book;
        this.notes = notes;
        sheet = requireNonNull(book.sheet(model.sheet()));
        Place corner = sheet.place(0, 0);
        ModelFormulas plain = new ModelFormulas(Calculator.ofNumbers(book, work(), List.of()), sheet);
        List<Region> given = model.variables().stream()
                .flatMap(text -> plain.regions(text, Text.of("cells.part.variables")).stream())
                .toList();
        given.forEach(variables::add);
        Natures natures = new Natures(
                model,
                variables.start().size(),
                () -> new ModelFormulas(Calculator.ofTerms(book, work(), variables.start(), j -> Nature.ANY), sheet));
        Calculator terms = Calculator.ofTerms(book, work(), variables.start(), natures);
        given.forEach(region -> areas.add(new Region(terms, region.sheet(), region.area())));
        formulas = new ModelFormulas(terms, sheet);
        labels = new Labels(terms, names, Site.of(sheet, corner));
        constraints = new ConstraintReader(formulas, variables, labels, parts);
        goals = new GoalReader(
                model, formulas, labels, constraints, areas.get(0).place(0, 0), notes);
    }

    private Workload work() {
        return new Workload(sheet.place(0, 0), time);
    }

    /** How many goals of the Criteria sheet depend on this model's variable cells. */
    public long goalsReached(AddedTables added) {
        return added.goalCells().stream()
                .filter(cell -> {
                    try {
                        return formulas.reachesVariables(new Place(cell.sheet(), cell.row(), cell.column()));
                    } catch (Unworkable beyondUs) {
                        return false;
                    }
                })
                .count();
    }

    /** Empty where faults have been noted. */
    public Optional<CellModel> read(AddedTables added) {
        Settings settings = added.settings();
        Set<Note> faults = new LinkedHashSet<>();
        List<Criterion> criteria = new ArrayList<>();
        attempt(faults, () -> areas.forEach(region -> variables.name(region, labels)));
        attempt(faults, () -> criteria.addAll(goals.read(added)));
        int count = model.constraints();
        for (int number = 1; number <= count && faults.size() < MOST_FAULTS; number++) {
            int constraint = number;
            attempt(faults, () -> constraints.read(model, constraint));
        }
        if (faults.isEmpty() && !book.isStale()) {
            attempt(faults, () -> StoredValues.check(formulas.calculator(), work(), variables.start()));
        }
        faults.forEach(notes::fault);
        if (notes.hasFaults()) {
            return Optional.empty();
        }
        formulas.calculator().doubts().forEach(notes::warn);
        constraints.warnings().forEach(notes::warn);
        List<String> addresses = areas.stream().map(labels::address).toList();
        applyOptions(String.join(", ", addresses));
        Problem problem = parts.problem(
                variables, formulas.calculator().algebra().helpers().all(), criteria, withGap(settings));
        Magnitudes.check(problem, notes);
        return notes.hasFaults()
                ? Optional.empty()
                : Optional.of(new CellModel(
                        sheet.name(),
                        problem,
                        goals.purpose(),
                        variables.places(),
                        addresses,
                        variables.start(),
                        constraints.all(),
                        variables.domains(),
                        Witness.of(formulas),
                        ranges(added),
                        asRead(problem, addresses)));
    }

    private List<CellBlock> ranges(AddedTables added) {
        return Stream.concat(
                        formulas.calculator().ranges().stream()
                                .map(region -> new CellBlock(
                                        region.sheet().name(),
                                        region.area().top(),
                                        region.area().left(),
                                        region.area().bottom(),
                                        region.area().right())),
                        added.sheets().stream().map(name -> new CellBlock(name, 0, 0, Grid.ROWS - 1, Grid.COLUMNS - 1)))
                .toList();
    }

    private AsRead asRead(Problem problem, List<String> addresses) {
        ModelReading reading = new ModelReading(sheet.name());
        return new AsRead(
                Stream.of(
                                reading.goals(problem, goals.purpose()),
                                reading.variables(problem, addresses, variables.domains()),
                                reading.constraints(problem, constraints.all()))
                        .filter(section -> !section.lines().isEmpty())
                        .toList(),
                List.of(),
                List.of());
    }

    /** One fault of each entry is told, so that a formula copied down a column is one fault. */
    private static void attempt(Set<Note> faults, Runnable step) {
        try {
            step.run();
        } catch (Unworkable refusal) {
            if (refusal.isOutOfTime()) {
                throw refusal;
            }
            if (faults.stream()
                    .noneMatch(fault -> fault.text().equals(refusal.note().text())
                            && fault.text().key().startsWith("cells.tooM"))) {
                faults.add(refusal.note());
            }
        }
    }

    private void applyOptions(String cells) {
        boolean relaxed = model.ignoresWholeness();
        if (model.number("int", 0) == 1) {
            variables.restrict(
                    new Domain(
                            Domain.Kind.WHOLE,
                            cells,
                            IntStream.range(0, variables.start().size()).boxed().toList()),
                    relaxed);
        }
        if (model.floorsAtZero()) {
            List<Place> overruled = variables.floorAtZero(cells, model.liftsFloors());
            if (!overruled.isEmpty()) {
                notes.warn(overruled
                        .get(0)
                        .note(
                                "cells.floorKept",
                                Notes.listed(
                                        overruled.stream().map(labels::address).toList())));
            }
        }
        if (relaxed && IntStream.rangeClosed(1, model.constraints()).anyMatch(n -> model.kind(n) != null)) {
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
}
