package mixplan.spreadsheet.internal.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mixplan.text.Language;
import org.jspecify.annotations.Nullable;

/** The writing pass: streams a measured sheet's rows as XML, each as high as its wrapped text needs. */
final class RowStream extends SheetCursor {

    /** The highest row that a spreadsheet allows, in points. */
    private static final int HIGHEST = 409;

    /** Below this row a cell that follows another goes without its optional address, which deflates badly. */
    private static final int FULLY_ADDRESSED = 1000;

    private static final double LINE_SPACING = 1.33;

    private final SheetLayout layout;
    private final Styles styles;
    private final SharedStrings strings;
    private final OutputStream out;
    private final String[] letters;
    private final XmlOutput rows = new XmlOutput();
    private final XmlOutput cells = new XmlOutput();
    private int height;
    private boolean paragraph;
    private int nextColumn;

    private RowStream(SheetLayout layout, Language language, Styles styles, SharedStrings strings, OutputStream out) {
        super(language);
        this.layout = layout;
        this.styles = styles;
        this.strings = strings;
        this.out = out;
        this.letters = IntStream.range(0, layout.columns())
                .mapToObj(column -> "<c r=\"" + Addresses.column(column))
                .toArray(String[]::new);
    }

    static void write(SheetLayout layout, Language language, Styles styles, SharedStrings strings, OutputStream out)
            throws IOException {
        RowStream stream = new RowStream(layout, language, styles, strings, out);
        stream.rows.markup("<sheetData>");
        try {
            layout.repeatFor(stream);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        stream.rows.markup("</sheetData>").drainTo(out);
    }

    @Override
    void cell(Kind kind, String text, double number, @Nullable String formula, Digits digits, Look look) {
        if (row() > FULLY_ADDRESSED && column() == nextColumn) {
            cells.markup("<c s=\"");
        } else {
            cells.markup(letters[column()]).count(row()).markup("\" s=\"");
        }
        nextColumn = column() + 1;
        cells.count(styles.index(look, digits, formula == null ? text : ""));
        cells.markup(
                switch (kind) {
                    case TEXT -> formula == null ? "\" t=\"s\">" : "\" t=\"str\">";
                    case NUMBER -> "\">";
                    case TRUTH -> "\" t=\"b\">";
                    case BLANK -> "\"/>";
                });
        if (kind == Kind.BLANK) {
            return;
        }
        if (formula != null) {
            spell(formula, cells.markup("<f>"));
            cells.markup("</f>");
        }
        cells.markup("<v>");
        if (kind != Kind.TEXT) {
            cells.number(number);
        } else if (formula != null) {
            cells.text(text);
        } else {
            cells.count(strings.number(text));
        }
        cells.markup("</v></c>");
        if (kind == Kind.TEXT && !TextSize.surelyFits(text, look, layout.columnWidth(column()))) {
            height = Math.max(height, height(text, look, layout.columnWidth(column())));
        }
    }

    @Override
    void across(String text, @Nullable String formula, Look look) {
        cell(Kind.TEXT, text, 0, formula, Digits.GENERAL, look);
        height = height(text, look, layout.width(layout.textColumns()) - layout.width(column())) + 3;
        paragraph = true;
        // A merged cell's border is drawn from all the cells that it covers.
        while (look.ruled && column() < layout.textColumns() - 1) {
            pass();
            cell(Kind.BLANK, "", 0, null, Digits.GENERAL, look);
        }
    }

    static int height(String text, Look look, double width) {
        double points = TextSize.lines(text, look, width) * LINE_SPACING * look.type.points;
        return (int) Math.ceil(points) + (look.type == Look.Type.HEADER ? 7 : 3);
    }

    @Override
    void finishRow() {
        rows.markup("<row r=\"").count(row());
        if (height > SheetLayout.ROW_HEIGHT) {
            rows.markup("\" ht=\"").count(Math.min(HIGHEST, height));
            // Neither Excel nor LibreOffice fits a row to a paragraph, which is a merged cell.
            if (paragraph || !layout.rowsGrow()) {
                rows.markup("\" customHeight=\"1");
            }
        }
        rows.markup("\">").take(cells).markup("</row>");
        height = 0;
        paragraph = false;
        nextColumn = 0;
        if (rows.size() > XmlOutput.CHUNK) {
            try {
                rows.drainTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void page(Consumer<PageSetup> setUp) {
        // The skeleton has it already.
    }
}
