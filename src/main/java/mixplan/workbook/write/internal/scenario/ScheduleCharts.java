package mixplan.workbook.write.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Series;
import mixplan.report.internal.Timeline;
import mixplan.spreadsheet.internal.xlsx.Chart;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.PageSetup;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;

/** A master schedule at a glance: output and stock against demand, and a heat map of the load. */
final class ScheduleCharts {
    private static final int CHART_ROWS = 13;

    private final SheetPlan shown;
    private final Timeline timeline;
    private final ProductLines lines;
    private final ScheduleResources resources;
    private final List<Integer> busiest;

    ScheduleCharts(SheetPlan shown, Timeline timeline, ProductLines lines, ScheduleResources resources) {
        this.shown = shown;
        this.timeline = timeline;
        this.lines = lines;
        this.resources = resources;
        busiest = timeline.busiest();
    }

    int height() {
        return 1
                + CHART_ROWS
                + 2
                + timeline.flows().size()
                + (busiest.isEmpty() ? 0 : PlanHead.ABOVE_TABLE + busiest.size());
    }

    void write(ScheduleGrid schedule, LiveSums sums, int resourcesRow) {
        SheetCursor grid = schedule.cursor();
        String sheet = shown.heading().tab();
        int top = grid.row() + 1;
        grid.skipRows(CHART_ROWS + 2);
        Chart.Data periods =
                Chart.Data.texts(sheet, 0, 1, timeline.periods()).along(sheet, ScheduleGrid.FIRST_PERIOD, grid.row());
        schedule.header(Field.NAME, false);
        grid.endRow();
        List<Chart.Series> series = new ArrayList<>();
        for (Series flow : timeline.flows()) {
            double[] values = timeline.total(flow);
            int[] products = IntStream.of(timeline.charted())
                    .filter(j -> line(flow, j) >= 0)
                    .toArray();
            String label = grid.say(flow.title());
            series.add(new Chart.Series(
                    series.size(),
                    Chart.Data.text(sheet, 1, grid.row(), label),
                    colour(flow),
                    flow == Series.MADE || flow == Series.SOLD ? "" : "circle",
                    periods,
                    Chart.Data.numbers(sheet, 0, 1, values).along(sheet, ScheduleGrid.FIRST_PERIOD, grid.row())));
            schedule.start(grid.say(timeline.subject()), label, false);
            schedule.figures(
                    schedule.all(t -> new Live(sums.over(products, flow, j -> line(flow, j), t), values[t])),
                    !flow.role().isLevel(),
                    Look.FIGURE);
            schedule.endRow();
        }
        Chart chart = new Chart(grid.say(timeline.title()), series, null, /* overTime= */ true);
        grid.page(page -> page.charts.add(new PageSetup.Placed(chart, top, CHART_ROWS, 0, 1)));
        if (!busiest.isEmpty()) {
            heatMap(schedule, resourcesRow);
        }
    }

    private int line(Series flow, int product) {
        if (flow != Series.DEMAND) {
            return lines.of(flow.role(), product);
        }
        int demand = lines.of(Field.DEMAND, product);
        return !timeline.hasDemand(product)
                ? -1
                : demand >= 0 ? demand : Math.max(lines.of(Field.ORDERS, product), lines.of(Role.DUE, product));
    }

    private static int colour(Series flow) {
        return switch (flow) {
            case DEMAND -> Palette.NAVY;
            case MADE -> Palette.BLUE;
            case SOLD -> Palette.SKY;
            case STOCK -> Palette.GREEN;
            case LATE -> Palette.AMBER;
            case WASTE -> Palette.BRICK;
            default -> Palette.SLATE;
        };
    }

    private void heatMap(ScheduleGrid schedule, int resourcesRow) {
        SheetCursor grid = schedule.cursor();
        grid.heading(grid.say(timeline.loadTitle()));
        schedule.header(Field.RESOURCE, false);
        grid.endRow();
        String range = ScheduleGrid.cell(grid.row(), 0) + ":"
                + ScheduleGrid.cell(grid.row() + busiest.size() - 1, schedule.periods() - 1);
        grid.page(page -> page.heatMaps.add(range));
        for (int i : busiest) {
            grid.text(shown.problem().resources().get(i).name(), Look.TEXT).text(grid.say("book.load"), Look.TEXT);
            int row = resourcesRow + resources.line(ScheduleResources.Figure.LOAD, i);
            for (int t = ScheduleGrid.WHOLE; t < schedule.periods(); t++) {
                grid.formula(
                        ScheduleGrid.cell(row, t),
                        t < 0 ? resources.load(i) : resources.load(i, t),
                        Digits.WHOLE_PERCENT,
                        t < 0 ? Look.KEY_FIGURE : Look.FIGURE);
            }
            schedule.endRow();
        }
    }
}
