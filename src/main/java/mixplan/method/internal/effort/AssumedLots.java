package mixplan.method.internal.effort;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mixplan.method.internal.model.Formulation;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.internal.Origin;
import mixplan.text.Text;

/** Says which products' largest lots were assumed, for want of a limit or a proof. */
final class AssumedLots {
    private static final int MOST_NAMED = 5;

    private AssumedLots() {}

    /** Only for a formulation that assumes some. */
    static Note warning(Formulation formulation) {
        Map<Origin.Item, Double> largest = new LinkedHashMap<>();
        formulation
                .assumed()
                .forEach((j, lot) ->
                        largest.merge(formulation.program().variable(j).origin().item(), Math.ceil(lot), Math::max));
        List<Text> lots = largest.entrySet().stream()
                .limit(MOST_NAMED)
                .map(lot -> Text.of("plant.assumedLot", lot.getKey().name(), lot.getValue()))
                .collect(Collectors.toList());
        if (largest.size() > MOST_NAMED) {
            lots.add(Text.of("method.andMore", largest.size() - MOST_NAMED));
        }
        return largest.keySet().iterator().next().source().note(Field.MAX, Text.of("plant.assumedLots", lots));
    }
}
