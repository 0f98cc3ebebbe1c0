package mixplan.workbook.write.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mixplan.method.Curve;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.report.Report;
import mixplan.report.ResultJson;
import mixplan.report.internal.Contender;
import mixplan.spreadsheet.internal.xlsx.Chart;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.PageSetup;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Text;

/** The trade-off curves as scatter charts with the scenarios marked, and below them the plan of every point. */
public final class TradeOffsSheet {
    private static final int CHART_ROWS = 16;

    /** More quantities than these stand to the right of the printed page. */
    private static final int PRODUCTS_PRINTED = 4;

    private final Report report;
    private final Problem problem;
    private final Formats formats;
    private final List<Contender> marks;
    private final String name;
    private final int productsShown;

    public TradeOffsSheet(Report report, Formats formats) {
        this.report = report;
        this.problem = report.problem();
        this.formats = formats;
        this.marks = Contender.of(report.result());
        this.name = Text.of("book.sheet.curves").in(report.language());
        this.productsShown = problem.products().size() <= ResultJson.CURVE_PRODUCTS
                ? problem.products().size()
                : 0;
    }

    public OutputSheet sheet() {
        return new OutputSheet(name, OutputSheet.Role.REPORT, Palette.NAVY, this::fill);
    }

    private void fill(SheetCursor grid) {
        List<Curve> curves = report.result().curves();
        grid.paragraph(name, Look.TITLE);
        grid.paragraph(grid.say("book.curves.about"), Look.SENTENCE);
        long cutShort = curves.stream().filter(curve -> !curve.complete()).count();
        if (cutShort > 0) {
            grid.paragraph(grid.say("book.curves.cutShort", cutShort, curves.size()), Look.WARNING);
        }
        int top = grid.row() + 1;
        int drawn =
                (int) curves.stream().filter(curve -> !curve.points().isEmpty()).count();
        grid.skipRows((drawn + 1) / 2 * (CHART_ROWS + 1));
        grid.page(page -> page.printedColumns =
                productsShown > PRODUCTS_PRINTED ? problem.criteria().size() + 2 : 0);
        grid.heading(grid.say("book.scenarios"));
        header(grid, "book.plan");
        int marksRow = grid.row();
        marks.forEach(mark -> row(grid.text(grid.say(mark.title()), Look.TEXT), mark.plan(), Set.of()));
        for (Curve curve : curves) {
            grid.heading(report.title(curve));
            grid.paragraphs(report.tradeOff(curve), Look.SENTENCE);
            if (!curve.points().isEmpty()) {
                header(grid, key(curve));
                int firstRow = grid.row();
                grid.page(page ->
                        page.charts.add(place(chart(grid, curve, firstRow, marksRow), top, page.charts.size(), drawn)));
                for (ScoredPlan point : curve.points()) {
                    grid.text(grid.say("book.pointNumber", grid.row() - firstRow + 1), Look.TEXT);
                    row(grid, point, Set.of(curve.first(), curve.second()));
                }
            }
        }
    }

    private static String key(Curve curve) {
        return curve.complete() ? "book.curve" : "book.curveCutShort";
    }

    private static PageSetup.Placed place(Chart chart, int top, int index, int count) {
        double left = index % 2 / 2.0;
        return new PageSetup.Placed(
                chart, top + index / 2 * (CHART_ROWS + 1), CHART_ROWS, left, count == 1 ? 1 : left + 0.5);
    }

    private void header(SheetCursor grid, String key) {
        grid.text(grid.say(key), Look.HEADER);
        problem.criteria().forEach(criterion -> grid.text(caption(criterion), Look.FIGURE_HEADER));
        grid.text(grid.say("book.proof"), Look.FIGURE_HEADER);
        problem.products().subList(0, productsShown).forEach(product -> grid.text(product.name(), Look.FIGURE_HEADER));
        grid.endRow();
    }

    private void row(SheetCursor grid, ScoredPlan plan, Set<Integer> pair) {
        for (int k = 0; k < problem.criteria().size(); k++) {
            grid.number(
                    plan.criteria()[k], formats.criterion(k, plan), pair.contains(k) ? Look.KEY_FIGURE : Look.FIGURE);
        }
        grid.text(report.proofLabel(plan), Look.REMARK);
        for (int j = 0; j < productsShown; j++) {
            double quantity = report.ledger().made(plan.plan(), j);
            grid.number(quantity, formats.quantity(j, quantity), Look.FIGURE);
        }
        grid.endRow();
    }

    private Chart chart(SheetCursor grid, Curve curve, int firstRow, int marksRow) {
        List<Chart.Series> series = new ArrayList<>();
        series.add(new Chart.Series(
                0,
                Chart.Data.text(name, 0, firstRow - 1, grid.say(key(curve))),
                Palette.NAVY,
                "",
                data(curve.first(), firstRow, curve.points()),
                data(curve.second(), firstRow, curve.points())));
        for (int m = 0; m < marks.size(); m++) {
            Contender mark = marks.get(m);
            double[] values = mark.plan().criteria();
            if (!Double.isNaN(values[curve.first()] + values[curve.second()])) {
                series.add(new Chart.Series(
                        series.size(),
                        Chart.Data.text(name, 0, marksRow + m, grid.say(mark.title())),
                        PlanColours.of(mark),
                        PlanColours.symbol(mark),
                        data(curve.first(), marksRow + m, List.of(mark.plan())),
                        data(curve.second(), marksRow + m, List.of(mark.plan()))));
            }
        }
        return new Chart(
                report.title(curve), series, new Chart.Axes(axis(curve, curve.first()), axis(curve, curve.second())));
    }

    private Chart.Data data(int criterion, int firstRow, List<ScoredPlan> plans) {
        return Chart.Data.numbers(
                name,
                1 + criterion,
                firstRow,
                plans.stream().mapToDouble(plan -> plan.criteria()[criterion]).toArray());
    }

    /** An axis spans the curve and the marks, not the way from 0. */
    private Chart.Axis axis(Curve curve, int k) {
        Criterion criterion = problem.criteria().get(k);
        return Chart.Axis.spanning(
                caption(criterion),
                criterion.isPercentage(),
                Stream.concat(curve.points().stream(), marks.stream().map(Contender::plan))
                        .mapToDouble(plan -> plan.criteria()[k]));
    }

    private static String caption(Criterion criterion) {
        return criterion.unit().isEmpty() || criterion.isPercentage()
                ? criterion.name()
                : criterion.name() + ", " + criterion.unit();
    }
}
