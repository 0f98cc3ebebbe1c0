package mixplan.workbook.write.internal.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.method.Scenario;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.report.Report;
import mixplan.report.internal.Contender;
import mixplan.spreadsheet.internal.xlsx.Chart;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.PageSetup;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Text;

/** A page for a director: the recommended plan, then the scenarios beside it, then the charts. */
public final class SummarySheet {
    private static final int PRODUCTS_SHOWN = 12;
    private static final int RESOURCES_SHOWN = 8;

    /** The columns of the answer: name, unit, value, best and target. */
    private static final int LEAST_WIDTH = 5;

    private final Report report;
    private final Problem problem;
    private final Formats formats;
    private final List<Contender> plans;
    private final List<String> titles;
    private final String name;
    private final SummaryAnswer answer;

    /** A table of shares by plan that a chart draws. */
    private record Shares(String title, List<String> names, List<double[]> byPlan) {}

    public SummarySheet(Report report, Formats formats) {
        this.report = report;
        this.problem = report.problem();
        this.formats = formats;
        this.plans = Contender.of(report.result());
        this.titles = plans.stream().map(this::title).toList();
        this.answer = new SummaryAnswer(report, formats, Math.max(LEAST_WIDTH, PlanTable.FIRST + plans.size()));
        this.name = Text.of("book.sheet.summary").in(report.language());
    }

    public OutputSheet sheet() {
        return new OutputSheet(name, OutputSheet.Role.REPORT, Palette.NAVY, this::fill);
    }

    /** With one criterion, the scenarios that only repeat the recommended plan go unnamed. */
    private String title(Contender plan) {
        return (problem.criteria().size() == 1 ? plan.titles().get(0) : plan.title()).in(report.language());
    }

    private void fill(SheetCursor grid) {
        grid.paragraph(grid.say("book.title"), Look.TITLE);
        answer.fill(grid);
        PlanTable table = new PlanTable(
                grid, report, formats, plans.stream().map(Contender::plan).toList());
        if (problem.criteria().size() > 1 || plans.size() > 1) {
            sideBySide(grid, table);
        }
        charts(grid, table);
        grid.skipRows(1);
        grid.paragraph(
                grid.say(
                        "book.size",
                        problem.products().size(),
                        problem.resources().size(),
                        problem.rules().size(),
                        problem.criteria().size(),
                        report.result().solvers()),
                Look.ASIDE);
    }

    private void sideBySide(SheetCursor grid, PlanTable table) {
        grid.heading(grid.say("book.sideBySide"));
        table.header(grid.say(Field.CRITERION.title()), grid.say("book.best"), headers());
        table.criteria((plan, criterion) -> plan == 0);
        table.proofs();
        table.quantities(
                SummaryAnswer.first(indices(problem.products()), PRODUCTS_SHOWN, this::largestQuantity).stream()
                        .mapToInt(j -> j));
        if (problem.products().size() > PRODUCTS_SHOWN) {
            grid.paragraph(
                    grid.say(
                            "book.topProducts",
                            PRODUCTS_SHOWN,
                            problem.products().size()),
                    Look.ASIDE);
        }
        grid.paragraph(
                report.result().scenarios().stream()
                        .filter(scenario -> scenario.kind() == Scenario.Kind.BEST_CASE
                                || problem.criteria().size() > 1)
                        .map(scenario -> grid.say(
                                "book.meaningOf", report.title(scenario.kind()), lowered(report.gloss(scenario))))
                        .collect(Collectors.joining(" ")),
                Look.ASIDE);
        grid.paragraph(
                grid.say("book.deviationNote." + problem.settings().deviationBase()) + " " + report.proofs(),
                Look.ASIDE);
    }

    private static String lowered(String sentence) {
        return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }

    private List<String> headers() {
        return titles.stream().map(title -> title.replace(" = ", " =\n")).toList();
    }

    private void charts(SheetCursor grid, PlanTable table) {
        // One criterion in one plan is at its best, which needs no chart.
        List<Shares> all = Stream.of(attainment(grid), load(grid))
                .skip(problem.criteria().size() * plans.size() == 1 ? 1 : 0)
                .filter(shares -> !shares.names().isEmpty())
                .toList();
        if (all.isEmpty()) {
            return;
        }
        int bars = all.stream().mapToInt(shares -> shares.names().size()).max().orElseThrow() * plans.size();
        int rows = Math.max(12, 5 + bars * 2 / 3);
        int top = grid.row() + 1;

        grid.skipRows(rows + 1);
        for (int c = 0; c < all.size(); c++) {
            Shares shares = all.get(c);
            grid.skipRows(1);
            grid.text(shares.title(), Look.HEADER).blanksTo(PlanTable.FIRST, Look.HEADER);
            titles.forEach(title -> grid.text(title, Look.FIGURE_HEADER));
            grid.endRow();
            PageSetup.Placed placed = new PageSetup.Placed(
                    chart(shares, grid.row()), top, rows, (double) c / all.size(), (c + 1.0) / all.size());
            grid.page(page -> page.charts.add(placed));
            for (int r = 0; r < shares.names().size(); r++) {
                int row = r;
                table.shares(shares.names().get(r), s -> shares.byPlan().get(s)[row]);
            }
            if (shares.title().equals(grid.say("book.attainment"))) {
                grid.paragraph(grid.say("book.attainmentNote"), Look.ASIDE);
            }
        }
    }

    private Chart chart(Shares shares, int firstRow) {
        Chart.Data names = Chart.Data.texts(name, 0, firstRow, shares.names());
        List<Chart.Series> series = IntStream.range(0, plans.size())
                .mapToObj(s -> new Chart.Series(
                        s,
                        Chart.Data.text(name, PlanTable.FIRST + s, firstRow - 1, titles.get(s)),
                        PlanColours.of(plans.get(s)),
                        "",
                        names,
                        Chart.Data.numbers(
                                name,
                                PlanTable.FIRST + s,
                                firstRow,
                                shares.byPlan().get(s))))
                .toList();
        return new Chart(shares.title(), series, null);
    }

    private Shares attainment(SheetCursor grid) {
        return new Shares(
                grid.say("book.attainment"),
                problem.criteria().stream().map(Criterion::name).toList(),
                plans.stream()
                        .map(plan -> IntStream.range(0, problem.criteria().size())
                                .mapToDouble(
                                        k -> report.attainment(k, plan.plan().criteria()[k]))
                                .toArray())
                        .toList());
    }

    private Shares load(SheetCursor grid) {
        List<Integer> shown =
                SummaryAnswer.first(indices(problem.resources()), RESOURCES_SHOWN, this::meanLoad).stream()
                        .filter(i -> Double.isFinite(meanLoad(i)))
                        .toList();
        return new Shares(
                grid.say(problem.resources().size() > RESOURCES_SHOWN ? "book.loadOfBusiest" : "book.loadOfAll"),
                shown.stream().map(i -> problem.resources().get(i).name()).toList(),
                plans.stream()
                        .map(plan ->
                                shown.stream().mapToDouble(i -> load(plan, i)).toArray())
                        .toList());
    }

    private static double load(Contender plan, int resource) {
        return Report.load(plan.problem(), plan.plan(), resource);
    }

    private double meanLoad(int resource) {
        return plans.stream()
                .mapToDouble(plan -> load(plan, resource))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private double largestQuantity(int product) {
        double largest = 0;
        for (Contender plan : plans) {
            largest = Math.max(largest, report.ledger().made(plan.plan().plan(), product));
        }
        return largest;
    }

    private static List<Integer> indices(List<?> things) {
        return IntStream.range(0, things.size()).boxed().toList();
    }
}
