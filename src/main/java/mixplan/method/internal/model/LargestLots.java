package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;

/**
 * Bounds what is made of a product that no limit bounds, by dominance. A lot that is larger than all that can still go out
 * or must be kept can be cut down: that lowers the product's stock, raises that of its components, and changes no set-up.
 * Where the {@link Safeguards} allow that move, every plan has one within the bounds that is no worse on any aim.
 */
final class LargestLots {

    /** A bound without that proof is so many times as large, to give a plan that wants more its chance. */
    private static final int GENEROSITY = 10;

    private static final Set<Role> KNOWN_ROLES = Set.of(Role.SOLD, Role.WASTE, Role.STOCK, Role.LATE);

    private final Program program;
    private final IntToDoubleFunction upper;
    private final IntToDoubleFunction reach;
    private final Safeguards safeguards;

    /** By product: its terms in the balances of others. */
    private final Map<Integer, List<Part>> parts = new HashMap<>();

    private final Bounds proven = new Bounds();
    private final Bounds assumed = new Bounds();

    private record Part(Balance component, Balance.Term term) {}

    private static final class Bounds {
        /** By product and period: the most that is made in that period and all later ones together. */
        private final Map<Integer, double[]> from = new HashMap<>();

        /** By variable. */
        private final Map<Integer, Double> lots = new HashMap<>();
    }

    /** What cutting down one product's lots must leave: of each lot by period, and in stock. */
    private static final class Floors {
        private final double[] lots;
        private double stock;
        private boolean suffice = true;

        Floors(int periods) {
            lots = new double[periods];
        }
    }

    /**
     * @param upper by variable, a bound that every plan keeps
     * @param reach the same, sought at more cost
     */
    LargestLots(Program program, List<Aim> aims, IntToDoubleFunction upper, IntToDoubleFunction reach) {
        this.reach = reach;
        this.program = program;
        this.upper = upper;
        safeguards = new Safeguards(program, aims, upper);
        Map<Integer, List<Integer>> routes = IntStream.range(0, program.size())
                .filter(j -> program.variable(j).origin().role() == Role.ROUTE)
                .boxed()
                .collect(Collectors.groupingBy(
                        j -> program.variable(j).origin().item().index()));
        for (Balance balance : program.balances()) {
            balance.terms().stream()
                    .filter(Balance.Term::isUse)
                    .forEach(term -> parts.computeIfAbsent(term.item(), user -> new ArrayList<>())
                            .add(new Part(balance, term)));
        }
        for (Balance balance : program.balances()) {
            if (balance.has(Role.STOCK)) {
                bound(balance, routes.getOrDefault(balance.product(), List.of()));
            }
        }
        program.balances().stream().filter(balance -> balance.has(Role.STOCK)).forEach(this::allowForByProduct);
    }

    /** What gives a product off may be made for its sake, as far as that can go out. */
    private void allowForByProduct(Balance byProduct) {
        List<Balance.Term> givers = byProduct.terms().stream()
                .filter(term -> term.isUse() && term.perUnit() > 0)
                .toList();
        double wanted = givers.isEmpty() ? 0 : outflow(byProduct, assumed)[0];
        for (Balance.Term giver : Double.isFinite(wanted) ? givers : List.<Balance.Term>of()) {
            for (int made : giver.variables()) {
                assumed.lots.merge(made, program.variable(made).roundedUp(wanted / giver.perUnit()), Math::max);
            }
        }
    }

    /** Infinite where there is no such bound. */
    double proven(int variable) {
        return proven.lots.getOrDefault(variable, Double.POSITIVE_INFINITY);
    }

    /** Infinite where there is no end to what can go out. */
    double assumed(int variable) {
        return GENEROSITY * assumed.lots.getOrDefault(variable, Double.POSITIVE_INFINITY);
    }

    /** @param routes their variables, period by period */
    private void bound(Balance balance, List<Integer> routes) {
        int periods = balance.periods();
        int ways = routes.size() / periods;
        Floors floors = new Floors(periods);
        floors.suffice = isKnown(balance);
        List<Balance.Way> arrivals = balance.arrival().ways();
        for (int t = 0; t + balance.arrival().leadTime() < periods; t++) {
            for (int way = 0; way < Math.max(1, ways); way++) {
                int leadTime = arrivals.get(arrivals.size() > 1 ? way : 0).leadTime();
                if (t + leadTime < periods) {
                    cutDown(balance, t, leadTime, ways == 0 ? -1 : routes.get(t * ways + way), floors);
                }
            }
        }
        for (Bounds bounds : List.of(proven, assumed)) {
            double[] lots = bound(balance, floors, Math.max(1, ways), bounds);
            if (bounds == assumed) {
                Arrays.fill(lots, Arrays.stream(lots).max().orElseThrow());
            }
            for (int t = 0; t < periods; t++) {
                bounds.lots.put(balance.arrival().made()[t], lots[t]);
                for (int route : routes.subList(t * ways, (t + 1) * ways)) {
                    bounds.lots.put(route, lots[t]);
                }
            }
        }
    }

    /** A term of any other role switches the proof off. */
    private static boolean isKnown(Balance balance) {
        return balance.terms().stream().allMatch(term -> term.isUse() || KNOWN_ROLES.contains(term.role()));
    }

    /** Raises the floors to what it takes for one unit less, made in a period by a route or -1, to do no harm. */
    private void cutDown(Balance balance, int t, int leadTime, int route, Floors floors) {
        int made = balance.arrival().made()[t];
        Sparse.Builder move = new Sparse.Builder().add(made, -1).add(route, route < 0 ? 0 : -1);
        // A unit too many of what perishes is thrown away at some time, and is in stock only until then.
        boolean perishes = balance.has(Role.WASTE);
        for (int u = t + leadTime; u < balance.periods(); u++) {
            int stock = balance.variable(Role.STOCK, u);
            move.add(stock, -balance.arrival().good()[t])
                    .add(
                            balance.variable(Role.WASTE, u),
                            perishes ? -balance.arrival().good()[t] : 0);
            floors.stock = Math.max(floors.stock, program.variable(stock).min());
        }
        for (Part part : parts.getOrDefault(balance.product(), List.of())) {
            int driver = part.term().variables()[t];
            if ((driver == made || driver == route) && part.term().perUnit() != 0) {
                // What is not used stays in the component's stock. A by-product might be missed.
                floors.suffice &= part.term().perUnit() < 0
                        && keep(part.component(), t, -part.term().perUnit(), move);
            }
        }
        floors.suffice &= safeguards.allow(
                move.build(), variable -> perishes && variable != made && variable != route, (variable, floor) -> {
                    if (variable == made || variable == route) {
                        floors.lots[t] = Math.max(floors.lots[t], floor);
                    } else if (program.variable(variable).origin().role() == Role.STOCK) {
                        floors.stock = Math.max(floors.stock, floor);
                    } else {
                        floors.suffice = false;
                    }
                });
    }

    /** Leaves an amount in a product's stock from a period on; false where that stock cannot take any amount. */
    private boolean keep(Balance balance, int t, double amount, Sparse.Builder move) {
        boolean fits = isKnown(balance) && balance.life() == Balance.KEEPS;
        for (int u = t; u < balance.periods() && fits; u++) {
            int stock = balance.variable(Role.STOCK, u);
            move.add(stock, amount);
            fits = Double.isInfinite(program.variable(stock).max());
        }
        return fits;
    }

    /** The largest lot by period. A lot is cut down by whole steps, and never to nothing. */
    private double[] bound(Balance balance, Floors floors, int ways, Bounds bounds) {
        int periods = balance.periods();
        double[] out = outflow(balance, bounds);
        double[] lots = new double[periods];
        double[] from = new double[periods + 1];
        double forced = 0;
        double worstShare = 1;
        for (int t = periods - 1 - balance.arrival().leadTime(); t >= 0; t--) {
            int j = balance.arrival().made()[t];
            Variable made = program.variable(j);
            double least =
                    ways * (Math.max(Math.max(1, floors.lots[t]), Math.max(made.min(), made.minLot())) + made.step());
            double wanted = floors.suffice || bounds == assumed
                    ? out[t + balance.arrival().leadTime()] + floors.stock
                    : Double.POSITIVE_INFINITY;
            forced += least;
            worstShare = Math.min(worstShare, balance.arrival().good()[t]);
            lots[t] =
                    Math.min(upper.applyAsDouble(j), wanted / balance.arrival().good()[t] + least);
            from[t] = from[t + 1] + lots[t];
            // What keeps can serve any later period, so that the lots together need be no more than one of them.
            from[t] = balance.life() == Balance.KEEPS ? Math.min(from[t], wanted / worstShare + forced) : from[t];
        }
        bounds.from.put(balance.product(), from);
        return lots;
    }

    /** By period, the most that is delivered and used from then on. */
    private double[] outflow(Balance balance, Bounds bounds) {
        int periods = balance.periods();
        double[] out = new double[periods + 1];
        for (int t = periods - 1; t >= 0; t--) {
            out[t] = out[t + 1] + mostSold(balance, t);
        }
        if (balance.has(Role.LATE)) {
            Arrays.fill(out, out[0]);
        }
        for (Balance.Term term : balance.terms()) {
            for (int t = 0; t < periods && term.isUse(); t++) {
                out[t] += (term.perUnit() < 0 ? -term.perUnit() * madeFrom(term, t, bounds) : 0)
                        + Math.max(0, -term.perSetup()) * (periods - t);
            }
        }
        return out;
    }

    /** The most that a user makes from a period on. Without periods, one that is no component has no bounds here. */
    private double madeFrom(Balance.Term use, int t, Bounds bounds) {
        double[] from = bounds.from.get(use.item());
        return from != null ? from[t] : reach.applyAsDouble(use.variables()[t]);
    }

    /** Sales that have no end can be cut down first, where that and the stock which it leaves do no harm. */
    private double mostSold(Balance balance, int t) {
        int sold = balance.variable(Role.SOLD, t);
        double most = upper.applyAsDouble(sold);
        if (Double.isFinite(most) || balance.has(Role.LATE)) {
            return most;
        }
        double[] floor = {program.variable(sold).min()};
        Sparse.Builder move = new Sparse.Builder().add(sold, -1);
        return keep(balance, t, 1, move)
                        && safeguards.allow(
                                move.build(),
                                variable -> false,
                                (variable, least) -> floor[0] = Math.max(floor[0], least))
                ? floor[0] + 1
                : most;
    }
}
