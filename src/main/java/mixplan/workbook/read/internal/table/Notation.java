package mixplan.workbook.read.internal.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mixplan.text.Language;
import mixplan.workbook.read.internal.table.NumberText.Marks;

/** How a workbook's author writes numbers, as far as its unmistakable ones show. That settles "1,234" or does not. */
public final class Notation {
    private final Set<Marks> seen = EnumSet.noneOf(Marks.class);
    private final Language language;

    /** Whether some cell is like "14.000", which few would type for 14. */
    private boolean idleZeroAfterPoint;

    public Notation(Language language) {
        this.language = language;
    }

    public void learnFrom(InputTable sheet, int[] columns) {
        for (InputRow row : sheet.rows()) {
            for (int column : columns) {
                if (row.get(column) instanceof String text) {
                    learn(text, true);
                }
            }
        }
    }

    /** A point in a formula shows nothing: people who write 0,5 in cells write 0.5 in what looks like code. */
    public void learnFromFormulas(List<String> words) {
        words.stream().filter(word -> Character.isDigit(word.charAt(0))).forEach(word -> learn(word, false));
    }

    /** The number's value; NaN where the workbook does not settle it. */
    double settle(NumberText number) {
        return switch (number.marks()) {
            case DOUBTFUL_COMMA -> settleComma(number);
            case DOUBTFUL_POINT -> settlePoint(number);
            default -> number.value();
        };
    }

    private double settleComma(NumberText number) {
        boolean spaces = seen.contains(Marks.GROUPING_SPACE);
        boolean decimal = hasDecimalComma() || (spaces && !hasDecimalPoint());
        // Russians mix the point and the comma as decimal marks, and group with neither.
        boolean grouping =
                seen.contains(Marks.GROUPING_COMMA) || (hasDecimalPoint() && language == Language.EN && !spaces);
        return decimal == grouping ? Double.NaN : decimal ? number.value() : number.grouped();
    }

    /** Neither of our languages groups with points, so it takes some sign of that habit to doubt one. */
    private double settlePoint(NumberText number) {
        if (seen.contains(Marks.GROUPING_POINT)) {
            return hasDecimalPoint() ? Double.NaN : number.grouped();
        }
        boolean doubt =
                (idleZeroAfterPoint || hasDecimalComma()) && !hasDecimalPoint() && !seen.contains(Marks.GROUPING_SPACE);
        return doubt ? Double.NaN : number.value();
    }

    private boolean hasDecimalComma() {
        return seen.contains(Marks.DECIMAL_COMMA) || seen.contains(Marks.GROUPING_POINT);
    }

    private boolean hasDecimalPoint() {
        return seen.contains(Marks.DECIMAL_POINT) || seen.contains(Marks.GROUPING_COMMA);
    }

    /** In a formula a lone point is the decimal mark, unless the workbook groups its thousands with points. */
    public double settleInFormula(NumberText number) {
        if (number.marks() == Marks.DOUBTFUL_POINT) {
            return seen.contains(Marks.GROUPING_POINT) ? Double.NaN : number.value();
        }
        return settle(number);
    }

    /** Whether a value that {@link #settle} gave is worth telling the user about. */
    boolean isInferred(NumberText number) {
        return number.marks() == Marks.DOUBTFUL_COMMA || (number.marks() == Marks.DOUBTFUL_POINT && !hasDecimalPoint());
    }

    private void learn(String text, boolean pointsCount) {
        NumberText number = NumberText.parse(text);
        if (number != null && (pointsCount || number.marks() != Marks.DECIMAL_POINT)) {
            seen.add(number.marks());
            idleZeroAfterPoint |= pointsCount && number.marks() == Marks.DOUBTFUL_POINT && number.grouped() % 10 == 0;
        }
    }
}
