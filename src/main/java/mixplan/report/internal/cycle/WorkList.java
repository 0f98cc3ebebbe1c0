package mixplan.report.internal.cycle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Resource;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import org.jspecify.annotations.Nullable;

/** What each resource works on in each period. What is made without any resource comes last. */
record WorkList(Problem problem, Ledger ledger, Plan plan) {
    List<@Nullable Object[]> rows() {
        List<@Nullable Object[]> rows = new ArrayList<>();
        BitSet listed = new BitSet();
        int periods = ledger.periods().size();
        for (int i = 0; i < problem.resources().size(); i++) {
            Resource resource = problem.resources().get(i);
            for (Period period : ledger.periods()) {
                jobs(ledger.limit(i, period.index()).term()).forEach((j, job) -> {
                    listed.set(j * periods + period.index());
                    double quantity = Math.min(job[0], ledger.figure(plan, Role.MADE, j, period.index()));
                    rows.add(new Object[] {
                        period.name(),
                        resource.name(),
                        problem.products().get(j).name(),
                        quantity,
                        job[1],
                        resource.unit()
                    });
                });
            }
        }
        for (Period period : ledger.periods()) {
            for (int j = 0; j < problem.products().size(); j++) {
                double quantity = ledger.figure(plan, Role.MADE, j, period.index());
                if (quantity > 0 && !ledger.isBought(j) && !listed.get(j * periods + period.index())) {
                    rows.add(new @Nullable Object[] {
                        period.name(), "", problem.products().get(j).name(), quantity, null, ""
                    });
                }
            }
        }
        return rows;
    }

    /** By product: the quantities that count in a resource's use, added up, and what they take with their set-ups. */
    private Map<Integer, double[]> jobs(Linear use) {
        Map<Integer, double[]> jobs = new TreeMap<>();
        Sparse taking = use.perUnit().plus(1, use.perSetup());
        for (int e = 0; e < taking.size(); e++) {
            int variable = taking.index(e);
            int product = problem.program().variable(variable).origin().item().index();
            double quantity = plan.quantity(variable);
            if (quantity > 0 && !ledger.isBought(product)) {
                double[] job = jobs.computeIfAbsent(product, key -> new double[2]);
                job[0] += quantity;
                job[1] +=
                        quantity * use.perUnit().get(variable) + use.perSetup().get(variable);
            }
        }
        return jobs;
    }
}
