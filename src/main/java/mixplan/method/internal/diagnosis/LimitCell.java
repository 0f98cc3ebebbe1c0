package mixplan.method.internal.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One cell of the workbook that restricts the plans.
 *
 * @param isRow whether the index is that of a limit, and not of a variable
 */
public record LimitCell(boolean isRow, int index, Bound bound) {
    /** Those of the limits first, then those of the variables. */
    public static List<LimitCell> all(Program program) {
        List<LimitCell> all = new ArrayList<>();
        for (int i = 0; i < program.limits().size(); i++) {
            Limit limit = program.limits().get(i);
            for (Bound bound : isOurs(limit) ? List.<Bound>of() : limit.bounds()) {
                all.add(new LimitCell(true, i, bound));
            }
        }
        for (int j = 0; j < program.size(); j++) {
            for (Bound bound : program.variable(j).bounds()) {
                all.add(new LimitCell(false, j, bound));
            }
        }
        return all;
    }

    /**
     * The program with just these cells, the balances and the aims that are held. Overtime beyond a cap that is gone is free to be anything.
     */
    public static Program only(Program program, Collection<LimitCell> cells) {
        Map<Integer, List<Bound>> ofRows = new HashMap<>();
        Map<Integer, List<Bound>> ofVariables = new HashMap<>();
        cells.forEach(cell -> (cell.isRow ? ofRows : ofVariables)
                .computeIfAbsent(cell.index, index -> new ArrayList<>())
                .add(cell.bound));
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : program.variables()) {
            variables.add(variable.with(variable.whole(), ofVariables.getOrDefault(variables.size(), List.of())));
        }
        List<Limit> limits = new ArrayList<>();
        int[] places = new int[program.limits().size()];
        for (int i = 0; i < places.length; i++) {
            Limit limit = program.limits().get(i);
            List<Bound> bounds = isOurs(limit) ? limit.bounds() : ofRows.get(i);
            places[i] = bounds == null ? -1 : limits.size();
            if (bounds != null) {
                limits.add(limit.with(limit.term(), bounds));
            }
        }
        List<Derivation> derivations = new ArrayList<>();
        for (Derivation derivation : program.derivations()) {
            if (derivation instanceof Derivation.Largest || derivation instanceof Derivation.OfTerm) {
                derivations.add(derivation);
            } else if (derivation instanceof Derivation.Excess excess
                    && places[excess.limit()] >= 0
                    && Double.isFinite(limits.get(places[excess.limit()]).upper())) {
                derivations.add(new Derivation.Excess(excess.variable(), places[excess.limit()]));
            }
        }
        return program.with(variables, limits, derivations);
    }

    /** Whether the cell holds the level of its restriction, so that a change to the one is a change to the other. */
    boolean holdsLevel(Program program) {
        return origin(program).role() != Role.AGE
                && origin(program).role() != Role.EACH
                && field() != Field.AVAILABLE_EACH;
    }

    Field field() {
        return bound.field();
    }

    double level() {
        return bound.level();
    }

    /** What the cell restricts. */
    Linear term(Program program) {
        if (!isRow) {
            return Linear.perUnit(Sparse.single(index, 1));
        }
        Limit limit = program.limits().get(index);
        return bound.isCap() ? limit.held() : limit.term();
    }

    @Nullable
    Linear denominator(Program program) {
        return isRow ? program.limits().get(index).denominator() : null;
    }

    /** The factors that turn the restriction into "at most". */
    int[] signs() {
        return bound.sense() == Bound.Sense.EXACTLY ? new int[] {1, -1} : new int[] {bound.isCap() ? 1 : -1};
    }

    Origin origin(Program program) {
        return isRow
                ? program.limits().get(index).origin()
                : program.variable(index).origin();
    }

    private static boolean isOurs(Limit limit) {
        return limit.origin().role() == Role.BALANCE || limit.origin().role() == Role.AIM;
    }
}
