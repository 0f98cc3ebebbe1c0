package mixplan.report.internal.cycle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Program;
import mixplan.text.Text;

/** Finds the order lines of a higher priority that need what a late one lacks. */
final class Rivals {
    private static final int NAMED = 3;

    private final Program program;
    private final Ledger ledger;
    private final Map<Integer, List<OrderLine>> byPeriod = new HashMap<>();

    private final Map<List<Object>, List<String>> known = new HashMap<>();

    Rivals(Program program, Ledger ledger, List<Delivery> deliveries) {
        this.program = program;
        this.ledger = ledger;
        deliveries.forEach(delivery -> Stream.concat(
                        Stream.of(delivery.line().due().period()), delivery.ships().keySet().stream())
                .distinct()
                .forEach(t ->
                        byPeriod.computeIfAbsent(t, key -> new ArrayList<>()).add(delivery.line())));
    }

    Optional<Text> of(OrderLine late, Set<Obstacle> obstacles) {
        List<String> names = obstacles.stream()
                .filter(obstacle -> obstacle.kind() != Obstacle.Kind.FROZEN)
                .flatMap(obstacle -> known
                        .computeIfAbsent(
                                List.of(obstacle, late.priority(), late.due().period()), key -> find(late, obstacle))
                        .stream())
                .distinct()
                .limit(NAMED)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Text.of("cycle.cause.rivals", names));
    }

    /** Where none is found by then, a resource may be working ahead for the next period's. */
    private List<String> find(OrderLine late, Obstacle obstacle) {
        int last = Math.max(obstacle.period(), late.due().period());
        List<String> found = find(late, obstacle, last);
        return found.isEmpty() && obstacle.kind() == Obstacle.Kind.RESOURCE ? find(late, obstacle, last + 1) : found;
    }

    /** Those that are due or ship from the obstacle's period to this one. */
    private List<String> find(OrderLine late, Obstacle obstacle, int last) {
        BitSet needing = needing(obstacle);
        return IntStream.rangeClosed(
                        Math.max(0, Math.min(obstacle.period(), late.due().period())), last)
                .boxed()
                .flatMap(t -> byPeriod.getOrDefault(t, List.of()).stream())
                .filter(line -> line.priority() < late.priority() && needing.get(line.product()))
                .map(line -> line.order().isEmpty()
                        ? line.source().sheet() + "!" + line.source().row()
                        : line.order())
                .distinct()
                .limit(NAMED)
                .toList();
    }

    /** The products that take it, themselves or through a component. */
    private BitSet needing(Obstacle obstacle) {
        Deque<Integer> open = new ArrayDeque<>();
        if (obstacle.kind() == Obstacle.Kind.RESOURCE) {
            Sparse users = ledger.limit(obstacle.item(), Math.max(0, obstacle.period()))
                    .term()
                    .perUnit();
            IntStream.range(0, users.size())
                    .forEach(e -> open.add(
                            program.variable(users.index(e)).origin().item().index()));
        } else {
            open.add(obstacle.item());
        }
        BitSet needing = new BitSet();
        while (!open.isEmpty()) {
            int product = open.pop();
            if (!needing.get(product)) {
                needing.set(product);
                ledger.balance(product).terms().stream()
                        .filter(Balance.Term::isUse)
                        .forEach(term -> open.add(term.item()));
            }
        }
        return needing;
    }
}
