package mixplan.spreadsheet.internal.xlsx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Zips parts on a thread of its own, since deflating takes about as long as making the XML. Leaves its target open. */
final class Packer extends OutputStream {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** The most writes that wait for the deflater. */
    private static final int BACKLOG = 16;

    private final ZipOutputStream zip;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    private CompletableFuture<Void> last = CompletableFuture.runAsync(() -> {}, thread);

    private interface Step {
        void run() throws IOException;
    }

    Packer(OutputStream out) {
        zip = new ZipOutputStream(new BufferedOutputStream(out, XmlOutput.CHUNK) {
            @Override
            public void close() throws IOException {
                flush();
            }
        });
        zip.setLevel(Deflater.BEST_SPEED);
    }

    void begin(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        later(() -> zip.putNextEntry(entry));
    }

    @Override
    public void write(int b) throws IOException {
        later(() -> zip.write(b));
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        byte[] copy = Arrays.copyOfRange(bytes, from, from + length);
        later(() -> zip.write(copy));
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            await(last);
        } finally {
            thread.shutdown();
        }
    }

    /** Once a step has failed, none after it runs. */
    private void later(Step step) throws IOException {
        last = last.thenRunAsync(
                () -> {
                    try {
                        step.run();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e.getMessage(), e);
                    }
                },
                thread);
        waiting.add(last);
        if (waiting.size() > BACKLOG) {
            await(waiting.remove());
        }
    }

    private static void await(CompletableFuture<Void> step) throws IOException {
        try {
            step.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                // A new one, as closing may throw the same failure again, and nothing can suppress itself.
                throw new IOException(failure.getMessage(), failure.getCause());
            }
            throw new CompletionException(e.getCause());
        }
    }
}
