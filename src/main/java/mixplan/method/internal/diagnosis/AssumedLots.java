package mixplan.method.internal.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.text.Text;

/** Says which products' largest lots were assumed, for want of a limit or a proof. */
public final class AssumedLots {
    private static final int MOST_NAMED = 5;

    private AssumedLots() {}

    public static Optional<Note> warning(Program program, Map<Integer, Double> assumed) {
        Map<Origin.Item, Double> largest = new LinkedHashMap<>();
        assumed.forEach((j, lot) -> largest.merge(program.variable(j).origin().item(), Math.ceil(lot), Math::max));
        List<Text> lots = largest.entrySet().stream()
                .limit(MOST_NAMED)
                .map(lot -> Text.of("plant.assumedLot", lot.getKey().name(), lot.getValue()))
                .collect(Collectors.toList());
        if (largest.size() > MOST_NAMED) {
            lots.add(Text.of("method.andMore", largest.size() - MOST_NAMED));
        }
        return largest.keySet().stream()
                .findFirst()
                .map(first -> first.source().note(Field.MAX, Text.of("plant.assumedLots", lots)));
    }
}
