package mixplan.method.internal.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.method.internal.model.Aim;
import mixplan.method.internal.model.Denominator;
import mixplan.method.internal.model.Formulation;
import mixplan.problem.Expression;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.solver.Term;
import mixplan.solver.Tolerance;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds the least change to a limit, or failing that to several, that admits a plan. Each comes with a plan in hand. */
final class LeastChange {
    private static final int MOST_TRIED = 6;
    private static final int MOST_LISTED = 12;
    private static final int WIDENING = 100;
    private static final double WORK = 0.2;

    private final Program program;
    private final Solver solver;
    private final Deadline deadline;
    private final List<LimitCell> all;

    LeastChange(Program program, Solver solver, Deadline deadline) {
        this.program = program;
        this.solver = solver;
        this.deadline = deadline;
        all = LimitCell.all(program);
    }

    /** A sentence for the first few limits of a conflict that would each do alone; or else one for the first limit. */
    Map<LimitCell, Text> remedies(List<LimitCell> conflict) {
        Map<LimitCell, Text> remedies = new HashMap<>();
        for (LimitCell limit :
                conflict.stream().filter(this::canChange).limit(MOST_TRIED).toList()) {
            alone(limit).ifPresent(change -> remedies.put(limit, Text.of("method.change.alone", change)));
        }
        if (remedies.isEmpty() && !conflict.isEmpty()) {
            List<Text> changes = together();
            remedies.put(
                    conflict.get(0),
                    changes.isEmpty() ? Text.of("method.change.unknown") : Text.of("method.change.together", changes));
        }
        return remedies;
    }

    /** A limit of ours has its own remedy, and one for each that is counted gives way through the count. */
    private boolean canChange(LimitCell limit) {
        return limit.bound().assumed() == null && (limit.holdsLevel(program) || limit.field() == Field.SHELF_LIFE);
    }

    private Optional<Text> alone(LimitCell limit) {
        Program rest = LimitCell.only(
                program,
                Stream.concat(all.stream().filter(other -> !other.equals(limit)), widened(limit))
                        .toList());
        Linear below = limit.denominator(program);
        Formulation formulation = new Formulation(rest, aims(limit, below).toList(), solver, deadline);
        if (limit.bound().sense() == Bound.Sense.MULTIPLE || !limit.holdsLevel(program)) {
            return solve(formulation, formulation.model(), Term.linear(formulation.affine(Linear.constant(0))))
                    .map(plan -> Text.of("method.change.clear", subject(limit)));
        }
        List<Plan> plans = new ArrayList<>();
        for (int sign : limit.signs()) {
            // Beyond the limit on this side, come as near to it as can be.
            Affine nearness = formulation.affine(limit.term(program)).times(-sign);
            Model model = limit.bound().sense() == Bound.Sense.EXACTLY
                    ? formulation.model().plusRows(List.of(nearness.times(-1).atLeast("side", sign * limit.level())))
                    : formulation.model();
            Term aim = Term.linear(nearness);
            if (below != null) {
                aim = new Term(nearness, formulation.affine(below), Denominator.step(formulation.affine(below), model));
                model = model.plusRows(
                        List.of(formulation.affine(below).atLeast("denominator", aim.leastDenominator())));
            }
            solve(formulation, model, aim).ifPresent(plans::add);
        }
        return plans.stream()
                .min(Comparator.comparingDouble(plan -> Math.abs(value(limit, plan) - limit.level())))
                .map(plan -> change(limit, plan));
    }

    /** Sales that lose their cap keep a far wider one, from which the largest lots can be worked out. */
    private Stream<LimitCell> widened(LimitCell limit) {
        if (limit.isRow() || !limit.bound().isCap() || limit.origin(program).role() != Role.SOLD) {
            return Stream.empty();
        }
        double levels = all.stream().mapToDouble(cell -> Math.abs(cell.level())).sum()
                + program.limits().stream()
                        .mapToDouble(each -> Math.abs(each.term().constant()))
                        .sum();
        return Stream.of(new LimitCell(
                false, limit.index(), new Bound(limit.field(), Bound.Sense.AT_MOST, WIDENING * (1 + levels))));
    }

    private Stream<Aim> aims(LimitCell limit, @Nullable Linear below) {
        return IntStream.of(limit.signs()).mapToObj(sign -> new Aim(new Expression(limit.term(program), below), -sign));
    }

    /** Lets every resource and rule give way, and makes the sum of the changes, each as a share of its limit, least. */
    private List<Text> together() {
        List<LimitCell> rows = all.stream().filter(this::givesWay).toList();
        Program bounds = LimitCell.only(
                program, all.stream().filter(limit -> !givesWay(limit)).toList());
        Formulation formulation = new Formulation(
                bounds, rows.stream().flatMap(row -> aims(row, null)).toList(), solver, deadline);
        int width = formulation.model().width();
        List<Row> elastic = new ArrayList<>();
        double[] cost = new double[width + 2 * rows.size()];
        for (LimitCell limit : rows) {
            double level = limit.level();
            Row row = formulation.row(
                    "limit " + elastic.size(),
                    limit.term(program),
                    limit.bound().isFloor() ? level : Double.NEGATIVE_INFINITY,
                    limit.bound().isCap() ? level : Double.POSITIVE_INFINITY);
            int column = width + 2 * elastic.size();
            Arrays.fill(
                    cost,
                    column,
                    column + 2,
                    -1 / Math.max(Math.abs(level - limit.term(program).constant()), row.largest()));
            elastic.add(row.and(column, 1).and(column + 1, -1));
        }
        Model model = formulation
                .model()
                .plusColumns(2 * rows.size(), 0, Double.POSITIVE_INFINITY)
                .plusRows(elastic);
        Plan plan = solve(formulation, model, Term.linear(new Affine(cost, 0))).orElse(null);
        if (plan == null) {
            return List.of();
        }
        List<Text> changes = rows.stream()
                .filter(limit -> !keeps(limit, plan))
                .map(limit -> change(limit, plan))
                .collect(Collectors.toList());
        if (changes.size() > MOST_LISTED) {
            int more = changes.size() - MOST_LISTED;
            changes.subList(MOST_LISTED, changes.size()).clear();
            changes.add(Text.of("method.andMore", more));
        }
        return changes;
    }

    private boolean givesWay(LimitCell limit) {
        return limit.isRow() && limit.holdsLevel(program);
    }

    private boolean keeps(LimitCell limit, Plan plan) {
        Limit whole = program.limits().get(limit.index());
        return program.keeps(
                plan, whole.with(limit.term(program), List.of(limit.bound())).bare());
    }

    private Optional<Plan> solve(Formulation formulation, Model model, Term aim) {
        Solution found = solver.maximise(
                        model,
                        List.of(aim),
                        Tolerance.EXACT,
                        null,
                        null,
                        new Effort(WORK, deadline.share(0.3), deadline, 0))
                .solution();
        return Optional.ofNullable(found.status() == Status.UNBOUNDED ? null : found.values())
                .map(formulation::plan);
    }

    /** For a rule, its left side less its right. */
    private double value(LimitCell limit, Plan plan) {
        Linear below = limit.denominator(program);
        double value = new Expression(limit.term(program), below).at(plan);
        return Double.isNaN(value) ? limit.term(program).at(plan) : value;
    }

    /** The change that lets the plan keep the limit, rounded so that it is enough. */
    private Text change(LimitCell limit, Plan plan) {
        double needed = value(limit, plan);
        boolean raise = needed > limit.level();
        BigDecimal exact = new BigDecimal(needed).round(new MathContext(13));
        int decimals = limit.bound().sense() == Bound.Sense.EXACTLY
                ? exact.scale()
                : Math.max(2, 6 - exact.precision() + exact.scale());
        BigDecimal shown = exact.setScale(decimals, raise ? RoundingMode.CEILING : RoundingMode.FLOOR);

        if (limit.field() == Field.CONDITION) {
            return changeRule(program.limits().get(limit.index()), shown);
        }

        return Text.of(
                raise ? "method.change.raise" : "method.change.lower",
                subject(limit),
                BigDecimal.valueOf(limit.level()),
                shown);
    }

    private Object subject(LimitCell limit) {
        String name = limit.origin(program).name();
        return limit.field() == Field.AVAILABLE
                ? name
                : Text.of("method.change.field", limit.field().title(), name);
    }

    private static Text changeRule(Limit rule, BigDecimal by) {
        boolean raise = by.signum() > 0;
        Limit.RightSide right = rule.right();
        if (right == null) {
            return Text.of(
                    raise ? "method.change.raiseRule" : "method.change.lowerRule",
                    rule.origin().name(),
                    by.abs());
        }
        boolean percent = right.percentage();
        Function<BigDecimal, Object> shown =
                figure -> percent ? Text.of("method.change.percent", figure.movePointRight(2)) : figure;
        BigDecimal from = BigDecimal.valueOf(right.value());
        return Text.of(
                raise ? "method.change.raise" : "method.change.lower",
                Text.of("method.change.rightSide", rule.origin().name()),
                shown.apply(from),
                shown.apply(from.add(by)));
    }
}
