package mixplan.plant.internal.feature;

import java.util.List;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Period;
import mixplan.problem.internal.Role;
import mixplan.text.Text;

/** A resource that is there once, for all periods together, as a material in store is. */
final class OnHand implements Feature {
    private static final ColumnSpec ON_HAND = ColumnSpec.ofResources(Field.ON_HAND, Kind.CAP, Trait.NEEDS_PERIODS);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(ON_HAND);
    }

    @Override
    public void checkResource(Plant plant, int resource, Findings findings) {
        if (plant.isGiven(ON_HAND, resource, 0)
                && plant.isGiven(Capacity.AVAILABLE, resource)
                && Double.isNaN(plant.usual(Capacity.AVAILABLE, resource))) {
            findings.warn(plant.note(
                    ON_HAND,
                    resource,
                    0,
                    Text.of(
                            "plant.bothLimits",
                            Names.brief(plant.resources().get(resource).item().name()),
                            Text.of("check.means.deliveries"))));
        }
    }

    /** What the best case could add goes to this limit where the periods have none. */
    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        for (int i = 0; i < plant.resources().size(); i++) {
            int resource = i;
            if (Double.isFinite(plant.figure(ON_HAND, i, 0))) {
                program.add(Limit.resource(
                        new Origin(Role.RESOURCE, plant.resources().get(i).item(), Period.WHOLE),
                        Linear.sum(IntStream.range(0, plant.periods().size())
                                .mapToObj(t -> program.limit(program.limitOf(resource, t))
                                        .term())
                                .toList()),
                        List.of(new Bound(Field.ON_HAND, Sense.AT_MOST, plant.figure(ON_HAND, i, 0))),
                        Capacity.isCapped(plant, i, 0) ? 0 : plant.figure(Capacity.COULD_ADD, i, 0)));
            }
        }
    }

    @Override
    public List<Text> describeResource(Plant plant, int resource) {
        double figure = plant.figure(ON_HAND, resource, 0);
        return Double.isFinite(figure) ? List.of(Text.of("asread.onHand", figure)) : List.of();
    }
}
