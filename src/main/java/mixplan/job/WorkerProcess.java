package mixplan.job;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import mixplan.os.internal.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** The service's hold on one worker process. */
final class WorkerProcess implements AutoCloseable {
    /** The JVM's exit status under {@code ExitOnOutOfMemoryError}. */
    private static final int OUT_OF_MEMORY = 3;

    private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    private final Path temp;
    private final Process process;
    private volatile boolean ended;

    /**
     * @param temp the worker's own folder, where OR-Tools unpacks itself; removed here, however the worker ends
     * @param program its main class, then the arguments
     */
    WorkerProcess(Path temp, int heapMb, List<String> program, Runnable onEnd) throws IOException {
        this.temp = temp;
        // A folder that cannot be spelled on a command line becomes the working folder instead.
        boolean spelled = OperatingSystem.CURRENT.survivesAsArgument(temp.toString());
        Path own = spelled ? temp : Path.of(".");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMb + "m",
                "-Xms" + Math.min(heapMb, 192) + "m",
                // The optimising compiler would hold a core through a worker's first few hundred jobs.
                "-XX:TieredStopAtLevel=1",
                // What a job calls only a few times is then compiled during the warm-up, and not during later jobs.
                "-XX:CompileThresholdScaling=0.1",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + own.resolve("crash.log"),
                "-Xlog:disable",
                // From Java 24 on, native code and the libraries' use of Unsafe would each bring a warning.
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-Djava.io.tmpdir=" + own,
                "-Djava.library.path=" + System.getProperty("java.library.path")));
        String classData = System.getProperty("mixplan.classData");
        if (classData != null) {
            command.add("-XX:SharedArchiveFile=" + classData);
        }
        String unpackedJna = System.getProperty("jna.boot.library.path");
        if (unpackedJna != null) {
            command.add("-Djna.boot.library.path=" + unpackedJna);
        }
        String extra = System.getenv().getOrDefault("MIXPLAN_WORKER_OPTIONS", "");
        Arrays.stream(extra.split(" ", -1)).filter(option -> !option.isEmpty()).forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(program);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.directory(spelled ? null : temp.toFile());
        builder.environment().remove("MIXPLAN_TOKEN");
        // With an arena for each thread, memory that the solvers have freed would stay resident.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "4");
        try {
            process = builder.start();
        } catch (IOException e) {
            Disk.discard(temp);
            throw e;
        }
        Threads.start("worker " + process.pid(), () -> listen(onEnd));
    }

    private void listen(Runnable onEnd) {
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(Message.PREFIX)) {
                    messages.add(Json.MAPPER.readValue(line.substring(Message.PREFIX.length()), Message.class));
                } else if (!line.isBlank()) {
                    Log.say("job.log.worker", Long.toString(process.pid()), line);
                }
            }
        } catch (IOException e) {
            kill();
        } finally {
            ended = true;
            messages.add(new Message.Gone());
            onEnd.run();
        }
    }

    void send(Message message) {
        try {
            Writer out = process.outputWriter(StandardCharsets.UTF_8);
            out.write(Json.MAPPER.writeValueAsString(message) + "\n");
            out.flush();
        } catch (IOException e) {
            kill();
        }
    }

    /** The next message, or null if none comes in that time. */
    @Nullable
    Message receive(Duration wait) throws InterruptedException {
        return messages.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
    }

    boolean alive() {
        return !ended;
    }

    long residentMb() {
        return Memory.resident(process.pid()) >> 20;
    }

    /** For a worker that has gone: whether its heap ran out. */
    boolean ranOutOfHeap() throws InterruptedException {
        return process.waitFor(5, TimeUnit.SECONDS) && process.exitValue() == OUT_OF_MEMORY;
    }

    void kill() {
        ended = true;
        process.toHandle().destroyForcibly();
    }

    @Override
    public void close() {
        kill();
        process.onExit().join().destroy();
        Disk.discard(temp);
    }
}
