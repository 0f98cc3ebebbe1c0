package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import mixplan.method.internal.model.Point;
import mixplan.problem.NoResult;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Program;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.report.Report;
import mixplan.report.Solved;
import mixplan.workbook.read.WorkbookReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every column and term, from the workbook to the plans, against a listing. Run more seeds with {@code -Dseeds=3000}. */
class AgainstTablesTest {
    @TempDir
    Path folder;

    private TinyTables tables;
    private Listing listing;
    private Ledger ledger;
    private String text;
    private List<TinyTables.State> plans;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 150));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agrees(int seed) throws Exception {
        tables = new TinyTables(seed);
        text = tables.text(seed % 5 == 0 ? "auto" : "lp_solve");
        Program program =
                WorkbookReader.read(Solved.file(folder, text)).problem().program();
        // Where a criterion gains from making C, no more than the rest of a lot may be left.
        plans = tables.plans(program.variables().stream()
                .filter(variable -> variable.origin().role() == Role.STOCK)
                .mapToDouble(Variable::max)
                .findFirst()
                .orElse(0));
        if (plans.isEmpty()) {
            NoResult ending = catchThrowableOfType(NoResult.class, () -> Solved.ofTables(folder, text));
            assertThat(ending).as(text).isNotNull();
            assertThat(ending.reason()).as("%s%n%s", text, ending.getMessage()).isEqualTo(NoResult.Reason.INFEASIBLE);
            assertThat(ending.problems()).as(text).isNotEmpty().allMatch(note -> note.cell() != null);
            return;
        }
        Report report = Solved.ofTables(folder, text).report();
        Result result = report.result();
        Problem problem = result.problem();
        ledger = report.ledger();
        listing = new Listing(
                problem,
                plans.stream()
                        .map(state -> new Point(
                                new Plan(Arrays.copyOf(
                                        new double[] {state.made()[0] + state.left(), state.made()[1], state.made()[2]},
                                        program.size())),
                                tables.values(state)))
                        .toList());
        List<Integer> all =
                IntStream.range(0, problem.criteria().size()).boxed().toList();

        all.forEach(k -> assertOptimum(result.best().get(k), listing.best(k, listing.points())));
        assertOptimum(result.recommended(), listing.leastWorst(all, listing.yardsticks(), listing.points()));
        result.combinations().forEach(combination -> assertListed(combination.plan()));
        result.scenarios().stream()
                .map(Scenario::improved)
                .filter(Objects::nonNull)
                .forEach(this::assertListed);
        List<Point> left = listing.points();
        for (Priorities.Step step : result.priorities().concessions()) {
            assertOptimum(step.plan(), listing.best(step.criterion(), left));
            left = left.stream()
                    .filter(point ->
                            step.level() == null || listing.reaches(step.criterion(), point.values(), step.level()))
                    .toList();
        }
        assertThat(result.priorities().concessions()).as(text).hasSize(all.size() > 1 ? all.size() : 0);
        for (Curve curve : result.curves()) {
            List<Point> front = listing.front(curve.first(), curve.second());
            assertThat(curve.points())
                    .as(text)
                    .isNotEmpty()
                    .allMatch(point ->
                            front.stream().anyMatch(listed -> listing.same(listed.values(), point.criteria())));
        }
        assertThat(result.sensitivity()).as(text).hasSameSizeAs(all);
    }

    private void assertOptimum(ScoredPlan actual, Point expected) {
        assertListed(actual);
        assertThat(actual.criteria()).as(text).containsExactly(expected.values(), within(1e-9));
        assertThat(Arrays.stream(ledger.made(actual.plan())).sum() + ledger.total(actual.plan(), Role.STOCK, 2))
                .as("output and leftover in %s", text)
                .isEqualTo(Arrays.stream(expected.plan().toArray()).sum());
        assertThat(actual.proof().kind()).as(text).isEqualTo(Proof.Kind.OPTIMAL);
    }

    /** The plan is one of the listed, with the same figures. */
    private void assertListed(ScoredPlan actual) {
        Plan plan = actual.plan();
        double second = ledger.routes().isEmpty()
                ? 0
                : plan.quantity(ledger.routes().get(0).get("r2").get(0));
        List<TinyTables.State> same = plans.stream()
                .filter(state -> Arrays.equals(state.made(), ledger.made(plan))
                        && state.second() == second
                        && state.left() == ledger.total(plan, Role.STOCK, 2))
                .toList();
        assertThat(same).as("%s in %s", plan, text).hasSize(1);
        assertThat(actual.criteria()).as(text).containsExactly(tables.values(same.get(0)), within(1e-9));
        assertThat(actual.resources())
                .as(text)
                .containsExactly(Arrays.copyOf(same.get(0).use(), 2), within(1e-9));
        assertThat(ledger.total(plan, Role.SOLD, 2))
                .as(text)
                .isEqualTo(same.get(0).sold()[2]);
    }
}
