package mixplan.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Many uploads of one workbook from many clients at once, each answer compared with the first. */
final class Load {
    private static final int CLIENTS = 16;
    private static final int PARTS = 5;
    private static final int MOST_MINUTES = 10;

    private Load() {}

    /** False where an upload was lost or wrong. */
    static boolean run(Service service, Path workbook, int uploads, PrintStream out)
            throws IOException, InterruptedException {
        byte[] upload = Files.readAllBytes(workbook);
        JsonNode expected = service.json(upload);
        Callable<Boolean> one = () -> service.json(upload).equals(expected);
        out.printf(Locale.ROOT, "%n%,d uploads of the example from %d clients%n", uploads, CLIENTS);
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        long started = System.nanoTime();
        int right = 0;
        try {
            for (int part = 0; part < PARTS; part++) {
                int sent = uploads * (part + 1) / PARTS;
                for (Future<Boolean> answer : clients.invokeAll(
                        Collections.nCopies(sent - uploads * part / PARTS, one), MOST_MINUTES, TimeUnit.MINUTES)) {
                    right += isRight(answer, out) ? 1 : 0;
                }
                out.printf(
                        Locale.ROOT,
                        "  after %5d: %d right, workers hold %s MB%n",
                        sent,
                        right,
                        service.workerMemory());
            }
        } finally {
            clients.shutdownNow();
        }
        out.printf(
                Locale.ROOT,
                "  %.1f s in all; %d lost or wrong%n",
                (System.nanoTime() - started) / 1e9,
                uploads - right);
        return right == uploads;
    }

    private static boolean isRight(Future<Boolean> answer, PrintStream out) throws InterruptedException {
        try {
            return !answer.isCancelled() && answer.get();
        } catch (ExecutionException e) {
            out.println("  lost: " + e.getCause());
            return false;
        }
    }
}
