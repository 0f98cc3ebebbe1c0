package mixplan.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How long some work took, and what it printed or gave. */
record Timing(double seconds, String output) {
    /** Work that takes longer than this is timed once. */
    private static final double LONG_SECONDS = 8;

    private static final int MOST_MINUTES = 30;

    /** Work to time. */
    interface Work {
        String run() throws IOException, InterruptedException;
    }

    static Timing median(int runs, Work work) throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        while (timings.isEmpty() || (timings.size() < runs && timings.get(0).seconds() < LONG_SECONDS)) {
            long started = System.nanoTime();
            String output = work.run();
            timings.add(new Timing((System.nanoTime() - started) / 1e9, output));
        }
        return median(timings);
    }

    static Timing median(List<Timing> timings) {
        return timings.stream()
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(timings.size() / 2);
    }

    /** Runs a command to its end, and gives the last line of its output that starts as asked. */
    static String lastLine(List<String> command, String start, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("command.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        if (!ended || process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + output);
        }
        return output.lines().filter(line -> line.startsWith(start)).reduce("", (earlier, later) -> later);
    }
}
