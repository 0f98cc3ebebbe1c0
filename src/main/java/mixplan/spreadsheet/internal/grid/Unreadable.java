package mixplan.spreadsheet.internal.grid;

import mixplan.problem.Note;
import mixplan.text.Text;

/** A reason to read no further: the file is no workbook, is damaged or is past a limit. */
public final class Unreadable extends RuntimeException {
    private final Note note;

    public Unreadable(Note note) {
        super(note.text().key());
        this.note = note;
    }

    public Unreadable(String key, Object... arguments) {
        this(Note.of(Text.of(key, arguments)));
    }

    static Unreadable damaged(Exception cause) {
        Unreadable refusal = new Unreadable("file.damaged");
        refusal.initCause(cause);
        return refusal;
    }

    public Note note() {
        return note;
    }
}
