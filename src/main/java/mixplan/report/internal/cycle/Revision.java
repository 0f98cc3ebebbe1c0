package mixplan.report.internal.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Plan;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;

/** A quantity that differs from the previous plan's. */
record Revision(int product, int period, double was, double now, boolean frozen) {
    /** The frozen ones first, then period by period. */
    static List<Revision> all(Ledger ledger, Plan plan) {
        Cycle cycle = ledger.cycle();
        List<Revision> all = new ArrayList<>();
        cycle.previous().forEach((j, was) -> {
            for (int t = 0; t < was.length; t++) {
                double now = ledger.figure(plan, Role.MADE, j, t);
                if (Math.abs(now - was[t]) > Noise.SIMPLEX * Math.max(now, was[t])) {
                    all.add(new Revision(j, t, was[t], now, t < cycle.frozen() && !ledger.isBought(j)));
                }
            }
        });
        all.sort(Comparator.comparing((Revision each) -> !each.frozen)
                .thenComparingInt(Revision::period)
                .thenComparingInt(Revision::product));
        return all;
    }
}
