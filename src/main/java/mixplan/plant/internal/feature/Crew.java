package mixplan.plant.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.plant.internal.Ranges;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Assumption;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/** A whole count of workers, machines or shifts in each period, and the limits that grow with it. */
final class Crew implements Feature {
    private static final ColumnSpec COUNT = count(Field.COUNT).whenBlank(1);
    private static final ColumnSpec MIN = count(Field.MIN_COUNT).bounding(Role.COUNT, Sense.AT_LEAST);
    private static final ColumnSpec MAX =
            count(Field.MAX_COUNT).whenBlank(Double.POSITIVE_INFINITY).bounding(Role.COUNT, Sense.AT_MOST);
    static final ColumnSpec AVAILABLE = each(Field.AVAILABLE_EACH, Kind.AMOUNT);
    private static final ColumnSpec AT_LEAST = each(Field.AT_LEAST_EACH, Kind.AMOUNT);
    static final ColumnSpec OVERTIME = each(Field.OVERTIME_EACH, Kind.CAP).whenBlank(0);

    private static ColumnSpec count(Field field) {
        return ColumnSpec.ofResources(field, Kind.COUNT, Trait.BY_PERIOD, Trait.RECENT);
    }

    private static ColumnSpec each(Field field, Kind kind) {
        return ColumnSpec.ofResources(field, kind, Trait.BY_PERIOD, Trait.FLOW);
    }

    @Override
    public List<ColumnSpec> columns() {
        return List.of(COUNT, MIN, MAX, AVAILABLE, AT_LEAST, OVERTIME);
    }

    private boolean isCounted(Plant plant, int resource) {
        return columns().stream().anyMatch(column -> plant.isGiven(column, resource));
    }

    @Override
    public void checkResource(Plant plant, int resource, Findings findings) {
        if (!isCounted(plant, resource)) {
            return;
        }
        String name = Names.brief(plant.resources().get(resource).item().name());
        for (List<ColumnSpec> rivals : List.of(
                List.of(AVAILABLE, Capacity.AVAILABLE),
                List.of(AT_LEAST, Capacity.AT_LEAST),
                List.of(OVERTIME, Overtime.OVERTIME))) {
            IntStream.range(0, plant.periods().size())
                    .filter(t -> plant.isGiven(rivals.get(0), resource) && plant.isGiven(rivals.get(1), resource, t))
                    .findFirst()
                    .ifPresent(t -> findings.fault(plant.note(
                            rivals.get(1),
                            resource,
                            t,
                            Text.of(
                                    "plant.plainAndEach",
                                    name,
                                    rivals.get(1).field().title(),
                                    rivals.get(0).field().title()))));
        }
        IntStream.range(0, plant.periods().size())
                .filter(t -> plant.figure(MIN, resource, t) > plant.figure(MAX, resource, t))
                .findFirst()
                .ifPresent(t -> findings.fault(plant.note(
                        MIN,
                        resource,
                        t,
                        Text.of(
                                "plant.countsCross",
                                name,
                                plant.figure(MIN, resource, t),
                                plant.figure(MAX, resource, t)))));
        if (plant.isGiven(Capacity.AVAILABLE, resource)
                && Stream.of(AVAILABLE, AT_LEAST, OVERTIME).noneMatch(column -> plant.isGiven(column, resource))) {
            ColumnSpec typed = Stream.of(COUNT, MAX, MIN)
                    .filter(column -> plant.isGiven(column, resource))
                    .findFirst()
                    .orElseThrow();
            findings.warn(plant.note(
                    typed,
                    resource,
                    0,
                    Text.of("plant.idleCount", name, typed.field().title())));
        }
    }

    /** A blank Count is the Min count, and where all three are blank, 1. */
    private static double count(Plant plant, int resource, int period) {
        boolean limited = plant.isGiven(MIN, resource, period) || plant.isGiven(MAX, resource, period);
        return plant.figure(limited && !plant.isGiven(COUNT, resource, period) ? MIN : COUNT, resource, period);
    }

    /** The count before the first period. */
    private static double opening(Plant plant, int resource) {
        double usual = plant.usual(COUNT, resource);
        return Double.isNaN(usual) ? count(plant, resource, 0) : usual;
    }

    /** A blank end is the Count, as far as the other end allows. */
    private static List<Bound> bounds(Plant plant, int resource, int period) {
        boolean floor = plant.isGiven(MIN, resource, period);
        boolean cap = plant.isGiven(MAX, resource, period);
        double count = count(plant, resource, period);
        Field typed = Stream.of(COUNT, MIN, MAX)
                .filter(column -> plant.isGiven(column, resource, period))
                .map(ColumnSpec::field)
                .findFirst()
                .orElse(null);
        if (typed == null || (!floor && !cap)) {
            return List.of(
                    new Bound(Field.COUNT, Sense.EXACTLY, count, typed == null ? Assumption.COUNT_OF_ONE : null));
        }
        return List.of(
                floor
                        ? plant.bound(MIN, resource, period)
                        : new Bound(typed, Sense.AT_LEAST, Math.min(count, plant.figure(MAX, resource, period))),
                cap
                        ? plant.bound(MAX, resource, period)
                        : new Bound(typed, Sense.AT_MOST, Math.max(count, plant.figure(MIN, resource, period))));
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        BitSet counted = new BitSet();
        IntStream.range(0, plant.resources().size())
                .filter(i -> isCounted(plant, i))
                .forEach(counted::set);
        if (counted.isEmpty()) {
            return;
        }
        program.addVariables(
                Role.COUNT,
                (i, t) -> counted.get(i)
                        ? List.of(Variable.of(program.origin(Role.COUNT, i, t, columns()), true, bounds(plant, i, t)))
                        : List.of());
        for (Role change : List.of(Role.HIRED, Role.RELEASED)) {
            program.addVariables(
                    change,
                    (i, t) -> counted.get(i)
                            ? List.of(Variable.of(program.origin(change, i, t, List.of()), false, List.of()))
                            : List.of());
        }
    }

    @Override
    public void addResourceLimits(ProgramBuilder program, int resource, int period) {
        if (program.index(Role.COUNT, resource, period) < 0) {
            return;
        }
        Linear count = figure(program, Role.COUNT, resource, period);
        Linear rise = count.plus(
                -1,
                period == 0
                        ? Linear.constant(opening(program.plant(), resource))
                        : figure(program, Role.COUNT, resource, period - 1));
        program.add(new Derivation.Largest(program.index(Role.HIRED, resource, period), List.of(rise)));
        program.add(new Derivation.Largest(program.index(Role.RELEASED, resource, period), List.of(rise.times(-1))));
        Origin origin = program.origin(Role.EACH, resource, period, columns());
        double least = program.plant().figure(AT_LEAST, resource, period);
        if (least > 0) {
            Linear use = program.limit(program.limitOf(resource, period)).term();
            program.add(Limit.againstZero(origin, use.plus(-least, count), Field.AT_LEAST_EACH, Sense.AT_LEAST));
        }
        double most = program.plant().figure(OVERTIME, resource, period);
        if (most > 0 && Double.isFinite(most) && program.index(Role.OVERTIME, resource, period) >= 0) {
            program.add(Limit.againstZero(
                    origin,
                    figure(program, Role.OVERTIME, resource, period).plus(-most, count),
                    Field.OVERTIME_EACH,
                    Sense.AT_MOST));
        }
    }

    private static Linear figure(ProgramBuilder program, Role role, int resource, int period) {
        return Linear.perUnit(Sparse.single(program.index(role, resource, period), 1));
    }

    @Override
    public List<Text> describeResource(Plant plant, int resource) {
        if (!isCounted(plant, resource)) {
            return List.of();
        }
        DoubleSummaryStatistics counts = IntStream.range(0, plant.periods().size())
                .boxed()
                .flatMap(t -> bounds(plant, resource, t).stream())
                .mapToDouble(Bound::level)
                .summaryStatistics();
        List<Text> clauses = new ArrayList<>(List.of(
                counts.getMin() == counts.getMax()
                        ? Text.of("asread.figure", Field.COUNT.title(), counts.getMin())
                        : Text.of("asread.counts", opening(plant, resource), Ranges.of(counts))));
        Stream.of(AVAILABLE, AT_LEAST, OVERTIME)
                .filter(column -> plant.isGiven(column, resource))
                .forEach(column -> clauses.add(Text.of(
                        "asread.figure",
                        column.field().title(),
                        Ranges.of(IntStream.range(0, plant.periods().size())
                                .mapToDouble(t -> plant.figure(column, resource, t))
                                .summaryStatistics()))));
        return clauses;
    }
}
