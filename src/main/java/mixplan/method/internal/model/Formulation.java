package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.Propagation;
import mixplan.solver.Row;
import mixplan.solver.Solver;
import mixplan.solver.internal.structure.Horizon;
import mixplan.solver.internal.structure.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A program as a model; see {@link ColumnMap} for its columns. Row i is limit i. A variable with a yes-or-no column s
 * is tied to it by {@code least * s <= quantity <= most * s}, where {@code most} comes from {@link LotBounds}.
 */
public final class Formulation {
    /** Up to this many yes-or-no columns, each bound is sought by its own relaxation as well as row by row. */
    private static final int FEW_SWITCHES = 30;

    private static final int PLAIN_DIGITS = 8;

    /** The highest power of ten that a double holds exactly. */
    private static final int EXACT_POWERS = 22;

    private final Program program;
    private final Maxima maxima;
    private final Definitions definitions;
    private final ColumnMap columns;
    private final List<Integer> unbounded;
    private final LotBounds lots;

    private final Model unlinked;
    private final Model model;

    /** @param aims all that the model will be asked to optimise, or to hold from the good side */
    public Formulation(Program program, List<Aim> aims, Solver solver, Deadline deadline) {
        this(program, aims, true, solver, deadline);
    }

    /** @param assuming whether a lot whose bound cannot be proven gets one all the same */
    private Formulation(Program program, List<Aim> aims, boolean assuming, Solver solver, Deadline deadline) {
        this.program = program;
        unbounded = new ArrayList<>();

        Pressure pressure = new Pressure(program, aims);
        maxima = new Maxima(program, pressure);
        Stream<Linear> terms = Stream.of(
                        aims.stream().flatMap(Aim::terms),
                        program.limits().stream().map(Limit::term),
                        program.limits().stream().flatMap(limit -> Stream.ofNullable(limit.denominator())),
                        maxima.terms())
                .flatMap(Function.identity());
        columns = new ColumnMap(program, terms, maxima.choices());
        definitions = new Definitions(program, pressure, columns);
        List<Row> rows = new ArrayList<>();
        for (Limit limit : program.limits()) {
            double floor = limit.hasFloorApart() ? Double.NEGATIVE_INFINITY : limit.lower();
            rows.add(row("limit " + rows.size(), limit.held(), floor, limit.upper()));
        }
        program.limits().stream()
                .filter(Limit::hasFloorApart)
                .forEach(limit -> rows.add(
                        row("floor of limit " + rows.size(), limit.term(), limit.lower(), Double.POSITIVE_INFINITY)));
        rows.addAll(maxima.floors(columns));
        rows.addAll(definitions.rows());
        Model loose = implied(definitions.empty().withRows(rows));
        ToDoubleBiFunction<Model, Linear> most = (within, term) -> most(within, term, solver, deadline);
        lots = new LotBounds(program, aims, loose, columns, assuming, term -> most.applyAsDouble(loose, term));
        Model linked = columns.width() == program.size() ? loose : implied(linked(loose));
        boolean ties = maxima.choices() > 0 || definitions.tied() > 0;
        Model chosen = ties ? tied(new Ties(linked, columns, most)) : linked;
        unlinked = loose;
        model = ties
                ? implied(chosen)
                : (linked.hasFree(true) || !Shape.isTall(linked) ? linked : eased(linked))
                        .over(Horizons.of(program, columns, loose.height(), linked.height()));
    }

    private Formulation(Formulation other, Model model) {
        program = other.program;
        maxima = other.maxima;
        definitions = other.definitions;
        columns = other.columns;
        unbounded = other.unbounded;
        lots = other.lots;

        unlinked = other.unlinked;
        this.model = model;
    }

    private Model tied(Ties ties) {
        for (Derivation derivation : program.derivations()) {
            if (derivation.isLargest() && definitions.tied() > 0) {
                // A test or a product may need its bound, even where it needs no choice itself.
                ties.bound(
                        derivation.variable(),
                        0,
                        program.maxArguments(derivation).stream()
                                .mapToDouble(ties::most)
                                .reduce(0, Math::max));
            }
            boolean bounded = derivation instanceof Derivation.OfTerm given
                    ? definitions.tie(given, ties)
                    : maxima.tie(derivation, ties, columns);
            if (!bounded) {
                unbounded.add(derivation.variable());
            }
        }
        return ties.model();
    }

    /** This formulation with rows that every plan keeps anyway. */
    Formulation plusRows(List<Row> cuts) {
        Horizon horizon = model.horizon();
        return new Formulation(
                this,
                model.plusRows(cuts).over(horizon == null ? null : horizon.implying(model.height(), cuts.size())));
    }

    /**
     * The model with its implied bounds so wide that none binds. Its optimal basis is then that of {@link #asDecided}
     * too, which on a tall model spares solving it again.
     */
    private Model eased(Model implied) {
        Model own = definitions.empty();
        double[] lower = implied.lower().clone();
        double[] upper = implied.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (!own.whole()[j]) {
                lower[j] = own.lower()[j];
                upper[j] = Math.min(own.upper()[j], upper[j] + Math.abs(upper[j]) + 1);
            }
        }
        return implied.withBounds(lower, upper);
    }

    /** The variable's yes-or-no column, or -1. */
    int flag(int variable) {
        return columns.flag(variable);
    }

    /** The formulation for the problem's own criteria. */
    public static Formulation of(Problem problem, Solver solver, Deadline deadline) {
        return new Formulation(problem.program(), Aim.of(problem.criteria()), solver, deadline);
    }

    /** The formulation that rests on no assumption: where its model has no plan, the program has none. */
    public static Formulation forRefuting(Program program, Solver solver, Deadline deadline) {
        return new Formulation(program, List.of(), false, solver, deadline);
    }

    public Program program() {
        return program;
    }

    public Model model() {
        return model;
    }

    /** The variables whose lot, set-up or choice of a term cannot be modelled for want of a bound, and is left out. */
    public List<Integer> unbounded() {
        return unbounded;
    }

    /** By variable, the largest lots that were assumed. */
    public Map<Integer, Double> assumed() {
        return lots.assumed();
    }

    LotBounds lots() {
        return lots;
    }

    /** What 1 in the variable's column stands for. */
    public double unit(int variable) {
        return columns.unit(variable);
    }

    /**
     * The model with all columns divisible, the user's own bounds, and the plan's set-ups, lots, counts, choices, tests and
     * roundings as decided.
     */
    public Model asDecided(Plan plan) {
        double[] lower = values(plan);
        double[] upper = lower.clone();
        for (int j = 0; j < program.size(); j++) {
            Variable variable = program.variable(j);
            boolean switched = columns.flag(j) >= 0;
            if (variable.origin().role() != Role.COUNT && (plan.quantity(j) > 0 || !switched)) {
                double least =
                        switched || variable.min() > 0 ? Math.max(variable.min(), variable.minLot()) : variable.min();
                columns.bound(j, least, variable.max(), false, lower, upper);
            }
        }
        definitions.switches().forEach(j -> columns.bound(j, plan.quantity(j), plan.quantity(j), false, lower, upper));
        List<Row> decided = definitions.decided(plan, lower, upper);
        // No row with a big M is among them: it follows from the limits, and would take their prices.
        return unlinked.divisible()
                .withBounds(lower, upper)
                .plusRows(maxima.decided(plan, columns))
                .plusRows(decided);
    }

    /** The model with the given variables rounded up or down from these values, or kept where they are continuous. */
    Model around(Sparse values, BitSet held) {
        double[] lower = model.lower().clone();
        double[] upper = model.upper().clone();
        held.stream().forEach(j -> {
            Variable variable = program.variable(j);
            double value = values.get(j);
            if (variable.step() > 0) {
                double count = variable.inSteps(value);
                columns.bound(
                        j, variable.ofSteps(Math.floor(count)), variable.ofSteps(Math.ceil(count)), true, lower, upper);
                lower[j] = Math.max(lower[j], model.lower()[j]);
                upper[j] = Math.min(upper[j], model.upper()[j]);
            } else {
                columns.bound(j, value, value, false, lower, upper);
            }
        });
        // Bounds that cross tell the solver that there is no plan.
        if (!Propagation.tightenLoosely(model, lower, upper)) {
            upper[0] = lower[0] - 1;
        }
        return model.withBounds(lower, upper);
    }

    public Row row(String name, Linear term, double from, double to) {
        return columns.row(name, term, from, to);
    }

    public Affine affine(Linear term) {
        Row row = row("", term, 0, 0);
        return new Affine(row.dense(columns.width()), -row.lower());
    }

    /** Where the rows contradict the bounds, the model is left for the search to refute. */
    private static Model implied(Model model) {
        double[] lower = model.lower().clone();
        double[] upper = model.upper().clone();
        return Propagation.tightenLoosely(model, lower, upper) ? model.withBounds(lower, upper) : model;
    }

    private Model linked(Model loose) {
        List<Row> links = new ArrayList<>();
        double[] upper = loose.upper().clone();
        for (int j = 0; j < program.size(); j++) {
            if (columns.flag(j) < 0) {
                continue;
            }
            Variable variable = program.variable(j);
            boolean whole = loose.whole()[j];
            double bound = lots.of(j) / unit(j);
            upper[j] = Math.min(
                    upper[j],
                    Math.max(
                            loose.lower()[j],
                            whole ? Math.floor(bound * (1 + Noise.CONTINUOUS_VALUE) + Noise.ROUGH) : bound));
            double least = whole
                    ? Math.max(1, Math.ceil(variable.inSteps(variable.minLot())))
                    : variable.minLot() > 0
                            ? variable.minLot()
                            : Noise.TRACE * (upper[j] > 0 ? Math.min(1, upper[j]) : 1);
            int[] pair = {j, columns.flag(j)};
            links.add(new Row("least " + j, pair, new double[] {1, -least}, 0, Double.POSITIVE_INFINITY, 0));
            if (Double.isInfinite(upper[j])) {
                unbounded.add(j);
            } else if (upper[j] > 0) {
                links.add(new Row("most " + j, pair, new double[] {1, -upper[j]}, Double.NEGATIVE_INFINITY, 0, 0));
            }
        }
        return loose.withBounds(loose.lower(), upper).plusRows(links);
    }

    /**
     * A bound on the term: from the columns' bounds, and from a relaxation where they give none or that costs little.
     */
    private double most(Model within, Linear term, Solver solver, Deadline deadline) {
        Row row = row("", term, 0, 0);
        double plain = row.extreme(1, within.lower(), within.upper()) - row.lower();
        if (Double.isFinite(plain) && columns.width() - program.size() + definitions.tied() > FEW_SWITCHES) {
            return plain;
        }
        double relaxed = solver.maximise(within.divisible(), affine(term), Effort.quick(0, deadline))
                .bound();
        // A model without a plan has no bound to speak of, and any finite one serves.
        return relaxed == Double.NEGATIVE_INFINITY ? 0 : Math.min(plain, relaxed);
    }

    /** The plan as a point of the model. */
    public double[] values(Plan plan) {
        double[] x = columns.columns(plan);
        maxima.choose(plan, columns, x);
        definitions.clearIdle(x);
        return x;
    }

    /** The variables' values at a point of the model, or along a direction. */
    public double[] variables(double[] x) {
        return columns.variables(x);
    }

    /** The plan that a solution stands for, checked against the program itself; null where it does not pass. */
    public @Nullable Plan plan(double[] x) {
        return plans(x).findFirst().orElse(null);
    }

    /**
     * Those that pass, of the solution without the simplex's specks and odd last digits, and of the solution as it is.
     */
    public Stream<Plan> plans(double[] x) {
        double[] raw = variables(x);
        double[] plain = new double[raw.length];
        double speck =
                Noise.ELIMINATION * Arrays.stream(raw).map(Math::abs).max().orElse(0);
        for (int j = 0; j < raw.length; j++) {
            Variable variable = program.variable(j);
            raw[j] = raw[j] > 0 ? Math.max(raw[j], variable.minLot()) : Math.max(raw[j], Math.min(0, variable.min()));
            plain[j] = raw[j] == Math.rint(raw[j]) || variable.step() > 0
                    ? raw[j]
                    : raw[j] - variable.min() < speck
                            ? variable.min()
                            : variable.max() - raw[j] < speck ? variable.max() : plain(raw[j]);
        }
        return Stream.of(plain, raw).map(values -> Edges.plan(program, values)).filter(program::allows);
    }

    /** Turns a simplex's 1.99999999999 into 2. */
    public static double plain(double value) {
        if (value == 0) {
            return 0;
        }
        // Both operands of the last step are exact, so it gives the double that is nearest to the decimal.
        double places = PLAIN_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (!(Math.abs(places) <= EXACT_POWERS)) {
            return value;
        }
        double power = Math.pow(10, Math.abs(places));
        double rounded = places < 0 ? Math.rint(value / power) * power : Math.rint(value * power) / power;
        return Math.abs(rounded - value) <= Noise.ELIMINATION * Math.abs(value) ? rounded : value;
    }
}
