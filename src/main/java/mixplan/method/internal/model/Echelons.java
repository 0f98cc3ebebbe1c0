package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Origin;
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
        final List<Integer> sold = new ArrayList<>();
        final List<Integer> stock = new ArrayList<>();
        double opening;

        /** No period ends with less. */
        double leastStock = Double.POSITIVE_INFINITY;

        /** By product: what a unit of it takes of this one, period by period. */
        private final Map<Integer, List<Double>> users = new TreeMap<>();

        /** Whether nothing but its own making adds to it, and no sale is late. */
        private boolean plain = true;

        private int lead() {
            return (int) arriving.stream().takeWhile(j -> j < 0).count();
        }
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
        for (Derivation derivation : program.derivations()) {
            Origin origin = program.variable(derivation.variable()).origin();
            if (derivation instanceof Derivation.Balancing balancing && origin.role() == Role.STOCK) {
                Item item = items.computeIfAbsent(origin.item().index(), absent -> new Item());
                item.plain &= origin.period().index() == item.stock.size();
                read(
                        item,
                        balancing.variable(),
                        program.limits().get(balancing.limit()).term());
            }
        }
    }

    private void read(Item item, int stock, Linear balance) {
        int before = item.stock.isEmpty() ? -1 : item.stock.get(item.stock.size() - 1);
        int product = program.variable(stock).origin().item().index();
        int arriving = -1;
        int sold = -1;
        Sparse amounts = balance.perUnit();
        for (int e = 0; e < amounts.size(); e++) {
            int j = amounts.index(e);
            Origin origin = program.variable(j).origin();
            boolean own = origin.item().index() == product;
            if (origin.role() == Role.MADE && own && amounts.value(e) == 1) {
                arriving = j;
            } else if (origin.role() == Role.SOLD && amounts.value(e) == -1) {
                sold = j;
            } else if (origin.role() == Role.MADE && amounts.value(e) < 0) {
                item.users
                        .computeIfAbsent(origin.item().index(), absent -> new ArrayList<>())
                        .add(-amounts.value(e));
            } else {
                item.plain &= j == before || (amounts.value(e) < 0 && origin.role() != Role.LATE);
            }
        }
        for (int e = 0; e < balance.perSetup().size(); e++) {
            item.plain &= balance.perSetup().value(e) < 0;
        }
        item.opening += balance.constant();
        item.plain &= before < 0 || balance.constant() == 0;
        item.leastStock = Math.min(item.leastStock, program.variable(stock).min());
        item.arriving.add(arriving);
        item.sold.add(sold);
        item.stock.add(stock);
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
        if (known != null || item == null || !item.plain) {
            return known == null ? List.of() : known;
        }
        Map<List<Object>, Outlet> reached = new LinkedHashMap<>();
        item.users.forEach((user, amounts) -> {
            List<Outlet> further = amounts.size() == item.stock.size() ? of(user) : List.of();
            double least = amounts.stream().mapToDouble(amount -> amount).min().orElse(0);
            if (reached.size() + further.size() <= MOST_OUTLETS) {
                for (Outlet each : further) {
                    int delay = each.delay() + further.get(0).item().lead();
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
