package mixplan.plant.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.FirstAim;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Receipt;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Selling;
import mixplan.problem.internal.Variable;

/** A plant's program while the features add to it. Variables and limits stand in the order in which they come. */
public final class ProgramBuilder {

    private final Plant plant;
    private final BillOfMaterials materials;
    private final List<Origin.Item> products = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private final List<Derivation> derivations = new ArrayList<>();

    /** By role, item and period: the first variable, or -1. */
    private final Map<Role, int[][]> indices = new EnumMap<>(Role.class);

    private final BitSet balanced = new BitSet();
    private final Map<Integer, Balance> balances = new LinkedHashMap<>();
    private final Map<Integer, Limit> onHand = new HashMap<>();
    private final BitSet wanted = new BitSet();
    private boolean rewardsComponents;
    private final BitSet bought = new BitSet();
    private final Map<Integer, Sparse.Builder> aims = new TreeMap<>();
    private final Map<Integer, List<OrderLine>> orders;
    private final Map<Integer, List<Receipt>> receipts;
    private Selling selling = Selling.free();
    private int balanceRow = -1;

    /** Gives an item's variables of one period. */
    public interface Variables {
        List<Variable> of(int item, int period);
    }

    ProgramBuilder(Plant plant, BillOfMaterials materials) {
        this.plant = plant;
        this.materials = materials;
        orders = plant.cycle().orders().stream().collect(Collectors.groupingBy(OrderLine::product));
        receipts = plant.cycle().receipts().stream().collect(Collectors.groupingBy(Receipt::product));
        plant.products().forEach(product -> products.add(Origin.Item.of(products.size(), product)));
    }

    public Plant plant() {
        return plant;
    }

    public BillOfMaterials materials() {
        return materials;
    }

    public List<OrderLine> orders(int product) {
        return orders.getOrDefault(product, List.of());
    }

    public List<Receipt> receipts(int product) {
        return receipts.getOrDefault(product, List.of());
    }

    /** Counts a variable in the {@link FirstAim} of a priority. */
    public void addToAim(int priority, int variable) {
        aims.computeIfAbsent(priority, key -> new Sparse.Builder()).add(variable, 1);
    }

    /** @param columns those whose cells the variable or the limit is to be blamed on */
    public Origin origin(Role role, int item, int period, List<ColumnSpec> columns) {
        return new Origin(
                role,
                role.isOfResources() ? plant.resources().get(item).item() : products.get(item),
                plant.periods().get(period),
                "",
                plant.sources(columns, item, period));
    }

    /** Adds all the variables of a role, period by period. */
    public void addVariables(Role role, Variables each) {
        int[][] table = new int[role.isOfResources() ? plant.resources().size() : products.size()]
                [plant.periods().size()];
        for (int t = 0; t < plant.periods().size(); t++) {
            for (int item = 0; item < table.length; item++) {
                List<Variable> own = each.of(item, t);
                table[item][t] = own.isEmpty() ? -1 : variables.size();
                variables.addAll(own);
            }
        }
        indices.put(role, table);
    }

    /** -1 where there is none. For routes, the first of the product's. */
    public int index(Role role, int item, int period) {
        int[][] table = indices.get(role);
        return table == null ? -1 : table[item][period];
    }

    public int[] indices(Role role, int item) {
        return requireNonNull(indices.get(role))[item];
    }

    /** The variable that a use is multiplied by. */
    public int driver(Use use, int period) {
        int route = materials.route(use);
        return route < 0 ? index(Role.MADE, use.product(), period) : index(Role.ROUTE, use.product(), period) + route;
    }

    public Variable variable(int index) {
        return variables.get(index);
    }

    public void replace(int index, Variable variable) {
        variables.set(index, variable);
    }

    public void restrict(int index, Bound bound) {
        replace(index, variable(index).and(bound));
    }

    /** Adds a limit, and gives its index. */
    public int add(Limit limit) {
        if (limit.isOnHand()) {
            onHand.put(limit.origin().item().index(), limit);
        }
        limits.add(limit);
        return limits.size() - 1;
    }

    Optional<Limit> onHand(int resource) {
        return Optional.ofNullable(onHand.get(resource));
    }

    /** A derivation may rest on those added before it. */
    public void add(Derivation derivation) {
        derivations.add(derivation);
    }

    /** The index of a resource's limit. These come first, resource by resource. */
    public int limitOf(int resource, int period) {
        return resource * plant.periods().size() + period;
    }

    public Limit limit(int index) {
        return limits.get(index);
    }

    public void replace(int index, Limit limit) {
        limits.set(index, limit);
    }

    public boolean isBalanced(int product) {
        return balanced.get(product);
    }

    /** Only for a product that is balanced, once the features have added to it. */
    public Balance balance(int product) {
        return requireNonNull(balances.get(product));
    }

    /** The index of the balance's row for the product and period that limits are being added for. */
    public int balanceRow() {
        return balanceRow;
    }

    /** Whether a rule or a criterion might prefer more of the variable. */
    public boolean isWanted(int variable) {
        return wanted.get(variable);
    }

    /** Whether a criterion might gain from the making of some component, whatever becomes of it. */
    public boolean rewardsComponents() {
        return rewardsComponents;
    }

    public boolean isBought(int product) {
        return bought.get(product);
    }

    public void buy(int product) {
        bought.set(product);
    }

    public void sell(Selling rule) {
        selling = rule;
    }

    int size() {
        return variables.size();
    }

    void markBalanced(int product) {
        balanced.set(product);
    }

    void markWanted(int variable) {
        wanted.set(variable);
    }

    void markRewarded(int variable) {
        Origin origin = variable < size() ? variable(variable).origin() : null;
        rewardsComponents |= origin != null
                && (origin.role() == Role.MADE || origin.role() == Role.ROUTE)
                && materials.isComponent(origin.item().index());
    }

    void add(Balance balance) {
        balances.put(balance.product(), balance);
    }

    void addBalanceRow(int product, int period) {
        Balance balance = balance(product);
        Origin origin = origin(Role.BALANCE, product, period, List.of());
        Limit row = Limit.balance(origin, balance.in(period), Bound.Sense.EXACTLY);
        balanceRow = add(
                balance.remainders()[period] == 0
                        ? row
                        : row.with(
                                row.term(),
                                List.of(
                                        new Bound(Field.AMOUNT, Bound.Sense.AT_LEAST, 0),
                                        new Bound(Field.AMOUNT, Bound.Sense.AT_MOST, balance.remainders()[period]))));
    }

    /** Adds a variable that is the largest of 0 and some terms. */
    void addLargest(Origin origin, List<Linear> terms) {
        derivations.add(new Derivation.Largest(variables.size(), terms));
        variables.add(Variable.of(origin, false, List.of()));
    }

    /** Overtime and the largest terms are worked out last, as they may count what the balances give. */
    Program build() {
        derivations.sort(Comparator.comparing(Derivation::isLargest));
        return new Program(variables, limits, derivations, List.copyOf(balances.values()), selling, bought)
                .within(
                        plant.cycle(),
                        aims.entrySet().stream()
                                .map(aim -> new FirstAim(
                                        aim.getKey(), aim.getValue().build()))
                                .toList());
    }
}
