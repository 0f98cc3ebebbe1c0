package mixplan.workbook;

import mixplan.text.Text;

/** The sheets of an input workbook. */
public enum InputSheet {
    PRODUCTS,
    RESOURCES,
    USAGE,
    CRITERIA,
    RULES,
    SETTINGS,
    PERIODS,
    ORDERS,
    RECEIPTS,
    STOCK,
    PREVIOUS_PLAN;

    /** The sheet's name as the templates spell it. */
    public Text title() {
        return Text.of("names.sheet." + name());
    }

    /** Whether it is one of those that change from week to week, and that only a plan over periods has. */
    public boolean isOfCycle() {
        return compareTo(PERIODS) > 0;
    }
}
