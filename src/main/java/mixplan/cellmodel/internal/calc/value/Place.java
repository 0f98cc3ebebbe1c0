package mixplan.cellmodel.internal.calc.value;

import mixplan.problem.Note;
import mixplan.problem.Source;
import mixplan.text.Text;

/** A cell. Row and column count from 0. */
public record Place(String sheet, int row, int column) {
    /** Such as {@code B4}. */
    public String address() {
        return Source.letters(column) + (row + 1);
    }

    /** The address as someone on that sheet would write it. */
    public String seenFrom(String otherSheet) {
        return sheet.equals(otherSheet) ? address() : sheet + "!" + address();
    }

    public Source source() {
        return Source.ofCell(sheet, row, column);
    }

    public Note note(String key, Object... arguments) {
        return new Note(sheet, address(), Text.of(key, arguments));
    }

    public Unworkable refusal(String key, Object... arguments) {
        return new Unworkable(note(key, arguments));
    }
}
