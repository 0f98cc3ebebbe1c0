package mixplan.method.internal.diagnosis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.internal.model.Formulation;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Assumption;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.RunningBalances;
import mixplan.problem.internal.Variable;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.text.Text;

/**
 * Explains why no plan exists: a smallest set of limits that conflict. A limit is dropped from the set only on proof
 * that the rest still conflict, so the set is a true conflict even where the time runs out before it is the smallest.
 */
public final class Conflict {
    /** The seconds for finding the set, and again for finding the least changes. */
    private static final double SECONDS = 3;

    /** The effort for one set of limits. */
    private static final double WORK = 0.1;

    /** Up to this many limits in all, the set is proven to be the smallest of any. */
    private static final int FEW_LIMITS = 60;

    private final Program program;
    private final Solver solver;
    private final Deadline deadline;
    private final List<LimitCell> all;

    private Conflict(Program program, Solver solver, Deadline deadline) {
        this.program = program;
        this.solver = solver;
        this.deadline = deadline;
        all = LimitCell.all(program);
    }

    /** Whether it can be shown that there is no plan, with nothing assumed. */
    public static boolean isProven(Program program, Solver solver, Deadline end) {
        Conflict conflict = new Conflict(program, solver, end.share(0.5));
        return conflict.conflicts(conflict.all);
    }

    public static NoResult explain(Problem problem, Solver solver, Deadline end) {
        Program program = problem.program();
        Conflict conflict = new Conflict(program, solver, end.share(0.5).earlier(Deadline.in(SECONDS)));
        List<LimitCell> limits = tellingFirst(conflict.find());
        Deadline last = end.earlier(Deadline.in(SECONDS));
        boolean onlyWhole = program.variables().stream().anyMatch(Variable::whole)
                && conflict.status(limits, true, last) == Status.OPTIMAL;
        Map<LimitCell, Text> remedies = new LeastChange(program, solver, last).remedies(limits);
        List<Note> notes = new ArrayList<>();
        for (LimitCell limit : limits) {
            Assumption assumed = limit.bound().assumed();
            Text what = assumed != null
                    ? Text.of("method.conflict.ours", limit.origin(program).name())
                    : limit.field() == Field.CONDITION
                            ? Text.of(
                                    "method.conflict.rule",
                                    limit.origin(program).name())
                            : Text.of(
                                    limit.holdsLevel(program) ? "method.conflict.cell" : "method.change.field",
                                    limit.field().title(),
                                    limit.origin(program).name(),
                                    BigDecimal.valueOf(limit.level()));
            Text text = !notes.isEmpty()
                    ? Text.of("method.conflict.part", what)
                    : Text.of(
                            limits.size() == 1 ? "method.conflict.alone" : "method.conflict.first",
                            what,
                            Text.of(onlyWhole ? "method.conflict.noWholePlan" : "method.conflict.noPlan"));
            text = assumed == null
                    ? text
                    : Text.of(
                            "method.sentences",
                            text,
                            assumed.about(limit.origin(program).item().name()));
            Text remedy = remedies.get(limit);
            notes.add(limit.origin(program)
                    .note(limit.field(), remedy == null ? text : Text.of("method.sentences", text, remedy)));
        }
        return new NoResult(
                NoResult.Reason.INFEASIBLE, notes, problem.settings().language());
    }

    /** Where one demand runs into many resources, the demand is what the planner should read first. */
    private static List<LimitCell> tellingFirst(List<LimitCell> limits) {
        Map<Field, Long> counts =
                limits.stream().collect(Collectors.groupingBy(LimitCell::field, Collectors.counting()));
        return limits.stream()
                .sorted(Comparator.comparingInt(
                        limit -> !limit.isRow() ? 2 : counts.getOrDefault(limit.field(), 0L) > 3 ? 1 : 0))
                .toList();
    }

    private static boolean isOdd(Variable variable) {
        return variable.minLot() > 0
                || variable.min() > variable.max()
                || (variable.step() > 0 && variable.step() != 1);
    }

    private List<LimitCell> find() {
        List<LimitCell> rows = all.stream().filter(LimitCell::isRow).toList();
        List<LimitCell> found = Stream.concat(
                        rows.stream().map(row -> againstBounds(row, row.term(program))),
                        firstBalanceOutOfReach(rows).stream())
                .filter(set -> !set.isEmpty())
                .min(Comparator.comparingInt(List::size))
                .orElse(null);
        if (found == null) {
            List<LimitCell> bounds =
                    all.stream().filter(limit -> !limit.isRow()).toList();
            List<LimitCell> needed = reduce(bounds, rows, true);
            found = joined(needed, reduce(needed, bearingOn(needed, bounds), true));
        } else if (found.size() <= FEW_LIMITS) {
            found = reduce(List.of(), found, false);
        }
        return all.size() <= FEW_LIMITS ? smallest(found) : found;
    }

    /** In a running balance, the bounds behind a row show only once it is written out. */
    private Optional<List<LimitCell>> firstBalanceOutOfReach(List<LimitCell> rows) {
        RunningBalances balances = RunningBalances.among(program.derivations().stream());
        ToDoubleFunction<Linear> least = balances.least(program.variables());
        return rows.stream()
                .filter(row -> !balances.all().isEmpty()
                        && IntStream.of(row.signs())
                                .anyMatch(sign ->
                                        least.applyAsDouble(row.term(program).times(sign))
                                                > sign * row.level() + Noise.ROUGH))
                .findFirst()
                .map(row -> againstBounds(row, balances.writtenOut(row.term(program))));
    }

    /** The row with the fewest Min and Max that alone put it out of reach; empty where they do not. */
    private List<LimitCell> againstBounds(LimitCell row, Linear term) {
        for (int sign : row.signs()) {
            double excess = sign * (term.constant() - row.level());
            List<LimitCell> set = new ArrayList<>(List.of(row));
            Map<LimitCell, Double> pushes = new LinkedHashMap<>();
            for (int e = 0; e < term.perUnit().size(); e++) {
                int j = term.perUnit().index(e);
                double rate = sign * term.perUnit().value(e);
                Variable variable = program.variable(j);
                double natural = rate < 0 ? variable.highest() : variable.lowest();
                double extreme = rate < 0 ? variable.max() : variable.min();
                LimitCell cell = variable.bounds().stream()
                        .filter(bound -> (rate < 0 ? bound.isCap() : bound.isFloor())
                                && bound.level() == extreme
                                && extreme != natural)
                        .map(bound -> new LimitCell(false, j, bound))
                        .findFirst()
                        .orElse(null);
                if (cell != null && Double.isFinite(natural)) {
                    pushes.put(cell, rate * (extreme - natural));
                } else if (cell != null) {
                    set.add(cell);
                }
                excess += rate * (Double.isFinite(natural) ? natural : extreme);
            }
            double noise = Problem.CONTINUOUS_TOLERANCE * (Math.abs(term.constant()) + Math.abs(row.level()));
            for (Map.Entry<LimitCell, Double> push : pushes.entrySet().stream()
                    .sorted(Map.Entry.<LimitCell, Double>comparingByValue().reversed())
                    .toList()) {
                if (excess <= noise) {
                    set.add(push.getKey());
                    excess += push.getValue();
                }
            }
            if (excess > noise && term.perSetup().size() == 0) {
                return set;
            }
        }
        return List.of();
    }

    /** The products' limits that the rows push against, the weightiest first. */
    private List<LimitCell> bearingOn(List<LimitCell> rows, List<LimitCell> bounds) {
        double[] down = new double[program.size()];
        double[] up = new double[down.length];
        for (LimitCell row : rows) {
            Linear term = row.term(program);
            for (Sparse amounts : List.of(term.perUnit(), term.perSetup())) {
                for (int e = 0; e < amounts.size(); e++) {
                    for (int sign : row.signs()) {
                        (sign * amounts.value(e) > 0 ? down : up)[amounts.index(e)] += Math.abs(amounts.value(e));
                    }
                }
            }
        }
        ToDoubleFunction<LimitCell> weight = limit -> ((limit.bound().isCap() ? up[limit.index()] : 0)
                        + (limit.bound().sense() == Bound.Sense.AT_MOST ? 0 : down[limit.index()]))
                * (Noise.SIMPLEX + Math.abs(limit.level()));
        // Balances and derived variables pass a push on. Without rows, or with a lot or a multiple, a product's own
        // limits may conflict with each other.
        return bounds.stream()
                .filter(limit -> rows.isEmpty()
                        || !program.derivations().isEmpty()
                        || isOdd(program.variable(limit.index()))
                        || weight.applyAsDouble(limit) > 0)
                .sorted(Comparator.comparingDouble(weight).reversed())
                .toList();
    }

    /** Junker's QuickXplain: the candidates that are needed beside the kept limits, preferring the earlier ones. */
    private List<LimitCell> reduce(List<LimitCell> kept, List<LimitCell> candidates, boolean keptGrew) {
        if (candidates.isEmpty() || (keptGrew && conflicts(kept))) {
            return List.of();
        }
        if (candidates.size() == 1 || deadline.passed()) {
            return candidates;
        }
        List<LimitCell> front = candidates.subList(0, candidates.size() / 2);
        List<LimitCell> fromBack =
                reduce(joined(kept, front), candidates.subList(front.size(), candidates.size()), true);
        return joined(reduce(joined(kept, fromBack), front, !fromBack.isEmpty()), fromBack);
    }

    /**
     * Every conflict has a member outside each set of limits that can hold together. So the fewest limits that reach
     * outside all such sets seen so far are either the smallest conflict, or grow into one more such set.
     */
    private List<LimitCell> smallest(List<LimitCell> known) {
        double[] ones = new double[all.size()];
        Arrays.fill(ones, 1);
        boolean[] whole = new boolean[ones.length];
        Arrays.fill(whole, true);
        Model choice = new Model(List.of(), new double[ones.length], ones, whole);
        while (!deadline.passed()) {
            double[] chosen = solver.maximise(choice, new Affine(ones, 0).times(-1), Effort.quick(WORK, deadline))
                    .values();
            List<LimitCell> set = IntStream.range(0, ones.length)
                    .filter(k -> chosen == null || chosen[k] > 0)
                    .mapToObj(all::get)
                    .collect(Collectors.toList());
            if (set.size() >= known.size()) {
                return known;
            }
            if (conflicts(set)) {
                return set;
            }
            List<LimitCell> rest =
                    all.stream().filter(limit -> !set.contains(limit)).toList();
            double[] outside = new double[ones.length];
            for (LimitCell limit : rest) {
                set.add(limit);
                if (conflicts(set)) {
                    set.remove(limit);
                    outside[all.indexOf(limit)] = 1;
                }
            }
            choice = choice.plusRows(List.of(new Affine(outside, 0).atLeast("set " + choice.height(), 1)));
        }
        return known;
    }

    private static List<LimitCell> joined(List<LimitCell> first, List<LimitCell> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private boolean conflicts(List<LimitCell> limits) {
        return !deadline.passed() && status(limits, false, deadline) == Status.INFEASIBLE;
    }

    private Status status(List<LimitCell> limits, boolean divisible, Deadline end) {
        Program part = LimitCell.only(program, limits);
        if (divisible) {
            part = part.with(
                    part.variables().stream()
                            .map(each -> each.with(false, each.bounds()))
                            .toList(),
                    part.limits(),
                    part.derivations());
        }
        Model model = Formulation.forRefuting(part, solver, end).model();
        return solver.maximise(model, Affine.constant(model.width(), 0), Effort.quick(WORK, end))
                .status();
    }
}
