package mixplan.cellmodel.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.text.Spelt;
import mixplan.cellmodel.internal.calc.value.Algebra;
import mixplan.cellmodel.internal.calc.value.Matrix;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.formula.Names;
import mixplan.problem.Expression;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Relation;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Notes;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** Reads Solver's live constraints, each cell by cell. */
final class ConstraintReader {
    static final int MOST_CELLS = 500_000;
    private static final int MOST_ROWS = 100_000;

    /** A limit from here up is the user's way of writing "none". */
    private static final double NO_LIMIT = 1e20;

    private final ModelFormulas formulas;
    private final VariableCells variables;
    private final Labels labels;
    private final ProgramParts parts;
    private final Algebra algebra;
    private final List<Comparison> all = new ArrayList<>();
    private final List<Note> warnings = new ArrayList<>();

    /** A right side's value, with its address or as typed. */
    private record Side(Object value, String text) {}

    ConstraintReader(ModelFormulas formulas, VariableCells variables, Labels labels, ProgramParts parts) {
        this.formulas = formulas;
        this.variables = variables;
        this.labels = labels;
        this.parts = parts;
        algebra = formulas.calculator().algebra();
    }

    List<Comparison> all() {
        return all;
    }

    List<Note> warnings() {
        return warnings;
    }

    void read(StoredModel model, int number) {
        Text what = Text.of("cells.part.constraint", number);
        Relation relation = model.relation(number);
        Domain.Kind kind = model.kind(number);
        List<Region> left = formulas.regions(model.entry("lhs" + number), what);
        Place first = left.get(0).place(0, 0);

        long count = left.stream().mapToLong(region -> region.area().size()).sum();
        if (all.size() + count > MOST_CELLS) {
            throw first.refusal("cells.tooManyConstraints", MOST_ROWS);
        }
        if (kind != null) {
            variables.restrict(domain(kind, left), model.ignoresWholeness());
            return;
        }
        if (relation == null) {
            throw first.refusal("cells.unknownRelation", what);
        }
        String typed = model.entry("rhs" + number);
        Expr formula = formulas.parse(typed);
        Object value = formulas.evaluate(formula, first, what);
        Matrix right = Matrix.of(value instanceof Region.Several ? ErrorEval.VALUE_INVALID : value);
        if (!right.isSingle() && (long) right.rows() * right.columns() != count) {
            throw first.refusal("cells.unequalSides", what, count, (long) right.rows() * right.columns());
        }
        int before = all.size();
        int at = 0;
        for (Region region : left) {
            List<String> names = labels.of(region);
            for (int i = 0; i < names.size(); i++) {
                Region cell = region.part(i / region.columns(), i % region.columns(), 1, 1);
                Side side = side(right, right.isSingle() ? 0 : at++, typed, cell.place(0, 0), what);
                boolean explicit = !(formula instanceof Expr.Applied);
                add(cell, names.get(i), relation, side, explicit, number);
            }
        }
        warnOfIdle(all.subList(before, all.size()), what);
    }

    /** A constraint that no plan can touch has usually lost its formula. */
    private void warnOfIdle(List<Comparison> cells, Text what) {
        CellBook book = formulas.calculator().book();
        List<Place> idle = cells.stream()
                .filter(Comparison::isConstant)
                .map(Comparison::place)
                .toList();
        List<Place> typed = idle.stream()
                .filter(cell ->
                        requireNonNull(book.sheet(cell.sheet())).get(cell.row(), cell.column()) instanceof Double)
                .toList();
        if (!typed.isEmpty()) {
            warnings.add(typed.get(0)
                    .note(
                            "cells.typedConstraint",
                            what,
                            Notes.listed(typed.stream().map(labels::address).toList())));
        } else if (idle.size() == cells.size()) {
            warnings.add(idle.get(0).note("cells.idleConstraint", what));
        }
    }

    /** Holds the objective at a value. */
    void reach(Region objective, String label, Object value) {
        add(objective, label, Relation.EQUAL, new Side(value, Cells.plain(Algebra.atStart(value))), false, 0);
    }

    private Side side(Matrix right, int at, String typed, Place left, Text what) {
        int row = at / right.columns();
        int column = at % right.columns();
        if (right instanceof Region region) {
            return new Side(
                    formulas.number(region.part(row, column, 1, 1), what), labels.address(region.place(row, column)));
        }
        Object value = formulas.number(() -> right.get(row, column), left, what);
        String bare =
                typed.replace("$", "").replace(Addresses.on(left.sheet()), "").replace(left.sheet() + "!", "");
        return new Side(value, Spelt.number(bare) == null ? Names.brief(bare) : Cells.plain(Algebra.atStart(value)));
    }

    private void add(Region cell, String label, Relation relation, Side right, boolean explicit, int number) {
        Place place = cell.place(0, 0);
        Object left = formulas.number(
                cell, number == 0 ? Text.of("cells.part.objective") : Text.of("cells.part.constraint", number));
        String cells = labels.address(place) + " " + Comparison.sign(relation) + " " + right.text();
        Workload work = formulas.calculator().work();
        Comparison limit = work.within(
                place,
                () -> new Comparison(
                        label,
                        cells,
                        place,
                        algebra.expression(left),
                        relation,
                        algebra.expression(right.value()),
                        number));
        all.add(limit);
        int variable = cell.sheet().variable(place.row(), place.column());
        if (algebra.reduced(right.value()) instanceof Double level) {
            if (variable >= 0 && relation == Relation.AT_LEAST && explicit && level < 0) {
                variables.allowNegative(variable);
            }
            boolean none = relation != Relation.EQUAL && (relation == Relation.AT_MOST ? level : -level) >= NO_LIMIT;
            if (none || (variable >= 0 && variables.bound(variable, relation, level))) {
                return;
            }
        }
        Expression difference = work.within(place, () -> algebra.expression(algebra.plus(left, -1, right.value())));
        if (difference.isRatio()
                || !difference.numerator().isConstant()
                || !holdsAlways(limit, difference.numerator().constant())) {
            parts.add(limit, difference, variables.start().size());
        }
        if (parts.rows() > MOST_ROWS) {
            throw place.refusal("cells.tooManyConstraints", MOST_ROWS);
        }
    }

    private static boolean holdsAlways(Comparison limit, double excess) {
        double noise = Problem.CONTINUOUS_TOLERANCE
                * Math.max(1, Math.abs(limit.right().numerator().constant()));
        return Math.abs(excess) <= noise || Scalars.holds(Comparison.sign(limit.relation()), excess < 0 ? -1 : 1);
    }

    private Domain domain(Domain.Kind kind, List<Region> regions) {
        List<Integer> members = new ArrayList<>();
        String cells = regions.stream().map(labels::address).collect(Collectors.joining(", "));
        for (Region region : regions) {
            for (int at = 0; at < region.area().size(); at++) {
                Place cell = region.place(at / region.columns(), at % region.columns());
                members.add(region.sheet().variable(cell.row(), cell.column()));
                if (members.get(members.size() - 1) < 0) {
                    throw cell.refusal("cells.notVariable", Text.of("cells.domain." + kind, cells));
                }
            }
        }
        if (kind == Domain.Kind.DIFFERENT && members.size() > VariableCells.MOST_DIFFERENT) {
            throw regions.get(0).place(0, 0).refusal("cells.tooManyDifferent", VariableCells.MOST_DIFFERENT);
        }
        return new Domain(kind, cells, members);
    }
}
