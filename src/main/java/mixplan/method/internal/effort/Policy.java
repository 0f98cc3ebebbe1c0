package mixplan.method.internal.effort;

import mixplan.solver.Deadline;
import mixplan.solver.Depth;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Shape;

/** Says who searches, for how long, and when a job stops. {@code docs/solver.md} has it as a table. */
public final class Policy {
    /** How many steps run side by side, and how many cores one step has where it runs alone. */
    static final int CORES = Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors()));

    /** The shares of the time that the rounds leave for bottlenecks, and for curves where there are any. */
    private static final double BOTTLENECK_SHARE = 0.05;

    private static final double CURVE_SHARE = 0.2;
    /** And for the steps that were put off. */
    static final double PUT_OFF_SHARE = 0.2;
    /** The most of the time for cuts; and for the best plans alone, where their gaps are open but narrow. */
    public static final double CUT_SHARE = 0.1;

    static final double BEST_PLANS_SHARE = 0.65;
    /** A sketch's seconds for each column, at most, and for mending an earlier job's plan. */
    private static final double SKETCH_A_COLUMN = 1.5e-4;

    private static final double LONGEST_SKETCH = 3;
    private static final double MENDING = 0.5;
    /** The quick round's work in rough seconds, and what each entry of the matrix adds to it. */
    private static final double QUICK_WORK = 0.05;

    private static final double QUICK_AN_ENTRY = 1e-6;
    /** The most of the time left that a sketch or a quick search may take. */
    private static final double QUICK_SHARE = 0.06;
    /** With lots, a sketch is the best use of a short limit. */
    private static final double LOTS_SKETCH_SHARE = 0.2;
    /** The wider round's work as a share of the time limit, of which no more than so many seconds count. */
    private static final double WIDER_SHARE = 0.008;

    private static final double LONG_LIMIT = 120;
    /** Each later round's work as a multiple of the last one's. */
    private static final int GROWTH = 4;
    /** With many lots no turn is longer than this share of the limit, so that a better plan shows soon. */
    private static final double LONGEST_TURN = 0.25;
    /** The most of the time left for one step, and for one tie. */
    private static final double STEP_SHARE = 0.6;

    private static final double TIE_SHARE = 0.25;
    /** Where plans are estimated: the share for each best plan, of a few, and for each step after them. */
    private static final double ESTIMATED_BEST_SHARE = 0.3;

    private static final double LAST_STEP_SHARE = 0.95;
    /** The least share of a round's work, which the narrowest gaps get. */
    private static final double LEAST_WEIGHT = 0.25;
    /** The share for what only has to have some plan meanwhile. */
    private static final double BRIEF = 0.15;
    /** An interior point takes about a second on a plan over periods of so many entries, and grows by this power. */
    private static final double ENTRIES_IN_A_SECOND = 50_000;

    private static final double INTERIOR_GROWTH = 1.6;
    /** With lots, plans owe little to the relaxations, which are solved only if they take no more of the time than this. */
    private static final double LOTS_RELAXATION_SHARE = 0.4;
    /** The seconds that a user should wait for a first plan at most; and where an earlier plan has only to be mended. */
    private static final double FIRST_PLAN = 10;

    private static final double FIRST_PLAN_IF_WARM = 3;
    /** A round that leaves more than this share of the gaps has stalled. */
    private static final double STALLED = 0.9;
    /** The share of the time limit that is spent before an early stall counts. */
    private static final double PATIENCE = 0.05;
    /** No round begins with less than this share of the time limit left. */
    private static final double SHORTEST_ROUND = 0.03;

    private final double limit;
    private final Deadline end;
    private final int criteria;
    private final boolean warm;

    /**
     * A round under way.
     *
     * @param open what the round before it left
     * @param mainOnly whether what the user is not waiting for only takes the best of the plans known
     */
    record Turn(Round round, Deadline end, OpenGaps open, boolean mainOnly) {
        Turn(Round round, Deadline end) {
            this(round, end, OpenGaps.NONE, false);
        }

        Round roundFor(boolean aside) {
            return aside && mainOnly ? Round.SKETCH : round;
        }
    }

    /**
     * What a task is to the policy.
     *
     * @param aside whether the user is not waiting for it
     * @param gap its own so far
     */
    record Claim(Model model, Need need, boolean aside, double gap) {}

    /**
     * @param end when the job must have its result
     * @param warm whether an earlier job has left plans and bases to start from
     */
    public Policy(double limit, Deadline end, int criteria, boolean warm) {
        this.warm = warm;
        this.limit = limit;
        this.end = end;
        this.criteria = criteria;
    }

    public Deadline end() {
        return end;
    }

    public double limit() {
        return limit;
    }

    /** The policy for a search on a single aim, which must end sooner. */
    public Policy until(Deadline sooner) {
        return new Policy(limit, end.earlier(sooner), 1, warm);
    }

    /** When the rounds end at the latest. */
    public Deadline roundsEnd(boolean curves) {
        return end.share(1 - BOTTLENECK_SHARE - (curves ? CURVE_SHARE : 0));
    }

    /** Whether a plan is to be shown before any relaxation is solved. */
    public boolean sketches(Model model) {
        return Shape.isLotSizing(model)
                || relaxationsTake(model) > Math.min(warm ? FIRST_PLAN_IF_WARM : FIRST_PLAN, limit / 3);
    }

    /** The first round that is not a sketch. */
    public Round first(Model model) {
        return relaxationsTake(model) > end.secondsLeft() * (Shape.isLotSizing(model) ? LOTS_RELAXATION_SHARE : 1)
                ? Round.ESTIMATE
                : Round.QUICK;
    }

    /** A guess at the seconds for the relaxations of the best plans and the recommended one; 0 for a single period. */
    private double relaxationsTake(Model model) {
        return model.horizon() == null
                ? 0
                : (criteria > 1 ? 3 : 1.5) * Math.pow(model.nonZeros() / ENTRIES_IN_A_SECOND, INTERIOR_GROWTH);
    }

    /** What a task gets in a round, which is the turn's own or, for a task that is new, an earlier one. */
    Effort effort(Claim claim, Round round, Turn turn) {
        Model model = claim.model();
        Deadline last = claim.aside() ? turn.end() : end;
        Effort.Team team = new Effort.Team(
                round.depth(),
                round.seed(),
                CORES / Math.max(1, Math.min(CORES, turn.open().count())));
        return switch (round.depth()) {
            case SKETCH ->
                new Effort(
                        isWaitedFor(claim)
                                ? (warm ? Math.min(MENDING, sketchWork(model)) : sketchWork(model))
                                        * (1 + round.repeats())
                                : 0,
                        turn.end().share(Shape.isLotSizing(model) ? LOTS_SKETCH_SHARE : QUICK_SHARE),
                        end,
                        team);
            case ESTIMATE ->
                isWaitedFor(claim)
                        ? new Effort(limit, turn.end().share(estimateShare(claim)), end, team)
                        : effort(claim, Round.SKETCH, turn);
            case QUICK -> new Effort(quickWork(claim, turn), turn.end().share(QUICK_SHARE), last, team);
            case WIDER, FULL ->
                new Effort(
                        weight(claim, turn.open()) * work(model, round),
                        turn.end().share(stepShare(turn)),
                        last,
                        team);
        };
    }

    /** For a task without which the job cannot go on, and which so need not leave time for others. */
    public Effort insisting(Model model, Round round) {
        return new Effort(
                round.isAfter(Round.QUICK) ? work(model, round) : quickWork(model),
                end,
                end,
                new Effort.Team(round.depth(), round.seed(), 1));
    }

    /** Even in its relaxation a tie leaves time for the steps that have no plan yet. */
    Effort forTie(Effort effort) {
        return new Effort(effort.left(), effort.searchEnd(), effort.end().share(TIE_SHARE), effort.team());
    }

    private static boolean isWaitedFor(Claim claim) {
        return !claim.aside() && !claim.need().isOneTry();
    }

    /** Each step leaves time for those after it, of which the last of a single criterion has none. */
    private double stepShare(Turn turn) {
        int sharing = turn.mainOnly() ? turn.open().main().size() : turn.open().count();
        return criteria == 1 && sharing == 1 ? 1 : Math.min(STEP_SHARE, (double) CORES / Math.max(1, sharing));
    }

    private double estimateShare(Claim claim) {
        return claim.need() == Need.PLAN && criteria > 1
                ? ESTIMATED_BEST_SHARE / Math.max(1, criteria / CORES)
                : LAST_STEP_SHARE;
    }

    /** Where a quick try has failed on the like and rounding does not go first, it is only for a plan to go on from. */
    private static boolean isBrief(Claim claim, Turn turn) {
        return claim.need().isOneTry()
                ? claim.need() == Need.GLANCE
                : turn.open().count() > 0 && !Shape.hasManyQuantities(claim.model());
    }

    private static double sketchWork(Model model) {
        return Math.min(LONGEST_SKETCH, SKETCH_A_COLUMN * model.width());
    }

    private static double quickWork(Model model) {
        return QUICK_WORK + QUICK_AN_ENTRY * model.nonZeros();
    }

    /** One try is all that a point of a curve gets, and with lots less than a sketch would be of no use. */
    private static double quickWork(Claim claim, Turn turn) {
        return claim.need() == Need.LIGHT && Shape.isLotSizing(claim.model())
                ? sketchWork(claim.model())
                : quickWork(claim.model()) * (isBrief(claim, turn) ? BRIEF : 1);
    }

    private double work(Model model, Round round) {
        boolean lots = Shape.hasManyLots(model);
        double wider = Math.max(
                Math.max(lots ? sketchWork(model) : 0, 2 * quickWork(model)),
                WIDER_SHARE * Math.min(limit, LONG_LIMIT));
        return Math.min(
                wider * Math.pow(GROWTH, round.sinceQuick() - 1),
                lots ? LONGEST_TURN * limit : Double.POSITIVE_INFINITY);
    }

    /** Wider gaps get more, and what the user does not wait for gets little while the rest is far from proven. */
    private static double weight(Claim claim, OpenGaps open) {
        if (open.isMainWide() && claim.aside()) {
            return BRIEF / 2;
        }
        double widest = open.all().filter(Double::isFinite).max().orElse(0);
        return widest > 0 ? Math.max(LEAST_WEIGHT, Math.min(1, Math.sqrt(claim.gap() / widest))) : 1;
    }

    /** Whether another round may follow this one. */
    boolean goesOn(Round round, OpenGaps open, Deadline roundsEnd) {
        return round.depth() != Depth.ESTIMATE && open.count() > 0 && roundsEnd.secondsLeft() > SHORTEST_ROUND * limit;
    }

    /** Whether all ways of searching have stopped gaining. That never ends a job while a gap is wide. */
    boolean hasStalled(Round round, OpenGaps before, OpenGaps after, double seconds) {
        return round.depth() == Depth.FULL
                && !after.isWide()
                && after.count() >= before.count()
                && after.total() > STALLED * before.total()
                && (round.repeats() > 1 || seconds >= PATIENCE * limit);
    }
}
