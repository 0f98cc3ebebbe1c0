package mixplan.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code mixplan serve} as a child process, under the C locale, on a free port and with one worker. */
public final class Service implements AutoCloseable {
    private final Process process;
    private final Client client;

    public Service(Path data, String... options) throws IOException {
        this(Run.mixplan(List.of()), data, options);
    }

    /** Starts it by the given command. */
    public Service(List<String> mixplan, Path data, String... options) throws IOException {
        List<String> command = new ArrayList<>(mixplan);
        command.addAll(List.of("serve", "--port", "0", "--workers", "1", "--warm-up", "1s", "--data", data.toString()));
        command.addAll(List.of(options));
        Path log = data.resolveSibling(data.getFileName() + ".log");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().remove("MIXPLAN_TOKEN");
        process = builder.start();
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(line).as(Files.readString(log)).contains("http://127.0.0.1:");
        client = new Client(line.substring(line.indexOf("http://")));
    }

    public Client client() {
        return client;
    }

    public long pid() {
        return process.pid();
    }

    /** The worker, once it is ready. */
    public ProcessHandle worker() {
        client.awaitReady();
        return process.children().findFirst().orElseThrow();
    }

    /** Sends a signal, such as STOP, to a process that a test has started. */
    public static void signal(ProcessHandle process, String signal) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Whether a process has ended, though nobody may have collected its status yet. */
    public static boolean gone(ProcessHandle process) {
        return !process.isAlive() || process.info().command().isEmpty();
    }

    /** kill -9. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
