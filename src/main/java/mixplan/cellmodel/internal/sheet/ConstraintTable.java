package mixplan.cellmodel.internal.sheet;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.cellmodel.internal.model.Comparison;
import mixplan.cellmodel.internal.model.Domain;
import mixplan.problem.Plan;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;

/** Every constraint of the model at one plan, with its slack. */
record ConstraintTable(CellModel model, Plan plan) {
    /** Of a constraint on more cells than this, only so many are listed: those with the least slack. */
    private static final int LONGEST = 5000;

    /** @param alone whether the table fills its sheet, so that its header stays in view */
    void fill(SheetCursor grid, boolean alone) {
        int header = grid.row();
        if (alone) {
            grid.page(page -> page.keepHeader(header));
        }
        grid.text(grid.say("book.name"), Look.HEADER).text(grid.say("cells.cells"), Look.HEADER);
        Stream.of("book.leftSide", "book.mustBe", "book.rightSide", "book.slack", "book.state")
                .forEach(key -> grid.text(grid.say(key), Look.FIGURE_HEADER));
        grid.endRow();
        model.constraints().stream()
                .collect(Collectors.groupingBy(Comparison::source, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(cells -> constraint(grid, cells));
        for (Domain domain : model.domains()) {
            grid.text(grid.say("cells.kind." + domain.kind()), Look.TEXT).text(domain.cells(), Look.QUIET_TEXT);
            grid.blanksTo(6, Look.FIGURE)
                    .text(grid.say(domain.holds(plan) ? "book.check.kept" : "book.check.broken"), Look.QUIET_FIGURE)
                    .endRow();
        }
    }

    private void constraint(SheetCursor grid, List<Comparison> cells) {
        if (cells.size() <= LONGEST) {
            cells.forEach(limit -> row(grid, limit));
            return;
        }
        cells.stream()
                .sorted(Comparator.comparingDouble(limit -> limit.slack(plan)))
                .limit(LONGEST)
                .forEach(limit -> row(grid, limit));
        grid.paragraph(grid.say("cells.limits.tightestOnly", LONGEST, cells.size()), Look.ASIDE);
    }

    private void row(SheetCursor grid, Comparison limit) {
        double slack = limit.slack(plan);
        double right = limit.right().at(plan);
        double left = slack == 0 ? right : limit.left().at(plan);
        grid.text(limit.label(), Look.TEXT).text(limit.cells(), Look.QUIET_TEXT);
        grid.number(left, Digits.near(left), Look.FIGURE)
                .text(grid.say("book.relation." + limit.relation()), Look.QUIET_FIGURE);
        grid.number(right, Digits.near(right), Look.FIGURE).number(slack, Digits.near(slack), Look.FIGURE);
        String state = Double.isNaN(slack)
                ? "cells.state.noValue"
                : slack > 0 ? "book.hasRoom" : limit.holds(plan) ? "book.binds" : "book.check.broken";
        grid.text(grid.say(state), slack > 0 ? Look.QUIET_FIGURE : Look.KEY_FIGURE)
                .endRow();
    }
}
