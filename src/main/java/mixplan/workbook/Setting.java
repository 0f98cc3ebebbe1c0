package mixplan.workbook;

import mixplan.text.Text;

/** The rows of the Settings sheet. */
public enum Setting {
    METHOD,
    DEVIATION_BASE,
    TIME_LIMIT,
    GAP,
    SOLVER,
    CURVE_POINTS,
    LANGUAGE,
    FORMAT_VERSION,
    PERIOD_LENGTH;

    /** The workbook format that this release writes, and the newest that it reads. A workbook without the mark is 1. */
    public static final int CURRENT_FORMAT = 1;

    /** The setting's name as the templates spell it. */
    public Text title() {
        return Text.of("names.setting." + name());
    }
}
