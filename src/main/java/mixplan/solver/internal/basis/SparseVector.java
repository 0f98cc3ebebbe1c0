package mixplan.solver.internal.basis;

import java.util.BitSet;
import mixplan.arithmetic.internal.Noise;

/** Sums by index, of which few are touched. A sum that has all but cancelled reads as 0. Costs what is touched. */
public final class SparseVector {
    private final double[] sums;
    private final double[] sizes;
    private final BitSet touched = new BitSet();

    /** Takes an index and its sum. */
    public interface Taker {
        void take(int index, double value);
    }

    public SparseVector(int length) {
        sums = new double[length];
        sizes = new double[length];
    }

    public void add(int index, double term) {
        if (sizes[index] == 0) {
            touched.set(index);
        }
        sums[index] += term;
        sizes[index] += Math.abs(term);
    }

    /** Adds a multiple of the first entries of another vector. */
    public void add(int[] indices, double[] values, int count, double factor) {
        // Written out, since Java's quick compiler would make a call of each entry.
        double[] ownSums = sums;
        double[] ownSizes = sizes;
        for (int e = 0; e < count; e++) {
            int index = indices[e];
            double term = factor * values[e];
            double size = ownSizes[index];
            if (size == 0) {
                touched.set(index);
            }
            ownSums[index] += term;
            ownSizes[index] = size + Math.abs(term);
        }
    }

    /** Hands over and clears each sum that is not 0, by rising index. The taker may add at later indices. */
    public void drain(Taker taker) {
        for (int i = touched.nextSetBit(0); i >= 0; i = touched.nextSetBit(i + 1)) {
            handOver(i, taker);
        }
        touched.clear();
    }

    /** The same by falling index. */
    void drainBackwards(Taker taker) {
        for (int i = touched.length() - 1; i >= 0; i = touched.previousSetBit(i - 1)) {
            handOver(i, taker);
        }
        touched.clear();
    }

    private void handOver(int index, Taker taker) {
        double sum = Math.abs(sums[index]) <= Noise.ELIMINATION * sizes[index] ? 0 : sums[index];
        sums[index] = 0;
        sizes[index] = 0;
        if (sum != 0) {
            taker.take(index, sum);
        }
    }
}
