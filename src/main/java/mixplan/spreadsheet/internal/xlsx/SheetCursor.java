package mixplan.spreadsheet.internal.xlsx;

import java.util.List;
import java.util.function.Consumer;
import mixplan.text.Language;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** Takes a sheet's cells, row by row from the top left. */
public abstract class SheetCursor {
    /** Text, a figure, a truth value or nothing. */
    enum Kind {
        TEXT,
        NUMBER,
        TRUTH,
        BLANK
    }

    private final Language language;
    private final String notAvailable;
    private int row = 1;
    private int column;

    /** While such a formula's cell is being taken: the formula, and its row number. */
    private @Nullable RowFormula repeated;

    private int repeatedRow;

    SheetCursor(Language language) {
        this.language = language;
        this.notAvailable = Text.of("names.notAvailable").in(language);
    }

    /** Takes the cell at the cursor. Only the argument that suits its kind has a meaning. */
    abstract void cell(Kind kind, String text, double number, @Nullable String formula, Digits digits, Look look);

    /** Takes text that runs from the cursor across the page. */
    abstract void across(String text, @Nullable String formula, Look look);

    abstract void finishRow();

    /** Sets up the sheet beyond its cells. Only the measuring pass runs this. */
    public abstract void page(Consumer<PageSetup> setUp);

    /** The row being filled, from 1. */
    public final int row() {
        return row;
    }

    /** The next cell's column, from 0. */
    public final int column() {
        return column;
    }

    public final String say(String key, Object... arguments) {
        return Text.of(key, arguments).in(language);
    }

    public final String say(Text text) {
        return text.in(language);
    }

    public final SheetCursor text(String text, Look look) {
        return text.isEmpty() ? blank(look) : put(Kind.TEXT, text, 0, null, Digits.GENERAL, look);
    }

    /** NaN shows as n/a, and an infinite figure, which is no limit, as a blank. */
    public final SheetCursor number(double value, Digits digits, Look look) {
        if (Double.isNaN(value)) {
            return text(notAvailable, look);
        }
        return Double.isInfinite(value) ? blank(digits, look) : put(Kind.NUMBER, "", value, null, digits, look);
    }

    public final SheetCursor number(double value, Look look) {
        return number(value, Digits.of(value), look);
    }

    public final SheetCursor truth(boolean value, Look look) {
        return put(Kind.TRUTH, "", value ? 1 : 0, null, Digits.GENERAL, look);
    }

    /** A formula with its value; NaN is stored as n/a, and an infinite value as empty text. */
    public final SheetCursor formula(String formula, double value, Digits digits, Look look) {
        return Double.isFinite(value)
                ? put(Kind.NUMBER, "", value, formula, digits, look)
                : put(Kind.TEXT, Double.isNaN(value) ? notAvailable : "", 0, formula, digits, look);
    }

    public final SheetCursor formula(String formula, String value, Look look) {
        return put(Kind.TEXT, value, 0, formula, Digits.GENERAL, look);
    }

    public final SheetCursor formula(RowFormula formula, int number, double value, Digits digits, Look look) {
        repeated = formula;
        repeatedRow = number;
        return formula(formula.pattern(), value, digits, look);
    }

    public final SheetCursor formula(RowFormula formula, int number, String value, Look look) {
        repeated = formula;
        repeatedRow = number;
        return formula(formula.pattern(), value, look);
    }

    final void moveTo(int otherRow, int otherColumn) {
        row = otherRow;
        column = otherColumn;
    }

    /** The call that gives another cursor the cell that is being taken. */
    final Consumer<SheetCursor> again(
            Kind kind, String text, double number, @Nullable String formula, Digits digits, Look look) {
        RowFormula sameFormula = repeated;
        int sameRow = repeatedRow;
        return other -> {
            other.repeated = sameFormula;
            other.repeatedRow = sameRow;
            other.put(kind, text, number, formula, digits, look);
        };
    }

    /** Spells the formula of the cell that is being taken. */
    final void spell(String formula, XmlOutput out) {
        if (repeated == null) {
            out.plain(formula);
        } else {
            repeated.write(out, repeatedRow);
        }
    }

    public final SheetCursor blank(Look look) {
        return blank(Digits.GENERAL, look);
    }

    public final SheetCursor blank(Digits digits, Look look) {
        return put(Kind.BLANK, "", 0, null, digits, look);
    }

    /** Fills with blanks up to a column, which stays free. */
    public final SheetCursor blanksTo(int end, Look look) {
        while (column < end) {
            blank(look);
        }
        return this;
    }

    /** Leaves a cell out. */
    public final SheetCursor pass() {
        column++;
        return this;
    }

    public final void endRow() {
        finishRow();
        row++;
        column = 0;
    }

    public final void skipRows(int count) {
        row += count;
    }

    public final void paragraph(String text, Look look) {
        across(text, null, look);
        endRow();
    }

    public final void paragraphs(List<String> texts, Look look) {
        texts.forEach(text -> paragraph(text, look));
    }

    public final void liveParagraph(String formula, String value, Look look) {
        across(value, formula, look);
        endRow();
    }

    /** A heading with a free row above it. */
    public final void heading(String text) {
        skipRows(1);
        paragraph(text, Look.HEADING);
    }

    private SheetCursor put(Kind kind, String text, double number, @Nullable String formula, Digits digits, Look look) {
        cell(kind, text, number, formula, digits, look);
        repeated = null;
        column++;
        return this;
    }
}
