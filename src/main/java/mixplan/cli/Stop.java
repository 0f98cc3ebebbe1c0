package mixplan.cli;

import mixplan.text.Language;
import mixplan.text.Text;

/** Ends a command with one sentence and an exit status. */
final class Stop extends Exception {
    private final int status;
    private final Text text;

    Stop(int status, Text text) {
        super(text.in(Language.EN));
        this.status = status;
        this.text = text;
    }

    static Stop wrongCall(String key, Object... arguments) {
        return new Stop(Exit.WRONG_CALL, Text.of(key, arguments));
    }

    /** The sentence for any failure, foreseen or not. */
    static Text explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Stop stop) {
                return stop.text;
            }
            if (cause instanceof OutOfMemoryError) {
                return Text.of("cli.outOfMemory");
            }
        }
        return Text.of("job.bug", failure);
    }

    int status() {
        return status;
    }

    static void requireRange(String option, int value, int least, int most) throws Stop {
        if (value < least || value > most) {
            throw wrongCall("cli.range", option, Integer.toString(least), Integer.toString(most));
        }
    }
}
