package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Combination;
import mixplan.method.ScoredPlan;
import mixplan.method.Yardstick;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.Addresses;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.PageSetup;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.write.internal.sheet.ComparisonSheets;
import mixplan.workbook.write.internal.sheet.Formats;
import mixplan.workbook.write.internal.sheet.PlanTable;

/** The top of a plan's sheet: its title, whether it keeps its limits, what is proven about it, and its criteria. */
final class PlanHead {
    /** The free row, the heading and the header above a table's figures. */
    static final int ABOVE_TABLE = 3;

    private final SheetCursor grid;
    private final Report report;
    private final SheetPlan shown;
    private final Problem problem;
    private final Formats formats;
    private final ScenarioColumns columns;
    private final List<String> sentences;
    private final boolean keptHeader;

    /**
     * @param sentences those above the proof
     * @param keptHeader whether a row of headers stands below the status
     */
    PlanHead(
            SheetCursor grid,
            Report report,
            SheetPlan shown,
            Formats formats,
            ScenarioColumns columns,
            List<String> sentences,
            boolean keptHeader) {
        this.grid = grid;
        this.report = report;
        this.shown = shown;
        this.problem = shown.problem();
        this.formats = formats;
        this.columns = columns;
        this.sentences = sentences;
        this.keptHeader = keptHeader;
    }

    /** The title, the status, the kept header, the proof and the invitation to type take a row each. */
    int criteriaRow() {
        return sentences.size() + columns.others().size() + (keptHeader ? 6 : 5) + ABOVE_TABLE;
    }

    /** The first free row below the criteria. */
    int end() {
        return criteriaRow() + problem.criteria().size() + 1;
    }

    /**
     * Writes the first two rows.
     *
     * @param broken the formula of how many checks fail
     * @param moved a formula that is above 0 where the input's rows are no longer in their order
     */
    void status(String broken, String moved) {
        grid.paragraph(shown.heading().title(), Look.TITLE);
        String kept = grid.say("book.status.kept");
        grid.page(page -> page.alarms.add(new PageSetup.Alarm("A2", "$A$2<>" + Addresses.quoted(kept))));
        grid.liveParagraph(
                "IF(" + moved + ">0," + Addresses.quoted(grid.say("book.status.moved")) + ",IF(" + broken + ">0,"
                        + Addresses.quoted(grid.say("book.status.broken") + " ") + "&" + broken + ","
                        + Addresses.quoted(kept) + "))",
                kept,
                Look.STATUS);
    }

    void wordsAndCriteria(LiveFormulas live) {
        grid.paragraphs(sentences, Look.SENTENCE);
        String proof = report.proof(shown.plan());
        grid.liveParagraph(
                "IF(" + unchanged() + "," + Addresses.quoted(proof) + "," + Addresses.quoted(grid.say("book.changed"))
                        + ")",
                proof,
                Look.SENTENCE);
        columns.others().forEach((title, other) -> grid.paragraph(title + ". " + report.proof(other), Look.SENTENCE));
        grid.paragraph(grid.say("book.typeOver"), Look.ASIDE);
        criteria(live);
    }

    /** A formula that is true while every criterion has the value that the proof speaks of. */
    private String unchanged() {
        Plan plan = shown.plan().plan();
        List<String> tests = new ArrayList<>();
        for (int k = 0; k < problem.criteria().size(); k++) {
            String cell = Addresses.at(ScenarioColumns.PLAN, criteriaRow() + k);
            double value = shown.plan().criteria()[k];
            Expression expression = problem.criteria().get(k).expression();
            Linear below = expression.denominator();
            double noise = 1e3
                    * SpreadsheetNoise.of(problem, expression.numerator(), plan)
                    / (below == null ? 1 : Math.abs(below.at(plan)));
            tests.add(
                    Double.isNaN(value)
                            ? "ISTEXT(" + cell + ")"
                            : "ABS(N(" + cell + ")-" + Addresses.literal(value) + ")<="
                                    + Addresses.literal(noise + Noise.SIMPLEX * Math.abs(value)));
        }
        return "AND(" + String.join(",", tests) + ")";
    }

    private void criteria(LiveFormulas live) {
        ScoredPlan plan = shown.plan();
        Combination source = shown.source();
        boolean blend = source != null && source.weights() != null;
        columns.header("names.sheet.CRITERIA", Field.CRITERION, "book.thisPlan", "book.best", "book.deviation");
        grid.text(grid.say(Field.WEIGHT.title()), Look.FIGURE_HEADER);
        grid.text(blend ? grid.say("book.blendShare") : "", Look.FIGURE_HEADER);
        columns.endRow(Look.HEADER);
        int first = grid.row();
        for (int k = 0; k < problem.criteria().size(); k++) {
            Criterion criterion = problem.criteria().get(k);
            Yardstick yardstick = shown.yardsticks().get(k);
            Digits digits = formats.criterion(k, plan);
            grid.text(criterion.name(), Look.TEXT).text(PlanTable.unitAndGoal(grid, criterion), Look.QUIET_TEXT);
            grid.formula(live.criterion(criterion), plan.criteria()[k], digits, Look.KEY_FIGURE);
            for (ScoredPlan other : columns.others().values()) {
                grid.number(other.criteria()[k], formats.criterion(k, other), Look.FIGURE);
            }
            String value = Addresses.at(ScenarioColumns.PLAN, grid.row());
            String best = Addresses.at(grid.column(), grid.row());
            String weight = Addresses.at(grid.column() + 2, grid.row());
            grid.number(yardstick.best(), formats.best(k), Look.FIGURE);
            grid.formula(
                    weight + "*IF(ISNUMBER(" + value + "),("
                            + (criterion.goal() == Goal.MAX ? best + "-" + value : value + "-" + best) + ")/"
                            + Addresses.literal(yardstick.base()) + ",1)",
                    yardstick.deviation(plan.criteria()[k]),
                    Digits.PERCENT,
                    Look.FIGURE);
            grid.number(yardstick.weight(), Digits.GENERAL, Look.QUIET_FIGURE);
            double share = source == null ? Double.NaN : ComparisonSheets.weight(source, k);
            if (!Double.isNaN(share)) {
                grid.number(share, Digits.PERCENT, Look.QUIET_FIGURE);
            }
            columns.endRow(Look.TEXT);
        }
        grid.text(grid.say("book.worst"), Look.TEXT).blank(Look.TEXT);
        grid.formula(
                "MAX("
                        + Addresses.down(
                                columns.details() + 1, first, problem.criteria().size()) + ")",
                plan.worstDeviation(),
                Digits.PERCENT,
                Look.KEY_FIGURE);
        columns.beside(ScoredPlan::worstDeviation, value -> Digits.PERCENT);
        columns.endRow(Look.TEXT);
    }
}
