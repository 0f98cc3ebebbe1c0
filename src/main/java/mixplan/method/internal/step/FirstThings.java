package mixplan.method.internal.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Policy;
import mixplan.method.internal.effort.Round;
import mixplan.method.internal.effort.Steps;
import mixplan.method.internal.model.SoleAims;
import mixplan.method.internal.model.TaskModel;
import mixplan.problem.NoResult;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.FirstAim;
import mixplan.problem.internal.Program;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Solver;
import mixplan.solver.internal.structure.Shape;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Step 0: minimises the {@link FirstAim}s in turn, and holds each. With lots, a search for one aim alone would leave the
 * rest of the plan in ruins, so where a quick try proves nothing the aims and a criterion are searched together, by weights.
 */
public final class FirstThings {
    /** Shares of the time left: for an aim's quick try, and for a search by weights beside one criterion and beside several. */
    private static final double QUICK_SHARE = 0.12;

    private static final double WEIGHTED_SHARE = 0.7;
    private static final double WEIGHTED_SHARE_OF_SEVERAL = 0.4;

    /** The most of it that the aims get between them when each is searched alone. */
    private static final double ALONE_SHARE = 0.6;

    private final Host host;
    private final Solver solver;
    private final Policy policy;
    private final Steps steps;
    private final List<Plan> plans = new ArrayList<>();
    private Problem problem;

    /** The last plan of a search by weights, and whether that search closed its gap. */
    private @Nullable Plan balanced;

    private boolean tractable = true;

    /** The job that the aims are sought for. */
    public interface Host {
        TaskModel models(Problem problem) throws NoResult;

        TaskModel tightened(TaskModel plain, Policy policy);

        /** Offers the user a plan, under the problem that holds every aim where this plan has it. */
        void show(Problem held, Plan plan);
    }

    public FirstThings(Problem problem, Host host, Solver solver, Policy policy, Steps steps) {
        this.problem = problem;
        this.host = host;
        this.solver = solver;
        this.policy = policy;
        this.steps = steps;
    }

    /** The plans found that keep all that is held. */
    public List<Plan> plans() {
        return plans;
    }

    /**
     * The problem with every aim held, unless the user takes a plan first.
     *
     * @param model the problem's own
     * @param starts they may break its limits
     */
    public Problem hold(Model model, List<Plan> starts) throws NoResult {
        starts.stream().filter(problem::allows).forEach(plans::add);
        int count = aims().size();
        steps.expect(count, Round.QUICK);
        if (policy.sketches(model)) {
            new SoleSearch(host.models(SoleAims.weighted(problem, 0)), solver, policy, starts)
                    .sketch()
                    .ifPresent(this::show);
        }
        for (int k = 0; k < count && !steps.isCalledOff(); k++) {
            steps.leave(count - k);
            steps.announce(Text.of("cycle.step", aims().get(k).title()));
            double bound = Shape.isLotSizing(model) ? amongLots(k, model) : alone(k, Round.LAST, aloneShare(k));
            problem = problem.under(problem.program().holding(k, least(k), bound));
            plans.removeIf(plan -> !problem.allows(plan));
        }
        return problem;
    }

    private List<FirstAim> aims() {
        return problem.program().aims();
    }

    private double aloneShare(int aim) {
        return ALONE_SHARE / Math.min(2, aims().size() - aim);
    }

    /** Infinite without a plan. */
    private double least(int aim) {
        return plans.stream().mapToDouble(aims().get(aim).term()::at).min().orElse(Double.POSITIVE_INFINITY);
    }

    private boolean isProven(int aim, double bound) {
        return !plans.isEmpty() && least(aim) - bound <= problem.settings().gap() * least(aim);
    }

    /** Gives the aim's bound. */
    private double amongLots(int aim, Model model) throws NoResult {
        boolean relaxes =
                policy.until(policy.end().share(aloneShare(0))).first(model).equals(Round.QUICK);
        double bound = relaxes ? alone(aim, Round.QUICK, QUICK_SHARE) : 0;
        if (!isProven(aim, bound) && (balanced == null || !plans.contains(balanced))) {
            weigh(aim);
        }
        return tractable && !isProven(aim, bound) ? Math.max(bound, alone(aim, Round.LAST, aloneShare(aim))) : bound;
    }

    /** Gives the aim's bound. */
    private double alone(int aim, Round last, double share) throws NoResult {
        if (isProven(aim, 0) || steps.isCalledOff()) {
            return 0;
        }
        Deadline end = policy.end().share(share);
        Found found = search(host.models(SoleAims.alone(problem, aim)), end).run(last, end, plans::add);
        return found.assumed() ? 0 : -found.bound();
    }

    private void weigh(int aim) throws NoResult {
        Deadline end = policy.end().share(problem.criteria().size() == 1 ? WEIGHTED_SHARE : WEIGHTED_SHARE_OF_SEVERAL);
        TaskModel models = host.tightened(host.models(SoleAims.weighted(problem, aim)), policy.until(end));
        Found found = search(models, end).run(Round.LAST, end, this::show);
        balanced = requireNonNull(found.point()).plan();
        tractable = found.settled();
    }

    /** Without a plan in hand, a search goes on until it has one. */
    private SoleSearch search(TaskModel models, Deadline end) {
        return new SoleSearch(models, solver, policy.until(plans.isEmpty() ? policy.end() : end), List.of())
                .from(plans);
    }

    private void show(Plan plan) {
        plans.add(plan);
        Program program = problem.program();
        for (int k = 0; k < aims().size(); k++) {
            program = aims().get(k).isHeld()
                    ? program
                    : program.holding(k, aims().get(k).term().at(plan), 0);
        }
        host.show(problem.under(program), plan);
    }
}
