package mixplan.cellmodel.internal.model;

import java.util.ArrayList;
import java.util.List;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.problem.Field;
import mixplan.problem.Relation;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.spreadsheet.internal.grid.ReadLimits;

/** The variable cells, with all that restricts each of them by itself. */
final class VariableCells {
    /** All different takes a yes-or-no variable for each cell and each value. */
    static final int MOST_DIFFERENT = 200;

    private final List<Entry> entries = new ArrayList<>();
    private final List<Object> start = new ArrayList<>();
    private final List<Domain> domains = new ArrayList<>();

    private static final class Entry {
        private final Place place;
        private final List<Bound> bounds = new ArrayList<>(0);
        private String name = "";
        private boolean whole;
        private boolean mayBeNegative;
        private double lowest = Double.NEGATIVE_INFINITY;
        private double highest = Double.POSITIVE_INFINITY;

        Entry(Place place) {
            this.place = place;
        }
    }

    /** Takes a range's cells; those that an earlier range had count once. */
    void add(Region region) {
        if (entries.size() + region.area().size() > ReadLimits.PRODUCTS) {
            throw region.place(0, 0).refusal("cells.tooManyVariables", ReadLimits.PRODUCTS);
        }
        SheetCells sheet = region.sheet();
        for (int r = region.area().top(); r <= region.area().bottom(); r++) {
            for (int c = region.area().left(); c <= region.area().right(); c++) {
                FormulaCell formula = sheet.formula(r, c);
                if (formula != null
                        && formula.formula().array() != null
                        && formula.formula().array().size() > 1) {
                    throw formula.place().refusal("cells.variableInArray");
                }
                if (sheet.variable(r, c) < 0) {
                    sheet.makeVariable(r, c, entries.size());
                    entries.add(new Entry(sheet.place(r, c)));
                    start.add(sheet.stored(r, c));
                }
            }
        }
    }

    void name(Region region, Labels labels) {
        List<String> texts = labels.of(region);
        for (int at = 0; at < texts.size(); at++) {
            Place cell = region.place(at / region.columns(), at % region.columns());
            Entry entry = entries.get(region.sheet().variable(cell.row(), cell.column()));
            entry.name = entry.name.isEmpty() ? Labels.beside(texts.get(at), labels.address(cell)) : entry.name;
        }
    }

    List<Place> places() {
        return entries.stream().map(entry -> entry.place).toList();
    }

    List<Object> start() {
        return start;
    }

    List<Domain> domains() {
        return domains;
    }

    /** @param relaxed whether Solver is set to ignore wholeness */
    void restrict(Domain domain, boolean relaxed) {
        for (int j : domain.variables()) {
            Entry entry = entries.get(j);
            entry.whole = !relaxed;
            if (domain.kind() != Domain.Kind.WHOLE) {
                boolean binary = domain.kind() == Domain.Kind.BINARY;
                entry.lowest = Math.max(entry.lowest, binary ? 0 : 1);
                entry.highest =
                        Math.min(entry.highest, binary ? 1 : domain.variables().size());
            }
        }
        if (!relaxed) {
            domains.add(domain);
        }
    }

    /** An explicit lower bound takes the place of Solver's floor of 0. */
    void allowNegative(int variable) {
        entries.get(variable).mayBeNegative = true;
    }

    /** Takes a comparison with a number as the variable's own bound; false where it already has one on that side. */
    boolean bound(int variable, Relation relation, double level) {
        List<Bound> bounds = entries.get(variable).bounds;
        Bound.Sense sense = Bound.Sense.of(relation);
        if (relation == Relation.EQUAL || bounds.stream().anyMatch(bound -> bound.sense() == sense)) {
            return false;
        }
        return bounds.add(new Bound(relation == Relation.AT_MOST ? Field.MAX : Field.MIN, sense, level));
    }

    /**
     * Applies Solver's option that variables are not negative.
     *
     * @param liftable whether a lower bound of their own takes its place
     * @return the cells whose lower bounds the floor overrules
     */
    List<Place> floorAtZero(String cells, boolean liftable) {
        List<Integer> floored = new ArrayList<>();
        for (int j = 0; j < entries.size(); j++) {
            Entry entry = entries.get(j);
            if (!entry.mayBeNegative || !liftable) {
                entry.lowest = Math.max(entry.lowest, 0);
                entry.bounds.removeIf(bound -> bound.isFloor() && bound.level() <= 0);
                floored.add(j);
            }
        }
        if (!floored.isEmpty()) {
            domains.add(new Domain(Domain.Kind.NOT_NEGATIVE, cells, floored));
        }
        return floored.stream()
                .map(entries::get)
                .filter(entry -> entry.mayBeNegative)
                .map(entry -> entry.place)
                .toList();
    }

    List<Variable> variables() {
        List<Variable> variables = new ArrayList<>();
        for (Entry entry : entries) {
            Origin.Item item = new Origin.Item(variables.size(), entry.name, "", entry.place.source());
            variables.add(new Variable(
                    new Origin(Role.CELL, item, Period.WHOLE),
                    entry.whole,
                    entry.lowest,
                    entry.highest,
                    List.copyOf(entry.bounds)));
        }
        return variables;
    }
}
