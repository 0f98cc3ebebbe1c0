package mixplan.web.internal.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.job.Ranking;
import mixplan.job.View;
import mixplan.job.internal.Models;
import mixplan.text.Language;

/** The recommended plan at the top of a job's page. */
public record RecommendedSection(View view, View.Lead recommended, Shown shown) {
    private static final int PRODUCTS_SHOWN = 10;

    public Map<String, Object> values() {
        Language language = shown.language();
        double[] made = recommended.option().plan().quantities();
        double[] sizes = Arrays.stream(made)
                .map(quantity -> quantity == 0 ? Double.NaN : Math.abs(quantity))
                .toArray();
        int[] products = made.length <= PRODUCTS_SHOWN
                ? IntStream.range(0, made.length).toArray()
                : Ranking.largest(sizes, PRODUCTS_SHOWN);
        long count = Arrays.stream(made).filter(quantity -> quantity != 0).count();
        return Map.of(
                "meaning",
                recommended.option().meaning().in(language),
                "doubtful",
                recommended.doubtful(),
                "makes",
                Arrays.stream(products).mapToObj(j -> product(j, made[j])).toList(),
                "more",
                count > PRODUCTS_SHOWN ? shown.text("largestMade", PRODUCTS_SHOWN, count) : "",
                "details",
                shown.lines(recommended.option().origin()),
                "gives",
                IntStream.range(0, view.criteria().size())
                        .mapToObj(this::criterion)
                        .toList(),
                "holds",
                shown.lines(recommended.holds()),
                "certainty",
                recommended.certainty().in(language),
                "open",
                recommended.option().open(),
                "cautions",
                shown.lines(recommended.cautions()));
    }

    static Optional<View.Amounts> inFile(View view) {
        return view.scenarios().stream()
                .filter(plan -> plan.kind().equals(Models.IN_FILE))
                .map(View.Option::plan)
                .findFirst();
    }

    private Map<String, Object> product(int j, double quantity) {
        View.Item product = view.products().get(j);
        return Map.of(
                "name",
                product.name(),
                "value",
                shown.number(quantity),
                "unit",
                product.unit(),
                "note",
                inFile(view)
                        .map(plan -> shown.text("wasInFile", shown.number(plan.quantities()[j])))
                        .orElse(""));
    }

    private Map<String, Object> criterion(int k) {
        View.Measure criterion = view.criteria().get(k);
        List<String> notes = new ArrayList<>();
        inFile(view).ifPresent(plan -> notes.add(shown.text("wasInFile", shown.value(criterion, plan.criteria()[k]))));
        if (view.criteria().size() > 1) {
            notes.add(shown.text("bestIs", shown.value(criterion, criterion.best())));
        }
        if (!Double.isNaN(recommended.targets()[k])) {
            notes.add(shown.text("targetIs", shown.value(criterion, recommended.targets()[k])));
        }
        return Map.of(
                "name", criterion.name(),
                "value", shown.value(criterion, recommended.option().plan().criteria()[k]),
                "unit", Shown.unit(criterion),
                "note", String.join(" · ", notes));
    }
}
