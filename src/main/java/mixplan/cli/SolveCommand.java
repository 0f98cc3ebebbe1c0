package mixplan.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mixplan.job.Disk;
import mixplan.job.Log;
import mixplan.job.Memory;
import mixplan.job.Pipeline;
import mixplan.method.Result;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.report.Report;
import mixplan.report.ResultJson;
import mixplan.text.Language;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixplan solve}: one workbook, in this process. */
@Command(name = "solve", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class SolveCommand implements Callable<Integer> {
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.xl(am|[st][xmb]?)$");

    @Parameters(paramLabel = "IN.xlsx", descriptionKey = "input")
    Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.xlsx")
    @Nullable
    Path output;

    @Option(names = "--sheet", paramLabel = "NAME")
    @Nullable
    String sheet;

    @Option(names = "--previous", paramLabel = "RESULT.xlsx")
    @Nullable
    Path previous;

    @Option(names = "--json")
    boolean json;

    @Option(names = "--timings")
    boolean timings;

    @Option(names = "--stop-on-enter")
    boolean stopOnEnter;

    private Language language = Log.language();

    private record Solved(Report report, Output target) {}

    @Override
    public Integer call() throws Stop, IOException {
        Arguments.requireReadable(input);
        if (previous != null) {
            Arguments.requireReadable(previous);
        }
        Output target = target("xlsx");
        Solved solved;
        try {
            solved = solve(target);
        } catch (NoResult failure) {
            return refuse(failure);
        } catch (IOException e) {
            return fail(Text.of("cli.cannotRead", input, Disk.explain(e)), e);
        } catch (Stop | RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            return fail(Stop.explain(e), e);
        }
        Report report = solved.report();
        if (json) {
            print(out -> ResultJson.write(report, out));
        } else {
            report.brief().forEach(Terminal::say);
            report.warningLines()
                    .forEach(line -> Terminal.say(Text.of("cli.warning", line).in(language)));
            System.out.println(solved.target());
        }
        return Exit.OK;
    }

    private Output target(String extension) throws Stop, IOException {
        String stem = EXTENSION.matcher(input.getFileName().toString()).replaceFirst("");
        return Output.apartFrom(input, output != null ? output : input.resolveSibling(stem + ".result." + extension));
    }

    /** @param usual where the result goes unless it has another format */
    private Solved solve(Output usual) throws NoResult, IOException, Stop {
        try (ProgressLines progress = new ProgressLines(language)) {
            long started = System.nanoTime();
            Pipeline pipeline = new Pipeline(input, sheet, previous);
            Output target = pipeline.extension().equals("xlsx") ? usual : target(pipeline.extension());
            language = pipeline.settings().language();
            progress.speak(language);
            if (stopOnEnter) {
                progress.listen();
            }
            long read = System.nanoTime();
            Result result = pipeline.solve(progress);
            long solved = System.nanoTime();
            progress.show(Text.of("job.step.writing"));
            Report report = pipeline.report(result, language);
            target.write(out -> pipeline.writeWorkbook(report, out));
            Matcher named = EXTENSION.matcher(target.toString());
            if (!pipeline.modelSheet().isEmpty()
                    && named.find()
                    && !named.group().equalsIgnoreCase("." + pipeline.extension())) {
                Terminal.say(
                        Text.of("cli.warning", Text.of("cells.wrongExtension", target.toString(), pipeline.extension()))
                                .in(language));
            }
            if (timings) {
                System.err.println("{\"read\": " + seconds(started, read) + ", \"solve\": " + seconds(read, solved)
                        + ", \"write\": " + seconds(solved, System.nanoTime()) + ", \"peakBytes\": " + Memory.peak()
                        + "}");
            }
            return new Solved(report, target);
        }
    }

    private static BigDecimal seconds(long from, long to) {
        return BigDecimal.valueOf((to - from) / 1_000_000, 3);
    }

    private int fail(Text why, Throwable cause) throws Stop, IOException {
        Terminal.debug(cause);
        return refuse(new NoResult(NoResult.Reason.FAILED, List.of(Note.of(why)), language));
    }

    private int refuse(NoResult failure) throws Stop, IOException {
        failure.problems().forEach(note -> Terminal.say(note.line(failure.language())));
        failure.warnings()
                .forEach(note -> Terminal.say(
                        Text.of("cli.warning", note.line(failure.language())).in(failure.language())));
        if (json) {
            print(out -> ResultJson.write(failure, out));
        }
        return Exit.of(failure.reason());
    }

    private static void print(Disk.Content content) throws Stop, IOException {
        content.writeTo(System.out);
        if (System.out.checkError()) {
            throw new Stop(Exit.FAILURE, Text.of("cli.noOutput"));
        }
    }
}
