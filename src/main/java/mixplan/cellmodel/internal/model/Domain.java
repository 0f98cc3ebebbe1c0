package mixplan.cellmodel.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Plan;

/** A constraint on the kind of number that some variable cells hold. */
public record Domain(Kind kind, String cells, List<Integer> variables) {

    /** What the cells must be. */
    public enum Kind {
        WHOLE,
        BINARY,
        /** Each of the numbers from 1 to their count, once. */
        DIFFERENT,
        /** Solver's option for all variables that have no lower bound of their own. */
        NOT_NEGATIVE
    }

    public boolean holds(Plan plan) {
        double[] values =
                variables.stream().mapToDouble(plan::quantity).sorted().toArray();
        return IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(values[i] - nearest(values[i], i)) <= Noise.EXCEL_WHOLE);
    }

    private double nearest(double value, int rank) {
        return switch (kind) {
            case WHOLE -> Math.rint(value);
            case BINARY -> value < 0.5 ? 0 : 1;
            case DIFFERENT -> rank + 1;
            case NOT_NEGATIVE -> Math.max(0, value);
        };
    }
}
