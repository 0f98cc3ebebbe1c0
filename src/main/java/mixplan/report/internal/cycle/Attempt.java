package mixplan.report.internal.cycle;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * A change to a plan that is being tried.
 *
 * @param more by variable
 * @param loads what it adds, by the index of a resource's limit
 * @param stock what it adds, by product and period
 * @param obstacles each with the amount that is lacking
 */
record Attempt(
        Map<Integer, Double> more,
        Map<Integer, Double> loads,
        Map<Integer, double[]> stock,
        SortedMap<Obstacle, Double> obstacles) {
    Attempt() {
        this(new HashMap<>(), new HashMap<>(), new HashMap<>(), new TreeMap<>());
    }

    Attempt copy() {
        return new Attempt(new HashMap<>(more), new HashMap<>(loads), new HashMap<>(stock), new TreeMap<>(obstacles));
    }

    /** Copies share their arrays, so none is changed. */
    void addStock(int product, int from, int periods, IntToDoubleFunction amount) {
        double[] moved = stock.getOrDefault(product, new double[periods]).clone();
        for (int t = from; t < periods; t++) {
            moved[t] += amount.applyAsDouble(t);
        }
        stock.put(product, moved);
    }
}
