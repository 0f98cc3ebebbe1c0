package mixplan.job.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.job.Phrase;
import mixplan.job.Ranking;
import mixplan.job.View;
import mixplan.method.Curve;
import mixplan.method.Proof;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.problem.Criterion;
import mixplan.problem.Goal;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.report.Advice;
import mixplan.report.Report;
import mixplan.report.internal.Contender;
import mixplan.text.Text;
import mixplan.workbook.internal.PlanningWorkbook;

/** Makes the page's view of a result from its report in each language. */
public final class Views {
    /** A point on a curve keeps its whole plan up to this many products, as in the result JSON. */
    private static final int WHOLE_PLAN = 200;

    private static final int DIFFERENCES = 20;

    private static final String RECOMMENDED = "RECOMMENDED";

    private final Report english;
    private final Report russian;
    private final Result result;

    public Views(Report english, Report russian) {
        this.english = english;
        this.russian = russian;
        result = english.result();
    }

    public View view() {
        Problem problem = result.problem();
        return new View(
                measures(result),
                products(),
                problem.resources().stream()
                        .map(resource -> new View.Item(resource.name(), resource.unit()))
                        .toList(),
                result.scenarios().stream().map(this::option).toList(),
                lines(Report::briefRemarks),
                lines(Report::warningLines),
                result.curves().stream().map(this::tradeOff).toList(),
                marks(),
                say(Report::bottlenecksCaveat),
                result.sensitivity().stream()
                        .map(each -> new View.Bottleneck(each.criterion(), lines(report -> report.bottlenecks(each))))
                        .filter(each -> !each.sentences().isEmpty())
                        .toList(),
                advice());
    }

    /** @param sheets those of the workbook that hold a Solver model */
    public Models models(List<String> sheets, PlanningWorkbook input) {
        return new Models(
                sheets,
                input.modelSheet(),
                input.extension(),
                input.planInFile().map(this::inFile).orElse(null),
                input.moreGoals().map(Phrase::of).orElse(null),
                english.advice().gives().isEmpty(),
                input.variableCells(),
                input.cellsRead());
    }

    /** It may break limits, so it is no scored plan. */
    private View.Option inFile(Plan plan) {
        Problem problem = result.problem();
        double[] criteria = problem.criteria().stream()
                .mapToDouble(each -> each.expression().at(plan))
                .toArray();
        double[] uses = problem.resources().stream()
                .mapToDouble(each -> plan.total(each.use()))
                .toArray();
        Phrase title = Phrase.of(Text.of("cells.inFile"));
        return new View.Option(
                Models.IN_FILE,
                title,
                title,
                List.of(),
                title,
                false,
                new View.Amounts(english.ledger().made(plan), uses, criteria, Double.NaN),
                IntStream.range(0, criteria.length)
                        .mapToDouble(k -> english.attainment(k, criteria[k]))
                        .toArray(),
                IntStream.range(0, uses.length)
                        .mapToDouble(i -> uses[i] / problem.resources().get(i).available())
                        .toArray(),
                null);
    }

    public Preview preview() {
        return new Preview(
                measures(result),
                products(),
                recommended(),
                isDoubtful(),
                !english.warnings().isEmpty());
    }

    static List<View.Measure> measures(Result result) {
        return IntStream.range(0, result.problem().criteria().size())
                .mapToObj(k -> measure(result, k))
                .toList();
    }

    private List<View.Item> products() {
        return result.problem().products().stream()
                .map(product -> new View.Item(product.name(), product.unit()))
                .toList();
    }

    private View.Option recommended() {
        ScoredPlan plan = result.recommended();
        return new View.Option(
                RECOMMENDED,
                Phrase.of(Contender.RECOMMENDED),
                say(report -> String.join(" ", report.advice().meaning())),
                // Over periods, the schedule has the sentences on delivery.
                lines(report -> Stream.concat(
                                report.bought(plan).stream(),
                                report.ledger().hasPeriods() ? Stream.empty() : report.delivery(plan).stream())
                        .toList()),
                say(report -> report.proofLabel(plan)),
                isOpen(plan),
                amounts(plan),
                attainment(plan),
                load(result.problem(), plan),
                null);
    }

    private boolean isDoubtful() {
        return english.advice().meaning().size() > 1;
    }

    private View.Lead advice() {
        ScoredPlan plan = result.recommended();
        Advice en = english.advice();
        Advice ru = russian.advice();
        double[] targets = new double[plan.criteria().length];
        Arrays.fill(targets, Double.NaN);
        result.recommendation().targets().forEach(target -> targets[target.criterion()] = target.level());
        return new View.Lead(
                recommended(),
                isDoubtful(),
                pair(en.holds(), ru.holds()),
                new Phrase(en.certainty(), ru.certainty()),
                pair(en.cautions(), ru.cautions()),
                targets,
                IntStream.range(0, targets.length).mapToDouble(this::worst).toArray(),
                Scarcities.of(result),
                english.ledger().hasPeriods() ? Schedule.of(english, lines(report -> report.delivery(plan))) : null);
    }

    private double worst(int k) {
        int sign = result.yardsticks().get(k).goal().sign();
        return sign
                * Stream.concat(result.best().stream(), Stream.of(result.recommended()))
                        .mapToDouble(plan -> sign * plan.criteria()[k])
                        .filter(Double::isFinite)
                        .min()
                        .orElseThrow();
    }

    private static boolean isOpen(ScoredPlan plan) {
        return plan.proof().kind() != Proof.Kind.OPTIMAL && plan.proof().kind() != Proof.Kind.BLEND;
    }

    private double[] attainment(ScoredPlan plan) {
        return IntStream.range(0, plan.criteria().length)
                .mapToDouble(k -> english.attainment(k, plan.criteria()[k]))
                .toArray();
    }

    private static double[] load(Problem problem, ScoredPlan plan) {
        return IntStream.range(0, plan.resources().length)
                .mapToDouble(i -> Report.load(problem, plan, i))
                .toArray();
    }

    private static View.Measure measure(Result result, int k) {
        Criterion criterion = result.problem().criteria().get(k);
        return new View.Measure(
                criterion.name(),
                criterion.unit(),
                criterion.isPercentage(),
                criterion.goal() == Goal.MAX,
                result.yardsticks().get(k).best());
    }

    private View.Option option(Scenario scenario) {
        ScoredPlan plan = scenario.plan();
        ScoredPlan improved = scenario.improved();

        return new View.Option(
                scenario.kind().name(),
                say(report -> report.title(scenario.kind())),
                say(report -> report.meaning(scenario.kind())),
                lines(report -> report.origin(scenario)),
                say(report -> report.proofLabel(plan)),
                isOpen(plan),
                amounts(plan),
                attainment(plan),
                load(scenario.problem(), plan),
                improved == null ? null : amounts(improved));
    }

    private View.Amounts amounts(ScoredPlan plan) {
        return new View.Amounts(
                english.ledger().made(plan.plan()), plan.resources(), plan.criteria(), plan.worstDeviation());
    }

    private View.TradeOff tradeOff(Curve curve) {
        return new View.TradeOff(
                curve.first(),
                curve.second(),
                say(report -> report.title(curve)),
                lines(report -> report.tradeOff(curve)),
                curve.points().stream().map(this::point).toList());
    }

    private View.Point point(ScoredPlan point) {
        Plan plan = made(point);
        int[] products =
                plan.size() <= WHOLE_PLAN ? IntStream.range(0, plan.size()).toArray() : mostDifferent(plan);
        return new View.Point(
                point.criteria(),
                say(report -> report.proofLabel(point)),
                products,
                Arrays.stream(products).mapToDouble(plan::quantity).toArray());
    }

    private Plan made(ScoredPlan plan) {
        return new Plan(english.ledger().made(plan.plan()));
    }

    private int[] mostDifferent(Plan plan) {
        Plan recommended = made(result.recommended());
        double[] differences = new double[plan.size()];
        Arrays.setAll(differences, j -> Math.abs(plan.quantity(j) - recommended.quantity(j)));
        return Ranking.largest(differences, DIFFERENCES);
    }

    private List<View.Mark> marks() {
        return Contender.of(result).stream()
                .map(plan -> new View.Mark(
                        Objects.toString(plan.kind(), RECOMMENDED),
                        Phrase.of(plan.title()),
                        plan.plan().criteria()))
                .toList();
    }

    private Phrase say(Function<Report, String> sentence) {
        return new Phrase(sentence.apply(english), sentence.apply(russian));
    }

    private List<Phrase> lines(Function<Report, List<String>> sentences) {
        return pair(sentences.apply(english), sentences.apply(russian));
    }

    private static List<Phrase> pair(List<String> en, List<String> ru) {
        return IntStream.range(0, en.size())
                .mapToObj(i -> new Phrase(en.get(i), ru.get(i)))
                .toList();
    }
}
