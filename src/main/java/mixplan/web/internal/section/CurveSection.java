package mixplan.web.internal.section;

import io.undertow.util.StatusCodes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.job.View;
import mixplan.text.Language;
import mixplan.web.internal.Refused;
import mixplan.workbook.internal.whatif.Change;

/** The trade-off curves with the scenarios marked, and the plan at one of their points. */
public final class CurveSection {
    /** Up to this many products, a search finds the one plan that meets a point's values exactly. */
    private static final int FOUND_AGAIN = 60;

    private final View view;
    private final Language language;
    private final Shown shown;

    public CurveSection(View view, Language language) {
        this.view = view;
        this.language = language;
        shown = new Shown(language);
    }

    List<Map<String, Object>> curves() {
        return IntStream.range(0, view.curves().size()).mapToObj(this::curve).toList();
    }

    private Map<String, Object> curve(int index) {
        View.TradeOff curve = view.curves().get(index);
        String chart = Shown.json(Map.of(
                "name", shown.text("front"),
                "x", axis(curve.first()),
                "y", axis(curve.second()),
                "points",
                        curve.points().stream()
                                .map(point -> place(curve, point.criteria()))
                                .toList(),
                "marks",
                        view.marks().stream()
                                .filter(mark ->
                                        !Double.isNaN(mark.criteria()[curve.first()] + mark.criteria()[curve.second()]))
                                .map(mark -> Map.of(
                                        "name",
                                        mark.title().in(language),
                                        "tone",
                                        Shown.tone(mark.kind()),
                                        "at",
                                        place(curve, mark.criteria())))
                                .toList()));
        return Map.of(
                "index",
                index,
                "first",
                index == 0,
                "title",
                curve.title().in(language),
                "sentences",
                shown.lines(curve.sentences()),
                "last",
                curve.points().size() - 1,
                "several",
                curve.points().size() > 1,
                "choices",
                IntStream.range(0, curve.points().size())
                        .mapToObj(p -> Map.of(
                                "address",
                                index + "-" + p,
                                "words",
                                String.join(
                                        "; ", tip(curve, curve.points().get(p).criteria()))))
                        .toList(),
                "chart",
                curve.points().isEmpty() ? "" : chart);
    }

    private Map<String, Object> axis(int k) {
        View.Measure criterion = view.criteria().get(k);
        String name = criterion.unit().isEmpty() ? criterion.name() : criterion.name() + ", " + criterion.unit();
        return Map.of(
                "title", shown.text(criterion.max() ? "axis.max" : "axis.min", name), "shares", criterion.percentage());
    }

    private Map<String, Object> place(View.TradeOff curve, double[] values) {
        return Map.of(
                "x", values[curve.first()],
                "y", values[curve.second()],
                "tip", tip(curve, values));
    }

    private List<String> tip(View.TradeOff curve, double[] values) {
        return Stream.of(curve.first(), curve.second())
                .map(k -> view.criteria().get(k).name() + ": "
                        + shown.value(view.criteria().get(k), values[k]))
                .toList();
    }

    /**
     * The targets under which a point becomes the recommended plan: each criterion at its value there.
     *
     * @param address the curve's number and the point's, as in "0-3"
     */
    public List<Change> targets(String address) throws Refused {
        if (!address.matches("\\d{1,7}-\\d{1,7}")) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noPage");
        }
        int[] numbers = Arrays.stream(address.split("-", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        double[] values = points(numbers[0], numbers[1]).get(numbers[1]).criteria();
        return IntStream.range(0, values.length)
                .mapToObj(k -> Change.ofTarget(
                        view.criteria().get(k).name(),
                        Double.isNaN(values[k]) ? null : eased(view.criteria().get(k), values[k])))
                .toList();
    }

    /** Rounded towards the worse, so that the point itself meets it. */
    private Double eased(View.Measure criterion, double value) {
        boolean small = view.products().size() <= FOUND_AGAIN;
        if (small && value == Math.rint(value)) {
            return value;
        }
        double slack = (small ? Noise.ELIMINATION : Noise.EASED_TARGET) * Math.abs(value);
        return BigDecimal.valueOf(criterion.max() ? value - slack : value + slack)
                .round(new MathContext(small ? 11 : 7, criterion.max() ? RoundingMode.FLOOR : RoundingMode.CEILING))
                .doubleValue();
    }

    private List<View.Point> points(int curve, int index) throws Refused {
        if (curve >= view.curves().size()
                || index >= view.curves().get(curve).points().size()) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noPage");
        }
        return view.curves().get(curve).points();
    }

    /** A point's criteria and quantities, beside the recommended plan's. */
    public Map<String, Object> point(int curve, int index) throws Refused {
        List<View.Point> points = points(curve, index);
        View.Point point = points.get(index);
        View.Option other = view.plans().get(0);
        boolean whole = point.products().length == view.products().size();
        return Map.of(
                "title",
                shown.text("point", index + 1, points.size()),
                "proof",
                point.proof().in(language),
                "address",
                curve + "-" + index,
                "other",
                other.title().in(language),
                "note",
                whole
                        ? ""
                        : shown.text(
                                "mostDifferent",
                                point.products().length,
                                view.products().size()),
                "criteria",
                IntStream.range(0, view.criteria().size())
                        .mapToObj(k -> {
                            View.Measure criterion = view.criteria().get(k);
                            return row(
                                    criterion.name(),
                                    Shown.unit(criterion),
                                    shown.value(criterion, point.criteria()[k]),
                                    shown.value(criterion, other.plan().criteria()[k]));
                        })
                        .toList(),
                "quantities",
                IntStream.range(0, point.products().length)
                        .mapToObj(e -> {
                            int j = point.products()[e];
                            View.Item product = view.products().get(j);
                            return row(
                                    product.name(),
                                    product.unit(),
                                    shown.number(point.quantities()[e]),
                                    shown.number(other.plan().quantities()[j]));
                        })
                        .toList());
    }

    private static Map<String, String> row(String name, String unit, String here, String there) {
        return Map.of("name", name, "unit", unit, "here", here, "there", there);
    }
}
