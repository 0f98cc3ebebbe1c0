package mixplan.problem.internal;

/** What a variable or a limit stands for. */
public enum Role {
    MADE,
    /** What is made by one of a product's routes. */
    ROUTE,
    /** The part of what is made that arrives. It follows from the {@link Balance}, and has no variable. */
    GOOD,
    /** What arrives in a period by routes that take different times. It too has no variable. */
    ARRIVED,
    SOLD,
    /** What is thrown away. */
    WASTE,
    /** Without periods, what is left over. */
    STOCK,
    /** By how much the stock is below its target. */
    SHORT,
    /** A backlog. With an order book, a product has one for each of its queues. */
    LATE,
    /** The difference between what is made and what the previous plan made, either way. */
    CHANGE,
    /** What open orders bring. It is given, and has no variable; nor have the next two. */
    RECEIVED,
    /** What the order book asks for. */
    DUE,
    /** What the previous plan made. */
    PREVIOUS,
    OVERTIME,
    /** How many workers, machines or shifts a resource has. */
    COUNT,
    /** The rise of a count from the period before. */
    HIRED,
    /** Its fall. */
    RELEASED,
    /** A variable cell of a model laid out in free cells. */
    CELL,
    /** A part of a formula that needs a variable of its own, such as a max, a test or a running balance. */
    HELPER,
    RESOURCE,
    RULE,
    /** A limit that no cell states: what comes in equals what goes out. */
    BALANCE,
    /** A limit on how long stock is kept. Its cell holds a number of periods, and not the limit's level. */
    AGE,
    /** A limit that grows with a resource's count. Its cell holds the figure for one, and not the limit's level. */
    EACH,
    /** A limit that holds a {@link FirstAim}. */
    AIM;

    public boolean isOfResources() {
        return this == RESOURCE
                || this == OVERTIME
                || this == COUNT
                || this == HIRED
                || this == RELEASED
                || this == EACH;
    }

    /** Whether it is a state at a period's end, which makes no sense added up. */
    public boolean isLevel() {
        return this == STOCK || this == SHORT || this == LATE || this == COUNT;
    }

    /** Whether it is the largest of 0 and some terms, or stands for another part of a formula. */
    public boolean isDerived() {
        return this == HELPER
                || this == SHORT
                || this == CHANGE
                || this == OVERTIME
                || this == HIRED
                || this == RELEASED;
    }
}
