package mixplan.method.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Variable;
import mixplan.solver.Model;
import mixplan.solver.Row;

/**
 * Where a program's variables stand among a model's columns. Variable j is column j, counted in its steps. Then come
 * the negative parts of variables that have no least value, then a yes-or-no column for each variable that may be 0
 * and has a lot or a set-up, and last the choices of {@link Maxima}.
 */
final class ColumnMap {
    private final Program program;
    private final double[] units;
    private final int[] negatives;
    private final int[] switches;
    private final int firstChoice;
    private final int width;

    /** @param terms all whose set-ups need a column */
    ColumnMap(Program program, Stream<Linear> terms, int choices) {
        this.program = program;
        BitSet hasSetup = new BitSet();
        terms.map(Linear::perSetup).forEach(setups -> {
            for (int e = 0; e < setups.size(); e++) {
                hasSetup.set(setups.index(e));
            }
        });
        int size = program.size();
        units = new double[size];
        negatives = new int[size];
        switches = new int[size];
        int next = size;
        for (int j = 0; j < size; j++) {
            Variable variable = program.variable(j);
            units[j] = variable.step() > 0 ? variable.step() : 1;
            negatives[j] = Double.isInfinite(variable.min()) ? next++ : -1;
        }
        for (int j = 0; j < size; j++) {
            Variable variable = program.variable(j);
            switches[j] = variable.min() == 0 && (hasSetup.get(j) || variable.minLot() > variable.step()) ? next++ : -1;
        }
        firstChoice = next;
        width = next + choices;
    }

    int width() {
        return width;
    }

    int firstChoice() {
        return firstChoice;
    }

    /** What 1 in the variable's column stands for. */
    double unit(int variable) {
        return units[variable];
    }

    /** The variable's yes-or-no column, or -1. */
    int flag(int variable) {
        return switches[variable];
    }

    /** A value of the variable as its column counts it. */
    double count(int variable, double value) {
        return units[variable] == 1 ? value : program.variable(variable).inSteps(value);
    }

    /** Bounds the columns of a variable to a range of its values; a whole column to the whole counts within it. */
    void bound(int variable, double from, double to, boolean whole, double[] lower, double[] upper) {
        double least = whole ? Math.ceil(count(variable, from)) : count(variable, from);
        double most = whole ? Math.floor(count(variable, to)) : count(variable, to);
        int negative = negatives[variable];
        lower[variable] = negative < 0 ? least : Math.max(0, least);
        upper[variable] = negative < 0 ? most : Math.max(0, most);
        if (negative >= 0) {
            lower[negative] = Math.max(0, -most);
            upper[negative] = Math.max(0, -least);
        }
    }

    /**
     * As {@link #bound}, but no bound is widened. Bounds that cross by more than rounding tell that there is no plan.
     */
    void drawIn(int variable, double from, double to, boolean whole, double[] lower, double[] upper) {
        int[] own = negatives[variable] < 0 ? new int[] {variable} : new int[] {variable, negatives[variable]};
        double[][] before = IntStream.of(own)
                .mapToObj(j -> new double[] {lower[j], upper[j]})
                .toArray(double[][]::new);
        bound(variable, from, to, whole, lower, upper);
        for (int c = 0; c < own.length; c++) {
            int j = own[c];
            lower[j] = Math.max(before[c][0], lower[j]);
            upper[j] = Math.min(before[c][1], upper[j]);
            upper[j] =
                    lower[j] - upper[j] <= Noise.SIMPLEX * Math.abs(lower[j]) ? Math.max(lower[j], upper[j]) : upper[j];
        }
    }

    /** Puts a variable's columns at 0. */
    void clear(int variable, double[] x) {
        x[variable] = 0;
        x[Math.max(variable, negatives[variable])] = 0;
    }

    /** A model without rows, whose columns have the variables' own bounds. */
    Model empty() {
        double[] lower = new double[width];
        double[] upper = new double[width];
        boolean[] whole = new boolean[width];
        Arrays.fill(upper, 1);
        Arrays.fill(whole, true);
        for (int j = 0; j < units.length; j++) {
            Variable variable = program.variable(j);
            whole[j] = variable.step() > 0;
            whole[Math.max(j, negatives[j])] = whole[j];
            double least = variable.min() > 0 ? Math.max(variable.min(), variable.minLot()) : variable.min();
            bound(j, least, variable.max(), whole[j], lower, upper);
        }
        return new Model(List.of(), lower, upper, whole);
    }

    Row row(String name, Linear term, double from, double to) {
        Sparse amounts = term.perUnit();
        Sparse setups = term.perSetup();
        int[] columns = new int[2 * amounts.size() + setups.size()];
        double[] values = new double[columns.length];
        int size = amounts.size();
        for (int e = 0; e < amounts.size(); e++) {
            int j = amounts.index(e);
            columns[e] = j;
            values[e] = amounts.value(e) * units[j];
            if (negatives[j] >= 0) {
                columns[size] = negatives[j];
                values[size++] = -values[e];
            }
        }
        double constant = term.constant();
        for (int e = 0; e < setups.size(); e++) {
            int column = switches[setups.index(e)];
            if (column < 0) {
                constant += setups.value(e);
            } else {
                columns[size] = column;
                values[size++] = setups.value(e);
            }
        }
        return new Row(
                name,
                Arrays.copyOf(columns, size),
                Arrays.copyOf(values, size),
                from - constant,
                to - constant,
                Problem.WHOLE_TOLERANCE * Math.abs(term.constant()));
    }

    /** The columns' values in a plan, the choices apart. */
    double[] columns(Plan plan) {
        double[] x = new double[width];
        for (int j = 0; j < units.length; j++) {
            double count = count(j, plan.quantity(j));
            x[negatives[j] >= 0 && count < 0 ? negatives[j] : j] = negatives[j] < 0 ? count : Math.abs(count);
            if (switches[j] >= 0) {
                x[switches[j]] = count > 0 ? 1 : 0;
            }
        }
        return x;
    }

    /** The variables' values at a point, or along a direction. */
    double[] variables(double[] x) {
        double[] values = new double[units.length];
        for (int j = 0; j < values.length; j++) {
            double count = x[j] - (negatives[j] < 0 ? 0 : x[negatives[j]]);
            values[j] = units[j] == 1 ? count : program.variable(j).ofSteps(count);
        }
        return values;
    }
}
