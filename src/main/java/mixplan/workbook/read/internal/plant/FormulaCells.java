package mixplan.workbook.read.internal.plant;

import java.util.List;
import mixplan.formula.Compiled;
import mixplan.formula.FormulaException;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;

/** The cells of one column that hold formulas or conditions as text. */
final class FormulaCells {
    /** Compiles one cell's text. */
    interface Compiler {
        List<Compiled> compile() throws FormulaException;
    }

    private final InputTable sheet;
    private final int column;
    private final CellReader values;

    FormulaCells(InputTable sheet, Field field, CellReader values) {
        this.sheet = sheet;
        this.values = values;
        column = sheet.column(field);
    }

    /** The text as typed, so that places in it are right; empty where a fault was noted. */
    String text(InputRow row) {
        Object cell = row.get(column);
        Grid.CellFormula formula = sheet.grid().formula(row.index(), sheet.place(column));
        if (formula != null && !(cell instanceof String)) {
            values.notes().fault(sheet.note(row, column, "formula.leadingEquals", Names.brief(formula.text())));
            return "";
        }
        if (cell instanceof Cells.Failed failed && failed.code().startsWith("#NAME")) {
            values.refuse(sheet, row, column, "read.nameError");
            return "";
        }
        if (cell instanceof Cells.Dated) {
            values.refuse(sheet, row, column, "read.date");
            return "";
        }
        String text = values.text(sheet, row, column);
        if (text != null && text.isEmpty()) {
            values.refuse(sheet, row, column, "read.blank." + sheet.kind().name());
        }
        return cell instanceof String typed ? typed : text == null ? "" : text;
    }

    /** Empty where a fault was noted, here or at a criterion that this one refers to. */
    List<Compiled> compile(InputRow row, Compiler compiler) {
        try {
            List<Compiled> compiled = compiler.compile();
            compiled.get(0).warnings().forEach(warning -> values.notes().warn(sheet.note(row, column, warning)));
            row.set(column, Names.tidy(compiled.get(0).spelling()));
            return compiled;
        } catch (FormulaException e) {
            e.faults().forEach(fault -> values.notes().fault(sheet.note(row, column, fault)));
            return List.of();
        }
    }
}
