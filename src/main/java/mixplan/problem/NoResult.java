package mixplan.problem;

import java.util.List;
import java.util.stream.Collectors;
import mixplan.text.Language;

/** Why a workbook gives no result, with every note that the user needs to put it right. */
public final class NoResult extends Exception {
    /** The kinds of ending that users can tell apart; the result JSON has them in lower case. */
    public enum Reason {
        INVALID,
        INFEASIBLE,
        UNBOUNDED,
        TIMEOUT,
        FAILED
    }

    private final Reason reason;
    private final List<Note> problems;
    private final Language language;

    /** @param language the workbook's own, as far as it could be told */
    public NoResult(Reason reason, List<Note> problems, Language language) {
        super(problems.stream().map(note -> note.line(language)).collect(Collectors.joining("\n")));
        this.reason = reason;
        this.problems = List.copyOf(problems);
        this.language = language;
    }

    public Reason reason() {
        return reason;
    }

    public List<Note> problems() {
        return problems;
    }

    public Language language() {
        return language;
    }
}
