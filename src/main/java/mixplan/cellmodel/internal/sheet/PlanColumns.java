package mixplan.cellmodel.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.write.internal.sheet.Formats;
import mixplan.workbook.write.internal.sheet.PlanTable;

/** Plans side by side: their criteria, and their variable cells. */
final class PlanColumns {
    /** A longer list leaves out the cells that are 0 in every plan. */
    private static final int SHORT = 30;

    private final Problem problem;
    private final Report report;
    private final Formats formats;
    private final List<String> titles = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();

    PlanColumns(Report report, Formats formats) {
        this.report = report;
        this.formats = formats;
        problem = report.problem();
    }

    /** The first plan stands out. */
    void add(String title, Plan plan) {
        titles.add(title);
        plans.add(plan);
    }

    void criteria(SheetCursor grid) {
        boolean several = problem.criteria().size() > 1;
        header(grid, several ? grid.say(Field.CRITERION.title()) : grid.say("cells.objective"));
        if (several) {
            grid.text(grid.say("book.best"), Look.FIGURE_HEADER);
        }
        grid.endRow();
        for (int k = 0; k < problem.criteria().size(); k++) {
            Criterion criterion = problem.criteria().get(k);
            grid.text(criterion.name() + (several ? ", " + PlanTable.unitAndGoal(grid, criterion) : ""), Look.TEXT);
            for (int p = 0; p < plans.size(); p++) {
                double value = criterion.expression().at(plans.get(p));
                grid.number(
                        value,
                        criterion.isPercentage() ? Digits.percent(value) : digits(value, formats.best(k)),
                        look(p));
            }
            if (several) {
                grid.number(report.result().yardsticks().get(k).best(), formats.best(k), Look.QUIET_FIGURE);
            }
            grid.endRow();
        }
        grid.skipRows(1);
    }

    private static Digits digits(double value, Digits usual) {
        return usual.hides(value) && Math.abs(value) > Noise.ZERO_IN_A_CELL ? Digits.near(value) : usual;
    }

    void cells(SheetCursor grid, int most) {
        int count = problem.products().size();
        int[] shown = IntStream.range(0, count)
                .filter(j -> count <= SHORT || plans.stream().anyMatch(plan -> plan.quantity(j) != 0))
                .limit(most)
                .toArray();
        header(grid, grid.say("cells.variableCell"));
        grid.endRow();
        for (int j : shown) {
            grid.text(problem.products().get(j).name(), Look.TEXT);
            for (int p = 0; p < plans.size(); p++) {
                double value = plans.get(p).quantity(j);
                grid.number(value, Digits.near(value), look(p));
            }
            grid.endRow();
        }
        if (shown.length < count) {
            grid.paragraph(
                    grid.say(shown.length < most ? "cells.othersZero" : "cells.firstOnly", shown.length, count),
                    Look.ASIDE);
        }
    }

    private void header(SheetCursor grid, String first) {
        grid.text(first, Look.HEADER);
        titles.forEach(title -> grid.text(title, Look.FIGURE_HEADER));
    }

    private static Look look(int plan) {
        return plan == 0 ? Look.KEY_FIGURE : Look.FIGURE;
    }
}
