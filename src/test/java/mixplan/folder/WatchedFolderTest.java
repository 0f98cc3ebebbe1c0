package mixplan.folder;

import static mixplan.harness.Client.await;
import static mixplan.harness.Samples.names;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import mixplan.harness.Service;
import mixplan.harness.Slow;
import mixplan.job.Disk;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.workbook.read.WorkbookReader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class WatchedFolderTest {
    private static final Duration LONG = Duration.ofMinutes(10);
    private static Jobs jobs;

    private final List<WatchedFolder> watchers = new ArrayList<>();

    @TempDir
    Path inbox;

    @BeforeAll
    static void startWorker(@TempDir Path data) throws IOException {
        jobs = new Jobs(data, Embedded.limits(10));
    }

    @AfterAll
    static void stopWorker() throws IOException {
        jobs.close();
    }

    @AfterEach
    void stopWatching() throws IOException {
        for (WatchedFolder watcher : watchers) {
            watcher.close();
        }
        watchers.clear();
    }

    private void watch(Duration quietTime) throws IOException {
        watchers.add(new WatchedFolder(inbox, jobs, quietTime));
    }

    private Path put(String name, byte[] content) throws IOException {
        return Files.write(inbox.resolve(name), content);
    }

    private Path awaitFile(String path) {
        await().until(() -> Files.exists(inbox.resolve(path)));
        return inbox.resolve(path);
    }

    private double maxInResult(String name) throws Exception {
        return WorkbookReader.read(inbox.resolve("results").resolve(name))
                .problem()
                .products()
                .get(0)
                .max();
    }

    @Test
    void solvesWhatIsThereAtTheStartAndNumbersARepeatedName() throws Exception {
        put("week 1 + 50%.xlsx", Samples.single("Gears", 0, 5));
        watch(LONG);
        awaitFile("done/week 1 + 50%.xlsx");
        byte[] second = Samples.single("Gears", 0, 7);
        put("week 1 + 50%.xlsx", second);
        assertThat(awaitFile("done/week 1 + 50% (2).xlsx")).hasBinaryContent(second);
        put("week 1 + 50%.XLS", Samples.xls());
        awaitFile("done/week 1 + 50% (3).XLS");
        assertThat(maxInResult("week 1 + 50%.result.xlsx")).isEqualTo(5);
        assertThat(maxInResult("week 1 + 50% (2).result.xlsx")).isEqualTo(7);
        assertThat(names(inbox.resolve("results"))).hasSize(3);
    }

    @Test
    void leavesLockFilesTemporaryNamesLinksAndAPausedCopyAlone(@TempDir Path elsewhere) throws IOException {
        byte[] whole = Samples.paper("en");
        List<String> others = List.of("~$plan.xlsx", ".~lock.plan.xlsx#", "._plan.xlsx", "8F3A21C0", "notes.txt");
        for (String name : others) {
            put(name, whole);
        }
        Files.createSymbolicLink(inbox.resolve("link.xlsx"), Files.write(elsewhere.resolve("private.xlsx"), whole));
        Path temporary = put("renamed.xlsx.part", whole);
        Path paused = put("paused.xlsx", Arrays.copyOf(whole, whole.length / 2));
        put("plan.xlsx", whole);
        watch(LONG);
        awaitFile("done/plan.xlsx");
        Files.move(temporary, inbox.resolve("renamed.xlsx"));
        awaitFile("done/renamed.xlsx");
        Files.write(paused, Arrays.copyOfRange(whole, whole.length / 2, whole.length), StandardOpenOption.APPEND);
        assertThat(awaitFile("done/paused.xlsx")).hasBinaryContent(whole);
        assertThat(names(inbox)).containsAll(others).contains("link.xlsx").doesNotContain("failed");
        assertThat(names(inbox.resolve("results")))
                .containsExactly("paused.result.xlsx", "plan.result.xlsx", "renamed.result.xlsx");
    }

    @Test
    void aCutOffFileFailsAfterTheQuietTime() throws IOException {
        put("cut.xlsx", Arrays.copyOf(Samples.paper("en"), 3000));
        watch(Duration.ofSeconds(1));
        awaitFile("failed/cut.xlsx");
        assertThat(names(inbox.resolve("failed"))).containsExactly("cut.problems.txt", "cut.xlsx");
    }

    @Test
    void aFaultyWorkbookComesBackWithItsProblemsAndAMarkedCopy() throws IOException {
        byte[] faulty = Samples.single("Gears", 0, "plenty");
        put("bad.xlsx", faulty);
        watch(LONG);
        assertThat(awaitFile("failed/bad.xlsx")).hasBinaryContent(faulty);
        assertThat(Files.readString(inbox.resolve("failed/bad.problems.txt")))
                .contains("Products!C2: ", "plenty", ".marked.xlsx");
        assertThat(Samples.sheets(Files.readAllBytes(inbox.resolve("failed/bad.marked.xlsx"))))
                .contains("Products");
        assertThat(inbox.resolve("results")).doesNotExist();
    }

    @Test
    void aFileSavedAgainWhileItIsBeingSolvedGetsItsOwnResult() throws Exception {
        Job blocker = occupyTheWorker();
        Path file = put("plan.xlsx", Samples.single("Gears", 0, 5));
        watch(LONG);
        await().until(() -> Files.notExists(file));
        put("plan.xlsx", Samples.single("Gears", 0, 7));
        jobs.remove(blocker);
        awaitFile("done/plan (2).xlsx");
        assertThat(maxInResult("plan.result.xlsx")).isEqualTo(5);
        assertThat(maxInResult("plan (2).result.xlsx")).isEqualTo(7);
    }

    @Test
    void aFileRewrittenThroughAnOpenHandleIsSolvedAsItEndsUp() throws Exception {
        Job blocker = occupyTheWorker();
        Path file = put("plan.xlsx", Samples.single("Gears", 0, 5));
        try (FileChannel handle = FileChannel.open(file, StandardOpenOption.WRITE)) {
            watch(LONG);
            await().during(Duration.ofMillis(600)).until(() -> Files.notExists(file));
            handle.truncate(0).write(ByteBuffer.wrap(Samples.single("Gears", 0, 7)));
        }
        jobs.remove(blocker);
        awaitFile("done/plan.xlsx");
        assertThat(names(inbox.resolve("results"))).containsExactly("plan.result.xlsx");
        assertThat(maxInResult("plan.result.xlsx")).isEqualTo(7);
    }

    private static Job occupyTheWorker() throws IOException {
        return jobs.submit(out -> {
            out.write(Samples.endless());
            return "endless.xlsx";
        });
    }

    @Test
    void twoServicesNeverBothTakeAFile(@TempDir Path data) throws Exception {
        int files = 16;
        try (Service other = new Service(data.resolve("other"), "--watch", inbox.toString())) {
            other.client().awaitReady();
            watch(LONG);
            for (int i = 1; i <= files; i++) {
                put(i + ".xlsx", Samples.single("Gears", 0, i));
            }
            await().until(() -> names(inbox.resolve("done")).size() == files);
        }
        assertThat(names(inbox.resolve("results"))).hasSize(files);
        for (int i = 1; i <= files; i++) {
            assertThat(maxInResult(i + ".result.xlsx")).isEqualTo(i);
        }
    }

    @Test
    void aDeliveryCutOffHalfWayIsFinishedUnderItsNumber() throws IOException {
        Path claim;
        try (WorkingFolder dead = new WorkingFolder(inbox)) {
            dead.take(put("plan.xlsx", Samples.paper("en")));
            claim = dead.claims().get(0);
        }
        Files.createDirectory(claim.resolve("solved"));
        Files.writeString(claim.resolve("number"), "2");
        Files.writeString(Files.createDirectory(inbox.resolve("results")).resolve("plan (2).result.xlsx"), "delivered");
        watch(LONG);
        awaitFile("done/plan (2).xlsx");
        assertThat(names(inbox.resolve("results"))).containsExactly("plan (2).result.xlsx");
        assertThat(inbox.resolve("results/plan (2).result.xlsx")).hasContent("delivered");
    }

    @Test
    void aResultThatCannotBeDeliveredWaitsUntilItCan() throws IOException {
        Path obstacle = put("results", new byte[0]);
        put("a.xlsx", Samples.paper("en"));
        put("b.xlsx", Samples.infeasible());
        watch(LONG);
        awaitFile("failed/b.xlsx");
        Files.delete(obstacle);
        awaitFile("done/a.xlsx");
        assertThat(names(inbox.resolve("results"))).containsExactly("a.result.xlsx");
    }

    @Test
    void theLongestNameIsShortenedByWholeLetters() throws IOException {
        Files.write(Path.of(URI.create(inbox.toUri() + "%D0%AF".repeat(125) + ".xlsx")), Samples.paper("en"));
        watch(LONG);
        await().until(() -> !names(inbox.resolve("done")).isEmpty());
        assertThat(Name.of(Disk.list(inbox.resolve("results")).get(0))).hasToString("Я".repeat(121) + ".result.xlsx");
    }
}
