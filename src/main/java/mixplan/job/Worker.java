package mixplan.job;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.write.Template;

/**
 * A worker process: solves one job after another for the service that started it. It ends when its standard input
 * does, which is when the service ends, however that happens.
 */
final class Worker {
    private static final int MOST_WARM_UPS = 60;
    private static final long ROOMY_HEAP = 400L << 20;
    private static final OutputStream TO_SERVICE = new FileOutputStream(FileDescriptor.out);

    private static volatile boolean hurried;
    private static volatile boolean taken;

    private Worker() {}

    /** Takes the time to spend on warming up. */
    public static void main(String[] arguments) throws InterruptedException {
        BlockingQueue<Message.Solve> orders = new LinkedBlockingQueue<>();
        Threads.start("orders", () -> listen(orders));
        Pipeline.prepareProcess();
        try {
            warmUp(Duration.parse(arguments[0]));
        } catch (IOException e) {
            Log.say("job.log.example", Disk.explain(e));
            Runtime.getRuntime().halt(1);
        }
        while (true) {
            tell(new Message.Ready());
            if (Runtime.getRuntime().totalMemory() > ROOMY_HEAP) {
                // Gives back to the system what a large job made the heap grow by.
                System.gc();
            }
            WorkerJob task = new WorkerJob(orders.take(), Worker::tell, () -> taken);
            try {
                task.run();
            } catch (IOException e) {
                quit(Text.of("job.notSaved", Disk.explain(e)), task);
            } catch (UncheckedIOException e) {
                quit(Text.of("job.notSaved", Disk.explain(requireNonNull(e.getCause()))), task);
            } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
                Log.fault(e);
                quit(Text.of("job.bug", e), task);
            }
        }
    }

    private static void quit(Text why, WorkerJob task) {
        tell(new Message.Broke(Outcome.failed(why, task.language())));
        Runtime.getRuntime().halt(1);
    }

    private static void listen(BlockingQueue<Message.Solve> orders) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Message message = Json.MAPPER.readValue(line, Message.class);
                if (message instanceof Message.Solve order) {
                    taken = false;
                    orders.add(order);
                } else if (message instanceof Message.Take) {
                    taken = true;
                } else {
                    hurried = true;
                }
            }
        } catch (IOException e) {
            Log.fault(e);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    /** Solves the example at least once, which proves that this worker can, and then for the compiler's sake. */
    private static void warmUp(Duration time) throws IOException {
        long started = System.nanoTime();
        Path folder = Files.createTempDirectory("warm-up");
        Path example = folder.resolve(Job.INPUT);
        Disk.write(example, out -> Template.EXAMPLE.write(Language.EN, out));
        String order = Json.MAPPER.writeValueAsString(
                new Message.Solve(example.toString(), folder.toString(), Double.MAX_VALUE));
        int runs = 0;
        do {
            Outcome outcome = new WorkerJob(
                            (Message.Solve) Json.MAPPER.readValue(order, Message.class), Worker::line, () -> false)
                    .run();
            if (!outcome.solved()) {
                Log.say("job.log.example", outcome.problems().get(0).message().in(Log.language()));
                Runtime.getRuntime().halt(1);
            }
        } while (!hurried && ++runs < MOST_WARM_UPS && System.nanoTime() - started < time.toNanos());
        Disk.discard(folder);
    }

    /** One short write, which a pipe keeps in one piece whatever native code prints meanwhile. */
    private static synchronized void tell(Message message) {
        try {
            TO_SERVICE.write(line(message));
        } catch (IOException e) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static byte[] line(Message message) {
        try {
            return ("\n" + Message.PREFIX + Json.MAPPER.writeValueAsString(message) + "\n")
                    .getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
