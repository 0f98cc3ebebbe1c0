package mixplan.job;

import java.util.List;
import java.util.stream.Stream;
import mixplan.job.internal.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows of a result, in both languages, as stored in a job's {@code view.json}. Later releases read this
 * file: add to these records, and rename nothing. Arrays follow the order of the criteria, products or resources.
 *
 * @param marks the distinct plans among the recommended one and the scenarios
 * @param lead the recommended plan; null in a job that an earlier release solved
 */
public record View(
        List<Measure> criteria,
        List<Item> products,
        List<Item> resources,
        List<Option> scenarios,
        List<Phrase> remarks,
        List<Phrase> warnings,
        List<TradeOff> curves,
        List<Mark> marks,
        Phrase bottlenecksCaveat,
        List<Bottleneck> bottlenecks,
        @Nullable Lead lead) {
    /** A view without a recommended plan. */
    public View(
            List<Measure> criteria,
            List<Item> products,
            List<Item> resources,
            List<Option> scenarios,
            List<Phrase> remarks,
            List<Phrase> warnings,
            List<TradeOff> curves,
            List<Mark> marks,
            Phrase bottlenecksCaveat,
            List<Bottleneck> bottlenecks) {
        this(
                criteria,
                products,
                resources,
                scenarios,
                remarks,
                warnings,
                curves,
                marks,
                bottlenecksCaveat,
                bottlenecks,
                null);
    }

    /** The recommended plan, where there is one, then the scenarios. */
    public List<Option> plans() {
        return lead == null
                ? scenarios
                : Stream.concat(Stream.of(lead.option()), scenarios.stream()).toList();
    }

    /**
     * The recommended plan with what is said of it.
     *
     * @param doubtful whether it misses a target or makes a loss
     * @param targets by criterion; NaN where there is none
     * @param worst by criterion, its worst value among the best plans
     * @param scarce the limits of which more might pay: first those that this plan uses up
     * @param schedule null without periods
     */
    public record Lead(
            Option option,
            boolean doubtful,
            List<Phrase> holds,
            Phrase certainty,
            List<Phrase> cautions,
            double[] targets,
            double[] worst,
            List<Scarce> scarce,
            @Nullable Schedule schedule) {}

    /**
     * A resource's cap in one period.
     *
     * @param period empty without periods
     * @param usedUp whether the recommended plan uses it up
     * @param criteria those that it holds back when each is pursued alone
     */
    public record Scarce(int resource, String period, double available, boolean usedUp, List<Integer> criteria) {}

    /** A criterion with its best value. */
    public record Measure(String name, String unit, boolean percentage, boolean max, double best) {}

    /** A product or a resource. */
    public record Item(String name, String unit) {}

    /** One plan's figures. */
    public record Amounts(double[] quantities, double[] resources, double[] criteria, double worstDeviation) {}

    /**
     * A scenario.
     *
     * @param open whether its search ended without proof
     * @param attainment by criterion, the share of the plant's best that the plan reaches
     * @param load by resource, the share used of what the scenario has; NaN where nothing caps it
     */
    public record Option(
            String kind,
            Phrase title,
            Phrase meaning,
            List<Phrase> origin,
            Phrase proof,
            boolean open,
            Amounts plan,
            double[] attainment,
            double[] load,
            @Nullable Amounts improved) {}

    /** A trade-off curve between two criteria. */
    public record TradeOff(int first, int second, Phrase title, List<Phrase> sentences, List<Point> points) {}

    /**
     * A plan on a curve.
     *
     * @param products all of a small plant's, or else those that differ most from the first of the plans
     * @param quantities of those products
     */
    public record Point(double[] criteria, Phrase proof, int[] products, double[] quantities) {}

    /** A scenario's place on the curves. */
    public record Mark(String kind, Phrase title, double[] criteria) {}

    /** What holds one criterion back. */
    public record Bottleneck(int criterion, List<Phrase> sentences) {}
}
