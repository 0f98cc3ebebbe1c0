package mixplan.report;

import java.util.List;
import java.util.stream.Collectors;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import mixplan.text.Percent;
import mixplan.text.Text;

/** Pieces that several kinds of sentence share. */
final class Wording {
    /** The most names that one sentence lists. */
    private static final int LISTED = 6;

    private Wording() {}

    static String combination(Problem problem, List<Integer> criteria) {
        return criteria.stream().map(k -> problem.criteria().get(k).name()).collect(Collectors.joining(" + "));
    }

    static Text amount(double value, String unit) {
        return unit.isEmpty() || Double.isNaN(value)
                ? Text.of("report.plain", value)
                : Text.of("report.pair", value, unit);
    }

    static Text value(Criterion criterion, double value) {
        return criterion.isPercentage() && !Double.isNaN(value)
                ? Text.of("report.plain", new Percent(value))
                : amount(value, criterion.unit());
    }

    /** The size of a change in a criterion; that of a percentage is in points. */
    static Text change(Criterion criterion, double change) {
        return criterion.isPercentage() ? points(Math.abs(change)) : amount(Math.abs(change), criterion.unit());
    }

    static Text points(double fraction) {
        return Text.of("report.points", fraction >= 0.01 ? Math.rint(1e4 * fraction) / 100 : 100 * fraction);
    }

    /** The first few items, then a count of the rest. Semicolons part them, as figures and names hold commas. */
    static Text few(List<?> items) {
        Text list = Text.of("report.plain", items.get(0));
        for (Object item : items.subList(1, Math.min(LISTED, items.size()))) {
            list = Text.of("report.list", list, item);
        }
        return items.size() > LISTED ? Text.of("report.andMore", list, items.size() - LISTED) : list;
    }
}
