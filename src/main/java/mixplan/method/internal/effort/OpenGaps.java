package mixplan.method.internal.effort;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mixplan.solver.Tolerance;

/**
 * The gaps that a round has left beyond the Gap setting.
 *
 * @param main those of the plans that the user waits for: the best plans, the priorities and the recommended plan
 * @param aside those of the blends, the improved plans and the best case
 */
public record OpenGaps(List<Double> main, List<Double> aside) {
    public static final OpenGaps NONE = new OpenGaps(List.of(), List.of());

    static OpenGaps of(double gap, boolean aside) {
        return aside ? new OpenGaps(List.of(), List.of(gap)) : new OpenGaps(List.of(gap), List.of());
    }

    public OpenGaps plus(OpenGaps other) {
        return new OpenGaps(
                Stream.concat(main.stream(), other.main.stream()).toList(),
                Stream.concat(aside.stream(), other.aside.stream()).toList());
    }

    int count() {
        return main.size() + aside.size();
    }

    DoubleStream all() {
        return Stream.concat(main.stream(), aside.stream()).mapToDouble(gap -> gap);
    }

    /** Their sum, with none counted above 1. */
    double total() {
        return all().map(gap -> Math.min(1, gap)).sum();
    }

    boolean isWide() {
        return all().anyMatch(gap -> gap > Tolerance.WIDE_GAP);
    }

    public boolean isMainWide() {
        return main.stream().anyMatch(gap -> gap > Tolerance.WIDE_GAP);
    }
}
