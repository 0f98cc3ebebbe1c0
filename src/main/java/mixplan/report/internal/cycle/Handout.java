package mixplan.report.internal.cycle;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import mixplan.report.internal.Wording;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A list with its rows.
 *
 * @param rows a cell is null, a String of the user's, a Double, a Boolean, a LocalDate, a {@link Text} or {@link Shipments}
 */
public record Handout(ListKind kind, List<@Nullable Object[]> rows) {
    /** What ships of an order line, by the period's name. */
    public record Shipments(Map<String, Double> parts, boolean whole) {
        /** The period alone, where all of it ships at once. */
        public Object words() {
            if (parts.isEmpty()) {
                return "";
            }
            return whole && parts.size() == 1
                    ? parts.keySet().iterator().next()
                    : Wording.firstOf(
                            parts.entrySet().stream()
                                    .map(part -> Text.of("cycle.part", part.getKey(), part.getValue()))
                                    .toList(),
                            parts.size());
        }
    }

    /** A cell for readers: a String, a Double, a LocalDate or a {@link Text}. */
    public static Object shown(@Nullable Object cell) {
        if (cell instanceof Boolean yes) {
            return yes ? Text.of("read.yes") : "";
        }
        return cell instanceof Shipments shipments ? shipments.words() : Objects.requireNonNullElse(cell, "");
    }
}
