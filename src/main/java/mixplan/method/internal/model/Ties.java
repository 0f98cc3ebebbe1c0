package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import mixplan.problem.Linear;
import mixplan.solver.Model;
import mixplan.solver.Row;

/**
 * A model while its derived variables are tied to their terms, one after another. Each may use the bounds of those
 * before.
 */
final class Ties {
    private final Model loose;
    private final ColumnMap columns;
    private final ToDoubleBiFunction<Model, Linear> most;
    private final double[] lower;
    private final double[] upper;
    private final List<Row> rows = new ArrayList<>();

    /** @param most a bound on a term in a model */
    Ties(Model loose, ColumnMap columns, ToDoubleBiFunction<Model, Linear> most) {
        this.loose = loose;
        this.columns = columns;
        this.most = most;
        lower = loose.lower().clone();
        upper = loose.upper().clone();
    }

    /** The most that a term can be; may be infinite. */
    double most(Linear term) {
        return most.applyAsDouble(loose.withBounds(lower, upper), term);
    }

    /** The same from the columns' bounds alone. */
    double plainly(Linear term) {
        Row row = columns.row("", term, 0, 0);
        return row.extreme(1, lower, upper) - row.lower();
    }

    double upper(int variable) {
        return upper[variable];
    }

    /** Draws in the bounds of a variable whose unit is 1. */
    void bound(int variable, double from, double to) {
        columns.drawIn(variable, from, to, loose.whole()[variable], lower, upper);
    }

    void add(Row row) {
        rows.add(row);
    }

    Model model() {
        return loose.withBounds(lower, upper).plusRows(rows);
    }
}
