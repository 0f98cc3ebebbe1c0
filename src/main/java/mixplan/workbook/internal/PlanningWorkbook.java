package mixplan.workbook.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mixplan.problem.NoResult;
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

    /** What the variable cells held when the workbook came, whether or not that keeps the limits. */
    default Optional<Plan> planInFile() {
        return Optional.empty();
    }

    /** The cells that a plan goes into; none for our own tables. */
    default List<CellBlock> variableCells() {
        return List.of();
    }

    /** The cells of a Solver model on which the plan depends, empty ones too. */
    default List<CellBlock> cellsRead() {
        return List.of();
    }

    /** False where any plan that keeps the limits will do. */
    default boolean hasAim() {
        return true;
    }

    /** How to add a second goal, where the workbook's own layout does not show it. */
    default Optional<Text> moreGoals() {
        return Optional.empty();
    }

    /** The warnings for a job that ends without a plan. */
    default List<Note> hints() {
        return List.of();
    }

    /** @throws NoResult where the workbook's own formulas would not bear a plan out */
    default void verify(Plan plan) throws NoResult {}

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
