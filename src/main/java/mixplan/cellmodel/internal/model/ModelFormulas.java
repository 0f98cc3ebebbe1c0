package mixplan.cellmodel.internal.model;

import java.util.List;
import java.util.function.Supplier;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.Expr;
import mixplan.cellmodel.internal.calc.cell.Region;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.cell.Site;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Scalars;
import mixplan.text.Text;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** Works out the references and formulas of Solver's own entries, and refuses what they cannot be. */
record ModelFormulas(Calculator calculator, SheetCells sheet) {
    /** A list of ranges parses only in brackets. Some programs put a number in quotes. */
    Expr parse(String text) {
        Double number = Scalars.parse(text.replaceFirst("^\"(.*)\"$", "$1"));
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
        return number(() -> cell.get(0, 0), cell.place(0, 0), what);
    }

    Object number(Supplier<Object> formula, Place place, Text what) {
        Object value = calculator.work().within(place, formula);
        if (value instanceof String || value instanceof ErrorEval) {
            throw place.refusal("cells.notNumber", what, StoredValues.shown(value));
        }
        return Scalars.numeric(value);
    }
}
