package mixplan.cellmodel.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.cellmodel.internal.model.Comparison;
import mixplan.problem.Criterion;
import mixplan.problem.Plan;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Notes;

/** How the new plan compares with the one that the file held. */
public final class PlanInFile {

    private PlanInFile() {}

    /** Whether any variable cell held a number other than 0. */
    public static boolean exists(CellModel model) {
        return model.start().stream().anyMatch(value -> value instanceof Double number && number != 0);
    }

    /** A ratio that is held to a number is multiplied out, which a plan may meet by leaving nothing to divide by. */
    public static List<Text> undefined(CellModel model, Plan plan) {
        List<String> ratios = model.constraints().stream()
                .filter(limit -> Double.isNaN(limit.slack(plan)))
                .map(Comparison::name)
                .toList();
        return ratios.isEmpty() ? List.of() : List.of(Text.of("cells.dividesByZero", Notes.listed(ratios)));
    }

    public static List<Text> sentences(CellModel model, Plan plan) {
        Plan stored = model.storedPlan();
        List<Object> broken = model.broken(stored);
        List<Text> sentences = new ArrayList<>();
        if (!exists(model)) {
            return List.of(Text.of(broken.isEmpty() ? "cells.file.emptyKept" : "cells.file.emptyBroken"));
        }
        boolean same = IntStream.range(0, model.variables().size())
                .allMatch(j -> Math.abs(plan.quantity(j) - stored.quantity(j))
                        <= Noise.BETWEEN_SOLVES * Math.max(1, Math.abs(plan.quantity(j))));
        if (same && broken.isEmpty()) {
            return List.of(Text.of("cells.file.same"));
        }
        sentences.add(
                broken.isEmpty()
                        ? Text.of("cells.file.kept")
                        : Text.of("cells.file.broken", broken.size(), broken.subList(0, Math.min(3, broken.size()))));
        if (model.purpose().isPursued()) {
            sentences.add(Text.of(
                    "cells.file.against",
                    model.problem().criteria().stream()
                            .map(criterion -> change(criterion, stored, plan))
                            .reduce((a, b) -> Text.of("report.list", a, b))
                            .orElseThrow()));
        }
        return sentences;
    }

    private static Text change(Criterion criterion, Plan stored, Plan plan) {
        double before = criterion.expression().at(stored);
        double after = criterion.expression().at(plan);
        double gain = criterion.goal().sign() * (after - before);
        if (Double.isNaN(gain)) {
            return Text.of("cells.file.noValue", criterion.name());
        }
        if (Math.abs(gain) <= Noise.BETWEEN_SOLVES * criterion.expression().magnitude(stored)) {
            return Text.of("cells.file.equal", criterion.name(), criterion.shown(before));
        }
        return Text.of(
                gain > 0 ? "cells.file.better" : "cells.file.worse",
                criterion.name(),
                criterion.shown(Math.abs(gain)),
                criterion.shown(after),
                criterion.shown(before));
    }
}
