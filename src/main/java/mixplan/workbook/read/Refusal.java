package mixplan.workbook.read;

import mixplan.problem.Note;
import mixplan.text.Text;

/** A reason to read no further: the file is no workbook, is damaged or is past a limit. */
final class Refusal extends RuntimeException {
    private final Note note;

    Refusal(Note note) {
        super(note.text().key());
        this.note = note;
    }

    Refusal(String key, Object... arguments) {
        this(Note.of(Text.of(key, arguments)));
    }

    static Refusal damaged(Exception cause) {
        Refusal refusal = new Refusal("file.damaged");
        refusal.initCause(cause);
        return refusal;
    }

    Note note() {
        return note;
    }
}
