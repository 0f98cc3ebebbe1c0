package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mixplan.method.internal.model.Point;
import mixplan.problem.Goal;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Model;
import mixplan.solver.Simplex;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import mixplan.solver.Vertex;
import mixplan.solver.lpsolve.LpSolveEngine;
import mixplan.solver.ortools.OrToolsEngine;
import mixplan.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever an engine does, a plan is feasible, its gap is true, and it is called optimal only if it is. */
class FailingEngineTest {
    /** What the stand-in does in place of answering. */
    enum Fault {
        FAILS,
        SAYS_INFEASIBLE,
        SAYS_UNBOUNDED,
        GIVES_A_POOR_POINT,
        GIVES_A_POINT_OUTSIDE
    }

    /** A real engine, lp_solve unless another is given, but for the calls that the test picks. */
    private static class StandIn implements Engine {
        private final Engine real;
        private final AtomicInteger calls = new AtomicInteger();
        private final IntPredicate faulty;
        private final Fault fault;

        StandIn(IntPredicate faulty, Fault fault) {
            this(new LpSolveEngine(), faulty, fault);
        }

        StandIn(Engine real, IntPredicate faulty, Fault fault) {
            this.real = real;
            this.faulty = faulty;
            this.fault = fault;
        }

        @Override
        public String name() {
            return real.name();
        }

        @Override
        public Solution branch(Model model, double[] start, Tolerance tolerance, Deadline deadline) {
            return Solution.none(Status.FAILED);
        }

        @Override
        public Simplex open(Model model, Vertex start, boolean careful) {
            Simplex simplex = real.open(model, start, careful);
            return new Simplex() {
                @Override
                public Vertex solve(double[] lower, double[] upper, Deadline deadline) {
                    if (!faulty.test(calls.incrementAndGet())) {
                        return simplex.solve(lower, upper, deadline);
                    }
                    double[] prices = new double[model.height()];
                    boolean[] basic = new boolean[model.width() + model.height()];
                    return switch (fault) {
                        case FAILS -> Vertex.none(Status.FAILED);
                        case SAYS_INFEASIBLE -> Vertex.none(Status.INFEASIBLE);
                        case SAYS_UNBOUNDED -> Vertex.none(Status.UNBOUNDED);
                        case GIVES_A_POOR_POINT -> new Vertex(Status.OPTIMAL, lower, prices, basic);
                        case GIVES_A_POINT_OUTSIDE -> new Vertex(Status.OPTIMAL, upper, prices, basic);
                    };
                }

                @Override
                public void close() {
                    simplex.close();
                }
            };
        }
    }

    private static Result solve(Problem problem, Engine leader, boolean loads) throws NoResult {
        return new Planner(leader, () -> loads, new OrToolsEngine(), highs -> highs)
                .solve(problem, System.nanoTime(), Progress.NONE);
    }

    private static Problem paper(Settings.Solver solver) throws Exception {
        return Cases.paper().with(Plants.exact(solver, 0));
    }

    @ParameterizedTest
    @EnumSource(Fault.class)
    void neverYieldsAFalseOptimum(Fault fault) throws Exception {
        Problem problem = paper(Settings.Solver.LP_SOLVE);
        Listing listing = new Listing(problem, 15);
        StandIn sound = new StandIn(call -> false, fault);
        solve(problem, sound, true);
        int ended = 0;
        for (int nth = 1; nth <= sound.calls.get(); nth += 1 + nth / 4) {
            int from = nth;
            assertTrueClaims(solve(problem, new StandIn(call -> call == from, fault), true), listing);
            try {
                assertTrueClaims(solve(problem, new StandIn(call -> call >= from, fault), true), listing);
            } catch (NoResult ending) {
                assertThat(ending.reason()).isEqualTo(NoResult.Reason.FAILED);
                ended++;
            }
        }
        assertThat(ended).isPositive();
    }

    private static void assertTrueClaims(Result result, Listing listing) {
        for (int k = 0; k < result.best().size(); k++) {
            ScoredPlan plan = result.best().get(k);
            double shortfall =
                    listing.worth(k, listing.best(k, listing.points()).values()) - listing.worth(k, plan.criteria());
            assertTrueClaim(result, plan, shortfall / Math.abs(plan.criteria()[k]));
        }
        Point exact = listing.leastWorst(List.of(0, 1, 2, 3), result.yardsticks(), listing.points());
        assertTrueClaim(
                result,
                result.exactCompromise(),
                result.exactCompromise().worstDeviation()
                        - exact.scored(result.problem(), result.yardsticks(), Proof.BLEND)
                                .worstDeviation());
    }

    private static void assertTrueClaim(Result result, ScoredPlan plan, double trueGap) {
        assertThat(result.problem().allows(plan.plan())).isTrue();
        assertThat(trueGap)
                .isLessThanOrEqualTo(
                        plan.proof().kind() == Proof.Kind.OPTIMAL
                                ? 1e-12
                                : plan.proof().gap() + 1e-12);
    }

    @Test
    void aPlanThatTheEngineFailedToProveIsShownAsSuch() throws Exception {
        Plants plant = new Plants();
        Random random = new Random(1);
        IntStream.range(0, 30).forEach(j -> plant.whole(0, 9));
        IntStream.range(0, 4)
                .forEach(i -> plant.resource(
                        -Plants.NONE, 3000, random.doubles(30, 10, 90).toArray()));
        Problem problem = plant.criterion(
                        Goal.MAX, Plants.total(random.doubles(30, 10, 90).toArray()))
                .exact();

        Proof proof = solve(problem, new StandIn(call -> call > 1, Fault.FAILS), true)
                .best()
                .get(0)
                .proof();

        assertThat(proof.kind()).isEqualTo(Proof.Kind.SOLVER_FAILED);
        assertThat(proof.gap()).isPositive().isFinite();
    }

    @Test
    void autoTurnsToHighsWhereLpSolveFails() throws Exception {
        Result result = solve(paper(Settings.Solver.AUTO), new StandIn(call -> true, Fault.FAILS), true);

        assertThat(result.solvers()).containsExactly("lp_solve", "highs");
        assertThat(result.scenarios().get(0).plan().plan().toArray()).containsExactly(2, 1, 2);
        assertThat(result.best()).allMatch(plan -> plan.proof().kind() == Proof.Kind.OPTIMAL);
    }

    @Test
    void autoFailsOnlyWhenEveryEngineHas() throws Exception {
        Problem problem = paper(Settings.Solver.AUTO);
        UnaryOperator<Engine> failing = engine -> new StandIn(engine, call -> true, Fault.FAILS);
        Engine lpSolve = failing.apply(new LpSolveEngine());

        Result result = new Planner(lpSolve, () -> true, new OrToolsEngine(), failing)
                .solve(problem, System.nanoTime(), Progress.NONE);

        assertThat(result.solvers()).containsExactly("lp_solve", "highs", "or-tools");
        assertThat(result.best()).allMatch(plan -> plan.proof().kind() == Proof.Kind.OPTIMAL);
        Planner helpless = new Planner(lpSolve, () -> true, failing.apply(new OrToolsEngine()), failing);
        assertThatThrownBy(() -> helpless.solve(problem, System.nanoTime(), Progress.NONE))
                .hasMessageStartingWith("The solver failed");
    }

    @Test
    void anExactCompromiseThatTheEngineFailsOnIsNoWorseThanAnyBlend() throws Exception {
        Problem problem = paper(Settings.Solver.LP_SOLVE);
        AtomicBoolean failed = new AtomicBoolean();
        // The blend's weights have a row of their sum; the exact compromise has none.
        Engine engine = new StandIn(call -> false, Fault.FAILS) {
            @Override
            public Simplex open(Model model, Vertex start, boolean careful) {
                boolean compromise = model.rows().stream()
                                .anyMatch(row -> row.name().equals("term 3"))
                        && model.rows().stream().noneMatch(row -> row.name().equals("sum"));
                failed.compareAndSet(false, compromise);
                return compromise
                        ? new StandIn(call -> true, Fault.FAILS).open(model, start, careful)
                        : super.open(model, start, careful);
            }
        };

        Result result = solve(problem, engine, true);

        assertThat(failed).as("the engine failed on the compromise").isTrue();
        assertThat(result.combinations())
                .isNotEmpty()
                .allMatch(blend -> blend.plan().worstDeviation()
                        >= result.exactCompromise().worstDeviation());
    }

    @Test
    void withoutTheBridgeAutoRunsOnOrToolsAndSaysSo() throws Exception {
        Result result = solve(paper(Settings.Solver.AUTO), new LpSolveEngine(), false);

        assertThat(result.solvers()).containsExactly("or-tools");
        assertThat(result.warnings()).containsExactly(Note.of(Text.of("method.onOrTools")));
        Problem insisting = paper(Settings.Solver.LP_SOLVE);
        assertThatThrownBy(() -> solve(insisting, new LpSolveEngine(), false))
                .hasMessageStartingWith("lp_solve cannot be loaded");
    }
}
