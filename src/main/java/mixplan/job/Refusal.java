package mixplan.job;

import java.io.IOException;
import mixplan.text.Language;
import mixplan.text.Text;

/** The service will not take a workbook, or will not start, for a reason that the user can act on. */
public final class Refusal extends IOException {
    /** The reasons that callers treat differently. */
    public enum Kind {
        TOO_LARGE,
        QUEUE_FULL,
        DATA_FOLDER
    }

    private final Kind kind;
    private final Text text;

    Refusal(Kind kind, Text text) {
        super(text.in(Language.EN));
        this.kind = kind;
        this.text = text;
    }

    public static Refusal tooLarge() {
        return new Refusal(Kind.TOO_LARGE, Text.of("job.tooLarge", Limits.FILE_MB));
    }

    public Kind kind() {
        return kind;
    }

    public Text text() {
        return text;
    }
}
