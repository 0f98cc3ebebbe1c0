package mixplan.plant.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Role;

/** Gathers what the features add to one product's {@link Balance}. At first, all that is made arrives at once. */
public final class BalanceBuilder {

    private final ProgramBuilder program;
    private final int product;
    private final List<Balance.Term> terms = new ArrayList<>();
    private final double[] good;
    private List<Balance.Share> shares = List.of();
    private double opening;
    private int leadTime;
    private List<Balance.Way> routes = List.of();
    private int life = Balance.KEEPS;
    private final double[] remainders;
    private final double[] receipts;
    private final List<Balance.Queue> queues = new ArrayList<>();

    BalanceBuilder(ProgramBuilder program, int product) {
        this.program = program;
        this.product = product;
        good = new double[program.plant().periods().size()];
        Arrays.fill(good, 1);
        remainders = new double[good.length];
        receipts = new double[good.length];
    }

    public int product() {
        return product;
    }

    public void open(double stock) {
        opening = stock;
    }

    /** @param ways the making as a whole, or each route where they differ */
    public void delayArrivals(List<Balance.Way> ways) {
        leadTime = ways.stream().mapToInt(Balance.Way::leadTime).min().orElseThrow();
        routes = ways.size() > 1 ? ways : List.of();
    }

    /** @param share by the period of making */
    public void scaleArrivals(IntToDoubleFunction share, List<Balance.Share> columns) {
        Arrays.setAll(good, share);
        shares = columns;
    }

    public void keepFor(int periods) {
        life = periods;
    }

    public void allowRemainder(int period, double most) {
        remainders[period] = most;
    }

    /** One of the product's own figures, if it has that one. The sign is -1 for what goes out. */
    public void add(Role role, int sign, int lag) {
        if (program.index(role, product, 0) >= 0) {
            terms.add(new Balance.Term(role, product, program.indices(role, product), lag, sign, 0));
        }
    }

    public void receive(int period, double amount) {
        receipts[period] += amount;
    }

    public void add(Balance.Queue queue) {
        queues.add(queue);
        terms.add(new Balance.Term(Role.LATE, product, queue.late(), 1, -1, 0));
        terms.add(new Balance.Term(Role.LATE, product, queue.late(), 0, 1, 0));
    }

    /** What another product takes. */
    public void add(Use use) {
        int[] drivers = new int[good.length];
        Arrays.setAll(drivers, t -> program.driver(use, t));
        Role role = program.materials().route(use) < 0 ? Role.MADE : Role.ROUTE;
        terms.add(new Balance.Term(role, use.product(), drivers, 0, -use.amount(), -use.setup()));
    }

    Balance build() {
        return new Balance(
                product,
                opening,
                new Balance.Arrival(program.indices(Role.MADE, product), leadTime, good, shares, routes),
                List.copyOf(terms),
                life,
                remainders,
                receipts,
                List.copyOf(queues));
    }
}
