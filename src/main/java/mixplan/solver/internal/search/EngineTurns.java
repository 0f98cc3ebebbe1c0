package mixplan.solver.internal.search;

import java.util.concurrent.CompletableFuture;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Engine;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;

/** The turns that an engine's branch and cut gets in a search. Each tells whether more time would be of no use to it. */
final class EngineTurns {
    /** How often the engine and {@link FixAndOptimise} take up each other's plans. */
    private static final double EXCHANGE_SECONDS = 1;

    private final Engines engines;
    private final Model model;
    private final Tolerance tolerance;
    private final Effort effort;
    private final Bracket bracket;

    EngineTurns(Engines engines, Model model, Tolerance tolerance, Effort effort, Bracket bracket) {
        this.engines = engines;
        this.model = model;
        this.tolerance = tolerance;
        this.effort = effort;
        this.bracket = bracket;
    }

    /** The first engine that does not fail has the turn. */
    boolean alone(Relaxed root, double seconds) {
        for (Engine engine : engines.branchers(effort.round())) {
            if (bracket.isClosed() || effort.searchEnd().passed() || !engines.enlist(engine)) {
                continue;
            }
            Solution found = engine.branch(
                    model,
                    bracket.incumbent().values(),
                    tolerance,
                    effort.searchEnd().earlier(Deadline.in(seconds)));
            if (bracket.hear(found, root) && found.status() != Status.FAILED) {
                return found.status() != Status.STOPPED || !bracket.trustsEngines();
            }
        }
        return true;
    }

    /** The engine lowers the bound on another thread, while the plan is bettered on this one. */
    boolean besideFixing(Relaxed root, double seconds) {
        Deadline turnEnd = effort.searchEnd().earlier(Deadline.in(seconds));
        Engine engine = engines.branchers(effort.round()).get(0);
        FixAndOptimise stretches = new FixAndOptimise(model, effort.round());
        boolean ended = !engines.enlist(engine);
        while (!ended && !bracket.isClosed() && !turnEnd.passed()) {
            Deadline exchange = turnEnd.earlier(Deadline.in(EXCHANGE_SECONDS));
            double[] plan = bracket.incumbent().values();
            CompletableFuture<Solution> turn = CompletableFuture.supplyAsync(
                    () -> engine.branch(model, plan, tolerance, exchange),
                    task -> new Thread(task, "mixplan-turn").start());
            stretches.run(engines.leader(), bracket.incumbent(), found -> bracket.improve(found, root), exchange);
            Solution found = turn.join();
            ended = !bracket.hear(found, root) || found.status() != Status.STOPPED;
        }
        if (ended) {
            alone(root, turnEnd.secondsLeft());
        }
        return ended;
    }
}
