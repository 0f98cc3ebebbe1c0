package mixplan.workbook.write.internal.sheet;

import mixplan.problem.internal.AsRead;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Language;
import mixplan.text.Text;

/** The sheet that says what was understood of the workbook. */
public final class AsReadSheet {
    private AsReadSheet() {}

    public static OutputSheet of(AsRead asRead, Language language) {
        return new OutputSheet(
                Text.of("asread.title").in(language),
                OutputSheet.Role.REPORT,
                Palette.NAVY,
                grid -> fill(grid, asRead));
    }

    private static void fill(SheetCursor grid, AsRead asRead) {
        grid.paragraph(grid.say("asread.title"), Look.TITLE);
        grid.paragraph(grid.say("asread.about"), Look.SENTENCE);
        for (AsRead.Section section : asRead.sections()) {
            grid.heading(grid.say(section.title()));
            grid.text(grid.say("asread.subject"), Look.HEADER)
                    .text(grid.say("asread.meaning"), Look.HEADER)
                    .text(grid.say("asread.place"), Look.HEADER)
                    .endRow();
            for (AsRead.Line line : section.lines()) {
                grid.text(grid.say(line.subject()), Look.TERM)
                        .text(grid.say(line.meaning()), Look.TEXT)
                        .text(line.place(), Look.QUIET_TEXT)
                        .endRow();
            }
        }
    }
}
