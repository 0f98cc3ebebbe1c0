package mixplan.problem;

import mixplan.text.Language;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** A fault or a warning, with its place in the user's workbook where it has one. */
public record Note(@Nullable String sheet, @Nullable String cell, Text text) {
    public static Note of(Text text) {
        return new Note(null, null, text);
    }

    /** The note as one line, such as {@code Products!F7: ...}. */
    public String line(Language language) {
        String place = sheet == null ? "" : sheet + (cell == null ? "" : "!" + cell) + ": ";
        return place + text.in(language);
    }
}
