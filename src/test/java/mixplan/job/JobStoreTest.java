package mixplan.job;

import static mixplan.harness.Client.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import mixplan.harness.Embedded;
import mixplan.harness.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobStoreTest {
    @TempDir
    Path data;

    @Test
    void oneServiceAtATimeAndJobsArePrivate() throws IOException {
        try (JobStore store = new JobStore(data)) {
            assertThat(store.load()).isEmpty();
            assertThatThrownBy(() -> new JobStore(data)).hasMessageContaining("Another Mixplan service");
        }
        assertThat(data.resolve("format")).hasContent("mixplan data 1");
        for (String folder : List.of("jobs", "scratch")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve(folder))))
                    .isEqualTo("rwx------");
        }
    }

    @Test
    void leavesAloneAFolderThatIsNotItsOwn() throws IOException {
        Path theirs =
                Files.writeString(Files.createDirectory(data.resolve("scratch")).resolve("notes"), "mine");
        assertThatThrownBy(() -> new JobStore(data)).hasMessageContaining("did not make");
        Files.writeString(data.resolve("format"), "mixplan data 2\n");
        assertThatThrownBy(() -> new JobStore(data)).hasMessageContaining("later release");
        assertThat(theirs).hasContent("mine");
    }

    @Test
    void aRestartExpiresOldJobsGivesUpOnAKillerAndPassesOverADamagedOne() throws Exception {
        Job old;
        Job fresh;
        Job killer;
        try (JobStore store = new JobStore(data)) {
            old = accept(store);
            fresh = accept(store);
            killer = accept(store);
            store.finish(old, Starts.exhausted());
            store.finish(fresh, Starts.exhausted());
            Files.writeString(accept(store).folder().resolve("job.json"), "{");
        }
        Files.setLastModifiedTime(
                old.folder().resolve("result/outcome.json"),
                FileTime.from(Instant.now().minus(Duration.ofDays(8))));
        for (int i = 0; i < Starts.MOST; i++) {
            assertThat(new Starts(killer.folder()).tryAnother()).isTrue();
        }
        try (Jobs jobs = new Jobs(data, Embedded.limits(10))) {
            await().until(() -> Files.notExists(old.folder()));
            assertThat(jobs.find(old.id())).isEmpty();
            assertThat(jobs.find(fresh.id())).isPresent();
            Job ended = jobs.find(killer.id()).orElseThrow().ended().get(2, TimeUnit.MINUTES);
            assertThat(ended.outcome().problems().get(0).message().en()).contains("cut off 10 times");
        }
        assertThat(Samples.names(data.resolve("jobs"))).hasSize(3);
    }

    private static Job accept(JobStore store) throws IOException {
        Path draft = store.newScratch();
        Files.write(draft.resolve(Job.INPUT), Samples.paper("en"));
        return store.accept(draft, "plan.xlsx");
    }
}
