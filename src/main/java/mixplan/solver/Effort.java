package mixplan.solver;

import org.jspecify.annotations.Nullable;

/**
 * How hard one search may try. Work is counted, in rough seconds, and not timed, so a search that ends before its
 * deadlines takes the same path on every run.
 */
public final class Effort {
    private final @Nullable Effort whole;
    private final Deadline searchEnd;
    private final Deadline end;
    private final Team team;
    private double left;

    /**
     * Who searches.
     *
     * @param seed for random paths
     * @param cores how many it may keep busy
     */
    public record Team(Depth depth, int seed, int cores) {}

    /**
     * @param searchEnd when searching stops
     * @param end when even the relaxation and its first rounding stop
     */
    public Effort(double work, Deadline searchEnd, Deadline end, Team team) {
        this(null, work, searchEnd, end, team);
    }

    /** @param round the seed, and the depth: 0 for {@link Depth#QUICK}, 1 for the next, and more for the last */
    public Effort(double work, Deadline searchEnd, Deadline end, int round) {
        this(work, searchEnd, end, new Team(Depth.ofRound(round), round, 1));
    }

    /** A quick search on one core. */
    public static Effort quick(double work, Deadline end) {
        return new Effort(work, end, end, new Team(Depth.QUICK, 0, 1));
    }

    private Effort(@Nullable Effort whole, double work, Deadline searchEnd, Deadline end, Team team) {
        this.whole = whole;
        this.left = work;
        this.searchEnd = searchEnd.earlier(end);
        this.end = end;
        this.team = team;
    }

    /** A share of what is left; what the part spends, this spends too. */
    public Effort part(double fraction) {
        return new Effort(this, fraction * left, searchEnd, end, team);
    }

    /** A part that is no more than quick. */
    public Effort firstTry(double work) {
        return new Effort(
                this,
                Math.min(work, left),
                searchEnd,
                end,
                team.depth().reaches(Depth.QUICK) ? new Team(Depth.QUICK, 0, 1) : team);
    }

    public void spend(double work) {
        left -= work;
        if (whole != null) {
            whole.spend(work);
        }
    }

    public boolean spent() {
        return left <= 0 || searchEnd.passed();
    }

    public double left() {
        return left;
    }

    public Deadline searchEnd() {
        return searchEnd;
    }

    public Deadline end() {
        return end;
    }

    /** When the exact solve of a relaxation stops; already past where none is to be tried. */
    public Deadline relaxationEnd() {
        return team.depth().reaches(Depth.QUICK) ? end : Deadline.in(0);
    }

    public Team team() {
        return team;
    }

    public Depth depth() {
        return team.depth();
    }

    /** The seed. */
    public int round() {
        return team.seed();
    }
}
