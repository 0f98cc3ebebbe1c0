package mixplan.workbook.write.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Largest;
import mixplan.method.Priorities;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.report.Advice;
import mixplan.report.Report;
import mixplan.report.internal.Contender;
import mixplan.report.internal.cycle.Morning;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;

/** The top of the Summary: what to make, what it gives, what holds it back and how sure we are. */
final class SummaryAnswer {
    /** With more, the other answers would leave the first screen. */
    private static final int PRODUCTS_SHOWN = 10;

    private final Report report;
    private final Problem problem;
    private final Ledger ledger;
    private final Formats formats;
    private final ScoredPlan plan;
    private final Advice advice;
    private final double[] made;
    private final int width;

    /** @param width the columns that the sheet's tables span */
    SummaryAnswer(Report report, Formats formats, int width) {
        this.report = report;
        this.formats = formats;
        this.width = width;
        problem = report.problem();
        ledger = report.ledger();
        plan = report.result().recommended();
        advice = report.advice();
        made = ledger.made(plan.plan());
    }

    void fill(SheetCursor grid) {
        for (Morning.Answer answer : report.week().morning()) {
            grid.paragraph(grid.say(answer.title()), Look.HEADER);
            grid.paragraph(grid.say(answer.headline()), answer.alarming() ? Look.WARNING : Look.STATUS);
            answer.details().forEach(line -> grid.paragraph(report.say(line), Look.SENTENCE));
        }
        if (!report.week().morning().isEmpty()) {
            grid.heading(grid.say(Contender.RECOMMENDED));
        }
        List<String> opening = new ArrayList<>(advice.meaning());
        if (!report.warnings().isEmpty()) {
            opening.add(grid.say("book.seeWarnings"));
        }
        grid.paragraph(String.join(" ", opening), advice.meaning().size() > 1 ? Look.WARNING : Look.SENTENCE);
        quantities(grid);
        grid.paragraphs(report.delivery(plan), Look.SENTENCE);
        criteria(grid);
        grid.paragraph(grid.say("book.whatHolds"), Look.HEADER);
        grid.paragraphs(advice.holds(), Look.SENTENCE);
        grid.paragraph(grid.say("book.howSure"), Look.HEADER);
        grid.paragraph(advice.certainty(), Look.SENTENCE);
        if (!advice.cautions().isEmpty()) {
            grid.heading(grid.say("book.cautions"));
            grid.paragraphs(advice.cautions(), Look.WARNING);
        }
        if (!report.warnings().isEmpty()) {
            grid.heading(grid.say("book.warnings"));
            grid.paragraphs(report.warningLines(), Look.WARNING);
        }
    }

    private void header(SheetCursor grid, String title, String... figures) {
        grid.text(grid.say(title), Look.HEADER);
        grid.text(grid.say(Field.UNIT.title()), Look.HEADER);
        for (String key : figures) {
            grid.text(key.isEmpty() ? "" : grid.say(key), Look.FIGURE_HEADER);
        }
        grid.blanksTo(width, Look.HEADER).endRow();
    }

    private void quantities(SheetCursor grid) {
        boolean cells = problem.program().output().size() == 0;
        boolean sales = ledger.has(Role.SOLD);
        header(
                grid,
                cells ? "book.whatToSet" : "book.whatToMake",
                cells ? "book.value" : ledger.hasPeriods() ? "book.madeInAll" : "book.quantity",
                sales ? "book.sold" : "");
        List<Integer> all = IntStream.range(0, made.length)
                .filter(j -> made.length <= PRODUCTS_SHOWN || made[j] != 0)
                .boxed()
                .toList();
        // By output alone, components would crowd out what the plant sells.
        for (int j :
                first(all, PRODUCTS_SHOWN, j -> sales ? ledger.total(plan.plan(), Role.SOLD, j) : Math.abs(made[j]))) {
            Product product = problem.products().get(j);
            grid.text(product.name(), Look.TEXT).text(product.unit(), Look.QUIET_TEXT);
            grid.number(made[j], formats.quantity(j, made[j]), made[j] == 0 ? Look.QUIET_FIGURE : Look.KEY_FIGURE);
            if (sales) {
                double sold = ledger.total(plan.plan(), Role.SOLD, j);
                grid.number(sold, formats.quantity(j, sold), Look.FIGURE);
            }
            grid.blanksTo(width, Look.TEXT).endRow();
        }
        List<String> notes = new ArrayList<>(report.bought(plan));
        if (all.size() > PRODUCTS_SHOWN) {
            notes.add(grid.say(
                    sales ? "book.largestSold" : "book.largestMade",
                    PRODUCTS_SHOWN,
                    all.size(),
                    Contender.RECOMMENDED));
        } else if (all.size() < made.length) {
            notes.add(grid.say("book.restUnmade", made.length - all.size()));
        }
        if (ledger.hasPeriods()) {
            notes.add(grid.say("book.byPeriod", Contender.RECOMMENDED));
        }
        if (!notes.isEmpty()) {
            grid.paragraph(String.join(" ", notes), Look.ASIDE);
        }
    }

    private void criteria(SheetCursor grid) {
        List<Priorities.Target> targets = report.result().recommendation().targets();
        boolean several = problem.criteria().size() > 1;
        String target = targets.isEmpty() ? "" : "book.target";
        header(grid, "book.whatItGives", "book.thisPlan", several ? "book.best" : target, several ? target : "");
        for (int k = 0; k < problem.criteria().size(); k++) {
            Criterion criterion = problem.criteria().get(k);
            grid.text(criterion.name(), Look.TEXT).text(PlanTable.unitAndGoal(grid, criterion), Look.QUIET_TEXT);
            grid.number(plan.criteria()[k], formats.criterion(k, plan), Look.KEY_FIGURE);
            if (several) {
                grid.number(report.result().yardsticks().get(k).best(), formats.best(k), Look.QUIET_FIGURE);
            }
            for (Priorities.Target each : targets) {
                if (each.criterion() == k) {
                    grid.number(each.level(), formats.level(k, each.level()), Look.QUIET_FIGURE);
                }
            }
            grid.blanksTo(width, Look.TEXT).endRow();
        }
    }

    /** All in sheet order if they are few, else those that rank highest. */
    static List<Integer> first(List<Integer> all, int most, IntToDoubleFunction rank) {
        if (all.size() <= most) {
            return all;
        }
        double[] ranks = all.stream().mapToDouble(rank::applyAsDouble).toArray();
        return IntStream.of(Largest.of(ranks, most)).mapToObj(all::get).toList();
    }
}
