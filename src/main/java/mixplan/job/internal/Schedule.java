package mixplan.job.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mixplan.job.Phrase;
import mixplan.job.Ranking;
import mixplan.problem.Plan;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Series;
import mixplan.report.Report;
import mixplan.report.internal.Timeline;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The recommended plan by period, as a job's {@code view.json} stores it. Arrays follow the order of the periods.
 *
 * @param delivery the sentences on unmet demand and late orders
 * @param subject the products that {@code totals} add up
 * @param products all of a small plant's, or else those of which most is made
 */
public record Schedule(
        List<String> periods,
        List<Phrase> delivery,
        Phrase title,
        Phrase subject,
        List<Row> totals,
        Phrase loadTitle,
        List<ResourceLoad> resources,
        List<Group> products) {
    private static final int PRODUCTS_SHOWN = 50;

    /**
     * One figure over time.
     *
     * @param flow the name of its {@link Series}
     * @param level whether it is a state at a period's end, which makes no sense added up
     */
    public record Row(String flow, Phrase title, boolean level, double[] values) {
        static Row of(Series flow, boolean bought, double[] values) {
            return new Row(
                    flow.name(),
                    Phrase.of(flow == Series.MADE && bought ? Text.of("schedule.bought") : flow.title()),
                    flow.role().isLevel(),
                    values);
        }
    }

    /** A product's figures. */
    public record Group(int product, List<Row> rows) {}

    /**
     * A resource's figures.
     *
     * @param load NaN where nothing is available, or nothing caps it
     * @param count null where it has none
     */
    public record ResourceLoad(
            int resource, double[] load, double[] used, double[] overtime, double @Nullable [] count) {}

    static Schedule of(Report report, List<Phrase> delivery) {
        Plan plan = report.result().recommended().plan();
        Ledger ledger = report.ledger();
        Timeline timeline = new Timeline(report.problem(), ledger, plan);
        Function<IntToDoubleFunction, double[]> all = figure ->
                IntStream.range(0, ledger.periods().size()).mapToDouble(figure).toArray();
        return new Schedule(
                timeline.periods(),
                delivery,
                Phrase.of(timeline.title()),
                Phrase.of(timeline.subject()),
                timeline.flows().stream()
                        .map(flow -> Row.of(flow, false, timeline.total(flow)))
                        .toList(),
                Phrase.of(timeline.loadTitle()),
                timeline.busiest().stream()
                        .map(i -> new ResourceLoad(
                                i,
                                all.apply(t -> timeline.load(i, t)),
                                all.apply(t -> ledger.figure(plan, Role.RESOURCE, i, t)),
                                all.apply(t -> ledger.figure(plan, Role.OVERTIME, i, t)),
                                ledger.has(Role.COUNT, i)
                                        ? all.apply(t -> ledger.figure(plan, Role.COUNT, i, t))
                                        : null))
                        .toList(),
                IntStream.of(Ranking.largest(ledger.made(plan), PRODUCTS_SHOWN))
                        .sorted()
                        .mapToObj(j -> new Group(
                                j,
                                Series.ofProducts().stream()
                                        .filter(flow -> timeline.has(flow, j))
                                        .map(flow -> Row.of(
                                                flow, ledger.isBought(j), all.apply(t -> timeline.figure(flow, j, t))))
                                        .toList()))
                        .toList());
    }
}
