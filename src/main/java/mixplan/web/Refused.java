package mixplan.web;

import java.io.IOException;
import mixplan.text.Text;

/** Ends a request with an error status and a sentence for the user. */
final class Refused extends IOException {
    private final int status;
    private final Text text;

    Refused(int status, Text text) {
        super(text.key());
        this.status = status;
        this.text = text;
    }

    Refused(int status, String key) {
        this(status, Text.of(key));
    }

    int status() {
        return status;
    }

    Text text() {
        return text;
    }
}
