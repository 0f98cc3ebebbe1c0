package mixplan.spreadsheet.internal.xlsx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import mixplan.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * Starts printed pages between a report's blocks, so that no heading is parted from its table and no chart is cut. A
 * block is a chart, or the rows from one free row to the next.
 */
final class PageBreaks extends SheetCursor {
    /** A longer sheet is one long table, which may break anywhere. */
    private static final int MOST_ROWS = 400;

    /** The sides of A4 inside the margins, in points: upright, and on its side. */
    private static final double[] UPRIGHT = {523, 745};

    private static final double[] SIDEWAYS = {770, 498};

    /** A digit's printed width in the body type. Wider fonts shrink the page more, and so fit more rows. */
    private static final double POINTS_A_CHARACTER = 5.57;

    /** Printers differ, and a page that overflows leaves a stub. */
    private static final double FILLED = 0.98;

    /** A block that no page holds starts a new one only where fewer rows than this would fit. */
    private static final int LEAST_START = 8;

    private final SheetLayout layout;
    private final double[] heights;
    private final BitSet filled = new BitSet();

    private PageBreaks(SheetLayout layout, Language language, int rows) {
        super(language);
        this.layout = layout;
        heights = new double[rows + 1];
        Arrays.fill(heights, SheetLayout.ROW_HEIGHT);
    }

    /** Adds the breaks to the page set-up of a measured sheet that has none of its own. */
    static void place(SheetLayout layout, Language language) {
        PageSetup page = layout.setUp();
        int rows = page.charts.stream()
                .mapToInt(chart -> chart.row() + chart.rows())
                .reduce(layout.lastRow(), Math::max);
        if (layout.sheet().role() == OutputSheet.Role.REPORT
                && rows <= MOST_ROWS
                && !page.onePage
                && page.breaks.isEmpty()) {
            PageBreaks breaks = new PageBreaks(layout, language, rows);
            layout.repeatFor(breaks);
            breaks.place(page);
        }
    }

    private void place(PageSetup page) {
        BitSet starts = new BitSet();
        filled.stream().filter(row -> !filled.get(row - 1)).forEach(starts::set);
        page.charts.forEach(chart -> starts.set(chart.row()));
        starts.set(heights.length);
        double room = pageHeight() - (page.printedHeader > 0 ? heights[page.printedHeader] : 0);
        double used = 0;
        for (int row = 1; row < heights.length; row++) {
            double needed = heights[row];
            if (starts.get(row)) {
                double block =
                        Arrays.stream(heights, row, starts.nextSetBit(row + 1)).sum();
                needed = block <= room ? block : LEAST_START * SheetLayout.ROW_HEIGHT;
            }
            if (used > 0 && used + needed > room) {
                // A chart's frame would show at the foot of the page before, were the break not above its free row.
                boolean free = starts.get(row) && !filled.get(row - 1);
                page.breaks.add(free ? row - 1 : row);
                used = free ? heights[row - 1] : 0;
            }
            used += heights[row];
        }
    }

    /** In points before the sheet is shrunk to the paper's width. */
    private double pageHeight() {
        double width = layout.width(layout.printedColumns());
        double[] paper = width > SheetLayout.UPRIGHT ? SIDEWAYS : UPRIGHT;
        double across = width / Math.ceil(width / Skeleton.SIDEWAYS);
        return FILLED * paper[1] * Math.max(1, across * POINTS_A_CHARACTER / paper[0]);
    }

    @Override
    void cell(Kind kind, String text, double number, @Nullable String formula, Digits digits, Look look) {
        if (kind == Kind.TEXT) {
            heights[row()] = Math.max(heights[row()], RowStream.height(text, look, layout.columnWidth(column())));
        }
    }

    @Override
    void across(String text, @Nullable String formula, Look look) {
        double width = layout.width(layout.textColumns()) - layout.width(column());
        heights[row()] = Math.max(heights[row()], RowStream.height(text, look, width) + 3);
    }

    @Override
    void finishRow() {
        filled.set(row());
    }

    @Override
    public void page(Consumer<PageSetup> setUp) {
        // The measuring pass has done it.
    }
}
