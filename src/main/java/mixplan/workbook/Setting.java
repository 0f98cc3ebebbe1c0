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
    PERIOD_LENGTH,
    FIRST_DAY,
    NUMBER_OF_PERIODS,
    FROZEN_PERIODS,
    ORDERS_FIRST,
    SAFETY_STOCK;

    /** The workbook format that this release writes, and the newest that it reads. A workbook without the mark is 1. */
    public static final int CURRENT_FORMAT = 1;

    /** The setting's name as the templates spell it. */
    public Text title() {
        return Text.of("names.setting." + name());
    }

    /** Whether it means something only in a plan over periods. A formula may use the name of such a one for a number of its own. */
    public boolean isOfPeriods() {
        return compareTo(PERIOD_LENGTH) >= 0;
    }
}
