package mixplan.job;

import static mixplan.harness.Client.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mixplan.harness.Client;
import mixplan.harness.Run;
import mixplan.harness.Samples;
import mixplan.harness.Service;
import mixplan.harness.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real service, whose workers crash, hang and starve, and which is itself killed. */
@Slow
class FailuresTest {
    @TempDir
    Path folder;

    private Path data() {
        return folder.resolve("data");
    }

    @Test
    void aJobOutlivesOneKilledWorkerButNotTwo() throws Exception {
        try (Service service = new Service(data())) {
            Client client = service.client();
            ProcessHandle first = service.worker();
            Service.signal(first, "STOP");
            String survivor = client.submit(Samples.paper("en"));
            await().until(() ->
                    client.get(survivor).json().get("state").asText().equals("running"));
            first.destroyForcibly();
            assertThat(client.awaitEnd(survivor).get("state").asText()).isEqualTo("done");

            String killer = client.submit(Samples.endless());
            client.awaitSolving(killer);
            ProcessHandle second = service.worker();
            Service.signal(second, "SEGV");
            await().until(() -> !second.isAlive());
            ProcessHandle third = service.worker();
            client.awaitSolving(killer);
            third.destroyForcibly();
            assertFailed(client, killer, "crashed twice");

            assertThat(client.compromiseOf(Samples.paper("en"))).containsExactly(2, 1, 2);
            assertThat(Samples.names(data().resolve("scratch")))
                    .as("the living worker's temp folder")
                    .hasSize(1);
        }
    }

    @Test
    void aHungWorkerIsKilledAtTheDeadlineAndALongTimeLimitIsCapped() throws Exception {
        try (Service service = new Service(data(), "--max-time", "4s", "--grace", "3s")) {
            Client client = service.client();
            ProcessHandle worker = service.worker();
            Service.signal(worker, "STOP");
            assertFailed(client, client.submit(Samples.paper("en")), "did not end within 7 s");
            await().until(() -> !worker.isAlive());

            JsonNode result = client.post("/api/solve", Samples.paper("en"), "Accept", "application/json")
                    .json();
            assertThat(result.get("warnings").toString()).contains("this service allows 4 s");
        }
    }

    @Test
    void runningOutOfHeapEndsOnlyThatJob() throws Exception {
        try (Service service = new Service(data(), "--heap", "32")) {
            Client client = service.client();
            assertFailed(client, client.submit(Samples.plant(90_000, 0)), "ran out of its 32 MB");
            assertThat(client.compromiseOf(Samples.paper("en"))).containsExactly(2, 1, 2);
        }
    }

    @Test
    void residentMemoryIsCappedToo() throws Exception {
        try (Service service = new Service(data(), "--memory", "64")) {
            assertFailed(service.client(), service.client().submit(Samples.endless()), "more than 64 MB");
        }
    }

    @Test
    void everyAcceptedJobEndsWithOneResultHoweverOftenTheServiceIsKilled() throws Exception {
        Path inbox = Files.createDirectories(data().resolve("inbox"));
        Path results = inbox.resolve("results");
        List<String> uploads = new ArrayList<>();
        Random random = new Random(1);
        int rounds = 3;
        int each = 4;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < each; i++) {
                Files.write(inbox.resolve("plan " + round + "-" + i + ".xlsx"), Samples.paper("en"));
            }
            try (Service service = new Service(data())) {
                ProcessHandle worker = service.worker();
                for (int i = 0; i < each; i++) {
                    uploads.add(service.client().submit(Samples.paper("en")));
                }
                Thread.sleep(random.nextInt(1 + 400 * round));
                service.kill();
                await().until(() -> Service.gone(worker));
            }
        }
        ProcessHandle lastWorker;
        try (Service service = new Service(data())) {
            for (String job : uploads) {
                assertThat(service.client().awaitEnd(job).get("state").asText()).isEqualTo("done");
                assertThat(Samples.compromise(
                                service.client().get(job + "/result.json").json()))
                        .containsExactly(2, 1, 2);
                assertThat(Samples.sheets(
                                service.client().get(job + "/result.xlsx").bytes()))
                        .contains("Summary");
            }
            await().until(() -> Samples.names(inbox.resolve("done")).size() == rounds * each);
            lastWorker = service.worker();
        }
        assertThat(lastWorker.isAlive()).isFalse();
        assertThat(Samples.names(results))
                .hasSize(rounds * each)
                .allMatch(name -> name.matches("plan \\d-\\d\\.result\\.xlsx"));
        for (Path result : Disk.list(results)) {
            assertThat(Samples.sheets(Files.readAllBytes(result))).contains("Summary");
        }
        assertThat(Samples.names(inbox)).containsExactly("done", "results", "working");
        assertThat(Samples.names(inbox.resolve("working"))).containsExactly("naming-shared.lock", "naming.lock");
    }

    @Test
    void theWatchedFolderTakesCyrillicNamesUnderTheCLocale() throws Exception {
        String name = "%D0%9F%D0%BB%D0%B0%D0%BD%20%D1%86%D0%B5%D1%85%D0%B0";
        URI inbox = Files.createDirectories(data().resolve("inbox")).toUri();
        Files.write(Path.of(URI.create(inbox + name + ".xlsx")), Samples.paper("ru"));
        try (Service service = new Service(data())) {
            service.client().awaitReady();
            await().until(() -> Files.exists(Path.of(URI.create(inbox + "done/" + name + ".xlsx"))));
        }
        assertThat(Samples.sheets(Files.readAllBytes(Path.of(URI.create(inbox + "results/" + name + ".result.xlsx")))))
                .contains("Сводка");
    }

    /** The service gets a small disk of its own, in a mount namespace that ends with it. */
    @Test
    void aFullDiskGivesAnErrorAndNoHalfResult() throws Exception {
        Files.createDirectory(data());
        List<String> command = new ArrayList<>(List.of(
                "unshare",
                "-rm",
                "sh",
                "-c",
                "mount -t tmpfs -o size=2m small \"$0\" && exec \"$@\"",
                data().toString()));
        assumeTrue(
                Run.of(
                                        folder,
                                        Stream.concat(command.stream(), Stream.of("true"))
                                                .toList())
                                .status()
                        == 0,
                "needs mount namespaces");
        command.addAll(Run.mixplan(List.of()));
        try (Service service = new Service(command, data())) {
            Client client = service.client();
            Path disk = Path.of("/proc/" + service.pid() + "/root" + data());
            ProcessHandle worker = service.worker();
            Service.signal(worker, "STOP");
            String accepted = client.submit(Samples.paper("en"));
            assertThatThrownBy(() -> Files.write(disk.resolve("filler"), new byte[3 << 20]))
                    .hasMessageContaining("No space");

            Client.Reply refused = client.post("/api/jobs", Samples.paper("en"));
            assertThat(refused.status()).isEqualTo(507);
            assertThat(refused.text()).contains("the disk is full");
            Service.signal(worker, "CONT");
            assertFailed(client, accepted, "the disk is full");
            assertThat(client.get(accepted + "/result.xlsx").status()).isEqualTo(404);

            Files.delete(disk.resolve("filler"));
            assertThat(client.compromiseOf(Samples.paper("en"))).containsExactly(2, 1, 2);
        }
    }

    private static void assertFailed(Client client, String job, String message) {
        JsonNode ended = client.awaitEnd(job);
        assertThat(ended.get("state").asText()).isEqualTo("failed");
        assertThat(ended.at("/problems/0/message").asText()).contains(message);
    }
}
