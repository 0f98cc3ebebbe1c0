package mixplan.solver;

/** Who takes part in a search. From {@link #QUICK} on, each has all that the one before has. */
public enum Depth {
    /** No engine: lots are netted and annealed, and the bound takes capacity to be free. */
    SKETCH,
    /** The same from an engine's first-order estimate of a relaxation that is too large to solve. */
    ESTIMATE,
    /** The relaxation, its rounding and our own tree. */
    QUICK,
    /** Also a plan's neighbours and, except on a mix, an engine's branch and cut. */
    WIDER,
    /** Branch and cut on a mix too. */
    FULL;

    /** For callers that count rounds from 0, the quick one. */
    static Depth ofRound(int round) {
        return round <= 0 ? QUICK : round == 1 ? WIDER : FULL;
    }

    public boolean reaches(Depth other) {
        return compareTo(other) >= 0;
    }
}
