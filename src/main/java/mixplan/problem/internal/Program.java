package mixplan.problem.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Precision;
import mixplan.problem.Criterion;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Resource;
import mixplan.problem.Rule;
import mixplan.problem.Sparse;
import mixplan.text.Text;
import mixplan.text.internal.CellWords;

/**
 * A problem as variables and limits, which is all that the methods see of it. A {@link Plan} has a value for each
 * variable, and a {@link Linear} counts them by index.
 *
 * @param limits those of the resources, then those of the rules, then the balances
 * @param derivations in an order in which they can be worked out
 * @param balances of the products that have one, each before those of its components
 * @param bought the products whose making is buying
 * @param aims those that come before the criteria, in turn
 * @param continuous the variables that take any value within their bounds, which every check of a limit asks
 */
public record Program(
        List<Variable> variables,
        List<Limit> limits,
        List<Derivation> derivations,
        List<Balance> balances,
        Selling selling,
        BitSet bought,
        Cycle cycle,
        List<FirstAim> aims,
        BitSet continuous) {
    /** In a tie, one unit's difference from the previous plan counts as so many that are made. */
    private static final double CALM = 1000;

    public Program(
            List<Variable> variables,
            List<Limit> limits,
            List<Derivation> derivations,
            List<Balance> balances,
            Selling selling,
            BitSet bought) {
        this(variables, limits, derivations, balances, selling, bought, Cycle.NONE, List.of(), continuous(variables));
    }

    private static BitSet continuous(List<Variable> variables) {
        BitSet continuous = new BitSet();
        for (int j = 0; j < variables.size(); j++) {
            continuous.set(j, variables.get(j).isContinuous());
        }
        return continuous;
    }

    public Program {
        variables = List.copyOf(variables);
        limits = List.copyOf(limits);
        derivations = List.copyOf(derivations);
        balances = List.copyOf(balances);
    }

    /** A program in which nothing is stocked or used up. */
    public Program(List<Variable> variables, List<Limit> limits, List<Derivation> derivations) {
        this(variables, limits, derivations, List.of(), Selling.free(), new BitSet());
    }

    /** The program of a plant in which nothing is decided but each product's quantity. */
    public static Program of(
            List<Product> products, List<Resource> resources, List<Rule> rules, List<Criterion> criteria) {
        List<Variable> variables = new ArrayList<>();
        for (Product product : products) {
            variables.add(Variable.of(
                    new Origin(Role.MADE, Origin.Item.of(variables.size(), product), Period.WHOLE),
                    product.whole(),
                    List.of(
                            new Bound(Field.MIN, Bound.Sense.AT_LEAST, product.min()),
                            new Bound(Field.MAX, Bound.Sense.AT_MOST, product.max()),
                            new Bound(Field.MIN_LOT, Bound.Sense.LOT, product.minLot()))));
        }
        List<Limit> limits = new ArrayList<>();
        for (Resource resource : resources) {
            limits.add(Limit.resource(
                    new Origin(Role.RESOURCE, Origin.Item.of(limits.size(), resource), Period.WHOLE),
                    Linear.perUnit(resource.use()),
                    List.of(
                            new Bound(Field.AVAILABLE, Bound.Sense.AT_MOST, resource.available()),
                            new Bound(Field.AT_LEAST, Bound.Sense.AT_LEAST, resource.atLeast())),
                    resource.couldAdd()));
        }
        for (int r = 0; r < rules.size(); r++) {
            limits.add(Limit.rule(r, rules.get(r), Period.WHOLE, criteria, false));
        }
        return new Program(variables, limits, List.of());
    }

    public int size() {
        return variables.size();
    }

    public Variable variable(int index) {
        return variables.get(index);
    }

    /** Whether it is a model laid out in free cells. */
    public boolean isOfCells() {
        return !variables.isEmpty() && variable(0).origin().role() == Role.CELL;
    }

    /** The sentence in the words that suit these variables. */
    public Text word(Text text) {
        return isOfCells() ? CellWords.of(text) : text;
    }

    public List<Note> word(List<Note> notes) {
        return notes.stream()
                .map(note -> new Note(note.sheet(), note.cell(), word(note.text())))
                .toList();
    }

    public List<Limit> limits(Role role) {
        return limits.stream().filter(limit -> limit.origin().role() == role).toList();
    }

    /** What a resource has over all periods at the plan's counts; empty where no count limits it. */
    public OptionalDouble counted(int resource, Plan plan) {
        int periods = (int) limits.stream()
                .takeWhile(limit -> limit.origin().role() == Role.RESOURCE
                        && limit.origin().item().index() == 0
                        && !limit.isOnHand())
                .count();
        List<Limit> own = isOfCells() ? List.of() : limits.subList(resource * periods, (resource + 1) * periods);
        return own.stream().anyMatch(limit -> limit.each().size() > 0)
                ? OptionalDouble.of(
                        own.stream().mapToDouble(limit -> limit.cap(plan)).sum())
                : OptionalDouble.empty();
    }

    public Program withLimits(List<Limit> other) {
        return with(variables, other, derivations);
    }

    /** The same variables, in their order, under other limits. */
    public Program with(List<Variable> otherVariables, List<Limit> otherLimits, List<Derivation> otherDerivations) {
        return new Program(
                otherVariables,
                otherLimits,
                otherDerivations,
                balances,
                selling,
                bought,
                cycle,
                aims,
                continuous(otherVariables));
    }

    public Program within(Cycle otherCycle, List<FirstAim> otherAims) {
        return new Program(
                variables,
                limits,
                derivations,
                balances,
                selling,
                bought,
                otherCycle,
                List.copyOf(otherAims),
                continuous);
    }

    /** This program with one more of its aims held at a level. */
    public Program holding(int aim, double level, double bound) {
        FirstAim open = aims.get(aim);
        List<FirstAim> held = new ArrayList<>(aims);
        held.set(aim, new FirstAim(open.priority(), open.term(), level, Math.min(level, Math.max(0, bound))));
        Limit limit = Limit.resource(
                new Origin(
                        Role.AIM,
                        variable(open.term().perUnit().index(0)).origin().item(),
                        Period.WHOLE),
                open.term(),
                List.of(new Bound(Field.AMOUNT, Bound.Sense.AT_MOST, level)),
                0);
        return withLimits(Stream.concat(limits.stream(), Stream.of(limit)).toList())
                .within(cycle, held);
    }

    /** Whether a test, a rounding or a yes-or-no factor makes a term jump. */
    public boolean hasSwitches() {
        return derivations.stream()
                .anyMatch(each -> each instanceof Derivation.Jump || each instanceof Derivation.Switched);
    }

    public boolean canBeEnlarged() {
        return limits.stream().anyMatch(limit -> limit.couldAdd() > 0);
    }

    /** This program with every {@code Could add} taken up. */
    public Program enlarged() {
        return withLimits(limits.stream().map(Limit::enlarged).toList());
    }

    /** The term of all that is made, in units. */
    public Sparse output() {
        return Sparse.of(variables.stream()
                .mapToDouble(variable -> variable.origin().role() == Role.MADE ? 1 : 0)
                .toArray());
    }

    /** All that a plan makes, in units. */
    public double output(Plan plan) {
        double sum = 0;
        for (int j = 0; j < size(); j++) {
            sum += variable(j).origin().role() == Role.MADE ? plan.quantity(j) : 0;
        }
        return sum;
    }

    /**
     * What the last tie is broken by: all that is made, counted or left over, and all that is thrown away, which counts the less the later. A difference from the previous plan outweighs them.
     */
    public Sparse outputAndWaste() {
        return Sparse.of(variables.stream()
                .map(Variable::origin)
                .mapToDouble(origin -> switch (origin.role()) {
                    case MADE, COUNT -> 1;
                    case CHANGE -> CALM;
                    case STOCK -> origin.period().isWhole() ? 1 : 0;
                    case WASTE -> 1 + 1.0 / (1 + origin.period().index());
                    default -> 0;
                })
                .toArray());
    }

    /** The variables that follow from others. */
    public BitSet derived() {
        BitSet derived = new BitSet();
        for (Derivation derivation : derivations) {
            derived.set(derivation.variable());
            if (derivation instanceof Derivation.Balancing balancing && balancing.shortfall() >= 0) {
                derived.set(balancing.shortfall());
            }
        }
        return derived;
    }

    /** The terms of which a derived variable is the largest, 0 apart; empty for one that a solver decides. */
    public List<Linear> maxArguments(Derivation derivation) {
        if (derivation instanceof Derivation.Excess excess) {
            Limit limit = limits.get(excess.limit());
            return List.of(limit.beyondCount().plus(-1, Linear.constant(limit.upper())));
        }
        return derivation instanceof Derivation.Largest largest ? largest.terms() : List.of();
    }

    /** The terms that a derived variable is worked out from, where every plan must have it so. */
    public List<Linear> arguments(Derivation derivation) {
        if (derivation instanceof Derivation.Switched switched) {
            return List.of(switched.term(), Linear.perUnit(Sparse.single(switched.binary(), 1)));
        }
        return derivation instanceof Derivation.OfTerm given ? List.of(given.term()) : maxArguments(derivation);
    }

    /** Whether the plan keeps every bound and limit, and gives each derived variable its true value. */
    public boolean allows(Plan plan) {
        for (int j = 0; j < size(); j++) {
            if (!variable(j).allows(plan.quantity(j))) {
                return false;
            }
        }
        return limits.stream().allMatch(limit -> keeps(plan, limit))
                && derivations.stream().allMatch(derivation -> follows(plan, derivation));
    }

    public boolean keeps(Plan plan, Limit limit) {
        Linear below = limit.denominator();
        if (below != null && below.at(plan) < -noise(below, plan::quantity)) {
            return false;
        }
        Linear held = limit.held();
        double value = held.at(plan);
        double noise = noise(held, plan::quantity);
        return value <= limit.upper() + noise
                && (limit.hasFloorApart() ? limit.term().at(plan) : value) >= limit.lower() - noise;
    }

    private boolean follows(Plan plan, Derivation derivation) {
        double value = plan.quantity(derivation.variable());
        if (derivation instanceof Derivation.OfTerm given) {
            return value == Derived.of(this, given, plan::quantity);
        }
        double largest = 0;
        double noise = Problem.CONTINUOUS_TOLERANCE * value;
        for (Linear term : maxArguments(derivation)) {
            largest = Math.max(largest, term.at(plan));
            noise += noise(term, plan::quantity);
        }
        return !derivation.isLargest() || Math.abs(value - largest) <= noise;
    }

    /** How far a term's computed value may be from its true one. */
    double noise(Linear term, IntToDoubleFunction values) {
        return noise(term, values, Precision.OWN);
    }

    public double noise(Linear term, IntToDoubleFunction values, Precision by) {
        double noise = by.noise(term.constant());
        Sparse amounts = term.perUnit();
        for (int e = 0; e < amounts.size(); e++) {
            int j = amounts.index(e);
            noise += by.noise(amounts.value(e), values.applyAsDouble(j), continuous.get(j));
        }
        for (int e = 0; e < term.perSetup().size(); e++) {
            noise += by.noise(term.perSetup().value(e));
        }
        return noise;
    }
}
