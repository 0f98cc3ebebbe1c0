package mixplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Series;
import mixplan.report.internal.Timeline;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/** The sentences on the demand that a plan over periods leaves unmet, on what it delivers late, and on its waste. */
final class DeliveryWords {

    /** More periods than this are counted, not named. */
    private static final int PERIODS_NAMED = 3;

    private final Problem problem;
    private final Timeline timeline;

    /** What a product lacks, by period. */
    private record Lack(Product product, double[] amounts) {
        double total() {
            return DoubleStream.of(amounts).sum();
        }
    }

    DeliveryWords(Problem problem, Timeline timeline) {
        this.problem = problem;
        this.timeline = timeline;
    }

    List<Text> sentences() {
        List<Lack> unmet = lacks(timeline::unsold);
        List<Lack> late = lacks((j, t) -> timeline.figure(Series.LATE, j, t));
        List<Text> sentences = new ArrayList<>();
        if (!unmet.isEmpty()) {
            sentences.add(Text.of(
                    problem.program().cycle().booked() ? "cycle.lostForecast" : "schedule.unmet",
                    listed(unmet, "schedule.unmetOf", Lack::total)));
        }
        if (!late.isEmpty()) {
            sentences.add(Text.of(
                    "schedule.late",
                    listed(
                            late,
                            "schedule.lateOf",
                            lack -> DoubleStream.of(lack.amounts()).max().orElseThrow())));
        }
        boolean demanded = IntStream.range(0, problem.products().size()).anyMatch(timeline::hasDemand);
        if (sentences.isEmpty() && demanded) {
            sentences.add(Text.of("schedule.allMet"));
        }
        List<Lack> wasted = lacks((j, t) -> timeline.figure(Series.WASTE, j, t));
        if (!wasted.isEmpty()) {
            sentences.add(Text.of("schedule.wasted", listed(wasted, "schedule.unmetOf", Lack::total)));
        }
        List<Lack> early = lacks(timeline::wastedEarly);
        if (!early.isEmpty()) {
            sentences.add(Text.of("schedule.wastedEarly", listed(early, "schedule.unmetOf", Lack::total)));
        }
        return sentences;
    }

    /** The largest first. */
    private List<Lack> lacks(ToDoubleBiFunction<Integer, Integer> amount) {
        int periods = timeline.periods().size();
        return IntStream.range(0, problem.products().size())
                .mapToObj(j -> new Lack(
                        problem.products().get(j),
                        IntStream.range(0, periods)
                                .mapToDouble(t -> {
                                    double lack = amount.applyAsDouble(j, t);
                                    return lack > Noise.BETWEEN_SOLVES * Math.max(1, timeline.figure(Series.SOLD, j, t))
                                            ? lack
                                            : 0;
                                })
                                .toArray()))
                .filter(lack -> lack.total() > 0)
                .sorted(Comparator.comparingDouble(Lack::total).reversed())
                .toList();
    }

    private Text listed(List<Lack> lacks, String key, ToDoubleFunction<Lack> amount) {
        List<String> periods = timeline.periods();
        return Wording.few(lacks.stream()
                .map(lack -> {
                    List<String> when = IntStream.range(0, periods.size())
                            .filter(t -> lack.amounts()[t] > 0)
                            .mapToObj(periods::get)
                            .toList();
                    return Text.of(
                            key,
                            lack.product().name(),
                            Wording.amount(
                                    amount.applyAsDouble(lack), lack.product().unit()),
                            when.size() <= PERIODS_NAMED
                                    ? when
                                    : Text.of(
                                            "schedule.manyPeriods",
                                            when.size(),
                                            when.get(0),
                                            when.get(when.size() - 1)));
                })
                .toList());
    }
}
