package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mixplan.method.internal.model.Formulation;
import mixplan.method.internal.model.Strengthening;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.report.Solved;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.lpsolve.LpSolveEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No plan breaks a cut: each is maximised over the model without any. Run more seeds with {@code -Dseeds=1000}. */
class LotSizingCutsTest {
    private static final Deadline LATER = Deadline.in(3600);
    private static final int PERIODS = 5;

    private final Solver solver = new Solver(Engines.only(new LpSolveEngine()));

    @Test
    void everyPlanKeepsThem(@TempDir Path folder) throws Exception {
        int cuts = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 20); seed++) {
            String tables = tables(new Random(7919L * seed + 5));
            Problem problem = Cases.read(Solved.file(folder, tables), Settings.Solver.LP_SOLVE);
            Formulation formulation = Formulation.of(problem, solver, LATER);
            Model plain = formulation.model();
            List<Row> rows = Strengthening.of(formulation, problem.criteria(), solver, LATER)
                    .model()
                    .rows();
            for (Row cut : rows.subList(plain.height(), rows.size())) {
                Solution deepest = solver.maximise(
                        plain, new Affine(cut.dense(plain.width()), 0), new Effort(60, LATER, LATER, 0));
                assertThat(deepest.values()).as(tables).isNotNull();
                assertThat(deepest.bound()).as(tables).isLessThanOrEqualTo(cut.upper() + 1e-6);
                cuts++;
            }
        }
        assertThat(cuts).isGreaterThan(50);
    }

    /** A goes into nothing, B into A, and C into both; any of them may be sold, held, late or slow to arrive. */
    private static String tables(Random random) {
        StringBuilder products = new StringBuilder();
        StringBuilder demand = new StringBuilder();
        for (String name : List.of("A", "B", "C")) {
            int least = random.nextInt(3) == 0 ? 2 : 0;
            products.append("%s|no|%s|60|%d|%d|%d|%d\n"
                    .formatted(
                            name,
                            random.nextInt(3) == 0 ? "yes" : "no",
                            random.nextInt(4) / 3,
                            least + 6 * random.nextInt(3),
                            least,
                            5 + random.nextInt(20)));
            demand.append(name + "|Demand" + cells(random.ints(PERIODS, 0, name.equals("A") ? 12 : 5)) + "\n");
        }
        return """
            Products
            Product|Whole|May be late|Max|Lead time|Opening stock|Min stock|Price
            %s
            Resources
            Resource|Available
            Line|%d

            Usage
            Product|Resource|Amount
            A|Line|1
            B|Line|1
            C|Line|1
            A|B|%d
            A|C|%d
            B|C|%d

            Periods
            Name|Figure%s
            %s
            Criteria
            Criterion|Goal|Formula
            Profit|max|sales(Price) + 40 * sales(A) - 30 * setups(1) - stock(1) - 3 * late(1)""".formatted(
                        products,
                        40 + random.nextInt(80),
                        1 + random.nextInt(2),
                        random.nextInt(2),
                        random.nextInt(3),
                        cells(IntStream.rangeClosed(1, PERIODS)),
                        demand);
    }

    private static String cells(IntStream figures) {
        return figures.mapToObj(figure -> "|" + figure).collect(Collectors.joining());
    }
}
