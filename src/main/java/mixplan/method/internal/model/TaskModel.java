package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Yardstick;
import mixplan.problem.Criterion;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Program;
import mixplan.solver.Affine;
import mixplan.solver.Grain;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Term;

/** Turns tasks into models. A ratio that can lose its denominator splits a task into cases: with a value and without. */
public final class TaskModel {

    private final Problem problem;
    private final Formulation formulation;
    private final Map<Integer, Denominator> denominators;
    private final List<Term> terms = new ArrayList<>();
    private final BitSet counted = new BitSet();
    /** By the criteria that a task aims at or holds. */
    private final Map<Set<Integer>, Boolean> lotsSuffice = new ConcurrentHashMap<>();

    private final double[] grains;
    private final boolean[] wholeOnly;

    /** One case of a task; no plan of it is worth more than {@code ceiling}. */
    public record Case(Model model, List<Term> terms, double ceiling) {}

    public TaskModel(Problem problem, Formulation formulation, Map<Integer, Denominator> denominators) {
        this.problem = problem;
        Aim.of(problem.criteria()).stream()
                .flatMap(Aim::terms)
                .flatMap(term -> Stream.of(term.perUnit(), term.perSetup()))
                .forEach(amounts -> IntStream.range(0, amounts.size()).forEach(e -> counted.set(amounts.index(e))));
        this.formulation = formulation;
        this.denominators = denominators;
        List<Criterion> criteria = problem.criteria();
        grains = new double[criteria.size()];
        wholeOnly = new boolean[grains.length];
        boolean[] whole = formulation.model().whole();
        for (int k = 0; k < grains.length; k++) {
            Affine numerator = formulation
                    .affine(criteria.get(k).expression().numerator())
                    .times(criteria.get(k).goal().sign());
            Denominator below = denominators.get(k);
            terms.add(below == null ? Term.linear(numerator) : new Term(numerator, below.affine(), below.least()));
            grains[k] = below == null ? Grain.of(numerator.atLeast("", 0), whole) : 0;
            wholeOnly[k] = IntStream.range(0, whole.length)
                    .allMatch(j -> whole[j]
                            || (numerator.coefficients()[j] == 0
                                    && (below == null || below.affine().coefficients()[j] == 0)));
        }
    }

    public Problem problem() {
        return problem;
    }

    /** Whether the plan makes or throws away more than it must of something that no criterion counts. */
    public boolean makesUncounted(Plan plan) {
        Sparse output = problem.program().outputAndWaste();
        return IntStream.range(0, output.size())
                .map(output::index)
                .anyMatch(j -> !counted.get(j)
                        && plan.quantity(j) > problem.program().variable(j).min());
    }

    public Formulation formulation() {
        return formulation;
    }

    /** The criterion, signed so that more is better. */
    public Term term(int criterion) {
        return terms.get(criterion);
    }

    /** Whether the criterion is a ratio whose denominator a plan may make 0. */
    public boolean canVanish(int criterion) {
        Denominator below = denominators.get(criterion);
        return below != null && below.vanishes();
    }

    /** The step in which the criterion's values move; 0 where there is none. */
    public double grain(int criterion) {
        return grains[criterion];
    }

    /** The denominators that the task lets be 0. Each subset of them, as bits, is a case. */
    public List<Linear> optional(Task task) {
        Stream<Integer> aimed = task.isDeviation() ? task.criteria().stream() : Stream.empty();
        List<Linear> optional = Stream.concat(
                        aimed, task.floors().stream().filter(Floor::orNone).map(Floor::criterion))
                .map(denominators::get)
                .filter(below -> below != null && below.vanishes())
                .map(Denominator::term)
                .distinct()
                .collect(Collectors.toList());
        Stream<Integer> needed = task.isDeviation() ? Stream.empty() : task.criteria().stream();
        Stream.concat(
                        needed,
                        task.floors().stream().filter(floor -> !floor.orNone()).map(Floor::criterion))
                .map(denominators::get)
                .filter(Objects::nonNull)
                .forEach(below -> optional.remove(below.term()));
        return optional;
    }

    /** The case in which just the given denominators are 0. */
    public Case build(Task task, List<Linear> zero) {
        Map<String, Row> rows = new LinkedHashMap<>();
        List<Term> aims = new ArrayList<>();
        int width = formulation.model().width();
        double ceiling = Double.POSITIVE_INFINITY;
        for (int c = 0; c < task.criteria().size(); c++) {
            int k = task.criteria().get(c);
            boolean valued = holdDenominator(k, zero, rows);
            if (!task.isDeviation()) {
                aims.add(terms.get(k));
            } else if (valued) {
                Yardstick yardstick = task.yardsticks().get(c);
                aims.add(terms.get(k)
                        .rescaled(yardstick.goal().sign() * yardstick.best(), yardstick.weight() / yardstick.base()));
            } else {
                ceiling = Math.min(ceiling, -task.yardsticks().get(c).weight());
            }
        }
        if (task.leastOutput()) {
            aims.add(Term.linear(formulation
                    .affine(Linear.perUnit(problem.program().outputAndWaste()))
                    .times(-1)));
        }
        if (aims.isEmpty() || Double.isFinite(ceiling)) {
            aims.add(Term.linear(Affine.constant(width, Double.isFinite(ceiling) ? ceiling : 0)));
        }
        for (Floor floor : strictest(task.floors())) {
            if (holdDenominator(floor.criterion(), zero, rows) && Double.isFinite(floor.level())) {
                rows.put("floor " + floor.criterion(), row(floor));
            }
        }
        return new Case(bounded(task).plusRows(List.copyOf(rows.values())), aims, ceiling);
    }

    /**
     * Whether a plan beyond an assumed lot might keep the task's floors and be worth more than this. None is where the
     * task's own criteria gain nothing from so large a lot, where its criterion is already at its ceiling, or where the
     * lot would cost more than all else can earn.
     */
    public boolean restsOnAssumption(Task task, double worth) {
        if (formulation.assumed().isEmpty()
                || lotsSuffice.computeIfAbsent(
                        Stream.concat(
                                        task.criteria().stream(),
                                        task.floors().stream().map(Floor::criterion))
                                .collect(Collectors.toSet()),
                        criteria -> formulation
                                .lots()
                                .sufficeFor(Aim.of(criteria.stream()
                                        .map(problem.criteria()::get)
                                        .toList())))) {
            return false;
        }
        if (!task.isDeviation() && task.criteria().size() == 1) {
            Term aim = terms.get(task.criteria().get(0));
            if (aim.denominator() == null
                    && formulation.lots().ceiling(aim.numerator()) <= worth + Noise.WHOLE_VALUE * Math.abs(worth)) {
                return false;
            }
        }
        List<Floor> floors = task.holding(Double.isFinite(worth) ? task.floorsAt(problem, worth) : List.of())
                .floors();
        return !formulation
                .lots()
                .holdFor(strictest(floors).stream()
                        .filter(floor -> !denominators.containsKey(floor.criterion()))
                        .map(this::row)
                        .toList());
    }

    private Collection<Floor> strictest(List<Floor> floors) {
        Map<Integer, Floor> strictest = new TreeMap<>();
        floors.forEach(floor -> strictest.merge(floor.criterion(), floor, (a, b) -> signed(a) >= signed(b) ? a : b));
        return strictest.values();
    }

    private double signed(Floor floor) {
        return problem.criteria().get(floor.criterion()).goal().sign() * floor.level();
    }

    /** Adds the row that the criterion's denominator needs, if any; tells whether the criterion then has a value. */
    private boolean holdDenominator(int criterion, List<Linear> zero, Map<String, Row> rows) {
        Denominator below = denominators.get(criterion);
        if (below == null || !below.held()) {
            return true;
        }
        String name = "denominator " + criterion;
        boolean valued = !zero.contains(below.term());
        rows.put(
                name,
                valued
                        ? below.affine().atLeast(name, below.least())
                        : below.affine().times(-1).atLeast(name, 0).withNoise(Noise.ROUGH * below.least()));
        return valued;
    }

    private Row row(Floor floor) {
        int k = floor.criterion();
        Term term = terms.get(k);
        double level = signed(floor);
        // A row with continuous quantities has a wider tolerance of its own, and would only pass the ease on to them.
        double ease = (wholeOnly[k] ? Noise.WHOLE_VALUE : 0)
                * (Math.abs(level)
                        + (term.denominator() == null
                                ? Math.abs(term.numerator().constant())
                                : Noise.LEAST_RATIO_SIZE));
        return term.over(level - (grains[k] > 0 ? Math.min(ease, grains[k] / 4) : ease))
                .atLeast("floor " + k, 0);
    }

    private Model bounded(Task task) {
        Sparse around = task.around();
        if (around == null) {
            return formulation.model();
        }
        BitSet decided = problem.program().derived();
        decided.flip(0, problem.program().size());
        return formulation.around(around, task.leastOutput() ? counted : decided);
    }

    /** The plan that makes and sells the least that is allowed of each product, where that keeps every limit. */
    public Optional<Point> idlePlan() {
        Program program = problem.program();
        double[] least = program.variables().stream()
                .mapToDouble(variable -> variable.roundedUp(Math.min(0, variable.max())))
                .toArray();
        return Optional.of(Derived.all(program, least)).filter(problem::allows).map(plan -> Point.of(problem, plan));
    }

    /** The same tasks on a formulation with more cuts. */
    public TaskModel within(Formulation tighter) {
        return tighter == formulation ? this : new TaskModel(problem, tighter, denominators);
    }
}
