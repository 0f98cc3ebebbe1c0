package mixplan.job.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.job.Phrase;
import mixplan.report.internal.cycle.ListKind;
import mixplan.text.Language;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An order line of a what-if, beside the same line in the plan before it.
 *
 * @param was when it shipped there; null for a line that is new
 */
public record Shift(
        Kind kind,
        String order,
        String customer,
        String product,
        double quantity,
        @Nullable Phrase was,
        Phrase now,
        int periodsLate) {
    /** The most that a job keeps of each kind. */
    private static final int MOST = 1000;

    private static final List<String> COLUMNS = ListKind.DELIVERIES.columns();

    /** In the order in which they are told. */
    public enum Kind {
        /** The what-if added or changed it. */
        TRIED,
        LATER,
        SOONER
    }

    /** @param terms its quantity, due date and priority */
    private record Line(
            List<String> name, String terms, double quantity, Phrase ships, int periodsLate, double lateness) {
        static Line of(JsonNode row) {
            Function<String, JsonNode> cell = column -> row.get(COLUMNS.indexOf(column));
            Function<Language, String> ships = language -> {
                String parts = ListFile.words(cell.apply("ships"), language);
                double open = cell.apply("open").doubleValue();
                return open == 0
                        ? parts
                        : Text.of(parts.isEmpty() ? "cycle.shift.open" : "cycle.shift.partly", open, parts)
                                .in(language);
            };
            return new Line(
                    Stream.of("order", "customer", "product")
                            .map(cell)
                            .map(JsonNode::asText)
                            .toList(),
                    Stream.of("quantity", "due", "priority")
                            .map(cell)
                            .map(JsonNode::toString)
                            .collect(Collectors.joining()),
                    cell.apply("quantity").doubleValue(),
                    new Phrase(ships.apply(Language.EN), ships.apply(Language.RU)),
                    cell.apply("periodsLate").intValue(),
                    row.get(COLUMNS.size()).doubleValue());
        }

        Shift shift(Kind kind, @Nullable Line before) {
            return new Shift(
                    kind,
                    name.get(0),
                    name.get(1),
                    name.get(2),
                    quantity,
                    before == null ? null : before.ships,
                    ships,
                    periodsLate);
        }
    }

    /** From two files of deliveries. Lines that are alike are paired in the order of their rows. */
    static List<Shift> between(Path before, Path after) throws IOException {
        Map<List<Object>, Deque<Line>> earlier = new HashMap<>();
        ListFile.read(before, row -> {
            Line line = Line.of(row);
            return earlier.computeIfAbsent(List.of(line.name(), line.terms()), key -> new ArrayDeque<>(1))
                    .add(line);
        });
        List<Line> tried = new ArrayList<>();
        List<Shift> shifts = new ArrayList<>();
        ListFile.read(after, row -> {
            Line line = Line.of(row);
            Line was = earlier.getOrDefault(List.of(line.name(), line.terms()), new ArrayDeque<>(0))
                    .poll();
            if (was == null) {
                tried.add(line);
            } else if (Math.abs(line.lateness() - was.lateness()) > Noise.BETWEEN_SOLVES * line.quantity()) {
                shifts.add(line.shift(line.lateness() > was.lateness() ? Kind.LATER : Kind.SOONER, was));
            }
            return true;
        });
        Map<List<String>, Deque<Line>> changed = earlier.values().stream()
                .flatMap(Deque::stream)
                .collect(Collectors.groupingBy(Line::name, Collectors.toCollection(ArrayDeque::new)));
        tried.forEach(line -> shifts.add(line.shift(
                Kind.TRIED,
                changed.getOrDefault(line.name(), new ArrayDeque<>(0)).poll())));
        return Stream.of(Kind.values())
                .flatMap(kind ->
                        shifts.stream().filter(shift -> shift.kind == kind).limit(MOST))
                .toList();
    }
}
