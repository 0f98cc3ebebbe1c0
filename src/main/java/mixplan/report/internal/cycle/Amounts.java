package mixplan.report.internal.cycle;

import java.util.List;
import mixplan.text.Text;

/** Quantities and short lists as parts of a sentence. */
public final class Amounts {
    private Amounts() {}

    static Text of(double value, String unit) {
        return unit.isEmpty() ? Text.of("report.plain", value) : Text.of("report.pair", value, unit);
    }

    /** The first few, and how many more there are. */
    public static Text some(List<Text> all, int most) {
        Text first = all.stream()
                .limit(most)
                .reduce((one, next) -> Text.of("report.list", one, next))
                .orElseThrow();
        return all.size() > most ? Text.of("report.andMore", first, all.size() - most) : first;
    }
}
