package mixplan.workbook.write.internal.scenario;

import java.util.List;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Role;
import mixplan.report.Report;
import mixplan.report.internal.Timeline;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.workbook.write.internal.sheet.Formats;

/** A plan over periods as planners know it: the periods across, and a group of rows for each product and resource. */
final class MasterSchedule {
    /** The criteria's table needs so many columns after the plans. */
    private static final int CRITERIA_DETAILS = 3;

    /** A rule shows its two sides and its slack. */
    private static final int ROWS_A_RULE = 3;

    private final Report report;
    private final SheetPlan shown;
    private final Formats formats;
    private final CalculationSheet calculation;
    private final ProductLines lines;
    private final ScheduleResources resources;
    private final ScheduleCharts charts;
    private final List<String> sentences;

    MasterSchedule(Report report, SheetPlan shown, Formats formats, CalculationSheet calculation, ProductLines lines) {
        this.report = report;
        this.shown = shown;
        this.formats = formats;
        this.calculation = calculation;
        this.lines = lines;
        resources = new ScheduleResources(shown, report.ledger(), calculation.cells());
        charts = new ScheduleCharts(
                shown,
                new Timeline(shown.problem(), report.ledger(), shown.plan().plan()),
                lines,
                resources);
        List<String> delivery = report.delivery(shown.plan());
        sentences = Stream.concat(shown.heading().sentences().stream(), delivery.stream())
                .distinct()
                .toList();
    }

    void fill(SheetCursor grid) {
        Ledger ledger = report.ledger();
        InputCells cells = calculation.cells();
        ScenarioColumns columns = new ScenarioColumns(
                grid,
                shown,
                Math.max(
                        CRITERIA_DETAILS,
                        ledger.periods().size() - shown.beside().size()));
        ScheduleGrid schedule = new ScheduleGrid(grid, columns, ledger.periods());
        PlanHead head = new PlanHead(grid, report, shown, formats, columns, sentences, /* keptHeader= */ true);

        int productsRow = head.end() + charts.height() + PlanHead.ABOVE_TABLE;
        int resourcesRow = productsRow + height(lines.size());
        int termsRow = resourcesRow
                + height(resources.size())
                + height(ROWS_A_RULE * shown.problem().rules().size());
        int checked = termsRow - PlanHead.ABOVE_TABLE - productsRow;
        ToIntBiFunction<Role, Integer> column = (role, period) -> ScheduleGrid.FIRST_PERIOD + period;
        TableBlock ofProducts = new TableBlock(productsRow, lines.size(), /* plain= */ false, lines::of, column);
        TableBlock ofResources =
                new TableBlock(resourcesRow, resources.size(), /* plain= */ false, resources::line, column);
        LiveSums sums = new LiveSums(shown.plan().plan(), ledger, calculation, lines, ofProducts, ofResources);
        TermRows terms = new TermRows(schedule, shown.problem(), cells, termsRow);
        LiveFormulas live =
                new LiveFormulas(sums, terms, cells, shown.plan(), head.criteriaRow(), grid.say("names.notAvailable"));

        head.status(schedule.broken(productsRow, checked), calculation.moved(ofProducts, ofResources));
        int kept = grid.row();
        schedule.header(Field.NAME, true);
        grid.endRow();
        head.wordsAndCriteria(live);
        charts.write(schedule, sums, resourcesRow);
        new ScheduleProducts(schedule, shown, ledger, cells, lines, sums).write();
        resources.write(schedule, sums);
        rules(schedule, live);
        terms.write();
        grid.page(page -> {
            page.keepHeader(kept);
            page.frozenColumns = ScenarioColumns.PLAN;
            page.printedColumns = schedule.firstSide();
            schedule.alarms(page, productsRow, checked);
        });
    }

    private static int height(int rows) {
        return rows == 0 ? 0 : rows + PlanHead.ABOVE_TABLE;
    }

    private void rules(ScheduleGrid schedule, LiveFormulas live) {
        if (shown.problem().rules().isEmpty()) {
            return;
        }
        SheetCursor grid = schedule.cursor();
        grid.heading(grid.say("names.sheet.RULES"));
        schedule.header(Field.RULE, true);
        grid.endRow();
        shown.problem().program().limits(Role.RULE).stream()
                .collect(Collectors.groupingBy(
                        limit -> limit.origin().item().index(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(limits -> rule(schedule, live, limits));
    }

    /** A rule over the whole plan, or over a run of periods, stands in the column of totals. */
    private void rule(ScheduleGrid schedule, LiveFormulas live, List<Limit> limits) {
        SheetCursor grid = schedule.cursor();
        List<RuleFigures> figures =
                limits.stream().map(limit -> RuleFigures.of(shown, live, limit)).toList();
        Origin origin = limits.get(0).origin();
        int from =
                origin.period().isRun() ? ScheduleGrid.WHOLE : origin.period().index();
        int top = grid.row();
        List<String> labels =
                List.of("book.leftSide", "book.relation." + figures.get(0).relation(), "book.slack");
        for (int row = 0; row < ROWS_A_RULE; row++) {
            schedule.start(
                    origin.period().isRun() ? origin.name() : origin.item().name(),
                    grid.say(labels.get(row)),
                    row == 0);
            grid.blanksTo(ScheduleGrid.FIRST_PERIOD + from, Look.TEXT);
            for (int p = 0; p < figures.size(); p++) {
                RuleFigures rule = figures.get(p);
                Live figure = row == 0
                        ? rule.left()
                        : row == 1
                                ? rule.right()
                                : rule.slack(ScheduleGrid.cell(top, from + p), ScheduleGrid.cell(top + 1, from + p));
                figure.write(grid, rule.digits(), row == 1 ? Look.QUIET_FIGURE : Look.FIGURE);
            }
            schedule.check(
                    row < ROWS_A_RULE - 1
                            ? List.of()
                            : List.of(new ScheduleGrid.Check(
                                    "broken", from, from + figures.size(), span -> "(" + span.own() + "<0)")));
            grid.endRow();
        }
    }
}
