package mixplan.cellmodel.internal.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mixplan.cellmodel.internal.calc.Calculator;
import mixplan.cellmodel.internal.calc.cell.CellBook;
import mixplan.cellmodel.internal.calc.cell.FormulaCell;
import mixplan.cellmodel.internal.calc.cell.SheetCells;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.calc.value.Unworkable;
import mixplan.cellmodel.internal.calc.value.Workload;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.problem.Plan;
import org.jspecify.annotations.Nullable;

/** What a plan changes in the user's sheets: the variable cells, and the stored values of the formulas that follow. */
public final class PlanEdits {
    private final Map<String, List<CellEdit>> bySheet = new HashMap<>();
    private final List<Place> unknown = new ArrayList<>();
    private final CellBook book;
    private final Calculator before;
    private final Calculator after;

    private PlanEdits(CellBook book, CellModel model, Plan plan, Workload.Allowance time) {
        this.book = book;
        List<Object> values = new ArrayList<>();
        for (Place cell : model.variables()) {
            values.add(plan.quantity(values.size()));
            add(cell, values.get(values.size() - 1), true, null);
        }
        before = Calculator.ofNumbers(book, new Workload(model.variables().get(0), time), model.start());
        after = Calculator.ofNumbers(book, new Workload(model.variables().get(0), time), values);
    }

    /** @param time the formulas that it does not suffice for are left to a spreadsheet program */
    public static PlanEdits of(CellBook book, CellModel model, Plan plan, Workload.Allowance time) {
        return Calculator.deeply(() -> {
            PlanEdits edits = new PlanEdits(book, model, plan, time);
            book.formulas().forEach(edits::refresh);
            edits.bySheet
                    .values()
                    .forEach(all ->
                            all.sort(Comparator.comparingInt(CellEdit::row).thenComparingInt(CellEdit::column)));
            return edits;
        });
    }

    /** The formulas that follow from the plan, and that only a spreadsheet program can work out. */
    public List<Place> unknown() {
        return unknown;
    }

    /** In the order of the sheet. */
    List<CellEdit> on(String sheet) {
        return bySheet.getOrDefault(sheet, List.of());
    }

    private void refresh(FormulaCell cell) {
        SheetCells sheet = cell.sheet();
        if (sheet.variable(cell.place().row(), cell.place().column()) >= 0) {
            return;
        }
        Object value = value(cell);
        boolean orphaned = sheet.variable(cell.formula().row(), cell.formula().column()) >= 0;
        if (orphaned || !Objects.equals(value, cell.stored())) {
            add(cell.place(), value, false, orphaned ? book.text(cell) : null);
        }
    }

    /** Our value is trusted only where, with the file's own plan, we also get the file's own value. */
    private @Nullable Object value(FormulaCell cell) {
        Object stored = cell.stored();
        boolean follows = true;
        try {
            follows = after.reachesVariables(cell);
            Object value = after.value(cell);
            if (stored == null
                    || book.isStale()
                    || (!follows && same(stored, value))
                    || same(stored, before.value(cell))) {
                return value;
            }
        } catch (Unworkable beyondUs) {
            // It is named below, if it follows from the plan.
        }
        if (follows) {
            unknown.add(cell.place());
        }
        return follows ? null : stored;
    }

    private static boolean same(Object stored, Object value) {
        if (stored instanceof Double a && value instanceof Double b) {
            return Calculator.agree(a, b, 1);
        }
        return stored.equals(value) || (stored.equals("") && value instanceof String text && text.isBlank());
    }

    private void add(Place cell, @Nullable Object value, boolean plain, @Nullable String formula) {
        bySheet.computeIfAbsent(cell.sheet(), name -> new ArrayList<>())
                .add(new CellEdit(cell.row(), cell.column(), value, plain, formula));
    }
}
