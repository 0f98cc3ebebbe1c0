package mixplan.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.method.Curve;
import mixplan.method.Result;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.method.Sensitivity;
import mixplan.method.Yardstick;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.internal.AsRead;
import mixplan.problem.internal.Ledger;
import mixplan.report.internal.Timeline;
import mixplan.report.internal.Wording;
import mixplan.report.internal.cycle.Morning;
import mixplan.report.internal.cycle.Week;
import mixplan.text.Language;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A result in words, in one language. Every string is plain text that may hold users' names as typed, so whoever shows
 * it escapes it. Lists of sentences stay short at any size of plant.
 */
public final class Report {
    /** More warnings of one kind than this are counted, not listed. */
    private static final int WARNINGS_OF_A_KIND = 5;

    private static final Pattern DOUBLED_STOP = Pattern.compile("(?<=\\p{L})\\.\\.(?= |$)");

    private final Result result;
    private final List<Note> warnings;
    private final AsRead asRead;
    private final List<Text> introduction;
    private final Language language;
    private final Ledger ledger;
    private final Proofs proofs;
    private final ScenarioWords scenarios;
    private final Cautions cautions;
    private final Week week;

    /** Workbook, JSON and page all ask for these, which take a pass over every product. */
    private final Map<Sensitivity, List<String>> bottlenecks = Collections.synchronizedMap(new IdentityHashMap<>());

    private @Nullable Advice advice;

    /** A plan under the titles of all the scenarios that share it, such as "Compromise = Mandatory". */
    public record Mark(Scenario.Kind kind, String title, ScoredPlan plan) {}

    private Report(
            Result result,
            List<Note> warnings,
            AsRead asRead,
            List<Text> introduction,
            boolean aimed,
            Language language) {
        this.result = result;
        this.introduction = introduction;
        this.warnings = warnings;
        this.asRead = asRead;
        this.language = language;
        this.ledger = new Ledger(result.problem());
        this.proofs = new Proofs(result, aimed);
        this.scenarios = new ScenarioWords(result);
        this.cautions = new Cautions(result, ledger);
        this.week = new Week(result, ledger);
    }

    public static Report of(Result result, List<Note> readerWarnings, Language language) {
        return of(result, readerWarnings, AsRead.NOTHING, language);
    }

    public static Report of(Result result, List<Note> readerWarnings, AsRead asRead, Language language) {
        return new Report(
                result,
                result.problem()
                        .program()
                        .word(Stream.of(readerWarnings, result.warnings(), OddPlans.of(result))
                                .flatMap(List::stream)
                                .toList()),
                asRead,
                List.of(),
                true,
                language);
    }

    /**
     * This report with sentences that say what the recommended plan is to its workbook. With one criterion they say
     * all. Any after the first are cautions.
     */
    public Report introducedBy(List<Text> sentences) {
        return new Report(result, warnings, asRead, sentences, proofs.isAimed(), language);
    }

    /** This report for a problem in which any plan that keeps the limits will do, so that none is called optimal. */
    public Report withoutAim() {
        return new Report(result, warnings, asRead, introduction, false, language);
    }

    public Result result() {
        return result;
    }

    public Problem problem() {
        return result.problem();
    }

    /** Where a plan has each product's and each resource's figures. */
    public Ledger ledger() {
        return ledger;
    }

    public Week week() {
        return week;
    }

    public Language language() {
        return language;
    }

    /** What was understood of the workbook. */
    public AsRead asRead() {
        return asRead;
    }

    /** Every warning, the reader's first. */
    public List<Note> warnings() {
        return warnings;
    }

    /** The warnings as lines to read: the first few of each kind, then a count. */
    public List<String> warningLines() {
        Map<String, List<Note>> kinds = warnings.stream()
                .collect(Collectors.groupingBy(note -> note.text().key(), LinkedHashMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>();
        for (List<Note> notes : kinds.values()) {
            notes.stream().limit(WARNINGS_OF_A_KIND).forEach(note -> lines.add(note.line(language)));
            if (notes.size() > WARNINGS_OF_A_KIND) {
                lines.add(Text.of("report.moreWarnings", notes.size() - WARNINGS_OF_A_KIND)
                        .in(language));
            }
        }
        return lines;
    }

    /** The sentences that open a result: the {@link #advice}, what each scenario gives, then the {@link #remarks}. */
    public List<String> summary() {
        return Stream.concat(answers().stream(), remarks().stream()).toList();
    }

    /** The same for a terminal, without the remarks on blends and improved plans. */
    public List<String> brief() {
        return Stream.concat(answers().stream(), briefRemarks().stream()).toList();
    }

    /** Which scenarios coincide, and how much is proven. */
    public List<String> briefRemarks() {
        return Stream.concat(say(scenarios.coinciding()).stream(), Stream.of(proofs()))
                .toList();
    }

    private List<String> answers() {
        Advice words = advice();
        List<String> lines = new ArrayList<>(List.of(String.join(" ", words.meaning()), words.makes(), words.gives()));
        lines.addAll(
                0, say(week.morning().stream().flatMap(Morning.Answer::lines).toList()));
        lines.addAll(delivery(result.recommended()));
        lines.addAll(words.holds());
        lines.add(words.certainty());
        lines.addAll(words.cautions());
        result.scenarios().stream()
                .filter(scenario -> problem().criteria().size() > 1 || scenario.kind() == Scenario.Kind.BEST_CASE)
                .forEach(scenario -> headline(scenario).ifPresent(lines::add));

        lines.removeIf(String::isEmpty);
        return lines;
    }

    /** The recommended plan in words. */
    public synchronized Advice advice() {
        if (advice == null) {
            advice = new AdviceWriter(this, proofs, introduction).advice(cautions.all());
        }
        return advice;
    }

    /** Those of the advice's cautions that concern one plan. */
    public List<String> cautions(ScoredPlan plan) {
        return say(cautions.about(plan));
    }

    /** How much is proven of all the plans together. */
    public String proofs() {
        return say(proofs.overall());
    }

    /** What the scenario gives; empty for those that, with one criterion, only repeat the first. */
    public Optional<String> headline(Scenario scenario) {
        return scenarios.headline(scenario).map(this::say);
    }

    /** Which scenarios coincide, where a better plan exists, and how much is proven. */
    public List<String> remarks() {
        List<Text> remarks = new ArrayList<>(scenarios.coinciding());
        scenarios.exactIsCloser().ifPresent(remarks::add);
        remarks.addAll(scenarios.improvements());
        remarks.add(proofs.overall());
        return say(remarks);
    }

    public String title(Scenario.Kind kind) {
        return ScenarioWords.title(kind).in(language);
    }

    /** The criteria's names joined by plus signs, or a word for all of many. */
    public String title(List<Integer> criteria) {
        return Wording.combination(problem(), criteria).in(language);
    }

    public String title(Curve curve) {
        return CurveWords.title(problem(), curve).in(language);
    }

    /** What the scenario is for, in one sentence. */
    public String meaning(Scenario.Kind kind) {
        return Text.of("report.meaning." + kind).in(language);
    }

    /** The same for a reader who sees only the scenario's figures: the best case names the resources that it needs. */
    public String gloss(Scenario scenario) {
        return scenario.kind() == Scenario.Kind.BEST_CASE ? say(scenarios.bestCase()) : meaning(scenario.kind());
    }

    /** Where the scenario's plan comes from: its combination, e, a repair, which combinations agree, and its faults. */
    public List<String> origin(Scenario scenario) {
        List<Text> lines = new ArrayList<>(scenarios.origin(scenario));
        if (scenario.kind() == Scenario.Kind.COMPROMISE) {
            scenarios.exactIsCloser().ifPresent(lines::add);
        }
        lines.addAll(cautions.about(scenario.plan()));
        return say(lines);
    }

    /** What the scenario's improved plan gains, where it has one. */
    public Optional<String> improvement(Scenario scenario) {
        return scenarios.improvement(List.of(scenario)).map(this::say);
    }

    /** The distinct plans among the scenarios, for marking on a chart. */
    public List<Mark> marks() {
        return scenarios.groups().stream()
                .map(group -> new Mark(
                        group.get(0).kind(),
                        group.stream().map(scenario -> title(scenario.kind())).collect(Collectors.joining(" = ")),
                        group.get(0).plan()))
                .toList();
    }

    /** What is proven about one of this result's plans, as a sentence. */
    public String proof(ScoredPlan plan) {
        return say(proofs.sentence(plan));
    }

    /** The same in a few words, for a table. */
    public String proofLabel(ScoredPlan plan) {
        return say(proofs.label(plan));
    }

    /** The kind of firm that a best plan or a pair suits, where its criteria are recognisably the paper's. */
    public Optional<String> suits(List<Integer> criteria) {
        return Suitability.of(problem(), criteria).map(this::say);
    }

    /** What the main-criterion method was asked, where it was, and whether it found a plan. */
    public Optional<String> mainCriterion() {
        return Optional.ofNullable(result.priorities().main()).map(main -> say(PriorityWords.main(problem(), main)));
    }

    /** The successive concessions, a sentence for each step. */
    public List<String> concessions() {
        return say(PriorityWords.concessions(problem(), result.priorities().concessions()));
    }

    /** What moving along the curve costs, and whether the curve was cut short. */
    public List<String> tradeOff(Curve curve) {
        return say(CurveWords.sentences(problem(), curve));
    }

    /** The demand that a plan over periods leaves unmet and what it delivers late; any leftovers, counts and shares. */
    public List<String> delivery(ScoredPlan plan) {
        List<Text> lines = new ArrayList<>(
                ledger.hasPeriods()
                        ? new DeliveryWords(problem(), new Timeline(problem(), ledger, plan.plan())).sentences()
                        : List.of());
        lines.addAll(new DetailWords(problem(), ledger, plan.plan()).sentences());
        return say(lines);
    }

    /** For a table of quantities: which of a plan's are bought. Empty where none is. */
    public List<String> bought(ScoredPlan plan) {
        List<Text> names = problem().program().bought().stream()
                .filter(j -> ledger.made(plan.plan(), j) > 0)
                .mapToObj(
                        j -> Text.of("report.plain", problem().products().get(j).name()))
                .toList();
        return names.isEmpty() ? List.of() : List.of(say(Text.of("advice.areBought", Wording.few(names))));
    }

    /** The caveat that belongs above any bottleneck figures. */
    public String bottlenecksCaveat() {
        return say(Text.of("report.bottleneck.caveat"));
    }

    /** What holds one criterion back: the weightiest limits and products, then counts of the rest. */
    public List<String> bottlenecks(Sensitivity sensitivity) {
        return !proofs.isAimed()
                ? List.of()
                : bottlenecks.computeIfAbsent(
                        sensitivity,
                        each -> say(new BottleneckWords(
                                        problem(),
                                        each,
                                        result.best().get(each.criterion()).plan())
                                .sentences()));
    }

    /** Whether a criterion's value in a plan is 0 but for rounding noise. */
    public boolean isZero(ScoredPlan plan, int criterion) {
        return Wording.figure(problem(), plan, criterion) == 0;
    }

    /**
     * How much of a criterion's best a value reaches: 1 at the best and less for worse, whatever the goal and the
     * signs. For positive figures it is value / best for max and best / value for min. NaN for a ratio without a value.
     */
    public double attainment(int criterion, double value) {
        Yardstick yardstick = result.yardsticks().get(criterion);
        double best = yardstick.best();
        double shortfall = yardstick.goal().sign() * (best - value);
        double scale = shortfall < 0 && best != 0 ? Math.abs(best) : Math.max(Math.abs(best), Math.abs(value));
        return shortfall == 0 ? 1 : 1 - shortfall / scale;
    }

    /**
     * The share of what the scenario has of a resource, over all periods, that its plan uses; NaN where nothing caps
     * it.
     */
    public static double load(Scenario scenario, int resource) {
        return load(scenario.problem(), scenario.plan(), resource);
    }

    /** The same for any plan of a problem. */
    public static double load(Problem problem, ScoredPlan plan, int resource) {
        double available = problem.program()
                .counted(resource, plan.plan())
                .orElse(problem.resources().get(resource).available());
        return available > 0 && Double.isFinite(available) ? plan.resources()[resource] / available : Double.NaN;
    }

    /** A unit that ends in a full stop, as Russian ones do, lends it to the sentence. */
    public String say(Text text) {
        return DOUBLED_STOP.matcher(problem().program().word(text).in(language)).replaceAll(".");
    }

    private List<String> say(List<Text> texts) {
        return texts.stream().map(this::say).toList();
    }
}
