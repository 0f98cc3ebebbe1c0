package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import mixplan.method.internal.effort.HeadStart;
import mixplan.method.internal.effort.HeadStartFile;
import mixplan.problem.Problem;
import mixplan.problem.Settings;
import mixplan.report.Solved;
import mixplan.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A job has a plan before any long solve, gives it up on request, and passes it on to a what-if. */
class PlanInHandTest {
    @TempDir
    Path folder;

    private final List<Result> drafts = new CopyOnWriteArrayList<>();

    private Problem plant(String text) throws Exception {
        return Cases.read(Solved.file(folder, text), Settings.Solver.AUTO);
    }

    /** Takes the first draft that is so good. */
    private Progress taking(Predicate<Result> wanted) {
        return new Progress() {
            @Override
            public void report(Text step, int done, int total) {}

            @Override
            public void draft(Result soFar) {
                drafts.add(soFar);
            }

            @Override
            public boolean stopsAtDraft() {
                return drafts.stream().anyMatch(wanted);
            }
        };
    }

    private static void assertWhole(Result result) {
        assertThat(result.scenarios())
                .hasSize(3)
                .allMatch(scenario -> result.problem().allows(scenario.plan().plan()));
        assertThat(result.problem().allows(result.recommended().plan())).isTrue();
    }

    @Test
    void theFirstPlanNeedsNoEngineAndIsTheResultOnceTaken() throws Exception {
        Result result =
                new Planner().solve(plant(new WildLots(1, 30, 8).text()), System.nanoTime(), taking(draft -> true));

        assertWhole(result);
        assertThat(drafts).hasSize(1);
        assertThat(result.yardsticks()).isEqualTo(drafts.get(0).yardsticks());
        assertThat(result.recommended().worstDeviation())
                .isLessThanOrEqualTo(drafts.get(0).recommended().worstDeviation());
        assertThat(result.best().get(0).proof().kind()).isEqualTo(Proof.Kind.STOPPED);
        assertThat(result.best().get(0).proof().gap()).isFinite();
        assertThat(result.warnings()).extracting(note -> note.text().key()).contains("method.taken");
    }

    @Test
    void laterDraftsAreNoWorseAndKeepWithinTheGapsOfEarlierOnes() throws Exception {
        Result result = new Planner()
                .solve(
                        plant(new WildLots(2, 30, 8).text()),
                        System.nanoTime(),
                        taking(draft -> draft.solvers().contains("highs") && drafts.size() > 3));

        assertWhole(result);
        ScoredPlan last = result.best().get(0);
        assertThat(drafts).hasSizeGreaterThan(3).allSatisfy(draft -> {
            ScoredPlan earlier = draft.best().get(0);
            double profit = earlier.criteria()[0];
            assertThat(last.criteria()[0])
                    .isBetween(profit - 1e-6, profit + earlier.proof().gap() * Math.abs(profit) + 1e-6);
        });
    }

    @Test
    void withNoTimeAtAllThereIsStillAPlan() throws Exception {
        Result result = new Planner()
                .solve(
                        plant(new WildLots(3, 30, 8).text()),
                        System.nanoTime() - TimeUnit.HOURS.toNanos(1),
                        Progress.NONE);

        assertWhole(result);
        assertThat(result.best().get(0).proof().kind()).isEqualTo(Proof.Kind.STOPPED);
    }

    @Test
    void aWhatIfStartsFromItsParentsPlansAndIgnoresAFileThatIsNotItsOwn() throws Exception {
        String text = new WildLots(4, 30, 8).text();
        HeadStart gathered = HeadStart.none();
        Result parent =
                new Planner().solve(plant(text), gathered, System.nanoTime(), taking(draft -> drafts.size() > 2));
        Path file = folder.resolve(HeadStartFile.NAME);
        try (OutputStream out = Files.newOutputStream(file)) {
            HeadStartFile.write(parent, gathered, out);
        }

        Problem eased = plant(text.replaceFirst("Line\\|\\d+", "Line|900"));
        Result first = new Planner()
                .solve(
                        eased,
                        HeadStartFile.read(file, eased),
                        System.nanoTime() - TimeUnit.HOURS.toNanos(1),
                        Progress.NONE);
        assertThat(first.best().get(0).criteria()[0])
                .isGreaterThanOrEqualTo(parent.best().get(0).criteria()[0] - 1e-6);

        assertThat(HeadStartFile.read(file, plant(new WildLots(4, 29, 8).text()))
                        .plans())
                .isEmpty();
        byte[] damaged = Files.readAllBytes(file);
        damaged[damaged.length / 2] ^= 1;
        assertThat(HeadStartFile.read(Files.write(file, damaged), eased).plans())
                .isEmpty();
    }
}
