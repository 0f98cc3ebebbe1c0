package mixplan.web.internal.section;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mixplan.job.Ranking;
import mixplan.job.View;
import mixplan.job.internal.Models;
import mixplan.job.internal.Schedule;
import mixplan.text.Language;

/** The values for the page of a solved job. */
public final class ResultPage {
    private static final int BARS = 10;
    private static final int WARNINGS_OPEN = 4;

    private final View view;
    private final Language language;
    private final Shown shown;

    /** A figure of a scenario, by criterion, resource or product. */
    private interface Figure<T> {
        T of(View.Option scenario, int index);
    }

    public ResultPage(View view, Language language) {
        this.view = view;
        this.language = language;
        shown = new Shown(language);
    }

    public Map<String, Object> values(String query, int page) {
        Map<String, Object> values = new HashMap<>();
        values.put(
                "size",
                shown.text(
                        "size",
                        view.products().size(),
                        view.resources().size(),
                        view.criteria().size()));
        List<Map<String, Object>> cards = view.scenarios().stream()
                .filter(scenario -> !scenario.kind().equals(Models.IN_FILE))
                .map(this::card)
                .toList();
        values.put("scenarios", cards);
        values.put("hasScenarios", !cards.isEmpty());
        View.Lead recommended = view.lead();
        values.put(
                "recommended", recommended == null ? false : new RecommendedSection(view, recommended, shown).values());
        Schedule schedule = recommended == null ? null : recommended.schedule();
        values.put("schedule", schedule == null ? false : new ScheduleSection(view, schedule, shown).values());
        values.put(
                "plans",
                view.plans().stream().map(plan -> plan.title().in(language)).toList());
        values.put("remarks", shown.lines(view.remarks()));
        values.put("warnings", shown.lines(view.warnings()));
        values.put("hasWarnings", !view.warnings().isEmpty());
        values.put("fewWarnings", view.warnings().size() <= WARNINGS_OPEN);
        values.put(
                "criteria",
                view.criteria().size() == 1 && RecommendedSection.inFile(view).isPresent() ? false : criteria());
        values.put("resources", view.resources().isEmpty() ? false : resources());
        values.put("mix", mix());
        values.put("products", new ProductTable(view, language).page(query, page));
        values.put("curves", new CurveSection(view, language).curves());
        values.put("hasCurves", !view.curves().isEmpty());
        values.put(
                "caveat",
                view.bottlenecks().isEmpty() ? "" : view.bottlenecksCaveat().in(language));
        values.put(
                "bottlenecks",
                view.bottlenecks().stream()
                        .map(each -> Map.of(
                                "name",
                                view.criteria().get(each.criterion()).name(),
                                "sentences",
                                shown.lines(each.sentences())))
                        .toList());
        return values;
    }

    private Map<String, Object> card(View.Option scenario) {
        View.Amounts improved = scenario.improved();
        List<String> origin = shown.lines(scenario.origin());
        // The best case opens with the resources that it needs, which nobody should have to unfold.
        int conditions = scenario.kind().equals("BEST_CASE") ? 1 : 0;
        return Map.of(
                "tone",
                Shown.tone(scenario.kind()),
                "title",
                scenario.title().in(language),
                "meaning",
                scenario.meaning().in(language),
                "condition",
                String.join(" ", origin.subList(0, conditions)),
                "origin",
                origin.subList(conditions, origin.size()),
                "proof",
                scenario.proof().in(language),
                "open",
                scenario.open(),
                "plan",
                figures(scenario.plan()),
                "improved",
                improved == null ? false : figures(improved));
    }

    private Map<String, Object> figures(View.Amounts plan) {
        return Map.of(
                "worst", shown.percent(plan.worstDeviation()),
                "figures",
                        indices(view.criteria()).stream()
                                .map(k -> {
                                    View.Measure criterion = view.criteria().get(k);
                                    return Map.of(
                                            "name",
                                            criterion.name(),
                                            "value",
                                            shown.value(criterion, plan.criteria()[k]),
                                            "unit",
                                            Shown.unit(criterion));
                                })
                                .toList());
    }

    private Map<String, Object> criteria() {
        List<Integer> all = indices(view.criteria());
        Figure<String> value = (scenario, k) ->
                shown.value(view.criteria().get(k), scenario.plan().criteria()[k]);
        return Map.of(
                "chart",
                        bars(
                                all,
                                k -> view.criteria().get(k).name(),
                                true,
                                (scenario, k) -> scenario.attainment()[k],
                                (scenario, k) -> shown.text(
                                        "ofBest", value.of(scenario, k), shown.percent(scenario.attainment()[k]))),
                "rows",
                        all.stream()
                                .map(k -> {
                                    View.Measure criterion = view.criteria().get(k);
                                    return Map.of(
                                            "name", criterion.name(),
                                            "unit", Shown.unit(criterion),
                                            "goal", shown.text(criterion.max() ? "goal.max" : "goal.min"),
                                            "best", shown.value(criterion, criterion.best()),
                                            "cells", cells(k, value));
                                })
                                .toList());
    }

    private Map<String, Object> resources() {
        List<Integer> loaded = topRows(view.resources().size(), (scenario, i) -> scenario.load()[i]);
        Figure<String> use = (scenario, i) -> shown.number(scenario.plan().resources()[i]);
        Figure<String> load =
                (scenario, i) -> Double.isNaN(scenario.load()[i]) ? "" : shown.percent(scenario.load()[i]);
        return Map.of(
                "chart",
                        loaded.isEmpty()
                                ? ""
                                : bars(
                                        loaded,
                                        i -> view.resources().get(i).name(),
                                        true,
                                        (scenario, i) -> scenario.load()[i],
                                        (scenario, i) -> shown.text(
                                                "ofAvailable",
                                                use.of(scenario, i),
                                                view.resources().get(i).unit(),
                                                load.of(scenario, i))),
                "note",
                        view.resources().size() > BARS
                                ? shown.text(
                                        "mostLoaded",
                                        loaded.size(),
                                        view.resources().size())
                                : "",
                "rows",
                        indices(view.resources()).stream()
                                .map(i -> Map.of(
                                        "name", view.resources().get(i).name(),
                                        "unit", view.resources().get(i).unit(),
                                        "cells",
                                                cells(
                                                        i,
                                                        (scenario, at) -> Map.of(
                                                                "use",
                                                                use.of(scenario, at),
                                                                "load",
                                                                load.of(scenario, at)))))
                                .toList());
    }

    private Map<String, Object> mix() {
        Figure<Double> quantity = (scenario, j) -> scenario.plan().quantities()[j];
        List<Integer> largest = topRows(view.products().size(), quantity);
        return Map.of(
                "chart",
                bars(
                        largest,
                        j -> view.products().get(j).name(),
                        false,
                        quantity,
                        (scenario, j) -> shown.number(quantity.of(scenario, j)) + " "
                                + view.products().get(j).unit()),
                "note",
                view.products().size() > BARS
                        ? shown.text("largest", largest.size(), view.products().size())
                        : "");
    }

    /** Those that have a figure, in sheet order; where they are too many to draw, the largest in any scenario. */
    private List<Integer> topRows(int count, Figure<Double> figure) {
        double[] largest = new double[count];
        Arrays.setAll(
                largest,
                i -> view.plans().stream()
                        .mapToDouble(scenario -> figure.of(scenario, i))
                        .filter(value -> !Double.isNaN(value))
                        .max()
                        .orElse(Double.NaN));
        IntStream places = Arrays.stream(Ranking.largest(largest, BARS));
        return (count > BARS ? places : places.sorted()).boxed().toList();
    }

    private String bars(
            List<Integer> places,
            Function<Integer, String> label,
            boolean shares,
            Figure<Double> value,
            Figure<String> tip) {
        return Shown.json(Map.of(
                "labels", places.stream().map(label).toList(),
                "shares", shares,
                "series",
                        view.plans().stream()
                                .map(scenario -> Map.of(
                                        "name", scenario.title().in(language),
                                        "tone", Shown.tone(scenario.kind()),
                                        "values",
                                                places.stream()
                                                        .map(i -> value.of(scenario, i))
                                                        .toList(),
                                        "tips",
                                                places.stream()
                                                        .map(i -> tip.of(scenario, i))
                                                        .toList()))
                                .toList()));
    }

    private <T> List<T> cells(int index, Figure<T> figure) {
        return view.plans().stream().map(scenario -> figure.of(scenario, index)).toList();
    }

    private static List<Integer> indices(List<?> things) {
        return IntStream.range(0, things.size()).boxed().toList();
    }
}
