package mixplan.formula;

import java.util.List;
import mixplan.text.Text;

/** What is wrong with one formula. There is no fault of its own where it only refers to a faulty criterion. */
public final class FormulaException extends Exception {
    private final List<Text> faults;

    FormulaException(List<Text> faults) {
        super(null, null, false, false);
        this.faults = List.copyOf(faults);
    }

    FormulaException(Text fault) {
        this(List.of(fault));
    }

    public List<Text> faults() {
        return faults;
    }

    /** The fault with its place: the position, counted from 0, and the text from there on. */
    static Text at(String text, int position, Text fault) {
        if (position >= text.length()) {
            return Text.of("formula.atEnd", fault);
        }
        int end = Math.min(text.length(), position + 24);
        if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
            end++;
        }
        String excerpt = Names.tidy(text.substring(position, end)) + (end < text.length() ? "…" : "");
        return Text.of("formula.at", String.valueOf(position + 1), excerpt, fault);
    }
}
