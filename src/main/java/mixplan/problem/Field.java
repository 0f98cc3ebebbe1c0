package mixplan.problem;

import mixplan.text.Text;

/** A column of the input workbook whose meaning the format fixes. */
public enum Field {
    PRODUCT,
    UNIT,
    MIN,
    MAX,
    WHOLE,
    MIN_LOT,
    RESOURCE,
    AVAILABLE,
    AT_LEAST,
    COULD_ADD,
    AMOUNT,
    CRITERION,
    GOAL,
    FORMULA,
    WEIGHT,
    PRIORITY,
    TARGET,
    TARGET_SHARE,
    CONCESSION,
    CONCESSION_AMOUNT,
    RULE,
    CONDITION,
    SETTING,
    VALUE,
    DEMAND,
    ORDERS,
    MULTIPLE,
    SIGN,
    OVERTIME,
    PER,
    SETUP,
    ROUTE,
    OPENING_STOCK,
    MIN_STOCK,
    MAX_STOCK,
    CLOSING_STOCK,
    LEAD_TIME,
    MAY_BE_LATE,
    NAME,
    FIGURE,
    PERIOD,
    YIELD,
    LOSS,
    SHELF_LIFE,
    SOURCE,
    SCRAP,
    ON_HAND,
    COUNT,
    MIN_COUNT,
    MAX_COUNT,
    AVAILABLE_EACH,
    AT_LEAST_EACH,
    OVERTIME_EACH;

    /** The column's header as the templates spell it. */
    public Text title() {
        return Text.of("names.field." + name());
    }
}
