package mixplan.problem.internal;

/** What a variable or a limit stands for. */
public enum Role {
    MADE,
    /** What is made by one of a product's routes. */
    ROUTE,
    /** The part of what is made that arrives. It follows from the {@link Balance}, and has no variable. */
    GOOD,
    SOLD,
    /** What is thrown away. */
    WASTE,
    STOCK,
    LATE,
    OVERTIME,
    /** A variable cell of a model laid out in free cells. */
    CELL,
    /** A part of a formula that needs a variable of its own, such as a max, a test or a running balance. */
    HELPER,
    RESOURCE,
    RULE,
    /** A limit that no cell states: what comes in equals what goes out. */
    BALANCE,
    /** A limit on how long stock is kept. Its cell holds a number of periods, and not the limit's level. */
    AGE;

    public boolean isOfResources() {
        return this == RESOURCE || this == OVERTIME;
    }

    /** Whether it is a state at a period's end, which makes no sense added up. */
    public boolean isLevel() {
        return this == STOCK || this == LATE;
    }
}
