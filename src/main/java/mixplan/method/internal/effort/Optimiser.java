package mixplan.method.internal.effort;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.method.internal.model.TaskModel;
import mixplan.problem.Linear;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.solver.Deadline;
import mixplan.solver.Depth;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.structure.Face;
import org.jspecify.annotations.Nullable;

/**
 * Solves tasks for one problem, and remembers: no task is solved twice, every plan found may start another task, and
 * the last basis starts the next relaxation. Steps that run side by side each work on a {@link #fork}, and the forks
 * are joined in a fixed order, so that threads cannot change a result.
 */
public final class Optimiser {
    /** Problems of up to this many products get a short try at the exact optimum, whatever the Gap. */
    private static final int SMALL = 60;

    /** The same for tasks that get a light effort. */
    private static final int TINY = 12;

    private static final double EXACT_TRY = 0.02;

    private final TaskModel models;
    private final Solver solver;
    private final Rounds rounds;
    /** Whether the user is not waiting for its tasks. */
    private final boolean aside;

    private final HeadStart headStart;
    private final @Nullable Optimiser parent;
    private final Map<Key, Found> known = new HashMap<>();
    private final List<Point> pool = new ArrayList<>();

    private final Set<Note> warnings = new LinkedHashSet<>();

    private OpenGaps openGaps = OpenGaps.NONE;
    private @Nullable Relaxed basis;

    /** What is proven within a face holds for a tie, and is not passed off as the proof of a step of its own. */
    private record Key(Task task, boolean withinFace) {}

    /** @param face where given, only its plans are looked at */
    private record Request(
            Task task, Need need, boolean isTie, @Nullable Face face) {
        Key key() {
            return new Key(task, face != null);
        }
    }

    /** @param aside whether the user is not waiting for any of its tasks */
    public Optimiser(TaskModel models, Solver solver, Rounds rounds, HeadStart headStart, boolean aside) {
        this(models, solver, rounds, headStart, aside, null);
    }

    private Optimiser(
            TaskModel models,
            Solver solver,
            Rounds rounds,
            HeadStart headStart,
            boolean aside,
            @Nullable Optimiser parent) {
        this.models = models;
        this.solver = solver;
        this.rounds = rounds;
        this.headStart = headStart;
        this.aside = aside;
        this.parent = parent;
    }

    Optimiser fork(boolean stepAside) {
        return new Optimiser(models, solver, rounds, headStart, aside || stepAside, this);
    }

    void join(Optimiser fork) {
        known.putAll(fork.known);
        pool.addAll(fork.pool);
        openGaps = openGaps.plus(fork.openGaps);
        warnings.addAll(fork.warnings);
    }

    public Problem problem() {
        return models.problem();
    }

    public TaskModel models() {
        return models;
    }

    public Solver solver() {
        return solver;
    }

    public Policy policy() {
        return rounds.policy();
    }

    /** When the job must have its result. */
    public Deadline end() {
        return policy().end();
    }

    public void warn(Note note) {
        warnings.add(note);
    }

    /** The warnings since the last call. */
    public List<Note> takeWarnings() {
        List<Note> taken = List.copyOf(warnings);
        warnings.clear();
        return taken;
    }

    /** The gaps that tasks have left open since the last call. */
    public OpenGaps takeOpenGaps() {
        OpenGaps taken = openGaps;
        openGaps = OpenGaps.NONE;
        return taken;
    }

    /** Makes a feasible plan known, as a start for later tasks. */
    public void offer(Point point) {
        pool.add(point);
    }

    public Found solve(Task task, Need need) {
        Found found = solve(new Request(task, need, false, null));
        if (found.assumed() && task.around() == null) {
            warn(AssumedLots.warning(models.formulation()));
        }
        return found;
    }

    /** @param face all the plans that the task's floors leave, where the solver has told them */
    Found breakTie(Task task, Need need, @Nullable Face face) {
        return solve(new Request(task, need, true, models.optional(task).isEmpty() ? face : null));
    }

    /** Starts a task that is still to be solved from its {@link LookAhead}, if it has one. */
    void lookAhead(Task task, int tie) {
        if (recall(new Key(task, false)) == null && solvesRelaxations(task)) {
            basis = Optional.ofNullable(LookAhead.basis(models, solver, end(), task, tie, headStart.basis(task)))
                    .orElse(basis);
        }
    }

    private Round roundOf(Task task) {
        return rounds.turn().roundFor(isAside(task));
    }

    private boolean solvesRelaxations(Task task) {
        return roundOf(task).depth().reaches(Depth.QUICK);
    }

    private Found solve(Request request) {
        Need need = request.need();
        double gap = need == Need.EXACT ? 0 : problem().settings().gap();
        Found found = pursue(request, gap);
        known.put(request.key(), found);
        if (!found.settled() && !need.isOneTry() && !rests(request.task(), found, gap)) {
            openGaps = openGaps.plus(OpenGaps.of(found.gap(), isAside(request.task())));
        }
        Relaxed root = found.answer().solution().root();
        basis = root == null ? basis : root;
        if (root != null && !request.isTie()) {
            headStart.keep(request.task(), root);
        }
        return found;
    }

    private Found pursue(Request request, double gap) {
        Found found = recall(request.key());
        found = found == null ? firstTry(request, gap) : found;
        while (isOpen(found, gap) && !rests(request.task(), found, gap) && !end().passed()) {
            Round current = roundOf(request.task());
            Need need = request.need();
            if (solvesRelaxations(request.task()) && !found.round().depth().reaches(Depth.QUICK)) {
                found = attempt(request, found, gap, Round.QUICK);
            } else if (insists(need, found, current)) {
                Round next = found.round().next();
                found = attempt(
                        request,
                        found,
                        gap,
                        next,
                        () -> policy().insisting(models.formulation().model(), next));
            } else if (!need.isOneTry() && current.isAfter(found.round())) {
                found = attempt(request, found, gap, current);
            } else {
                break;
            }
        }
        return found;
    }

    /** A task that is new in a later round still begins with a quick try, which may prove it. */
    private Found firstTry(Request request, double gap) {
        Round current = roundOf(request.task());
        if (!solvesRelaxations(request.task())
                || (request.need() == Need.ROUND_AT_ONCE && current.isAfter(Round.QUICK))) {
            return attempt(request, null, gap, current);
        }
        Found exact = gap > 0 && problem().program().size() <= (request.need().isOneTry() ? TINY : SMALL)
                ? attempt(
                        request,
                        null,
                        0,
                        Round.QUICK,
                        () -> new Effort(EXACT_TRY, rounds.turn().end(), end(), new Effort.Team(Depth.QUICK, 0, 1)))
                : null;
        return exact == null || isOpen(exact, gap) ? attempt(request, exact, gap, Round.QUICK) : exact;
    }

    /** A step aside may come upon the exact compromise first, which the user is waiting for all the same. */
    private boolean isAside(Task task) {
        boolean compromise = task.isDeviation()
                && task.criteria().size() == problem().criteria().size()
                && task.floors().isEmpty()
                && task.around() == null;
        return (compromise && parent != null) ? parent.aside : aside;
    }

    /** Whether the task takes its next round at once. By the first full one, every engine has had its turn. */
    private static boolean insists(Need need, Found found, Round current) {
        boolean needed = need == Need.EXACT || (need == Need.PLAN && found.point() == null);
        return needed
                && current.depth() != Depth.SKETCH
                && (found.status() == Status.FAILED ? Round.FULL : Round.LAST).isAfter(found.round());
    }

    private Found attempt(Request request, @Nullable Found before, double gap, Round round) {
        Policy.Claim claim = new Policy.Claim(
                models.formulation().model(),
                request.need(),
                isAside(request.task()),
                before == null ? Double.POSITIVE_INFINITY : before.gap());
        Policy.Turn turn = rounds.turn();
        // In a first round, the gaps that its earlier steps have left tell how the later ones will fare.
        Policy.Turn seen = parent == null || turn.open().count() > 0
                ? turn
                : new Policy.Turn(turn.round(), turn.end(), parent.openGaps, turn.mainOnly());
        return attempt(request, before, gap, round, () -> policy().effort(claim, round, seen));
    }

    /** The rounding of a blend, which is no optimum anyway, keeps nobody waiting for a narrow gap. */
    private static boolean rests(Task task, Found found, double gap) {
        return gap > 0
                && task.around() != null
                && found.point() != null
                && found.round().depth() == Depth.FULL
                && found.gap() < Tolerance.WIDE_GAP;
    }

    private static boolean isOpen(Found found, double gap) {
        return !found.settled() || (found.status() == Status.OPTIMAL && found.gap() > gap);
    }

    /** Over periods a compromise is a new task with each better best plan, and would else lose its bound each time. */
    private double inheritedBound(Task task) {
        double bound = parent == null ? Double.POSITIVE_INFINITY : parent.inheritedBound(task);
        for (Map.Entry<Key, Found> each : task.isDeviation() ? known.entrySet() : Set.<Map.Entry<Key, Found>>of()) {
            if (!each.getKey().withinFace() && !each.getValue().assumed()) {
                bound = Math.min(
                        bound,
                        task.boundFrom(
                                problem(), each.getKey().task(), each.getValue().bound()));
            }
        }
        return bound;
    }

    /** The basis to begin a task from: this step's last, and before it has one an earlier job's. */
    private @Nullable Relaxed related(Request request) {
        return basis != null || request.isTie() ? basis : headStart.basis(request.task());
    }

    private @Nullable Found recall(Key key) {
        Found found = known.get(key);
        return found != null || parent == null ? found : parent.recall(key);
    }

    private Found attempt(Request request, @Nullable Found before, double gap, Round round, Supplier<Effort> effort) {
        Task task = request.task();
        Face face = request.face();
        List<Linear> optional = models.optional(task);
        Relaxed related = before == null || before.answer().solution().root() == null
                ? related(request)
                : before.answer().solution().root();
        Tally tally = new Tally(
                task,
                models,
                before,
                models.formulation().model().horizon() == null ? Double.POSITIVE_INFINITY : inheritedBound(task));
        for (int bits = 0; bits < 1 << optional.size(); bits++) {
            int subset = bits;
            TaskModel.Case part = models.build(
                    task,
                    IntStream.range(0, optional.size())
                            .filter(bit -> (subset >> bit & 1) == 1)
                            .mapToObj(optional::get)
                            .toList());
            if (bits > 0 && (part.ceiling() < tally.worth() - Noise.SIMPLEX || end().passed())) {
                tally.passOver(part.ceiling());
            } else {
                Model model = face == null ? part.model() : face.within(part.model());
                boolean yields = request.isTie() && request.need() != Need.EXACT;
                tally.add(solver.maximise(
                        model,
                        part.terms(),
                        task.tolerance(gap),
                        start(
                                task,
                                model,
                                before == null && round.depth() == Depth.SKETCH && !isAside(task) && !request.isTie()),
                        related,
                        yields ? policy().forTie(effort.get()) : effort.get()));
            }
        }
        if (tally.worth() == Double.NEGATIVE_INFINITY && task.floors().isEmpty() && task.around() == null) {
            models.idlePlan().ifPresent(tally::fallBackOn);
        }
        Found found = tally.found(round);

        Optional.ofNullable(found.point()).ifPresent(pool::add);
        return found;
    }

    /**
     * The best known plan that the model allows. One that falls short of a floor within the tolerance comes last: beside
     * huge prices, that hair would buy a gain which no plan at the floor has.
     *
     * @param mending whether an earlier job's plan may serve, which a sketch mends where it breaks a limit
     */
    private double @Nullable [] start(Task task, Model model, boolean mending) {
        Problem problem = problem();
        Stream<Point> earlier =
                mending ? headStart.plans().stream().map(plan -> Point.of(problem, plan)) : Stream.empty();
        return Stream.concat(points(), earlier)
                .filter(point -> keeps(point, task, Noise.ROUGH))
                .sorted(Comparator.comparing((Point point) -> !keeps(point, task, Noise.WHOLE_VALUE))
                        .thenComparingDouble(point -> -task.worth(problem, point)))
                .map(point -> models.formulation().values(point.plan()))
                .filter(values -> (mending && !headStart.plans().isEmpty()) || model.allows(values))
                .findFirst()
                .orElse(null);
    }

    private boolean keeps(Point point, Task task, double within) {
        return task.floors().stream().noneMatch(floor -> {
            int sign = problem().criteria().get(floor.criterion()).goal().sign();
            return sign * (point.values()[floor.criterion()] - floor.level()) < -within * (1 + Math.abs(floor.level()));
        });
    }

    private Stream<Point> points() {
        return parent == null ? pool.stream() : Stream.concat(pool.stream(), parent.points());
    }
}
