package mixplan.solver.internal.highs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Model;
import mixplan.solver.Scaling;
import mixplan.solver.Simplex;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * HiGHS for one job: its simplex and interior point for relaxations, and its branch and cut for whole values. A search
 * that is asked for again goes on where it stopped, so the engine must be closed. Native code is loaded on first use.
 */
public final class HighsEngine implements Engine, AutoCloseable {
    /** The searches that are kept waiting, and their entries in all, which keeps them within a few hundred megabytes. */
    private static final int MOST_KEPT = 24;

    private static final int MOST_KEPT_ENTRIES = 400_000;

    /** How long a search that has been told to stop is waited for. It frees its own memory when it does. */
    private static final double GRACE_SECONDS = 0.5;

    private final Deadline end;

    /** The most recently used last. */
    private final List<BranchAndCut> kept = new ArrayList<>();

    private final List<BranchAndCut> dropped = new ArrayList<>();

    /** @param end no search goes on past this */
    public HighsEngine(Deadline end) {
        this.end = end;
    }

    @Override
    public String name() {
        return "highs";
    }

    @Override
    public boolean loads() {
        return Highs.loads();
    }

    @Override
    public boolean takesTallModels() {
        return true;
    }

    @Override
    public Simplex open(Model model, @Nullable Vertex start, boolean careful) {
        return new HighsSimplex(model, start, careful);
    }

    @Override
    public Solution branch(Model model, double @Nullable [] start, Tolerance tolerance, Deadline deadline) {
        return loads() ? search(model, tolerance).takeTurn(start, deadline) : Solution.none(Status.FAILED);
    }

    /**
     * HiGHS with its plain settings on the model as it is, for the benchmark's baseline. A large relaxation goes to its
     * interior point, as an analyst who had tried both would have it.
     */
    public static Solution plainly(Model model, double gap, Deadline deadline) {
        try (Highs highs = new Highs()) {
            double[] rows = new double[model.height()];
            double[] columns = new double[model.width()];
            Arrays.fill(rows, 1);
            Arrays.fill(columns, 1);
            boolean whole = model.hasFree(true);
            ScaledModel plain = new ScaledModel(model, new Scaling(rows, columns, 1));
            plain.passTo(highs, whole);
            highs.set("mip_rel_gap", gap);
            highs.set("solver", !whole && rows.length >= HighsSimplex.INTERIOR_ROWS ? "ipm" : "choose");
            return run(highs, plain, deadline);
        }
    }

    @Override
    public Solution branchBriefly(Model model, double[] start, int nodes, Deadline deadline) {
        ScaledModel scaled = new ScaledModel(model, Scaling.mild(model));
        try (Highs highs = new Highs()) {
            if (!scaled.passTo(highs, true)) {
                return Solution.none(Status.FAILED);
            }
            highs.call("setSolution", scaled.scaled(start), null, null, null);
            highs.set("mip_max_nodes", nodes);
            highs.set("mip_rel_gap", Noise.ROUGH);
            // Restarts, searches of parts and strong branching all take longer than so small a tree.
            highs.set("mip_pscost_minreliable", 0);
            highs.turnOff(
                    "mip_allow_restart",
                    "mip_detect_symmetry",
                    "mip_heuristic_run_feasibility_jump",
                    "mip_heuristic_run_rins",
                    "mip_heuristic_run_rens",
                    "mip_heuristic_run_root_reduced_cost");
            return run(highs, scaled, deadline);
        }
    }

    /** The method cannot be interrupted, so one that is called off is left to end by its own clock. */
    @Override
    public Optional<Vertex> estimate(Model model, Deadline deadline) {
        FutureTask<Optional<Vertex>> work = new FutureTask<>(() -> runFirstOrder(model, deadline));
        Thread thread = new Thread(work, "mixplan-estimate");
        thread.setDaemon(true);
        thread.start();
        try {
            while (!work.isDone() && !end.passed()) {
                thread.join(Deadline.WATCH_MILLIS);
            }
            return work.isDone() ? work.get() : Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new IllegalStateException("The estimate failed: " + e.getCause(), e);
        }
    }

    private static Optional<Vertex> runFirstOrder(Model model, Deadline deadline) {
        ScaledModel scaled = new ScaledModel(model, Scaling.mild(model));
        double[] x = new double[model.width()];
        double[] prices = new double[model.height()];
        try (Highs highs = new Highs()) {
            if (!scaled.passTo(highs, false)) {
                return Optional.empty();
            }
            highs.set("solver", "pdlp");
            // After presolve, a run that the clock ends gives no point.
            highs.set("presolve", "off");
            highs.set("kkt_tolerance", Noise.ESTIMATED_OPTIMUM);
            highs.run(deadline.secondsLeft());
            highs.call("getSolution", x, null, null, prices);
        }
        Arrays.setAll(prices, i -> scaled.worth(prices[i]) * scaled.scaling().rows()[i]);
        return Optional.of(new Vertex(Status.STOPPED, scaled.unscaled(x), prices, new boolean[0]))
                .filter(found -> Double.isFinite(
                        Arrays.stream(x).sum() + Arrays.stream(prices).sum()));
    }

    private static Solution run(Highs highs, ScaledModel scaled, Deadline deadline) {
        Status status = highs.run(deadline.secondsLeft()) == Highs.OPTIMAL ? Status.OPTIMAL : Status.STOPPED;
        double[] values = new double[scaled.model().width()];
        if (!highs.hasPlan() || !highs.call("getSolution", values, null, null, null)) {
            return Solution.none(Status.STOPPED);
        }
        double[] x = scaled.unscaled(values);
        return new Solution(status, x, scaled.model().value(x), Double.POSITIVE_INFINITY, null);
    }

    private synchronized BranchAndCut search(Model model, Tolerance tolerance) {
        BranchAndCut search = kept.stream()
                .filter(each -> each.isFor(model, tolerance))
                .findFirst()
                .orElseGet(() -> new BranchAndCut(model, tolerance, end));
        kept.remove(search);
        dropped.removeIf(each -> !each.isAlive());
        for (BranchAndCut oldest : List.copyOf(kept)) {
            boolean crowded = kept.size() >= MOST_KEPT
                    || kept.stream().mapToLong(BranchAndCut::size).sum() > MOST_KEPT_ENTRIES;
            if (crowded && !oldest.isWaitedFor()) {
                drop(oldest);
            }
        }
        kept.add(search);
        return search;
    }

    private void drop(BranchAndCut search) {
        search.stop();
        kept.remove(search);
        dropped.add(search);
    }

    /** Ends every search, and waits a little for its native memory to be free. */
    @Override
    public synchronized void close() {
        List.copyOf(kept).forEach(this::drop);
        Deadline grace = Deadline.in(GRACE_SECONDS);
        try {
            for (BranchAndCut search : dropped) {
                search.awaitEnd(grace);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        dropped.clear();
    }
}
