package mixplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import mixplan.arithmetic.internal.Largest;
import mixplan.method.Sensitivity;
import mixplan.problem.Criterion;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Role;
import mixplan.report.internal.Departures;
import mixplan.report.internal.Wording;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** The sentences on what holds one criterion back. */
final class BottleneckWords {
    private static final int LIMITS_TOLD = 4;
    private static final int PRODUCTS_TOLD = 2;

    private final Problem problem;
    private final Sensitivity sensitivity;
    private final Criterion criterion;
    private final Departures departures;

    private record Binding(double weight, Supplier<Text> sentence) {}

    /** @param best the criterion's best plan, which no sentence may contradict */
    BottleneckWords(Problem problem, Sensitivity sensitivity, Plan best) {
        departures = new Departures(problem.program(), sensitivity, best);
        this.problem = problem;
        this.sensitivity = sensitivity;
        this.criterion = problem.criteria().get(sensitivity.criterion());
    }

    List<Text> sentences() {
        List<Text> lines = new ArrayList<>();
        List<Binding> bindings = bindings();
        if (bindings.isEmpty()) {
            lines.add(Text.of(
                    problem.hasLotsOrSetups()
                                    || problem.program().hasSwitches()
                                    || !problem.program().limits(Role.EACH).isEmpty()
                            ? "report.bottleneck.noneAsDecided"
                            : "report.bottleneck.none",
                    criterion.name()));
        }
        bindings.stream()
                .limit(LIMITS_TOLD)
                .forEach(binding -> lines.add(binding.sentence().get()));
        if (bindings.size() > LIMITS_TOLD) {
            lines.add(Text.of("report.bottleneck.moreLimits", bindings.size() - LIMITS_TOLD));
        }
        for (Standing standing : List.of(Standing.UNMADE, Standing.SHUT_OUT, Standing.AT_MAX, Standing.AT_MIN)) {
            double[] weights = standing.weights(problem, sensitivity);
            Arrays.setAll(weights, j -> departures.atVariable(j) ? Double.NaN : weights[j]);
            int[] told = Largest.of(weights, PRODUCTS_TOLD);
            long untold = Arrays.stream(weights)
                            .filter(weight -> !Double.isNaN(weight))
                            .count()
                    - told.length;
            for (int i = 0; i < told.length; i++) {
                Text line = product(standing, told[i]);
                lines.add(
                        i == told.length - 1 && untold > 0
                                ? Text.of("report.pair", line, Text.of("report.bottleneck.moreProducts", untold))
                                : line);
            }
        }
        return lines;
    }

    /** Prices in different units do not compare, so limits rank by what the whole limit is worth. */
    private List<Binding> bindings() {
        List<Binding> bindings = new ArrayList<>();
        for (int i = 0; i < sensitivity.resources().size(); i++) {
            Sensitivity.Limit limit = sensitivity.resources().get(i);
            int resource = i;
            if (limit.binds() && limit.shadowPrice() != 0) {
                bindings.add(
                        new Binding(Math.abs(limit.shadowPrice() * limit.level()), () -> resource(resource, limit)));
            }
        }
        for (int i = 0; i < sensitivity.rules().size(); i++) {
            Sensitivity.Limit limit = sensitivity.rules().get(i);
            int rule = i;
            if (limit.binds() && limit.shadowPrice() != 0) {
                bindings.add(new Binding(0, () -> rule(rule)));
            }
        }
        bindings.sort(Comparator.comparingDouble(Binding::weight).reversed());
        return bindings;
    }

    private Text resource(int i, Sensitivity.Limit limit) {
        Origin resource = problem.program().limits().get(i).origin();
        if (departures.atLimit(i)) {
            return Text.of("report.bottleneck.ifDivisible", resource.name(), effect(limit.shadowPrice()));
        }
        return Text.of(
                "report.bottleneck." + limit.side(),
                resource.name(),
                Wording.amount(limit.level(), resource.unit()),
                effect(limit.shadowPrice()),
                range("report.range.", limit.range()));
    }

    private Text rule(int i) {
        Limit limit = problem.program().limits().get(sensitivity.resources().size() + i);
        String name = limit.origin().name();
        RulePrice rule = RulePrice.of(problem, sensitivity, i);
        Sensitivity.Range range = rule.range();
        if (range != null && departures.atLimit(sensitivity.resources().size() + i)) {
            return Text.of("report.bottleneck.ifDivisible", name, effect(rule.price()));
        }
        return range == null
                ? ratioRule(name, limit.right(), rule.price())
                : Text.of("report.bottleneck.rule", name, effect(rule.price()), range("report.shift.", range));
    }

    /** A percentage is priced by the point, and another ratio by a step that is small beside its level. */
    private Text ratioRule(String name, Limit.@Nullable RightSide right, double price) {
        if (right != null && right.percentage()) {
            return Text.of("report.bottleneck.percentRule", name, effect(price / 100));
        }
        double step = right == null || right.value() == 0
                ? 0.01
                : Math.pow(10, Math.floor(Math.log10(Math.abs(right.value()))) - 1);
        return Text.of("report.bottleneck.ratioRule", name, effect(price * step), step);
    }

    private Text product(Standing standing, int j) {
        Origin product = problem.program().variable(j).origin();
        boolean made = product.role() == Role.MADE || product.role() == Role.CELL;
        double cost = sensitivity.reducedCosts()[j];
        return Text.of(
                "report.bottleneck." + (made ? "" : product.role() + ".") + standing,
                product.name(),
                effect(cost),
                Wording.amount(sensitivity.quantities()[j], product.unit()));
    }

    private Text effect(double change) {
        return Text.of(
                "report.effect." + (change > 0 ? "up" : "down")
                        + (criterion.expression().isRatio() ? "About" : ""),
                criterion.name(),
                Wording.change(criterion, change));
    }

    private static Text range(String prefix, Sensitivity.Range range) {
        boolean low = Double.isFinite(range.low());
        boolean high = Double.isFinite(range.high());
        String ends = low ? (high ? "both" : "low") : (high ? "high" : "open");
        return Text.of(prefix + ends, range.low(), range.high());
    }
}
