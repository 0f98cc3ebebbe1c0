package mixplan.workbook.write.internal.scenario;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import mixplan.method.ScoredPlan;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.PageSetup;
import mixplan.spreadsheet.internal.xlsx.RowFormula;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;

/** The columns that a scenario sheet's tables share: name, unit, the plan, the plans beside it, details and a check. */
final class ScenarioColumns {
    /** The column of a scenario's own figures; in a schedule, of those over all periods. */
    static final int PLAN = 2;

    private final SheetCursor grid;
    private final Map<String, ScoredPlan> beside;
    private final int check;
    private final String kept;

    /** @param widest the most columns of details that any of the tables has */
    ScenarioColumns(SheetCursor grid, SheetPlan shown, int widest) {
        this.grid = grid;

        beside = shown.beside();
        check = details() + widest;
        kept = grid.say("book.check.kept");
    }

    /** The first column after the plans. */
    int details() {
        return PLAN + 1 + beside.size();
    }

    /** The last column. */
    int check() {
        return check;
    }

    /** The check's word for a limit that is kept, as a formula's literal. */
    String kept() {
        return Addresses.quoted(kept);
    }

    /** A check that names a fault where the condition holds. */
    String when(String condition, String fault, String otherwise) {
        return "IF(" + condition + "," + Addresses.quoted(grid.say("plan.check." + fault)) + "," + otherwise + ")";
    }

    /** The plans shown beside the scenario's own, by title. */
    Map<String, ScoredPlan> others() {
        return beside;
    }

    /** A row that names the plans' columns for all the tables, and stays in view. */
    void keptHeader() {
        int row = grid.row();
        grid.page(page -> page.keepHeader(row));
        grid.text(grid.say("book.name"), Look.HEADER).text(grid.say(Field.UNIT.title()), Look.HEADER);
        grid.text(grid.say("book.thisPlan"), Look.FIGURE_HEADER);
        beside.keySet().forEach(title -> grid.text(title, Look.FIGURE_HEADER));
        endRow(Look.HEADER);
    }

    /** Starts a table: its heading, and its header row as far as the details given. */
    void header(String heading, Field name, String plan, String... details) {
        grid.heading(grid.say(heading));
        grid.text(grid.say(name.title()), Look.HEADER);
        grid.text(name == Field.RULE ? "" : grid.say(Field.UNIT.title()), Look.HEADER);
        grid.text(grid.say(plan), Look.FIGURE_HEADER);
        beside.keySet().forEach(title -> grid.text(name == Field.RULE ? "" : title, Look.FIGURE_HEADER));
        for (String key : details) {
            grid.text(grid.say(key), Look.FIGURE_HEADER);
        }
    }

    /** Ends the header of a table whose rows are checked, and has each row turn red when its check fails. */
    void endCheckedHeader(int rows) {
        grid.blanksTo(check, Look.HEADER)
                .text(grid.say("book.check"), Look.FIGURE_HEADER)
                .endRow();
        int first = grid.row();
        grid.page(page -> page.alarms.add(new PageSetup.Alarm(
                Addresses.at(0, first) + ":" + Addresses.at(check, first + rows - 1),
                "IFERROR($" + Addresses.at(check, first) + "<>" + kept() + ",TRUE)")));
    }

    void beside(ToDoubleFunction<ScoredPlan> figure, DoubleFunction<Digits> digits) {
        for (ScoredPlan plan : beside.values()) {
            double value = figure.applyAsDouble(plan);
            grid.number(value, digits.apply(value), Look.FIGURE);
        }
    }

    /** Ends a row with its check, which the plan as solved always passes. */
    void endCheckedRow(String formula) {
        grid.blanksTo(check, Look.TEXT).formula(formula, kept, Look.CHECK).endRow();
    }

    /** The same with a check that many rows share. */
    void endCheckedRow(RowFormula formula) {
        grid.blanksTo(check, Look.TEXT)
                .formula(formula, grid.row(), kept, Look.CHECK)
                .endRow();
    }

    void endRow(Look look) {
        grid.blanksTo(check + 1, look).endRow();
    }
}
