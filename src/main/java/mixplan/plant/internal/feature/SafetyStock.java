package mixplan.plant.internal.feature;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.plant.internal.ColumnSpec;
import mixplan.plant.internal.ColumnSpec.Kind;
import mixplan.plant.internal.ColumnSpec.Trait;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.plant.internal.Ranges;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Derivation;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/** A stock to aim at. A plan may fall short of it, by as much as its formulas let it. */
final class SafetyStock implements Feature {
    private static final ColumnSpec TARGET =
            ColumnSpec.ofProducts(Field.SAFETY_STOCK, Kind.AMOUNT, Trait.NEEDS_PERIODS, Trait.BY_PERIOD);

    @Override
    public List<ColumnSpec> columns() {
        return List.of(TARGET);
    }

    private static DoubleSummaryStatistics targets(Plant plant, int product) {
        return IntStream.range(0, plant.periods().size())
                .mapToDouble(t -> plant.figure(TARGET, product, t))
                .summaryStatistics();
    }

    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        BitSet aiming = new BitSet();
        for (int j = 0; j < plant.products().size(); j++) {
            aiming.set(j, plant.isGiven(TARGET, j) && targets(plant, j).getMax() > 0);
        }
        program.addVariables(
                Role.SHORT,
                (j, t) -> aiming.get(j)
                        ? List.of(new Variable(
                                program.origin(Role.SHORT, j, t, columns()),
                                false,
                                0,
                                plant.figure(TARGET, j, t),
                                List.of()))
                        : List.of());
    }

    @Override
    public void addLimits(ProgramBuilder program, int product, int period) {
        int lack = program.index(Role.SHORT, product, period);
        if (lack >= 0) {
            Sparse stock = Sparse.single(program.index(Role.STOCK, product, period), -1);
            program.add(new Derivation.Largest(
                    lack,
                    List.of(new Linear(stock, Sparse.EMPTY, program.plant().figure(TARGET, product, period)))));
        }
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        return Optional.of(targets(plant, product))
                .filter(range -> range.getMax() > 0)
                .map(range -> Text.of("asread.safetyStock", Ranges.of(range)));
    }
}
