package mixplan.solver.internal.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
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
    /** How often the engine takes up the plans of those beside it, and they its own. */
    private static final double EXCHANGE_SECONDS = 1;

    private final Engines engines;
    private final Model model;
    private final Tolerance tolerance;
    private final Effort effort;
    private final Bracket bracket;

    /** Betters the plan in hand. Several may run at once, each with a number of its own. */
    interface Improver {
        void improve(int member, Deadline end);
    }

    EngineTurns(Engines engines, Model model, Tolerance tolerance, Effort effort, Bracket bracket) {
        this.engines = engines;
        this.model = model;
        this.tolerance = tolerance;
        this.effort = effort;
        this.bracket = bracket;
    }

    /** The first engine that does not fail has the turn. */
    boolean alone(Relaxed root, double seconds) {
        for (Engine engine : engines.branchers(effort.depth())) {
            if (bracket.isClosed() || effort.searchEnd().passed() || !engines.enlist(engine)) {
                continue;
            }
            Solution found = engine.branch(
                    model, bracket.plan(), tolerance, effort.searchEnd().earlier(Deadline.in(seconds)));
            if (bracket.hear(found, root) && found.status() != Status.FAILED) {
                return found.status() != Status.STOPPED || !bracket.trustsEngines();
            }
        }
        return true;
    }

    /**
     * The engine lowers the bound on this thread, while the plan is bettered on others.
     *
     * @param improver works until the deadline that it is given, or until the bracket is closed
     */
    boolean beside(Relaxed root, double seconds, Improver improver) {
        Deadline turnEnd = effort.searchEnd().earlier(Deadline.in(seconds));
        Engine engine = engines.branchers(effort.depth()).get(0);
        List<CompletableFuture<Void>> others = IntStream.range(
                        0, Math.max(1, effort.team().cores() - 1))
                .mapToObj(member ->
                        CompletableFuture.runAsync(() -> improver.improve(member, turnEnd), EngineTurns::startThread))
                .toList();
        boolean ended = !engines.enlist(engine);
        while (!ended && !bracket.isClosed() && !turnEnd.passed()) {
            Solution found =
                    engine.branch(model, bracket.plan(), tolerance, turnEnd.earlier(Deadline.in(EXCHANGE_SECONDS)));
            ended = !bracket.hear(found, root) || found.status() != Status.STOPPED;
        }
        others.forEach(CompletableFuture::join);
        if (ended) {
            alone(root, turnEnd.secondsLeft());
        }
        return ended;
    }

    static void startThread(Runnable work) {
        Thread thread = new Thread(work, "mixplan-improver");
        thread.setDaemon(true);
        thread.start();
    }
}
