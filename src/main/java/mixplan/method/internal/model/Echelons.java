package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;

/** Reads from a program's stock balances where each product ends up: in its own sales, and in those of what uses it. */
final class Echelons {
    /** A product that goes into more than so many others, by all paths, is followed no further. */
    private static final int MOST_OUTLETS = 200;

    private final Program program;
    private final Map<Integer, Item> items = new TreeMap<>();
    private final Map<Integer, List<Outlet>> outlets = new HashMap<>();

    /** A product's variables by the period of its balance; -1 where there is none. */
    static final class Item {
        final List<Integer> arriving = new ArrayList<>();
        final List<Double> good = new ArrayList<>();
        final List<Integer> sold = new ArrayList<>();
        final List<Integer> stock = new ArrayList<>();
        final List<int[]> late = new ArrayList<>();
        final List<Double> received = new ArrayList<>();
        double opening;

        /** No period ends with less. */
        double leastStock = Double.POSITIVE_INFINITY;

        /** By product: what is taken of this one for a unit of it that is made. */
        private final Map<Integer, Double> users = new TreeMap<>();

        private int leadTime;
    }

    /**
     * A product that holds the one in question, or is that one.
     *
     * @param amount what a unit of it holds
     * @param delay the periods from the balance that the amount is taken from until the unit is there
     * @param last whether no other outlet takes from it
     */
    record Outlet(Item item, double amount, int delay, boolean last) {}

    Echelons(Program program) {
        this.program = program;
        program.balances().stream()
                .filter(balance -> isPlain(balance)
                        && !program.variable(balance.arrival().made()[0])
                                .origin()
                                .period()
                                .isWhole())
                .forEach(balance -> items.put(balance.product(), read(balance)));
    }

    /**
     * The cuts hold where a product has a stock, to which nothing but its own making and its receipts add. They do not for one that is
     * given off, or whose routes take different times. Whatever else goes out only takes more than is reckoned with.
     */
    private static boolean isPlain(Balance balance) {
        return balance.has(Role.STOCK)
                && balance.arrival().routes().isEmpty()
                && balance.terms().stream()
                        .noneMatch(term -> term.adds() && !term.role().isLevel());
    }

    private Item read(Balance balance) {
        Item item = new Item();
        item.opening = balance.opening();
        item.leadTime = balance.arrival().leadTime();
        for (int t = 0; t < balance.periods(); t++) {
            item.arriving.add(balance.arrival().in(t));
            item.good.add(balance.arrival().goodIn(t));
            item.sold.add(balance.variable(Role.SOLD, t));
            item.stock.add(balance.variable(Role.STOCK, t));
            item.late.add(balance.backlogs(t));
            item.received.add(balance.receipts()[t]);
            item.leastStock = Math.min(
                    item.leastStock, program.variable(item.stock.get(t)).min());
        }
        balance.terms().stream()
                .filter(term -> term.role() == Role.MADE && term.perUnit() < 0)
                .forEach(term -> item.users.merge(term.item(), -term.perUnit(), Double::sum));
        return item;
    }

    /** For each product whose balances are plain, its outlets: itself first. */
    List<List<Outlet>> all() {
        return items.keySet().stream()
                .map(this::of)
                .filter(found -> !found.isEmpty())
                .toList();
    }

    /** A use that is left out only takes more of the product than is reckoned with. */
    private List<Outlet> of(int product) {
        List<Outlet> known = outlets.get(product);
        Item item = items.get(product);
        if (known != null || item == null) {
            return known == null ? List.of() : known;
        }
        Map<List<Object>, Outlet> reached = new LinkedHashMap<>();
        item.users.forEach((user, amount) -> {
            List<Outlet> further = of(user);
            if (!further.isEmpty() && reached.size() + further.size() <= MOST_OUTLETS) {
                Item own = further.get(0).item();
                double best = Collections.max(own.good);
                double least = best > 0 ? amount / best : amount;
                for (Outlet each : further) {
                    int delay = each.delay() + own.leadTime;
                    reached.merge(
                            List.of(each.item(), delay),
                            new Outlet(each.item(), least * each.amount(), delay, each.last()),
                            (one, other) -> new Outlet(one.item(), one.amount() + other.amount(), delay, one.last()));
                }
            }
        });
        List<Outlet> found = new ArrayList<>(List.of(new Outlet(item, 1, 0, reached.isEmpty())));
        found.addAll(reached.values());
        outlets.put(product, found);
        return found;
    }
}
