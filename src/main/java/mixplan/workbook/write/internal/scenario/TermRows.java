package mixplan.workbook.write.internal.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Problem;
import mixplan.problem.internal.Period;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;

/** The last table of a master schedule: each term of the criteria and rules by period, which keeps their formulas short. */
final class TermRows {
    private final ScheduleGrid schedule;
    private final Problem problem;
    private final InputCells cells;
    private final int firstRow;
    private final Map<Object, Term> terms = new LinkedHashMap<>();

    private record Term(int row, List<Live> figures, double total) {}

    TermRows(ScheduleGrid schedule, Problem problem, InputCells cells, int firstRow) {
        this.schedule = schedule;
        this.problem = problem;
        this.cells = cells;
        this.firstRow = firstRow;
    }

    /** A term's cell in a period, its sum over a run, or its total. The term gets a row if it has none. */
    Live cell(Object key, IntFunction<Live> inPeriod, Period period) {
        Term term = terms.get(key);
        if (term == null) {
            // The terms within this one take their rows first.
            List<Live> figures = schedule.all(inPeriod);
            term = new Term(
                    firstRow + terms.size(),
                    figures,
                    figures.stream().mapToDouble(Live::value).sum());
            terms.put(key, term);
        }
        String cell = ScheduleGrid.cell(term.row(), period.index());
        return period.isWhole()
                ? new Live(cell, term.total())
                : new Live(
                        period.isRun()
                                ? "SUM(" + cell + ":" + ScheduleGrid.cell(term.row(), period.last()) + ")"
                                : cell,
                        term.figures().subList(period.index(), period.last() + 1).stream()
                                .mapToDouble(Live::value)
                                .sum());
    }

    void write() {
        SheetCursor grid = schedule.cursor();
        grid.heading(grid.say("schedule.terms"));
        schedule.header(Field.NAME, false);
        grid.endRow();
        terms.forEach((key, term) -> {
            if (key instanceof Formula.Summed sum) {
                String measure = grid.say("schedule.measure." + sum.measure());
                String column = sum.column() < 0
                        ? ""
                        : " × "
                                + cells.table(LiveSums.sheet(sum))
                                        .columns()
                                        .get(sum.column())
                                        .header();
                schedule.start(among(sum), measure + column, false);
            } else {
                schedule.start(
                        grid.say("schedule.ofFormula"),
                        grid.say("schedule.term."
                                + (key instanceof Formula.Extreme extreme
                                        ? extreme.kind()
                                        : key instanceof Formula.Previous ? "previous" : "long")),
                        false);
            }
            schedule.figures(term.figures(), true, Look.FIGURE);
            schedule.endRow();
        });
    }

    private String among(Formula.Summed sum) {
        boolean resources = sum.measure().isOfResources();
        int item = sum.among().item();
        if (item >= 0) {
            return resources
                    ? problem.resources().get(item).name()
                    : problem.products().get(item).name();
        }
        return sum.among().isGroup()
                ? sum.among().value()
                : schedule.cursor().say(resources ? "schedule.allResources" : "schedule.allProducts");
    }
}
