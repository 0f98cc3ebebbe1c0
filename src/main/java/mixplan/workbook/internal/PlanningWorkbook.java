package mixplan.workbook.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.AsRead;
import mixplan.report.Report;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;

/** A workbook that states a problem, in whatever layout, and knows how to give the result back. */
public interface PlanningWorkbook {

    /** The sheet whose Solver model this is; empty for our own tables. */
    default String modelSheet() {
        return "";
    }

    /** That of the result workbook, without a dot. */
    default String extension() {
        return "xlsx";
    }

    /** The plans that the workbook already holds. */
    default List<Plan> storedPlans() {
        return List.of();
    }

    /** Sentences that say what a plan is to this workbook; any after the first are cautions. */
    default List<Text> introduction(Plan plan) {
        return List.of();
    }

    Problem problem();

    List<Note> warnings();

    /** The tables as read, in which a what-if makes its changes; none where the workbook is not made of our tables. */
    default Map<InputSheet, Table> tables() {
        return Map.of();
    }

    /** What was understood, for the page and the JSON. The result workbook shows it too. */
    default AsRead asRead() {
        return AsRead.NOTHING;
    }

    /** Leaves the stream open. */
    void writeResult(Report report, OutputStream out) throws IOException;
}
