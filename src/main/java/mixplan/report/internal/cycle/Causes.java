package mixplan.report.internal.cycle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.method.Proof;
import mixplan.method.ScoredPlan;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/**
 * Says why an order is late or a forecast is lost. A cause is proven by a plan that delivers in full, and that is checked to break
 * nothing but what the cause names.
 */
final class Causes {
    /** The variables of all the plans that are checked; further causes are only probable. */
    private static final long CHECKED = 6_000_000;

    private static final int NAMED = 4;

    private final Problem problem;
    private final Program program;
    private final Ledger ledger;
    private final Plan plan;
    private final boolean optimal;
    private final Explosion explosion;
    private final Rivals rivals;
    private final Map<List<Integer>, Text> known = new HashMap<>();
    private long checked;

    /** @param rules the names of those that it breaks beside its obstacles */
    private record Verdict(boolean proven, List<String> rules) {}

    Causes(Problem problem, Ledger ledger, ScoredPlan scored, List<Delivery> deliveries) {
        this.problem = problem;
        this.ledger = ledger;
        program = problem.program();
        plan = scored.plan();
        optimal = scored.proof().kind() == Proof.Kind.OPTIMAL
                && problem.criteria().size() == 1;
        explosion = new Explosion(program, ledger, plan);
        rivals = new Rivals(program, ledger, deliveries);
    }

    /** The lines of one product and priority that are due together have one cause. */
    Text ofLate(OrderLine line) {
        return known.computeIfAbsent(
                List.of(line.product(), line.priority(), line.due().period()), key -> findLate(line));
    }

    private Text findLate(OrderLine line) {
        int[] late = Delivery.queue(ledger, line).late();
        int due = line.due().period();
        IntToDoubleFunction sooner = t -> Math.min(plan.quantity(late[due]), plan.quantity(late[t]));
        Attempt attempt = explosion.of(line.product(), due, sooner);
        IntStream.range(due, late.length).forEach(t -> attempt.more().put(late[t], -sooner.applyAsDouble(t)));
        boolean ordersFirst = ledger.cycle().ordersFirst();
        // While the frozen periods cannot be kept, whatever is relieved goes to them first.
        boolean settled = ordersFirst
                && program.aims().stream()
                        .filter(aim -> aim.priority() <= line.priority())
                        .allMatch(aim -> aim.isProven(problem.settings()) && !(aim.isFrozen() && aim.level() > 0));
        Verdict verdict = verify(attempt, settled);
        List<Text> causes = named(attempt, verdict);
        if (causes.isEmpty()) {
            return worded(
                    List.of(Text.of(
                            !ordersFirst
                                    ? "cycle.cause.notFirst"
                                    : settled ? "cycle.cause.stock" : "cycle.cause.search")),
                    false);
        }
        smallestLot(line.product(), attempt, plan.quantity(late[due])).ifPresent(causes::add);
        rivals.of(line, attempt.obstacles().keySet()).ifPresent(causes::add);
        return worded(causes, verdict.proven());
    }

    /** Where the lot that was tried is larger than the need only by its Min lot. */
    private Optional<Text> smallestLot(int product, Attempt attempt, double need) {
        Product made = problem.products().get(product);
        return IntStream.range(0, ledger.periods().size())
                .map(t -> ledger.index(Role.MADE, product, t))
                .filter(lot -> attempt.more().containsKey(lot)
                        && plan.quantity(lot) == 0
                        && program.variable(lot).minLot() > need)
                .mapToObj(lot -> Text.of(
                        "cycle.cause.lot",
                        made.name(),
                        Wording.inFull(program.variable(lot).minLot(), made.unit())))
                .findFirst();
    }

    Text ofLost(int product, int period, double amount) {
        Attempt attempt = explosion.of(product, period, t -> amount);
        attempt.more().put(ledger.sales(product, period), amount);
        if (!pays(attempt)) {
            return worded(
                    List.of(Text.of("cycle.cause.unpaid")),
                    optimal && attempt.obstacles().isEmpty());
        }
        Verdict verdict = verify(attempt, optimal);
        List<Text> causes = named(attempt, verdict);
        return worded(causes.isEmpty() ? List.of(Text.of("cycle.cause.unpaid")) : causes, verdict.proven());
    }

    /** By what is sold and made alone, before stock and overtime. */
    private boolean pays(Attempt attempt) {
        return problem.criteria().stream().anyMatch(criterion -> {
            Linear term = criterion.expression().numerator();
            return criterion.goal().sign()
                            * attempt.more().entrySet().stream()
                                    .mapToDouble(more ->
                                            more.getValue() * term.perUnit().get(more.getKey())
                                                    + (plan.quantity(more.getKey()) > 0
                                                            ? 0
                                                            : term.perSetup().get(more.getKey())))
                                    .sum()
                    > 0;
        });
    }

    private Verdict verify(Attempt attempt, boolean provable) {
        if (!provable || checked > CHECKED) {
            return new Verdict(false, List.of());
        }
        checked += program.size();
        double[] values = plan.toArray();
        attempt.more().forEach((variable, more) -> values[variable] += more);
        Plan witness = Derived.all(program, values);
        List<Origin> others = program.limits().stream()
                .filter(limit -> !program.keeps(witness, limit)
                        && !isNamed(limit.origin(), attempt.obstacles().keySet()))
                .map(Limit::origin)
                .toList();
        List<String> rules = others.stream()
                .filter(origin -> origin.role() == Role.RULE)
                .map(Origin::name)
                .toList();
        return new Verdict(rules.size() == others.size(), rules);
    }

    private static boolean isNamed(Origin limit, Set<Obstacle> obstacles) {
        return obstacles.stream().anyMatch(obstacle -> switch (obstacle.kind()) {
            case FROZEN -> limit.role() == Role.AIM;
            case RESOURCE -> (limit.role() == Role.RESOURCE || limit.role() == Role.EACH) && isAt(limit, obstacle);
            case LEAD_TIME, MAX -> limit.role() == Role.BALANCE && isAt(limit, obstacle);
        });
    }

    private static boolean isAt(Origin limit, Obstacle obstacle) {
        return limit.item().index() == obstacle.item() && limit.period().index() == obstacle.period();
    }

    private List<Text> named(Attempt attempt, Verdict verdict) {
        List<Text> causes = new ArrayList<>();
        attempt.obstacles().forEach((obstacle, lack) -> causes.add(named(obstacle, lack)));
        verdict.rules().forEach(rule -> causes.add(Text.of("cycle.cause.rule", rule)));
        return causes;
    }

    private Text named(Obstacle obstacle, double lack) {
        Object period = obstacle.period() < 0
                ? Text.of("cycle.allPeriods")
                : ledger.periods().get(obstacle.period()).name();
        // Rounded down, the amount would not be enough.
        double enough = BigDecimal.valueOf(lack)
                .round(new MathContext(9))
                .setScale(2, RoundingMode.CEILING)
                .doubleValue();
        if (obstacle.kind() == Obstacle.Kind.RESOURCE) {
            Resource resource = problem.resources().get(obstacle.item());
            return Text.of("cycle.cause.RESOURCE", resource.name(), Wording.inFull(enough, resource.unit()), period);
        }
        Product product = problem.products().get(obstacle.item());
        Text cause = Text.of(
                "cycle.cause." + obstacle.kind(), product.name(), Wording.inFull(enough, product.unit()), period);
        double kept = program.variable(ledger.index(Role.STOCK, obstacle.item(), obstacle.period()))
                .min();
        return kept > 0 && obstacle.kind() != Obstacle.Kind.FROZEN
                ? Text.of("cycle.cause.kept", cause, Wording.inFull(kept, product.unit()))
                : cause;
    }

    /** A cause that is cut short is not proven by what it says. */
    private static Text worded(List<Text> causes, boolean proven) {
        boolean whole = causes.size() <= 2 * NAMED;
        return Text.of(
                proven && whole ? "cycle.cause.proven" : "cycle.cause.probable",
                Wording.firstOf(whole ? causes : causes.subList(0, NAMED), causes.size()));
    }
}
