package mixplan.folder;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import mixplan.job.Disk;
import mixplan.os.internal.OperatingSystem;
import org.jspecify.annotations.Nullable;

/**
 * This service's own place in the watched folder, {@code working/ID}, with a folder for each file that it has taken.
 * Taking is one rename, which only one service can win. A lock says that its owner lives; what lies in a working folder
 * without one is taken over by the next service to look.
 */
final class WorkingFolder implements Closeable {
    private static final Pattern ID = Pattern.compile("v1-[0-9a-f-]{36}");

    private final Path working;
    private final Path own;
    private final FileChannel lock;

    WorkingFolder(Path watched) throws IOException {
        working = SharedFiles.folder(Files.createDirectories(watched).resolve("working"));
        own = working.resolve("v1-" + UUID.randomUUID());
        lock = requireNonNull(SharedFiles.tryLock(lockOf(own)));
        try {
            SharedFiles.folder(own);
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    private static Path lockOf(Path folder) {
        return folder.resolveSibling(folder.getFileName() + ".lock");
    }

    /** False once somebody has deleted it, or the share has been replaced. */
    boolean stands() {
        return Files.isDirectory(own) && Files.exists(lockOf(own));
    }

    /** The folders of the files that this service has taken. */
    List<Path> claims() throws IOException {
        return Disk.list(own);
    }

    /** Takes a file, unless another service is quicker. */
    void take(Path file) throws IOException {
        OperatingSystem.CURRENT.requireClosed(file);
        Path claim = SharedFiles.folder(own.resolve(UUID.randomUUID().toString()));
        try {
            Disk.sync(own);
            Disk.rename(file, claim.resolve(file.getFileName()));
        } catch (IOException e) {
            Files.delete(claim);
            if (!(e instanceof NoSuchFileException)) {
                throw e;
            }
        }
    }

    void takeOverAbandoned() throws IOException {
        for (Path folder : Disk.list(working)) {
            if (!folder.equals(own)
                    && ID.matcher(folder.getFileName().toString()).matches()
                    && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                takeOverIfAbandoned(folder);
            }
        }
    }

    private void takeOverIfAbandoned(Path folder) throws IOException {
        FileChannel abandoned;
        try {
            abandoned = SharedFiles.tryLock(lockOf(folder));
        } catch (AccessDeniedException anotherUsers) {
            // Only a service of that user can tell whether its owner lives.
            return;
        }
        if (abandoned != null) {
            try (abandoned) {
                for (Path claim : Disk.list(folder)) {
                    Disk.rename(claim, own.resolve(claim.getFileName()));
                }
                Files.deleteIfExists(folder);
                Files.deleteIfExists(lockOf(folder));
            }
        }
    }

    /** The right to choose names in the result folders, until it is closed; null while another service has it. */
    @Nullable
    NamingLock tryNaming() throws IOException {
        return NamingLock.tryToTake(working);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (claims().isEmpty()) {
                Files.deleteIfExists(own);
                Files.deleteIfExists(lockOf(own));
            }
        }
    }
}
