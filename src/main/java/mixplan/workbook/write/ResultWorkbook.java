package mixplan.workbook.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.report.Report;
import mixplan.spreadsheet.internal.xlsx.Chart;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.PageSetup;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.XlsxWriter;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.Input;
import mixplan.workbook.write.internal.scenario.CalculationSheet;
import mixplan.workbook.write.internal.scenario.RecommendedSheet;
import mixplan.workbook.write.internal.scenario.ScenarioSheet;
import mixplan.workbook.write.internal.scenario.SheetPlan;
import mixplan.workbook.write.internal.sheet.AsReadSheet;
import mixplan.workbook.write.internal.sheet.BottlenecksSheet;
import mixplan.workbook.write.internal.sheet.ComparisonSheets;
import mixplan.workbook.write.internal.sheet.Formats;
import mixplan.workbook.write.internal.sheet.InputSheets;
import mixplan.workbook.write.internal.sheet.ListSheet;
import mixplan.workbook.write.internal.sheet.SummarySheet;
import mixplan.workbook.write.internal.sheet.TradeOffsSheet;

/** Writes the workbook that a planner gets back: the result's sheets, then the input's, so that it can be sent in again. */
public final class ResultWorkbook {
    private ResultWorkbook() {}

    /** Leaves the stream open. The same result gives the same bytes. */
    public static void write(Input input, Report report, OutputStream out) throws IOException {
        Language language = report.language();
        Result result = report.result();
        Formats formats = new Formats(report);
        CalculationSheet calculation =
                new CalculationSheet(input, Text.of("book.sheet.calculation").in(language));
        List<OutputSheet> sheets = new ArrayList<>();
        List<OutputSheet> lists = new ArrayList<>();
        sheets.add(new SummarySheet(report, formats).sheet());
        report.week().lists().stream()
                .filter(list -> !list.rows().isEmpty())
                .forEach(list -> lists.add(ListSheet.of(list, language)));
        sheets.add(new ScenarioSheet(input, report, RecommendedSheet.of(report), formats, calculation).sheet());
        for (Scenario scenario : result.scenarios()) {
            sheets.add(new ScenarioSheet(input, report, SheetPlan.of(report, scenario), formats, calculation).sheet());
        }
        sheets.addAll(report.ledger().cycle().isUsed() ? 1 : sheets.size(), lists);
        sheets.addAll(new ComparisonSheets(report, formats).sheets());
        if (!result.curves().isEmpty()) {
            sheets.add(new TradeOffsSheet(report, formats).sheet());
        }
        if (!result.sensitivity().isEmpty()) {
            sheets.add(new BottlenecksSheet(report).sheet());
        }
        if (!input.asRead().sections().isEmpty()) {
            sheets.add(AsReadSheet.of(input.asRead(), language));
        }
        sheets.addAll(new InputSheets(input.tables(), language).sheets());
        // Last, since measuring the scenarios tells what it must hold.
        sheets.add(calculation.sheet());
        XlsxWriter.write(Text.of("book.title").in(language), sheets, language, out);
    }

    /** Loads what writing needs, by writing a small workbook to nowhere. Safe on another thread while a job is solved. */
    public static void warmUp() {
        Chart.Data data = Chart.Data.numbers("A", 0, 2, 1);
        Chart chart = new Chart("A", List.of(new Chart.Series(0, data, Palette.BLUE, "", data, data)), null);
        OutputSheet sheet = new OutputSheet("A", OutputSheet.Role.REPORT, Palette.NAVY, grid -> {
            grid.paragraph(grid.say("book.title"), Look.TITLE);
            grid.number(0.5, Look.EDITABLE)
                    .text(grid.say("hint.MIN"), Look.HEADER)
                    .endRow();
            grid.page(page -> {
                page.keepHeader(1);
                page.alarms.add(new PageSetup.Alarm("A2", "A2<0"));
                page.hints.add(new PageSetup.Hint("A2", "A", "A", "\"A\""));
                page.charts.add(new PageSetup.Placed(chart, 3, 1, 0, 1));
                page.breaks.add(2);
            });
        });
        try {
            XlsxWriter.write("A", List.of(sheet), Language.EN, OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
