package mixplan.workbook.write.internal.template;

import java.util.EnumSet;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;

/** The first sheet of a template. */
public final class HowToSheet {
    private static final int STEPS = 4;
    private static final int FORMULAS = 7;
    private static final int NEEDS = 9;

    private HowToSheet() {}

    /** @param template its name in the bundles */
    public static OutputSheet of(String template, Language language) {
        return new OutputSheet(
                Text.of("howto.sheet").in(language),
                OutputSheet.Role.REPORT,
                Palette.NAVY,
                grid -> fill(grid, template));
    }

    private static void fill(SheetCursor grid, String template) {
        grid.paragraph(grid.say("howto.title." + template), Look.TITLE);
        grid.paragraph(grid.say("howto.about." + template), Look.SENTENCE);
        grid.heading(grid.say("howto.steps"));
        for (int step = 1; step <= STEPS; step++) {
            grid.paragraph(grid.say("howto.step" + step), Look.SENTENCE);
        }
        header(grid, "howto.sheets", "howto.holds");
        boolean weekly = template.equals("ORDERS");
        for (InputSheet sheet :
                EnumSet.range(InputSheet.PRODUCTS, weekly ? InputSheet.PREVIOUS_PLAN : InputSheet.PERIODS)) {
            row(grid, grid.say(sheet.title()), grid.say("howto.sheet." + sheet));
        }
        header(grid, "howto.formulas", "howto.means");
        for (int formula = 1; formula <= FORMULAS; formula++) {
            row(grid, grid.say("howto.formula" + formula), grid.say("howto.meaning" + formula));
        }
        int more = grid.row() + 1;
        grid.page(page -> page.breaks.add(more));
        header(grid, "howto.more", "howto.how");
        for (int need = 1; need <= NEEDS; need++) {
            row(grid, grid.say("howto.need" + need), grid.say("howto.way" + need));
        }
        header(grid, "names.field.SETTING", "howto.means");
        for (Setting setting : EnumSet.range(Setting.METHOD, weekly ? Setting.SAFETY_STOCK : Setting.FORMAT_VERSION)) {
            row(grid, grid.say(setting.title()), grid.say("hint.setting." + setting));
        }
        grid.skipRows(1);
        grid.paragraph(grid.say("howto.credit"), Look.ASIDE);
    }

    private static void header(SheetCursor grid, String left, String right) {
        grid.skipRows(1);
        grid.text(grid.say(left), Look.HEADER)
                .text(grid.say(right), Look.HEADER)
                .endRow();
    }

    private static void row(SheetCursor grid, String name, String meaning) {
        grid.text(name, Look.TERM).text(meaning, Look.TEXT).endRow();
    }
}
