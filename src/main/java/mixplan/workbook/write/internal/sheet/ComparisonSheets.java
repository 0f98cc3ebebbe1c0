package mixplan.workbook.write.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.method.Combination;
import mixplan.method.Priorities;
import mixplan.method.Result;
import mixplan.method.ScoredPlan;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Text;

/** The sheets that set the methods' plans side by side: Best plans, Combinations and Priorities. */
public final class ComparisonSheets {
    /** A sheet with more quantities than this would be slow to open, and nobody would read it. */
    private static final long MOST_QUANTITIES = 1_200_000;

    private final Report report;
    private final Result result;
    private final Formats formats;

    public ComparisonSheets(Report report, Formats formats) {
        this.report = report;
        this.result = report.result();
        this.formats = formats;
    }

    public List<OutputSheet> sheets() {
        List<OutputSheet> sheets = new ArrayList<>();
        sheets.add(sheet("book.sheet.best", this::bestPlans));
        sheets.add(sheet("book.sheet.combinations", this::combinations));
        if (result.priorities().main() != null
                || !result.priorities().concessions().isEmpty()) {
            sheets.add(sheet("book.sheet.priorities", this::priorities));
        }
        return sheets;
    }

    private OutputSheet sheet(String key, Consumer<SheetCursor> body) {
        String name = Text.of(key).in(report.language());
        return new OutputSheet(name, OutputSheet.Role.REPORT, Palette.NAVY, grid -> {
            grid.paragraph(name, Look.TITLE);
            body.accept(grid);
        });
    }

    private void bestPlans(SheetCursor grid) {
        grid.paragraph(grid.say("book.best.about"), Look.SENTENCE);
        PlanTable table = new PlanTable(grid, report, formats, result.best());
        table.keptHeader(result.problem().criteria().stream()
                .map(criterion -> grid.say("book.bestFor", criterion.name()))
                .toList());
        table.criteria(Integer::equals);
        table.proofs();
        table.remarks("book.suits", Look.ADVICE, k -> report.suits(List.of(k)).orElse(""));
        details(grid, table, result.best().size());
    }

    private void combinations(SheetCursor grid) {
        List<Combination> all = result.combinations();
        if (all.isEmpty()) {
            grid.paragraph(grid.say("book.combinations.none"), Look.SENTENCE);
            return;
        }
        grid.paragraph(
                grid.say(
                        "book.combinations.about." + result.problem().settings().method()),
                Look.SENTENCE);
        PlanTable table = new PlanTable(
                grid, report, formats, all.stream().map(Combination::plan).toList());
        table.keptHeader(all.stream()
                .map(combination -> report.title(combination.criteria()).replace(" + ", " +\n"))
                .toList());
        table.criteria((p, k) -> all.get(p).criteria().contains(k));
        table.shares(
                grid.say("book.worstOwn"),
                p -> all.get(p).plan().worstDeviation(all.get(p).criteria()));
        table.shares(grid.say("book.e"), p -> all.get(p).e());
        table.remarks(
                "book.proof",
                Look.REMARK,
                p -> report.proofLabel(all.get(p).plan())
                        + (all.get(p).repaired() ? "; " + grid.say("book.repaired") : ""));
        table.remarks(
                "book.samePlan",
                Look.REMARK,
                p -> result.scenarios().stream()
                        .filter(scenario ->
                                scenario.plan().plan().sameAs(all.get(p).plan().plan()))
                        .map(scenario -> report.title(scenario.kind()))
                        .collect(Collectors.joining("\n")));
        table.remarks(
                "book.suits",
                Look.ADVICE,
                p -> report.suits(all.get(p).criteria()).orElse(""));
        if (all.stream().anyMatch(combination -> combination.weights() != null)) {
            table.band("book.weights");
            for (int k = 0; k < result.best().size(); k++) {
                int criterion = k;
                table.shares(report.title(List.of(k)), p -> weight(all.get(p), criterion));
            }
        }
        details(grid, table, all.size());
    }

    /** The weight of a criterion's best plan in a blend; NaN where it has no part in it. */
    public static double weight(Combination combination, int criterion) {
        List<Double> weights = combination.weights();
        int place = combination.criteria().indexOf(criterion);
        return weights == null || place < 0 ? Double.NaN : weights.get(place);
    }

    private void priorities(SheetCursor grid) {
        List<ScoredPlan> plans = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        List<Integer> pursued = new ArrayList<>();
        Priorities.Main main = result.priorities().main();
        if (main != null && main.plan() != null) {
            plans.add(main.plan());
            titles.add(grid.say("book.main"));
            pursued.add(main.criterion());
        }
        List<Priorities.Step> steps = result.priorities().concessions();
        for (int s = 0; s < steps.size(); s++) {
            plans.add(steps.get(s).plan());
            titles.add(grid.say(s + 1 < steps.size() ? "book.step" : "book.lastStep", s + 1));
            pursued.add(steps.get(s).criterion());
        }
        report.mainCriterion().ifPresent(sentence -> {
            grid.paragraph(grid.say("book.main"), Look.HEADING);
            grid.paragraph(sentence, Look.SENTENCE);
        });
        if (!steps.isEmpty()) {
            grid.paragraph(grid.say("book.concessions"), Look.HEADING);
            grid.paragraphs(report.concessions(), Look.SENTENCE);
        }
        if (!plans.isEmpty()) {
            grid.skipRows(1);
            PlanTable table = new PlanTable(grid, report, formats, plans);
            table.keptHeader(titles);
            table.criteria((p, k) -> pursued.get(p).equals(k));
            table.proofs();
            details(grid, table, plans.size());
        }
    }

    private void details(SheetCursor grid, PlanTable table, long plans) {
        int products = result.problem().products().size();
        if (plans * products <= MOST_QUANTITIES) {
            table.quantities(IntStream.range(0, products));
            table.resources();
        } else {
            grid.paragraph(grid.say("book.tooMany"), Look.ASIDE);
        }
    }
}
