package mixplan.spreadsheet.internal.xlsx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import mixplan.text.Language;
import org.apache.poi.ss.util.CellAddress;
import org.jspecify.annotations.Nullable;

/** The measuring pass: finds a sheet's size, column widths, styles and page set-up, and keeps the cells of a short one. */
final class SheetLayout extends SheetCursor {
    /** The height of a row of one line, in points. */
    static final int ROW_HEIGHT = 18;

    /** The width in characters that still reads well on an upright page. */
    static final double UPRIGHT = 170;

    /** The width that paragraphs and charts get at least, where the columns allow, in characters. */
    private static final double TEXT_WIDTH = 112;

    private static final double NARROWEST = 7;

    /** Room for a live figure to grow by a thousand times. */
    private static final int HEADROOM = 4;

    /** Room for the longest words that a check can turn to. */
    private static final double WIDEST_CHECK = 15;

    private static final double NARROWEST_INPUT = 11;

    private final OutputSheet sheet;
    private final Styles styles;
    private final PageSetup page = new PageSetup();
    private final List<CellAddress> paragraphs = new ArrayList<>();
    private final Recording recording = new Recording();
    private double[] widths = new double[1];
    private int textColumns = 1;
    private int lastRow;

    private SheetLayout(OutputSheet sheet, Language language, Styles styles) {
        super(language);
        this.sheet = sheet;
        this.styles = styles;
    }

    static SheetLayout of(OutputSheet sheet, Language language, Styles styles) {
        SheetLayout layout = new SheetLayout(sheet, language, styles);
        sheet.content().accept(layout);
        layout.settle();
        return layout;
    }

    @Override
    void cell(Kind kind, String text, double number, @Nullable String formula, Digits digits, Look look) {
        if (recording.isOn()) {
            recording.add(this, again(kind, text, number, formula, digits, look));
        }
        styles.index(look, digits, formula == null ? text : "");
        double width =
                switch (kind) {
                    case TEXT -> TextSize.wanted(text, look);
                    case NUMBER -> digits.length(number) + TextSize.MARGIN + (formula == null ? 0 : HEADROOM);
                    case TRUTH -> NARROWEST_INPUT;
                    case BLANK -> 0;
                };
        if (column() >= widths.length) {
            widths = Arrays.copyOf(widths, column() + 1);
        }
        widths[column()] = Math.max(
                widths[column()],
                switch (look) {
                    case EDITABLE -> width + HEADROOM;
                    case CHECK -> WIDEST_CHECK;
                    default -> width;
                });
    }

    @Override
    void across(String text, @Nullable String formula, Look look) {
        styles.index(look, Digits.GENERAL, formula == null ? text : "");
        // The blanks that carry a ruled paragraph's line are never marked as text.
        styles.index(look, Digits.GENERAL, "");
        paragraphs.add(new CellAddress(row() - 1, column()));
        recording.add(this, other -> other.across(text, formula, look));
    }

    @Override
    void finishRow() {
        lastRow = row();
        recording.add(this, SheetCursor::finishRow);
    }

    /** Gives the sheet's cells to a later pass. */
    void repeatFor(SheetCursor pass) {
        if (!recording.replay(pass)) {
            sheet.content().accept(pass);
        }
    }

    @Override
    public void page(Consumer<PageSetup> setUp) {
        setUp.accept(page);
    }

    /** Stretches a narrow report to the text's width, and finds the columns that the text runs across. */
    private void settle() {
        double least = sheet.role() == OutputSheet.Role.INPUT ? NARROWEST_INPUT : NARROWEST;
        Arrays.setAll(widths, c -> Math.max(least, widths[c]));
        int printed = printedColumns();
        double stretch = sheet.role() == OutputSheet.Role.REPORT ? Math.max(1, TEXT_WIDTH / width(printed)) : 1;
        Arrays.setAll(widths, c -> Math.ceil(widths[c] * (c < printed ? stretch : 1)));
        while (textColumns < printed && width(textColumns) < TEXT_WIDTH) {
            textColumns++;
        }
        if (width(printed) <= UPRIGHT) {
            textColumns = printed;
        }
    }

    int printedColumns() {
        return page.printedColumns > 0 ? page.printedColumns : widths.length;
    }

    /** On a sheet to type in no height is fixed, so that a row grows with the text that is typed into it. */
    boolean rowsGrow() {
        return sheet.role() == OutputSheet.Role.INPUT;
    }

    OutputSheet sheet() {
        return sheet;
    }

    PageSetup setUp() {
        return page;
    }

    /** The first cell of each paragraph. */
    List<CellAddress> paragraphs() {
        return paragraphs;
    }

    /** 0 for a sheet without rows. */
    int lastRow() {
        return lastRow;
    }

    int columns() {
        return widths.length;
    }

    int textColumns() {
        return textColumns;
    }

    double columnWidth(int column) {
        return widths[column];
    }

    /** The width of the first columns together. */
    double width(int columns) {
        double sum = 0;
        for (int c = 0; c < columns; c++) {
            sum += widths[c];
        }
        return sum;
    }
}
