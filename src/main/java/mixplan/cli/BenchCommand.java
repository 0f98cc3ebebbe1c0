package mixplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import mixplan.bench.Benchmark;
import mixplan.job.Disk;
import mixplan.problem.NoResult;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixplan bench}: times Mixplan, and whatever else is asked for, on the same workbooks. */
@Command(name = "bench", sortOptions = false, abbreviateSynopsis = true)
final class BenchCommand implements Callable<Integer> {
    private static final int MOST_UPLOADS = 10_000;

    @Parameters(paramLabel = "CASE", descriptionKey = "cases")
    List<String> cases = new ArrayList<>();

    @Option(names = "--set", paramLabel = "SETTING=VALUE")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--outside", paramLabel = "COMMAND")
    List<String> outside = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N")
    int runs = 5;

    @Option(names = "--baselines", paramLabel = "SECONDS")
    int baselineSeconds = 8;

    @Option(names = "--uploads", paramLabel = "N")
    @Nullable
    Integer uploads;

    @Override
    public Integer call() throws Stop, InterruptedException, IOException {
        int load = uploads != null ? uploads : cases.isEmpty() ? 1000 : 0;
        Stop.requireRange("--runs", runs, 1, 100);
        Stop.requireRange("--baselines", baselineSeconds, 0, 3600);
        Stop.requireRange("--uploads", load, 0, MOST_UPLOADS);
        for (String name : cases) {
            if (!Benchmark.names().contains(name) && !Files.isRegularFile(Path.of(name))) {
                throw Stop.wrongCall("cli.noCase", name, Benchmark.names());
            }
        }
        Path launcher =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().resolveSibling("mixplan");
        Path folder = Files.createTempDirectory("mixplan-bench");
        try {
            Benchmark.Options options =
                    new Benchmark.Options(launcher, cases, settings, outside, runs, baselineSeconds, load);
            return new Benchmark(options, folder, System.out).run() ? Exit.OK : Exit.FAILURE;
        } catch (NoResult failure) {
            failure.problems().forEach(note -> Terminal.say(note.line(failure.language())));
            return Exit.of(failure.reason());
        } catch (IOException e) {
            throw new Stop(Exit.FAILURE, Text.of("cli.benchStopped", String.valueOf(e.getMessage())));
        } finally {
            Disk.discard(folder);
        }
    }
}
