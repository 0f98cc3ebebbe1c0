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

    /** By this round the second engine has had its turn. */
    private static final int ROUNDS_AFTER_FAILURE = 2;

    private final TaskModel models;
    private final Solver solver;
    private final Budget budget;
    private final @Nullable Optimiser parent;
    private final Map<Key, Found> known = new HashMap<>();
    private final List<Point> pool = new ArrayList<>();
    private final List<Double> openGaps = new ArrayList<>();
    private final Set<Note> warnings = new LinkedHashSet<>();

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

    public Optimiser(TaskModel models, Solver solver, Budget budget) {
        this(models, solver, budget, null);
    }

    private Optimiser(TaskModel models, Solver solver, Budget budget, @Nullable Optimiser parent) {
        this.models = models;
        this.solver = solver;
        this.budget = budget;
        this.parent = parent;
    }

    Optimiser fork() {
        return new Optimiser(models, solver, budget, this);
    }

    void join(Optimiser fork) {
        known.putAll(fork.known);
        pool.addAll(fork.pool);
        openGaps.addAll(fork.openGaps);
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

    public Budget budget() {
        return budget;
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
    public List<Double> takeOpenGaps() {
        List<Double> taken = List.copyOf(openGaps);
        openGaps.clear();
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
        Relaxed ahead =
                recall(new Key(task, false)) == null ? LookAhead.basis(models, solver(), budget, task, tie) : null;
        basis = ahead == null ? basis : ahead;
    }

    private Found solve(Request request) {
        Need need = request.need();
        double gap = need == Need.EXACT ? 0 : problem().settings().gap();
        Found found = pursue(request, firstTry(request, gap), gap);
        known.put(request.key(), found);
        if (!found.settled() && !need.isOneTry() && !rests(request.task(), found, gap)) {
            openGaps.add(found.gap());
        }
        Relaxed root = found.answer().solution().root();
        basis = root == null ? basis : root;
        return found;
    }

    private Found firstTry(Request request, double gap) {
        Found found = recall(request.key());
        if (found == null && request.need() == Need.ROUND_AT_ONCE && budget.round() > 0) {
            Effort effort =
                    budget.effort(models.formulation().model(), budget.round(), Double.POSITIVE_INFINITY, false);
            return attempt(request, null, gap, () -> effort, budget.round());
        }
        if (found == null
                && gap > 0
                && problem().program().size() <= (request.need().isOneTry() ? TINY : SMALL)) {
            found = attempt(request, null, 0, () -> budget.brief(EXACT_TRY), -1);
        }
        if (found == null || (found.round() < 0 && isOpen(found, gap))) {
            found = attempt(
                    request,
                    found,
                    gap,
                    () -> budget.firstTry(
                            models.formulation().model(), request.need(), parent != null && !parent.openGaps.isEmpty()),
                    0);
        }
        return found;
    }

    private Found pursue(Request request, Found first, double gap) {
        Need need = request.need();
        Found found = first;
        while (isOpen(found, gap)
                && !rests(request.task(), found, gap)
                && !budget.end().passed()) {
            boolean insisting = need == Need.EXACT || (need == Need.PLAN && found.point() == null);
            int round = insisting ? found.round() + 1 : need.isOneTry() ? 0 : budget.round();
            if (round <= found.round()
                    || (insisting
                            && round > (found.status() == Status.FAILED ? ROUNDS_AFTER_FAILURE : Rounds.MOST_ROUNDS))) {
                break;
            }
            Effort effort = budget.effort(models.formulation().model(), round, found.gap(), insisting);
            found = attempt(request, found, gap, () -> effort, round);
        }
        return found;
    }

    /** The rounding of a blend, which is no optimum anyway, keeps nobody waiting for a narrow gap. */
    private static boolean rests(Task task, Found found, double gap) {
        return gap > 0
                && task.around() != null
                && found.point() != null
                && found.round() >= Rounds.FULL_ROUND
                && found.gap() < Tolerance.WIDE_GAP;
    }

    private static boolean isOpen(Found found, double gap) {
        return !found.settled() || (found.status() == Status.OPTIMAL && found.gap() > gap);
    }

    private @Nullable Found recall(Key key) {
        Found found = known.get(key);
        return found != null || parent == null ? found : parent.recall(key);
    }

    private Found attempt(Request request, @Nullable Found before, double gap, Supplier<Effort> effort, int round) {
        Task task = request.task();
        Face face = request.face();
        List<Linear> optional = models.optional(task);
        Relaxed related = before == null || before.answer().solution().root() == null
                ? basis
                : before.answer().solution().root();
        Tally tally = new Tally(task, models, before);
        for (int bits = 0; bits < 1 << optional.size(); bits++) {
            int subset = bits;
            TaskModel.Case part = models.build(
                    task,
                    IntStream.range(0, optional.size())
                            .filter(bit -> (subset >> bit & 1) == 1)
                            .mapToObj(optional::get)
                            .toList());
            if (bits > 0
                    && (part.ceiling() < tally.worth() - Noise.SIMPLEX
                            || budget.end().passed())) {
                tally.passOver(part.ceiling());
            } else {
                Model model = face == null ? part.model() : face.within(part.model());
                boolean yields = request.isTie() && request.need() != Need.EXACT;
                tally.add(solver.maximise(
                        model,
                        part.terms(),
                        task.tolerance(gap),
                        start(task, model),
                        related,
                        yields ? budget.forTie(effort.get()) : effort.get()));
            }
        }
        Found found = tally.found(round);

        Optional.ofNullable(found.point()).ifPresent(pool::add);
        return found;
    }

    /**
     * The best known plan that the model allows. One that falls short of a floor within the tolerance comes last: beside
     * huge prices, that hair would buy a gain which no plan at the floor has.
     */
    private double @Nullable [] start(Task task, Model model) {
        Problem problem = problem();
        return points().filter(point -> keeps(point, task, Noise.ROUGH))
                .sorted(Comparator.comparing((Point point) -> !keeps(point, task, Noise.WHOLE_VALUE))
                        .thenComparingDouble(point -> -task.worth(problem, point)))
                .map(point -> models.formulation().values(point.plan()))
                .filter(model::allows)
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
