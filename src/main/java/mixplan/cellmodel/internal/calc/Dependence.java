package mixplan.cellmodel.internal.calc;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.calc.cell.Evaluator;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.function.ConditionalSums;
import mixplan.cellmodel.internal.calc.function.Functions;
import mixplan.cellmodel.internal.calc.function.Invocation;
import mixplan.cellmodel.internal.calc.value.ErrorResult;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.spreadsheet.internal.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Tells from the references alone whether a formula may change with the variable cells. */
final class Dependence {
    /** What a formula's references lead to, from the most harmless up. */
    enum Reach {
        CONSTANTS,
        ANOTHER_FILE,
        /** A circle, or a formula that cannot be parsed. */
        UNKNOWN,
        VARIABLES;

        Reach or(Reach other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    /** These ask where a range is, and not what it holds. */
    private static final Set<String> OF_PLACE = Set.of("ROW", "COLUMN", "ROWS", "COLUMNS", "FORMULATEXT", "ISFORMULA");

    /** These give a range that is not written in the formula. */
    private static final Set<String> COMPUTED_RANGES = Set.of("OFFSET", "INDIRECT", ":", "ANCHORARRAY");

    private final Evaluator evaluator;
    private final CellBook book;
    private final @Nullable Reach[] ofCells;
    private final Map<Region, Reach> ofRegions = new HashMap<>();
    private final Set<Expr> openNames = new HashSet<>();

    Dependence(Evaluator evaluator, CellBook book) {
        this.evaluator = evaluator;
        this.book = book;
        ofCells = new Reach[book.formulas().size()];
    }

    Reach of(FormulaCell cell) {
        Reach reach = ofCells[cell.index()];
        if (reach == null) {
            ofCells[cell.index()] = Reach.UNKNOWN;
            List<Expr> names = List.copyOf(openNames);
            openNames.clear();
            reach = evaluator.work().within(cell.place(), () -> of(book.parse(cell), cell.site()));
            openNames.addAll(names);
            ofCells[cell.index()] = reach;
        }
        return reach;
    }

    Reach of(Expr formula, Site site) {
        evaluator.work().step();
        if (formula instanceof Expr.Range) {
            return ofRanges(evaluator.evaluate(formula, site));
        }
        if (formula instanceof Expr.Named named) {
            return ofName(named, site);
        }
        if (formula instanceof Expr.Applied applied) {
            return ofFunction(applied, site);
        }
        return formula instanceof Expr.Linked
                ? Reach.ANOTHER_FILE
                : formula instanceof Expr.Unparsed ? Reach.UNKNOWN : Reach.CONSTANTS;
    }

    private Reach ofName(Expr.Named named, Site site) {
        Expr definition = book.definition(named, site);
        if (definition == null) {
            return Reach.CONSTANTS;
        }
        if (!openNames.add(named)) {
            return Reach.UNKNOWN;
        }
        Reach reach = of(definition, site.inName());
        openNames.remove(named);
        return reach;
    }

    private Reach ofFunction(Expr.Applied applied, Site site) {
        String function = applied.function();
        List<Expr> arguments = applied.arguments();
        // A function of the user's own may be a defined name.
        Reach reach =
                Functions.names().contains(function) ? Reach.CONSTANTS : ofName(new Expr.Named("", function), site);
        for (int i = 0; i < arguments.size() && reach != Reach.VARIABLES; i++) {
            boolean place = arguments.get(i) instanceof Expr.Range
                    && (OF_PLACE.contains(function) || (i == 0 && function.equals("OFFSET")));
            reach = place ? reach : reach.or(of(arguments.get(i), site));
        }
        boolean resized = (function.equals("SUMIF") || function.equals("AVERAGEIF")) && arguments.size() > 2;
        if (reach == Reach.VARIABLES || !(resized || COMPUTED_RANGES.contains(function))) {
            return reach;
        }
        try {
            Object range = resized
                    ? ErrorResult.caught(() -> ConditionalSums.summed(new Invocation(evaluator, applied, site)))
                    : evaluator.evaluate(applied, site);
            return reach.or(Region.all(range).isEmpty() ? Reach.UNKNOWN : ofRanges(range));
        } catch (Unworkable unknown) {
            return reach.or(Reach.UNKNOWN);
        }
    }

    private Reach ofRanges(Object value) {
        Reach reach = Reach.CONSTANTS;
        for (Region region : Region.all(value)) {
            Reach known = region.isSingle() ? null : ofRegions.get(region);
            if (known == null) {
                Region start = region.shorter()
                        .filter(ofRegions::containsKey)
                        .findFirst()
                        .orElse(null);
                known = start == null
                        ? scan(region.sheet(), region.area())
                        : requireNonNull(ofRegions.get(start))
                                .or(scan(region.sheet(), region.beyond(start).area()));
                if (!region.isSingle()) {
                    ofRegions.put(region, known);
                }
            }
            reach = reach.or(known);
        }
        return reach;
    }

    private Reach scan(SheetCells sheet, Grid.Area area) {
        Reach reach = Reach.CONSTANTS;
        for (int r = area.top(); r <= area.bottom() && r < sheet.height(); r++) {
            for (int c = area.left(); c <= area.right() && c < sheet.width(r); c++) {
                evaluator.work().step();
                Object cell = sheet.get(r, c);
                reach = cell instanceof FormulaCell formula ? reach.or(of(formula)) : reach;
                if (reach == Reach.VARIABLES || cell instanceof SheetCells.Changing) {
                    return Reach.VARIABLES;
                }
            }
        }
        return reach;
    }
}
