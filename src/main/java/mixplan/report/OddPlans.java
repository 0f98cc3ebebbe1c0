package mixplan.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.method.Result;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/** Warnings about a recommended plan that keeps every limit, and that no planner would accept. */
final class OddPlans {
    private final Problem problem;
    private final Program program;
    private final Ledger ledger;
    private final Plan plan;

    private OddPlans(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
        program = problem.program();
        ledger = new Ledger(problem);
    }

    static List<Note> of(Result result) {
        if (result.problem().program().isOfCells()) {
            return List.of();
        }
        OddPlans odd = new OddPlans(result.problem(), result.recommended().plan());
        return Stream.of(
                        odd.withoutDemand(),
                        odd.overtimeOfNothing(),
                        new LastLots(odd.problem, odd.ledger, odd.plan).notes())
                .flatMap(List::stream)
                .toList();
    }

    private IntStream periods() {
        return IntStream.range(0, ledger.periods().size());
    }

    private boolean hasDemand(int product) {
        return periods()
                .anyMatch(t -> program.variable(ledger.sales(product, t)).bounds().stream()
                        .anyMatch(bound -> bound.field() == Field.DEMAND && bound.assumed() == null));
    }

    /** A product with no end to its sales that crowds out others' demand, or outsells them all. */
    private List<Note> withoutDemand() {
        int[] demanded = IntStream.range(0, problem.products().size())
                .filter(this::hasDemand)
                .toArray();
        double sold = IntStream.of(demanded)
                .mapToDouble(j -> ledger.total(plan, Role.SOLD, j))
                .sum();
        boolean unmet = IntStream.of(demanded)
                .anyMatch(j -> periods()
                        .map(t -> ledger.sales(j, t))
                        .anyMatch(v -> Double.isFinite(program.variable(v).max())
                                && plan.quantity(v) + 1 <= program.variable(v).max()));
        List<Product> open = IntStream.range(
                        0, demanded.length == 0 ? 0 : problem.products().size())
                .filter(j -> ledger.selling().sellsUnasked(j)
                        && ledger.total(plan, Role.SOLD, j)
                                > Math.max(
                                        unmet ? 0 : sold,
                                        periods()
                                                .mapToDouble(t -> program.variable(ledger.sales(j, t))
                                                        .min())
                                                .sum()))
                .filter(j -> periods()
                        .allMatch(t -> Double.isInfinite(
                                        program.variable(ledger.sales(j, t)).max())
                                && program.variable(ledger.index(Role.MADE, j, t)).bounds().stream()
                                        .noneMatch(bound -> bound.field() == Field.MAX)))
                // The run that gives off by-products is not what is sold.
                .filter(j -> Gains.anyOf(problem, ledger.sales(j, 0), ledger.index(Role.MADE, j, 0)))
                .mapToObj(problem.products()::get)
                .toList();
        return open.stream()
                .limit(1)
                .map(first -> first.source()
                        .note(
                                Field.DEMAND,
                                Text.of(
                                        "check.noDemand",
                                        Wording.few(open.stream()
                                                .map(product -> Text.of("method.quoted", product.name()))
                                                .toList()))))
                .toList();
    }

    /** Overtime that was typed for that very period is meant. */
    private List<Note> overtimeOfNothing() {
        Map<Origin.Item, List<Origin>> shut = program.limits(Role.RESOURCE).stream()
                .filter(limit -> limit.overtime() >= 0
                        && limit.cap(plan) == 0
                        && plan.quantity(limit.overtime()) > 0
                        && program.variable(limit.overtime())
                                .origin()
                                .elsewhere()
                                .isEmpty())
                .map(Limit::origin)
                .collect(Collectors.groupingBy(Origin::item, LinkedHashMap::new, Collectors.toList()));
        return shut.values().stream()
                .map(origins -> origins.get(0)
                        .note(
                                Field.AVAILABLE,
                                Text.of(
                                        "check.overtimeOfNothing",
                                        Wording.few(origins.stream()
                                                .map(origin -> Text.of("method.quoted", origin.name()))
                                                .toList()))))
                .toList();
    }
}
