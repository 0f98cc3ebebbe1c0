package mixplan.cellmodel.internal.calc.value;

import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Sparse;
import org.jspecify.annotations.Nullable;

/**
 * A linear term of the variables. It is kept as a sum of earlier terms until it is needed in full, so that a running
 * total of n variables takes n steps and not n squared.
 */
public final class Symbolic {
    /** Rises with each new term, so that every part comes before the sums that hold it. */
    final long order;

    final double constant;
    final Symbolic[] parts;
    final double[] factors;
    private final double atStart;
    private final double size;

    /** The amount of each variable, once known. */
    @Nullable
    Sparse amounts;

    /** While a sum is written out: how much of this term it has, and whether this term waits its turn. */
    double weight;

    boolean queued;

    /** Through how many cells, one after another, the longest way from a variable has come. */
    int links;

    /** A variable by itself. */
    Symbolic(long order, int variable, double start) {
        this.order = order;
        constant = 0;
        parts = new Symbolic[0];
        factors = new double[0];
        atStart = start;
        size = Math.abs(start);
        amounts = Sparse.single(variable, 1);
    }

    Symbolic(long order, Symbolic[] parts, double[] factors, double added) {
        this.order = order;
        this.parts = parts;
        this.factors = factors;
        double fixed = added;
        double value = added;
        double gross = Math.abs(added);
        for (int p = 0; p < parts.length; p++) {
            fixed = addCancelling(fixed, factors[p] * parts[p].constant);
            value += factors[p] * parts[p].atStart;
            links = Math.max(links, parts[p].links);
            gross += Math.abs(factors[p]) * parts[p].size;
        }
        constant = fixed;
        atStart = value;
        size = gross;
    }

    /** Its value with the plan that the file holds. */
    public double atStart() {
        return atStart;
    }

    /** The size of the figures that {@link #atStart} sums. */
    public double size() {
        return size;
    }

    /** The sum as a spreadsheet gives it, which is 0 where the two cancel. */
    static double addCancelling(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) < Noise.SPREADSHEET_CANCELLED * Math.abs(a) ? 0 : sum;
    }
}
