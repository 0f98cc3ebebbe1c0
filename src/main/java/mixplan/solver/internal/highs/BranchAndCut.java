package mixplan.solver.internal.highs;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Scaling;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * HiGHS's search for whole values on one model, which can be taken up again where it stopped. HiGHS cannot resume a run
 * that has ended, so the run has a thread of its own, and between turns waits inside a callback with its cuts and tree.
 */
final class BranchAndCut {
    /** HiGHS searches parts of the model recursively. */
    private static final long STACK_BYTES = 16 << 20;

    /** A column's pseudo-costs are relied on after so many trials. HiGHS's 8 took longer on all the models tried. */
    private static final int STRONG_BRANCHES = 2;

    /** Cuts that have not bound for so many solves are dropped, and none is kept in reserve: quicker nodes gain more. */
    private static final int IDLE_CUT_AGE = 3;

    /** Up to this many columns, a restart, or a search around the relaxation, takes about as long as the whole tree. */
    private static final int SMALL = 200;

    private final Model model;
    private final ScaledModel scaled;
    private final Tolerance tolerance;
    private final Deadline end;
    private final Thread thread = new Thread(null, this::run, "mixplan-highs", STACK_BYTES);

    private Deadline turnEnd = Deadline.in(0);
    private int callers;
    private boolean stopping;
    private @Nullable Status ending;
    private double @Nullable [] offered;
    private double @Nullable [] plan;
    private double value = Double.NEGATIVE_INFINITY;
    private double bound = Double.POSITIVE_INFINITY;

    /** @param end when the job ends */
    BranchAndCut(Model model, Tolerance tolerance, Deadline end) {
        this.model = model;
        this.tolerance = tolerance;
        this.end = end;
        scaled = new ScaledModel(model, Scaling.mild(model));
        thread.setDaemon(true);
    }

    boolean isFor(Model other, Tolerance wanted) {
        boolean same = tolerance.equals(wanted)
                && model.height() == other.height()
                && model.offset() == other.offset()
                && Arrays.equals(model.objective(), other.objective())
                && Arrays.equals(model.lower(), other.lower())
                && Arrays.equals(model.upper(), other.upper())
                && Arrays.equals(model.whole(), other.whole());
        for (int i = 0; same && i < model.height(); i++) {
            Row row = model.row(i);
            Row twin = other.row(i);
            same = row.lower() == twin.lower()
                    && row.upper() == twin.upper()
                    && Arrays.equals(row.columns(), twin.columns())
                    && Arrays.equals(row.values(), twin.values());
        }
        return same;
    }

    int size() {
        return model.nonZeros() + model.width();
    }

    synchronized boolean isWaitedFor() {
        return callers > 0;
    }

    /** Lets the search run until the deadline, or until its bound proves the start or a plan of its own. */
    synchronized Solution takeTurn(double @Nullable [] start, Deadline deadline) {
        double inHand = start == null ? Double.NEGATIVE_INFINITY : model.value(start);
        offered = inHand > value ? start : offered;
        turnEnd = turnEnd.secondsLeft() > deadline.secondsLeft() ? turnEnd : deadline;
        callers++;
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
        notifyAll();
        try {
            while (ending == null && !deadline.passed() && !(inHand > value && bound <= tolerance.ceiling(inHand))) {
                TimeUnit.NANOSECONDS.timedWait(
                        this,
                        Math.min(
                                deadline.nanoTime() - System.nanoTime(),
                                TimeUnit.MILLISECONDS.toNanos(Deadline.WATCH_MILLIS)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            callers--;
        }
        return new Solution(ending == null ? Status.STOPPED : ending, plan, value, bound, null);
    }

    /** Ends the run at HiGHS's next callback. Its thread then frees the native memory. */
    synchronized void stop() {
        stopping = true;
        notifyAll();
    }

    boolean isAlive() {
        return thread.isAlive();
    }

    void awaitEnd(Deadline deadline) throws InterruptedException {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline.nanoTime() - System.nanoTime());
    }

    private void run() {
        Highs.Listener listener = (kind, message, out, in, user) -> hear(kind, out, in);
        try (Highs highs = new Highs()) {
            if (scaled.passTo(highs, true)) {
                prepare(highs);
                highs.call("setCallback", listener, null);
                highs.call("startCallback", Highs.IMPROVING_PLAN);
                highs.call("startCallback", Highs.MAY_INTERRUPT);
                highs.call("startCallback", Highs.TAKES_PLAN);
                conclude(highs, highs.run(end.secondsLeft()));
            }
        } finally {
            Reference.reachabilityFence(listener);
            synchronized (this) {
                ending = ending == null ? Status.FAILED : ending;
                notifyAll();
            }
        }
    }

    private synchronized void prepare(Highs highs) {
        double[] start = offered;
        double margin = tolerance.absolute();
        if (start != null) {
            highs.call("setSolution", scaled.scaled(start), null, null, null);
            margin = Math.max(margin, tolerance.enough() - model.value(start));
            offered = null;
        }
        highs.set("mip_pscost_minreliable", STRONG_BRANCHES);
        highs.set("mip_pool_soft_limit", 1);
        highs.set("mip_lp_age_limit", IDLE_CUT_AGE);
        highs.turnOff("mip_heuristic_run_root_reduced_cost");
        if (start != null) {
            highs.turnOff("mip_heuristic_run_feasibility_jump");
        }
        if (start != null && model.width() <= SMALL) {
            highs.turnOff("mip_allow_restart", "mip_heuristic_run_rens");
        }
        highs.set("mip_rel_gap", tolerance.relative());
        highs.set("mip_abs_gap", -scaled.cost(margin));
        boolean fine = Math.max(tolerance.relative(), margin) < Noise.ROUGH;
        highs.set("mip_feasibility_tolerance", fine ? Noise.HIGHS_FINE : Noise.ROUGH);
    }

    private synchronized void hear(int kind, Pointer out, Pointer in) {
        if (kind == Highs.IMPROVING_PLAN) {
            keep(Highs.item(out, "mip_solution").getDoubleArray(0, model.width()));
        } else if (kind == Highs.TAKES_PLAN && offered != null) {
            Highs.handPlan(in, scaled.scaled(offered));
            offered = null;
        } else if (kind == Highs.MAY_INTERRUPT) {
            double latest = scaled.worth(Highs.item(out, "mip_dual_bound").getDouble(0));
            if (latest < bound) {
                bound = latest;
                notifyAll();
            }
            awaitTurn();
            in.setInt(0, stopping ? 1 : 0);
        }
    }

    private void awaitTurn() {
        try {
            while (!stopping && (callers == 0 || turnEnd.passed())) {
                wait();
            }
        } catch (InterruptedException e) {
            stopping = true;
        }
    }

    private void keep(double[] scaledPlan) {
        plan = scaled.unscaled(scaledPlan);
        value = model.value(plan);
    }

    private synchronized void conclude(Highs highs, int status) {
        boolean stopped = status == Highs.TIME_LIMIT || status == Highs.INTERRUPTED;
        if (highs.hasPlan()) {
            double[] last = new double[model.width()];
            highs.call("getSolution", last, null, null, null);
            keep(last);
        }
        if (status == Highs.OPTIMAL) {
            bound = scaled.worth(highs.figure("mip_dual_bound"));
            ending = Status.OPTIMAL;
        } else if (status == Highs.INFEASIBLE) {
            bound = Double.NEGATIVE_INFINITY;
            ending = Status.INFEASIBLE;
        } else {
            bound = stopped ? bound : Double.POSITIVE_INFINITY;
            ending = stopped ? Status.STOPPED : Status.FAILED;
        }
    }
}
