package mixplan.spreadsheet.internal.xlsx;

import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** Estimates how much room text takes, without fonts: in widths of a digit in the body type, erring on the wide side. */
final class TextSize {
    /** What a cell's margins and indent take from its column. */
    static final double MARGIN = 2.5;

    private static final int WIDEST_WORD = 44;
    private static final double WIDEST_LETTER = 2.1;

    /** By letter, as far as the Cyrillic ones. */
    private static final double[] WIDTHS = IntStream.range(0, 0x500)
            .mapToDouble(letter -> width((char) letter))
            .toArray();

    private TextSize() {}

    /** The column width that the text asks for: all of it if it is short, else enough to wrap between words. */
    static double wanted(String text, Look look) {
        double all = width(text, 0, text.length(), look);
        if (text.indexOf('\n') >= 0) {
            return text.lines().mapToDouble(line -> wanted(line, look)).max().orElse(MARGIN);
        }
        if (all <= look.type.wrapsAt) {
            return all + MARGIN;
        }
        // Very long text gets a wider column, so that its row stays low.
        double wanted = Math.max(look.type.wrapsAt, all / 6);
        for (int from = 0; from < text.length(); from = wordEnd(text, from) + 1) {
            wanted = Math.max(wanted, width(text, from, wordEnd(text, from), look));
        }
        return Math.min(WIDEST_WORD, wanted) + MARGIN;
    }

    /** A quick test that spares wrapping most short texts. */
    static boolean surelyFits(String text, Look look, double columnWidth) {
        return look.type == Look.Type.BODY
                && (text.length() * WIDEST_LETTER + MARGIN <= columnWidth
                        || width(text, 0, text.length(), look) + MARGIN <= columnWidth)
                && text.indexOf('\n') < 0;
    }

    /** The lines that the text wraps to in a column. */
    static int lines(String text, Look look, double columnWidth) {
        double room = Math.max(1, columnWidth - MARGIN) + (look.alignment == HorizontalAlignment.LEFT ? 0.01 : 1);
        double space = width(" ", 0, 1, look);
        int lines = 1;
        double used = 0;
        int from = 0;
        while (from < text.length()) {
            int to = wordEnd(text, from);
            double word = width(text, from, to, look);
            if (used > 0 && used + word > room) {
                lines++;
                used = 0;
            }
            lines += (int) (word / room);
            used += word % room + space;
            if (to < text.length() && text.charAt(to) == '\n') {
                lines++;
                used = 0;
            }
            from = to + 1;
        }
        return lines;
    }

    private static int wordEnd(String text, int from) {
        int to = from;
        while (to < text.length() && text.charAt(to) != ' ' && text.charAt(to) != '\n') {
            to++;
        }
        return to;
    }

    private static double width(String text, int from, int to, Look look) {
        double width = 0;
        for (int at = from; at < to; at++) {
            char letter = text.charAt(at);
            width += letter < WIDTHS.length ? WIDTHS[letter] : width(letter);
        }
        return width * look.type.points / 11 * (look.type.bold ? 1.05 : 1);
    }

    private static double width(char letter) {
        return switch (letter) {
            case ' ', '\u00a0', '.', ',', ':', ';', 'i', 'j', 'l', 'I', '\'' -> 0.52;
            case 'f', 'r', 't', '(', ')', '-', '[', ']' -> 0.72;
            case 'm', 'w', 'M', 'W', '%', '@', '—', 'ж', 'м', 'ф', 'ш', 'щ', 'ы', 'ю' -> 1.6;
            case 'Ж', 'М', 'Ш', 'Щ', 'Ы', 'Ю' -> 1.9;
            default -> letter >= 0x2E80 ? WIDEST_LETTER : Character.isUpperCase(letter) ? 1.3 : 1.04;
        };
    }
}
