package mixplan.problem.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;

/** Finds a plan's figures by product, resource and period, for those who show them. */
public final class Ledger {
    private final Program program;
    private final int products;
    private final int resources;
    private final List<Period> periods;
    private final Map<Role, int[]> indices = new EnumMap<>(Role.class);
    private final Map<Integer, Map<String, List<Integer>>> routes = new TreeMap<>();
    private final Map<Integer, Balance> balances = new HashMap<>();
    /** By resource, the index of the limit on its use in all periods together. */
    private final Map<Integer, Integer> onHand = new HashMap<>();

    public Ledger(Problem problem) {
        program = problem.program();
        products = problem.products().size();
        resources = problem.resources().size();
        periods = program.variables().stream()
                .map(Variable::origin)
                .filter(origin -> origin.role() != Role.HELPER)
                .map(Origin::period)
                .distinct()
                .sorted(Comparator.comparingInt(Period::index))
                .toList();
        for (int v = 0; v < program.size(); v++) {
            enter(program.variable(v).origin(), v);
        }
        for (int i = 0; i < program.limits().size(); i++) {
            Limit limit = program.limits().get(i);
            if (limit.isOnHand()) {
                onHand.put(limit.origin().item().index(), i);
            } else {
                enter(limit.origin(), i);
            }
        }
        program.balances().forEach(balance -> balances.put(balance.product(), balance));
    }

    private void enter(Origin origin, int index) {
        Role role = origin.role() == Role.CELL ? Role.MADE : origin.role();
        if (role == Role.ROUTE) {
            routes.computeIfAbsent(origin.item().index(), product -> new LinkedHashMap<>())
                    .computeIfAbsent(origin.route(), route -> new ArrayList<>())
                    .add(index);
        } else if (role != Role.HELPER
                && role != Role.RULE
                && role != Role.BALANCE
                && role != Role.AGE
                && role != Role.AIM
                && role != Role.EACH) {
            int[] table = indices.computeIfAbsent(role, absent -> {
                int[] none = new int[periods.size() * (role.isOfResources() ? resources : products)];
                Arrays.fill(none, -1);
                return none;
            });
            table[
                    origin.item().index() * periods.size()
                            + Math.max(0, origin.period().index())] = index;
        }
    }

    /** In order; just {@link Period#WHOLE} for a plan without periods. */
    public List<Period> periods() {
        return periods;
    }

    public boolean hasPeriods() {
        return !periods.get(0).isWhole();
    }

    /** Whether any product or resource has a figure of this role. */
    public boolean has(Role role) {
        return switch (role) {
            case ROUTE -> !routes.isEmpty();
            case GOOD, RECEIVED -> balances.keySet().stream().anyMatch(product -> has(role, product));
            default -> indices.containsKey(role);
        };
    }

    /** Whether this one has. */
    public boolean has(Role role, int item) {
        return switch (role) {
            case GOOD ->
                balances.containsKey(item) && !balance(item).arrival().shares().isEmpty();
            case RECEIVED -> balances.containsKey(item) && balance(item).received(0, periods.size() - 1) > 0;
            case DUE -> balances.containsKey(item) && !balance(item).queues().isEmpty();
            case PREVIOUS -> has(Role.CHANGE, item);
            default -> index(role, item, 0) >= 0;
        };
    }

    public Cycle cycle() {
        return program.cycle();
    }

    /** What a product might still have sold in a period: lost forecast, and no late order. Infinite without a Demand. */
    public double unsold(Plan plan, int product, int period) {
        Variable sold = program.variable(sales(product, period));
        return (sold.whole() ? Math.floor(sold.max()) : sold.max()) - plan.quantity(sales(product, period));
    }

    /** Over periods every product has one; without, each that has a figure for what is sold. */
    public Balance balance(int product) {
        return requireNonNull(balances.get(product));
    }

    public boolean isBought(int product) {
        return program.bought().get(product);
    }

    /** The index of the limit that On hand puts on a resource, or -1. */
    public int onHand(int resource) {
        return onHand.getOrDefault(resource, -1);
    }

    public Selling selling() {
        return program.selling();
    }

    /** The index of the variable, or for {@link Role#RESOURCE} of the limit; -1 where there is none. */
    public int index(Role role, int item, int period) {
        int[] table = indices.get(role);
        return table == null ? -1 : table[item * periods.size() + period];
    }

    /** The variable that a product's Demand bounds: what is sold, or what is made where that is the same. */
    public int sales(int product, int period) {
        return index(has(Role.SOLD, product) ? Role.SOLD : Role.MADE, product, period);
    }

    public Limit limit(int resource, int period) {
        return program.limits().get(index(Role.RESOURCE, resource, period));
    }

    /** A figure of one period. Without periods, a product that has no sales of its own sells all that is made. */
    public double figure(Plan plan, Role role, int item, int period) {
        if (role == Role.RESOURCE) {
            return limit(item, period).term().at(plan);
        }
        if (role == Role.GOOD) {
            return (has(role, item) ? balance(item).arrival().good()[period] : 1)
                    * figure(plan, Role.MADE, item, period);
        }
        if (role == Role.RECEIVED) {
            return has(role, item) ? balance(item).receipts()[period] : 0;
        }
        if ((role == Role.SOLD || role == Role.LATE) && has(Role.DUE, item)) {
            return role == Role.SOLD
                    ? Math.max(0, balance(item).delivered(period).at(plan))
                    : IntStream.of(balance(item).backlogs(period))
                            .mapToDouble(plan::quantity)
                            .sum();
        }
        int index = index(role, item, period);
        if (index < 0 && role == Role.SOLD && !hasPeriods()) {
            return figure(plan, Role.MADE, item, period);
        }
        return index < 0 ? 0 : plan.quantity(index);
    }

    /** A figure summed over the periods. */
    public double total(Plan plan, Role role, int item) {
        double sum = 0;
        for (int t = 0; t < periods.size(); t++) {
            sum += figure(plan, role, item, t);
        }
        return sum;
    }

    /** What is made of a product, over all periods and routes. */
    public double made(Plan plan, int product) {
        return total(plan, Role.MADE, product);
    }

    /** The same for every product. */
    public double[] made(Plan plan) {
        return IntStream.range(0, products).mapToDouble(j -> made(plan, j)).toArray();
    }

    /** By product that has routes, and then by route: its variable in each period. */
    public Map<Integer, Map<String, List<Integer>>> routes() {
        return routes;
    }

    /** What a term counts for each unit of a product's figure. A late order also moves a sale, which is not counted here. */
    public double rate(Sparse amounts, Role role, int item, int period) {
        int index = index(role, item, period);
        if (role != Role.LATE || !has(Role.DUE, item)) {
            return index < 0 ? 0 : amounts.get(index);
        }
        return amounts.get(index)
                + rate(amounts, Role.SOLD, item, period)
                - (period + 1 < periods.size() ? rate(amounts, Role.SOLD, item, period + 1) : 0);
    }
}
