package mixplan.cellmodel.internal.calc.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** Counts the work that formulas take, and refuses at the cell where it passes a stated limit. */
public final class Workload {
    /** Cells read and operations done. */
    public static final long STEPS = 100_000_000;

    /** Figures held in linear terms and arrays. */
    public static final long FIGURES = 20_000_000;

    /** Formulas that wait for one another. */
    public static final int DEPTH = 50_000;

    private final Deque<Place> waiting = new ArrayDeque<>();
    private final Place start;
    private long steps;
    private long figures;

    /** @param start takes the blame for work outside any formula */
    public Workload(Place start) {
        this.start = start;
    }

    public long steps() {
        return steps;
    }

    public void step() {
        if (++steps > STEPS) {
            throw here().refusal("cells.tooMuchWork", STEPS);
        }
    }

    public void hold(long count) {
        figures += count;
        if (figures > FIGURES) {
            throw here().refusal("cells.tooManyFigures", FIGURES);
        }
    }

    /** Does the work of one cell's formula. */
    public <T> T within(Place cell, Supplier<T> work) {
        if (waiting.size() >= DEPTH) {
            throw cell.refusal("cells.tooDeep", DEPTH);
        }
        waiting.push(cell);
        try {
            return work.get();
        } catch (StackOverflowError deeplyNested) {
            throw cell.refusal("cells.tooDeep", DEPTH);
        } finally {
            waiting.pop();
        }
    }

    /** The cell whose formula is being worked out. */
    public Place here() {
        return waiting.isEmpty() ? start : waiting.getFirst();
    }
}
