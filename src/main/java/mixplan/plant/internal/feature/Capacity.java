package mixplan.plant.internal.feature;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.plant.internal.Use;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Relation;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Role;

/** The limits on each resource's use in each period, and what the best case adds to them. */
final class Capacity implements Feature {

    static final ColumnSpec AVAILABLE = ColumnSpec.ofResources(Field.AVAILABLE, Kind.CAP, Trait.BY_PERIOD, Trait.FLOW);
    static final ColumnSpec AT_LEAST = ColumnSpec.ofResources(Field.AT_LEAST, Kind.SIGNED, Trait.BY_PERIOD, Trait.FLOW)
            .whenBlank(Double.NEGATIVE_INFINITY)
            .bounding(Role.RESOURCE, Sense.AT_LEAST);
    static final ColumnSpec COULD_ADD =
            ColumnSpec.ofResources(Field.COULD_ADD, Kind.AMOUNT, Trait.BY_PERIOD, Trait.FLOW);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(AVAILABLE, AT_LEAST, COULD_ADD);
    }

    /** Whether the resource has an upper limit in the period. */
    static boolean isCapped(Plant plant, int resource, int period) {
        return plant.isGiven(Crew.AVAILABLE, resource, period)
                || (plant.resources().get(resource).sign() != Relation.AT_LEAST
                        && Double.isFinite(plant.figure(AVAILABLE, resource, period)));
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        Map<Integer, List<Use>> uses = plant.usage().stream().collect(Collectors.groupingBy(Use::resource));
        for (int i = 0; i < plant.resources().size(); i++) {
            Plant.Supply resource = plant.resources().get(i);
            for (int t = 0; t < plant.periods().size(); t++) {
                boolean counted = plant.isGiven(Crew.AVAILABLE, i, t);
                Bound cap = counted
                        ? new Bound(Field.AVAILABLE_EACH, Sense.AT_MOST, 0)
                        : new Bound(Field.AVAILABLE, Sense.of(resource.sign()), plant.figure(AVAILABLE, i, t));
                Limit limit = Limit.resource(
                        program.origin(Role.RESOURCE, i, t, List.of(AVAILABLE, AT_LEAST, Crew.AVAILABLE)),
                        use(program, resource, uses.getOrDefault(i, List.of()), t),
                        List.of(cap, plant.bound(AT_LEAST, i, t)),
                        isCapped(plant, i, t) ? plant.figure(COULD_ADD, i, t) : 0);
                program.add(
                        counted
                                ? limit.withEach(Sparse.single(
                                        program.index(Role.COUNT, i, t), plant.figure(Crew.AVAILABLE, i, t)))
                                : limit);
            }
        }
    }

    private static Linear use(ProgramBuilder program, Plant.Supply resource, List<Use> uses, int period) {
        Sparse.Builder perUnit = new Sparse.Builder();
        Sparse.Builder perSetup = new Sparse.Builder();
        if (resource.perUnit().isEmpty()) {
            for (Use use : uses) {
                int driver = program.driver(use, period);
                perUnit.add(driver, use.amount());
                perSetup.add(driver, use.setup());
            }
        } else {
            Sparse amounts = resource.perUnit().get(period);
            for (int e = 0; e < amounts.size(); e++) {
                perUnit.add(program.index(Role.MADE, amounts.index(e), period), amounts.value(e));
            }
        }
        return new Linear(perUnit.build(), perSetup.build(), 0);
    }
}
