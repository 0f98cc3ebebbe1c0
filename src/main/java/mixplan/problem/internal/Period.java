package mixplan.problem.internal;

/**
 * One of the periods of a plan, counted from 0, or a run of them that a rule holds for.
 *
 * @param last the index of a run's last period
 */
public record Period(int index, String name, int last) {
    /** The whole of a plan: its only period, or all of them together. */
    public static final Period WHOLE = new Period(-1, "");

    public Period(int index, String name) {
        this(index, name, index);
    }

    public boolean isRun() {
        return last > index;
    }

    public boolean isWhole() {
        return index < 0;
    }
}
