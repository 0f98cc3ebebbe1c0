package mixplan.workbook.internal.whatif;

import mixplan.text.Text;

/** Ends one change, so that the others are still looked at. */
final class Unfit extends Exception {
    private final Text why;

    Unfit(String key, Object... arguments) {
        super(key);
        why = Text.of(key, arguments);
    }

    Text why() {
        return why;
    }
}
