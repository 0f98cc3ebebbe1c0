package mixplan.cellmodel.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.method.ScoredPlan;
import mixplan.method.Sensitivity;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.report.Advice;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Notes;
import mixplan.workbook.write.internal.sheet.Formats;

/** What was put into the user's cells, what it gives, how it compares with their own plan, and how sure that is. */
final class ModelSummary {
    private static final int CELLS_SHOWN = 30;
    private static final int SENTENCES_SHOWN = 4;

    private final CellModel model;
    private final Report report;
    private final Formats formats;
    private final List<Place> unknown;
    private final UnaryOperator<String> named;
    private final Advice advice;

    /** What holds the plan back: for one objective with prices, and for several goals without. */
    private final List<String> holds;

    ModelSummary(CellModel model, Report report, Formats formats, List<Place> unknown, UnaryOperator<String> named) {
        this.model = model;
        this.report = report;
        this.formats = formats;
        this.unknown = unknown;
        this.named = named;
        advice = report.advice();
        List<Sensitivity> prices = report.result().sensitivity();
        holds = report.problem().criteria().size() > 1 || prices.isEmpty()
                ? advice.holds()
                : report.bottlenecks(prices.get(0));
    }

    void fill(SheetCursor grid) {
        ScoredPlan plan = report.result().recommended();
        boolean several = report.problem().criteria().size() > 1;
        grid.paragraph(grid.say("cells.title", model.sheet()), Look.TITLE);
        grid.paragraph(
                grid.say(
                        "cells.size",
                        model.variables().size(),
                        model.constraints().size(),
                        report.result().solvers()),
                Look.ASIDE);
        grid.paragraph(
                grid.say(
                                several ? "cells.placed.recommended" : "cells.placed.single",
                                model.sheet(),
                                Notes.listed(model.areas()))
                        + " " + report.say(outcome(plan)),
                Look.STATUS);

        grid.paragraph(
                several
                        ? String.join(" ", advice.meaning())
                        : PlanInFile.sentences(model, plan.plan()).stream()
                                .map(report::say)
                                .collect(Collectors.joining(" ")),
                Look.SENTENCE);
        if (model.purpose().isPursued()) {
            grid.paragraph(advice.certainty(), Look.SENTENCE);
        }
        grid.paragraphs(advice.cautions(), Look.WARNING);
        if (!several) {
            grid.paragraphs(
                    PlanInFile.cautions(model, plan.plan()).stream()
                            .map(report::say)
                            .toList(),
                    Look.WARNING);
        }
        warnings(grid);
        grid.skipRows(1);
        PlanColumns columns = new PlanColumns(report, formats);
        columns.add(grid.say("book.thisPlan"), plan.plan());
        columns.add(grid.say("cells.inFile"), model.storedPlan());
        if (several) {
            report.marks().forEach(mark -> columns.add(mark.title(), mark.plan().plan()));
        }
        if (model.purpose() != CellModel.Purpose.ANY_PLAN) {
            columns.criteria(grid);
        }
        columns.cells(grid, CELLS_SHOWN);
        if (model.purpose().isPursued()) {
            grid.heading(grid.say("web.whatHolds"));
            grid.paragraphs(holds.stream().limit(SENTENCES_SHOWN).toList(), Look.SENTENCE);
        }
        if (!several) {
            moreGoals(grid);
        }
        grid.skipRows(1);
        grid.paragraph(grid.say("cells.sheets.about", named.apply(grid.say("cells.sheet.limits"))), Look.ASIDE);
    }

    private Text outcome(ScoredPlan plan) {
        List<Criterion> criteria = report.problem().criteria();
        List<Text> values = IntStream.range(0, criteria.size())
                .mapToObj(k -> Text.of(
                        "cells.value",
                        criteria.get(k).name(),
                        criteria.get(k).shown(report.isZero(plan, k) ? 0 : plan.criteria()[k])))
                .toList();
        return Text.of(
                "cells.outcome." + model.purpose(),
                values.stream().reduce((a, b) -> Text.of("report.list", a, b)).orElseThrow());
    }

    private void warnings(SheetCursor grid) {
        List<String> lines = new ArrayList<>(report.warningLines());
        if (!unknown.isEmpty()) {
            lines.add(grid.say(
                    "cells.notRefreshed",
                    Notes.listed(unknown.stream()
                            .map(cell -> cell.seenFrom(model.sheet()))
                            .toList())));
        }
        grid.paragraphs(lines, Look.WARNING);
    }

    /** With the user's own objective as the first row of the example. */
    private void moreGoals(SheetCursor grid) {
        Criterion own = report.problem().criteria().get(0);
        grid.heading(grid.say("cells.more.title"));
        if (model.purpose() == CellModel.Purpose.CRITERIA) {
            grid.paragraph(grid.say("cells.more.rows"), Look.SENTENCE);
            return;
        }
        grid.paragraph(grid.say("cells.more.how"), Look.SENTENCE);
        Stream.of(Field.CRITERION, Field.GOAL, Field.FORMULA)
                .forEach(field -> grid.text(grid.say(field.title()), Look.HEADER));
        grid.endRow();
        if (model.purpose() == CellModel.Purpose.OPTIMUM) {

            grid.text(own.name(), Look.TEXT).text(own.goal().name().toLowerCase(Locale.ROOT), Look.TEXT);
            grid.text(model.reference(own), Look.TEXT).endRow();
        }
        grid.text(grid.say("cells.more.name"), Look.QUIET_TEXT)
                .text("min", Look.QUIET_TEXT)
                .text(grid.say("cells.more.cell"), Look.QUIET_TEXT)
                .endRow();
    }
}
