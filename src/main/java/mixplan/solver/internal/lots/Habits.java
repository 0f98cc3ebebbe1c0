package mixplan.solver.internal.lots;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Learns, for each of several subjects, which of a few choices has been part of the moves that gained. */
final class Habits {
    /** A choice's weight moves this far towards the outcome of each try, and never below the least. */
    private static final double LEARNING = 0.003;

    private static final double LEAST = 0.001;
    private static final double FIRST = 0.02;

    private final int choices;
    private final double[] weights;
    private final int[] tried;
    private int triedCount;

    Habits(int subjects, int choices) {
        this.choices = choices;
        weights = new double[subjects * choices];
        Arrays.fill(weights, FIRST);
        tried = new int[subjects];
    }

    /** At most once for each subject in a move. */
    int choose(int subject, SplittableRandom random) {
        int first = subject * choices;
        double sum = 0;
        for (int c = 0; c < choices; c++) {
            sum += weights[first + c];
        }
        int choice = 0;
        for (double left = random.nextDouble() * sum - weights[first]; left > 0 && choice < choices - 1; ) {
            left -= weights[first + ++choice];
        }
        tried[triedCount++] = first + choice;
        return choice;
    }

    /** Hears how the move with the choices since the last call has ended. */
    void learn(boolean gained) {
        for (; triedCount > 0; triedCount--) {
            int k = tried[triedCount - 1];
            weights[k] = Math.max(LEAST, weights[k] + LEARNING * ((gained ? 1 : 0) - weights[k]));
        }
    }
}
