package mixplan.cellmodel.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.text.Spelt;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.text.Text;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.jspecify.annotations.Nullable;

/**
 * Works out the references and formulas of Solver's own entries, and refuses what they cannot be.
 *
 * @param read the value of each cell that an entry has named so far
 */
record ModelFormulas(Calculator calculator, SheetCells sheet, Map<Place, Object> read) {
    ModelFormulas(Calculator calculator, SheetCells sheet) {
        this(calculator, sheet, new LinkedHashMap<>());
    }

    /** A list of ranges parses only in brackets. Some programs put a number in quotes. */
    Expr parse(String text) {
        Double number = Spelt.number(text.replaceFirst("^\"(.*)\"$", "$1"));
        return number == null ? calculator.book().parse("(" + text + ")", 0) : new Expr.Literal(number);
    }

    /** @param blamed takes the blame for a fault that no cell has */
    Object evaluate(Expr formula, Place blamed, Text what) {
        if (formula instanceof Expr.Linked || formula instanceof Expr.Unparsed) {
            throw blamed.refusal(formula instanceof Expr.Linked ? "cells.linkedEntry" : "cells.brokenEntry", what);
        }
        return calculator.work().within(blamed, () -> calculator.evaluate(formula, Site.of(sheet, blamed)));
    }

    /** The ranges that an entry names; at least one. */
    List<Region> regions(String text, Text what) {
        Place corner = sheet.place(0, 0);
        List<Region> regions = Region.all(evaluate(parse(text), corner, what));
        if (regions.isEmpty()) {
            throw corner.refusal("cells.brokenEntry", what);
        }
        return regions;
    }

    /** One cell's value as a number, a term or a ratio. A blank is 0. */
    Object number(Region cell, Text what) {
        Object value = number(() -> looksEmpty(cell) ? Scalars.BLANK : cell.get(0, 0), cell.place(0, 0), what);
        read.put(cell.place(0, 0), value);
        return value;
    }

    /** Whether a cell is blank, or holds nothing but typed spaces. */
    static boolean looksEmpty(Region cell) {
        Object held = cell.sheet().get(cell.area().top(), cell.area().left());
        return held == null
                || (held instanceof String
                        && Scalars.isBlank(cell.sheet()
                                .stored(cell.area().top(), cell.area().left())));
    }

    /** The value of a Formula cell of the Criteria sheet. */
    Object goal(Place cell) {
        Object held = calculator.value(sheetOf(cell), cell.row(), cell.column());
        Expr typed = typed(held);
        if (typed == null && Scalars.isNumeric(held)) {
            read.put(cell, held);
        }
        Object meant = typed == null ? held : calculator.operand(typed, Site.of(sheet, cell));
        return Scalars.isNumeric(meant) ? meant : Scalars.isBlank(held) ? "" : held;
    }

    /** Whether the references of such a cell lead to a variable cell. */
    boolean reachesVariables(Place cell) {
        FormulaCell formula = sheetOf(cell).formula(cell.row(), cell.column());
        Expr typed = typed(sheetOf(cell).stored(cell.row(), cell.column()));
        return formula != null
                ? calculator.reachesVariables(formula)
                : typed != null && calculator.reachesVariables(typed, Site.of(sheet, cell));
    }

    /** A goal's text may be a reference without its equals sign. */
    private @Nullable Expr typed(Object held) {
        Expr typed = held instanceof String text ? parse(text.strip().replaceFirst("^=", "")) : null;
        return typed instanceof Expr.Unparsed ? null : typed;
    }

    private SheetCells sheetOf(Place cell) {
        return requireNonNull(calculator.book().sheet(cell.sheet()));
    }

    Object number(Supplier<Object> formula, Place place, Text what) {
        Object value = calculator
                .work()
                .within(
                        place,
                        () -> calculator
                                .algebra()
                                .choices()
                                .map(formula.get(), each -> each instanceof Boolean ? Scalars.numeric(each) : each));
        if (value instanceof String || value instanceof ErrorEval) {
            throw place.refusal("cells.notNumber", what, StoredValues.shown(value));
        }
        return Scalars.numeric(value);
    }
}
