package mixplan.windows;

import static mixplan.harness.Client.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mixplan.harness.Run;

/** An English Windows of our own under Wine, with the zip unpacked in it. */
final class Wine {
    static final Path JRE = Path.of("target/fetched/java").toAbsolutePath();

    private final Path folder;
    private final Path home;

    Wine(Path folder) throws IOException, InterruptedException {

        this.folder = folder;
        home = folder.resolve("My programs (x64)");

        String unpack = "unzip -q \"$0\"/mixplan-*-windows.zip && mv mixplan-* \"$1\"";
        succeed(List.of("sh", "-c", unpack, Path.of("target").toAbsolutePath().toString(), home.toString()));

        Files.createDirectory(folder.resolve("prefix"));
        succeed(command(List.of(), "wineserver", "--persistent=60"));
        succeed(command(List.of(), "wine", "wineboot", "--init"));
    }

    /** A path of this machine as Windows programs see it. */
    static String path(Path path) {
        return "Z:" + path.toAbsolutePath().toString().replace('/', '\\');
    }

    Path home() {
        return home;
    }

    /** A command in this Windows' environment, with further variables given as NAME=value. */
    List<String> command(List<String> variables, String... words) {
        List<String> command = new ArrayList<>(List.of(
                "env",
                "--unset=DISPLAY",
                "LC_ALL=C.UTF-8",
                "WINEPREFIX=" + folder.resolve("prefix"),
                "WINEDEBUG=-all",
                "WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=",
                "JAVA_HOME=" + path(JRE),
                "MIXPLAN_JAVA_OPTIONS=" + javaOptions(),
                "MIXPLAN_WORKER_OPTIONS=" + javaOptions()));
        command.addAll(variables);
        command.addAll(List.of(words));
        return command;
    }

    /** An option that does nothing but mark this Windows' processes. */
    String javaOptions() {
        return "-Dwine=" + folder.getFileName();
    }

    /** {@code mixplan.cmd}, called from a command prompt. */
    List<String> mixplan(List<String> variables, String... arguments) {
        return mixplan(home, variables, arguments);
    }

    /** The same, of a copy in another place. Behind the @, cmd leaves the quotes around the path alone. */
    List<String> mixplan(Path place, List<String> variables, String... arguments) {
        List<String> command = command(variables, "wine", "cmd", "/c", "@", path(place.resolve("mixplan.cmd")));
        command.addAll(List.of(arguments));
        return command;
    }

    Run succeed(List<String> command) throws IOException, InterruptedException {
        Run run = Run.of(folder, command);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run;
    }

    /**
     * Our Java processes with this text in their arguments. Wine leaves no trace of who started whom, and the program's
     * own name is not among the arguments: it shows as Wine's loader.
     */
    List<ProcessHandle> processes(String text) {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info()
                        .commandLine()
                        .filter(line -> line.contains(javaOptions()) && line.contains(text))
                        .isPresent())
                .toList();
    }

    /** Kills them all, also a worker that a service starts meanwhile. One that lived on would write its folders anew. */
    void endJava() {
        await().until(() -> {
            List<ProcessHandle> left = processes(javaOptions());
            left.forEach(ProcessHandle::destroyForcibly);
            return left.isEmpty();
        });
    }

    void shutDown() throws IOException, InterruptedException {
        Run.of(folder, command(List.of(), "wineserver", "--kill"));
        Run.of(folder, command(List.of(), "wineserver", "--wait"));
        // Wine links its drives and folders to this machine's, which no clean-up is to follow.
        succeed(List.of("find", "prefix", "-type", "l", "-delete"));
    }
}
