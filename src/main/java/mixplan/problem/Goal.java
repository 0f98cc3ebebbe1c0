package mixplan.problem;

/** Which way a criterion is better. */
public enum Goal {
    MAX,
    MIN;

    /** The factor that turns a value into one where more is better. */
    public int sign() {
        return this == MAX ? 1 : -1;
    }
}
