package mixplan.problem.internal;

import java.util.List;
import java.util.stream.Stream;
import mixplan.problem.Formula.Measure;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** A figure that a plan reports by period. The schedule, its charts, the JSON and the page show them in this order. */
public enum Series {
    /** The most that can be sold. */
    DEMAND(Role.SOLD, null, ""),
    MADE(Role.MADE, Measure.MADE, "made"),
    GOOD(Role.GOOD, null, "good"),
    RECEIVED(Role.RECEIVED, null, "received"),
    SOLD(Role.SOLD, Measure.SOLD, "sold"),
    WASTE(Role.WASTE, Measure.WASTE, "waste"),
    STOCK(Role.STOCK, Measure.STOCK, "stock"),
    SHORT(Role.SHORT, Measure.SHORT, "short"),
    LATE(Role.LATE, Measure.LATE, "late"),
    CHANGE(Role.CHANGE, Measure.CHANGES, "changed"),
    USE(Role.RESOURCE, Measure.USE, "resources"),
    OVERTIME(Role.OVERTIME, Measure.OVERTIME, "overtime"),
    COUNT(Role.COUNT, Measure.COUNT, "count"),
    HIRED(Role.HIRED, Measure.HIRED, "hired"),
    RELEASED(Role.RELEASED, Measure.RELEASED, "released");

    private final Role role;
    private final @Nullable Measure measure;
    private final String key;

    Series(Role role, @Nullable Measure measure, String key) {
        this.role = role;
        this.measure = measure;
        this.key = key;
    }

    /** The one that a function of a formula sums. Set-ups are counted from what is made. */
    public static Series of(Measure measure) {
        Measure summed =
                switch (measure) {
                    case SETUPS -> Measure.MADE;
                    case CLOSING -> Measure.STOCK;
                    case TAKEN -> Measure.USE;
                    default -> measure;
                };
        return Stream.of(values())
                .filter(series -> series.measure == summed)
                .findFirst()
                .orElseThrow();
    }

    public static List<Series> ofProducts() {
        return Stream.of(values())
                .filter(series -> !series.role.isOfResources())
                .toList();
    }

    public Role role() {
        return role;
    }

    /** In the JSON; empty for one that is given, and not planned. */
    public String key() {
        return key;
    }

    public Text title() {
        return Text.of("schedule.line." + name());
    }
}
