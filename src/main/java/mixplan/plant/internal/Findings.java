package mixplan.plant.internal;

import mixplan.problem.Note;
import mixplan.text.Text;

/** Takes what is wrong with a plant, or doubtful in it. */
public interface Findings {

    void fault(Note note);

    /** At the cell that names what is used. */
    void fault(Use use, Text text);

    void warn(Note note);
}
