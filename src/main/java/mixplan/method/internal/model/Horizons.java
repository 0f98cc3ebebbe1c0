package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.solver.internal.structure.Horizon;
import org.jspecify.annotations.Nullable;

/** Reads a program's {@link Horizon} from its balances. */
final class Horizons {
    private final Program program;
    private final ColumnMap columns;
    private final Map<Integer, int[]> ages = new HashMap<>();
    private final int periods;

    private Horizons(Program program, ColumnMap columns) {
        this.program = program;
        this.columns = columns;
        periods = program.balances().get(0).periods();
    }

    /**
     * Null for a single period.
     *
     * @param links the first of the model's rows that tie lots to their yes-or-no columns, which run to its end
     */
    static @Nullable Horizon of(Program program, ColumnMap columns, int links, int height) {
        boolean suits = !program.balances().isEmpty()
                && program.balances().get(0).periods() > 1
                && program.variables().stream().allMatch(variable -> variable.min() >= 0);
        return suits ? new Horizons(program, columns).read(links, height) : null;
    }

    private Horizon read(int links, int height) {
        BitSet implied = new BitSet();
        implied.set(links, height);
        for (int i = 0; i < program.limits().size(); i++) {
            Origin origin = program.limits().get(i).origin();
            implied.set(i, origin.role() == Role.BALANCE);
            if (origin.role() == Role.AGE) {
                ages.computeIfAbsent(origin.item().index(), product -> none())[
                        origin.period().index()] = i;
            }
        }
        int[] rows = new int[program.size()];
        for (Derivation derivation : program.derivations()) {
            if (derivation instanceof Derivation.Balancing balancing) {
                rows[balancing.variable()] = balancing.limit();
            }
        }
        Map<Integer, List<Integer>> routes = byItem(Role.ROUTE);
        List<Horizon.Item> items = program.balances().stream()
                .map(balance -> item(balance, rows, routes.getOrDefault(balance.product(), List.of())))
                .toList();
        items.forEach(item -> IntStream.of(item.balances()).forEach(implied::clear));
        List<Horizon.Lot[]> counts = byItem(Role.COUNT).values().stream()
                .map(own -> own.stream().map(this::lot).toArray(Horizon.Lot[]::new))
                .toList();
        return new Horizon(
                items, counts, followers(), program.limits(Role.RESOURCE).size(), implied);
    }

    private int[] none() {
        int[] none = new int[periods];
        Arrays.fill(none, -1);
        return none;
    }

    private Map<Integer, List<Integer>> byItem(Role role) {
        return IntStream.range(0, program.size())
                .filter(j -> program.variable(j).origin().role() == role)
                .boxed()
                .collect(Collectors.groupingBy(
                        j -> program.variable(j).origin().item().index(), TreeMap::new, Collectors.toList()));
    }

    /** @param rows by variable of stock, its balance */
    private Horizon.Item item(Balance balance, int[] rows, List<Integer> routes) {
        int[] stock = variables(balance, Role.STOCK);
        return new Horizon.Item(
                IntStream.of(stock).map(j -> rows[j]).toArray(),
                ages.getOrDefault(balance.product(), none()),
                stock,
                variables(balance, Role.SOLD),
                backlogs(balance),
                variables(balance, Role.WASTE),
                ways(balance.arrival(), routes));
    }

    private List<Horizon.Backlog> backlogs(Balance balance) {
        return balance.queues().isEmpty() && balance.has(Role.LATE)
                ? List.of(new Horizon.Backlog(variables(balance, Role.LATE), null))
                : balance.queues().stream()
                        .map(queue -> new Horizon.Backlog(queue.late(), queue.due()))
                        .toList();
    }

    private int[] variables(Balance balance, Role role) {
        return IntStream.range(0, periods).map(t -> balance.variable(role, t)).toArray();
    }

    private List<Horizon.Way> ways(Balance.Arrival arrival, List<Integer> routes) {
        Horizon.Lot[] made = IntStream.of(arrival.made()).mapToObj(this::lot).toArray(Horizon.Lot[]::new);
        if (routes.isEmpty()) {
            return List.of(new Horizon.Way(made, arrival.leadTime()));
        }
        int count = routes.size() / periods;
        List<Horizon.Way> ways = new ArrayList<>();
        for (int r = 0; r < count; r++) {
            Horizon.Lot[] lots = new Horizon.Lot[periods];
            for (int t = 0; t < periods; t++) {
                lots[t] = partOf(made[t], routes.get(t * count + r));
            }
            ways.add(new Horizon.Way(lots, arrival.leadTimeOf(r)));
        }
        return ways;
    }

    private Horizon.Lot lot(int j) {
        Variable variable = program.variable(j);
        return variable.step() > 0
                ? new Horizon.Lot(
                        j, columns.flag(j), Math.max(1, Math.ceil(variable.inSteps(variable.minLot()))), 1, null, 0)
                : new Horizon.Lot(
                        j,
                        columns.flag(j),
                        variable.minLot() > 0 || columns.flag(j) < 0 ? variable.minLot() : Noise.TRACE,
                        0,
                        null,
                        0);
    }

    /** Each route keeps the product's lot and step by itself, so that their sum does. */
    private Horizon.Lot partOf(Horizon.Lot total, int j) {
        double share = columns.unit(j) / columns.unit(total.column());
        double perStep = columns.unit(total.column()) / columns.unit(j);
        return new Horizon.Lot(
                j,
                columns.flag(j),
                Math.max(lot(j).least(), total.least() * perStep),
                total.step() * perStep,
                total,
                share);
    }

    /** The rows of {@link Maxima#floors} follow those of the limits and of their floors. */
    private List<Horizon.Follower> followers() {
        int next = program.limits().size()
                + (int) program.limits().stream().filter(Limit::hasFloorApart).count();
        List<Horizon.Follower> followers = new ArrayList<>();
        for (Derivation derivation : program.derivations()) {
            if (derivation instanceof Derivation.Excess excess) {
                followers.add(new Horizon.Follower(excess.variable(), new int[] {excess.limit()}));
            } else if (derivation instanceof Derivation.Largest largest) {
                followers.add(new Horizon.Follower(
                        largest.variable(),
                        IntStream.range(next, next + largest.terms().size()).toArray()));
                next += largest.terms().size();
            }
        }
        return followers;
    }
}
