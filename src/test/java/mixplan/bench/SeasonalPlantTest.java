package mixplan.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mixplan.method.ScoredPlan;
import mixplan.method.internal.model.Formulation;
import mixplan.problem.Problem;
import mixplan.problem.internal.Role;
import mixplan.report.Solved;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Depth;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.internal.highs.HighsEngine;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.workbook.Input;
import mixplan.workbook.plain.PlainWorkbook;
import mixplan.workbook.read.WorkbookReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeasonalPlantTest {
    @TempDir
    Path folder;

    private Path file(int products, int periods, SeasonalPlant.Shape shape) throws IOException {
        Path file = folder.resolve("plant.xlsx");
        Map<String, List<List<Object>>> sheets = new SeasonalPlant("test", products, 5, periods, shape).sheets();
        sheets.put("Settings", List.of(List.of("Setting", "Value"), List.of("Curve points", 0)));
        PlainWorkbook.write(sheets, file);
        return file;
    }

    @Test
    void buildsStockWorksOvertimeAndGivesUpSales() throws Exception {
        Solved solved = Solved.of(file(15, 6, SeasonalPlant.Shape.DIVISIBLE));
        List<ScoredPlan> best = solved.report().result().best();
        assertThat(solved.report().warningLines()).isEmpty();
        assertThat(best.get(1).criteria()[2]).isGreaterThan(best.get(2).criteria()[2]);
        assertThat(solved.json().at("/best/Profit/overtime")).anyMatch(hours -> hours.asDouble() > 0);
        assertThat(solved.report().delivery(best.get(1)))
                .singleElement()
                .asString()
                .startsWith("Demand left unmet");
    }

    @Test
    void aPlantAtTheLimitsIsRead() throws Exception {
        Input input = WorkbookReader.read(
                file(ReadLimits.ITEM_PERIODS / ReadLimits.PERIODS, ReadLimits.PERIODS, SeasonalPlant.Shape.SETUPS));
        assertThat(input.warnings()).isEmpty();
        assertThat(input.problem().program().limits(Role.BALANCE)).hasSize(ReadLimits.ITEM_PERIODS);
    }

    @Test
    void anEstimateGivesAPlanAndABoundOnEitherSideOfTheOptimum() throws Exception {
        Problem problem =
                WorkbookReader.read(file(60, 12, SeasonalPlant.Shape.DIVISIBLE)).problem();
        Deadline later = Deadline.in(3600);
        try (HighsEngine highs = new HighsEngine(later)) {
            Solver solver = new Solver(new Engines(highs, highs, 1));
            Formulation formulation = Formulation.of(problem, solver, later);
            Affine profit =
                    formulation.affine(problem.criteria().get(1).expression().numerator());
            double optimum = solver.maximise(formulation.model(), profit, Effort.quick(0, later))
                    .value();

            Solution near = solver.maximise(
                    formulation.model(), profit, new Effort(8, later, later, new Effort.Team(Depth.ESTIMATE, 0, 1)));

            assertThat(near.root()).isNull();
            assertThat(formulation.plan(near.values())).isNotNull();
            assertThat(near.value()).isBetween(0.99 * optimum, optimum * (1 + 1e-9));
            assertThat(near.bound()).isBetween(optimum * (1 - 1e-9), 1.01 * optimum);
        }
    }
}
