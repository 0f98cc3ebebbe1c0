package mixplan.report.internal.cycle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Plan;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import org.jspecify.annotations.Nullable;

/**
 * Tries to supply more of a product on top of a plan, as MRP would: from free stock, or else by a lot as late as may be, and so on
 * down the bill of materials. Of the ways that it tries, it takes the one with the fewest {@link Obstacle}s.
 */
final class Explosion {
    /** How many periods a lot may be started before it is needed. */
    private static final int EARLY = 3;

    /** Past so many lots for one question, or for all, only the latest start is tried. */
    private static final int LOTS_A_QUESTION = 300;

    private static final int LOTS = 300_000;

    private final Program program;
    private final Ledger ledger;
    private final Plan plan;
    private final int periods;

    /** By variable of making or of a route. */
    private final Map<Integer, List<Draw>> loads = new HashMap<>();

    private final Map<Integer, List<Draw>> parts = new HashMap<>();

    /** By limit of a resource: what the plan leaves of it, with all overtime. */
    private final double[] room;

    private int lots;
    private int hurriedFrom;

    /** @param of the index of a resource's limit, or a component */
    private record Draw(int of, double perUnit, double perSetup) {}

    /** @param route its variable, or -1 */
    private record Start(int product, int period, int leadTime, int route) {}

    Explosion(Program program, Ledger ledger, Plan plan) {
        this.program = program;
        this.ledger = ledger;
        this.plan = plan;
        periods = ledger.periods().size();
        Map<Integer, Double> crews = overtimeOfCrews();
        room = new double[program.limits(Role.RESOURCE).size()];
        for (int i = 0; i < room.length; i++) {
            Limit limit = program.limits().get(i);
            room[i] = limit.cap(plan)
                    + (limit.overtime() < 0
                            ? 0
                            : Math.min(
                                    program.variable(limit.overtime()).max(),
                                    crews.getOrDefault(limit.overtime(), Double.POSITIVE_INFINITY)))
                    - limit.term().at(plan);
            Sparse drawing = limit.term().perUnit().plus(1, limit.term().perSetup());
            for (int e = 0; e < drawing.size(); e++) {
                int j = drawing.index(e);
                loads.computeIfAbsent(j, key -> new ArrayList<>())
                        .add(new Draw(
                                i,
                                limit.term().perUnit().get(j),
                                limit.term().perSetup().get(j)));
            }
        }
        for (Balance balance : program.balances()) {
            balance.terms().stream()
                    .filter(term -> term.isUse() && !term.adds())
                    .forEach(term -> IntStream.of(term.variables())
                            .forEach(j -> parts.computeIfAbsent(j, key -> new ArrayList<>())
                                    .add(new Draw(balance.product(), -term.perUnit(), -term.perSetup()))));
        }
    }

    /** By variable of overtime, the most that the plan's count allows. */
    private Map<Integer, Double> overtimeOfCrews() {
        Map<Integer, Double> most = new HashMap<>();
        for (Limit limit : program.limits()) {
            Origin origin = limit.origin();
            if (origin.role() == Role.EACH && Double.isFinite(limit.upper())) {
                int overtime = ledger.index(
                        Role.OVERTIME, origin.item().index(), origin.period().index());
                most.put(
                        overtime,
                        plan.quantity(overtime) + limit.upper() - limit.term().at(plan));
            }
        }
        return most;
    }

    /** @param taken by period from the first on, how much more has left the product's stock by its end */
    Attempt of(int product, int first, IntToDoubleFunction taken) {
        hurriedFrom = Math.min(LOTS, lots + LOTS_A_QUESTION);
        return take(new Attempt(), product, first, taken);
    }

    private Attempt take(Attempt before, int product, int first, IntToDoubleFunction taken) {
        Attempt attempt = before;
        attempt.addStock(product, first, periods, t -> -taken.applyAsDouble(t));
        for (int t = first; t < periods; t++) {
            int stock = ledger.index(Role.STOCK, product, t);
            double lack = program.variable(stock).min()
                    - plan.quantity(stock)
                    - requireNonNull(attempt.stock().get(product))[t];
            if (lack > Noise.BETWEEN_SOLVES * taken.applyAsDouble(first)) {
                attempt = supply(attempt, product, t, lack);
            }
        }
        return attempt;
    }

    private Attempt supply(Attempt before, int product, int period, double lack) {
        List<Start> starts = starts(product, period);
        Attempt best = null;
        for (Start start : starts) {
            if (best != null
                    && (lots >= hurriedFrom
                            || best.obstacles().size() == before.obstacles().size())) {
                break;
            }
            Attempt next = make(before, start, lack);
            if (next != null
                    && (best == null
                            || next.obstacles().size() < best.obstacles().size())) {
                best = next;
            }
        }
        if (best != null) {
            return best;
        }
        before.obstacles()
                .merge(
                        new Obstacle(starts.isEmpty() ? Obstacle.Kind.LEAD_TIME : Obstacle.Kind.MAX, product, period),
                        lack,
                        Double::sum);
        before.addStock(product, period, periods, t -> lack);
        return before;
    }

    /** Those that arrive by a period, the latest first. */
    private List<Start> starts(int product, int period) {
        Balance.Arrival arrival = ledger.balance(product).arrival();
        List<List<Integer>> routes =
                List.copyOf(ledger.routes().getOrDefault(product, Map.of()).values());
        List<Start> starts = new ArrayList<>();
        for (int early = 0; early <= Math.min(EARLY, ledger.balance(product).life()); early++) {
            for (int r = 0; r < Math.max(1, routes.size()); r++) {
                int leadTime = arrival.leadTimeOf(r);
                int t = period - leadTime - early;
                if (t >= 0) {
                    starts.add(new Start(
                            product,
                            t,
                            leadTime,
                            routes.isEmpty() ? -1 : routes.get(r).get(t)));
                }
            }
        }
        return starts;
    }

    /** Null where the lot may not be so large. */
    private @Nullable Attempt make(Attempt before, Start start, double lack) {
        int made = ledger.index(Role.MADE, start.product(), start.period());
        double good = ledger.balance(start.product()).arrival().good()[start.period()];
        double now = quantity(before, made);
        double size = good > 0 ? program.variable(made).roundedUp(now + lack / good) : Double.POSITIVE_INFINITY;
        if (size > program.variable(made).max() || Double.isInfinite(size)) {
            return null;
        }
        lots++;
        Attempt attempt = before.copy();
        attempt.addStock(start.product(), start.period() + start.leadTime(), periods, t -> good * (size - now));
        Cycle cycle = ledger.cycle();
        double was = cycle.was(start.product(), start.period());
        if (start.period() < cycle.frozen()
                && !ledger.isBought(start.product())
                && Math.abs(size - was) > Math.abs(plan.quantity(made) - was)) {
            attempt.obstacles()
                    .put(
                            new Obstacle(Obstacle.Kind.FROZEN, start.product(), start.period()),
                            size - plan.quantity(made));
        }
        attempt = draw(attempt, made, start.period(), size - now);
        return start.route() < 0 ? attempt : draw(attempt, start.route(), start.period(), size - now);
    }

    private double quantity(Attempt attempt, int variable) {
        return plan.quantity(variable) + attempt.more().getOrDefault(variable, 0.0);
    }

    private Attempt draw(Attempt before, int variable, int period, double more) {
        Attempt attempt = before;
        double setups = quantity(attempt, variable) > 0 ? 0 : 1;
        attempt.more().merge(variable, more, Double::sum);
        for (Draw draw : loads.getOrDefault(variable, List.of())) {
            double load =
                    attempt.loads().merge(draw.of(), draw.perUnit() * more + draw.perSetup() * setups, Double::sum);
            if (load - room[draw.of()] > Noise.BETWEEN_SOLVES * Math.abs(load)) {
                Origin origin = program.limits().get(draw.of()).origin();
                attempt.obstacles()
                        .put(
                                new Obstacle(
                                        Obstacle.Kind.RESOURCE,
                                        origin.item().index(),
                                        origin.period().index()),
                                load - room[draw.of()]);
            }
        }
        for (Draw draw : parts.getOrDefault(variable, List.of())) {
            double amount = draw.perUnit() * more + draw.perSetup() * setups;
            attempt = amount > 0 ? take(attempt, draw.of(), period, t -> amount) : attempt;
        }
        return attempt;
    }
}
