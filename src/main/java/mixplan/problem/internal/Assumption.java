package mixplan.problem.internal;

import mixplan.text.Text;

/** A limit that nobody typed, and that we take from what is left blank. Whatever blames one names it as ours. */
public enum Assumption {
    /** With Orders and no Demand, no more than the orders is sold. */
    ORDERS_ALONE,
    /** A component with neither is not sold. */
    UNSOLD_COMPONENT,
    /** A Demand that is given for some periods is 0 in the others. */
    BLANK_DEMAND,
    /** What only comes out of other products is not made by itself. */
    BY_PRODUCT,
    /** Nothing is made that would arrive after the last period. */
    AFTER_END,
    /** A backlog is delivered by the last period. */
    LATE_AT_END,
    /** Where a criterion gains from making components, none is made just to be left over. */
    LEFT_OVER,
    /** A limit for each that is counted, with no count, is for one. */
    COUNT_OF_ONE;

    /** What is assumed of these products or resources and why, with the way to lift it. */
    public Text about(Object names) {
        return Text.of("plant.assumed." + name(), names);
    }
}
