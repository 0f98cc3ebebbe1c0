package mixplan.folder;

import static mixplan.harness.Client.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import mixplan.harness.Run;
import mixplan.harness.Samples;
import mixplan.harness.Service;
import mixplan.harness.Slow;
import mixplan.job.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A watched folder that spans mounts, or that a service of another user has worked in. */
@Slow
class SharedFolderTest {
    @TempDir
    Path root;

    @Test
    void deliversToAnotherMount() throws IOException {
        Path memory = Path.of("/dev/shm");
        assumeTrue(
                Files.isWritable(memory) && !Files.getFileStore(memory).equals(Files.getFileStore(root)),
                "needs a second file system at " + memory);
        Path mount = Files.createTempDirectory(memory, "mixplan");
        try {
            for (String name : List.of("results", "done")) {
                Files.createSymbolicLink(root.resolve(name), Files.createDirectory(mount.resolve(name)));
            }
            Claim claim = answered("first");

            claim.deliver(root);
            answered("second").deliver(root);

            assertThat(Samples.names(mount.resolve("results")))
                    .containsExactlyInAnyOrder("plan.result.xlsx", "plan (2).result.xlsx");
            assertThat(mount.resolve("results/plan.result.xlsx")).hasContent("result of first");
            assertThat(mount.resolve("done/plan (2).xlsx")).hasContent("second");
            assertThat(claim.folder()).doesNotExist();
        } finally {
            Disk.discard(mount);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCopyThatWasCutOffBeforeItsSourceWentIsNotDeliveredTwice(boolean inputToo) throws IOException {
        Claim claim = answered("first");
        Files.writeString(claim.folder().resolve("number"), "1");
        Path result = claim.folder().resolve("solved/.result.xlsx");
        Files.copy(result, Files.createDirectory(root.resolve("results")).resolve("plan.result.xlsx"));
        if (inputToo) {
            Files.delete(result);
            Files.copy(
                    claim.input(), Files.createDirectory(root.resolve("done")).resolve("plan.xlsx"));
        }

        claim.deliver(root);

        assertThat(Samples.names(root.resolve("results"))).containsExactly("plan.result.xlsx");
        assertThat(Samples.names(root.resolve("done"))).containsExactly("plan.xlsx");
        assertThat(claim.folder()).doesNotExist();
    }

    @Test
    void theSameWorkbookSentAgainGetsItsOwnResult() throws IOException {
        answered("same").deliver(root);
        answered("same").deliver(root);

        assertThat(Samples.names(root.resolve("results"))).hasSize(2);
    }

    @Test
    void whatAServiceMakesIsAsOpenAsTheWatchedFolder() throws IOException {
        permit(root, "rwxrwx---");
        try (WorkingFolder workingFolder = new WorkingFolder(root);
                NamingLock lock = workingFolder.tryNaming()) {
            assertThat(lock).isNotNull();
            assertThat(workingFolder.tryNaming()).isNull();
            answered("first").deliver(root);

            for (String folder : List.of("working", "results", "done")) {
                assertThat(permissions(root.resolve(folder))).matches("rwxrwx.-.");
            }
            assertThat(permissions(root.resolve("working/naming.lock"))).isEqualTo("rw-rw-rw-");
        }
    }

    @Test
    void deliversPastALockThatItMayNotWriteOrNotEvenRead() throws IOException {
        Path inbox = root.resolve("inbox");
        Path lock = Files.createDirectories(inbox.resolve("working")).resolve("naming.lock");
        List<String> command = new ArrayList<>();
        if (Files.getAttribute(root, "unix:uid").equals(0)) {
            // Permissions bind root only without these rights.
            command.addAll(List.of("setpriv", "--bounding-set=-dac_override,-dac_read_search"));
        }
        command.addAll(Run.mixplan(List.of()));
        try (Service service = new Service(command, root.resolve("data"), "--watch", inbox.toString())) {
            try (FileChannel held = Disk.tryLock(lock)) {
                assertThat(held).isNotNull();
                permit(lock, "r--r--r--");
                Files.writeString(inbox.resolve("first.csv"), "Product,Price");
                await().until(() -> Files.exists(inbox.resolve("working/naming-shared.lock")));
                assertThat(inbox.resolve("failed/first.csv")).doesNotExist();
            }
            await().until(() -> Files.exists(inbox.resolve("failed/first.csv")));

            permit(lock, "---------");
            Files.write(inbox.resolve("second.xlsx"), Samples.paper("en"));
            await().until(() -> Files.exists(inbox.resolve("results/second.result.xlsx")));
            assertThat(service.worker().isAlive()).isTrue();
        }
    }

    private Claim answered(String content) throws IOException {
        Path folder = root.resolve(UUID.randomUUID().toString());
        Files.writeString(
                Files.createDirectories(folder.resolve("solved")).resolve(".result.xlsx"), "result of " + content);
        return new Claim(folder, Files.writeString(folder.resolve("plan.xlsx"), content));
    }

    private static void permit(Path file, String permissions) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    }

    private static String permissions(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
