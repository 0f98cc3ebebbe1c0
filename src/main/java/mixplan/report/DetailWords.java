package mixplan.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.report.internal.Blends;
import mixplan.report.internal.Wording;
import mixplan.text.Percent;
import mixplan.text.Text;

/** The sentences on what a plan leaves over, on the counts that it chooses, and on the shares of a blend. */
record DetailWords(Problem problem, Ledger ledger, Plan plan) {
    /** More counts than this in a row are given as a range. */
    private static final int COUNTS_LISTED = 13;

    private static final int SHARES_LISTED = 12;

    List<Text> sentences() {
        List<Text> lines = new ArrayList<>();
        add(
                lines,
                "schedule.leftOver",
                IntStream.range(0, ledger.hasPeriods() ? 0 : problem.products().size())
                        .filter(j -> ledger.figure(plan, Role.STOCK, j, 0) > Noise.BETWEEN_SOLVES)
                        .mapToObj(j -> Text.of(
                                "report.figure",
                                problem.products().get(j).name(),
                                Wording.amount(
                                        ledger.figure(plan, Role.STOCK, j, 0),
                                        problem.products().get(j).unit()))));
        add(
                lines,
                ledger.hasPeriods() ? "schedule.countsByPeriod" : "schedule.counts",
                IntStream.range(0, problem.resources().size())
                        .filter(this::isChosen)
                        .mapToObj(this::counts));
        if (Blends.isBlend(problem) && problem.program().output(plan) > 0) {
            lines.add(Text.of(
                    "schedule.shares",
                    shares(problem.products().stream().map(Product::name).toList(), ledger.made(plan))));
        }
        add(
                lines,
                "schedule.shares",
                (Blends.blendsByRoutes(problem) ? ledger.routes().keySet().stream() : Stream.<Integer>empty())
                        .filter(j -> ledger.made(plan, j) > 0)
                        .map(this::routeShares));
        return lines;
    }

    private static void add(List<Text> lines, String key, Stream<Text> items) {
        List<Text> all = items.toList();
        if (!all.isEmpty()) {
            lines.add(Text.of(key, Wording.few(all)));
        }
    }

    private boolean isChosen(int resource) {
        return ledger.has(Role.COUNT, resource)
                && IntStream.range(0, ledger.periods().size())
                        .mapToObj(t -> problem.program().variable(ledger.index(Role.COUNT, resource, t)))
                        .anyMatch(count -> count.min() < count.max());
    }

    private Text counts(int resource) {
        List<Double> counts = IntStream.range(0, ledger.periods().size())
                .mapToObj(t -> ledger.figure(plan, Role.COUNT, resource, t))
                .toList();
        return Text.of(
                counts.size() == 1 ? "report.figure" : "schedule.itemsOf",
                problem.resources().get(resource).name(),
                counts.size() <= COUNTS_LISTED
                        ? counts
                        : Text.of("asread.range", Collections.min(counts), Collections.max(counts)));
    }

    private Text routeShares(int product) {
        Map<String, List<Integer>> routes = requireNonNull(ledger.routes().get(product));
        return Text.of(
                "schedule.itemsOf",
                problem.products().get(product).name(),
                shares(
                        List.copyOf(routes.keySet()),
                        routes.values().stream()
                                .mapToDouble(variables -> variables.stream()
                                        .mapToDouble(plan::quantity)
                                        .sum())
                                .toArray()));
    }

    /** The largest first. */
    private static Object shares(List<String> names, double[] amounts) {
        double whole = DoubleStream.of(amounts).sum();
        List<Text> all = IntStream.range(0, amounts.length)
                .filter(j -> amounts[j] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -amounts[j]))
                .map(j -> Text.of("report.figure", names.get(j), new Percent(amounts[j] / whole)))
                .toList();
        return all.size() <= SHARES_LISTED
                ? all
                : Text.of("report.andMore", all.subList(0, SHARES_LISTED), all.size() - SHARES_LISTED);
    }
}
