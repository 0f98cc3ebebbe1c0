package mixplan.method.internal.effort;

import mixplan.solver.Depth;

/**
 * One pass over a job's steps; {@link Policy} says what each gets in it.
 *
 * @param repeats how many rounds of the same depth came before it
 */
public record Round(Depth depth, int repeats) {
    static final Round SKETCH = new Round(Depth.SKETCH, 0);
    static final Round ESTIMATE = new Round(Depth.ESTIMATE, 0);
    public static final Round QUICK = new Round(Depth.QUICK, 0);
    static final Round WIDER = new Round(Depth.WIDER, 0);
    static final Round FULL = new Round(Depth.FULL, 0);
    /** More than any time limit leaves room for. */
    public static final Round LAST = new Round(Depth.FULL, 16);

    /** The round after this one where relaxations are solved. */
    public Round next() {
        return switch (depth) {
            case SKETCH, ESTIMATE -> QUICK;
            case QUICK -> WIDER;
            case WIDER -> FULL;
            case FULL -> new Round(depth, repeats + 1);
        };
    }

    public boolean isAfter(Round other) {
        return depth == other.depth ? repeats > other.repeats : depth.reaches(other.depth);
    }

    /** How many rounds lie between the quick one and this one, with this. */
    int sinceQuick() {
        return switch (depth) {
            case SKETCH, ESTIMATE, QUICK -> 0;
            case WIDER -> 1;
            case FULL -> 2 + repeats;
        };
    }

    /** No two rounds of one task take the same random paths. */
    int seed() {
        return depth.reaches(Depth.QUICK) ? sinceQuick() : -1 - repeats;
    }
}
