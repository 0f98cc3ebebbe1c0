package mixplan.report.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Series;
import mixplan.text.Text;

/** A plan over periods as its charts show it, in the workbook and on the page. */
public final class Timeline {
    /** More resources than this make a heat map that nobody takes in. */
    private static final int RESOURCES_SHOWN = 20;

    private static final Set<Series> UNCHARTED = Set.of(Series.GOOD, Series.RECEIVED, Series.SHORT, Series.CHANGE);

    private final Problem problem;
    private final Ledger ledger;
    private final Plan plan;
    private final int[] charted;
    private final String unit;

    /** @param problem the one that the plan is feasible for */
    public Timeline(Problem problem, Ledger ledger, Plan plan) {
        this.problem = problem;
        this.ledger = ledger;
        this.plan = plan;
        List<Integer> all =
                IntStream.range(0, problem.products().size()).boxed().toList();
        List<Integer> sold = all.stream().filter(this::isSold).toList();
        Map.Entry<String, List<Integer>> commonest = (sold.isEmpty() ? all : sold)
                .stream()
                        .collect(Collectors.groupingBy(
                                j -> problem.products().get(j).unit(), LinkedHashMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                        .orElseThrow();
        unit = commonest.getKey();
        charted = commonest.getValue().stream().mapToInt(j -> j).toArray();
    }

    private IntStream times() {
        return IntStream.range(0, ledger.periods().size());
    }

    public List<String> periods() {
        return ledger.periods().stream().map(Period::name).toList();
    }

    /** The products that the chart adds up: those that are sold, in the unit that most of them have. */
    public int[] charted() {
        return charted.clone();
    }

    /** The name of those products together. */
    public Text subject() {
        if (charted.length == 1) {
            return Text.of("report.plain", problem.products().get(charted[0]).name());
        }
        boolean others = IntStream.range(0, problem.products().size())
                        .filter(this::isSold)
                        .count()
                > charted.length;
        return Text.of(
                charted.length == problem.products().size()
                        ? "schedule.allProducts"
                        : !others
                                ? "schedule.soldProducts"
                                : unit.isEmpty() ? "schedule.productsWithoutUnit" : "schedule.productsInUnit",
                unit);
    }

    public Text title() {
        return Text.of(
                flows().contains(Series.DEMAND) ? "schedule.chart" : "schedule.chartWithoutDemand",
                unit.isEmpty() ? "" : ", " + unit);
    }

    /** What the chart draws. Figures that only some products have make no sum. */
    public List<Series> flows() {
        return Series.ofProducts().stream()
                .filter(flow ->
                        !UNCHARTED.contains(flow) && IntStream.of(charted).anyMatch(j -> has(flow, j)))
                .toList();
    }

    public boolean has(Series flow, int product) {
        return switch (flow) {
            case DEMAND -> hasDemand(product);
            case SOLD -> isSold(product);
            default -> ledger.has(flow.role(), product);
        };
    }

    private boolean isSold(int product) {
        return times().anyMatch(t -> figure(Series.DEMAND, product, t) > 0);
    }

    /** Whether it can be sold, and every period has a Demand or Orders that say how much. */
    public boolean hasDemand(int product) {
        return isSold(product) && times().allMatch(t -> Double.isFinite(figure(Series.DEMAND, product, t)));
    }

    /** Demand is the most that can be sold, and may be infinite. */
    public double figure(Series flow, int product, int period) {
        return flow == Series.DEMAND
                ? problem.program()
                        .variable(ledger.index(Role.SOLD, product, period))
                        .max()
                : ledger.figure(plan, flow.role(), product, period);
    }

    /** What is thrown away of a product in a period although it could have been kept. */
    public double wastedEarly(int product, int period) {
        double waste = figure(Series.WASTE, product, period);
        return waste > 0
                ? Math.min(
                        waste, ledger.balance(product).fresh(period).at(plan) - figure(Series.STOCK, product, period))
                : 0;
    }

    /** By period, over the charted products. */
    public double[] total(Series flow) {
        int[] having = IntStream.of(charted).filter(j -> has(flow, j)).toArray();
        return times().mapToDouble(t -> IntStream.of(having)
                        .mapToDouble(j -> figure(flow, j, t))
                        .sum())
                .toArray();
    }

    /** The share of what is available that the plan uses, above 1 with overtime; NaN where there is none, or no limit. */
    public double load(int resource, int period) {
        double available = problem.program()
                .limits()
                .get(ledger.index(Role.RESOURCE, resource, period))
                .cap(plan);
        return available > 0 && Double.isFinite(available)
                ? ledger.figure(plan, Role.RESOURCE, resource, period) / available
                : Double.NaN;
    }

    /** The resources of the heat map, in sheet order: of many, those with the highest load. */
    public List<Integer> busiest() {
        double[] loads = IntStream.range(0, problem.resources().size())
                .mapToDouble(i -> times().mapToDouble(t -> load(i, t))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        return IntStream.range(0, loads.length)
                .filter(i -> !Double.isNaN(loads[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -loads[i]))
                .limit(RESOURCES_SHOWN)
                .sorted()
                .toList();
    }

    public Text loadTitle() {
        return Text.of(problem.resources().size() > RESOURCES_SHOWN ? "book.loadOfBusiest" : "schedule.load");
    }

    /** The demand that goes unmet for good; 0 where there is no end to it. */
    public double unsold(int product, int period) {
        double unsold = ledger.unsold(plan, product, period);
        return Double.isFinite(unsold) ? unsold : 0;
    }
}
