package mixplan.cellmodel.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.cellmodel.internal.model.CellModel;
import mixplan.cellmodel.internal.model.Comparison;
import mixplan.problem.Criterion;
import mixplan.problem.Expression;
import mixplan.problem.Plan;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Program;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.Notes;

/** How the new plan compares with the one that the file held. */
public final class PlanInFile {

    private PlanInFile() {}

    /** Whether any variable cell held a number other than 0. */
    public static boolean exists(CellModel model) {
        return model.start().stream().anyMatch(value -> value instanceof Double number && number != 0);
    }

    /** Where the plan makes use of a place at which the formulas have no value, or no best one. */
    public static List<Text> cautions(CellModel model, Plan plan) {
        Program program = model.problem().program();
        List<String> edges = program.derivations().stream()
                .filter(derivation -> derivation instanceof Derivation.Jump jump
                        && Math.abs(jump.pastEdge().at(plan) - jump.margin()) < jump.margin() / 2)
                .map(jump -> program.variable(jump.variable()).origin().name())
                .distinct()
                .toList();
        return Stream.concat(
                        undefined(model, plan).stream(),
                        edges.isEmpty() ? Stream.empty() : Stream.of(Text.of("cells.justPast", Notes.listed(edges))))
                .toList();
    }

    /** A ratio that is held to a number is multiplied out, which a plan may meet by leaving nothing to divide by. */
    private static List<Text> undefined(CellModel model, Plan plan) {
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
                            .map(criterion -> change(criterion, stored, model.tidiedPlan(), plan))
                            .reduce((a, b) -> Text.of("report.list", a, b))
                            .orElseThrow()));
        }
        return sentences;
    }

    /** What Excel's Solver leaves within its own precision is neither a gain nor a loss. */
    private static Text change(Criterion criterion, Plan stored, Plan tidied, Plan plan) {
        double before = criterion.expression().at(stored);
        double after = criterion.expression().at(plan);
        double gain = criterion.goal().sign() * (after - before);
        if (Double.isNaN(gain)) {
            return Text.of("cells.file.noValue", criterion.name());
        }
        Expression goal = criterion.expression();
        double noise = Noise.ZERO_IN_A_CELL
                + Noise.EXCEL_CONSTRAINT * Math.max(Math.abs(before), Math.abs(after))
                + Noise.BETWEEN_SOLVES * goal.magnitude(stored);
        boolean specks = IntStream.range(0, stored.size())
                .allMatch(j -> Math.abs(stored.quantity(j) - tidied.quantity(j)) <= Noise.EXCEL_WHOLE);
        if (Math.abs(gain) <= noise || (specks && Math.abs(after - goal.at(tidied)) <= noise)) {
            return Text.of("cells.file.equal", criterion.name(), criterion.shown(after));
        }
        return Text.of(
                gain > 0 ? "cells.file.better" : "cells.file.worse",
                criterion.name(),
                criterion.shown(Math.abs(gain)),
                criterion.shown(after),
                criterion.shown(before));
    }
}
