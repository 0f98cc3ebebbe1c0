package mixplan.plant.internal.feature;

import java.util.List;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Findings;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Field;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;

/** Use of a resource beyond what is available, up to a limit of its own. */
final class Overtime implements Feature {

    static final ColumnSpec OVERTIME = ColumnSpec.ofResources(Field.OVERTIME, Kind.CAP, Trait.BY_PERIOD, Trait.FLOW)
            .whenBlank(0)
            .bounding(Role.OVERTIME, Sense.AT_MOST);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(OVERTIME);
    }

    /** An At least may lie above Available as far as overtime reaches. */
    @Override
    public void checkResource(Plant plant, int resource, Findings findings) {
        for (int t = 0; t < plant.periods().size(); t++) {
            if (Capacity.isCapped(plant, resource, t) && !plant.isGiven(Crew.OVERTIME, resource, t)) {
                new FloorAndCap(Capacity.AT_LEAST, Capacity.AVAILABLE)
                        .check(plant, resource, t, plant.figure(OVERTIME, resource, t), findings);
            }
        }
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        program.addVariables(
                Role.OVERTIME,
                (i, t) -> plant.figure(OVERTIME, i, t) + plant.figure(Crew.OVERTIME, i, t) > 0
                                && Capacity.isCapped(plant, i, t)
                        ? List.of(Variable.of(
                                program.origin(Role.OVERTIME, i, t, List.of(OVERTIME, Crew.OVERTIME)),
                                false,
                                plant.isGiven(OVERTIME, i, t) ? List.of(plant.bound(OVERTIME, i, t)) : List.of()))
                        : List.of());
        for (int i = 0; i < plant.resources().size(); i++) {
            for (int t = 0; t < plant.periods().size(); t++) {
                int overtime = program.index(Role.OVERTIME, i, t);
                int limit = program.limitOf(i, t);
                if (overtime >= 0) {
                    program.replace(limit, program.limit(limit).withOvertime(overtime));
                    program.add(new Derivation.Excess(overtime, limit));
                }
            }
        }
    }
}
