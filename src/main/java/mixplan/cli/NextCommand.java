package mixplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import mixplan.job.Log;
import mixplan.problem.NoResult;
import mixplan.workbook.internal.next.NextPeriod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixplan next}: next period's input, from a result. */
@Command(name = "next", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class NextCommand implements Callable<Integer> {
    @Parameters(paramLabel = "RESULT.xlsx", descriptionKey = "result")
    Path result;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "NEXT.xlsx")
    @Nullable
    Path output;

    @Override
    public Integer call() throws Stop, IOException {
        Arguments.requireReadable(result);
        String stem = result.getFileName().toString().replaceFirst("(?i)(\\.result)?\\.xls[xm]?$", "");
        Output target = Output.apartFrom(result, output != null ? output : result.resolveSibling(stem + ".next.xlsx"));
        NextPeriod next;
        try {
            next = NextPeriod.of(result, Log.language());
        } catch (NoResult failure) {
            failure.problems().forEach(note -> Terminal.say(note.line(failure.language())));
            return Exit.of(failure.reason());
        }
        target.write(next::write);
        next.toCheck().forEach(Terminal::say);
        System.out.println(target);
        return Exit.OK;
    }
}
