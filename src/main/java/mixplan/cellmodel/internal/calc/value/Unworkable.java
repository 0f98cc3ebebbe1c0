package mixplan.cellmodel.internal.calc.value;

import mixplan.problem.Note;

/** Why a formula cannot be worked out, at the first cell that makes it so. */
public final class Unworkable extends RuntimeException {
    private final Note note;

    public Unworkable(Note note) {
        super(note.text().key(), null, false, false);
        this.note = note;
    }

    public boolean isOutOfTime() {
        return note.text().key().equals(Workload.OUT_OF_TIME);
    }

    public Note note() {
        return note;
    }
}
