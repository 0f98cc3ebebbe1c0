package mixplan.method.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.solver.Status;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** The ways in which a problem gives no result, put into words. */
public final class Endings {
    private static final int MOST_NAMED = 20;

    private Endings() {}

    /** For a search that ended with neither a plan nor a proof that there is none. */
    public static NoResult withoutPlan(Status status, Problem problem) {
        Settings settings = problem.settings();
        return status == Status.STOPPED
                ? new NoResult(
                        NoResult.Reason.TIMEOUT,
                        List.of(Note.of(Text.of("method.timeout", settings.timeLimit()))),
                        settings.language())
                : new NoResult(NoResult.Reason.FAILED, List.of(Note.of(Text.of("method.failed"))), settings.language());
    }

    public static NoResult unbounded(Problem problem, Criterion criterion, double[] direction) {
        List<Origin> moving = IntStream.range(0, direction.length)
                .filter(j -> Math.abs(direction[j]) > Noise.SIMPLEX)
                .mapToObj(j -> problem.program().variable(j).origin())
                .filter(origin -> origin.role() != Role.HELPER)
                .toList();
        List<Origin> made =
                moving.stream().filter(origin -> origin.role() == Role.MADE).toList();
        // What grows in several periods is named once, in the first of them.
        Set<Origin.Item> seen = new HashSet<>();
        List<Origin> named = (made.isEmpty() ? moving : made)
                .stream().filter(origin -> seen.add(origin.item())).toList();
        List<Note> notes = new ArrayList<>();
        notes.add(criterion
                .source()
                .note(
                        Field.FORMULA,
                        Text.of(
                                made.isEmpty() ? "method.unboundedOther" : "method.unbounded",
                                criterion.name(),
                                names(named))));
        named.stream()
                .limit(MOST_NAMED)
                .forEach(origin -> notes.add(origin.note(
                        Field.MAX,
                        Text.of(
                                made.isEmpty() ? "method.unboundedVariable" : "method.unboundedProduct",
                                origin.name()))));
        return new NoResult(NoResult.Reason.UNBOUNDED, notes, problem.settings().language());
    }

    private static List<Text> names(List<Origin> origins) {
        List<Text> names = origins.stream()
                .limit(MOST_NAMED)
                .map(origin -> Text.of("method.quoted", origin.name()))
                .collect(Collectors.toList());
        if (origins.size() > MOST_NAMED) {
            names.add(Text.of("method.andMore", origins.size() - MOST_NAMED));
        }
        return names;
    }

    public static NoResult needMax(Problem problem, List<Integer> variables) {
        // One cell may stand for many periods.
        Set<List<@Nullable String>> cells = new HashSet<>();
        List<Note> all = variables.stream()
                .map(j -> needMax(problem.program(), j))
                .filter(note -> cells.add(Arrays.asList(note.sheet(), note.cell())))
                .toList();
        List<Note> notes = all.stream().limit(MOST_NAMED).collect(Collectors.toList());
        if (all.size() > MOST_NAMED) {
            notes.add(Note.of(Text.of("method.needMaxMore", all.size() - MOST_NAMED)));
        }
        return new NoResult(NoResult.Reason.INVALID, notes, problem.settings().language());
    }

    private static Note needMax(Program program, int variable) {
        Origin origin = program.variable(variable).origin();
        if (!origin.role().isDerived()) {
            return origin.note(Field.MAX, Text.of("method.needMax", origin.name()));
        }
        BitSet behind = new BitSet();
        behind.set(variable);
        for (int d = program.derivations().size() - 1; d >= 0; d--) {
            Derivation derivation = program.derivations().get(d);
            if (behind.get(derivation.variable())) {
                program.arguments(derivation).stream()
                        .map(Linear::perUnit)
                        .forEach(amounts ->
                                IntStream.range(0, amounts.size()).forEach(e -> behind.set(amounts.index(e))));
            }
        }
        List<Origin> open = behind.stream()
                .mapToObj(program::variable)
                .filter(each -> Double.isInfinite(each.max() - each.min()))
                .map(Variable::origin)
                .filter(each -> !each.role().isDerived())
                .toList();
        return origin.note(
                Field.FORMULA, Text.of("method.needMaxForExtreme", origin.item().name(), names(open)));
    }

    public static NoResult atCriterion(NoResult.Reason reason, String key, Problem problem, Criterion criterion) {
        return new NoResult(
                reason,
                List.of(criterion.source().note(Field.FORMULA, Text.of(key, criterion.name()))),
                problem.settings().language());
    }
}
