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

    /** The key of the refusal once the time is up. */
    static final String OUT_OF_TIME = "cells.outOfTime";

    /** The clock is read once in so many steps, and not before a model of ordinary size is through. */
    private static final long CLOCKED = 1 << 14;

    private static final long UNCLOCKED = 3_000_000;

    private final Deque<Place> waiting = new ArrayDeque<>();
    private final Place start;
    private final Allowance time;
    private long steps;
    private long figures;
    private boolean late;

    /** So many seconds from a reading of {@link System#nanoTime}. */
    public record Allowance(long start, double seconds) {
        public double left() {
            return seconds - (System.nanoTime() - start) / 1e9;
        }
    }

    /** @param start takes the blame for work outside any formula */
    public Workload(Place start, Allowance time) {
        this.start = start;
        this.time = time;
    }

    public long steps() {
        return steps;
    }

    public void step() {
        if (++steps > STEPS) {
            throw here().refusal("cells.tooMuchWork", STEPS);
        }
        if (late || (steps % CLOCKED == 0 && steps > UNCLOCKED && time.left() < 0)) {
            late = true;
            throw here().refusal(OUT_OF_TIME, time.seconds());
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
