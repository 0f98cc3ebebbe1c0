package mixplan.problem;

/** How the two sides of a condition compare. */
public enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL
}
