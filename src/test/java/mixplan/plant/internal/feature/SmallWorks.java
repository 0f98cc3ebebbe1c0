package mixplan.plant.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mixplan.method.Planner;
import mixplan.method.Progress;
import mixplan.method.Proof;
import mixplan.method.ScoredPlan;
import mixplan.plant.internal.ColumnFigures;
import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.PlantProgram;
import mixplan.plant.internal.Use;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Formula;
import mixplan.problem.Goal;
import mixplan.problem.Linear;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Preference;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Settings;
import mixplan.problem.Source;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.text.Language;
import mixplan.text.Text;

/** A plant of whole products, put together without a workbook, whose one goal is a sum of terms. */
final class SmallWorks implements Findings {

    private final List<Period> periods;
    private final List<Product> products = new ArrayList<>();
    private final List<Use> usage = new ArrayList<>();
    private final Map<Field, ColumnFigures> figures = new EnumMap<>(Field.class);
    private final List<BiFunction<PlantProgram, Integer, Linear>> goal = new ArrayList<>();
    private final List<String> findings = new ArrayList<>();

    /** @param periods 0 for a plan without */
    SmallWorks(int periods, String... names) {
        this.periods = periods == 0
                ? List.of(Period.WHOLE)
                : IntStream.range(0, periods)
                        .mapToObj(t -> new Period(t, "W" + (t + 1)))
                        .toList();
        for (String name : names) {
            products.add(new Product(
                    name, "", 0, Double.POSITIVE_INFINITY, true, 0, Source.ofCell("Products", products.size() + 1, 0)));
        }
    }

    /** One figure for all periods, or one for each. */
    SmallWorks with(int product, Field field, double... values) {
        ColumnFigures column = figures.computeIfAbsent(
                field,
                key -> new ColumnFigures(
                        products.stream().mapToDouble(each -> Double.NaN).toArray(), new HashMap<>()));
        if (values.length == 1) {
            column.usual()[product] = values[0];
        } else {
            column.byPeriod()
                    .put(
                            product,
                            new ColumnFigures.ByPeriod(
                                    DoubleStream.of(values).boxed().toArray(Double[]::new), new Source[values.length]));
        }
        return this;
    }

    SmallWorks using(int product, double amount, int component) {
        usage.add(new Use(product, -1, component, amount, 0, "", -1, usage.size()));
        return this;
    }

    /** Adds to the goal a measure times an amount for each product. */
    SmallWorks earning(Formula.Measure measure, double... amounts) {
        goal.add((program, t) -> program.term(measure, Sparse.of(amounts), t));
        return this;
    }

    Plant plant() {
        return new Plant(products, List.of(), periods, usage, figures);
    }

    Problem problem() {
        PlantProgram program = new PlantProgram(plant(), Features.ALL, this);
        Linear profit = Linear.sum(goal.stream()
                .flatMap(term -> IntStream.range(0, periods.size()).mapToObj(t -> term.apply(program, t)))
                .toList());
        Criterion criterion = new Criterion(
                "Profit",
                Goal.MAX,
                new Formula.Constant(0),
                new Expression(profit, null),
                "",
                Preference.NONE,
                Source.ofCell("Criteria", 1, 0));
        Settings exactly = new Settings(
                Settings.Method.PAPER, Settings.DeviationBase.BEST, 60, 0, Settings.Solver.LP_SOLVE, 0, Language.EN);
        return program.finish(List.of(), List.of(), List.of(criterion), List.of(), exactly);
    }

    /** The best plan, which must be proven. */
    Best solve() throws NoResult {
        Problem problem = problem();
        ScoredPlan best = new Planner()
                .solve(problem, System.nanoTime(), Progress.NONE)
                .best()
                .get(0);
        assertThat(best.proof().kind()).isEqualTo(Proof.Kind.OPTIMAL);
        return new Best(best.criteria()[0], new Ledger(problem), best.plan());
    }

    record Best(double profit, Ledger ledger, Plan plan) {
        double[] of(Role role, int product) {
            return IntStream.range(0, ledger.periods().size())
                    .mapToDouble(t -> Math.rint(1e6 * ledger.figure(plan, role, product, t)) / 1e6 + 0.0)
                    .toArray();
        }
    }

    /** The keys of the faults and warnings. */
    List<String> findings() {
        findings.clear();
        problem();
        return findings;
    }

    @Override
    public void fault(Note note) {
        findings.add(note.text().key());
    }

    @Override
    public void fault(Use use, Text text) {
        findings.add(text.key());
    }

    @Override
    public void warn(Note note) {
        findings.add(note.text().key());
    }
}
