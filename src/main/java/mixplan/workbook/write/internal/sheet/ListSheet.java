package mixplan.workbook.write.internal.sheet;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import mixplan.report.internal.cycle.Handout;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.xlsx.Digits;
import mixplan.spreadsheet.internal.xlsx.Look;
import mixplan.spreadsheet.internal.xlsx.OutputSheet;
import mixplan.spreadsheet.internal.xlsx.Palette;
import mixplan.spreadsheet.internal.xlsx.SheetCursor;
import mixplan.text.Language;
import mixplan.text.Text;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** One of the lists as a flat table with a filter. It prints a supplier or a resource to a page. */
public final class ListSheet {
    /** Excel takes no more page breaks on a sheet. */
    private static final int MOST_BREAKS = 1000;

    private ListSheet() {}

    public static OutputSheet of(Handout list, Language language) {
        return new OutputSheet(
                list.kind().title().in(language), OutputSheet.Role.REPORT, Palette.GREEN, grid -> fill(grid, list));
    }

    private static void fill(SheetCursor grid, Handout list) {
        List<Text> headers = list.kind().headers();
        List<@Nullable Object[]> rows =
                list.rows().subList(0, Math.min(list.rows().size(), Grid.ROWS - 1));
        Digits[] digits = new Digits[headers.size()];
        for (int c = 0; c < digits.length; c++) {
            int column = c;
            double[] figures = rows.stream()
                    .filter(row -> row[column] instanceof Double)
                    .mapToDouble(row -> (Double) requireNonNull(row[column]))
                    .toArray();
            digits[c] = DoubleStream.of(figures).allMatch(figure -> Digits.near(figure) == Digits.WHOLE)
                    ? Digits.WHOLE
                    : Digits.TWO;
            grid.text(grid.say(headers.get(c)), figures.length > 0 ? Look.FIGURE_HEADER : Look.HEADER);
        }
        grid.endRow();
        int group = list.kind().group();
        List<Integer> breaks = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            if (group >= 0
                    && r > 0
                    && !Objects.equals(rows.get(r)[group], rows.get(r - 1)[group])
                    && breaks.size() < MOST_BREAKS) {
                breaks.add(grid.row());
            }
            for (int c = 0; c < digits.length; c++) {
                cell(grid, Handout.shown(rows.get(r)[c]), digits[c]);
            }
            grid.endRow();
        }
        grid.page(page -> {
            page.keepHeader(1);
            page.filtered = 1;
            page.breaks.addAll(breaks);
        });
    }

    private static void cell(SheetCursor grid, Object cell, Digits digits) {
        if (cell instanceof Double figure) {
            grid.number(figure, Math.abs(figure) < 1 && figure != 0 ? Digits.fractional(figure) : digits, Look.FIGURE);
        } else if (cell instanceof LocalDate day) {
            grid.number(DateUtil.getExcelDate(day), Digits.ISO_DATE, Look.TEXT);
        } else {
            grid.text(cell instanceof Text text ? grid.say(text) : cell.toString(), Look.TEXT);
        }
    }
}
