package mixplan.cellmodel.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import mixplan.cellmodel.internal.calc.value.Place;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Text;
import mixplan.workbook.write.internal.sheet.AsReadSheet;
import mixplan.workbook.write.internal.sheet.BottlenecksSheet;
import mixplan.workbook.write.internal.sheet.ComparisonSheets;
import mixplan.workbook.write.internal.sheet.Formats;
import mixplan.workbook.write.internal.sheet.PlanColours;
import mixplan.workbook.write.internal.sheet.TradeOffsSheet;

/** The sheets that are added to the user's. */
public final class ModelSheets {
    private ModelSheets() {}

    /**
     * @param unknown the formulas whose stored values could not be brought up to date
     * @param named gives the name that a sheet of ours will have
     */
    public static List<OutputSheet> all(
            CellModel model, Report report, List<Text> asides, List<Place> unknown, UnaryOperator<String> named) {
        Result result = report.result();
        Formats formats = new Formats(report);
        List<OutputSheet> sheets = new ArrayList<>();
        sheets.add(sheet(Text.of("book.sheet.summary").in(report.language()), Palette.NAVY, grid -> {
            new ModelSummary(model, report, formats, unknown, named).fill(grid);
            grid.paragraphs(asides.stream().map(report::say).toList(), Look.ASIDE);
        }));
        String limits = Text.of("cells.sheet.limits").in(report.language());
        sheets.add(sheet(limits, Palette.NAVY, grid -> {
            grid.paragraph(limits, Look.TITLE);
            grid.paragraph(grid.say("cells.limits.about"), Look.SENTENCE);
            new ConstraintTable(model, result.recommended().plan()).fill(grid, true);
        }));
        if (result.problem().criteria().size() > 1) {
            for (Scenario scenario : result.scenarios()) {
                sheets.add(sheet(
                        report.title(scenario.kind()),
                        PlanColours.of(scenario.kind()),
                        grid -> scenario(grid, model, report, formats, scenario)));
            }
            sheets.addAll(new ComparisonSheets(report, formats).sheets());
        }
        if (!result.curves().isEmpty()) {
            sheets.add(new TradeOffsSheet(report, formats).sheet());
        }
        if (model.purpose().isPursued() && !result.sensitivity().isEmpty()) {
            sheets.add(new BottlenecksSheet(report).sheet());
        }
        sheets.add(AsReadSheet.of(report.asRead(), report.language()));
        return sheets;
    }

    private static OutputSheet sheet(String name, int colour, Consumer<SheetCursor> content) {
        return new OutputSheet(name, OutputSheet.Role.REPORT, colour, content);
    }

    private static void scenario(SheetCursor grid, CellModel model, Report report, Formats formats, Scenario scenario) {
        grid.paragraph(grid.say("book.scenarioTitle." + scenario.kind()), Look.TITLE);
        grid.paragraph(report.meaning(scenario.kind()), Look.SENTENCE);
        grid.paragraphs(report.origin(scenario), Look.SENTENCE);
        grid.paragraph(report.proof(scenario.plan()), Look.ASIDE);
        PlanColumns columns = new PlanColumns(report, formats);
        columns.add(grid.say("book.thisPlan"), scenario.plan().plan());
        if (scenario.kind() == Scenario.Kind.COMPROMISE
                && !report.result()
                        .exactCompromise()
                        .plan()
                        .sameAs(scenario.plan().plan())) {
            columns.add(
                    grid.say("book.exact"), report.result().exactCompromise().plan());
        }
        if (scenario.improved() != null) {
            columns.add(grid.say("book.improved"), scenario.improved().plan());
        }
        grid.skipRows(1);
        columns.criteria(grid);
        columns.cells(grid, Integer.MAX_VALUE);
        grid.skipRows(1);
        new ConstraintTable(model, scenario.plan().plan()).fill(grid, false);
    }
}
