package mixplan.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import mixplan.solver.Deadline;
import mixplan.solver.Depth;
import mixplan.solver.Effort;
import mixplan.solver.Engine;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Vertex;
import mixplan.solver.internal.lots.ItemPrices;
import mixplan.solver.internal.lots.LotAnnealing;
import mixplan.solver.internal.lots.LotStretch;
import mixplan.solver.internal.structure.Horizon;
import mixplan.solver.internal.structure.Shape;
import mixplan.solver.internal.structure.Stretch;
import org.jspecify.annotations.Nullable;

/** The search on a plan over periods that is too large to be proven at once: {@link LotAnnealing}, then {@link FixAndOptimise}. */
final class PeriodSearch {
    /** The share of an estimate's time that is left for making a plan of it. */
    private static final double MENDING = 0.25;
    /** Fix-and-optimise keeps a turn while each slice of it closes this share of the gap. Annealing then gets this share of the rest. */
    private static final double SLICE = 0.1;

    private static final double PAYING = 0.015;
    private static final double ANNEALING = 0.75;

    private static final int MEMBERS = 100;

    private final Engines engines;
    private final Model model;
    private final Horizon horizon;
    private final Bracket bracket;
    private final Effort effort;
    private final double @Nullable [] start;

    /** @param start where to anneal from while there is no plan; it need not be feasible */
    PeriodSearch(
            Engines engines, Model model, Horizon horizon, Bracket bracket, Effort effort, double @Nullable [] start) {
        this.engines = engines;
        this.model = model;
        this.horizon = horizon;
        this.bracket = bracket;
        this.effort = effort;
        this.start = start;
    }

    private Deadline turnEnd() {
        return effort.searchEnd().earlier(Deadline.in(effort.left()));
    }

    private long seed(int member) {
        return (long) MEMBERS * effort.team().seed() + member;
    }

    /** A plan and a bound where the relaxation is not solved. */
    void withoutRelaxation() {
        boolean idle = effort.left() <= 0 && bracket.plan() != null;
        Deadline end = turnEnd();
        // With lots, this may be the only bound for a long while.
        if (!idle || Shape.isLotSizing(model)) {
            bracket.lowerTo(ItemPrices.bound(model, horizon));
        }
        if (idle) {
            return;
        }
        Engine engine = engines.relaxers().get(0);
        boolean estimates = effort.depth() == Depth.ESTIMATE && !bracket.isClosed() && engines.enlist(engine);
        if (estimates && Shape.isLotSizing(model)) {
            CompletableFuture<?> bounding =
                    CompletableFuture.runAsync(() -> estimate(engine, end), EngineTurns::startThread);
            anneal(0, end).ifPresent(bracket::offer);
            bounding.join();
        } else if (!bracket.isClosed()) {
            double mending = MENDING * end.secondsLeft();
            Optional<Vertex> near = estimates ? estimate(engine, end) : Optional.empty();
            if (near.isPresent()) {
                // The estimate may overrun, and is worth nothing unless it is mended.
                annealing(0)
                        .mend(
                                near.get().values(),
                                effort.end().earlier(Deadline.in(Math.max(mending, end.secondsLeft()))))
                        .ifPresent(bracket::offer);
            } else {
                anneal(0, end).ifPresent(bracket::offer);
            }
        }
        effort.spend(effort.left());
    }

    private Optional<Vertex> estimate(Engine engine, Deadline end) {
        Optional<Vertex> found = engine.estimate(model, end.share(1 - MENDING));
        found.ifPresent(near -> bracket.lowerTo(ItemPrices.bound(model, horizon, near.prices(), near.values())));
        return found;
    }

    /** With no engine beside it. */
    void annealAlone(Relaxed root, double share) {
        double seconds = share * effort.left();
        anneal(0, effort.searchEnd().earlier(Deadline.in(seconds))).ifPresent(found -> bracket.improve(found, root));
        effort.spend(seconds);
    }

    /** One member's turn beside an engine. */
    void improve(Relaxed root, int member, Deadline end) {
        SplittableRandom random = new SplittableRandom(seed(member));
        List<Stretch> kinds = new ArrayList<>(LotStretch.all(model, horizon, random));
        if (NearbySwitches.suit(model) && !Shape.hasManyQuantities(model)) {
            kinds.add(new NearbySwitches(model, random));
        }
        FixAndOptimise parts = new FixAndOptimise(engines, bracket, engines.isTall() ? kinds : List.of(), random);
        double slice = SLICE * end.secondsLeft();
        for (double before = Double.POSITIVE_INFINITY; bracket.width() < (1 - PAYING) * before && !end.passed(); ) {
            before = bracket.width();
            parts.run(end.earlier(Deadline.in(slice)));
        }
        anneal(member, end.share(ANNEALING)).ifPresent(found -> bracket.improve(found, root));
        parts.run(end);
    }

    private LotAnnealing annealing(int member) {
        return new LotAnnealing(model, horizon, seed(member), bracket::isClosed);
    }

    private Optional<double[]> anneal(int member, Deadline end) {
        double[] plan = bracket.plan();
        // Without lots there is no barrier that heat would help over.
        double[] near = plan == null ? start : Shape.hasManyLots(model) ? null : plan;
        return near == null
                ? annealing(member).run(plan, end)
                : annealing(member).mend(near, end);
    }
}
